import { reachableDemands } from "@vplan/graph-paths";
import { assess, trafficOf } from "@vplan/loss-models";
import { lossModelOf } from "@vplan/loss-models/internal";
import { defaults, type IndexedProblem, negligible } from "@vplan/model";
import type { Prices, Start } from "../../solving/solution.js";
import { cappedTargets, type TargetedProblem, worstReachable } from "../../solving/targeted-problem.js";
import type { PricedSolution } from "./engine.js";
import type { DirectRuns } from "./runs.js";

/** A trial only has to meet its cap, so it may stop far from the least total blocking. */
const TRIAL_GAP = 0.05;
const TRIAL_TIME_SHARE = 0.3;
/** A cap is at most this many times under the best known, since the lower end starts at next to nothing. */
const LONGEST_STEP = 10;
/** Caps closer than this share cannot be told apart. */
export const CAP_RESOLUTION = 1e-9;

/** The lowest cap that lets some demand do with one channel fewer than these targets take, or 0 if unknown. */
function nextStep(
  { problem, pairTargets }: TargetedProblem,
  reachable: Uint8Array,
  targets: Float64Array,
): number {
  if (problem.demandSizes || problem.periods || problem.demandIsFixed) return 0;
  const { scalar, channelsFor } = lossModelOf(trafficOf(problem));
  return problem.loads.reduce((least, load, demand) => {
    if (load === 0 || targets[demand] >= 1 || !reachable[demand]) return least;
    const blocking = scalar.blocking(load, channelsFor(load, targets[demand]) - 1);
    return blocking <= (pairTargets?.[demand] ?? 1) ? Math.min(least, blocking) : least;
  }, 1);
}

/**
 * Whether every demand with a path has all that is reserved for it. A narrower trunk would block more than its
 * level, and none may be wider, so no plan has a better worst pair.
 */
export function isReservedInFull(problem: IndexedProblem, worstBlocking: Float64Array): boolean {
  const { demandReserveFor, demandIsFixed } = problem;
  if (!demandReserveFor) return false;
  return reachableDemands(problem).every(
    (hasPath, demand) =>
      !hasPath || worstBlocking[demand] <= (demandIsFixed?.[demand] ? 0 : demandReserveFor[demand]),
  );
}

/**
 * The direct plan with the least worst pair among those that meet the targets, by bisection on a common cap.
 * Blocking comes in steps, so both ends jump to the nearest step. A cap that is proved out of reach is a bound.
 */
export async function leastWorstPair(targeted: TargetedProblem, runs: DirectRuns, from: PricedSolution) {
  const { problem } = targeted;
  const reachable = reachableDemands(problem);
  const worstOf = ({ plan }: Start) => worstReachable(assess(problem, plan).worstBlocking, reachable);
  const resolution = 1 + Math.max(CAP_RESOLUTION, runs.settings.gap ?? defaults.gap);

  let best = from;
  // No trunk gets wider than it is reserved for, so a lower cap could not be met.
  const floor = problem.demandReserveFor?.reduce((most, level) => Math.max(most, level), 0) ?? 0;
  let low = Math.max(floor, negligible.blocking);
  let high = worstOf(from);
  let proof: { bound: number; prices: Prices } | undefined;
  while (high > low * resolution && !(await runs.monitor.shouldStop())) {
    const cap = Math.max(high / LONGEST_STEP, Math.sqrt(low * high));
    const targets = cappedTargets(targeted, reachable, cap);
    const trial = await runs.within(targets, best, TRIAL_TIME_SHARE, TRIAL_GAP);
    if (runs.meets(trial, targets)) {
      best = trial;
      high = Math.min(cap, worstOf(trial));
    } else {
      low = Math.max(cap, nextStep(targeted, reachable, targets));
      if (trial.status === "infeasible") proof = { bound: low, prices: trial };
    }
  }

  const finalCap = Math.min(1, Math.max(floor, negligible.blocking, high * (1 + negligible.gap)));
  const targets = cappedTargets(targeted, reachable, finalCap);
  const final = await runs.within(targets, best, 1);
  if (runs.meets(final, targets) && final.blocking <= best.blocking) best = final;
  const isProved =
    worstOf(best) <= Math.max(negligible.blocking, (proof?.bound ?? 0) * resolution) ||
    isReservedInFull(problem, assess(problem, best.plan).worstBlocking);
  return { plan: best.plan, isProved, proof };
}
