import { reachableDemands } from "@vplan/graph-paths";
import { defaults, negligible, type Scheme, type SolverStatus, type StopReason } from "@vplan/model";
import { compact } from "../compact.js";
import { type Settings, takesHopLimit } from "../options.js";
import type { PlanFigures } from "../plan-figures.js";
import { demandsAboveTarget, type Solution, type Task, worstReachable } from "./task.js";

/** How a search ended, by its own account. */
export interface SearchEnd {
  status: SolverStatus;
  stopped?: StopReason;
}

/** Why any of these searches was cut short, if one was. An interruption outweighs a time limit. */
export function stopAmong(...ends: (Partial<SearchEnd> | undefined)[]): StopReason | undefined {
  const has = (reason: StopReason) => ends.some((end) => end?.status === reason || end?.stopped === reason);
  if (has("interrupted")) return "interrupted";
  return has("time-limit") ? "time-limit" : undefined;
}

/** The solution, marked as cut short if another search on the way to it was. */
export function withStopOf(solution: Solution, other: Partial<SearchEnd>): Solution {
  const stopped = stopAmong(solution.result, other);
  if (!stopped) return solution;
  const status = solution.obstacles && stopped !== "interrupted" ? solution.result.status : stopped;
  return { ...solution, result: { ...solution.result, status, stopped } };
}

function statusOf({ status }: SearchEnd, stopped: StopReason | undefined, isMet: boolean, isCutOff: boolean) {
  if (stopped === "interrupted") return stopped;
  if (!isMet) return status === "infeasible" || isCutOff ? "infeasible" : "target-missed";
  if (status === "optimal") return status;
  // A search keeps a margin from its targets, so it may count as a miss what is none.
  return stopped ?? (status === "stalled" ? status : "feasible");
}

/**
 * The part of a result that every scheme shares. Whether the targets are met is judged here, on the plan
 * itself, and apart from why the search stopped.
 */
export function verdict(
  task: Task,
  settings: Settings & { scheme: Scheme },
  figures: PlanFigures,
  end: SearchEnd,
) {
  const {
    scheme,
    method = defaults.method,
    objective = defaults.objective,
    maxBlocking,
    maxSetupHops,
  } = settings;
  const { blocking, meanSetupHops, worstBlocking, converged } = figures;
  const above = demandsAboveTarget(task.pairTargets, worstBlocking);
  const isMet = above.length === 0 && blocking <= (maxBlocking ?? 1);
  const reachable =
    above.length > 0 || objective === "worst-pair" ? reachableDemands(task.problem) : undefined;
  const isCutOff = above.some((demand) => !reachable?.[demand]);
  const stopped = stopAmong(end);

  const result: Solution["result"] = {
    status: statusOf(end, stopped, isMet, isCutOff),
    stopped,
    targetsMet: task.pairTargets || maxBlocking !== undefined ? isMet : undefined,
    method,
    goal: compact({
      objective,
      gap: takesHopLimit(scheme) ? undefined : (settings.gap ?? defaults.gap),
      maxBlocking,
      maxSetupHops: maxSetupHops === Infinity ? undefined : maxSetupHops,
    }),
    blocking,
    converged: converged ? undefined : false,
    meanSetupHops,
    worstPairBlocking:
      reachable && objective === "worst-pair" ? worstReachable(worstBlocking, reachable) : undefined,
  };
  return { result, isMet, above };
}

/** Whether `a` serves the settings better than `b`: first by meeting the targets, then by more than `margin` of what is minimised. */
export function isBetter(
  a: Solution["result"],
  b: Solution["result"],
  { maxBlocking }: Settings,
  margin = 0,
): boolean {
  const isMet = ({ targetsMet = true }: Solution["result"]) => targetsMet;
  if (isMet(a) !== isMet(b)) return isMet(a);
  const scoresOf = ({ blocking, meanSetupHops, worstPairBlocking = blocking }: Solution["result"]) => {
    if (!isMet(a)) return [blocking, blocking];
    return [maxBlocking === undefined ? worstPairBlocking : meanSetupHops, blocking];
  };
  const [[first, tieBreak], [otherFirst, otherTieBreak]] = [scoresOf(a), scoresOf(b)];
  const isLower = (x: number, y: number) => x * (1 + margin) < y - (margin > 0 ? negligible.blocking : 0);
  return first === otherFirst ? isLower(tieBreak, otherTieBreak) : isLower(first, otherFirst);
}
