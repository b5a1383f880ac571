import { assess } from "@vplan/loss-models";
import { type IndexedPlan, negligible, relativeGap, type StopReason } from "@vplan/model";
import { compact } from "../compact.js";
import { pooledSolution } from "../schemes/pooled.js";
import { sharedSolution } from "../schemes/shared.js";
import type { Solution } from "../schemes/task.js";
import { stopAmong, verdict } from "../schemes/verdict.js";
import { worstPairOf } from "./ranks.js";
import type { Request, Revised } from "./searches.js";

/** The fresh plan's prices bound every direct plan, so they certify this one too. */
function directSolution(
  { task, settings, fresh }: Request,
  plan: IndexedPlan,
  stopped?: StopReason,
): Solution {
  const figures = assess(task.problem, plan);
  const { lowerBound = 0, targetBound, worstPairBound } = fresh.result;
  const gap = relativeGap(figures.blocking, lowerBound);
  const targetGap = targetBound === undefined ? undefined : relativeGap(figures.blocking, targetBound);
  const [minimised, bound = 0] =
    settings.objective === "worst-pair"
      ? [worstPairOf(task, plan, figures), worstPairBound]
      : [figures.blocking, targetBound ?? lowerBound];
  const isProved =
    (relativeGap(minimised, bound) ?? Infinity) <= (settings.gap ?? 0) || minimised <= negligible.blocking;
  const status = fresh.result.status === "infeasible" ? "infeasible" : isProved ? "optimal" : "feasible";
  const { result, isMet, above } = verdict(task, { ...settings, scheme: "direct" }, figures, {
    status,
    stopped,
  });
  const trapped = above.filter((demand) => fresh.obstacles?.demands.includes(demand));
  return {
    ...fresh,
    plan,
    result: { ...result, lowerBound, gap, targetBound, targetGap, worstPairBound },
    obstacles: isMet
      ? undefined
      : { links: fresh.obstacles?.links ?? [], demands: trapped.length > 0 ? trapped : above },
  };
}

function pooled({ task, settings, fresh }: Request, plan: IndexedPlan, stopped?: StopReason): Solution {
  const status = fresh.result.status === "infeasible" ? "infeasible" : "feasible";
  if (fresh.scheme === "shared") return sharedSolution(task, settings, { plan, status, stopped });
  const { solution } = pooledSolution(task, { ...settings, scheme: "hybrid" }, { plan, status, stopped });
  const { cutBound } = fresh.result;
  return { ...solution, result: { ...solution.result, cutBound }, evidence: fresh.evidence };
}

/** A result with its changes. Repairs beyond the budget make it one that misses its target. */
export function withChanges(
  result: Solution["result"],
  changes: number,
  maxChanges?: number,
): Solution["result"] {
  const { status, goal } = result;
  const isOverBudget = changes > (maxChanges ?? Infinity);
  const isExplained = status === "infeasible" || status === "interrupted";
  return {
    ...result,
    ...(isOverBudget && { status: isExplained ? status : "target-missed", targetsMet: false }),
    goal: goal && compact({ ...goal, maxChanges }),
    changes,
  };
}

/** The solution for a revised plan. */
export function revisedSolution(request: Request, { plan, repairs, stopped }: Revised): Solution {
  const { task, settings, running, fresh, maxChanges } = request;
  const conclude = fresh.scheme === "direct" ? directSolution : pooled;
  const solution = conclude(request, plan, stopAmong(fresh.result, { stopped }));
  const { blocking, goal } = solution.result;
  const changes = running.changesTo(plan);
  const result: Solution["result"] = {
    ...withChanges({ ...solution.result, goal: goal && { ...goal, gap: settings.gap } }, changes, maxChanges),
    repairs: Math.min(repairs, changes),
    blockingAsIs: running.blockingAsIs(task.problem),
    // A plan that misses targets which the fresh one meets may block less, and is no better for that.
    blockingAtBest: solution.obstacles ? fresh.result.blocking : Math.min(fresh.result.blocking, blocking),
  };
  return { ...solution, result };
}
