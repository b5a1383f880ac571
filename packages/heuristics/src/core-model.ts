import type { Allocation, DirectModel } from "@vplan/lagrangean-solver";
import type { Model } from "highs";

/** What the core may change about one demand. */
export interface CoreDemand {
  row: number;
  /** The path that all its moves start from. */
  anchor: number;
  paths: number[];
  fewest: number;
  most: number;
}

/**
 * A linear program over changes to a base allocation in whole channels. A column moves one channel onto a
 * path, off a path, or both. Costs are reduced costs at reference prices, in units of the mean price, so
 * they are well scaled at any blocking, and the simplex method starts close to the optimum.
 */
export class CoreModel {
  readonly demands = new Map<number, CoreDemand>();
  readonly base: Allocation;
  readonly lp: Model;
  /** Per column: the path that gains a channel and the one that loses it, or -1. */
  readonly gaining: number[] = [];
  readonly losing: number[] = [];
  readonly upperBounds: number[] = [];
  /** The columns that move channels, as opposed to those that balance a link. */
  readonly moves: number[] = [];
  /** Erlangs per unit of the objective. */
  readonly unit: number;
  readonly #model: DirectModel;
  readonly #moveCosts: number[] = [];
  #friction = 0;
  readonly #prices: Float64Array;
  readonly #overflowCosts: Float64Array;
  #pending = {
    costs: [] as number[],
    starts: [0],
    rows: [] as number[],
    values: [] as number[],
    limits: [] as number[],
  };

  constructor(lp: Model, model: DirectModel, base: Allocation, linkPrices: Float64Array) {
    const { capacities } = model.problem;
    const meanPrice =
      linkPrices.reduce((sum, price) => sum + price, 0) / linkPrices.length || model.negligibleBlocking;
    this.lp = lp;
    this.base = base;
    this.unit = meanPrice / 100;
    this.#model = model;
    this.#prices = linkPrices.map((price) => (price < 1e-7 * meanPrice ? 0 : price));
    this.#overflowCosts = this.#prices.map((price) => (0.05 * (price + meanPrice)) / this.unit);

    const room = Float64Array.from(capacities, (capacity, link) => capacity - base.linkUse[link]);
    lp.addRows({
      lower: room.map((channels, link) => (this.#prices[link] > 0 ? channels : -Infinity)),
      upper: room,
      matrix: emptyRows(room.length, 0),
    });
    // Overflow keeps the program feasible and its prices near the reference; idle channels forgo their price.
    for (let link = 0; link < room.length; link++)
      this.#addColumn(this.#overflowCosts[link], Infinity, [link], [-1]);
    this.#prices.forEach((price, link) => {
      if (price > 0) this.#addColumn(price / this.unit, Infinity, [link], [1]);
    });
  }

  #addColumn(cost: number, upper: number, rows: number[], values: number[], gaining = -1, losing = -1): void {
    const pending = this.#pending;
    pending.costs.push(cost);
    pending.values.push(...values);
    pending.starts.push(pending.rows.push(...rows));
    this.upperBounds.push(upper);
    this.gaining.push(gaining);
    this.losing.push(losing);
  }

  #addMove(entry: CoreDemand, gaining: number, losing: number, lossChange: number, upper: number): void {
    const added = gaining < 0 ? [] : Array.from(this.base.linksOf(gaining));
    const freed = losing < 0 ? [] : Array.from(this.base.linksOf(losing));
    const rows = added.filter((link) => !freed.includes(link));
    const values = rows.map(() => 1);
    for (const link of freed) if (!added.includes(link)) values[rows.push(link) - 1] = -1;
    const cost = rows.reduce((sum, link, i) => sum + values[i] * this.#prices[link], lossChange);
    // The demand's own row keeps the channels on its anchor from going below zero.
    rows.push(entry.row);
    values.push(losing === entry.anchor ? 1 : -1);
    this.moves.push(this.upperBounds.length);
    this.#moveCosts.push(cost);
    this.#addColumn((cost + this.#friction) / this.unit, upper, rows, values, gaining, losing);
  }

  /**
   * Lets the demand use all the paths that the base has for it, and widens its range of totals by up to `reach`
   * columns, to just past `wanted`.
   */
  admit(demand: number, wanted: number, reach: number): void {
    const { base } = this;
    const model = this.#model;
    let entry = this.demands.get(demand);
    if (!entry) {
      let anchor = base.firstPath[demand];
      for (let p = anchor; p >= 0; p = base.nextPath[p]) if (base.flows[p] > base.flows[anchor]) anchor = p;
      const total = base.totals[demand];
      entry = {
        row: base.linkUse.length + this.demands.size,
        anchor,
        paths: [anchor],
        fewest: total,
        most: total,
      };
      this.demands.set(demand, entry);
      this.#pending.limits.push(base.flows[anchor]);
    }
    const { anchor } = entry;
    for (let p = base.firstPath[demand]; p >= 0; p = base.nextPath[p]) {
      if (entry.paths.includes(p)) continue;
      entry.paths.push(p);
      this.#addMove(entry, p, anchor, 0, Infinity);
      if (base.flows[p] > 0) this.#addMove(entry, anchor, p, 0, base.flows[p]);
    }
    // A column spans one channel or, on a very wide trunk, as many as its loss stays almost straight for.
    const spanAt = (channels: number) =>
      Math.max(1, Math.floor((0.01 * model.loss(demand, channels)) / model.gain(demand, channels)) || 1);
    const worth = (from: number, span: number) =>
      (model.loss(demand, from) - model.loss(demand, from + span)) / span;
    for (let i = 0; i < reach && entry.most <= wanted; i++) {
      const span = spanAt(entry.most);
      this.#addMove(entry, anchor, -1, -worth(entry.most, span), span);
      entry.most += span;
    }
    const least = model.minChannels[demand];
    for (let i = 0; i < reach && entry.fewest >= wanted && entry.fewest > least; i++) {
      const span = Math.min(spanAt(entry.fewest), entry.fewest - least);
      entry.fewest -= span;
      this.#addMove(entry, -1, anchor, worth(entry.fewest, span), span);
    }
  }

  /** Passes what has been admitted to the solver. */
  flush(): void {
    const { costs, starts, rows, values, limits } = this.#pending;
    const known = this.upperBounds.length - costs.length;
    if (limits.length > 0) {
      const upper = new Float64Array(limits);
      this.lp.addRows({ lower: upper.map(() => -Infinity), upper, matrix: emptyRows(limits.length, known) });
    }
    if (costs.length > 0) {
      this.lp.addCols({
        cost: new Float64Array(costs),
        lower: new Float64Array(costs.length),
        upper: new Float64Array(this.upperBounds.slice(known)),
        matrix: {
          format: "csc",
          numRows: this.base.linkUse.length + this.demands.size,
          numCols: costs.length,
          starts: new Int32Array(starts),
          indices: new Int32Array(rows),
          values: new Float64Array(values),
        },
      });
    }
    this.#pending = { costs: [], starts: [0], rows: [], values: [], limits: [] };
  }

  /**
   * Charges every move this many erlangs. Most moves are ties, among which the simplex method wanders for
   * long; a little friction ends that, but the prices are exact only without it.
   */
  setFriction(friction: number): void {
    this.#friction = friction;
    if (this.moves.length === 0) return;
    const costs = Float64Array.from(this.#moveCosts, (cost) => (cost + friction) / this.unit);
    this.lp.changeColsCost({ kind: "set", indices: this.moves }, costs);
  }

  /** Multiplies the cost of overflow on the links that a solution overfills, or on all. Says whether any. */
  raiseOverflowCosts(factor: number, solution?: Float64Array): boolean {
    let raised = false;
    this.#overflowCosts.forEach((cost, link) => {
      if ((solution && solution[link] < 1e-6) || cost * factor > 1e10) return;
      this.#overflowCosts[link] *= factor;
      this.lp.changeColCost(link, cost * factor);
      raised = true;
    });
    return raised;
  }

  linkPrices(rowDuals: Float64Array): Float64Array {
    return this.#prices.map((price, link) => {
      const dual = price - rowDuals[link] * this.unit;
      return dual > 1e-9 * this.unit ? dual : 0;
    });
  }

  /** The base with a solution's moves applied. */
  apply(solution: Float64Array): Allocation {
    const flows = this.base.flows.slice();
    solution.forEach((value, column) => {
      if (this.gaining[column] >= 0) flows[this.gaining[column]] += value;
      if (this.losing[column] >= 0) flows[this.losing[column]] -= value;
    });
    return this.base.copy((path) => flows[path]);
  }
}

function emptyRows(numRows: number, numCols: number) {
  const starts = new Int32Array(numRows + 1);
  return {
    format: "csr",
    numRows,
    numCols,
    starts,
    indices: new Int32Array(0),
    values: new Float64Array(0),
  } as const;
}
