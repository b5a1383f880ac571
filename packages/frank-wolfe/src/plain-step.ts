import { lossSlope } from "@vplan/erlang";
import type { SharedRouting } from "./shared-routing.js";

/** Returns the step in [0, 1] that minimises a convex function, given its slope. */
export type LineSearch = (slopeAt: (step: number) => number) => number;

/** Bisects the logarithm of the step, because late steps are tiny. It is exact to about a thousandth. */
export const bisection: LineSearch = (slopeAt) => {
  if (slopeAt(1) <= 0) return 1;
  let [low, high] = [1e-12, 1];
  while (high > 1.001 * low) {
    const middle = Math.sqrt(low * high);
    if (slopeAt(middle) < 0) low = middle;
    else high = middle;
  }
  return low;
};

/** Finds the routing with every demand on its cheapest path. Returns the slack, and a step toward it. */
export function plainStep(routing: SharedRouting, lineSearch: LineSearch): { slack: number; take(): void } {
  const { loads, capacities } = routing.problem;
  const { paths } = routing;
  const cheapest: number[] = [];
  const direction = paths.linkUse.map((load) => -load);
  const slack = routing.slack((demand) => {
    const path = routing.addCheapestPath(demand);
    cheapest.push(path);
    for (let i = paths.linkStarts[path]; i < paths.linkStarts[path + 1]; i++)
      direction[paths.links[i]] += loads[demand];
  });

  const take = () => {
    const loadAt = (link: number, step: number) => Math.max(0, paths.linkUse[link] + step * direction[link]);
    const step = lineSearch((at) =>
      direction.reduce(
        (sum, change, link) =>
          sum + change * (lossSlope(loadAt(link, at), capacities[link]) + routing.hopPrice),
        0,
      ),
    );
    for (let path = 0; path < paths.pathCount; path++) paths.flows[path] *= 1 - step;
    for (const path of cheapest) paths.flows[path] += step * loads[paths.pathDemands[path]];
    paths.linkUse.set(direction.map((_, link) => loadAt(link, step)));
    routing.refresh();
  };
  return { slack, take };
}
