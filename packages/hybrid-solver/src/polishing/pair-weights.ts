import type { Assessment } from "@vplan/loss-models";
import { power } from "@vplan/model/internal";
import type { Goal } from "../plans/goal.js";
import type { HybridInstance } from "../plans/instance.js";
import { PAIR_WEIGHTS } from "../tuning.js";

/**
 * Raises the weights of the demands that stand in the way of the goal, and lowers the others toward their own.
 * A goal holds in every period, so each period has its weights, laid out like `HybridInstance.weights`.
 */
export function reweigh(
  { traffic, isServable }: HybridInstance,
  { pairTargets, objective }: Goal,
  weights: Float64Array,
  { worstBlocking, periods }: Assessment,
): Float64Array {
  const { worstShare, targetShare, exponent, leastFactor, mostFactor, most } = PAIR_WEIGHTS;
  const worst = worstBlocking.reduce(
    (highest, own, demand) => Math.max(highest, own * isServable[demand]),
    0,
  );
  const commonTarget = objective === "worst-pair" ? worstShare * worst : 1;
  return weights.map((weight, at) => {
    const demand = Math.floor(at / periods.length);
    const period = at % periods.length;
    const target = Math.min(commonTarget, pairTargets?.[demand] ?? 1);
    if (target >= 1 || !isServable[demand] || traffic.periods[period].loads[demand] === 0) return weight;
    // A blocking or a target of zero says nothing of the direction.
    const wanted = power(periods[period].demandBlocking[demand] / (targetShare * target), exponent) || 1;
    const factor = Math.min(mostFactor, Math.max(leastFactor, wanted));
    const own = traffic.weights[demand];
    return Math.min(most * own, Math.max(own, weight * factor));
  });
}
