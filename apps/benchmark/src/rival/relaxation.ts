import { erlangB, erlangBChannelsFor } from "@vplan/erlang";
import { PathOracle } from "@vplan/graph-paths";
import type { IndexedProblem } from "@vplan/model";
import { LEAST_BLOCKING } from "./tuning.js";

/** Told of a demand's cheapest path, which is overwritten afterwards, and of its best width at that path's cost. */
export type Visitor = (demand: number, path: Int32Array, width: number) => void;

/** The Lagrangean relaxation of the links' capacities, which prices the columns and gives the bound. */
export class Relaxation {
  /** The best so far, in lost erlangs, and the prices that prove it. */
  bound = 0;
  bestPrices: Float64Array;
  /** The most channels that each demand may get. */
  readonly widest: Int32Array;
  readonly #oracle: PathOracle;
  /** Each search for a width starts where the last one ended. */
  readonly #lastWidths: Int32Array;
  /** Losses by width, filled on demand. */
  readonly #losses: number[][];

  constructor(readonly problem: IndexedProblem) {
    const { loads, capacities } = problem;
    this.bestPrices = new Float64Array(capacities.length);
    this.widest = Int32Array.from(loads, (load) => erlangBChannelsFor(load, LEAST_BLOCKING));
    this.#oracle = new PathOracle(problem);
    this.#lastWidths = Int32Array.from(loads);
    this.#losses = Array.from(loads, () => []);
  }

  loss(demand: number, width: number): number {
    const load = this.problem.loads[demand];
    this.#losses[demand][width] ??= load * erlangB(load, width);
    return this.#losses[demand][width];
  }

  /** Erlang B is convex in channels, so a width that neither neighbour beats is the best. */
  #bestWidth(demand: number, price: number): number {
    const gain = (from: number) => this.loss(demand, from) - this.loss(demand, from + 1);
    let width = this.#lastWidths[demand];
    while (width < this.widest[demand] && gain(width) > price) width++;
    while (width > 0 && gain(width - 1) < price) width--;
    this.#lastWidths[demand] = width;
    return width;
  }

  /** Visits every demand that has a path, and raises the bound if these prices prove more. */
  solve(prices: Float64Array, visit: Visitor): void {
    const { capacities, loads } = this.problem;
    const oracle = this.#oracle;
    let value = capacities.reduce((sum, capacity, link) => sum - capacity * prices[link], 0);
    oracle.forEachCheapest(prices, (demand, cost) => {
      if (cost === Infinity) {
        value += loads[demand];
        return;
      }
      const width = this.#bestWidth(demand, cost);
      // Beyond the widest width the loss may still fall, but not below 0.
      value += cost * width + (width < this.widest[demand] ? this.loss(demand, width) : 0);
      visit(demand, oracle.pathBuffer.subarray(0, oracle.writeCheapestPath(demand)), width);
    });
    if (value > this.bound) [this.bound, this.bestPrices] = [value, prices.slice()];
  }
}
