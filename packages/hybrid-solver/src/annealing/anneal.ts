import { between, power } from "@vplan/model/internal";
import type { MeshBasis } from "../noising/trunk-mesh.js";
import type { HybridInstance } from "../plans/instance.js";
import type { PlanDraft } from "../plans/plan-draft.js";
import { excessOf } from "../polishing/hop-limit.js";
import type { HybridSearch, Stage } from "../search/search.js";
import { ANNEALING, MOVES } from "../tuning.js";
import type { Choices } from "./choices.js";
import { type Flow, Layout } from "./layout.js";
import { Metropolis } from "./metropolis.js";
import { changeHub, moveToSibling } from "./route-moves.js";
import { changePath, cutTrunk, joinTrunks, wanderIdleTrunks } from "./trunk-moves.js";

/** How a run begins. */
export interface Schedule {
  /** The temperature, as a share of the trunks' overhead per demand. */
  temperature: number;
  /** The share of the true penalty on a link's excess that moves pay. A small one lets large moves through. */
  linkPenalty: number;
  /** As in `ANNEALING.hopPenalty`. */
  hopPenalty: number;
  /** Whether hops cost nothing at first, so that the plan pools too much and is then pressed back to its limit. */
  hasFreeHops?: boolean;
  /** Whether only the flows that stop at one random hub are heated, so that the rest of the plan keeps its shape. */
  isLocal?: boolean;
}

function countSweeps({ problem }: HybridInstance, demands: number, effort: number): number {
  const work = ANNEALING.movesPerDemand * demands + ANNEALING.movesPerTrunk * problem.nodeCount ** 2;
  return ANNEALING.baseSweeps + Math.ceil(effort * Math.min(ANNEALING.mostSweeps, ANNEALING.budget / work));
}

function tryMove(layout: Layout, flow: Flow, draws: Metropolis): void {
  const { path, sibling, cut, join } = MOVES.chances;
  const kind = draws.stream.next();
  if (kind < path) changePath(layout, flow, draws);
  else if (kind < path + sibling) moveToSibling(layout, flow, draws);
  else if (kind < path + sibling + cut) cutTrunk(layout, flow, draws);
  else if (kind < path + sibling + cut + join) joinTrunks(layout, flow, draws);
  else changeHub(layout, flow, draws);
}

/**
 * Simulated annealing on the loss that the best widths would give, by moves of flows, paths and whole trunks. The
 * result is not yet sized.
 */
export async function anneal(
  search: HybridSearch,
  basis: MeshBasis,
  choices: Choices,
  start: PlanDraft,
  run: Stage & Schedule,
): Promise<PlanDraft> {
  const { hopPenalty, lastTemperature, tightening } = ANNEALING;
  const layout = new Layout(basis, choices, start, run.maxSetupHops);
  const draws = new Metropolis(search.stream);
  const demands = layout.flowsOf.filter((flows) => flows.length > 0).length;
  if (demands === 0) return start;
  if (!run.hasFreeHops) layout.adoptHopPrice(start.hopPrice);
  const focus = run.isLocal ? draws.pick(draws.pick(layout.flows).hubs) : undefined;
  const sweep = (temperature: number, links: number, hops: number) => {
    wanderIdleTrunks(layout, draws);
    layout.reprice(links, hops);
    const unit = layout.trunks.overheadCost / demands;
    for (let move = 0; move < ANNEALING.movesPerDemand * demands; move++) {
      const flow = draws.pick(layout.flows);
      const isHeated = focus === undefined || flow.hubs.includes(focus);
      draws.temperature = unit * (isHeated ? temperature : Math.min(temperature, lastTemperature));
      tryMove(layout, flow, draws);
    }
  };

  const sweeps = countSweeps(search.instance, demands, run.effort);
  for (let i = 0; i < sweeps; i++) {
    if (i % ANNEALING.sweepsPerReport === 0 && (await search.checkpoint("choosing trunks", run))) break;
    const progress = i / sweeps;
    sweep(
      between(run.temperature, lastTemperature, progress),
      between(run.linkPenalty, 1, progress),
      between(run.hopPenalty, hopPenalty.last, progress),
    );
    layout.stepHopPrice();
  }

  // The price of hops now stands still, and the limit hardens.
  const quenches = Math.ceil(ANNEALING.quenchShare * sweeps);
  for (let i = 1; i <= quenches; i++) {
    const progress = i / quenches;
    sweep((1 - progress) * lastTemperature, 1, between(hopPenalty.last, hopPenalty.hard, progress));
  }
  for (let i = 0; i < tightening.most && excessOf(layout.toDraft(), run.maxSetupHops) > 0; i++) {
    const urgency = power(tightening.growth, i);
    layout.tighten(tightening.hops * urgency);
    sweep(0, 1, hopPenalty.hard * urgency);
  }
  return layout.toDraft();
}
