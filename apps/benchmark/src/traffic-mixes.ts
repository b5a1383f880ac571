import type { Problem } from "@vplan/model";

/** Made-up classes, each with its share of the channels that are offered. */
const CLASSES = [
  { id: "call", size: 1, share: 0.45 },
  { id: "conference", size: 3, share: 0.3 },
  { id: "stream", size: 10, share: 0.25 },
];
/** The quietest hour has this share of the busiest hour's load. */
const NIGHT = 0.2;
/** Pairs peak over this part of the day, by where their ends lie from west to east. */
const TIME_ZONES = 0.3;

/** Splits each demand, whose load is taken as channels, into classes. */
export function withClasses(problem: Problem, classes = CLASSES): Problem {
  const demands = problem.demands.flatMap((demand) =>
    classes.map(({ id, size, share }) => ({ ...demand, class: id, load: (demand.load * share) / size })),
  );
  return { ...problem, version: 2, classes: classes.map(({ id, size }) => ({ id, size })), demands };
}

/** Spreads each demand over the periods of a day, with its load as the peak. */
export function withPeriods(problem: Problem, count: number): Problem {
  const fromWest = problem.nodes.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0));
  const shifts = new Map(fromWest.map(({ id }, rank) => [id, (TIME_ZONES * rank) / fromWest.length]));
  const periods = Array.from({ length: count }, (_, period) => ({ id: `p${period}`, hours: 24 / count }));
  const demands = problem.demands.flatMap((demand) => {
    const peak = ((shifts.get(demand.source) ?? 0) + (shifts.get(demand.target) ?? 0)) / 2;
    return periods.map(({ id }, period) => {
      const daylight = Math.cos(Math.PI * (period / count - peak)) ** 2;
      return { ...demand, period: id, load: demand.load * (NIGHT + (1 - NIGHT) * daylight) };
    });
  });
  return { ...problem, version: 2, periods, demands };
}
