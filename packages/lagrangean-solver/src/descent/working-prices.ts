import { HIGHEST_PRICE, LEAST_PENALTY_BASE, LINK_FACTOR, VANISHING_PRICE } from "../tuning.js";
import type { PathSlots } from "./path-slots.js";

/** The same as `Math.max(0, value)`, but with no branch for the processor to guess wrong. */
export const positivePart = (value: number) => 0.5 * (value + Math.abs(value));

/**
 * The links' side of the augmented Lagrangean. Each link has a price (its multiplier) and a penalty. What a
 * channel costs there is its working price: price + penalty × (use - capacity), kept between 0 and a cap.
 */
export class WorkingPrices {
  readonly multipliers: Float64Array;
  readonly penalties: Float64Array;
  /** The working prices before they are kept between 0 and the caps. Moves change only these. */
  readonly pressures: Float64Array;
  /** The channels on each link, as of the last update of the multipliers. */
  readonly linkUse: Float64Array;
  /** The price at which each link can have any number of extra channels. */
  readonly caps: Float64Array;
  meanMultiplier = Number.NaN;
  hasCaps = false;
  readonly #capacities: Int32Array;
  readonly #linkFactors: Float64Array;
  readonly #lastExcess: Float64Array;

  constructor(capacities: Int32Array, linkPrices: Float64Array, linkUse: Float64Array) {
    const count = linkPrices.length;
    this.multipliers = new Float64Array(count);
    this.penalties = new Float64Array(count);
    this.pressures = new Float64Array(count);
    this.linkUse = linkUse.slice();
    this.caps = new Float64Array(count).fill(Infinity);
    this.#capacities = capacities;
    this.#linkFactors = new Float64Array(count).fill(1);
    this.#lastExcess = new Float64Array(count);
    this.setMultipliers(linkPrices);
  }

  setMultipliers(linkPrices: Float64Array): void {
    this.multipliers.set(linkPrices);
    this.meanMultiplier = linkPrices.reduce((sum, price) => sum + price, 0) / linkPrices.length;
  }

  restart(linkPrices: Float64Array): void {
    this.setMultipliers(linkPrices);
    this.resetLinkFactors();
    this.#lastExcess.fill(0);
  }

  /** Returns a function that brings the multipliers and the links' penalty factors back to where they stand. */
  save(): () => void {
    const multipliers = this.multipliers.slice();
    const linkFactors = this.#linkFactors.slice();
    const lastExcess = this.#lastExcess.slice();
    return () => {
      this.setMultipliers(multipliers);
      this.#linkFactors.set(linkFactors);
      this.#lastExcess.set(lastExcess);
    };
  }

  setCaps(caps: Float64Array): void {
    this.caps.set(caps);
    this.hasCaps = true;
    this.setMultipliers(this.multipliers.map((price, link) => Math.min(price, caps[link])));
  }

  /** A base for the penalties that is a share of the mean price, so that a free link can get a price too. */
  baseFor(share: number, negligibleBlocking: number): number {
    return Math.max(share * this.meanMultiplier, LEAST_PENALTY_BASE * negligibleBlocking);
  }

  /**
   * Starts a round of moves. A link that is overfull by 1 / `parameter` of its capacity gets dearer by `base` and
   * by `ownShare` of its own price.
   */
  setPenalties(parameter: number, base: number, ownShare = 1): void {
    const { multipliers, penalties, pressures, linkUse, caps } = this;
    for (let link = 0; link < multipliers.length; link++) {
      const capacity = this.#capacities[link];
      const size = Math.max(1, capacity, caps[link] < Infinity ? linkUse[link] : 0);
      penalties[link] = (parameter * this.#linkFactors[link] * (ownShare * multipliers[link] + base)) / size;
      pressures[link] = multipliers[link] + penalties[link] * (linkUse[link] - capacity);
    }
  }

  #valueOf(link: number): number {
    const value = positivePart(this.pressures[link]);
    return this.hasCaps ? Math.min(this.caps[link], value) : value;
  }

  /** Writes each link's working price, plus a charge. */
  writeCosts(costs: Float64Array, charge: number): void {
    const { pressures } = this;
    for (let link = 0; link < costs.length; link++) costs[link] = positivePart(pressures[link]) + charge;
    if (!this.hasCaps) return;
    for (let link = 0; link < costs.length; link++) costs[link] = this.#valueOf(link) + charge;
  }

  /** What a channel would cost on a path that had `amount` more. */
  costAfter({ cells, stride }: PathSlots, slot: number, amount: number): number {
    const { pressures, penalties, caps } = this;
    let cost = 0;
    for (let at = slot * stride + 1, end = at + cells[at - 1]; at < end; at++) {
      const link = cells[at];
      const value = positivePart(pressures[link] + penalties[link] * amount);
      cost += Math.min(value, caps[link]);
    }
    return cost;
  }

  /** What that change would cost, on links with no cap: the working prices summed over its channels. */
  costOfChange({ cells, stride }: PathSlots, slot: number, amount: number): number {
    const { pressures, penalties } = this;
    let cost = 0;
    for (let at = slot * stride + 1, end = at + cells[at - 1]; at < end; at++) {
      const link = cells[at];
      const before = positivePart(pressures[link]);
      const after = positivePart(pressures[link] + penalties[link] * amount);
      cost += ((after - before) * (after + before)) / penalties[link];
    }
    return cost / 2;
  }

  /**
   * Ends a round of moves with the multiplier update: the prices go a share `step` of the way to the working
   * prices. Returns how far apart they were, relative to the prices.
   */
  updateMultipliers(step: number, isWhole: boolean): number {
    const { multipliers, pressures, penalties, linkUse } = this;
    const vanishing = VANISHING_PRICE * this.meanMultiplier;
    let moved = 0;
    let sum = 0;
    for (let link = 0; link < multipliers.length; link++) {
      const use = this.#capacities[link] + (pressures[link] - multipliers[link]) / penalties[link];
      linkUse[link] = isWhole ? Math.round(use) : use;
      const value = this.#valueOf(link);
      const change = value - multipliers[link];
      multipliers[link] = Math.min(HIGHEST_PRICE, multipliers[link] + step * change);
      if (value === 0 && multipliers[link] < vanishing) multipliers[link] = 0;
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
  updateLinkFactors(parameter: number): void {
    const { leastExcess, persistence, growth, decay, ceiling, usualPenalty } = LINK_FACTOR;
    const factors = this.#linkFactors;
    const highest = ceiling / Math.min(parameter, usualPenalty);
    for (let link = 0; link < factors.length; link++) {
      const canMove = this.pressures[link] > 0 && this.pressures[link] < this.caps[link];
      const excess = canMove ? this.linkUse[link] - this.#capacities[link] : 0;
      const persists = Math.abs(excess) > leastExcess && excess / this.#lastExcess[link] > persistence;
      factors[link] = persists
        ? Math.min(highest, factors[link] * growth)
        : Math.max(1, factors[link] * decay);
      this.#lastExcess[link] = excess;
    }
  }
}
