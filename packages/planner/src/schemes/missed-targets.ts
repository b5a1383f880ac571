import { lowerBound } from "@vplan/lagrangean-solver";
import { assess } from "@vplan/loss-models";
import { type RunOptions, relativeGap } from "@vplan/model";
import type { Settings } from "../options.js";
import { DirectRuns, withTargets } from "./direct-runs.js";
import { improveShared } from "./shared.js";
import { type Solution, type Start, startOf, type Task } from "./task.js";
import { isBetter, verdict, withStopOf } from "./verdict.js";

interface Retry {
  /** One search by the settings' scheme. */
  planScheme(task: Task, settings: Settings, run: RunOptions, start?: Start): Promise<Solution>;
  timeLeft(): RunOptions;
  /** Whether the first search had no plan to start from. */
  isFresh: boolean;
}

type Targets = Task["pairTargets"];

/**
 * The targets with which a user could ask for the worst-pair objective: none, the problem's own without
 * `maxPairBlocking`, or all. One target for all pairs says nothing that this objective does not, so it is left out.
 */
function targetsToTry({ problem, pairTargets }: Task, { maxPairBlocking }: Settings): Targets[] {
  const differsByPair = (targets: Targets) =>
    new Set(targets?.filter((_, demand) => problem.loads[demand] > 0)).size > 1;
  const hasCap = maxPairBlocking !== undefined && pairTargets?.includes(maxPairBlocking);
  const own = hasCap ? pairTargets?.map((target) => (target === maxPairBlocking ? 1 : target)) : undefined;
  return [undefined, ...[own, pairTargets].filter(differsByPair)];
}

/** A solution of a similar task, held against this one. Its bounds must hold for both. */
function judged(task: Task, settings: Settings, solution: Solution): Solution | undefined {
  const { scheme, plan, result: stated } = solution;
  const end = { status: "feasible", stopped: stated.stopped } as const;
  const { result, isMet } = verdict(task, { ...settings, scheme }, assess(task.problem, plan), end);
  return isMet ? { ...solution, result: { ...stated, ...result }, obstacles: undefined } : undefined;
}

/** The least total blocking within the targets, from a direct plan that meets them. */
async function improveDirect(task: Task, settings: Settings, run: RunOptions, fair: Solution) {
  const { problem, pairTargets } = task;
  if (!pairTargets || settings.objective === "worst-pair") return fair;
  const runs = new DirectRuns(problem, settings, run);
  const trial = await runs.within(pairTargets, fair, 1);
  const isGain = runs.meets(trial, pairTargets) && trial.blocking <= fair.result.blocking;
  const plan = isGain ? trial.plan : fair.plan;
  const end = { status: isGain ? trial.status : "feasible", stopped: runs.stopped } as const;
  const { result } = verdict(task, { ...settings, scheme: "direct" }, assess(problem, plan), end);
  const targetBound = lowerBound(withTargets(problem, pairTargets), trial.linkPrices);
  const bounds = {
    lowerBound: fair.result.lowerBound,
    gap: relativeGap(result.blocking, fair.result.lowerBound ?? 0),
    targetBound,
    targetGap: relativeGap(result.blocking, targetBound),
  };
  return {
    ...fair,
    plan,
    result: { ...result, ...bounds, trajectory: trial.trajectory },
    targetLinkPrices: trial.linkPrices,
    evidence: undefined,
  };
}

async function improve(task: Task, settings: Settings, fair: Solution, { planScheme, timeLeft }: Retry) {
  if (fair.scheme === "direct") return improveDirect(task, settings, timeLeft(), fair);
  const trial = await (fair.scheme === "shared"
    ? improveShared(task, settings, timeLeft(), fair)
    : planScheme(task, settings, timeLeft(), startOf(fair)));
  return isBetter(fair.result, trial.result, settings) ? withStopOf(fair, trial.result) : trial;
}

/**
 * A search may miss targets per pair that a plan can meet. So before a miss stands that is not proved, this runs
 * the very searches of the worst-pair objective, and goes on from the first plan that meets the targets.
 */
export async function retryMissedTargets(
  task: Task,
  settings: Settings,
  first: Solution,
  retry: Retry,
): Promise<Solution> {
  const { scheme, obstacles, result } = first;
  if (scheme === "overflow" || !obstacles?.demands.length || result.status === "infeasible") return first;

  let missed = first;
  for (const pairTargets of targetsToTry(task, settings)) {
    if (missed.result.stopped) break;
    if (retry.isFresh && settings.objective === "worst-pair" && pairTargets === task.pairTargets) continue;
    const fairSettings = { ...settings, objective: "worst-pair" } as const;
    const found = await retry.planScheme({ ...task, pairTargets }, fairSettings, retry.timeLeft());
    const fair = judged(task, settings, found);
    if (fair) return withStopOf(await improve(task, settings, fair, retry), fair.result);
    missed = withStopOf(missed, found.result);
  }
  return missed;
}
