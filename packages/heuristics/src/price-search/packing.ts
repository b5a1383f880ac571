import { CoordinateDescent } from "@vplan/lagrangean-solver/internal";
import { between } from "@vplan/model/internal";
import type { Incumbent } from "../incumbent.js";
import { roundToCorners } from "../repair/rounding.js";
import { PACKING } from "../tuning.js";
import { penaltyScale } from "./estimates.js";

type Shape = typeof PACKING.fitting;

/**
 * Long passes of whole moves, for a coarse problem, where rounding leaves links far from full. In each pass the
 * penalty parameter rises: while it is low, trunks change paths, and once it is high, widths fit the links.
 */
export class Packing {
  readonly #best: Incumbent;
  readonly #seed: number;
  readonly #scale: number;
  readonly #descent: CoordinateDescent;
  /** The prices at which the best plan was found. They suit its paths better than those of the bound. */
  #bestPrices: Float64Array;

  constructor(best: Incumbent, fractional: CoordinateDescent, seed: number) {
    const allocation = fractional.toAllocation();
    const { linkPrices } = fractional;
    const { model } = best;
    this.#best = best;
    this.#seed = seed;
    this.#scale = penaltyScale(model, allocation.totals);
    this.#descent = new CoordinateDescent(
      model,
      { allocation: roundToCorners(model, allocation), linkPrices },
      seed,
    );
    this.#bestPrices = linkPrices;
  }

  /** Unless `persistent`, only a handful of trunks get more than one pass. Returns true if the search is over. */
  async run(persistent: boolean): Promise<boolean> {
    const best = this.#best;
    const { shapes, fitting, fittingShare, iterations, mostVisits, patience, stallRatio } = PACKING;
    const mostPasses =
      (persistent ? mostVisits : PACKING.quickVisits) / (iterations * best.model.curves.loads.length);
    let pass = 0;
    for (let fruitless = 0; pass < mostPasses && fruitless < patience; pass++) {
      const before = best.distance;
      if (await this.#runPass(this.#descent, shapes[pass % shapes.length])) return true;
      fruitless = best.distance < stallRatio * before ? 0 : fruitless + 1;
    }
    for (let left = Math.floor(fittingShare * pass); left > 0 && best.allocation; left--) {
      const start = { allocation: best.allocation, linkPrices: this.#bestPrices };
      if (await this.#runPass(new CoordinateDescent(best.model, start, this.#seed + left), fitting))
        return true;
    }
    return false;
  }

  async #runPass(descent: CoordinateDescent, { lowestPenalty, highestPenalty, priceSpeed }: Shape) {
    const best = this.#best;
    const { iterations, priceStep, repairEvery } = PACKING;
    for (let iteration = 1; iteration <= iterations; iteration++) {
      if (best.settled || (await best.monitor.shouldStop())) break;
      const penalty = between(lowestPenalty, highestPenalty, iteration / iterations);
      descent.iterate({
        penalty: penalty * this.#scale,
        priceStep: Math.min(priceStep, priceSpeed / penalty),
        whole: true,
        negligibleBlocking: best.negligibleBlocking,
      });
      if (2 * iteration < iterations || iteration % repairEvery !== 0) continue;
      const plan = descent.toAllocation();
      await best.repairAndOffer(plan);
      if (best.allocation === plan) this.#bestPrices = descent.linkPrices.slice();
    }
    return best.checkpoint("packing");
  }
}
