import { erlangB } from "./erlang-b.js";
import type { FixedPoint, FixedPointOptions, LossNetwork } from "./loss-network.js";
import { blockingOfRoutes, relativeChange, routesByTrunk, settle } from "./sweeps.js";

function hasLongRoute({ routeLoads, routeTrunkStarts }: LossNetwork): boolean {
  for (let route = 0; route < routeLoads.length; route++)
    if (routeTrunkStarts[route + 1] - routeTrunkStarts[route] > 1) return true;
  return false;
}

/** Where no route has a second trunk, nothing is thinned, and the formula is exact. */
function unthinned(network: LossNetwork): FixedPoint {
  const { channels, routeLoads, routeTrunkStarts, routeTrunks } = network;
  const trunkLoads = new Float64Array(channels.length);
  const trunkBlocking = new Float64Array(channels.length);
  for (let route = 0; route < routeLoads.length; route++) {
    const first = routeTrunkStarts[route];
    if (first < routeTrunkStarts[route + 1]) trunkLoads[routeTrunks[first]] += routeLoads[route];
  }
  for (let t = 0; t < channels.length; t++) trunkBlocking[t] = erlangB(trunkLoads[t], channels[t]);
  const routeBlocking = blockingOfRoutes(network, routeTrunks, trunkBlocking);
  return { trunkBlocking, trunkLoads, routeBlocking, converged: true };
}

/**
 * The reduced-load (Erlang) fixed point: each trunk blocks as if offered Poisson traffic, thinned by the
 * other trunks. Trunks are updated one at a time, which descends a convex function and so cannot oscillate.
 */
export function reducedLoadFixedPoint(network: LossNetwork, options: FixedPointOptions = {}): FixedPoint {
  if (!hasLongRoute(network)) return unthinned(network);
  const { channels, routeLoads, routeTrunkStarts, routeTrunks } = network;
  const { starts, routes } = routesByTrunk(network);
  const trunkBlocking = new Float64Array(channels.length);
  const trunkLoads = new Float64Array(channels.length);
  const upstreamOnly = options.thinning === "upstream";
  const offeredTo = (trunk: number) => {
    let sum = 0;
    for (let k = starts[trunk]; k < starts[trunk + 1]; k++) {
      const route = routes[k];
      let load = routeLoads[route];
      for (let i = routeTrunkStarts[route], end = routeTrunkStarts[route + 1]; i < end; i++) {
        if (routeTrunks[i] !== trunk) load *= 1 - trunkBlocking[routeTrunks[i]];
        else if (upstreamOnly) break;
      }
      sum += load;
    }
    return sum;
  };

  const sweep = (damping: number) => {
    let change = 0;
    for (let t = 0; t < channels.length; t++) {
      trunkLoads[t] = offeredTo(t);
      const before = trunkBlocking[t];
      const blocking = erlangB(trunkLoads[t], channels[t]);
      if (blocking === before) continue;
      change = Math.max(change, relativeChange(before, blocking, channels[t] - trunkLoads[t]));
      trunkBlocking[t] = damping === 1 ? blocking : before + damping * (blocking - before);
    }
    return change;
  };
  const logOf = (trunk: number) => Math.log1p(-trunkBlocking[trunk]);
  const jumpTo = (trunk: number, log: number) => {
    trunkBlocking[trunk] = -Math.expm1(log);
  };

  const converged = settle({ count: channels.length, sweep, logOf, jumpTo }, options);
  const routeBlocking = blockingOfRoutes(network, routeTrunks, trunkBlocking);
  return { trunkBlocking, trunkLoads, routeBlocking, converged };
}
