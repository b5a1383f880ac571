import { type Evaluation, negligible, type Plan, type SolverStatus, type StopReason } from "@vplan/model";
import { isAllFixed, schemeTraits } from "@vplan/model/internal";
import { atMost, capitalised, percent } from "../text.js";
import { exceedsBudget } from "./changes.js";
import { unplacedDemands } from "./circuits.js";
import {
  asStated,
  type Claim,
  holdsIf,
  type StatedPlan,
  TOLERANCE,
  UNSUPPORTED,
  type Verdict,
} from "./claim.js";
import { directPlan, hasPairTargets, isForWorstPair, isWideGap, withinHops, withinLimits } from "./scope.js";
import { checkMet, checkMissed, meetsTargets } from "./targets.js";

/** Whether the worst pair is within `reserveFor`. With a narrower trunk it is not, and no trunk may be wider. */
function isReservedInFull(plan: Plan, found: Evaluation): boolean {
  const { problem, scheme } = plan;
  const { worstPairBlocking = 1 } = found;
  if (!isForWorstPair(plan) || !schemeTraits[scheme].hasCertificate) return false;
  return worstPairBlocking <= (problem.reserveFor ?? -1) && unplacedDemands(problem, found).length === 0;
}

/** The proved gap of what the plan minimises, or undefined if nothing is proved. */
function provedGap(plan: Plan, found: Evaluation): number | undefined {
  const { blocking, worstPairBlocking = 1, worstPairBound, surrogate = 1 } = found;
  if (found.simulated) return undefined;
  if (isForWorstPair(plan)) {
    if (worstPairBlocking <= negligible.blocking || isReservedInFull(plan, found)) return 0;
    return worstPairBound ? worstPairBlocking / worstPairBound - 1 : undefined;
  }
  if (schemeTraits[plan.scheme].minimisesSurrogate)
    return surrogate <= negligible.forRouting ? 0 : found.surrogateGap;
  if (blocking <= negligible.blocking * (1 + TOLERANCE)) return 0;
  return found.targetGap ?? found.gap;
}

function checkOptimal({ plan, result, found }: StatedPlan): Verdict {
  const gap = provedGap(plan, found);
  const requested = result.goal?.gap;
  if (requested === undefined) {
    // The first files of format 1 hold neither their gap nor the worst pair's prices.
    return gap === undefined && !result.worstPairBound ? UNSUPPORTED : "unchecked";
  }
  if (gap === undefined) return UNSUPPORTED;
  if (found.overloadedLinks.length > 0) return { wrong: "under overload the surrogate proves nothing" };
  return holdsIf(
    gap <= requested + 2 * TOLERANCE,
    `the proved gap is ${gap}, and ${requested} was requested`,
  );
}

function checkMiss(stated: SolverStatus, subject: StatedPlan): Verdict {
  const { plan, result, found } = subject;
  // Without its goal, a plan may have missed a target for the total that the file does not name.
  const knowsTargets = result.goal !== undefined || !schemeTraits[plan.scheme].takesHopLimit;
  const missed = checkMissed(subject);
  if (missed !== "holds") return knowsTargets ? missed : "unchecked";
  if (stated === "target-missed") return "holds";
  if (found.infeasibleFor === "all" || found.infeasibleFor === plan.scheme) return "holds";
  return result.goal ? UNSUPPORTED : "unchecked";
}

const STOPS: Record<StopReason, string> = {
  "time-limit": "stopped at the time limit",
  interrupted: "interrupted",
};

/** What a direct plan's gap is measured on. With targets, the plans that miss them may block far less. */
function aimOf(plan: Plan): string {
  const targets = hasPairTargets(plan.problem) ? " within the targets" : "";
  return targets + (isForWorstPair(plan) ? " for the worst pair" : "");
}

function optimalFor(plan: Plan, found: Evaluation): string {
  const gap = plan.result?.goal?.gap;
  const within = `within the requested gap${gap === undefined ? "" : ` of ${percent(gap)}`}`;
  if (schemeTraits[plan.scheme].minimisesSurrogate)
    return `optimal for the surrogate, ${within}; no proof about the blocking`;
  const { reserveFor = 0 } = plan.problem;
  const inFull = `as every trunk is as wide as a reservation for ${percent(reserveFor)} blocking allows`;
  const isAtLevel = isReservedInFull(plan, found) && !isAllFixed(plan.problem);
  return `optimal among ${directPlan(plan)}s${aimOf(plan)}, ${isAtLevel ? inFull : within}`;
}

function describe(status: SolverStatus, plan: Plan, found: Evaluation): string {
  const { hasCertificate } = schemeTraits[plan.scheme];
  const rival = hasCertificate ? directPlan(plan) : `${plan.scheme} plan`;
  switch (status) {
    case "optimal":
      return optimalFor(plan, found);
    case "feasible": {
      const gap = hasCertificate ? provedGap(plan, found) : undefined;
      if (gap === undefined) return "feasible: the best that the search found, with no proof of optimality";
      if (isWideGap(gap)) return `feasible, but not proved near the best ${rival}${aimOf(plan)}`;
      return `feasible, and proved within ${atMost(gap)} of the best ${rival}${aimOf(plan)}`;
    }
    case "stalled":
      return "stalled before the requested gap; the stated bounds are what is proved";
    case "infeasible": {
      const model = found.infeasibleFor === "hybrid" ? `${withinHops(plan)}, by the fixed point` : "";
      const plans = found.infeasibleFor === "all" ? "plan of any scheme" : rival;
      return `infeasible: it is proved that no ${plans}${withinLimits(plan.problem)} meets the target${model}`;
    }
    case "target-missed":
      if (plan.result && exceedsBudget(plan.result))
        return "over budget: no valid plan with so few changes was found, so this one makes only the repairs";
      if (found.simulated && plan.result && meetsTargets({ plan, result: plan.result, found }))
        return "target not shown to be met: the estimates are within it, but the simulation's 95 % intervals reach above it";
      if (plan.result?.goal?.maxChanges !== undefined)
        return `target missed: no ${rival} that meets it with so few changes was found, but one may exist`;
      return `target missed: no ${rival} that meets it was found, but one may exist`;
    default:
      return `${STOPS[status]}, with the best plan so far`;
  }
}

export const status: Claim<SolverStatus> = {
  check(stated, subject) {
    if (stated === "time-limit" || stated === "interrupted") return "unchecked";
    if (stated === "infeasible" || stated === "target-missed") return checkMiss(stated, subject);
    const met = checkMet(subject);
    return stated === "optimal" && typeof met === "string" ? checkOptimal(subject) : met;
  },
  word(plan, found) {
    if (!plan.result || found.misstatements.length > 0) return undefined;
    const { status, stopped } = plan.result;
    const alsoStopped = stopped && stopped !== status ? `; a stage of the search was ${STOPS[stopped]}` : "";
    const brief = describe(status, plan, found) + alsoStopped;
    const words = { label: "Status", brief, sentence: `${capitalised(brief)}.` };
    const claimsProof = status === "optimal" || status === "infeasible";
    return claimsProof && found.unchecked?.includes("status") ? asStated(words) : words;
  },
};
