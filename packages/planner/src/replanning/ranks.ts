import { reachableDemands } from "@vplan/graph-paths";
import { assess } from "@vplan/loss-models";
import { type IndexedPlan, negligible, ranksBefore } from "@vplan/model";
import type { Settings } from "../options.js";
import { demandsAboveTarget, type Solution, type Task, worstReachable } from "../schemes/task.js";
import type { Request } from "./searches.js";

/** Keeps a plan that a search finds good enough within the gap when its blocking is added up in another order. */
const ROUNDING_MARGIN = 1e-9;

/** Within the gap of the bound. Where there is none, or no plan is known that near it, of the fresh plan's figure. */
function withinGap(fresh: number, bound: number, gap: number): number {
  const nearBound = bound * (1 + gap) * (1 - ROUNDING_MARGIN);
  return Math.max(fresh <= nearBound ? nearBound : fresh * (1 + gap), negligible.forRouting);
}

/** What a plan may block and need no more changes. */
export function enoughFor(
  { scheme, result, obstacles }: Solution,
  { gap = 0, maxBlocking }: Settings,
): Pick<Request, "enough" | "enoughWorstPair"> {
  if (maxBlocking !== undefined) return { enough: maxBlocking };
  const { blocking, lowerBound, targetBound, worstPairBlocking, worstPairBound = 0 } = result;
  const bound = scheme === "direct" ? (targetBound ?? lowerBound ?? 0) : 0;
  const enough = withinGap(blocking, bound, gap);
  // As in a fresh plan, the worst pair has no say while targets are missed.
  if (worstPairBlocking === undefined || obstacles) return { enough };
  return { enough, enoughWorstPair: withinGap(worstPairBlocking, worstPairBound, gap) };
}

export const worstPairOf = ({ problem }: Task, plan: IndexedPlan, figures = assess(problem, plan)) =>
  worstReachable(figures.worstBlocking, reachableDemands(problem));

/** What makes a plan better, the weightiest first: the budget, the targets, fewer changes once it is good enough. */
function ranksOf(plan: IndexedPlan, request: Request): number[] {
  const { task, running, enough, enoughWorstPair, maxChanges = Infinity } = request;
  const changes = running.changesTo(plan);
  const figures = assess(task.problem, plan);
  const { blocking, worstBlocking } = figures;
  const missesTargets = demandsAboveTarget(task.pairTargets, worstBlocking).length > 0;
  const worstExcess =
    enoughWorstPair === undefined ? 0 : Math.max(0, worstPairOf(task, plan, figures) - enoughWorstPair);
  const toBeEnough = blocking <= enough && worstExcess === 0 ? changes : Infinity;
  return [Math.max(0, changes - maxChanges), Number(missesTargets), worstExcess, toBeEnough, blocking];
}

export const servesBetter = (plan: IndexedPlan, other: IndexedPlan, request: Request) =>
  ranksBefore(ranksOf(plan, request), ranksOf(other, request));
