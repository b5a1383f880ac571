import { createRandom, randomOrder } from "@vplan/model";
import type { Allocation } from "./allocation.js";
import { DemandMoves } from "./demand-moves.js";
import type { DirectModel } from "./direct-model.js";
import type { StartingPoint } from "./starting-point.js";

/** Sweeps over the unsettled demands for each sweep that looks for new paths. */
const QUICK_SWEEPS = 3;
/** Demands are shuffled in runs of this many, which keeps the memory accesses close together. */
const RUN = 16;

export interface IterationOptions {
  /** How sharply working prices answer overfull links. High settles prices; low lets channels move. */
  stiffness: number;
  /** The share of the way to the working prices that the prices go after each sweep. */
  priceStep: number;
  /** Move whole channels only. The allocation must be whole already. */
  whole?: boolean;
}

/** Coordinate descent on the augmented Lagrangean of the direct scheme, a demand at a time. */
export class AugmentedLagrangean {
  /** How far the working prices were from the prices after the last sweep, relative to the prices. */
  movement = Infinity;
  readonly #model: DirectModel;
  readonly #moves: DemandMoves;
  readonly #random: () => number;
  /** The demands that are near a tie. The others need no visit until the next full sweep. */
  readonly #unsettled: Int32Array;
  /** Extra stiffness for each link whose price keeps creeping one way. */
  readonly #boosts: Float64Array;
  readonly #lastExcess: Float64Array;
  #unsettledCount = 0;
  #livePaths = 0;
  #meanPrice: number;

  /** Takes over the starting allocation and changes it. */
  constructor(model: DirectModel, { allocation, linkPrices }: StartingPoint, seed = 0) {
    this.#model = model;
    this.#moves = new DemandMoves(model, allocation, linkPrices.slice());
    this.#boosts = linkPrices.map(() => 1);
    this.#lastExcess = linkPrices.map(() => 0);
    this.#meanPrice = linkPrices.reduce((sum, price) => sum + price, 0) / linkPrices.length;
    this.#random = createRandom(seed);
    this.#unsettled = new Int32Array(model.problem.loads.length);
  }

  get allocation(): Allocation {
    return this.#moves.allocation;
  }

  get linkPrices(): Float64Array {
    return this.#moves.linkPrices;
  }

  /** The price at which each link can have any number of extra channels; Infinity until changed. */
  get priceCaps(): Float64Array {
    return this.#moves.priceCaps;
  }

  /** One sweep over all demands that adds their cheapest paths, and a few over the unsettled ones. */
  iterate({ stiffness, priceStep, whole = false }: IterationOptions): void {
    const moves = this.#moves;
    moves.whole = whole;
    for (let sweep = 0; sweep <= (whole ? 2 : QUICK_SWEEPS); sweep++) {
      moves.setPenalties(stiffness, this.#boosts);
      if (sweep === 0) this.#fullSweep();
      else this.#quickSweep();
      this.#updatePrices(priceStep);
    }
    if (!whole) this.#updateBoosts(stiffness);
    if (moves.allocation.pathCount > 1.5 * this.#livePaths + 1000) moves.allocation = moves.allocation.copy();
  }

  /** Where every demand sits on a kink of its loss, a price must travel far before any channel moves. */
  #updateBoosts(stiffness: number): void {
    const { capacities } = this.#model.problem;
    const boosts = this.#boosts;
    for (let link = 0; link < boosts.length; link++) {
      const price = this.#moves.workingPrices[link];
      const excess =
        price > 0 && price < this.priceCaps[link] ? this.allocation.linkUse[link] - capacities[link] : 0;
      const persists = Math.abs(excess) > 1e-3 && excess / this.#lastExcess[link] > 0.7;
      boosts[link] = persists
        ? Math.min(100 / Math.min(stiffness, 12), boosts[link] * 1.7)
        : Math.max(1, boosts[link] * 0.5);
      this.#lastExcess[link] = excess;
    }
  }

  #updatePrices(step: number): void {
    const { linkPrices, workingPrices } = this.#moves;
    let moved = 0;
    let sum = 0;
    for (let link = 0; link < linkPrices.length; link++) {
      const change = workingPrices[link] - linkPrices[link];
      linkPrices[link] += step * change;
      if (workingPrices[link] === 0 && linkPrices[link] < 1e-3 * this.#meanPrice) linkPrices[link] = 0;
      moved += Math.abs(change);
      sum += linkPrices[link];
    }
    this.#meanPrice = sum / linkPrices.length;
    this.movement = sum > 0 ? moved / sum : 0;
    this.#moves.loyalty = Math.min(0.01, 0.15 * this.movement);
  }

  #fullSweep(): void {
    const { workingPrices, loyalty } = this.#moves;
    // Without a token charge per link, paths would wander far to save the dust on nearly free links.
    const perLink = 2 * loyalty * this.#meanPrice;
    const treePrices = new Float64Array(this.linkPrices.length);
    this.#unsettledCount = 0;
    this.#livePaths = 0;
    for (const source of randomOrder(this.#model.problem.nodeCount, this.#random)) {
      for (let link = 0; link < treePrices.length; link++) treePrices[link] = workingPrices[link] + perLink;
      const demands = this.#model.growFrom(source, treePrices);
      for (let i = 0; i < demands.length; i++) this.#reprice(demands[i], treePrices);
    }
  }

  #reprice(demand: number, treePrices: Float64Array): void {
    const model = this.#model;
    const moves = this.#moves;
    const { allocation } = moves;
    const cheapest = model.cheapestCost(demand);
    if (cheapest === Infinity) return;
    const threshold = cheapest * (1 + moves.loyalty + 1e-12);
    let rival = allocation.firstPath[demand];
    while (rival >= 0 && allocation.sumAlong(rival, treePrices) > threshold)
      rival = allocation.nextPath[rival];
    if (rival < 0) allocation.addPath(demand, model.pathBuffer, model.writeCheapestPath(demand));
    moves.visit(demand);
    const paths = moves.prune(demand);
    this.#livePaths += paths;
    if (paths > 1 || moves.isNearTie(demand)) this.#unsettled[this.#unsettledCount++] = demand;
  }

  #quickSweep(): void {
    const count = this.#unsettledCount;
    const run = count > 100 * RUN ? RUN : 1;
    for (const index of randomOrder(Math.ceil(count / run), this.#random)) {
      const end = Math.min(count, (index + 1) * run);
      for (let i = index * run; i < end; i++) this.#moves.visit(this.#unsettled[i]);
    }
  }
}
