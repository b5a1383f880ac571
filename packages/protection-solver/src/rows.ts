import type { Column } from "./column.js";

/**
 * The constraints of a protected plan, and their augmented Lagrangean. With shared backups a row is a link under one
 * failure; with dedicated ones each link is one row. A row's pressure is its price plus the penalty times its excess,
 * and it is active while that is above 0.
 */
export class Rows {
  /** The multipliers. The rows of link l start at `l * perLink`. */
  readonly prices: Float64Array;
  /** What one more channel costs on all the rows of each link: the sum of their pressures. */
  readonly linkPressures: Float64Array;
  readonly penalties: Float64Array;
  /** The channels that each link holds under every failure, and those that each row holds beside them. */
  readonly #always: Float64Array;
  readonly #spare: Float64Array;
  // A change on a whole link moves all its rows. Until one of them turns on or off, these follow it in one step.
  readonly #activeRows: Int32Array;
  readonly #lowestActive: Float64Array;
  readonly #highestIdle: Float64Array;
  /** Half the sum of the squares of each link's pressures. */
  readonly #energies: Float64Array;
  /** The most spare channels on a row of each link, or NaN where that must be found again. */
  readonly #mostSpare: Float64Array;

  constructor(
    readonly capacities: Float64Array,
    readonly perLink: number,
  ) {
    const links = capacities.length;
    this.prices = new Float64Array(links * perLink);
    this.#spare = new Float64Array(links * perLink);
    this.linkPressures = new Float64Array(links);
    this.penalties = new Float64Array(links).fill(1);
    this.#always = new Float64Array(links);
    this.#activeRows = new Int32Array(links);
    this.#lowestActive = new Float64Array(links);
    this.#highestIdle = new Float64Array(links);
    this.#energies = new Float64Array(links);
    this.#mostSpare = new Float64Array(links);
  }

  /** Below 0 for a row that is idle. */
  #signedPressure(link: number, row: number): number {
    return (
      this.prices[row] +
      this.penalties[link] * (this.#always[link] + this.#spare[row] - this.capacities[link])
    );
  }

  pressure(link: number, failure: number): number {
    return Math.max(0, this.#signedPressure(link, link * this.perLink + failure));
  }

  #recount(link: number): void {
    const { prices } = this;
    const spare = this.#spare;
    const penalty = this.penalties[link];
    const excess = this.#always[link] - this.capacities[link];
    let active = 0;
    let sum = 0;
    let squares = 0;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let row = link * this.perLink, end = row + this.perLink; row < end; row++) {
      const pressure = prices[row] + penalty * (excess + spare[row]);
      if (pressure > 0) {
        active++;
        sum += pressure;
        squares += pressure * pressure;
        if (pressure < lowest) lowest = pressure;
      } else if (pressure > highest) highest = pressure;
    }
    this.#activeRows[link] = active;
    this.linkPressures[link] = sum;
    this.#energies[link] = squares / 2;
    this.#lowestActive[link] = lowest;
    this.#highestIdle[link] = highest;
  }

  /** Call it after any change to `prices` or `penalties`. */
  refresh(): void {
    for (let link = 0; link < this.capacities.length; link++) this.#recount(link);
  }

  /** Gives a link the least capacity, from `least` up, at which its pressure is within a ceiling. */
  widen(link: number, least: number, ceiling: number): void {
    this.capacities[link] = least;
    this.#recount(link);
    // Newton's method on a convex, piecewise linear function ends once no more rows turn off.
    for (let active = Infinity; this.linkPressures[link] > ceiling && this.#activeRows[link] < active; ) {
      active = this.#activeRows[link];
      this.capacities[link] += (this.linkPressures[link] - ceiling) / (this.penalties[link] * active);
      this.#recount(link);
    }
  }

  /** Moves each price by this share of the way to its pressure. */
  stepPrices(share: number): void {
    const { prices, perLink } = this;
    for (let link = 0; link < this.capacities.length; link++) {
      for (let row = link * perLink; row < (link + 1) * perLink; row++)
        prices[row] += share * (Math.max(0, this.#signedPressure(link, row)) - prices[row]);
    }
  }

  /** The mean of the links' prices, weighted by their capacities. */
  meanPrice(linkPrices: Float64Array): number {
    const total = this.capacities.reduce((sum, capacity) => sum + capacity, 0);
    return linkPrices.reduce((sum, price, link) => sum + price * this.capacities[link], 0) / (total || 1);
  }

  /** Moves a running mean of the prices by this share of the way to them. */
  averageInto(means: Float64Array, share: number): void {
    for (let row = 0; row < means.length; row++) means[row] += share * (this.prices[row] - means[row]);
  }

  #addToLink(link: number, channels: number): number {
    const rise = this.penalties[link] * channels;
    const before = this.#energies[link];
    this.#always[link] += channels;
    this.#lowestActive[link] += rise;
    this.#highestIdle[link] += rise;
    if (this.#lowestActive[link] <= 0 || this.#highestIdle[link] > 0) this.#recount(link);
    else {
      this.#energies[link] += rise * (this.linkPressures[link] + (this.#activeRows[link] * rise) / 2);
      this.linkPressures[link] += this.#activeRows[link] * rise;
    }
    return (this.#energies[link] - before) / this.penalties[link];
  }

  #addToRows(link: number, failures: number[], channels: number): number {
    const spare = this.#spare;
    const penalty = this.penalties[link];
    const excess = this.#always[link] - this.capacities[link];
    let energy = 0;
    for (let i = 0; i < failures.length; i++) {
      const row = link * this.perLink + failures[i];
      const before = this.prices[row] + penalty * (excess + spare[row]);
      spare[row] += channels;
      const after = this.prices[row] + penalty * (excess + spare[row]);
      if (before > 0) {
        this.#activeRows[link]--;
        this.linkPressures[link] -= before;
        energy -= (before * before) / 2;
      }
      if (after > 0) {
        this.#activeRows[link]++;
        this.linkPressures[link] += after;
        energy += (after * after) / 2;
        if (after < this.#lowestActive[link]) this.#lowestActive[link] = after;
      } else if (after > this.#highestIdle[link]) this.#highestIdle[link] = after;
    }
    this.#mostSpare[link] = Number.NaN;
    this.#energies[link] += energy;
    return energy / penalty;
  }

  /** Puts channels on a column, or takes them off. Returns what that adds to the augmented Lagrangean, exactly. */
  add(column: Column, channels: number): number {
    const { reserved, onCall, failures } = column;
    let cost = 0;
    column.channels += channels;
    for (let i = 0; i < reserved.length; i++) cost += this.#addToLink(reserved[i], channels);
    for (let i = 0; i < onCall.length; i++) cost += this.#addToRows(onCall[i], failures, channels);
    return cost;
  }

  /** The sum of a link's pressures under these failures. */
  pressureUnder(link: number, failures: number[]): number {
    if (this.#activeRows[link] === 0) return 0;
    const penalty = this.penalties[link];
    const excess = this.#always[link] - this.capacities[link];
    let sum = 0;
    for (let i = 0; i < failures.length; i++) {
      const row = link * this.perLink + failures[i];
      const pressure = this.prices[row] + penalty * (excess + this.#spare[row]);
      if (pressure > 0) sum += pressure;
    }
    return sum;
  }

  /** What the first bit of one more channel costs on a column. */
  price({ reserved, onCall, failures }: Column): number {
    let sum = 0;
    for (let i = 0; i < reserved.length; i++) sum += this.linkPressures[reserved[i]];
    for (let i = 0; i < onCall.length; i++) sum += this.pressureUnder(onCall[i], failures);
    return Math.max(0, sum);
  }

  /** About how much each channel raises that price. A link with no active row counts as having one. */
  slope({ reserved, onCall }: Column): number {
    let sum = 0;
    for (const link of reserved) sum += this.penalties[link] * Math.max(1, this.#activeRows[link]);
    for (const link of onCall) if (this.#activeRows[link] > 0) sum += this.penalties[link];
    return sum;
  }

  /** The channels that a link has left under its worst failure. Below 0 if it is overfull. */
  roomOn(link: number): number {
    if (Number.isNaN(this.#mostSpare[link])) {
      let most = 0;
      for (let row = link * this.perLink; row < (link + 1) * this.perLink; row++)
        most = Math.max(most, this.#spare[row]);
      this.#mostSpare[link] = most;
    }
    return this.capacities[link] - this.#always[link] - this.#mostSpare[link];
  }

  /** The same under the worst of these failures. */
  roomUnder(link: number, failures: number[]): number {
    let most = 0;
    for (const failure of failures) most = Math.max(most, this.#spare[link * this.perLink + failure]);
    return this.capacities[link] - this.#always[link] - most;
  }

  room({ reserved, onCall, failures }: Column): number {
    let least = Infinity;
    for (const link of reserved) least = Math.min(least, this.roomOn(link));
    for (const link of onCall) least = Math.min(least, this.roomUnder(link, failures));
    return least;
  }

  /** Takes all channels off the rows, with whatever rounding has left of them. The columns are the caller's to empty. */
  clear(): void {
    for (const channels of [this.#always, this.#spare, this.#mostSpare]) channels.fill(0);
    this.refresh();
  }
}
