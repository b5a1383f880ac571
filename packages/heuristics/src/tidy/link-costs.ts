import type { Allocation } from "@vplan/lagrangean-solver";

/**
 * The augmented Lagrangean of the channel-links. A channel costs 1 on each link, plus the link's working price:
 * its multiplier + its penalty × (use - capacity), or 0 if that is less.
 */
export class LinkCosts {
  readonly values: Float64Array;
  readonly multipliers: Float64Array;
  readonly #penalties: Float64Array;
  readonly #allocation: Allocation;
  /** The working prices before they are cut off at 0. */
  readonly #pressures: Float64Array;
  /** The links that the shift in hand leaves, and then those that it enters. */
  readonly #differing: Int32Array;
  readonly #marks: Int8Array;
  #leftCount = 0;
  #count = 0;

  constructor(allocation: Allocation, firstPrices: Float64Array) {
    const count = allocation.linkUse.length;
    this.#allocation = allocation;
    this.values = firstPrices.map((price) => 1 + price);
    this.multipliers = new Float64Array(count);
    this.#penalties = new Float64Array(count);
    this.#pressures = new Float64Array(count);
    this.#differing = new Int32Array(count + 1);
    this.#marks = new Int8Array(count);
  }

  /** Moves the multipliers a share `step` of the way to the working prices, and sets the penalties. */
  update(parameter: number, step: number): void {
    const { linkUse, problem } = this.#allocation;
    const { multipliers, values } = this;
    for (let link = 0; link < values.length; link++) {
      const capacity = problem.capacities[link];
      multipliers[link] += step * (values[link] - 1 - multipliers[link]);
      this.#penalties[link] = parameter / Math.max(1, capacity);
      this.#pressures[link] = multipliers[link] + this.#penalties[link] * (linkUse[link] - capacity);
      values[link] = 1 + Math.max(0, this.#pressures[link]);
    }
  }

  /** Takes in hand a shift of channels from one path to another. */
  consider(from: number, to: number): void {
    const { links, linkStarts } = this.#allocation;
    const marks = this.#marks;
    let count = 0;
    const differing = this.#differing;
    const toStart = linkStarts[to];
    const toEnd = linkStarts[to + 1];
    // Each link is written, and kept only if it counts, as a branch here would often be guessed wrong.
    for (let i = toStart; i < toEnd; i++) marks[links[i]] = 1;
    for (let i = linkStarts[from], end = linkStarts[from + 1]; i < end; i++) {
      differing[count] = links[i];
      count += 1 - marks[links[i]];
      marks[links[i]] = 0;
    }
    this.#leftCount = count;
    for (let i = toStart; i < toEnd; i++) {
      differing[count] = links[i];
      count += marks[links[i]];
      marks[links[i]] = 0;
    }
    this.#count = count;
  }

  /** What shifting this many channels would cost. It is convex in the channels. */
  costOfShift(channels: number): number {
    let cost = channels * (this.#count - 2 * this.#leftCount);
    for (let i = 0; i < this.#count; i++) {
      const link = this.#differing[i];
      const penalty = this.#penalties[link];
      const before = this.values[link] - 1;
      const after = Math.max(
        0,
        this.#pressures[link] + penalty * (i < this.#leftCount ? -channels : channels),
      );
      cost += ((after - before) * (after + before)) / (2 * penalty);
    }
    return cost;
  }

  /** Carries out the shift in hand. */
  shift(from: number, to: number, channels: number): void {
    const { flows, linkUse } = this.#allocation;
    flows[from] -= channels;
    flows[to] += channels;
    for (let i = 0; i < this.#count; i++) {
      const link = this.#differing[i];
      const change = i < this.#leftCount ? -channels : channels;
      linkUse[link] += change;
      this.#pressures[link] += this.#penalties[link] * change;
      this.values[link] = 1 + Math.max(0, this.#pressures[link]);
    }
  }
}
