import { defaults, type IndexedProblem, negligible, type SolverStatus, type StopReason } from "@vplan/model";
import { power } from "@vplan/model/internal";
import { checkCall, commonOptionNames, type SearchOptions } from "./options.js";
import { instanceOf } from "./plans/instance.js";
import { leastBlocking } from "./search/least-blocking.js";
import { noiseAndPolish, perturbAndPolish, sizeOf } from "./search/runs.js";
import { HybridSearch } from "./search/search.js";
import { findStartingPoints, type StartingPoints } from "./search/starting-points.js";
import { type HybridPlan, tidiedPlan, toHybridPlan } from "./solution.js";
import { FRONTIER } from "./tuning.js";

export interface FrontierOptions extends Omit<SearchOptions, "start" | "pairTargets" | "objective"> {
  /** How many limits on hops to try, the two extremes included. At least 2; default `defaults.points`. */
  points?: number;
}

/** The limits on mean set-up hops that lie strictly between the direct plan's and the shared plan's. */
function innerLimits(sharedHops: number, points: number): number[] {
  if (sharedHops <= 1) return [];
  const limitAt = (point: number) => 1 + (sharedHops - 1) * power(point / (points - 1), FRONTIER.spacing);
  return Array.from({ length: points - 2 }, (_, i) => limitAt(i + 1));
}

/** A few runs at each limit, each from the last plan. Returns the limits up to the first that leaves nothing to gain. */
async function sketch(
  search: HybridSearch,
  starts: StartingPoints,
  limits: number[],
  isBrief: boolean,
): Promise<number[]> {
  const { archive } = search;
  const noises =
    isBrief || starts.basis.pairs.hubCount > FRONTIER.manyHubs ? FRONTIER.briefNoises : FRONTIER.noises;
  let runsLeft = limits.length * noises.length;
  let from = starts.direct;
  for (const [point, maxSetupHops] of limits.entries()) {
    if (from.blocking <= starts.shared.blocking && from.blocking < negligible.forRouting)
      return limits.slice(0, point);
    for (const noise of noises) {
      const timeShare = 1 / runsLeft--;
      await noiseAndPolish(search, starts, {
        from,
        noise,
        maxSetupHops,
        effort: FRONTIER.effortPerRun,
        timeShare,
      });
      from = archive.bestWithin(maxSetupHops);
    }
    if (!isBrief)
      await perturbAndPolish(search, starts, { maxSetupHops, effort: FRONTIER.perturbationEffort });
    from = archive.bestWithin(maxSetupHops);
  }
  return limits;
}

/** Gives each limit the search of a single solve, in which the plans at the limits beside it take part. */
async function searchInFull(search: HybridSearch, starts: StartingPoints, limits: number[]): Promise<void> {
  for (const [point, limit] of limits.entries()) {
    const neighbours = [limits[point - 1] ?? 1, limits[point + 1] ?? Infinity].map((hops) =>
      search.archive.bestWithin(hops),
    );
    await leastBlocking(search, starts, limit, { timeShare: 1 / (limits.length - point), neighbours });
  }
}

/**
 * Blocking against mean set-up hops, from the direct plan to the shared one. Hops rise and blocking falls
 * strictly along the list, so it may have fewer points than were tried.
 */
export async function traceFrontier(
  problem: IndexedProblem,
  options: FrontierOptions = {},
): Promise<{ status: SolverStatus; stopped?: StopReason; points: HybridPlan[] }> {
  checkCall("traceFrontier", problem, options, [...commonOptionNames, "points"]);
  const search = new HybridSearch(
    instanceOf(problem),
    options,
    (plans, stage) => plans.bestWithin(stage.maxSetupHops).blocking,
  );
  const { archive } = search;
  const starts = await findStartingPoints(search, {});
  const limits = innerLimits(starts.shared.meanSetupHops, options.points ?? defaults.points);
  const isSmall = sizeOf(search.instance) <= FRONTIER.mostSizeInFull;
  const searched = await sketch(search, starts, limits, isSmall);
  if (isSmall) await searchInFull(search, starts, searched);

  const status = search.monitor.stopReason ?? "feasible";
  const { stopped } = search;
  const plans = new Set([1, ...limits, Infinity].map((limit) => archive.bestWithin(limit)));
  const points: HybridPlan[] = [];
  for (const best of plans) points.push({ ...toHybridPlan(best), plan: await tidiedPlan(search, best) });
  return { status, ...(stopped && { stopped }), points };
}
