import type { PathOracle } from "@vplan/graph-paths";
import { createRandom, randomOrder } from "@vplan/model";
import type { Allocation } from "./allocation.js";
import type { DirectModel } from "./direct-model.js";
import type { StartingPoint } from "./starting-point.js";
import { TrunkMoves } from "./trunk-moves.js";
import {
  COST_TOLERANCE,
  CROWDED_PENALTY_BASE,
  HOP_CHARGE,
  HYSTERESIS_PER_MOVEMENT,
  MANY_TO_SHUFFLE,
  MOST_HYSTERESIS,
  PENALTY_BASE,
  SHUFFLED_RUN,
  SPARE_PATHS,
  STORE_ALLOWANCE,
  STORE_GROWTH,
  SWEEPS,
} from "./tuning.js";
import { WorkingPrices } from "./working-prices.js";

/** How sharply working prices answer overfull links. High settles prices; low lets channels move. */
type PenaltyParameter =
  | { penalty: number }
  | {
      /** @deprecated Another name for `penalty`. */
      stiffness: number;
    };

export interface IterationOptions {
  /** The share of the way to the working prices that the prices go after each sweep. */
  priceStep: number;
  /** Move whole units only, judged on the exact curves. The allocation must be whole, and keep its limits on paths. */
  whole?: boolean;
  /** Leave out hysteresis and the links' own penalty factors. They hasten the start, but blur the last digits. */
  plain?: boolean;
  /** The blocking that is not worth another channel; the model's if absent. */
  negligibleBlocking?: number;
}

type Step = Required<IterationOptions> & { penalty: number };

/** Low-level: coordinate descent on the augmented Lagrangean of the direct scheme, a trunk at a time. */
export class AugmentedLagrangean {
  /** How far the working prices were from the prices after the last sweep, relative to the prices. */
  movement = Infinity;
  readonly #model: DirectModel;
  readonly #oracle: PathOracle;
  readonly #prices: WorkingPrices;
  readonly #random: () => number;
  /** Into how many parts a full sweep of fractional moves is cut. */
  readonly #parts: number;
  /** What the current tree was grown for. */
  readonly #treeCosts: Float64Array;
  readonly #allocation: Allocation;
  readonly #moves: TrunkMoves;
  /** The trunks that are near a tie. The others need no visit until the next full sweep. */
  readonly #unsettled: Int32Array;
  #unsettledCount = 0;
  #livePaths = 0;

  /** Takes over the starting allocation and changes it. */
  constructor(model: DirectModel, { allocation, linkPrices }: StartingPoint, seed = 0) {
    this.#model = model;
    this.#oracle = model.createOracle();
    const trunksPerLink = allocation.totals.length / Math.max(1, linkPrices.length);
    this.#parts = Math.max(1, Math.min(SWEEPS.mostParts, Math.floor(trunksPerLink / SWEEPS.partPerLink)));
    const penaltyBase = this.#parts > 1 ? CROWDED_PENALTY_BASE : PENALTY_BASE;
    this.#prices = new WorkingPrices(model.problem.capacities, linkPrices, penaltyBase);
    this.#treeCosts = new Float64Array(linkPrices.length);
    this.#random = createRandom(seed);
    this.#allocation = allocation;
    this.#moves = new TrunkMoves(model, allocation, this.#prices);
    this.#unsettled = new Int32Array(allocation.totals.length);
  }

  get allocation(): Allocation {
    return this.#allocation;
  }

  get linkPrices(): Float64Array {
    return this.#prices.multipliers;
  }

  /** The price at which each link can have any number of extra channels; Infinity until `capPrices`. */
  get priceCaps(): Float64Array {
    return this.#prices.caps;
  }

  /** Lets each link have any number of extra channels at its cap, and brings its price down to that. */
  capPrices(caps: Float64Array): void {
    this.#prices.setCaps(caps);
  }

  /** One sweep over all trunks that adds their cheapest paths, and a few over the unsettled ones. */
  iterate(options: IterationOptions & PenaltyParameter): void {
    const penalty = "penalty" in options ? options.penalty : options.stiffness;
    const {
      priceStep,
      whole = false,
      plain = false,
      negligibleBlocking = this.#model.negligibleBlocking,
    } = options;
    const step = { penalty, priceStep, whole, plain, negligibleBlocking };
    const allocation = this.#allocation;
    const isBrisk = !whole && !plain;
    const quickSweeps = whole ? SWEEPS.quickWhole : SWEEPS.quick;

    if (plain) this.#prices.resetLinkFactors();
    this.#fullSweep(step, isBrisk ? this.#parts : 1);
    for (let sweep = 0; sweep < quickSweeps; sweep++)
      this.#quickSweep(step, isBrisk ? SWEEPS.samplePerLink : Infinity);
    if (isBrisk) this.#prices.updateLinkFactors(penalty, allocation.linkUse);
    if (allocation.pathCount > STORE_GROWTH * this.#livePaths + STORE_ALLOWANCE) allocation.compact();
  }

  /**
   * Whole moves on the paths that there are, by a sample of the trunks that the last iteration left unsettled.
   * On a large problem it costs a fraction of an iteration, and fits the links as well.
   */
  mend({ penalty, priceStep, negligibleBlocking }: Omit<Step, "whole" | "plain">): void {
    const step = { penalty, priceStep, whole: true, plain: false, negligibleBlocking };
    for (let sweep = 0; sweep < SWEEPS.quickWhole; sweep++) this.#quickSweep(step, SWEEPS.wholeSamplePerLink);
    this.#prices.updateLinkFactors(penalty, this.#allocation.linkUse);
  }

  #prepare({ penalty, whole, plain, negligibleBlocking }: Step): void {
    const hysteresis = plain ? 0 : Math.min(MOST_HYSTERESIS, HYSTERESIS_PER_MOVEMENT * this.movement);
    this.#moves.settings = { whole, hysteresis, negligibleBlocking };
    this.#prices.setPenalties(penalty, this.#allocation.linkUse, negligibleBlocking);
  }

  /** The prices take a step after each part of the sources. */
  #fullSweep(step: Step, parts: number): void {
    const sources = randomOrder(this.#model.problem.nodeCount, this.#random);
    this.#unsettledCount = 0;
    this.#livePaths = 0;
    for (let part = 1, i = 0; part <= parts; part++) {
      this.#prepare(step);
      for (; i * parts < part * sources.length; i++) this.#visitFrom(sources[i]);
      this.movement = this.#prices.updateMultipliers(step.priceStep);
    }
  }

  /** Visits the trunks that leave a node. Each gets the tree's path, unless it has one that is about as cheap. */
  #visitFrom(source: number): void {
    const { values, meanMultiplier } = this.#prices;
    const { hysteresis } = this.#moves.settings;
    const oracle = this.#oracle;
    const allocation = this.#allocation;
    const costs = this.#treeCosts;
    const hopCharge = HOP_CHARGE * hysteresis * meanMultiplier;
    for (let link = 0; link < costs.length; link++) costs[link] = values[link] + hopCharge;

    const trunks = oracle.growFrom(source, costs);
    for (let i = 0; i < trunks.length; i++) {
      const trunk = trunks[i];
      const asCheap = oracle.cheapestCost(trunk) * (1 + hysteresis + COST_TOLERANCE);
      if (asCheap === Infinity) continue;
      if (this.#moves.mustRelocate(trunk)) {
        this.#relocate(trunk);
        continue;
      }
      let path = allocation.firstPath[trunk];
      let cost = path >= 0 && allocation.nextPath[path] < 0 ? allocation.sumAlong(path, values) : Infinity;
      // Most trunks have one path, which is still the cheapest.
      const mayMove = cost === Infinity || cost + hopCharge * allocation.lengthOf(path) > asCheap;
      if (mayMove) {
        while (path >= 0 && allocation.sumAlong(path, costs) > asCheap) path = allocation.nextPath[path];
        if (path < 0) this.#addTreePath(trunk);
        path = this.#moves.reroute(trunk);
        cost = allocation.sumAlong(path, values);
      }
      const isNearTie = this.#moves.resize(trunk, path, cost);
      const pathCount = mayMove ? allocation.prune(trunk, path) : 1;
      this.#livePaths += pathCount;
      if (pathCount > 1 || isNearTie) this.#unsettled[this.#unsettledCount++] = trunk;
    }
  }

  #addTreePath(trunk: number): void {
    this.#allocation.appendPath(trunk, this.#oracle.pathBuffer, 0, this.#oracle.writeCheapestPath(trunk));
  }

  #relocate(trunk: number): void {
    this.#allocation.addPath(trunk, this.#oracle.pathBuffer, this.#oracle.writeCheapestPath(trunk));
    this.#moves.visit(trunk);
    this.#livePaths += this.#allocation.pruneTo(trunk, SPARE_PATHS);
    this.#unsettled[this.#unsettledCount++] = trunk;
  }

  /** Visits the unsettled trunks, or a sample of so many for each link. */
  #quickSweep(step: Step, samplePerLink: number): void {
    const count = this.#unsettledCount;
    const sample = Math.min(count, Math.max(SWEEPS.leastSample, samplePerLink * this.#treeCosts.length));
    const run = count > MANY_TO_SHUFFLE ? SHUFFLED_RUN : 1;
    const runs = randomOrder(Math.ceil(count / run), this.#random);
    this.#prepare(step);
    for (let r = 0; r * run < sample; r++) {
      const end = Math.min(count, (runs[r] + 1) * run);
      for (let i = runs[r] * run; i < end; i++) this.#moves.visit(this.#unsettled[i]);
    }
    this.movement = this.#prices.updateMultipliers(step.priceStep);
  }
}
