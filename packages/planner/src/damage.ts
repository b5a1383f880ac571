import { type IndexedPlan, type IndexedProblem, PlanBuilder } from "@vplan/model";
import { forEachPathLink } from "./assess.js";

/** The plan left as it is on other capacities: virtual paths shrink to fit, down to no channels at all. */
export function squeeze(plan: IndexedPlan, { capacities }: IndexedProblem): IndexedPlan {
  const used = new Float64Array(capacities.length);
  forEachPathLink(plan, (link, path) => {
    used[link] += plan.pathChannels[path];
  });
  const pathChannels = plan.pathChannels.slice();
  forEachPathLink(plan, (link, path) => {
    const fitting = Math.floor((plan.pathChannels[path] * capacities[link]) / used[link]);
    pathChannels[path] = Math.min(pathChannels[path], fitting);
  });
  return { ...plan, pathChannels };
}

/** What is left of a plan that is valid for another problem with the same links and demands. */
export function salvage(original: IndexedPlan, problem: IndexedProblem): IndexedPlan {
  const plan = squeeze(original, problem);
  const builder = new PlanBuilder();
  const lengths = new Int32Array(plan.trunkSources.length);
  const trunks = plan.trunkSources.map((source, t) => {
    let trunk = -1;
    for (let p = plan.trunkPathStarts[t]; p < plan.trunkPathStarts[t + 1]; p++) {
      const links = plan.pathLinks.subarray(plan.pathLinkStarts[p], plan.pathLinkStarts[p + 1]);
      if (plan.pathChannels[p] === 0 || links.length > problem.maxLinks) continue;
      if (trunk < 0) trunk = builder.addTrunk(source, plan.trunkTargets[t]);
      builder.addVirtualPath(links, plan.pathChannels[p]);
      lengths[t] = Math.max(lengths[t], links.length);
    }
    return trunk;
  });

  const stepsOf = (route: number) =>
    plan.routeTrunks.subarray(plan.routeTrunkStarts[route], plan.routeTrunkStarts[route + 1]);
  const survivors = [...plan.routeDemands.keys()].filter(
    (route) => stepsOf(route).reduce((sum, t) => sum + (lengths[t] || Infinity), 0) <= problem.maxLinks,
  );
  const shares = new Float64Array(problem.loads.length);
  for (const route of survivors) shares[plan.routeDemands[route]] += plan.routeShares[route];
  for (const route of survivors) {
    const demand = plan.routeDemands[route];
    builder.addRoute(
      demand,
      stepsOf(route).map((t) => trunks[t]),
      plan.routeShares[route] / shares[demand],
    );
  }
  return builder.build();
}
