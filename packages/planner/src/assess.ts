import { channelGain, type FixedPoint, type FixedPointOptions, reducedLoadFixedPoint } from "@vplan/erlang";
import { type IndexedPlan, type IndexedProblem, trunkChannels } from "@vplan/model";

export interface Assessment extends FixedPoint {
  channels: Float64Array;
  routeLoads: Float64Array;
  routed: Uint8Array;
  demandBlocking: Float64Array;
  offeredLoad: number;
  lostLoad: number;
  blocking: number;
  meanSetupHops: number;
}

/** The blocking and set-up hops of an indexed plan, by the reduced-load fixed point. */
export function assess(
  { loads }: IndexedProblem,
  plan: IndexedPlan,
  options?: FixedPointOptions,
): Assessment {
  const { routeDemands, routeShares, routeTrunkStarts, routeTrunks } = plan;
  const channels = trunkChannels(plan);
  const routeLoads = routeShares.map((share, route) => share * loads[routeDemands[route]]);
  const point = reducedLoadFixedPoint({ channels, routeLoads, routeTrunkStarts, routeTrunks }, options);

  const routed = new Uint8Array(loads.length);
  const demandBlocking = new Float64Array(loads.length);
  let [routedLoad, hopLoad, offeredLoad, lostLoad] = [0, 0, 0, 0];
  for (let route = 0; route < routeDemands.length; route++) {
    routed[routeDemands[route]] = 1;
    demandBlocking[routeDemands[route]] += routeShares[route] * point.routeBlocking[route];
    routedLoad += routeLoads[route];
    hopLoad += routeLoads[route] * (routeTrunkStarts[route + 1] - routeTrunkStarts[route]);
  }
  for (let demand = 0; demand < loads.length; demand++) {
    demandBlocking[demand] = routed[demand] ? Math.min(1, demandBlocking[demand]) : Number(loads[demand] > 0);
    offeredLoad += loads[demand];
    lostLoad += loads[demand] * demandBlocking[demand];
  }
  const blocking = offeredLoad > 0 ? lostLoad / offeredLoad : 0;
  const meanSetupHops = routedLoad > 0 ? hopLoad / routedLoad : 0;
  return {
    ...point,
    channels,
    routeLoads,
    routed,
    demandBlocking,
    offeredLoad,
    lostLoad,
    blocking,
    meanSetupHops,
  };
}

/** Visits each link of each virtual path. */
export function forEachPathLink(
  plan: IndexedPlan,
  visit: (link: number, path: number, trunk: number) => void,
): void {
  const { trunkPathStarts, pathLinkStarts, pathLinks } = plan;
  for (let trunk = 0; trunk + 1 < trunkPathStarts.length; trunk++) {
    for (let path = trunkPathStarts[trunk]; path < trunkPathStarts[trunk + 1]; path++) {
      for (let i = pathLinkStarts[path]; i < pathLinkStarts[path + 1]; i++) visit(pathLinks[i], path, trunk);
    }
  }
}

/** For plans with no certificate: the most that a channel saves a virtual path on the link, per link of it. */
export function estimateLinkPrices(
  problem: IndexedProblem,
  plan: IndexedPlan,
  figures: Assessment,
): Float64Array {
  const gains = figures.trunkLoads.map((load, t) =>
    channelGain(load, figures.channels[t], figures.trunkBlocking[t]),
  );
  const prices = new Float64Array(problem.capacities.length);
  forEachPathLink(plan, (link, path, trunk) => {
    prices[link] = Math.max(
      prices[link],
      gains[trunk] / (plan.pathLinkStarts[path + 1] - plan.pathLinkStarts[path]),
    );
  });
  return prices;
}

/** The erlangs that a shared plan offers each link, without thinning. */
export function sharedLinkLoads(
  problem: IndexedProblem,
  plan: IndexedPlan,
  { routeLoads }: Assessment,
): Float64Array {
  const loads = new Float64Array(problem.capacities.length);
  routeLoads.forEach((load, route) => {
    for (let i = plan.routeTrunkStarts[route]; i < plan.routeTrunkStarts[route + 1]; i++) {
      loads[plan.pathLinks[plan.pathLinkStarts[plan.trunkPathStarts[plan.routeTrunks[i]]]]] += load;
    }
  });
  return loads;
}
