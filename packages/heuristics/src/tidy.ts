import type { Allocation, DirectModel } from "@vplan/lagrangean-solver";

/** Takes back the channels that gain next to nothing, for as long as the loss rises by less than `budget`. */
function trim(model: DirectModel, allocation: Allocation, budget: number): void {
  const { totals, flows, pathDemands } = allocation;
  let left = budget;
  for (let path = 0; path < allocation.pathCount; path++) {
    const demand = pathDemands[path];
    const needed = model.bestChannels(demand, model.leastGain(demand), totals[demand]);
    const surplus = Math.min(flows[path], totals[demand] - needed);
    if (surplus <= 0) continue;
    const rise = model.loss(demand, totals[demand] - surplus) - model.loss(demand, totals[demand]);
    if (rise > left) continue;
    left -= rise;
    allocation.change(path, -surplus);
  }
}

/** Moves all of one path's channels to another, if they fit there. */
function merge(allocation: Allocation, from: number, to: number): boolean {
  const width = allocation.flows[from];
  allocation.change(from, -width);
  const fits = allocation.spareAlong(to) >= width;
  allocation.change(fits ? to : from, width);
  return fits;
}

/** Where links have room, moves channels to shorter paths and to fewer of them. No demand's total changes. */
function straighten(model: DirectModel, allocation: Allocation): void {
  const { capacities } = model.problem;
  const lengthOf = (path: number) => allocation.linkStarts[path + 1] - allocation.linkStarts[path];
  const hops = Float64Array.from(capacities, (capacity, link) =>
    allocation.linkUse[link] < capacity ? 1 : Infinity,
  );
  model.forEachCheapest(hops, (demand, length) => {
    const first = allocation.firstPath[demand];
    if (first < 0 || (allocation.nextPath[first] < 0 && length >= lengthOf(first))) return;
    if (length < Infinity) allocation.addPath(demand, model.pathBuffer, model.writeCheapestPath(demand));
    const paths: number[] = [];
    for (let p = allocation.firstPath[demand]; p >= 0; p = allocation.nextPath[p]) paths.push(p);
    paths.sort((a, b) => lengthOf(a) - lengthOf(b) || allocation.flows[b] - allocation.flows[a]);
    for (let i = paths.length - 1; i > 0; i--) {
      const from = paths[i];
      const isBetter = (to: number) => allocation.flows[to] > 0 || lengthOf(to) < lengthOf(from);
      if (allocation.flows[from] > 0)
        paths.slice(0, i).some((to) => isBetter(to) && merge(allocation, from, to));
    }
  });
}

/** Makes a valid allocation simpler to provision, at the cost of at most `budget` lost erlangs. */
export function tidy(model: DirectModel, allocation: Allocation, budget: number): void {
  trim(model, allocation, budget);
  straighten(model, allocation);
}
