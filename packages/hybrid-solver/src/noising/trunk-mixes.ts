import { mergePeriods } from "@vplan/loss-models";
import { power } from "@vplan/model/internal";
import type { HybridInstance } from "../plans/instance.js";
import { MIXES } from "../tuning.js";
import type { CostTable } from "./cost-table.js";

/** What the noisy router knows of demands that differ in size or in time. Loads are size × erlangs. */
export class DemandMixes {
  /** Each demand's load when the network is busy, which stands for it wherever one number must do. */
  readonly loads: Float64Array;
  readonly sizes: Int32Array;
  /** Of a few representative periods: their parts of all hours, and the loads at `demand × count + period`. */
  readonly shares: Float64Array;
  readonly periodLoads: Float64Array;

  constructor({ traffic }: HybridInstance) {
    const { sizes } = traffic;
    const periods = mergePeriods(traffic, MIXES.periods);
    const totals = periods.map(({ loads }) =>
      loads.reduce((sum, load, demand) => sum + load * sizes[demand], 0),
    );
    const peak = Math.max(...totals) || 1;
    const emphases = periods.map(
      ({ share }, p) => share * Math.max(MIXES.leastEmphasis, power(totals[p] / peak, MIXES.busyPower)),
    );
    const allEmphasis = emphases.reduce((sum, emphasis) => sum + emphasis, 0);
    this.sizes = sizes;
    this.shares = Float64Array.from(periods, ({ share }) => share);
    this.loads = new Float64Array(sizes.length);
    this.periodLoads = new Float64Array(sizes.length * periods.length);
    periods.forEach(({ loads }, period) => {
      loads.forEach((load, demand) => {
        this.periodLoads[demand * periods.length + period] = load * sizes[demand];
        this.loads[demand] += (load * sizes[demand] * emphases[period]) / allEmphasis;
      });
    });
  }
}

/** Stands for no demand. */
export const NO_DEMAND = -1;

/**
 * Turns each trunk's mix into steady calls of one size that cost about as much, so that one table of costs
 * serves all trunks. The size is the mean of Hayward's approximation; the load lies between the mean and the
 * peak of the periods, the nearer to the peak the cheaper channels are.
 */
export class TrunkMixes {
  readonly #demands: DemandMixes;
  readonly #costs: CostTable;
  /** By trunk, the sum of size × load. */
  readonly #sizeLoads: Float64Array;
  /** By trunk, the load in each period; absent while it has no users. */
  readonly #periodLoads: (Float64Array | undefined)[];
  readonly #scratch: Float64Array;

  constructor(demands: DemandMixes, costs: CostTable, trunkCount: number) {
    this.#demands = demands;
    this.#costs = costs;
    this.#sizeLoads = new Float64Array(trunkCount);
    this.#periodLoads = new Array(trunkCount).fill(undefined);
    this.#scratch = new Float64Array(demands.shares.length);
  }

  /** A demand joins the trunk, or with a sign of -1 leaves it. */
  offer(trunk: number, demand: number, sign: number): void {
    const { loads, sizes, shares, periodLoads } = this.#demands;
    this.#sizeLoads[trunk] += sign * sizes[demand] * loads[demand];
    if (shares.length === 1) return;
    const own = this.#periodLoads[trunk] ?? new Float64Array(shares.length);
    for (let p = 0; p < own.length; p++) own[p] += sign * periodLoads[demand * own.length + p];
    this.#periodLoads[trunk] = own;
  }

  /** Forgets the rounding errors that a trunk's last user left behind. */
  clear(trunk: number): void {
    this.#sizeLoads[trunk] = 0;
    this.#periodLoads[trunk] = undefined;
  }

  /** As in `CostTable`, for a trunk whose `load` includes that of the `added` demand, if there is one. */
  overhead(trunk: number, load: number, added: number, column: number): number {
    if (!(load > 0)) return 0;
    const size = this.#sizeOf(trunk, load, added);
    const steady = this.#steadyLoad(trunk, load, added, size, column);
    return steady - load + size * this.#costs.overhead(steady / size, column);
  }

  channels(trunk: number, load: number, column: number): number {
    if (!(load > 0)) return 0;
    const size = this.#sizeOf(trunk, load, NO_DEMAND);
    return size * this.#costs.channels(this.#steadyLoad(trunk, load, NO_DEMAND, size, column) / size, column);
  }

  #sizeOf(trunk: number, load: number, added: number): number {
    const { loads, sizes } = this.#demands;
    const extra = added === NO_DEMAND ? 0 : sizes[added] * loads[added];
    return Math.max(1, (this.#sizeLoads[trunk] + extra) / load);
  }

  #steadyLoad(trunk: number, load: number, added: number, size: number, column: number): number {
    const { shares, periodLoads } = this.#demands;
    const count = shares.length;
    if (count === 1) return load;
    const own = this.#periodLoads[trunk];
    const loads = this.#scratch;
    let mean = 0;
    let square = 0;
    let peak = 0;
    let lowest = Infinity;
    for (let p = 0; p < count; p++) {
      const sum = (own ? own[p] : 0) + (added === NO_DEMAND ? 0 : periodLoads[added * count + p]);
      loads[p] = sum;
      mean += shares[p] * sum;
      square += shares[p] * sum * sum;
      if (sum > peak) peak = sum;
      if (sum < lowest) lowest = sum;
    }
    if (!(mean > 0) || column === 0) return Math.max(0, mean);

    // An exponential mean. If the loads were normal, it would add their variance to that of the calls.
    const cheapness = this.#costs.logCheapness(column);
    const callVariance = size * mean;
    const spread = Math.sqrt(callVariance) + Math.sqrt(callVariance + Math.max(0, square - mean * mean));
    const tilt = (2 * MIXES.margin * Math.sqrt(cheapness)) / spread;
    let sum = 0;
    for (let p = 0; p < count; p++) sum += shares[p] * Math.exp(tilt * (loads[p] - peak));
    // However sharp the peak, it costs no more than losing all that is above the quietest period.
    return Math.min(peak + Math.log(sum) / tilt, lowest + (mean - lowest) * Math.exp(cheapness));
  }
}
