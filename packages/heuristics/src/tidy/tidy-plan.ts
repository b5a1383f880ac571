import { PathOracle, PathRules, shareAllowance, type TrunkLimits } from "@vplan/graph-paths";
import { Allocation } from "@vplan/lagrangean-solver";
import {
  type IndexedPlan,
  type IndexedProblem,
  Monitor,
  type RunOptions,
  reportUnknownOptions,
  runOptionNames,
  trunkChannels,
} from "@vplan/model";
import { tidy } from "./tidy.js";

export interface TidyOptions extends RunOptions {
  /** The link prices of the solve that made the plan. Without them, less is gained on a full network. */
  linkPrices?: Float64Array;
}

const SEVERAL_SIZES = -1;

/** Limits on each trunk's paths that keep all the plan's routes allowed. */
function trunkLimits(problem: IndexedProblem, plan: IndexedPlan, widths: Float64Array): TrunkLimits {
  const rules = new PathRules(problem);
  const { routeDemands, routeTrunks } = plan;
  if (routeTrunks.length > routeDemands.length)
    return shareAllowance(rules, plan, rules.spansOf(plan), widths);

  // Each route is one trunk, which can have all that its demands allow.
  const links = new Int32Array(widths.length).fill(Math.min(rules.maxLinks, rules.longestPath));
  const delays = rules.limitedDelays && new Float64Array(widths.length).fill(Infinity);
  routeTrunks.forEach((trunk, route) => {
    const demand = routeDemands[route];
    links[trunk] = Math.min(links[trunk], rules.demandMaxLinks[demand]);
    if (delays) delays[trunk] = Math.min(delays[trunk], problem.demandMaxDelays?.[demand] ?? Infinity);
  });
  return { demandMaxLinks: links, demandMaxDelays: delays };
}

/** A call lies in one path, so a trunk can be split only if its calls have one size, and into multiples of that. */
function trunkUnits({ demandSizes, maxPaths }: IndexedProblem, plan: IndexedPlan, widths: Float64Array) {
  const sizes = new Int32Array(widths.length);
  for (let route = 0; demandSizes && route < plan.routeDemands.length; route++) {
    const size = demandSizes[plan.routeDemands[route]];
    for (let i = plan.routeTrunkStarts[route]; i < plan.routeTrunkStarts[route + 1]; i++) {
      const trunk = plan.routeTrunks[i];
      sizes[trunk] = sizes[trunk] === 0 || sizes[trunk] === size ? size : SEVERAL_SIZES;
    }
  }
  return widths.map((width, trunk) => {
    const size = sizes[trunk] || 1;
    return maxPaths === 1 || size === SEVERAL_SIZES || width % size !== 0 ? width : size;
  });
}

function allocationOf(trunks: IndexedProblem, plan: IndexedPlan): Allocation {
  const { trunkPathStarts, pathLinkStarts, pathLinks, pathChannels } = plan;
  const allocation = Allocation.withRoom(trunks, pathChannels.length, pathLinks.length);
  for (let trunk = 0; trunk < plan.trunkSources.length; trunk++) {
    for (let p = trunkPathStarts[trunk]; p < trunkPathStarts[trunk + 1]; p++) {
      const path = allocation.appendPath(trunk, pathLinks, pathLinkStarts[p], pathLinkStarts[p + 1]);
      allocation.change(path, pathChannels[p]);
    }
  }
  return allocation;
}

/**
 * A solver's direct or hybrid plan on shorter and fewer virtual paths. Its trunks, their widths and its routes
 * stay as they are, and so does its blocking.
 */
export async function tidyPlan(
  problem: IndexedProblem,
  plan: IndexedPlan,
  options: TidyOptions = {},
): Promise<IndexedPlan> {
  reportUnknownOptions("tidyPlan", options, [...runOptionNames, "linkPrices"]);
  const monitor = new Monitor(options);
  if (await monitor.shouldStop()) return plan;
  const { nodeCount, maxLinks, twoWay, linkSources, linkTargets, capacities, linkDelays, maxPaths } = problem;
  const widths = trunkChannels(plan);
  const trunks: IndexedProblem = {
    ...{ nodeCount, maxLinks, twoWay, linkSources, linkTargets, capacities, linkDelays },
    ...trunkLimits(problem, plan, widths),
    demandSources: plan.trunkSources,
    demandTargets: plan.trunkTargets,
    loads: widths,
  };
  const rules = {
    oracle: new PathOracle(trunks),
    units: trunkUnits(problem, plan, widths),
    maxPaths: maxPaths === undefined ? undefined : new Int32Array(widths.length).fill(maxPaths),
  };
  const { linkPrices = new Float64Array(capacities.length) } = options;
  const allocation = allocationOf(trunks, plan);
  return (await tidy(allocation, rules, linkPrices, monitor))
    ? { ...plan, ...allocation.toVirtualPaths(true) }
    : plan;
}
