import { AugmentedLagrangean, dualValue, type StartingPoint } from "@vplan/lagrangean-solver";
import { byMarginalLoss, dropAndAdd } from "./drop-and-add.js";
import type { Incumbent } from "./incumbent.js";
import { roundChannels } from "./rounding.js";

const STIFFEST = 12;
const SOFTEST = 0.05;
const MOST_STIFF_ITERATIONS = 40;
const FEW_DEMANDS = 5000;
const SOFT_ITERATIONS = 26;
/** The stiffness of each iteration in a pass of whole moves. */
const WHOLE_PASSES = [
  [4, 8, 16, 32],
  [2, 2, 4],
  [0.5, 0.5, 1],
  [1, 2, 8],
];

/**
 * Runs the augmented Lagrangean in cycles, and rounds its allocation when that looks close enough.
 * A cycle is stiff until the prices settle. Then it softens, because channels drift between nearly tied
 * paths at a speed of 1 / stiffness, and the bound is not tight until they have arrived. It stiffens again
 * whenever links that are not exactly full make up more of the gap, because prices drift at the stiffness.
 */
export class PriceSearch {
  readonly #best: Incumbent;
  readonly #descent: AugmentedLagrangean;
  readonly #lastPrices: Float64Array;
  readonly #seed: number;
  readonly #patience: number;
  #priceStep = 0.5;
  #roundings = 0;

  constructor(best: Incumbent, start: StartingPoint, seed: number) {
    this.#best = best;
    this.#descent = new AugmentedLagrangean(best.model, start, seed);
    this.#lastPrices = start.linkPrices.slice();
    this.#seed = seed;
    // On a large network, more pricing pays better than more rounding.
    this.#patience = best.model.problem.loads.length < 20_000 ? 6 : 0;
  }

  /** Returns true if the search is over. */
  async runCycle(): Promise<boolean> {
    const best = this.#best;
    const descent = this.#descent;
    let stiffness = 2;
    let least = Infinity;
    for (let i = 0, rises = 0; i < MOST_STIFF_ITERATIONS; i++) {
      stiffness = Math.min(STIFFEST, stiffness * 1.4);
      this.#iterate(stiffness);
      if (i % 4 === 3) {
        this.#measure();
        this.#sketch();
      }
      if (await best.checkpoint("pricing")) return true;
      if (stiffness < STIFFEST) continue;
      if (descent.movement < Math.max(5e-3, 10 * best.targetGap)) break;
      // Prices that keep swinging call for shorter steps.
      if (descent.movement < least) [least, rises] = [descent.movement, 0];
      else if (++rises % 4 === 0) this.#priceStep = Math.max(0.1, 0.7 * this.#priceStep);
    }

    let worthRounding = 0.8 * best.targetGap;
    for (let i = 1, trend = 0.7; i <= SOFT_ITERATIONS; i++) {
      stiffness = Math.min(STIFFEST, Math.max(SOFTEST, stiffness * trend));
      this.#iterate(stiffness);
      if (i % 2 === 0) {
        const { misplaced, misfit } = this.#measure();
        const gap = misplaced + misfit;
        if (i === 2) this.#sketch();
        trend = misfit > misplaced ? 1.5 : 0.7;
        if (gap < worthRounding || i === SOFT_ITERATIONS) {
          if (!best.settled) await this.#round(gap < Math.max(best.targetGap, 1e-4) ? this.#patience : 0);
          worthRounding = gap / 3;
        }
      }
      if (await best.checkpoint("pricing")) return true;
    }
    return false;
  }

  #iterate(stiffness: number): void {
    this.#descent.iterate({ stiffness: stiffness * this.#elasticity(), priceStep: this.#priceStep });
  }

  /** Wide trunks barely shrink when prices rise, so their links need stiffer penalties. */
  #elasticity(): number {
    const { model } = this.#best;
    const { totals } = this.#descent.allocation;
    let sum = 0;
    let weight = 0;
    for (let demand = 0; demand < totals.length; demand += 1 + (totals.length >> 9)) {
      const channels = Math.round(totals[demand]);
      const gain = model.gain(demand, channels);
      if (channels === 0 || !(gain > 0)) continue;
      sum += gain * channels * channels * Math.log(model.gain(demand, channels - 1) / gain);
      weight += gain * channels;
    }
    return weight > 0 ? Math.max(1, sum / weight / 10) : 1;
  }

  /**
   * Offers the prices, and estimates the two parts of the gap that rounding would leave: from channels on
   * the wrong paths or pairs, and from priced links that are not exactly full.
   */
  #measure(): { misplaced: number; misfit: number } {
    const best = this.#best;
    const { allocation, linkPrices } = this.#descent;
    const { capacities } = best.model.problem;
    best.offerPrices(linkPrices, dualValue(best.model, linkPrices, allocation.totals));
    if (best.model.problem.minChannels && best.shortfall > 0) {
      // If the minimums cannot fit, prices rise for ever, and the direction in which they rise proves it.
      best.offerPrices(linkPrices.map((price, link) => Math.max(0, price - this.#lastPrices[link])));
      this.#lastPrices.set(linkPrices);
    }
    const excesses = linkPrices.map((price, link) => price * (allocation.linkUse[link] - capacities[link]));
    const priced = excesses.reduce((sum, excess) => sum + excess, best.model.totalLoss(allocation.totals));
    // Mending a misfit costs only the difference from the price, typically this share of it.
    const misfit = 0.2 * excesses.reduce((sum, excess) => sum + Math.abs(excess), 0);
    return best.bound > 0
      ? { misplaced: priced / best.bound - 1, misfit: misfit / best.bound }
      : { misplaced: Infinity, misfit: 0 };
  }

  /** Where it costs little, offers a rough plan, so that progress has more to show than the bound. */
  #sketch(): void {
    const { model } = this.#best;
    if (model.problem.loads.length > FEW_DEMANDS || this.#roundings > 0) return;
    this.#best.offerPlan(dropAndAdd(model, roundChannels(this.#descent.allocation), byMarginalLoss));
  }

  /** Offers the prices and a plan as they stand, for a search that was stopped. */
  async wrapUp(): Promise<void> {
    this.#measure();
    await this.#round(0);
  }

  /**
   * Rounds a copy of the allocation and goes on with whole moves. Each later pass has soft penalties and
   * long price steps, which shake the channels loose. It ends after `patience` passes without a gain.
   */
  async #round(patience: number): Promise<void> {
    const best = this.#best;
    const { model } = best;
    const start = {
      allocation: roundChannels(this.#descent.allocation),
      linkPrices: this.#descent.linkPrices,
    };
    const descent = new AugmentedLagrangean(model, start, this.#seed + ++this.#roundings);
    const elasticity = this.#elasticity();
    for (let pass = 0, fruitless = 0; fruitless <= patience; pass++) {
      for (const stiffness of WHOLE_PASSES[pass % WHOLE_PASSES.length]) {
        if (await best.monitor.shouldStop()) break;
        descent.iterate({
          stiffness: stiffness * elasticity,
          priceStep: pass === 0 ? 0.1 : 0.75,
          whole: true,
        });
      }
      const before = best.distance;
      best.offerPlan(dropAndAdd(model, descent.allocation.copy(), byMarginalLoss));
      if (await best.checkpoint("rounding")) return;
      fruitless = best.distance < 0.9 * before && patience > 0 ? 0 : fruitless + 1;
    }
  }
}
