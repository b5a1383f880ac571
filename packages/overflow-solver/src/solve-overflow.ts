import { solveDirect } from "@vplan/heuristics";
import {
  checkOptions,
  type IndexedPlan,
  type IndexedProblem,
  InputError,
  Monitor,
  type Overload,
  type SolverStatus,
  type StopReason,
  type TrajectoryPoint,
} from "@vplan/model";
import { judgeOverflow, type OverflowFigures } from "./figures.js";
import { type OverflowOptions, optionNames } from "./options.js";
import { instanceOf } from "./plans/instance.js";
import { type Archive, overshootOf, type Trial } from "./search/archive.js";
import { Search } from "./search/search.js";
import { FINAL_RUN, MOST_NODES, STARTS } from "./tuning.js";

export interface OverflowSolution {
  /** Never "optimal": no bound is known. With a missed target, the plan is the closest found. */
  status: SolverStatus;
  /** Set if the search, or a stage with a share of its time, was cut short, whatever the status. */
  stopped?: StopReason;
  plan: IndexedPlan;
  /** As `judgeOverflow` gives them. */
  figures: OverflowFigures;
  /** Absent with a margin of 0. */
  overload?: Overload;
  trajectory: TrajectoryPoint[];
}

/**
 * The best plan whose final run keeps to the limit on hops, and which keeps to the budget if any does. That run has
 * no say in which plan blocks least.
 */
function choose({ instance, finalists, baseline, budget }: Archive): IndexedPlan {
  const { problem, maxSetupHops } = instance;
  const keepsLimit = ({ plan }: Trial) => judgeOverflow(problem, plan).meanSetupHops <= maxSetupHops;
  const excessOf = ({ plan }: Trial) => budget?.excessOf(plan) ?? 0;
  return (finalists.toSorted((a, b) => excessOf(a) - excessOf(b)).find(keepsLimit) ?? baseline).plan;
}

function overloadOf(archive: Archive, plan: IndexedPlan): Overload | undefined {
  const { baseline } = archive;
  const margin = archive.instance.overloadMargin;
  if (margin === 0) return undefined;
  const { blocking } =
    plan === baseline.plan ? baseline.overloaded : archive.underOverload(plan, FINAL_RUN.seed);
  return { margin, blocking, baseline: baseline.overloaded.blocking };
}

function conclude({ archive, monitor, instance, ...search }: Search): OverflowSolution {
  const { problem, maxBlocking = 1, pairTargets } = instance;
  const { stopReason } = monitor;
  const stopped = stopReason ?? search.stopped;
  const plan = choose(archive);
  const figures = judgeOverflow(problem, plan);
  const isMissed = figures.blocking > maxBlocking || overshootOf(pairTargets, figures.worstBlocking) > 0;
  return {
    status: isMissed && stopReason !== "interrupted" ? "target-missed" : (stopReason ?? "feasible"),
    ...(stopped && { stopped }),
    plan,
    figures,
    overload: overloadOf(archive, plan),
    trajectory: monitor.trajectory,
  };
}

/**
 * Chooses trunks, their widths and reserves, and the routes that each call tries in turn. By short simulations,
 * the plan is no worse than the direct one, at the normal load or under overload. A stop ends the search, and the
 * best plan so far is then still simulated for its figures.
 */
export async function solveOverflow(
  problem: IndexedProblem,
  options: OverflowOptions = {},
): Promise<OverflowSolution> {
  checkOptions("solveOverflow", options, optionNames);
  if (problem.nodeCount > MOST_NODES) {
    const reason = `the overflow scheme takes at most ${MOST_NODES} nodes, not ${problem.nodeCount}`;
    throw new InputError("limit", reason, "Use another scheme");
  }
  const instance = instanceOf(problem, options);
  const monitor = new Monitor(options);
  const { running, seed } = options;
  if (running) {
    const search = new Search(instance, monitor, running, options);
    await search.addRouting();
    return conclude(search);
  }

  if (options.maxChanges !== undefined) {
    const reason = "a limit on changes needs a running plan to count them from";
    throw new InputError("invalid-option", reason, "Give the plan as the option running");
  }

  monitor.report({ phase: "direct plan", iteration: 0 });
  const direct: OverflowOptions["direct"] & { status?: SolverStatus } =
    options.direct ?? (await solveDirect(problem, { seed, ...monitor.nested(STARTS.directTimeShare) }));
  const search = new Search(instance, monitor, direct.plan, options);
  if (direct.status === "time-limit") search.stopped = direct.status;
  await search.plan(direct);
  return conclude(search);
}
