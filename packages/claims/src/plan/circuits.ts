// What a plan does with fixed demands: how much is placed, how full the links are, and what does not fit.
import type { DemandFigures, Evaluation, LinkFigures, Plan, Problem } from "@vplan/model";
import { filterRows, fixedClassesOf, hasFixed, isAllFixed, rowsOf } from "@vplan/model/internal";
import { bandwidth } from "../terms.js";
import { amount, count, firstFew, linkName, pairName, percent } from "../text.js";
import { inWorstPeriods } from "./breakdowns.js";
import type { Statement } from "./claim.js";
import { MOST_NAMED } from "./naming.js";

/** Means over the periods. */
interface Share {
  asked: number;
  placed: number;
}

function sizesOf({ classes }: Problem): (demand: DemandFigures) => number {
  const sizes = new Map<string | undefined, number>(classes?.map(({ id, size }) => [id, size]));
  return (demand) => sizes.get(demand.class) ?? 1;
}

/** 1.1 × 10 is a little over 11, which is no reason for a twelfth circuit. */
const ROUNDING = 4 * Number.EPSILON;

/** What the fixed demands ask for and get: in whole circuits, and in the channels' worth of their loads. */
export function placement(
  problem: Problem,
  found: Evaluation,
): { circuits: Share; channels: Share; isRoundedUp: boolean } {
  const [isFixed, sizeOf] = [fixedClassesOf(problem), sizesOf(problem)];
  const allHours = problem.periods?.reduce((sum, { hours = 1 }) => sum + hours, 0) ?? 1;
  const shares = new Map<string | undefined, number>(
    problem.periods?.map(({ id, hours = 1 }) => [id, hours / allHours]),
  );
  const [circuits, channels] = [0, 0].map(() => ({ asked: 0, placed: 0 }));
  let isRoundedUp = false;
  const rows = rowsOf(found, "demands");
  for (let row = 0; row < rows.length; row++) {
    const demand = rows.at(row);
    if (!isFixed(demand.class)) continue;
    const share = shares.get(demand.period) ?? 1;
    const whole = Math.ceil(demand.load * (1 - ROUNDING));
    const asked = demand.load * share;
    const placed = asked * (1 - demand.blocking);
    isRoundedUp ||= whole > demand.load * (1 + ROUNDING);
    circuits.asked += whole * share;
    circuits.placed += demand.blocking > 0 ? placed : whole * share;
    channels.asked += sizeOf(demand) * asked;
    channels.placed += sizeOf(demand) * placed;
  }
  return { circuits, channels, isRoundedUp };
}

/** As in "95 of 100 circuits, 9.5 Gbit/s of 10 Gbit/s (95 %)". */
export function placedWords(problem: Problem, found: Evaluation): Omit<Statement, "field"> {
  const { circuits, channels, isRoundedUp } = placement(problem, found);
  const isWhole = channels.placed === channels.asked;
  const part = ({ asked, placed }: Share) =>
    (isWhole ? "all " : `${amount(placed)} of `) + count(asked, "circuit");
  const share = isWhole ? "" : ` (${percent(channels.placed / channels.asked)})`;
  const isPlain = !problem.channelRate && !isRoundedUp && amount(circuits.asked) === amount(channels.asked);
  const width = isPlain
    ? ""
    : `, ${isRoundedUp ? "for " : ""}${isWhole ? "" : `${bandwidth(channels.placed, problem)} of `}${bandwidth(channels.asked, problem)}`;
  const brief = `${part(circuits)}${width}${share}${problem.periods ? ", on average" : ""}`;
  return { label: "Placed", brief, sentence: `It places ${brief}.` };
}

/** The share of a link that paths and backups hold. */
export const useOf = ({ capacity, spare }: LinkFigures): number => (capacity > 0 ? 1 - spare / capacity : 0);

function linkUse(problem: Problem, { links }: Evaluation): Statement[] {
  const capacity = links.reduce((sum, link) => sum + link.capacity, 0);
  if (capacity === 0) return [];
  const held = capacity - links.reduce((sum, { spare }) => sum + spare, 0);
  const busiest = links.reduce((a, b) => (useOf(b) > useOf(a) ? b : a));
  const full = links.filter((link) => useOf(link) === 1).length;
  const top =
    full > 0
      ? `${amount(full)} of ${count(links.length, "link")} full`
      : `at most ${percent(useOf(busiest), 3)}, on ${linkName(busiest, problem)}`;
  const brief = `${percent(held / capacity, 3)} of all capacity; ${top}`;
  return [{ field: "links", label: "Link use", brief, sentence: `It reserves ${brief}.` }];
}

/** Where all demands are fixed, what is placed has been told in place of the blocking. */
export function circuitBreakdown(found: Evaluation, { problem }: Plan): Statement[] {
  if (!hasFixed(problem)) return [];
  const placed: Statement[] = isAllFixed(problem)
    ? []
    : [{ field: "classes", ...placedWords(problem, found) }];
  return [...placed, ...linkUse(problem, found)];
}

/** The fixed demands that have a path and are not placed in full, each in its worst period, the furthest short first. */
export function unplacedDemands(
  problem: Problem,
  found: Evaluation,
): (DemandFigures & { asked: number; short: number })[] {
  if (!hasFixed(problem)) return [];
  const [isFixed, sizeOf] = [fixedClassesOf(problem), sizesOf(problem)];
  const isShort = (row: DemandFigures) =>
    isFixed(row.class) && row.load * row.blocking > 0 && row.service !== "unreachable";
  return inWorstPeriods(problem, filterRows(rowsOf(found, "demands"), isShort))
    .map((row) => ({ ...row, asked: sizeOf(row) * row.load, short: sizeOf(row) * row.load * row.blocking }))
    .sort((a, b) => b.short - a.short);
}

/** A clause that says what does not fit and where, if anything does not. */
export function unplacedWords(problem: Problem, found: Evaluation): string | undefined {
  const unplaced = unplacedDemands(problem, found);
  if (unplaced.length === 0) return undefined;
  const named = firstFew(
    unplaced,
    (row) => `${pairName(row, problem)} (${bandwidth(row.short, problem)} short)`,
    MOST_NAMED,
  );
  const tight = found.links.filter((link) => useOf(link) === 1).sort((a, b) => b.price - a.price);
  const where =
    tight.length > 0
      ? `; the links that are full: ${firstFew(tight, (link) => linkName(link, problem), MOST_NAMED)}`
      : "";
  return `${count(unplaced.length, "fixed demand")} ${unplaced.length > 1 ? "do" : "does"} not fit in full: ${named}${where}`;
}
