import type { DemandFigures, Evaluation, Plan } from "@vplan/model";
import { fixedClassesOf, flag, say, type Words } from "@vplan/model/internal";
import { termsOf } from "../terms.js";
import { atMost, count, firstFew, linkName, pairName, percent } from "../text.js";
import { inWorstPeriods } from "./breakdowns.js";
import { unplacedWords } from "./circuits.js";
import { countDemands, demandKey, firstPairs, MOST_NAMED } from "./naming.js";
import { undecidedTargets, unroutedDemands } from "./overflow.js";
import { protectionWarnings } from "./protection.js";
import { type Limit, shutOutWords, spellLimits } from "./shut-out.js";

export interface Warning {
  kind:
    | "unreachable"
    | "starved"
    | "unplaced"
    | "missed"
    | "obstacles"
    | "overloaded"
    | "too-wide"
    | "unsettled"
    | "undecided"
    | "unprotected";
  /** A clause, with no capital and no full stop. */
  text: string;
}

/** A warning whose options the caller spells. */
export interface PhrasedWarning extends Pick<Warning, "kind"> {
  words: Words;
}

/** The demands that lose all their calls, by why they do. */
function lostWarnings({ problem }: Plan, found: Evaluation): PhrasedWarning[] {
  const { widerThanLinks = [], stranded = [] } = found;
  const explained = new Set([...widerThanLinks, ...stranded].map(demandKey));
  const lost = inWorstPeriods(problem, unroutedDemands(found));
  const lacking = (service: DemandFigures["service"]) => lost.filter((demand) => demand.service === service);
  const unreachable = lacking("unreachable");
  const [isFixed, terms] = [fixedClassesOf(problem), termsOf(problem)];
  const starved = lacking("starved").filter(
    (demand) => !isFixed(demand.class) && !explained.has(demandKey(demand)),
  );

  const warnings: PhrasedWarning[] = [];
  const add = (kind: Warning["kind"], words: Words) => warnings.push({ kind, words });
  if (unreachable.length > 0) {
    const named = found.shutOut?.length ? shutOutWords(problem, found) : firstPairs(unreachable, problem);
    add(
      "unreachable",
      say`${count(unreachable.length, "demand")} unreachable, with no allowed path, counted as ${terms.lost}: ${named}`,
    );
  }
  if (widerThanLinks.length > 0) {
    add(
      "unreachable",
      `${count(widerThanLinks.length, "demand")} with ${terms.calls} wider than a link of every allowed path, counted as ${terms.lost}: ${firstPairs(widerThanLinks, problem)}; they need wider links, or smaller ${terms.calls}`,
    );
  }
  if (stranded.length > 0) {
    add(
      "unreachable",
      say`${count(stranded.length, "demand")} pooled with a class that has no allowed path, and lost with it: ${firstPairs(stranded, problem)}; ${flag("sharing", "apart")} gives each class its own trunk`,
    );
  }
  if (starved.length > 0) {
    add(
      "starved",
      `${countDemands(starved, problem)} with no channel at all, counted as lost: ${firstPairs(starved, problem)}`,
    );
  }
  const unplaced = unplacedWords(problem, found);
  if (unplaced) add("unplaced", unplaced);
  return warnings;
}

/** The targets that lie within the intervals of a simulation, each with the least that it could show to be met. */
function undecidedWarnings({ problem, result }: Plan, found: Evaluation): PhrasedWarning[] {
  const texts: string[] = [];
  const target = result?.goal?.maxBlocking ?? 1;
  const [low, high] = found.simulated?.interval ?? [0, 0];
  if (low <= target && target < high) {
    texts.push(
      `the simulation cannot tell whether the target of ${percent(target)} is met: it shows only that the blocking is under ${atMost(high)}`,
    );
  }
  const highOf = ({ interval = [0, 1] }: DemandFigures) => interval[1];
  const byUpperEnds = undecidedTargets(found).map((row) => ({ ...row, blocking: highOf(row) }));
  const undecided = inWorstPeriods(problem, byUpperEnds);
  if (undecided.length > 0) {
    const named = firstFew(
      undecided,
      (row) => `${pairName(row, problem)} (under ${atMost(highOf(row))})`,
      MOST_NAMED,
    );
    texts.push(
      `too few calls were simulated to be sure of ${count(undecided.length, "target")}; the run shows only these limits: ${named}`,
    );
  }
  return texts.map((words) => ({ kind: "undecided", words }));
}

/** `planWarnings`, as phrases. */
export function phrasedWarnings(plan: Plan, found: Evaluation): PhrasedWarning[] {
  const { problem, result } = plan;
  const linksById = new Map(problem.links.map((link) => [link.id, link]));
  const links = (ids: string[]) =>
    firstFew(
      ids.flatMap((id) => linksById.get(id) ?? []),
      (link) => linkName(link, problem),
      MOST_NAMED,
    );
  const { overloadedLinks, missedTargets = [], tooWide = [], converged } = found;
  const { links: tight = [], demands: trapped = [] } = result?.obstacles ?? {};

  const warnings = lostWarnings(plan, found);
  const add = (kind: Warning["kind"], words: Words) => warnings.push({ kind, words });
  for (const words of protectionWarnings(plan, found)) add("unprotected", words);
  if (missedTargets.length > 0) {
    add(
      "missed",
      `${countDemands(missedTargets, problem)} above target: ${firstPairs(missedTargets, problem)}`,
    );
  }
  warnings.push(...undecidedWarnings(plan, found));
  if (trapped.length > 0) add("obstacles", `pairs in the way: ${firstPairs(trapped, problem)}`);
  if (tight.length > 0) add("obstacles", `bottleneck links: ${links(tight)}`);
  if (overloadedLinks.length > 0) {
    add("overloaded", `offered more erlangs than they have channels: ${links(overloadedLinks)}`);
  }
  if (tooWide.length > 0) {
    add("too-wide", `too wide for the one path that pooled classes allow: ${firstPairs(tooWide, problem)}`);
  }
  if (!converged) add("unsettled", "the fixed point did not converge, so the blocking figures are rough");
  return warnings;
}

/** What a reader must know before trusting or using a plan. `nameOf` says how a limit is called. */
export function planWarnings(
  plan: Plan,
  evaluation: Evaluation,
  nameOf = (limit: Limit): string => limit,
): Warning[] {
  return phrasedWarnings(plan, evaluation).map(({ kind, words }) => ({
    kind,
    text: spellLimits(words, nameOf),
  }));
}
