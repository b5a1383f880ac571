import {
  amount,
  capitalised,
  count,
  demandsAtWorst,
  highest,
  limitsInForce,
  linkName,
  pairName,
  percent,
  planWarnings,
  statements,
} from "@vplan/claims";
import {
  type Evaluation,
  mergeDemands,
  missesTarget,
  negligible,
  type Pair,
  type Plan,
  type Problem,
} from "@vplan/model";
import { flagName } from "./flags.js";
import { fail } from "./run-control.js";
import { oneScreen, type Part, type Ranking } from "./screen.js";
import { tell } from "./terminal.js";

const ROWS = 4;

function heading({ problem, scheme }: Plan): string {
  const { nodes, links, classes, periods } = problem;
  const sizes = [
    count(nodes.length, "node"),
    count(links.length, problem.twoWay ? "two-way link" : "link"),
    count(mergeDemands(problem).demands.length, "demand"),
    ...(classes ? [`${classes.length} ${classes.length === 1 ? "class" : "classes"}`] : []),
    ...(periods ? [count(periods.length, "period")] : []),
    ...limitsInForce(problem),
  ];
  return `${capitalised(scheme)} plan${problem.name ? ` for ${problem.name}` : ""}: ${sizes.join(", ")}`;
}

/** What a plan states and proves, a row each. */
export const statementRows = (plan: Plan, evaluation: Evaluation): Part[] =>
  statements(plan, evaluation).map(({ label, brief }) => ({ label, text: brief }));

/** A demand in one period. */
export const demandName = (demand: Pair & { class?: string; period?: string }, problem: Problem) =>
  pairName(demand, problem) + (demand.period === undefined ? "" : ` in ${demand.period}`);

function worstPairs(plan: Plan, evaluation: Evaluation): Ranking {
  const demands = demandsAtWorst(plan, evaluation);
  const rows = highest(demands, ({ service, blocking }) => (service === "routed" ? blocking : 0), ROWS)
    .map((index) => demands[index])
    .map((demand) => [demandName(demand, plan.problem), amount(demand.load), percent(demand.blocking)]);
  return { headings: ["Worst pairs", "erlangs", "blocking"], rows };
}

function dearestLinks({ problem }: Plan, { links }: Evaluation): Ranking {
  const rows = highest(links, ({ price }) => price, ROWS)
    .map((index) => links[index])
    .map((link) => [linkName(link, problem), amount(link.capacity), `${amount(link.price, 3)} erlangs`]);
  return { headings: ["One more channel helps most on", "channels", "saves about"], rows };
}

/** One screen about a plan, with `more` at its end. */
export function summarise(plan: Plan, evaluation: Evaluation, more: Part[] = []): string[] {
  const rankings =
    evaluation.blocking > negligible.blocking
      ? [worstPairs(plan, evaluation), dearestLinks(plan, evaluation)]
      : [];
  return oneScreen([heading(plan), "", ...statementRows(plan, evaluation), ...rankings, ...more]);
}

/**
 * Tells on standard error what a user must know about a plan, whatever goes to standard output. `fairerFlags`
 * are those of the command that would keep pairs from starving.
 */
export function warnAbout(plan: Plan, evaluation: Evaluation, fairerFlags?: string): void {
  const isPlanned = plan.result && !missesTarget(plan.result);
  const advice = fairerFlags && isPlanned ? `; least total blocking starves them, so try ${fairerFlags}` : "";
  for (const { kind, text } of planWarnings(plan, evaluation, flagName)) {
    if (kind === "too-wide") tell("note", `${text}; --sharing apart would let them spread`);
    else if (kind !== "obstacles") tell("warning", kind === "starved" ? text + advice : text);
  }
  if (evaluation.longerPathsAreCheaper) {
    tell("note", `a larger --max-links than ${plan.problem.maxLinks} would open cheaper paths`);
  }
}

/** Fails with what stands in the way of the plan's target. */
export function failOnObstacles(plan: Plan, evaluation: Evaluation): void {
  const { result } = plan;
  if (!result?.obstacles) return;
  const said = statements(plan, evaluation);
  const parts = [said.find(({ field }) => field === "status")?.brief ?? "the target is missed"];
  if (result.goal?.maxBlocking !== undefined)
    parts.push(`the lowest blocking reached is ${percent(result.blocking)}`);
  for (const { kind, text } of planWarnings(plan, evaluation)) if (kind === "obstacles") parts.push(text);
  const other = said.find(({ field }) => field === "otherScheme")?.sentence;
  const remedy = result.otherScheme?.targetsMet
    ? `Use --scheme ${result.otherScheme.scheme}, relax`
    : "Relax";
  const budget = result.goal?.maxChanges === undefined ? "" : " raise --max-changes,";
  const advice = `${remedy} the target,${budget} or see what capacity it takes with "vplan dimension".`;
  fail([`${parts.join("; ")}.`, other, advice].filter(Boolean).join(" "));
}
