import { power } from "@vplan/model/internal";
import type { HybridInstance } from "../plans/instance.js";
import { PRICES } from "../tuning.js";

// The noisy router's constraints are priced by the method of multipliers, in a form that works by factors, since
// prices span many orders of magnitude. Moves pay a working price, which answers a violation at once. After
// each sweep the multiplier follows it part of the way.

/** The working price over the multiplier, when a resource is used this many times its limit. */
function responseTo(usage: number, penalty: number): number {
  const push = penalty * (usage - 1);
  return push > 0 ? 1 + push : 1 / (1 - push);
}

const follow = (price: number, workingPrice: number) => price * power(workingPrice / price, PRICES.step);

/** The price of a channel on each link. */
export class LinkPrices {
  readonly multipliers: Float64Array;
  readonly working: Float64Array;
  readonly #instance: HybridInstance;
  readonly #channelsInUse: Float64Array;
  #mean = 0;

  /** Until channels are reserved on a link, its working price is its multiplier. */
  constructor(instance: HybridInstance, startPrices: Float64Array) {
    this.#instance = instance;
    this.#channelsInUse = new Float64Array(startPrices.length);
    this.multipliers = startPrices.slice();
    this.#setMultipliers((price) => price);
    this.working = this.multipliers.slice();
  }

  /** What a path pays for each of its links, beyond the link's price. */
  get surcharge(): number {
    return PRICES.linkSurcharge * this.#mean;
  }

  /** Reserves channels on a link, or with a negative number frees them. */
  reserve(link: number, channels: number): void {
    this.#channelsInUse[link] += channels;
    const usage = this.#channelsInUse[link] / this.#instance.problem.capacities[link];
    this.working[link] = this.multipliers[link] * responseTo(usage, PRICES.linkPenalty);
  }

  /** About how much the link's working price rises with each channel reserved. */
  slopeOf(link: number): number {
    return (PRICES.linkPenalty * this.multipliers[link]) / this.#instance.problem.capacities[link];
  }

  update(): void {
    this.#setMultipliers((price, link) => follow(price, this.working[link]));
    const { capacities } = this.#instance.problem;
    for (let link = 0; link < capacities.length; link++) if (capacities[link] > 0) this.reserve(link, 0);
  }

  #setMultipliers(next: (price: number, link: number) => number): void {
    const { multipliers } = this;
    const { problem, meanWeight, mostWeight } = this.#instance;
    this.#mean = multipliers.reduce((sum, price) => sum + price, 0) / multipliers.length;
    const floor = Math.max(PRICES.least * meanWeight, PRICES.floor * this.#mean);
    for (let link = 0; link < multipliers.length; link++) {
      if (problem.capacities[link] === 0) continue;
      const price = next(Math.max(floor, multipliers[link]), link);
      multipliers[link] = Math.min(mostWeight, Math.max(floor, price));
    }
  }
}

/** The price of a set-up hop, per erlang. */
export class HopPrice {
  readonly #weight: number;
  #multiplier: number;
  #routedLoad = 0;
  #hopLoad = 0;

  constructor({ meanWeight }: HybridInstance, startPrice: number) {
    this.#weight = meanWeight;
    this.#multiplier = Math.max(PRICES.leastHopPrice * meanWeight, startPrice);
  }

  get multiplier(): number {
    return this.#multiplier;
  }

  get meanSetupHops(): number {
    // With every load taken off, the sums hold only rounding errors.
    return this.#routedLoad > Number.EPSILON ? Math.max(1, this.#hopLoad / this.#routedLoad) : 1;
  }

  /** Counts load on a route, or with a negative load takes it off. */
  count(load: number, hops: number): void {
    this.#routedLoad += load;
    this.#hopLoad += load * hops;
  }

  working(maxSetupHops: number): number {
    return this.#multiplier * responseTo(this.meanSetupHops / maxSetupHops, PRICES.hopPenalty);
  }

  update(maxSetupHops: number): void {
    const price = follow(this.#multiplier, this.working(maxSetupHops)) / this.#weight;
    this.#multiplier = this.#weight * Math.min(PRICES.mostHopPrice, Math.max(PRICES.leastHopPrice, price));
  }
}
