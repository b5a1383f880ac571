import type { Allocation } from "./allocation.js";
import { HIGHEST_PRICE, LEAST_PENALTY_BASE, LINK_FACTOR, PENALTY_BASE, VANISHING_PRICE } from "./tuning.js";

function meanOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The same as `Math.max(0, value)`, but with no branch for the processor to guess wrong. */
const positivePart = (value: number) => 0.5 * (value + Math.abs(value));

/**
 * The links' side of the augmented Lagrangean. Each link has a price (its multiplier) and a penalty. What a
 * channel costs there is its working price: price + penalty × (use - capacity), kept between 0 and a cap.
 */
export class WorkingPrices {
  readonly multipliers: Float64Array;
  readonly penalties: Float64Array;
  readonly values: Float64Array;
  /** The price at which each link can have any number of extra channels. */
  readonly caps: Float64Array;
  meanMultiplier: number;
  /** The working prices before they are kept between 0 and the caps. */
  readonly #pressures: Float64Array;
  #hasCaps = false;
  readonly #capacities: Int32Array;
  readonly #linkFactors: Float64Array;
  readonly #lastExcess: Float64Array;

  constructor(
    capacities: Int32Array,
    linkPrices: Float64Array,
    readonly penaltyBase = PENALTY_BASE,
  ) {
    const count = linkPrices.length;
    this.multipliers = linkPrices.slice();
    this.penalties = new Float64Array(count);
    this.values = new Float64Array(count);
    this.#pressures = new Float64Array(count);
    this.caps = new Float64Array(count).fill(Infinity);
    this.meanMultiplier = meanOf(linkPrices);
    this.#capacities = capacities;
    this.#linkFactors = new Float64Array(count).fill(1);
    this.#lastExcess = new Float64Array(count);
  }

  setCaps(caps: Float64Array): void {
    this.caps.set(caps);
    this.#hasCaps = true;
    for (let link = 0; link < caps.length; link++)
      this.multipliers[link] = Math.min(this.multipliers[link], caps[link]);
  }

  /** A link that is overfull by 1 / `parameter` of its capacity about doubles its working price. */
  setPenalties(parameter: number, linkUse: Float64Array, negligibleBlocking: number): void {
    const { multipliers, penalties, caps } = this;
    const base = Math.max(this.penaltyBase * meanOf(multipliers), LEAST_PENALTY_BASE * negligibleBlocking);
    for (let link = 0; link < multipliers.length; link++) {
      const mayGrow = caps[link] < Infinity;
      const size = Math.max(1, this.#capacities[link], mayGrow ? linkUse[link] : 0);
      penalties[link] = (parameter * this.#linkFactors[link] * (multipliers[link] + base)) / size;
      this.#pressures[link] = multipliers[link] + penalties[link] * (linkUse[link] - this.#capacities[link]);
      this.values[link] = this.#valueAfter(link, 0);
    }
  }

  #valueAfter(link: number, amount: number): number {
    const value = positivePart(this.#pressures[link] + this.penalties[link] * amount);
    return this.#hasCaps ? Math.min(this.caps[link], value) : value;
  }

  /** Adds channels to a path, or takes them away, and lets its links' working prices follow. */
  change(allocation: Allocation, path: number, amount: number): void {
    this.changeUse(allocation, allocation.linkStarts[path], allocation.linkStarts[path + 1], amount);
    allocation.flows[path] += amount;
    allocation.totals[allocation.pathDemands[path]] += amount;
  }

  /** The links' part of that, for the allocation's `links` from `start` to before `end`. */
  changeUse({ links, linkUse }: Allocation, start: number, end: number, amount: number): void {
    const { values, penalties, caps } = this;
    const pressures = this.#pressures;
    for (let i = start; i < end; i++) {
      const link = links[i];
      const pressure = pressures[link] + penalties[link] * amount;
      linkUse[link] += amount;
      pressures[link] = pressure;
      values[link] = positivePart(pressure);
    }
    if (!this.#hasCaps) return;
    for (let i = start; i < end; i++) values[links[i]] = Math.min(caps[links[i]], values[links[i]]);
  }

  /** What that change would cost, on links with no cap: the working prices summed over its channels. */
  costOfChange({ links, linkStarts }: Allocation, path: number, amount: number): number {
    let cost = 0;
    for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) {
      const link = links[i];
      const before = this.values[link];
      const after = this.#valueAfter(link, amount);
      cost += ((after - before) * (after + before)) / (2 * this.penalties[link]);
    }
    return cost;
  }

  /** What a channel on the path would cost after that change. */
  costAfter({ links, linkStarts }: Allocation, path: number, amount: number): number {
    let cost = 0;
    for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) cost += this.#valueAfter(links[i], amount);
    return cost;
  }

  /**
   * The multiplier update: moves the prices a share `step` of the way to the working prices. Returns how far
   * apart they were, relative to the prices.
   */
  updateMultipliers(step: number): number {
    const { multipliers, values } = this;
    const vanishing = VANISHING_PRICE * this.meanMultiplier;
    let moved = 0;
    let sum = 0;
    for (let link = 0; link < multipliers.length; link++) {
      const change = values[link] - multipliers[link];
      multipliers[link] = Math.min(HIGHEST_PRICE, multipliers[link] + step * change);
      if (values[link] === 0 && multipliers[link] < vanishing) multipliers[link] = 0;
      moved += Math.abs(change);
      sum += multipliers[link];
    }
    this.meanMultiplier = sum / multipliers.length;
    return sum > 0 ? moved / sum : 0;
  }

  resetLinkFactors(): void {
    this.#linkFactors.fill(1);
  }

  /** Raises the penalty of each link that stays overfull, or priced and underfull, and relaxes the others. */
  updateLinkFactors(parameter: number, linkUse: Float64Array): void {
    const { leastExcess, persistence, growth, decay, ceiling, usualPenalty } = LINK_FACTOR;
    const factors = this.#linkFactors;
    const highest = ceiling / Math.min(parameter, usualPenalty);
    for (let link = 0; link < factors.length; link++) {
      const canMove = this.values[link] > 0 && this.values[link] < this.caps[link];
      const excess = canMove ? linkUse[link] - this.#capacities[link] : 0;
      const persists = Math.abs(excess) > leastExcess && excess / this.#lastExcess[link] > persistence;
      factors[link] = persists
        ? Math.min(highest, factors[link] * growth)
        : Math.max(1, factors[link] * decay);
      this.#lastExcess[link] = excess;
    }
  }
}
