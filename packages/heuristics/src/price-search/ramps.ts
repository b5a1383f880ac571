import { coldStart } from "@vplan/lagrangean-solver";
import { boundOf, CoordinateDescent } from "@vplan/lagrangean-solver/internal";
import { between } from "@vplan/model/internal";
import type { Incumbent } from "../incumbent.js";
import { PRICE_STEP, RAMPS, SETTLING } from "../tuning.js";
import { penaltyScale } from "./estimates.js";
import { runWholePasses } from "./whole-passes.js";

/**
 * The later cycles of a fluid problem. Some such problems need a high penalty parameter, as their prices have far
 * to go. In others it throws the prices along directions that barely change the bound, and starting again is
 * quicker than returning. Nothing tells the two apart beforehand, so a descent for each takes turns.
 */
export class Ramps {
  readonly #best: Incumbent;
  readonly #seed: number;
  readonly #continued: CoordinateDescent;
  readonly #restarted: CoordinateDescent;
  #iterations = RAMPS.firstIterations;

  /** Takes over the descent of the first cycle. */
  constructor(best: Incumbent, descent: CoordinateDescent, seed: number) {
    this.#best = best;
    this.#seed = seed;
    this.#continued = descent;
    this.#restarted = new CoordinateDescent(best.model, coldStart(best.model, best.negligibleBlocking), seed);
  }

  /** Returns true if the search is over. */
  async runCycle(): Promise<boolean> {
    if (await this.#rampDown(this.#restarted, RAMPS.gentle)) return true;
    if (await this.#rampDown(this.#continued, RAMPS.steep)) return true;
    this.#iterations = Math.round(RAMPS.growth * this.#iterations);
    return false;
  }

  /** Lowers the penalty parameter by an even factor, and then rounds. */
  async #rampDown(descent: CoordinateDescent, { highestPenalty, priceSpeed }: typeof RAMPS.steep) {
    const best = this.#best;
    const { model } = best;
    for (let iteration = 1; iteration <= this.#iterations; iteration++) {
      const penalty = between(highestPenalty, RAMPS.lowestPenalty, iteration / this.#iterations);
      descent.iterate({
        penalty: penalty * penaltyScale(model, descent.widths),
        priceStep: Math.min(PRICE_STEP.first, priceSpeed / penalty),
        plain: true,
        negligibleBlocking: best.negligibleBlocking,
      });
      if (iteration % SETTLING.iterationsPerBound === 0)
        best.offerPrices(descent.linkPrices, boundOf(model, descent.linkPrices, { guesses: descent.widths }));
      if (await best.checkpoint("pricing")) return true;
    }
    await runWholePasses(best, descent, {
      seed: this.#seed + this.#iterations,
      persistent: false,
      fluid: true,
    });
    return best.checkpoint("pricing");
  }
}
