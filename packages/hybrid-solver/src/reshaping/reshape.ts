import type { MeshBasis } from "../annealing/trunk-mesh.js";
import type { Instance } from "../plans/instance.js";
import type { PlanDraft } from "../plans/plan-draft.js";
import { excessOf } from "../polishing/hop-limit.js";
import type { Search, Stage } from "../search/search.js";
import { MOVES, RESHAPING } from "../tuning.js";
import type { Choices } from "./choices.js";
import { Dice } from "./dice.js";
import { type Flow, Layout } from "./layout.js";
import { changeHub, moveToSibling } from "./route-moves.js";
import { changePath, cutTrunk, joinTrunks, wanderIdleTrunks } from "./trunk-moves.js";

/** How a run begins. */
export interface Heating {
  /** The temperature, as a share of the trunks' overhead per demand. */
  heat: number;
  /** The share of the true penalty on a link's excess that moves pay. A small one lets large moves through. */
  linkFirmness: number;
  /** As in `RESHAPING.hopFirmness`. */
  hopFirmness: number;
  /** Whether hops cost nothing at first, so that the plan pools too much and is then pressed back to its limit. */
  isOverdrawn?: boolean;
  /** Whether only the flows that stop at one random hub are heated, so that the rest of the plan keeps its shape. */
  isLocal?: boolean;
}

const between = (first: number, last: number, progress: number) => first * (last / first) ** progress;

function countSweeps({ problem }: Instance, demands: number, effort: number): number {
  const work = RESHAPING.movesPerDemand * demands + RESHAPING.movesPerTrunk * problem.nodeCount ** 2;
  return RESHAPING.baseSweeps + Math.ceil(effort * Math.min(RESHAPING.mostSweeps, RESHAPING.budget / work));
}

function tryMove(layout: Layout, flow: Flow, dice: Dice): void {
  const { path, sibling, cut, join } = MOVES.chances;
  const kind = dice.random();
  if (kind < path) changePath(layout, flow, dice);
  else if (kind < path + sibling) moveToSibling(layout, flow, dice);
  else if (kind < path + sibling + cut) cutTrunk(layout, flow, dice);
  else if (kind < path + sibling + cut + join) joinTrunks(layout, flow, dice);
  else changeHub(layout, flow, dice);
}

/**
 * Simulated annealing on the loss that the best widths would give, by moves of flows, paths and whole trunks. The
 * result is not yet sized.
 */
export async function reshape(
  search: Search,
  basis: MeshBasis,
  choices: Choices,
  start: PlanDraft,
  run: Stage & Heating,
): Promise<PlanDraft> {
  const { hopFirmness, lastHeat, tightening } = RESHAPING;
  const layout = new Layout(basis, choices, start, run.maxSetupHops);
  const dice = new Dice(search.random);
  const demands = layout.flowsOf.filter((flows) => flows.length > 0).length;
  if (demands === 0) return start;
  if (!run.isOverdrawn) layout.adoptHopPrice(start.hopPrice);
  const focus = run.isLocal ? dice.pick(dice.pick(layout.flows).hubs) : undefined;
  const sweep = (heat: number, links: number, hops: number) => {
    wanderIdleTrunks(layout, dice);
    layout.reprice(links, hops);
    const unit = layout.trunks.overheadCost / demands;
    for (let move = 0; move < RESHAPING.movesPerDemand * demands; move++) {
      const flow = dice.pick(layout.flows);
      const isHeated = focus === undefined || flow.hubs.includes(focus);
      dice.temperature = unit * (isHeated ? heat : Math.min(heat, lastHeat));
      tryMove(layout, flow, dice);
    }
  };

  const sweeps = countSweeps(search.instance, demands, run.effort);
  for (let i = 0; i < sweeps; i++) {
    if (i % RESHAPING.sweepsPerReport === 0 && (await search.checkpoint("choosing trunks", run))) break;
    const progress = i / sweeps;
    sweep(
      between(run.heat, lastHeat, progress),
      between(run.linkFirmness, 1, progress),
      between(run.hopFirmness, hopFirmness.last, progress),
    );
    layout.stepHopPrice();
  }

  // The price of hops now stands still, and the limit hardens.
  const quenches = Math.ceil(RESHAPING.quenchShare * sweeps);
  for (let i = 1; i <= quenches; i++) {
    const progress = i / quenches;
    sweep((1 - progress) * lastHeat, 1, between(hopFirmness.last, hopFirmness.hard, progress));
  }
  for (let i = 0; i < tightening.most && excessOf(layout.toDraft(), run.maxSetupHops) > 0; i++) {
    const urgency = tightening.growth ** i;
    layout.tighten(tightening.hops * urgency);
    sweep(0, 1, hopFirmness.hard * urgency);
  }
  return layout.toDraft();
}
