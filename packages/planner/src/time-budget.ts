import type { Monitor, Problem, RunOptions, Scheme } from "@vplan/model";

/** About what it takes to name and evaluate a large plan. */
const SECONDS_A_DEMAND = 5e-6;
/** About what a plan's final simulation takes. It cannot be shortened, as its figures must be reproducible. */
const SIMULATION_SECONDS = { brief: 1, overflow: 4, wideOverflow: 9 };
/** From about this many erlangs a demand, overflow comes in bursts that take a longer run to measure. */
const WIDE_LOAD = 50;
/** The search keeps at least this share of the time that is left. */
const LEAST_SEARCH_SHARE = 0.5;

/** The options for a search that must end early enough for its plan to be finished within the clock's limit. */
export function searchOptions(
  clock: Monitor,
  { demands }: Problem,
  { scheme, simulate }: { scheme: Scheme; simulate?: boolean },
): RunOptions {
  let finishing = SECONDS_A_DEMAND * demands.length;
  if (scheme === "overflow") {
    const isWide = demands.some(({ load }) => load >= WIDE_LOAD);
    finishing += isWide ? SIMULATION_SECONDS.wideOverflow : SIMULATION_SECONDS.overflow;
  } else if (simulate && scheme !== "direct") finishing += SIMULATION_SECONDS.brief;
  if (clock.secondsLeft === 0) return clock.nested();
  return clock.nested(Math.max(LEAST_SEARCH_SHARE, 1 - finishing / clock.secondsLeft));
}
