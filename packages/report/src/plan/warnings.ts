import { planWarnings, type Statement } from "@vplan/claims";
import { type Evaluation, missesTarget, type Plan } from "@vplan/model";
import { asSentence, unbroken } from "../wording.js";

const LIMIT_FLAGS = { maxLinks: "--max-links", maxDetour: "--max-detour", maxDelay: "--max-delay" };

/** A limit as readers would set it. */
export const limitFlag = (limit: keyof typeof LIMIT_FLAGS) => LIMIT_FLAGS[limit];

/** What a reader must know before trusting or using a plan. `said` are its statements. */
export function warningsOf(plan: Plan, evaluation: Evaluation, said: Statement[]): string[] {
  const { result } = plan;
  const { misstatements } = evaluation;
  const isStopped = result?.stopped || result?.status === "time-limit" || result?.status === "interrupted";
  const aboutSearch = result && (isStopped || missesTarget(result)) ? ["status", "otherScheme"] : [];
  const search = said.filter(({ field }) => aboutSearch.includes(field));
  const clauses = planWarnings(plan, evaluation, limitFlag).map(({ text }) => text);
  if (misstatements.length > 0) {
    clauses.push(
      `the plan file misstates its result, so the figures here are recomputed: ${misstatements.join("; ")}`,
    );
  }
  return [...search.map(({ sentence }) => unbroken(sentence)), ...clauses.map(asSentence)];
}
