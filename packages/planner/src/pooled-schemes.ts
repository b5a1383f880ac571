import { measureSurrogate, solveShared } from "@vplan/frank-wolfe";
import { type IndexedPlan, Monitor, missesTarget, type RunOptions, type SolverStatus } from "@vplan/model";
import { assess, estimateLinkPrices, sharedLinkLoads } from "./assess.js";
import { salvage } from "./damage.js";
import { planDirect } from "./direct-scheme.js";
import { reachableDemands } from "./network.js";
import type { Settings } from "./options.js";
import {
  dearestLinks,
  demandsAboveTarget,
  type Solution,
  type Start,
  type Task,
  worstReachable,
} from "./solution.js";

const hasPairGoal = (task: Task, settings: Settings) =>
  task.pairTargets !== undefined || settings.objective === "worst-pair";

function conclude(
  task: Task,
  settings: Settings,
  plan: IndexedPlan,
  found: SolverStatus,
  bottlenecks?: number[],
) {
  const { problem } = task;
  const figures = assess(problem, plan);
  const { blocking, meanSetupHops, demandBlocking } = figures;
  const linkPrices = estimateLinkPrices(problem, plan, figures);
  const reachable = hasPairGoal(task, settings) ? reachableDemands(problem) : undefined;
  const above = demandsAboveTarget(task, demandBlocking);
  // Without convexity, the only proof that a pair's target is out of reach is that it has no path.
  const isCutOff = found !== "interrupted" && above.some((demand) => !reachable?.[demand]);
  const status = isCutOff ? "infeasible" : found;
  const result: Solution["result"] = { status, blocking, meanSetupHops };
  if (reachable && settings.objective === "worst-pair") {
    result.worstPairBlocking = worstReachable(demandBlocking, reachable);
  }
  const obstacles = missesTarget(result)
    ? { links: bottlenecks ?? dearestLinks(linkPrices, 0.3), demands: above }
    : undefined;
  return { figures, solution: { plan, linkPrices, result, obstacles } };
}

export async function planShared(
  task: Task,
  settings: Settings,
  run: RunOptions,
  start?: Start,
): Promise<Solution> {
  const { problem, pairTargets } = task;
  const { gap, seed, method, objective, effort } = settings;
  const monitor = new Monitor(run);
  const variant = method === "paper" ? "plain" : "newton";
  const time = monitor.nested(hasPairGoal(task, settings) ? 0.5 : 1);
  const routing = await solveShared(problem, {
    ...run,
    ...time,
    gap,
    seed,
    variant,
    start: start && salvage(start.plan, problem),
  });
  let { plan, status } = routing;
  if (
    objective === "worst-pair" ||
    (pairTargets && demandsAboveTarget(task, assess(problem, plan).demandBlocking).length > 0)
  ) {
    const { reroute } = await import("@vplan/hybrid-solver");
    ({ plan, status } = await reroute(problem, plan, {
      ...run,
      ...monitor.nested(),
      pairTargets,
      objective,
      effort,
      seed,
    }));
  }

  const { figures, solution } = conclude(task, settings, plan, status);
  const linkLoads = sharedLinkLoads(problem, plan, figures);
  const { surrogate, gap: surrogateGap } = measureSurrogate(problem, linkLoads);
  return {
    ...solution,
    scheme: "shared",
    result: { ...solution.result, surrogate, surrogateGap, trajectory: routing.trajectory },
    overloadedLinks: [...linkLoads.keys()].filter((link) => linkLoads[link] > problem.capacities[link]),
  };
}

export async function planHybrid(
  task: Task,
  settings: Settings,
  run: RunOptions,
  start?: Start,
): Promise<Solution> {
  const { problem, pairTargets } = task;
  const { maxSetupHops, maxBlocking, objective, effort, seed } = settings;
  const monitor = new Monitor(run);
  const { solveHybrid } = await import("@vplan/hybrid-solver");
  // The direct plan for the same goals is the one to beat.
  const rivals = hasPairGoal(task, settings)
    ? [(await planDirect(task, settings, monitor.nested(0.3))).plan]
    : [];
  const options = { maxSetupHops, maxBlocking, pairTargets, objective, effort, seed, rivals };
  const found = await solveHybrid(problem, {
    ...run,
    ...monitor.nested(),
    ...options,
    start: start && salvage(start.plan, problem),
  });
  const { solution } = conclude(task, settings, found.plan, found.status, found.bottlenecks);
  return {
    ...solution,
    scheme: "hybrid",
    result: { ...solution.result, cutBound: found.cutBound, trajectory: found.trajectory },
  };
}
