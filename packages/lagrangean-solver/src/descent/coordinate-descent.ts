// Coordinate descent on the augmented Lagrangean (the method of multipliers), with column generation by path trees.
import type { PathOracle } from "@vplan/graph-paths";
import { createRandom, randomOrder } from "@vplan/model";
import type { Allocation } from "../allocation.js";
import type { Trunks } from "../direct-model.js";
import type { StartingPoint } from "../starting-point.js";
import {
  CROWDED_PENALTY_BASE,
  DUST,
  MANY_TO_SHUFFLE,
  PENALTY_BASE,
  SHUFFLED_RUN,
  SLOTS_PER_TRUNK,
  SPARE_PATHS,
  SWEEPS,
} from "../tuning.js";
import { PathSlots, type SlotSizes } from "./path-slots.js";
import { MoveSettings, type Sweep } from "./settings.js";
import { createTrunkMoves, type TrunkMoves } from "./trunk-moves.js";
import { WorkingPrices } from "./working-prices.js";

/** Sweeps over the trunks. Each visit changes one trunk, and the working prices follow at once. */
export class CoordinateDescent {
  /** How far the working prices were from the prices after the last sweep, relative to the prices. */
  movement = Infinity;
  readonly #model: Trunks;
  readonly #oracle: PathOracle;
  #slots: PathSlots;
  readonly #prices: WorkingPrices;
  readonly #settings = new MoveSettings();
  #moves: TrunkMoves;
  #random: () => number;
  /** Into how many parts a full sweep is cut, where it may be. */
  readonly #parts: number;
  /** The trunks that are near a tie. The others need no visit until the next full sweep. */
  readonly #unsettled: Int32Array;
  #unsettledCount = 0;
  #linkLengths: Float64Array | undefined;

  constructor(model: Trunks, { allocation, linkPrices }: StartingPoint, seed = 0) {
    const trunksPerLink = allocation.totals.length / Math.max(1, linkPrices.length);
    const paths = allocation.totals.length * (SLOTS_PER_TRUNK + (model.trunkMaxPaths ? SPARE_PATHS : 0));
    this.#model = model;
    this.#oracle = model.createOracle();
    this.#slots = new PathSlots(allocation, { paths, links: 1 });
    this.#prices = new WorkingPrices(model.problem.capacities, linkPrices, allocation.linkUse);
    this.#moves = this.#createMoves();
    this.#random = createRandom(seed);
    this.#parts = Math.max(1, Math.min(SWEEPS.mostParts, Math.floor(trunksPerLink / SWEEPS.partPerLink)));
    this.#unsettled = new Int32Array(allocation.totals.length);
  }

  #createMoves(): TrunkMoves {
    const state = { model: this.#model, slots: this.#slots, prices: this.#prices, settings: this.#settings };
    return createTrunkMoves({ ...state, linkLengths: this.#linkLengths }, this.#oracle);
  }

  get linkPrices(): Float64Array {
    return this.#prices.multipliers;
  }

  get meanPrice(): number {
    return this.#prices.meanMultiplier;
  }

  get linkUse(): Float64Array {
    return this.#prices.linkUse;
  }

  get widths(): Float64Array {
    return this.#slots.widths;
  }

  /** The price at which each link can have any number of extra channels; Infinity until `capPrices`. */
  get priceCaps(): Float64Array {
    return this.#prices.caps;
  }

  /** Lets each link have any number of extra channels at its cap, and brings its price down to that. */
  capPrices(caps: Float64Array): void {
    this.#prices.setCaps(caps);
  }

  restorePrices(linkPrices: Float64Array): void {
    this.#prices.setMultipliers(linkPrices);
  }

  /** A copy of the paths and channels as they stand. */
  toAllocation(withEmptyPaths = true): Allocation {
    return this.#slots.toAllocation(withEmptyPaths);
  }

  /** Puts the channels in the place of the allocation's own. Its paths stay, with their numbers. */
  writeTo(allocation: Allocation): void {
    this.#slots.writeTo(allocation);
  }

  /** Goes on from another allocation. */
  load(allocation: Allocation): void {
    this.#slots.load(allocation);
    if (this.#slots.wantedSizes) this.#enlarge(allocation, this.#slots.wantedSizes);
    this.#prices.linkUse.set(allocation.linkUse);
    this.#moves.forgetTrunks();
  }

  /**
   * Starts again from this point, and compares paths by `linkLengths` if there are any. A new descent would do the
   * same, but the engine would compile its moves again, which takes a tenth of a small solve.
   */
  restart({ allocation, linkPrices }: StartingPoint, seed: number, linkLengths?: Float64Array): void {
    if (linkLengths !== this.#linkLengths) {
      this.#linkLengths = linkLengths;
      this.#moves = this.#createMoves();
    }
    this.load(allocation);
    this.#prices.restart(linkPrices);
    this.#random = createRandom(seed);
    this.#unsettledCount = 0;
    this.movement = Infinity;
  }

  /** Returns a function that brings the descent back to where it stands, ready for a full sweep. */
  save(): () => void {
    const { movement } = this;
    const allocation = this.toAllocation();
    const random = this.#random;
    const restorePrices = this.#prices.save();
    return () => {
      this.load(allocation);
      restorePrices();
      this.#random = random;
      this.movement = movement;
    };
  }

  /**
   * For the trunks of every `stride`-th source: their loss on the hulls, and by how much that and the price of their
   * channels exceed the least that they could be at these prices.
   */
  sampleSubproblems(stride: number): { loss: number; excess: number; share: number } {
    const { curves, problem } = this.#model;
    const { linkPrices, widths } = this;
    const slots = this.#slots;
    const sums = { loss: 0, excess: 0, share: 0 };
    for (let source = 0; source < problem.nodeCount; source += stride) {
      for (const trunk of this.#oracle.growFrom(source, linkPrices)) {
        const cost = this.#oracle.cheapestCost(trunk);
        const whole = Math.floor(widths[trunk] + DUST);
        const loss = curves.hullLoss(trunk, whole) - (widths[trunk] - whole) * curves.hullGain(trunk, whole);
        sums.loss += loss;
        sums.share += 1 / widths.length;
        if (cost < Infinity)
          sums.excess += loss + slots.worthOf(trunk, linkPrices) - curves.leastCost(trunk, cost, whole);
      }
    }
    return sums;
  }

  /** Rounds every path up or down at random, so that it keeps its channels on average. */
  round(): void {
    this.#slots.round(this.#random, this.#prices.linkUse);
    this.#moves.forgetGains();
  }

  /** One sweep over all trunks that adds their cheapest paths, and a few over the unsettled ones. */
  iterate(sweep: Sweep): void {
    const isAccelerated = !sweep.whole && !sweep.plain;
    if (sweep.plain) this.resetLinkFactors();
    this.fullSweep(sweep, isAccelerated);
    const fractionalSweeps = this.#parts > 1 ? SWEEPS.quickCrowded : SWEEPS.quick;
    for (let i = 0; i < (sweep.whole ? SWEEPS.quickWhole : fractionalSweeps); i++)
      this.quickSweep(sweep, isAccelerated ? SWEEPS.samplePerLink : Infinity);
    if (isAccelerated) this.updateLinkFactors(sweep.penalty);
  }

  /**
   * Whole moves on the paths that there are, by a sample of the trunks that the last iteration left unsettled.
   * On a large problem it costs a fraction of an iteration, and fits the links as well.
   */
  mend(sweep: Sweep): void {
    for (let i = 0; i < SWEEPS.quickWhole; i++)
      this.quickSweep({ ...sweep, whole: true }, SWEEPS.wholeSamplePerLink);
    this.updateLinkFactors(sweep.penalty);
  }

  resetLinkFactors(): void {
    this.#prices.resetLinkFactors();
  }

  /** Raises the penalty of each link whose excess persists, and relaxes the others. */
  updateLinkFactors(penalty: number): void {
    this.#prices.updateLinkFactors(penalty);
  }

  #prepare(sweep: Sweep): void {
    const { negligibleBlocking = this.#model.negligibleBlocking, whole = false } = sweep;
    const settings = this.#settings;
    const prices = this.#prices;
    const isCrowded = this.#parts > 1;
    if (whole !== settings.whole) this.#moves.forgetGains();
    settings.update(sweep, {
      movement: this.movement,
      meanPrice: this.meanPrice,
      isCrowded,
      negligibleBlocking,
    });
    const base = prices.baseFor(isCrowded ? CROWDED_PENALTY_BASE : PENALTY_BASE, negligibleBlocking);
    if (settings.keepsWidths) prices.setPenalties(sweep.penalty, settings.linkCharge, 0);
    else prices.setPenalties(sweep.penalty, base);
  }

  /** Visits every trunk, with a new path where that is cheaper. `inParts`, the prices take several steps. */
  fullSweep(sweep: Sweep, inParts = false): void {
    const sources = randomOrder(this.#model.problem.nodeCount, this.#random);
    const parts = inParts ? this.#parts : 1;
    this.#unsettledCount = 0;
    for (let part = 1, i = 0; part <= parts; part++) {
      this.#prepare(sweep);
      for (; i * parts < part * sources.length && !sweep.isStopped?.(); i++)
        this.#unsettledCount = this.#moves.visitFrom(sources[i], this.#unsettled, this.#unsettledCount);
      this.#stepPrices(sweep);
    }
    // A path that found no room comes again in the next full sweep.
    if (this.#slots.wantedSizes) this.#enlarge(this.toAllocation(), this.#slots.wantedSizes);
  }

  #enlarge(allocation: Allocation, sizes: SlotSizes): void {
    this.#slots = new PathSlots(allocation, sizes);
    this.#moves = this.#createMoves();
  }

  /** The share of the unsettled trunks in a sample of so many for each link. */
  sampledShare(samplePerLink: number): number {
    return Math.min(
      1,
      Math.max(SWEEPS.leastSample, samplePerLink * this.linkUse.length) / this.#unsettledCount,
    );
  }

  /** Visits the unsettled trunks, or a sample of so many for each link. */
  quickSweep(sweep: Sweep, samplePerLink: number): void {
    this.#prepare(sweep);
    this.#moves.visitSplit();
    this.#visitUnsettled(Math.ceil(this.#unsettledCount * this.sampledShare(samplePerLink)));
    this.#stepPrices(sweep);
  }

  /** Callers' sweeps have many shapes. Kept apart from them, this loop is compiled only once. */
  #visitUnsettled(sample: number): void {
    const count = this.#unsettledCount;
    const run = count > MANY_TO_SHUFFLE ? SHUFFLED_RUN : 1;
    const runs = randomOrder(Math.ceil(count / run), this.#random);
    for (let r = 0; r * run < sample; r++) {
      const end = Math.min(count, (runs[r] + 1) * run);
      for (let i = runs[r] * run; i < end; i++) this.#moves.visit(this.#unsettled[i]);
    }
  }

  #stepPrices({ priceStep }: Sweep): void {
    this.movement = this.#prices.updateMultipliers(priceStep, this.#settings.whole);
  }
}
