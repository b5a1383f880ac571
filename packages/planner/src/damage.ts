import { PathRules } from "@vplan/graph-paths";
import { forEachPathLink } from "@vplan/loss-models";
import { type IndexedPlan, type IndexedProblem, PlanBuilder } from "@vplan/model";
import { linksOfPath, trunksOfRoute, usedChannels } from "./plan-parts.js";

/** What each trunk's paths must be multiples of: the size of its calls if it has several paths, and else 1. */
function pathUnits(plan: IndexedPlan, { demandSizes }: IndexedProblem): Int32Array {
  const { trunkPathStarts } = plan;
  const units = plan.trunkSources.map(() => 1);
  if (!demandSizes) return units;
  plan.routeDemands.forEach((demand, route) => {
    for (const trunk of trunksOfRoute(plan, route)) {
      if (trunkPathStarts[trunk + 1] - trunkPathStarts[trunk] > 1) units[trunk] = demandSizes[demand];
    }
  });
  return units;
}

/** The plan left as it is on other capacities: virtual paths shrink to fit, down to no channels at all. */
export function squeeze(plan: IndexedPlan, problem: IndexedProblem): IndexedPlan {
  const { capacities } = problem;
  const units = pathUnits(plan, problem);
  const used = usedChannels(plan, capacities.length);
  const pathChannels = plan.pathChannels.slice();
  forEachPathLink(plan, (link, path, trunk) => {
    const fitting =
      units[trunk] * Math.floor((plan.pathChannels[path] * capacities[link]) / used[link] / units[trunk]);
    pathChannels[path] = Math.min(pathChannels[path], fitting);
  });
  return { ...plan, pathChannels };
}

/** The virtual paths that still have channels and that some call could take, and each old trunk's new number. */
function survivingTrunks(plan: IndexedPlan, rules: PathRules, builder: PlanBuilder): Int32Array {
  return plan.trunkSources.map((source, old) => {
    let trunk = -1;
    for (let path = plan.trunkPathStarts[old]; path < plan.trunkPathStarts[old + 1]; path++) {
      const links = linksOfPath(plan, path);
      const isTooLong = links.length > rules.maxLinks || rules.delayOf(links) > rules.maxDelay;
      if (plan.pathChannels[path] === 0 || isTooLong) continue;
      if (trunk < 0) trunk = builder.addTrunk(source, plan.trunkTargets[old]);
      builder.addVirtualPath(links, plan.pathChannels[path]);
    }
    return trunk;
  });
}

/** What is left of a plan that is valid for another problem with the same links and demands. */
export function salvage(original: IndexedPlan, problem: IndexedProblem): IndexedPlan {
  const plan = squeeze(original, problem);
  const rules = new PathRules(problem);
  const builder = new PlanBuilder();
  const renumbered = survivingTrunks(plan, rules, builder);
  const spans = rules.spansOf(builder.build());
  const trunksOf = (route: number) => trunksOfRoute(plan, route).map((old) => renumbered[old]);
  const survivors = [...plan.routeDemands.keys()].filter((route) => {
    const trunks = trunksOf(route);
    return !trunks.includes(-1) && rules.allowsRoute(plan.routeDemands[route], trunks, spans);
  });

  const shares = new Float64Array(problem.loads.length);
  for (const route of survivors) shares[plan.routeDemands[route]] += plan.routeShares[route];
  for (const route of survivors) {
    const demand = plan.routeDemands[route];
    builder.addRoute(demand, trunksOf(route), plan.routeShares[route] / shares[demand]);
  }
  return builder.build();
}
