import { hasSurrogate, measureSurrogate, solveShared } from "@vplan/frank-wolfe";
import { reachableDemands } from "@vplan/graph-paths";
import { reroute } from "@vplan/hybrid-solver";
import { type Assessment, assess, sharedLinkLoads } from "@vplan/loss-models";
import { type IndexedPlan, type IndexedProblem, Monitor, type RunOptions } from "@vplan/model";
import { salvage } from "../damage.js";
import type { Settings } from "../options.js";
import { pooledSolution } from "./pooled.js";
import { demandsAboveTarget, hasPairGoal, type Solution, type Start, type Task } from "./task.js";
import { type SearchEnd, stopAmong } from "./verdict.js";

/** The share of the time for the surrogate, if classes or goals per pair may call for a second stage. */
const SURROGATE_TIME_SHARE = 0.5;

/** The gap holds only among plans that route all they can. */
function surrogateFigures(problem: IndexedProblem, linkLoads: Float64Array[], { routed }: Assessment) {
  const { surrogate, gap } = measureSurrogate(problem, linkLoads);
  const isLeftOut = (reached: number, demand: number) =>
    reached && !routed[demand] && problem.loads[demand] > 0;
  const leavesOut = routed.includes(0) && reachableDemands(problem).some(isLeftOut);
  return { surrogate, surrogateGap: leavesOut ? undefined : gap };
}

const linkLoadsByPeriod = (problem: IndexedProblem, plan: IndexedPlan, figures: Assessment) =>
  figures.periods.map((_, period) => sharedLinkLoads(problem, plan, figures, period));

const overloadedAmong = ({ capacities }: IndexedProblem, linkLoads: Float64Array[]) =>
  [...capacities.keys()].filter((link) => linkLoads.some((loads) => loads[link] > capacities[link]));

/** The links that a shared plan overloads in any period, and its surrogate if the calls are all alike. */
export function sharedFigures(
  problem: IndexedProblem,
  plan: IndexedPlan,
  figures: Assessment,
): { surrogate?: number; surrogateGap?: number; overloadedLinks: number[] } {
  const linkLoads = linkLoadsByPeriod(problem, plan, figures);
  return {
    ...(hasSurrogate(problem) && surrogateFigures(problem, linkLoads, figures)),
    overloadedLinks: overloadedAmong(problem, linkLoads),
  };
}

type Routed = SearchEnd & { plan: IndexedPlan };

async function rerouted(
  { problem, pairTargets }: Task,
  { objective, effort, seed }: Settings,
  run: RunOptions,
  from: Routed,
): Promise<Routed> {
  const { plan, ...end } = await reroute(problem, from.plan, {
    ...run,
    pairTargets,
    objective,
    effort,
    seed,
  });
  return { plan, status: "feasible", stopped: stopAmong(from, end) };
}

export function sharedSolution(
  task: Task,
  settings: Settings,
  found: Routed,
  trajectory?: Solution["result"]["trajectory"],
): Solution {
  const { solution, figures } = pooledSolution(task, { ...settings, scheme: "shared" }, found);
  const { overloadedLinks, ...surrogate } = sharedFigures(task.problem, found.plan, figures);
  return { ...solution, result: { ...solution.result, ...surrogate, trajectory }, overloadedLinks };
}

/**
 * The shared scheme. The convex surrogate comes first. It knows no goal per pair, takes all calls as alike,
 * and under overload counts a lost call on each of its links; in these cases the routes are then improved on
 * the real blocking.
 */
export async function planShared(
  task: Task,
  settings: Settings,
  run: RunOptions,
  start?: Start,
): Promise<Solution> {
  const { problem, pairTargets } = task;
  const { gap, seed, method, objective } = settings;
  const monitor = new Monitor(run);
  const { onProgress } = run;
  const routing = await solveShared(problem, {
    ...monitor.nested(hasPairGoal(task, settings) || !hasSurrogate(problem) ? SURROGATE_TIME_SHARE : 1),
    onProgress,
    gap,
    seed,
    variant: method === "paper" ? "plain" : "newton",
    start: start && salvage(start.plan, problem),
  });

  const first = assess(problem, routing.plan);
  const isOverloaded = overloadedAmong(problem, linkLoadsByPeriod(problem, routing.plan, first)).length > 0;
  const missesGoal =
    objective === "worst-pair" || demandsAboveTarget(pairTargets, first.worstBlocking).length > 0;
  let found: Routed = routing;
  if (missesGoal || ((isOverloaded || !hasSurrogate(problem)) && method !== "paper")) {
    found = await rerouted(task, settings, { ...monitor.nested(), onProgress }, routing);
  } else if (isOverloaded) found = { plan: routing.plan, status: "feasible", stopped: stopAmong(routing) };

  return sharedSolution(task, settings, found, routing.trajectory);
}

/** A shared plan with its routes improved for the task. It meets the task's targets if the given one does. */
export async function improveShared(
  task: Task,
  settings: Settings,
  run: RunOptions,
  { plan, result }: Solution,
): Promise<Solution> {
  const found = await rerouted(task, settings, run, { plan, status: "feasible" });
  return sharedSolution(task, settings, found, result.trajectory);
}
