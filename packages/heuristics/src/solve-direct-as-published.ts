import { type Allocation, DirectModel, SubgradientMethod, solveRelaxation } from "@vplan/lagrangean-solver";
import { type IndexedProblem, Monitor } from "@vplan/model";
import { byBlockingRate, dropAndAdd } from "./drop-and-add.js";
import { type DirectSolution, Incumbent } from "./incumbent.js";
import { PenaltyMethod } from "./penalty-method.js";
import { roundChannels } from "./rounding.js";
import type { DirectOptions } from "./solve-direct.js";

// The paper gives none of these constants.
const SUBGRADIENT_ITERATIONS = 2000;
const SMALLEST_STEP_FACTOR = 1e-4;
const PENALTY_ITERATIONS = 2000;
const PENALTY_GROWTH = 300;
/** Drop and add run at every so many iterations of either method. */
const HEURISTIC_INTERVAL = 50;

/**
 * Section 5 of the paper: the subgradient method for the bound, and the penalty method with rounding, drop
 * and add for the plan.
 */
export async function solveDirectAsPublished(
  problem: IndexedProblem,
  options: Omit<DirectOptions, "seed" | "start" | "exactFinish"> = {},
): Promise<DirectSolution> {
  const model = new DirectModel(problem);
  const best = new Incumbent(model, new Monitor(options), options.gap ?? 1e-4);
  const offer = (allocation: Allocation) =>
    best.offerPlan(dropAndAdd(model, roundChannels(allocation), byBlockingRate));

  const dual = new SubgradientMethod(model);
  for (let i = 0; i < SUBGRADIENT_ITERATIONS && dual.stepFactor > SMALLEST_STEP_FACTOR; i++) {
    best.offerPrices(dual.linkPrices, dual.relaxation.value);
    if (i % HEURISTIC_INTERVAL === 0) offer(dual.relaxation.allocation);
    if (await best.checkpoint("subgradient")) return best.finish();
    dual.step(best.loss);
  }

  // With this penalty, the dearest link ends about one channel overfull.
  const penalty = best.linkPrices.reduce((most, price) => Math.max(most, price), 0) / 2;
  const primal = new PenaltyMethod(model, solveRelaxation(model, best.linkPrices).allocation);
  for (let i = 1; penalty > 0 && i <= PENALTY_ITERATIONS; i++) {
    // A weak penalty allows long steps, so it starts small and grows.
    primal.step(penalty * PENALTY_GROWTH ** (i / PENALTY_ITERATIONS - 1));
    if (i % HEURISTIC_INTERVAL === 0) offer(primal.allocation);
    if (await best.checkpoint("penalty method")) break;
  }
  return best.finish();
}
