import { partBlocking } from "@vplan/claims";
import type { Outcome } from "@vplan/model";
import type { Ranking } from "./screen.js";

type Breakdown = Pick<Outcome, "classes" | "worstPeriod" | "interval">;

/** The flags that give the whole of a study. */
export const WHOLE_STUDY = "--json or --report";

/** More would make the table wider than a screen. */
const MOST_CLASSES = 3;

/** A table of each class's blocking and the worst period for a study's scenarios; no rows if they have neither. */
export function breakdown(heading: string, scenarios: [name: string, figures: Breakdown][]): Ranking {
  const ids = scenarios[0]?.[1].classes?.map(({ id }) => id) ?? [];
  const hasPeriods = scenarios.some(([, { worstPeriod }]) => worstPeriod);
  const isWorstOnly = ids.length > MOST_CLASSES;
  const rows = scenarios.map(([name, { classes = [], worstPeriod, interval }]) => {
    const share = ({ blocking }: { blocking: number }) => partBlocking(blocking, interval !== undefined);
    const named = (worst?: { id: string; blocking: number }) =>
      worst && (worst.blocking > 0 || !interval)
        ? [worst.id, share(worst)]
        : ["-", worst ? share(worst) : "-"];
    return [
      name,
      ...(isWorstOnly ? named(classes.toSorted((a, b) => b.blocking - a.blocking)[0]) : classes.map(share)),
      ...(hasPeriods ? named(worstPeriod) : []),
    ];
  });
  return {
    headings: [
      heading,
      ...(isWorstOnly ? ["worst class", "its blocking"] : ids),
      ...(hasPeriods ? ["worst period", "blocking then"] : []),
    ],
    rows: ids.length > 0 || hasPeriods ? rows : [],
    restIn: WHOLE_STUDY,
  };
}
