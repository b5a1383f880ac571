import type { Allocation, DirectModel } from "@vplan/lagrangean-solver";
import FlatQueue from "flatqueue";

/** Ranks demands by need: the neediest is the first to get a channel and the last to lose one. */
export interface SelectionRule {
  /** How much a demand with these channels needs its last one. */
  keep(model: DirectModel, demand: number, channels: number): number;
  /** How much it needs one more. */
  gain(model: DirectModel, demand: number, channels: number): number;
}

/** Ranks by the erlangs that the channel saves. */
export const byMarginalLoss: SelectionRule = {
  keep: (model, demand, channels) => model.gain(demand, channels - 1),
  gain: (model, demand, channels) => model.gain(demand, channels),
};

const lostLoad = (model: DirectModel, demand: number, channels: number) => model.loss(demand, channels);

/** The paper's rule: ranks by the pair's blocking rate, in lost erlangs. */
export const byBlockingRate: SelectionRule = { keep: lostLoad, gain: lostLoad };

/** Channels move one at a time, unless thousands are to move. */
const batchOf = (channels: number) => 1 + Math.floor(channels / 1024);

/** Takes channels off the link that is most overfull, again and again, until all links fit. */
export function drop(model: DirectModel, allocation: Allocation, rule: SelectionRule): void {
  const { capacities } = model.problem;
  const { linkUse, totals, flows, pathDemands, linkStarts, links } = allocation;
  const need = (path: number) => {
    const demand = pathDemands[path];
    return totals[demand] <= model.minChannels[demand] ? Infinity : rule.keep(model, demand, totals[demand]);
  };
  const urgency = (link: number) => -linkUse[link] / capacities[link];

  const overfull = new FlatQueue<number>();
  const pathsOver = Array.from(capacities, (capacity, link) => {
    if (linkUse[link] <= capacity) return undefined;
    overfull.push(link, urgency(link));
    return new FlatQueue<number>();
  });
  for (let path = 0; overfull.length > 0 && path < allocation.pathCount; path++) {
    if (flows[path] === 0) continue;
    const rank = need(path);
    for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) pathsOver[links[i]]?.push(path, rank);
  }

  for (let link = popCurrent(overfull, urgency); link !== undefined; link = popCurrent(overfull, urgency)) {
    const excess = linkUse[link] - capacities[link];
    const paths = pathsOver[link];
    if (excess <= 0 || !paths) continue;
    let path = popCurrent(paths, need);
    while (path !== undefined && flows[path] === 0) path = popCurrent(paths, need);
    if (path === undefined) continue;
    const aboveMinimum = totals[pathDemands[path]] - model.minChannels[pathDemands[path]];
    allocation.change(
      path,
      -Math.min(batchOf(excess), batchOf(flows[path]), aboveMinimum > 0 ? aboveMinimum : Infinity),
    );
    if (flows[path] > 0) paths.push(path, need(path));
    overfull.push(link, urgency(link));
  }
}

/** Pops the lowest item of a queue whose priorities may have risen since they were pushed. */
function popCurrent(queue: FlatQueue<number>, priorityOf: (item: number) => number): number | undefined {
  for (;;) {
    const pushedAt = queue.peekValue() ?? 0;
    const item = queue.pop();
    if (item === undefined) return undefined;
    const priority = priorityOf(item);
    if (priority <= pushedAt) return item;
    queue.push(item, priority);
  }
}

/** Hands spare channels to the neediest demand that has a free path, until none gains from one. */
export function add(model: DirectModel, allocation: Allocation, rule: SelectionRule): void {
  const { capacities, demandSources } = model.problem;
  const { linkUse, totals } = allocation;
  const costs = Float64Array.from(capacities, (capacity, link) => (linkUse[link] < capacity ? 1 : Infinity));
  const queue = new FlatQueue<number>();
  const enqueue = (demand: number) => {
    if (totals[demand] < model.minChannels[demand]) queue.push(demand, -Infinity);
    else if (model.gain(demand, totals[demand]) > model.leastGain(demand)) {
      queue.push(demand, -rule.gain(model, demand, totals[demand]));
    }
  };
  const freePath = (demand: number) => {
    for (let p = allocation.firstPath[demand]; p >= 0; p = allocation.nextPath[p]) {
      if (allocation.flows[p] > 0 && allocation.spareAlong(p) > 0) return p;
    }
    model.growFrom(demandSources[demand], costs);
    const length = model.writeCheapestPath(demand);
    return length < 0 ? -1 : allocation.addPath(demand, model.pathBuffer, length);
  };

  model.forEachCheapest(costs, (demand, cost) => cost < Infinity && enqueue(demand));
  for (let demand = queue.pop(); demand !== undefined; demand = queue.pop()) {
    const path = freePath(demand);
    if (path < 0) continue;
    allocation.change(path, Math.min(batchOf(allocation.spareAlong(path)), batchOf(totals[demand])));
    for (const link of allocation.linksOf(path))
      if (linkUse[link] >= capacities[link]) costs[link] = Infinity;
    enqueue(demand);
  }
}

/** Makes an allocation in whole channels valid, and then uses what is left over. */
export function dropAndAdd(model: DirectModel, allocation: Allocation, rule: SelectionRule): Allocation {
  drop(model, allocation, rule);
  add(model, allocation, rule);
  return allocation;
}
