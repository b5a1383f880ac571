import { LossTables } from "@vplan/erlang";
import { PathOracle } from "@vplan/graph-paths";
import type { IndexedProblem } from "@vplan/model";

/** The direct scheme's problem (IP2), with optional extra terms per demand. */
export interface DirectProblem extends IndexedProblem {
  /** The fewest channels that each demand must get. */
  minChannels?: Int32Array;
  /** A limit on each demand's links, at most `maxLinks`. */
  demandMaxLinks?: Int32Array;
  /** What each demand's lost erlangs count for; above 0, and 1 if absent. */
  weights?: Float64Array;
}

/** A problem with the shortest paths and loss tables that every algorithm on it needs. */
export class DirectModel extends PathOracle {
  readonly problem: DirectProblem;
  readonly offeredLoad: number;
  readonly minChannels: Int32Array;
  /** A demand that blocks about this little has no use for more channels. */
  negligibleBlocking = 1e-16;
  readonly #weights: Float64Array;
  readonly #tables: LossTables;

  constructor(problem: DirectProblem) {
    super(problem);
    const count = problem.loads.length;
    this.problem = problem;
    this.offeredLoad = problem.loads.reduce((sum, load) => sum + load, 0);
    this.minChannels = problem.minChannels ?? new Int32Array(count);
    this.#weights = problem.weights ?? new Float64Array(count).fill(1);
    this.#tables = new LossTables(problem.loads);
  }

  loss(demand: number, channels: number): number {
    return this.#weights[demand] * this.#tables.loss(demand, channels);
  }

  /** What going from `channels` to one more saves. */
  gain(demand: number, channels: number): number {
    return this.#weights[demand] * this.#tables.gain(demand, channels);
  }

  /** The gain below which a channel is not worth handing out, even for free. */
  leastGain(demand: number): number {
    const load = this.problem.loads[demand];
    // A wide trunk's gains fall slowly, so its remaining loss is about √load gains.
    return (this.negligibleBlocking * load) / (1 + Math.sqrt(load));
  }

  /** `LossTables.bestChannels`, with the demand's weight and minimum. */
  bestChannels(demand: number, price: number, from: number, slope = 0): number {
    const weight = this.#weights[demand];
    const best = this.#tables.bestChannels(demand, price / weight, from, slope / weight);
    return Math.max(this.minChannels[demand], best);
  }

  /** The erlangs lost with these channels per demand, with straight lines between whole numbers. */
  totalLoss(totals: Float64Array): number {
    let sum = 0;
    for (let demand = 0; demand < totals.length; demand++) {
      const whole = Math.floor(totals[demand] + 1e-9);
      sum += this.loss(demand, whole) - (totals[demand] - whole) * this.gain(demand, whole);
    }
    return sum;
  }
}
