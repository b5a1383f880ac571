import type { Allocation } from "@vplan/lagrangean-solver";

/** Rounds each demand's total to the nearest whole number, and each of its paths up or down to match. */
export function roundChannels(allocation: Allocation): Allocation {
  let demand = -1;
  let running = 0;
  return allocation.copy((path) => {
    if (allocation.pathDemands[path] !== demand) running = 0;
    demand = allocation.pathDemands[path];
    const before = Math.round(running);
    running += allocation.flows[path];
    return Math.round(running) - before;
  });
}
