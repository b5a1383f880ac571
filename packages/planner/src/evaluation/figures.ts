import { forEachPathLink } from "@vplan/loss-models/internal";
import type {
  ClassFigures,
  DemandFigures,
  IndexedPlan,
  LinkFigures,
  MergedDemands,
  PeriodFigures,
  Plan,
  Problem,
  TrunkFigures,
} from "@vplan/model";
import { type Rows, trunkIdOf } from "@vplan/model/internal";
import type { PlanFigures } from "../evaluators/index.js";
import type { Reaches } from "./reach.js";

/** One entry for each row of the problem's demands, with the blocking of its own period. */
export function demandFigures(
  { demands: rows }: Problem,
  { demands, rowDemands, rowPeriods }: MergedDemands,
  { periods, routed }: PlanFigures,
  reachable: Uint8Array,
  reaches: Reaches,
): Rows<DemandFigures> {
  const at = (row: number) => {
    const { source, target, class: name, period, load } = rows[row];
    const demand = rowDemands[row];
    const blocking = periods[rowPeriods[row]].demandBlocking[demand];
    const service = routed[demand] ? "routed" : reachable[demand] ? "starved" : "unreachable";
    const figures: DemandFigures = { source, target, load, blocking, service };
    const interval = periods[rowPeriods[row]].demandIntervals?.[demand];
    if (interval) figures.interval = interval;
    if (name !== undefined) figures.class = name;
    if (period !== undefined) figures.period = period;
    if (demands[demand].maxBlocking !== undefined) figures.maxBlocking = demands[demand].maxBlocking;
    return routed[demand] ? reaches.addToDemand(figures, demand) : figures;
  };
  return { length: rows.length, at };
}

export function trunkFigures(
  plan: Plan,
  { trunkSources, trunkTargets, trunkPathStarts }: IndexedPlan,
  figures: PlanFigures,
  reaches: Reaches,
): Rows<TrunkFigures> {
  const { nodes } = plan.problem;
  const at = (trunk: number) => {
    const own = {
      id: trunkIdOf(plan, trunk),
      source: nodes[trunkSources[trunk]].id,
      target: nodes[trunkTargets[trunk]].id,
      channels: figures.channels[trunk],
      offeredLoad: figures.trunkLoads[trunk],
      blocking: figures.trunkBlocking[trunk],
    };
    return trunkPathStarts[trunk + 1] > trunkPathStarts[trunk] ? reaches.addToTrunk(own, trunk) : own;
  };
  return { length: trunkSources.length, at };
}

export function linkFigures(
  plan: Plan,
  indexed: IndexedPlan,
  figures: PlanFigures,
  prices: Float64Array,
  backupChannels?: Float64Array,
): LinkFigures[] {
  const used = backupChannels?.slice() ?? new Float64Array(prices.length);
  const carried = new Float64Array(prices.length);
  const { pathChannels } = indexed;
  const { channels, trunkLoads, trunkBlocking } = figures;
  forEachPathLink(indexed, (link, path, trunk) => {
    used[link] += pathChannels[path];
    carried[link] += (pathChannels[path] / channels[trunk]) * trunkLoads[trunk] * (1 - trunkBlocking[trunk]);
  });
  return plan.problem.links.map(({ id, source, target, capacity }, link) => ({
    id,
    source,
    target,
    capacity,
    used: used[link],
    ...(backupChannels && { backup: backupChannels[link] }),
    spare: capacity - used[link],
    carriedLoad: carried[link],
    price: prices[link],
  }));
}

export function classFigures(
  { classes }: Problem,
  { demands }: MergedDemands,
  { demandBlocking }: PlanFigures,
): ClassFigures[] | undefined {
  return classes?.map(({ id, size }) => {
    let [offeredLoad, lostLoad] = [0, 0];
    demands.forEach(({ class: name, load }, demand) => {
      if (name !== id) return;
      offeredLoad += load;
      lostLoad += load * demandBlocking[demand];
    });
    return { id, size, offeredLoad, lostLoad, blocking: offeredLoad > 0 ? lostLoad / offeredLoad : 0 };
  });
}

export function periodFigures({ periods }: Problem, figures: PlanFigures): PeriodFigures[] | undefined {
  return periods?.map(({ id, hours = 1 }, period) => {
    const { offeredLoad, lostLoad, blocking } = figures.periods[period];
    return { id, hours, offeredLoad, lostLoad, blocking };
  });
}
