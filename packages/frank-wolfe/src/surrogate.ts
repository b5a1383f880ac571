import { erlangB, lossSlope } from "@vplan/erlang";
import { PathOracle } from "@vplan/graph-paths";
import type { IndexedProblem } from "@vplan/model";

/**
 * For the erlangs that some routing offers each link: the sum of g B(g) per offered erlang, and the share
 * of it that a better routing could save at most.
 */
export function measureSurrogate(
  problem: IndexedProblem,
  linkLoads: Float64Array,
): { surrogate: number; gap: number } {
  const { capacities, loads } = problem;
  const slopes = linkLoads.map((load, link) => lossSlope(load, capacities[link]));
  const value = linkLoads.reduce((sum, load, link) => sum + load * erlangB(load, capacities[link]), 0);
  if (value === 0) return { surrogate: 0, gap: 0 };
  const slack = linearSlack(new PathOracle(problem), loads, linkLoads, slopes);
  return { surrogate: value / loads.reduce((sum, load) => sum + load, 0), gap: slack / value };
}

/** How far the linearisation falls if every demand takes its cheapest path: no routing gains more. */
export function linearSlack(
  oracle: PathOracle,
  loads: Float64Array,
  linkLoads: Float64Array,
  slopes: Float64Array,
  visit?: (demand: number) => void,
): number {
  let slack = linkLoads.reduce((sum, load, link) => sum + load * slopes[link], 0);
  oracle.forEachCheapest(slopes, (demand, cost) => {
    if (cost === Infinity || loads[demand] === 0) return;
    slack -= loads[demand] * cost;
    visit?.(demand);
  });
  return Math.max(0, slack);
}
