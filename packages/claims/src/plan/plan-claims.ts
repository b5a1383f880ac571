import { type Evaluation, negligible, type Plan, type PlanResult } from "@vplan/model";
import * as bounds from "./bounds.js";
import { pathBreakdown, trafficBreakdown } from "./breakdowns.js";
import * as changes from "./changes.js";
import { circuitBreakdown } from "./circuits.js";
import type { Claim, Statement } from "./claim.js";
import * as figures from "./figures.js";
import { fewestSetupHops, hybridBound } from "./hybrid-bound.js";
import { overload } from "./overflow.js";
import { protectionBreakdown, unprotectedBlocking } from "./protection.js";
import { status } from "./status.js";
import * as targets from "./targets.js";

/** How the search went, which no plan can show. */
const history: Claim<unknown> = { check: () => "unchecked" };

/** In the order of telling. The type makes sure that no field of a result goes without a check. */
const CLAIMS: { [Field in keyof PlanResult]-?: Claim<NonNullable<PlanResult[Field]>> } = {
  blocking: figures.blocking,
  goal: targets.goal,
  converged: figures.converged,
  simulated: figures.simulated,
  overload,
  lowerBound: bounds.lowerBound,
  gap: bounds.gap,
  targetBound: bounds.targetBound,
  targetGap: bounds.targetGap,
  worstPairBlocking: bounds.worstPairBlocking,
  worstPairBound: bounds.worstPairBound,
  surrogate: bounds.surrogate,
  surrogateGap: bounds.surrogateGap,
  hybridBound,
  fewestSetupHops,
  cutBound: bounds.cutBound,
  meanSetupHops: figures.meanSetupHops,
  overloadedLinks: figures.overloadedLinks,
  unprotectedBlocking,
  changes: changes.changes,
  repairs: changes.repairs,
  blockingAsIs: changes.blockingAsIs,
  blockingAtBest: changes.blockingAtBest,
  status,
  targetsMet: targets.targetsMet,
  obstacles: targets.obstacles,
  otherScheme: targets.otherScheme,
  stopped: history,
  method: history,
  trajectory: history,
};

/** Figures that are only ever recomputed, by the field that they are told after. */
const BREAKDOWNS: { [Field in keyof PlanResult]?: (found: Evaluation, plan: Plan) => Statement[] } = {
  converged: circuitBreakdown,
  simulated: trafficBreakdown,
  meanSetupHops: pathBreakdown,
  overloadedLinks: protectionBreakdown,
};

const allClaims = () => Object.entries(CLAIMS) as [keyof PlanResult, Claim<unknown>][];

/** Holds every field of a plan's result against the figures that were recomputed from the plan. */
export function checkClaims(plan: Plan, found: Evaluation): { misstatements: string[]; unchecked: string[] } {
  const { result } = plan;
  const misstatements: string[] = [];
  const unchecked: string[] = [];
  for (const [field, claim] of allClaims()) {
    const stated = result?.[field];
    if (!result || stated === undefined) continue;
    const verdict = claim.check(stated, { plan, result, found });
    if (verdict === "unchecked") unchecked.push(field);
    else if (verdict !== "holds") {
      const value = typeof stated === "object" ? "wrong:" : `${stated}, but`;
      misstatements.push(`result.${field} is ${value} ${verdict.wrong}`);
    }
  }
  return { misstatements, unchecked };
}

/** What can be said of an evaluated plan, each with what it holds for. */
export function statements(plan: Plan, evaluation: Evaluation): Statement[] {
  return allClaims().flatMap(([field, claim]): Statement[] => {
    const words = claim.word?.(plan, evaluation);
    return [...(words ? [{ field, ...words }] : []), ...(BREAKDOWNS[field]?.(evaluation, plan) ?? [])];
  });
}

/** How close to optimal the plan is, as far as that is proved and no further. */
export function closeness(
  plan: Plan,
  evaluation: Evaluation,
): NonNullable<Statement["closeness"]> & { sentence: string } {
  const label = "Gap to optimal";
  if (evaluation.blocking <= negligible.blocking && !evaluation.simulated) {
    return {
      label,
      value: "negligible",
      note: "nothing is left to gain",
      sentence: "No plan can do measurably better.",
    };
  }
  for (const [, claim] of allClaims()) {
    const words = claim.word?.(plan, evaluation);
    if (words?.closeness) return { ...words.closeness, sentence: words.sentence };
  }
  const sentence = "Nothing is proved about how close to optimal this plan is.";
  return { label, value: "unknown", note: "the plan has no useful bound", sentence };
}
