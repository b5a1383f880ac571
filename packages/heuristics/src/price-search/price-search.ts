import type { StartingPoint } from "@vplan/lagrangean-solver";
import { boundOf, CoordinateDescent } from "@vplan/lagrangean-solver/internal";
import { defaults } from "@vplan/model";
import { power } from "@vplan/model/internal";
import type { Incumbent } from "../incumbent.js";
import { roundToCorners } from "../repair/rounding.js";
import type { SearchMonitor } from "../search-monitor.js";
import {
  BALANCING,
  DENSE,
  FIRST_LINK_CHARGE,
  FLUID,
  PRICE_STEP,
  ROUGH_PLAN_TRUNKS,
  SETTLING,
} from "../tuning.js";
import { estimateGap, isCoarse, isFluid, penaltyScale, sampleGap } from "./estimates.js";
import { Packing } from "./packing.js";
import { Ramps } from "./ramps.js";
import { isDense, roundOnShortPaths } from "./short-path-rounding.js";
import { runWholePasses } from "./whole-passes.js";

interface SearchTerms {
  seed: number;
  monitor: SearchMonitor;
  /** Whether the start comes from no earlier solution. */
  isCold: boolean;
}

/**
 * Runs the augmented Lagrangean in cycles, and offers its prices and roundings to the incumbent. Prices move at
 * a speed in proportion to the penalty parameter, and channels at one in inverse proportion, so a cycle first
 * raises the parameter and then lowers it.
 */
export class PriceSearch {
  readonly #best: Incumbent;
  readonly #monitor: SearchMonitor;
  readonly #seed: number;
  readonly #fluid: boolean;
  readonly #coarse: boolean;
  readonly #dense: boolean;
  readonly #isCold: boolean;
  readonly #highestPenalty: number;
  /** The prices at the last bound, if some trunk has a minimum. */
  readonly #lastPrices: Float64Array | undefined;
  readonly #descent: CoordinateDescent;
  #ramps: Ramps | undefined;
  #cycles = 0;
  #penalty = 0;
  #priceStep = PRICE_STEP.first;
  /** Whether the prices may have settled already, with no need of a high penalty parameter. */
  #isWarm = false;
  /** Whether the prices have moved since they were last offered. */
  #hasNewPrices = true;
  #roundings = 0;
  #iterations = 0;

  constructor(best: Incumbent, start: StartingPoint, { seed, monitor, isCold }: SearchTerms) {
    this.#monitor = monitor;
    this.#best = best;
    this.#seed = seed;
    this.#fluid = isFluid(best.model);
    this.#coarse = isCoarse(best.model);
    this.#isCold = isCold;
    this.#dense = isDense(best.model, best.targetGap);
    this.#highestPenalty = (this.#dense ? DENSE : SETTLING).highestPenalty;
    this.#descent = new CoordinateDescent(best.model, start, seed);
    if (best.model.minChannels.some((least) => least > 0)) this.#lastPrices = start.linkPrices.slice();
  }

  get descent(): CoordinateDescent {
    return this.#descent;
  }

  /** Returns true if the search is over. */
  async runCycle(): Promise<boolean> {
    // Only the usual cycle can prove that the trunks' minimums do not fit.
    if (this.#cycles++ > 0 && this.#fluid && this.#best.shortfall === 0) {
      this.#ramps ??= new Ramps(this.#best, this.#descent, this.#seed);
      this.#hasNewPrices = true;
      return this.#ramps.runCycle();
    }
    return (await this.#settlePrices()) || this.#balance();
  }

  /** For a warm start, whose prices may well hold as they are. Returns true if the search is over. */
  resume(): Promise<boolean> {
    this.#isWarm = true;
    this.#offerPrices();
    return this.#best.checkpoint("pricing");
  }

  /** Packs whole trunks into the links, from the fractional allocation. Returns true if the search is over. */
  pack(persistent: boolean): Promise<boolean> {
    return new Packing(this.#best, this.#descent, this.#seed + ++this.#roundings).run(persistent);
  }

  /** An estimate of the erlangs by which better prices could raise the bound. */
  get roomForBound(): number {
    const { model, bound } = this.#best;
    const { suboptimality, slackness } = estimateGap(model, this.#descent, bound, this.#fluid);
    return bound > 0 ? (suboptimality + slackness) * bound : Infinity;
  }

  /** Offers the prices and a plan as they stand, for a search that was stopped. */
  wrapUp(): Promise<void> {
    return this.#round(false);
  }

  /** Raises the penalty parameter, and iterates until the prices hardly move. */
  async #settlePrices(): Promise<boolean> {
    const best = this.#best;
    const leastSettled = this.#fluid ? FLUID.settledMovement : SETTLING.movement;
    const settledMovement = Math.max(leastSettled, SETTLING.movementPerGap * best.targetGap);
    const isWarm = this.#isWarm;
    this.#isWarm = false;
    let leastMovement = Infinity;
    let swings = 0;
    this.#penalty = SETTLING.firstPenalty;
    for (let iteration = 1; iteration <= SETTLING.mostIterations; iteration++) {
      this.#iterate(isWarm ? SETTLING.warmGrowth : SETTLING.growth, false);
      if (iteration % SETTLING.iterationsPerBound === 0 && !this.#dense) {
        this.#offerPrices();
        await this.#offerRoughPlan();
      }
      if (await best.checkpoint("pricing")) return true;
      if (isWarm && this.#descent.movement < SETTLING.warmMovement) break;
      if (this.#penalty < this.#highestPenalty) continue;

      const { movement } = this.#descent;
      if (movement < settledMovement) break;
      swings = movement < leastMovement ? 0 : swings + 1;
      leastMovement = Math.min(leastMovement, movement);
      if (swings > 0 && swings % PRICE_STEP.swings === 0)
        this.#priceStep = Math.max(PRICE_STEP.shortest, PRICE_STEP.shrinkage * this.#priceStep);
    }
    return false;
  }

  /** Steers the penalty parameter against the larger term of the gap, and rounds when the gap looks small. */
  async #balance(): Promise<boolean> {
    const best = this.#best;
    const unmended = this.#fluid || this.#coarse ? 1 : BALANCING.unmendedSlackness;
    let trend = BALANCING.fall;
    let roundAt = BALANCING.roundAt * best.targetGap;
    const iterations = this.#dense ? DENSE.balancingIterations : BALANCING.iterations;
    for (let iteration = 1; iteration <= iterations; iteration++) {
      const isTooHigh = this.#dense && this.#roundings > 0 && trend * this.#penalty > DENSE.highestAfterMiss;
      this.#iterate(isTooHigh ? BALANCING.fall : trend, this.#fluid);
      const isSampled = this.#dense && this.#roundings === 0;
      if (isSampled || iteration % BALANCING.iterationsPerEstimate === 0) {
        if (!isSampled) this.#offerPrices();
        const { suboptimality, slackness } = isSampled
          ? sampleGap(best.model, this.#descent)
          : estimateGap(best.model, this.#descent, best.bound, this.#fluid);
        const mendedGap = suboptimality + unmended * slackness;
        trend = BALANCING.slacknessWeight * slackness > suboptimality ? BALANCING.rise : BALANCING.fall;
        if (iteration === BALANCING.iterationsPerEstimate) await this.#offerRoughPlan();
        if (!best.settled && (mendedGap < roundAt || iteration === iterations)) {
          // While the fractional allocation is still far off, more passes cannot reach the gap.
          await this.#round(!this.#coarse && mendedGap < Math.max(best.targetGap, defaults.gap));
          roundAt = BALANCING.roundAgainAt * mendedGap;
        }
      }
      if (await best.checkpoint("pricing")) return true;
    }
    return false;
  }

  /** Multiplies the penalty parameter by `factor`, within its range, and takes one iteration. */
  #iterate(factor: number, plain: boolean): void {
    const { model, negligibleBlocking } = this.#best;
    const descent = this.#descent;
    this.#penalty = Math.min(this.#highestPenalty, Math.max(BALANCING.lowestPenalty, factor * this.#penalty));
    const penalty = this.#penalty * penaltyScale(model, descent.widths);
    const { share, held, fading } = FIRST_LINK_CHARGE;
    const fade = power(fading, Math.max(0, ++this.#iterations - held));
    const linkCharge = this.#isCold ? share * fade * descent.meanPrice : 0;
    this.#monitor.timeIteration(() =>
      descent.iterate({ penalty, priceStep: this.#priceStep, plain, negligibleBlocking, linkCharge }),
    );
    this.#hasNewPrices = true;
  }

  #offerPrices(): void {
    const best = this.#best;
    const { widths, linkPrices } = this.#descent;
    const lastPrices = this.#lastPrices;
    this.#hasNewPrices = false;
    best.offerPrices(linkPrices, boundOf(best.model, linkPrices, { guesses: widths }));
    if (lastPrices && best.shortfall > 0) {
      // If the minimums cannot fit, prices rise for ever, and the direction in which they rise proves it.
      best.offerPrices(linkPrices.map((price, link) => Math.max(0, price - lastPrices[link])));
      lastPrices.set(linkPrices);
    }
  }

  async #offerRoughPlan(): Promise<void> {
    if (this.#descent.widths.length <= ROUGH_PLAN_TRUNKS && this.#roundings === 0)
      await this.#best.repairAndOffer(roundToCorners(this.#best.model, this.#descent.toAllocation()));
  }

  #round(persistent: boolean): Promise<void> {
    const best = this.#best;
    const misses = this.#roundings++;
    if (this.#hasNewPrices) this.#offerPrices();
    // After a warm start, shorter paths would be a quarter more changes to the plan that it came from.
    const mayShorten =
      this.#dense && this.#isCold && misses < DENSE.shortPathRoundings && !best.monitor.stopReason;
    // Charges are shares of the prices, so they cannot shorten paths where next to nothing is lost.
    if (mayShorten && best.isLossProved) return roundOnShortPaths(best, this.#descent, misses);
    const options = { seed: this.#seed + this.#roundings, persistent, fluid: this.#fluid };
    return runWholePasses(best, this.#descent, options);
  }
}
