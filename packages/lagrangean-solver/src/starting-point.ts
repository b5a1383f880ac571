import { Allocation } from "./allocation.js";
import type { Trunks } from "./direct-model.js";
import { FIRST_PRICE_PRECISION, LOWEST_FIRST_PRICE, SAMPLED_TRUNKS, TOLERATED_OVERFLOW } from "./tuning.js";

export interface StartingPoint {
  allocation: Allocation;
  linkPrices: Float64Array;
}

/** Each trunk on its path with the fewest links, and what it would take there if all links had one price. */
class UniformPricing {
  readonly allocation: Allocation;
  readonly #widths: Float64Array;

  constructor(
    readonly model: Trunks,
    readonly negligibleBlocking: number,
  ) {
    const oracle = model.createOracle();
    const {
      nodeCount,
      maxLinks,
      loads: { length: trunks },
    } = model.problem;
    this.allocation = Allocation.withRoom(
      model.problem,
      trunks,
      trunks * Math.min(maxLinks, Math.sqrt(nodeCount) | 0),
    );
    oracle.forEachCheapest(new Float64Array(model.problem.capacities.length), (trunk, cost) => {
      if (cost < Infinity)
        this.allocation.appendPath(trunk, oracle.pathBuffer, 0, oracle.writeCheapestPath(trunk));
    });
    this.#widths = new Float64Array(this.allocation.pathCount);
  }

  widthAt(path: number, price: number): number {
    const { pathDemands } = this.allocation;
    const trunk = pathDemands[path];
    const links = this.allocation.lengthOf(path);
    const cost = price * links + this.model.leastGain(trunk, this.negligibleBlocking);
    const { curves } = this.model;
    // A trunk with the load of the one before it will be about as wide.
    const isAlike = path > 0 && curves.loads[trunk] === curves.loads[pathDemands[path - 1]];
    const guess = this.#widths[path] || (isAlike ? this.#widths[path - 1] : Math.round(curves.loads[trunk]));
    this.#widths[path] = curves.bestWidth(trunk, cost, guess, 0);
    return this.#widths[path];
  }

  /** The share of the links' use that is over their capacity, judged by every `stride`-th trunk. */
  overflowAt(price: number, stride: number): number {
    const { linkStarts, links, pathCount } = this.allocation;
    const { capacities } = this.model.problem;
    const use = new Float64Array(capacities.length);
    for (let path = 0; path < pathCount; path += stride) {
      const width = this.widthAt(path, price) * stride;
      for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) use[links[i]] += width;
    }
    const overflow = use.reduce((sum, used, link) => sum + Math.max(0, used - capacities[link]), 0);
    return overflow && overflow / use.reduce((sum, used) => sum + used, 0);
  }

  /** The price at which the links are a little overfull, or 0 if everything fits for free. */
  findPrice(): number {
    const { pathCount, pathDemands } = this.allocation;
    const links = this.model.problem.capacities.length;
    const stride = Math.ceil(pathCount / Math.max(SAMPLED_TRUNKS.least, SAMPLED_TRUNKS.perLink * links));
    // A slight overflow may be an accident of the sample.
    const isCongested = stride > 1 && this.overflowAt(0, stride) > 2 * TOLERATED_OVERFLOW;
    const tolerated = isCongested
      ? TOLERATED_OVERFLOW
      : Math.min(TOLERATED_OVERFLOW, this.overflowAt(0, 1) / 2);
    if (tolerated === 0) return 0;

    // At the largest gain of any channel, trunks take only their minimums, whose overflow no price removes.
    let high = 0;
    for (let path = 0; path < pathCount; path += stride)
      high = Math.max(high, this.model.curves.hullGain(pathDemands[path], 0));
    const unavoidable = this.overflowAt(high, stride);

    let low = LOWEST_FIRST_PRICE * high;
    while (low > 0 && high > FIRST_PRICE_PRECISION * low) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (this.overflowAt(middle, stride) > tolerated + unavoidable) low = middle;
      else high = middle;
    }
    return low;
  }
}

/** Low-level: fewest-link paths, sized for one price on all links that leaves them a little overfull. */
export function coldStart(model: Trunks, negligibleBlocking = model.negligibleBlocking): StartingPoint {
  const pricing = new UniformPricing(model, negligibleBlocking);
  const price = pricing.findPrice();
  const { allocation } = pricing;
  for (let path = 0; path < allocation.pathCount; path++)
    allocation.change(path, pricing.widthAt(path, price));
  const linkPrices = Float64Array.from(model.problem.capacities, (capacity) => (capacity > 0 ? price : 0));
  return { allocation, linkPrices };
}
