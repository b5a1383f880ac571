import { LossTables } from "@vplan/erlang";

const LOAD_STEP = 0.1;
const LEAST_LOG_LOAD = -25;
const PRICE_STEP = 0.15;
export const LEAST_PRICE = 1e-16;
const PRICE_COLUMNS = Math.ceil(-Math.log(LEAST_PRICE) / PRICE_STEP) + 2;

/**
 * What a trunk costs when its channels have a price: the least of lost erlangs + price × channels. It grows
 * more slowly than the load, which is the reward for pooling. Values are interpolated on a logarithmic grid.
 */
export class TrunkCosts {
  /** Per grid load: the overhead and the channels per erlang at each grid price, built on first use. */
  readonly #rows: (Float64Array | undefined)[] = new Array(600).fill(undefined);

  /** The position of a price on the grid, for `overhead` and `channels`. */
  static column(price: number): number {
    return price >= 1 ? 0 : Math.min(PRICE_COLUMNS - 1.001, -Math.log(price) / PRICE_STEP);
  }

  #buildRow(index: number): Float64Array {
    const load = Math.exp(LEAST_LOG_LOAD + index * LOAD_STEP);
    const table = new LossTables([load]);
    const row = new Float64Array(2 * PRICE_COLUMNS);
    for (let column = 0, channels = 0; column < PRICE_COLUMNS; column++) {
      const price = Math.exp(-column * PRICE_STEP);
      channels = table.bestChannels(0, price, channels);
      row[2 * column] = channels - load + table.loss(0, channels) / price;
      row[2 * column + 1] = channels / load;
    }
    this.#rows[index] = row;
    return row;
  }

  #interpolate(load: number, column: number, field: number): number {
    const position = (Math.log(load) - LEAST_LOG_LOAD) / LOAD_STEP;
    if (!(position > 0)) return 0;
    const index = position | 0;
    const below = this.#rows[index] ?? this.#buildRow(index);
    const above = this.#rows[index + 1] ?? this.#buildRow(index + 1);
    const at = 2 * (column | 0) + field;
    const across = column - (column | 0);
    const low = below[at] + across * (below[at + 2] - below[at]);
    const high = above[at] + across * (above[at + 2] - above[at]);
    return low + (position - index) * (high - low);
  }

  /** The cost beyond one channel per erlang, in channels: the whole cost is price × (load + overhead). */
  overhead(load: number, column: number): number {
    return load > 0 ? this.#interpolate(load, column, 0) : 0;
  }

  /** About how many channels the cheapest trunk has. */
  channels(load: number, column: number): number {
    return load > 0 ? load * this.#interpolate(load, column, 1) : 0;
  }
}
