import type { DemandFigures, Obstacles, OtherScheme, PlanGoal } from "@vplan/model";
import { filterRows, rowsOf } from "@vplan/model/internal";
import { amount, percent } from "../text.js";
import { exceedsBudget } from "./changes.js";
import { type Claim, holdsIf, type StatedPlan, TOLERANCE, uncheckedValue, type Verdict } from "./claim.js";
import { meanOnly } from "./mean-target.js";
import { demandKey } from "./naming.js";
import { HOP_AGREEMENT, isFromOtherRun, undecidedTargets } from "./overflow.js";

/** Whether the plan meets the targets that its file names. With simulation, by its estimates. */
export function meetsTargets({ result, found }: StatedPlan): boolean {
  const maxBlocking = result.goal?.maxBlocking ?? 1;
  if (exceedsBudget(result)) return false;
  return !found.missedTargets?.length && found.blocking <= maxBlocking * (1 + TOLERANCE);
}

/** Whether it meets them by more than rounding errors, and with whole intervals, so that nobody could have seen a miss. */
function clearlyMeetsTargets({ result, found }: StatedPlan): boolean {
  const isClear = (blocking: number, target = 1) => target === 1 || blocking < target * (1 - TOLERANCE);
  const isInDoubt = ({ load, blocking, interval, maxBlocking }: DemandFigures) =>
    load > 0 && !isClear(interval?.[1] ?? blocking, maxBlocking);
  return (
    !exceedsBudget(result) &&
    isClear(found.simulated?.interval[1] ?? found.blocking, result.goal?.maxBlocking) &&
    filterRows(rowsOf(found, "demands"), isInDoubt).length === 0
  );
}

/** Whether a whole interval lies above its target. */
function clearlyMissesTargets({ result, found }: StatedPlan): boolean {
  const isAbove = ({ load, interval = [0], maxBlocking = 1 }: DemandFigures) =>
    load > 0 && interval[0] > maxBlocking;
  return (
    exceedsBudget(result) ||
    (found.simulated?.interval[0] ?? 0) > (result.goal?.maxBlocking ?? 1) ||
    filterRows(rowsOf(found, "demands"), isAbove).length > 0
  );
}

/** The claim that the targets are met. Another run may have shown what this one leaves in doubt, but its own must have. */
export function checkMet(subject: StatedPlan): Verdict {
  const { result, found } = subject;
  const isOther = isFromOtherRun(subject);
  if (isOther ? clearlyMissesTargets(subject) : !meetsTargets(subject))
    return { wrong: "a target is missed" };
  if (!found.simulated) return "holds";
  const [, high] = (result.simulated ?? found.simulated).interval;
  if (high > (result.goal?.maxBlocking ?? 1) * (1 + TOLERANCE))
    return { wrong: `its simulation shows only that the blocking is under ${high}` };
  if (isOther) return clearlyMeetsTargets(subject) ? "holds" : "unchecked";
  return holdsIf(
    undecidedTargets(found).length === 0,
    "its simulation cannot tell whether every pair meets its target",
  );
}

/** The claim that a target is not shown to be met. It is refuted only if no other run is likely to have seen a miss. */
export function checkMissed(subject: StatedPlan): Verdict {
  if (!clearlyMeetsTargets(subject)) return "holds";
  const { result } = subject;
  const [, high = 0] = result.simulated?.interval ?? [];
  const mayHaveMissed = high > (result.goal?.maxBlocking ?? 1) || result.obstacles?.demands.length;
  return isFromOtherRun(subject) && mayHaveMissed ? "unchecked" : { wrong: "every target is met" };
}

export const goal: Claim<PlanGoal> = {
  check: ({ maxSetupHops = Infinity }, { found }) =>
    holdsIf(
      found.meanSetupHops <= maxSetupHops * (1 + TOLERANCE) + (found.simulated ? HOP_AGREEMENT : 0),
      `the plan takes ${found.meanSetupHops} set-up hops`,
    ),
  word({ problem, result }, found) {
    const target = result?.goal?.maxBlocking;
    const caveat = target !== undefined && !result?.obstacles && meanOnly(problem, target, found);
    if (!caveat) return undefined;
    const brief = `${percent(target)} is met ${caveat}`;
    return { label: "Target", brief, sentence: `The target of ${brief}.` };
  },
};

export const targetsMet: Claim<boolean> = {
  check: (stated, subject) => (stated ? checkMet(subject) : checkMissed(subject)),
};

export const obstacles: Claim<Obstacles> = {
  check({ links, demands }, subject) {
    const { plan, found } = subject;
    const missed = new Set([...(found.missedTargets ?? []), ...undecidedTargets(found)].map(demandKey));
    const ids = new Set(plan.problem.links.map(({ id }) => id));
    if (!links.every((id) => ids.has(id))) return { wrong: "a link in it does not exist" };
    if (!demands.every((pair) => missed.has(demandKey(pair))))
      return isFromOtherRun(subject) ? "unchecked" : { wrong: "a pair in it meets its target" };
    // Which links are the tightest is the search's own judgement.
    return links.length > 0 ? "unchecked" : "holds";
  },
};

/** What another scheme does about a target that direct plans miss. */
export function otherSchemeSentence({ scheme, targetsMet, blocking, meanSetupHops }: OtherScheme): string {
  if (!targetsMet)
    return "A short search found no plan of another scheme that meets the target on the same links.";
  const figures = `${percent(blocking, 3)} blocking and ${amount(meanSetupHops, 3)} set-up hops a call`;
  return `The ${scheme} scheme meets the target on the same links, with ${figures}.`;
}

export const otherScheme: Claim<OtherScheme> = {
  check: () => "unchecked",
  word(plan, found) {
    const other = uncheckedValue(plan, found, "otherScheme");
    if (!other) return undefined;
    const brief = other.targetsMet
      ? `${other.scheme} meets the target on the same links`
      : "none was found that meets the target on the same links";
    return { label: "Other scheme", brief, sentence: otherSchemeSentence(other) };
  },
};
