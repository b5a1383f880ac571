// What backups cost, and what they leave unguarded.
import { type Evaluation, negligible, type Pair, type Plan } from "@vplan/model";
import { flag, isAllFixed, say, type Words } from "@vplan/model/internal";
import { termsOf } from "../terms.js";
import { amount, count, firstFew, pairName, percent } from "../text.js";
import { atLeast } from "./bounds.js";
import { type Claim, type Statement, TOLERANCE, uncheckedValue } from "./claim.js";
import { countDemands, MOST_NAMED } from "./naming.js";
import { backupsPhrase, directPlan, hasPairTargets, isForWorstPair, withinLimits } from "./scope.js";
import { remedyWords, withRemedies } from "./shut-out.js";

const MOST_PAIRS_A_FAILURE = 2;

export function protectionBreakdown({ protection, links }: Evaluation, { problem }: Plan): Statement[] {
  if (!protection || !problem.protection) return [];
  const { workingChannels, backupChannels, unprotected, fatalFailures } = protection;
  const capacity = links.reduce((sum, link) => sum + link.capacity, 0);
  const exceptions = [
    ...(unprotected.length > 0 ? [countDemands(unprotected, problem)] : []),
    ...(fatalFailures.length > 0 ? [`${count(fatalFailures.length, "failure")} with no way round`] : []),
  ];
  const cover =
    backupsPhrase(problem.protection) +
    (exceptions.length > 0 ? `, but for ${exceptions.join(" and ")}` : "");
  const held = `${count(backupChannels, "channel")} on the links, ${percent(backupChannels / (capacity || 1), 3)} of their capacity, beside ${amount(workingChannels)} for the paths`;
  return [
    { field: "protection", label: "Protection", brief: cover, sentence: `Its paths have ${cover}.` },
    { field: "protection", label: "Held for backups", brief: held, sentence: `The backups hold ${held}.` },
  ];
}

export const unprotectedBlocking: Claim<number> = {
  check(stated, { found }) {
    const bound = found.protection?.unprotectedBound ?? 0;
    const isRefuted = stated < bound * (1 - TOLERANCE) - negligible.blocking;
    return isRefuted ? { wrong: `no direct plan blocks less than ${bound}` } : "unchecked";
  },
  word(plan, found) {
    const stated = uncheckedValue(plan, found, "unprotectedBlocking");
    if (stated === undefined || !found.protection) return undefined;
    const { unprotectedBound: bound = 0 } = found.protection;
    const plain = { ...plan, problem: { ...plan.problem, protection: undefined } };
    const { blocks } = termsOf(plan.problem);
    const goals = hasPairTargets(plan.problem) || isForWorstPair(plan) ? ", with no goal per pair," : "";
    const figure = stated > negligible.blocking ? percent(stated, 3) : "next to nothing";
    const outcome = stated === 0 && isAllFixed(plan.problem) ? "places everything" : `${blocks} ${figure}`;
    const seen = `the search found a ${directPlan(plain)}${goals} that ${outcome}`;
    const proved = (rivals: string) =>
      bound > negligible.blocking
        ? `; it is proved that ${rivals} ${blocks} less than ${atLeast(bound, 3)}`
        : "";
    return {
      label: "Without protection",
      brief: seen + proved("none within the same limits"),
      sentence: `Without backups, ${seen}${proved(`no ${directPlan(plain)}${withinLimits(plain.problem)}`)}.`,
    };
  },
};

/** Every way in which a plan guards against less than its problem seems to ask. */
export function protectionWarnings({ problem }: Plan, { protection }: Evaluation): Words[] {
  if (!protection) return [];
  const { unprotected, fatalFailures } = protection;
  const nameOf = (pair: Pair) => pairName(pair, problem);
  const warnings: Words[] = [];
  if (problem.protection?.against === "risks" && !problem.links.some(({ risks }) => risks?.length)) {
    warnings.push(
      say`no link names a risk group, so ${flag("protect", "risks")} guards against single links only; name the groups in a column "risks"`,
    );
  }
  if (unprotected.length > 0) {
    const named = withRemedies(unprotected, problem, (pair) =>
      pair.remedies.length > 0 ? remedyWords(pair) : "none was found with any limits",
    );
    warnings.push(
      say`${countDemands(unprotected, problem)} planned without any backup, as no allowed path has one: ${named}`,
    );
  }
  if (fatalFailures.length > 0) {
    const named = firstFew(
      fatalFailures.toSorted((a, b) => b.pairs.length - a.pairs.length),
      ({ id, pairs }) => `${id} (cuts off ${firstFew(pairs, nameOf, MOST_PAIRS_A_FAILURE)})`,
      MOST_NAMED,
    );
    warnings.push(
      `no backup can serve some pairs under ${count(fatalFailures.length, "failure")}, as no path is left: ${named}`,
    );
  }
  return warnings;
}
