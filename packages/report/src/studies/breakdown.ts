import type { Outcome } from "@vplan/model";
import type { Sentence } from "../page.js";
import type { Column } from "../tables.js";
import { partCell, partPercent, percent } from "../wording.js";

/** Only simulated figures have an interval. */
type Breakdown = Pick<Outcome, "classes" | "worstPeriod" | "interval">;

/** Where nothing is lost, no period is the worst. */
const worstOf = ({ worstPeriod }: Breakdown) => (worstPeriod?.blocking ? worstPeriod : undefined);

/** Columns for each class's blocking and the worst period of a study's scenarios, if it has any. */
export function breakdownColumns<T>(items: T[], breakdownOf: (item: T) => Breakdown): Column<T>[] {
  const names = new Set(items.flatMap((item) => breakdownOf(item).classes?.map(({ id }) => id) ?? []));
  const cellOf = ({ classes, interval }: Breakdown, name: string) =>
    partCell(classes?.find(({ id }) => id === name)?.blocking, interval !== undefined);
  return [
    ...[...names].map((name): Column<T> => [name, "percent", (item) => cellOf(breakdownOf(item), name)]),
    ["At worst", "percent", (item) => worstOf(breakdownOf(item))?.blocking],
    ["In period", "text", (item) => worstOf(breakdownOf(item))?.id],
  ];
}

const classFacts = ({ classes = [], interval }: Breakdown) =>
  classes.map(({ id, blocking }): [string, string] => [id, partPercent(blocking, interval !== undefined)]);

export function breakdownFacts(figures: Breakdown): [label: string, value: string][] {
  const [facts, worst] = [classFacts(figures), worstOf(figures)];
  return worst ? [...facts, [`At worst, in ${worst.id}`, percent(worst.blocking)]] : facts;
}

/** One scenario's classes and worst period, after words that say which scenario it is. */
export function breakdownFinding(scenario: string, figures: Breakdown): Sentence[] {
  const worst = worstOf(figures);
  const clauses = [
    figures.classes &&
      `blocking by class is ${classFacts(figures)
        .map((fact) => fact.join(" "))
        .join(", ")}`,
    worst && `the worst period is ${worst.id}, with ${percent(worst.blocking)}`,
  ].filter(Boolean);
  return clauses.length > 0 ? [[`${scenario}, ${clauses.join("; ")}.`]] : [];
}

/** A scenario's height in a chart. Where no loss was seen, the upper limit is all that is known. */
export const plotted = ({ blocking, interval }: Pick<Outcome, "blocking" | "interval">) =>
  blocking === 0 && interval ? { y: interval[1], label: "at most" } : { y: blocking };
