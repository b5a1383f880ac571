import { erlangB, erlangBChannelsFor } from "@vplan/erlang";
import { PathOracle } from "@vplan/graph-paths";
import { type DirectSolution, solveDirect, solveDirectAsPublished } from "@vplan/heuristics";
import { lowerBound } from "@vplan/lagrangean-solver";
import { type IndexedProblem, Monitor, missesTarget, type RunOptions, relativeGap } from "@vplan/model";
import { assess } from "./assess.js";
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

/** The fewest channels with which each demand meets its target. */
export function channelsForTargets({ loads }: IndexedProblem, targets: Float64Array): Int32Array {
  return Int32Array.from(loads, (load, demand) => erlangBChannelsFor(load, targets[demand]));
}

class DirectPlanning {
  readonly problem: IndexedProblem;
  readonly monitor: Monitor;

  constructor(
    readonly task: Task,
    readonly settings: Settings,
    readonly run: RunOptions,
  ) {
    this.problem = task.problem;
    this.monitor = new Monitor(run);
  }

  options(timeShare: number, start?: Start) {
    const { gap, seed } = this.settings;
    return { gap, seed, start, onProgress: this.run.onProgress, ...this.monitor.nested(timeShare) };
  }

  /** A stopped search may end short of its minimums whatever its status, so they are checked on the plan. */
  meets(solution: DirectSolution, pairTargets: Float64Array): boolean {
    const { demandBlocking } = assess(this.problem, solution.plan);
    return (
      !missesTarget(solution) &&
      demandsAboveTarget({ ...this.task, pairTargets }, demandBlocking).length === 0
    );
  }

  withTargets(targets: Float64Array, start: Start, timeShare: number, gap = this.settings.gap) {
    const minChannels = channelsForTargets(this.problem, targets);
    return solveDirect({ ...this.problem, minChannels }, { ...this.options(timeShare, start), gap });
  }

  /** The links that the failed search priced highest, and the pairs above target that cannot avoid them. */
  obstacles(free: DirectSolution, { linkPrices }: DirectSolution) {
    const links = dearestLinks(linkPrices, 0.2);
    const tolls = new Float64Array(linkPrices.length);
    for (const link of links) tolls[link] = 1;
    const costs = new Float64Array(this.problem.loads.length);
    new PathOracle(this.problem).forEachCheapest(tolls, (demand, cost) => {
      costs[demand] = cost;
    });
    const above = demandsAboveTarget(this.task, assess(this.problem, free.plan).demandBlocking);
    const unreachable = above.filter((demand) => costs[demand] === Infinity);
    if (unreachable.length > 0) return { links: [], demands: unreachable };
    const trapped = above.filter((demand) => costs[demand] > 0);
    return { links, demands: trapped.length > 0 ? trapped : above };
  }

  /** Bisects on a common target. Blocking comes in steps, so both ends jump to the nearest step. */
  async leastWorstPair(from: DirectSolution) {
    const { loads } = this.problem;
    const reachable = reachableDemands(this.problem);
    const own = this.task.pairTargets ?? loads.map(() => 1);
    const targetsAt = (level: number) =>
      own.map((target, demand) => (reachable[demand] ? Math.min(target, level) : target));
    const worstOf = ({ plan }: Start) => worstReachable(assess(this.problem, plan).demandBlocking, reachable);
    const resolution = 1 + Math.max(1e-9, this.settings.gap ?? 1e-4);

    let best = from;
    let [low, high, bound] = [1e-15, worstOf(from), 0];
    while (high > low * resolution && !this.monitor.stopReason) {
      const level = Math.max(high / 10, Math.sqrt(low * high));
      const targets = targetsAt(level);
      const trial = await this.withTargets(targets, best, 0.3, 0.05);
      if (this.meets(trial, targets)) {
        [best, high] = [trial, worstOf(trial)];
        continue;
      }
      const next = channelsForTargets(this.problem, targets).reduce(
        (least, channels, demand) =>
          channels > 0 && reachable[demand] ? Math.min(least, erlangB(loads[demand], channels - 1)) : least,
        high,
      );
      low = Math.max(level, next);
      if (trial.status === "infeasible") bound = low;
    }
    const targets = targetsAt(Math.min(1, Math.max(1e-15, high * (1 + 1e-12))));
    const final = await this.withTargets(targets, best, 1);
    if (this.meets(final, targets) && final.blocking <= best.blocking) best = final;
    const worstPairBlocking = worstOf(best);
    const isProved = worstPairBlocking <= Math.max(1e-15, bound * resolution);
    const status = this.monitor.stopReason ?? (isProved ? "optimal" : "stalled");
    return {
      plan: best.plan,
      status,
      worstPairBlocking,
      worstPairBound: Math.min(bound, worstPairBlocking),
    } as const;
  }
}

/** The direct scheme with its goals per pair. The plain optimum always comes first, for its certificate. */
export async function planDirect(
  task: Task,
  settings: Settings,
  run: RunOptions,
  start?: Start,
): Promise<Solution> {
  const { problem, pairTargets } = task;
  const planning = new DirectPlanning(task, settings, run);
  const isWorstPair = settings.objective === "worst-pair";
  const solver = settings.method === "paper" ? solveDirectAsPublished : solveDirect;
  const free = await solver(problem, planning.options(pairTargets || isWorstPair ? 0.3 : 1, start));
  const conclude = (
    chosen: Pick<DirectSolution, "plan" | "status">,
    extra: Partial<Solution["result"]> = {},
  ): Solution => {
    const { blocking, meanSetupHops } = assess(problem, chosen.plan);
    const { linkPrices, trajectory } = free;
    const figures = {
      blocking,
      meanSetupHops,
      lowerBound: free.lowerBound,
      gap: relativeGap(blocking, free.lowerBound),
      trajectory,
    };
    return {
      scheme: "direct",
      plan: chosen.plan,
      linkPrices,
      result: { status: chosen.status, ...figures, ...extra },
    };
  };

  let held = free;
  if (pairTargets && !planning.meets(free, pairTargets)) {
    held = await planning.withTargets(pairTargets, free, isWorstPair ? 0.3 : 1);
    if (!planning.meets(held, pairTargets)) {
      const status =
        held.status === "infeasible" || held.status === "interrupted" ? held.status : "target-missed";
      return { ...conclude({ plan: free.plan, status }), obstacles: planning.obstacles(free, held) };
    }
  }
  if (isWorstPair) {
    const { plan, status, ...figures } = await planning.leastWorstPair(held);
    return conclude({ plan, status }, figures);
  }
  if (!pairTargets) return conclude(free);

  const targetBound = lowerBound(
    { ...problem, minChannels: channelsForTargets(problem, pairTargets) },
    held.linkPrices,
  );
  const figures = {
    targetBound,
    targetGap: relativeGap(held.blocking, targetBound),
    trajectory: held.trajectory,
  };
  return { ...conclude(held, figures), targetLinkPrices: held.linkPrices };
}
