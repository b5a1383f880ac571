import type { MeshBasis } from "../annealing/trunk-mesh.js";
import type { Instance } from "../plans/instance.js";
import type { PlanDraft } from "../plans/plan-draft.js";
import { excessOf } from "../polishing/hop-limit.js";
import type { Search, Stage } from "../search/search.js";
import { MOVES, RESHAPING } from "../tuning.js";
import type { Choices } from "./choices.js";
import { Dice } from "./dice.js";
import { Layout } from "./layout.js";
import { changeHub, moveToSibling } from "./route-moves.js";
import { changePath, cutTrunk, joinTrunks, wanderIdleTrunks } from "./trunk-moves.js";

export interface Cooling extends Stage {
  /** The first temperature, as a share of the trunks' overhead per demand. */
  heat: number;
}

const between = (first: number, last: number, progress: number) => first * (last / first) ** progress;

function countSweeps({ problem }: Instance, demands: number, effort: number): number {
  const work = RESHAPING.movesPerDemand * demands + RESHAPING.movesPerTrunk * problem.nodeCount ** 2;
  return RESHAPING.baseSweeps + Math.ceil(effort * Math.min(RESHAPING.mostSweeps, RESHAPING.budget / work));
}

function tryMoves(layout: Layout, dice: Dice, count: number): void {
  const { path, sibling, cut, join } = MOVES.chances;
  for (let move = 0; move < count; move++) {
    const flow = dice.pick(layout.flows);
    const kind = dice.random();
    if (kind < path) changePath(layout, flow, dice);
    else if (kind < path + sibling) moveToSibling(layout, flow, dice);
    else if (kind < path + sibling + cut) cutTrunk(layout, flow, dice);
    else if (kind < path + sibling + cut + join) joinTrunks(layout, flow, dice);
    else changeHub(layout, flow, dice);
  }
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
  cooling: Cooling,
): Promise<PlanDraft> {
  const { linkFirmness, hopFirmness, lastHeat, tightening } = RESHAPING;
  const layout = new Layout(basis, choices, start, cooling.maxSetupHops);
  const dice = new Dice(search.random);
  const demands = layout.flowsOf.filter((flows) => flows.length > 0).length;
  if (demands === 0) return start;
  const sweep = (heat: number, links: number, hops: number) => {
    wanderIdleTrunks(layout, dice);
    layout.reprice(links, hops);
    dice.temperature = (heat * layout.trunks.overheadCost) / demands;
    tryMoves(layout, dice, RESHAPING.movesPerDemand * demands);
  };

  const sweeps = countSweeps(search.instance, demands, cooling.effort);
  for (let i = 0; i < sweeps; i++) {
    if (i % RESHAPING.sweepsPerReport === 0 && (await search.checkpoint("choosing trunks", cooling))) break;
    const progress = i / sweeps;
    sweep(
      between(cooling.heat, lastHeat, progress),
      between(linkFirmness.first, linkFirmness.last, progress),
      between(hopFirmness.first, hopFirmness.last, progress),
    );
    layout.stepHopPrice();
  }

  // The price of hops now stands still, and the limit hardens.
  const quenches = Math.ceil(RESHAPING.quenchShare * sweeps);
  for (let i = 1; i <= quenches; i++) {
    const progress = i / quenches;
    sweep(
      (1 - progress) * lastHeat,
      linkFirmness.last,
      between(hopFirmness.last, hopFirmness.hard, progress),
    );
  }
  for (let i = 0; i < tightening.most && excessOf(layout.toDraft(), cooling.maxSetupHops) > 0; i++) {
    const urgency = tightening.growth ** i;
    layout.tighten(tightening.hops * urgency);
    sweep(0, linkFirmness.last, hopFirmness.hard * urgency);
  }
  return layout.toDraft();
}
