import type { IndexedPlan } from "@vplan/model";
import { Allocation } from "./allocation.js";
import type { DirectModel } from "./direct-model.js";

/** Link prices, and a direct plan whose virtual paths are worth trying, from a similar problem. */
export interface WarmStart {
  linkPrices: Float64Array;
  plan: IndexedPlan;
}

export interface StartingPoint {
  allocation: Allocation;
  linkPrices: Float64Array;
}

const SAMPLED_DEMANDS = 5000;
const TOLERATED_OVERFLOW = 0.1;

/** Fewest-link paths, sized for one price on all links, chosen so that the links are a little overfull. */
export function coldStart(model: DirectModel): StartingPoint {
  const { capacities } = model.problem;
  const paths = new Allocation(model.problem);
  model.forEachCheapest(new Float64Array(capacities.length), (demand, cost) => {
    if (cost < Infinity) paths.addPath(demand, model.pathBuffer, model.writeCheapestPath(demand));
  });
  const { linkStarts, links, pathDemands, pathCount } = paths;
  const widths = new Float64Array(pathCount);
  const widthAt = (path: number, price: number) => {
    const demand = pathDemands[path];
    const cost = price * (linkStarts[path + 1] - linkStarts[path]) + model.leastGain(demand);
    widths[path] = model.bestChannels(demand, cost, widths[path]);
    return widths[path];
  };
  const overflowAt = (price: number, stride: number) => {
    const use = new Float64Array(capacities.length);
    for (let path = 0; path < pathCount; path += stride) {
      const width = widthAt(path, price) * stride;
      for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) use[links[i]] += width;
    }
    const overflow = use.reduce((sum, used, link) => sum + Math.max(0, used - capacities[link]), 0);
    return overflow && overflow / use.reduce((sum, used) => sum + used, 0);
  };

  const stride = Math.ceil(pathCount / SAMPLED_DEMANDS);
  const tolerated = Math.min(TOLERATED_OVERFLOW, overflowAt(0, 1) / 2);
  const tightest = overflowAt(1, stride);
  let [low, high] = [1e-20, 1];
  while (tolerated > 0 && high > 1.2 * low) {
    const middle = Math.sqrt(low * high);
    if (overflowAt(middle, stride) > tolerated + tightest) low = middle;
    else high = middle;
  }
  const price = tolerated > 0 ? low : 0;
  for (let path = 0; path < pathCount; path++) paths.change(path, widthAt(path, price));
  return { allocation: paths, linkPrices: Float64Array.from(capacities, (c) => (c > 0 ? price : 0)) };
}

/** The virtual paths of an earlier plan that are still allowed, and its prices. */
export function warmStart(model: DirectModel, { plan, linkPrices }: WarmStart): StartingPoint {
  const { capacities } = model.problem;
  const allocation = new Allocation(model.problem);
  plan.routeDemands.forEach((demand, route) => {
    const trunk = plan.routeTrunks[plan.routeTrunkStarts[route]];
    for (let p = plan.trunkPathStarts[trunk]; p < plan.trunkPathStarts[trunk + 1]; p++) {
      const links = plan.pathLinks.subarray(plan.pathLinkStarts[p], plan.pathLinkStarts[p + 1]);
      if (links.length > model.demandMaxLinks[demand] || links.some((link) => capacities[link] === 0))
        continue;
      allocation.change(allocation.addPath(demand, links, links.length), plan.pathChannels[p]);
    }
  });
  return { allocation, linkPrices: linkPrices.map((price, link) => (capacities[link] > 0 ? price : 0)) };
}
