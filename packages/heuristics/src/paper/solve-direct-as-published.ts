import {
  type Allocation,
  DirectModel,
  SubgradientMethod,
  solveRelaxation,
  type TrunkProblem,
} from "@vplan/lagrangean-solver";
import { checkOptions, defaults, type IndexedProblem, Monitor, runOptionNames } from "@vplan/model";
import { power } from "@vplan/model/internal";
import { type DirectSolution, Incumbent } from "../incumbent.js";
import { roundToCorners } from "../repair/rounding.js";
import type { DirectOptions } from "../solve-direct.js";
import { blockingRate } from "./blocking-rate.js";
import { PenaltyMethod } from "./penalty-method.js";
import {
  HEURISTIC_INTERVAL,
  PENALTY_GROWTH,
  PENALTY_ITERATIONS,
  SMALLEST_STEP_FACTOR,
  SUBGRADIENT_ITERATIONS,
} from "./tuning.js";

/**
 * Section 5 of the paper: the subgradient method for the bound, and the penalty method with rounding, drop
 * and add for the plan.
 */
export async function solveDirectAsPublished(
  problem: IndexedProblem | TrunkProblem,
  options: Omit<DirectOptions, "seed" | "start" | "exactFinish"> = {},
): Promise<DirectSolution> {
  checkOptions("solveDirectAsPublished", options, [...runOptionNames, "gap"]);
  const model = new DirectModel(problem);
  const best = new Incumbent(model, new Monitor(options), options.gap ?? defaults.gap);
  const offer = (allocation: Allocation) =>
    best.repairAndOffer(roundToCorners(model, allocation), { ranking: blockingRate });

  const dual = new SubgradientMethod(model);
  for (let i = 0; i < SUBGRADIENT_ITERATIONS && dual.stepFactor > SMALLEST_STEP_FACTOR; i++) {
    best.offerPrices(dual.linkPrices, dual.relaxation.value);
    if (i % HEURISTIC_INTERVAL === 0) await offer(dual.relaxation.allocation);
    if (await best.checkpoint("subgradient")) return best.finish();
    dual.step(best.loss, best.negligibleBlocking);
  }

  // With this penalty, the dearest link ends about one channel overfull.
  const penalty = best.linkPrices.reduce((most, price) => Math.max(most, price), 0) / 2;
  const start = solveRelaxation(model, best.linkPrices, undefined, best.negligibleBlocking);
  const primal = new PenaltyMethod(model, start.allocation);
  for (let i = 1; penalty > 0 && i <= PENALTY_ITERATIONS; i++) {
    primal.step(penalty * power(PENALTY_GROWTH, i / PENALTY_ITERATIONS - 1));
    if (i % HEURISTIC_INTERVAL === 0) await offer(primal.allocation);
    if (await best.checkpoint("penalty method")) break;
  }
  return best.finish();
}
