import type { PathFlows } from "@vplan/graph-paths";
import type { Surrogate } from "../routing/surrogate.js";
import { NEWTON } from "../tuning.js";
import type { ExchangeMatrix, ExchangeRows, Exchanges } from "./exchanges.js";

/** Rows with their entries listed: row k's are those from `starts[k]` to before `starts[k + 1]`. */
class SparseRows implements ExchangeRows {
  constructor(
    readonly starts: Int32Array,
    readonly cells: Int32Array,
    readonly entries: Float64Array,
  ) {}

  extraCost(k: number, prices: Float64Array): number {
    const { starts, cells, entries } = this;
    let extra = 0;
    for (let i = starts[k], end = starts[k + 1]; i < end; i++) extra += entries[i] * prices[cells[i]];
    return extra;
  }

  spread(k: number, sums: Float64Array, amount: number): void {
    const { starts, cells, entries } = this;
    for (let i = starts[k], end = starts[k + 1]; i < end; i++) sums[cells[i]] += amount * entries[i];
  }
}

/** The exchanges' effect on the cells, where an erlang moved counts in each period by its demand's profile. */
export class PeriodExchanges implements ExchangeMatrix {
  readonly #exchanges: Exchanges;
  readonly #store: PathFlows;
  readonly #surrogate: Surrogate;

  constructor(exchanges: Exchanges, store: PathFlows, surrogate: Surrogate) {
    this.#exchanges = exchanges;
    this.#store = store;
    this.#surrogate = surrogate;
  }

  #forEachEntry(k: number, visit: (cell: number, entry: number) => void): void {
    const { starts, links, paths } = this.#exchanges;
    const { periodCount, profiles } = this.#surrogate;
    const profile = this.#store.pathDemands[paths[k]] * periodCount;
    for (let i = starts[2 * k]; i < starts[2 * k + 2]; i++) {
      const sign = i < starts[2 * k + 1] ? 1 : -1;
      for (let period = 0; period < periodCount; period++) {
        visit(links[i] * periodCount + period, sign * profiles[profile + period]);
      }
    }
  }

  extraCost(k: number, prices: Float64Array): number {
    const { starts, links, paths } = this.#exchanges;
    const demand = this.#store.pathDemands[paths[k]];
    let extra = 0;
    for (let i = starts[2 * k]; i < starts[2 * k + 2]; i++) {
      extra += (i < starts[2 * k + 1] ? 1 : -1) * this.#surrogate.costOn(links[i], demand, prices);
    }
    return extra;
  }

  spread(k: number, sums: Float64Array, amount: number): void {
    this.#forEachEntry(k, (cell, entry) => {
      sums[cell] += amount * entry;
    });
  }

  /** Most links are quiet in most periods, and the Newton system is much smaller without those cells. */
  stiffPart(mobilities: Float64Array, curvatures: Float64Array) {
    const stiffness = new Float64Array(curvatures.length);
    const entryCounts = new Int32Array(curvatures.length);
    mobilities.forEach((mobility, k) => {
      this.#forEachEntry(k, (cell, entry) => {
        stiffness[cell] += mobility * entry * entry * curvatures[cell];
        entryCounts[cell]++;
      });
    });
    const least = Math.min(NEWTON.flatCell, NEWTON.flatLink / this.#surrogate.periodCount);
    const stiff = curvatures.map((curvature, cell) => (stiffness[cell] > least ? curvature : 0));
    const room = entryCounts.reduce((sum, count, cell) => (stiff[cell] > 0 ? sum + count : sum), 0);
    const rows = new SparseRows(
      new Int32Array(mobilities.length + 1),
      new Int32Array(room),
      new Float64Array(room),
    );
    let count = 0;
    const keepIfStiff = (cell: number, entry: number) => {
      if (stiff[cell] === 0) return;
      rows.cells[count] = cell;
      rows.entries[count++] = entry;
    };
    for (let k = 0; k < mobilities.length; k++) {
      this.#forEachEntry(k, keepIfStiff);
      rows.starts[k + 1] = count;
    }
    return { rows, curvatures: stiff };
  }
}
