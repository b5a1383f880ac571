import { erlangB } from "./erlang-b.js";

const WINDOW = 8;

/**
 * Lost erlangs against whole channels, for many loads at once. Each load keeps only a short window of
 * values around its last query, so memory does not depend on the load, and nearby queries cost a look-up.
 */
export class LossTables {
  readonly #loads: ArrayLike<number>;
  readonly #firsts: Float64Array;
  readonly #losses: Float64Array;

  constructor(loads: ArrayLike<number>) {
    this.#loads = loads;
    this.#firsts = new Float64Array(loads.length).fill(-WINDOW);
    this.#losses = new Float64Array(loads.length * WINDOW);
  }

  /** The position of `channels` in `#losses`, with `channels + 1` right after it. */
  #locate(index: number, channels: number): number {
    const offset = (channels - this.#firsts[index]) | 0;
    return index * WINDOW + (offset >= 0 && offset < WINDOW - 1 ? offset : this.#refill(index, channels));
  }

  #refill(index: number, channels: number): number {
    const load = this.#loads[index];
    const first = Math.max(0, channels - WINDOW / 2);
    let lost = load * erlangB(load, first);
    for (let k = 0; k < WINDOW; k++) {
      this.#losses[index * WINDOW + k] = lost;
      lost = (load * lost) / (first + k + 1 + lost);
    }
    this.#firsts[index] = first;
    return channels - first;
  }

  /** The erlangs that load number `index` loses on `channels`. */
  loss(index: number, channels: number): number {
    return this.#losses[this.#locate(index, channels)];
  }

  /** The erlangs saved by going from `channels` to one more. */
  gain(index: number, channels: number): number {
    const at = this.#locate(index, channels);
    return this.#losses[at] - this.#losses[at + 1];
  }

  /**
   * The fewest channels at which one more saves no more than it costs. The next channel after `from` costs
   * `price`, and each further one `slope` more. With no slope this minimises loss + price × channels.
   */
  bestChannels(index: number, price: number, from = 0, slope = 0): number {
    // Gains fall and costs rise, so gallop away from `from` and then bisect.
    let worthIt = from;
    let enough = from;
    let stride = 1;
    if (this.#pays(index, from, price)) {
      for (enough++; this.#pays(index, enough, price + slope * (enough - from)); enough += stride) {
        worthIt = enough;
        stride *= 2;
      }
    } else {
      for (worthIt--; worthIt >= 0 && !this.#pays(index, worthIt, price + slope * (worthIt - from)); ) {
        enough = worthIt;
        worthIt = Math.max(-1, worthIt - stride);
        stride *= 2;
      }
    }
    while (enough - worthIt > 1) {
      const middle = Math.floor((worthIt + enough) / 2);
      if (this.#pays(index, middle, price + slope * (middle - from))) worthIt = middle;
      else enough = middle;
    }
    return enough;
  }

  #pays(index: number, channels: number, price: number): boolean {
    return this.gain(index, channels) > Math.max(0, price);
  }
}
