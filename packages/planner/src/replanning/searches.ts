import { solveFewChanges } from "@vplan/heuristics";
import { revisePlan } from "@vplan/hybrid-solver";
import { type IndexedPlan, Monitor, type RunOptions, type StopReason } from "@vplan/model";
import type { Settings } from "../options.js";
import { withTargets } from "../schemes/direct-runs.js";
import type { Solution, Task } from "../schemes/task.js";
import type { RunningNetwork } from "./running-network.js";

/** What a search for few changes is asked. */
export interface Request {
  task: Task;
  settings: Settings;
  running: RunningNetwork;
  /** The plan that is free to change anything. */
  fresh: Solution;
  /** A plan that meets the targets and blocks at most this needs no more changes. */
  enough: number;
  /** With the worst-pair objective, no pair of such a plan may block more than this. */
  enoughWorstPair?: number;
  maxChanges?: number;
}

export interface Revised {
  plan: IndexedPlan;
  /** The fewest changes that were found to give any valid plan. */
  repairs: number;
  stopped?: StopReason;
}

/**
 * The direct search counts only virtual paths. Routes change too where the scheme, the sharing or the classes do,
 * and if those changes break the budget, it searches again with room for them.
 */
async function reviseDirect(request: Request, run: RunOptions): Promise<Revised> {
  const { task, settings, running, fresh, enough, maxChanges = Infinity } = request;
  // As in a fresh plan, targets that are out of reach are set aside.
  const problem =
    task.pairTargets && !fresh.obstacles ? withTargets(task.problem, task.pairTargets) : task.problem;
  const guide = { linkPrices: fresh.targetLinkPrices ?? fresh.linkPrices, blocking: fresh.result.blocking };
  const monitor = new Monitor(run);
  for (let budget = maxChanges; ; ) {
    const { plan, changes, repairs, stopped } = await solveFewChanges(problem, {
      ...monitor.nested(),
      onProgress: run.onProgress,
      running: running.firstChoices,
      guide,
      maxChanges: budget,
      enough,
      seed: settings.seed,
    });
    const rerouted = running.changesTo(plan) - changes;
    if (changes + rerouted <= maxChanges || changes <= repairs)
      return { plan, repairs: repairs + rerouted, stopped };
    budget = Math.max(0, Math.min(budget - 1, maxChanges - rerouted));
  }
}

function revisePooled(request: Request, run: RunOptions): Promise<Revised> {
  const { task, settings, running, fresh, enough, maxChanges } = request;
  const { scheme, maxSetupHops, maxBlocking, seed } = settings;
  return revisePlan(task.problem, running.firstChoices, {
    ...run,
    scheme: scheme === "shared" ? scheme : "hybrid",
    countChanges: (plan) => running.changesTo(plan),
    maxChanges,
    enough,
    // With a target for the total, hops are what is minimised, so the fresh plan says how many it may take.
    maxSetupHops:
      maxSetupHops ?? (maxBlocking && Math.max(1, fresh.result.meanSetupHops * (1 + (settings.gap ?? 0)))),
    pairTargets: task.pairTargets,
    seed,
  });
}

export const revise = (request: Request, run: RunOptions) =>
  request.settings.scheme === "direct" ? reviseDirect(request, run) : revisePooled(request, run);
