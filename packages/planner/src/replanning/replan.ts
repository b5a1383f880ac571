import { assess } from "@vplan/loss-models";
import {
  defaults,
  type IndexedPlan,
  Monitor,
  negligible,
  type Plan,
  type Problem,
  ranksBefore,
  type SolvedPlan,
} from "@vplan/model";
import { toPlan } from "../documents.js";
import { withEffectiveCapacity, withMaxLinks } from "../network.js";
import { prepareProblem, reportIdleSettings, resolveSettings, type SolveOptions } from "../options.js";
import { solveTask } from "../schemes/solve-task.js";
import { demandsAboveTarget, type Solution, taskOf } from "../schemes/task.js";
import { searchOptions } from "../time-budget.js";
import { addRouting } from "./add-routing.js";
import { RunningNetwork } from "./running-network.js";
import { type Request, revise } from "./searches.js";
import { gapOf, inheritedMaxLinks, inheritedSettings, readRunning } from "./settings.js";
import { revisedSolution } from "./solution.js";

/** The share of the time for the fresh plan, which gives the bound and the blocking at best. */
const FRESH_TIME_SHARE = 0.5;
/** Keeps a plan that a search finds good enough within the gap when its blocking is added up in another order. */
const ROUNDING_MARGIN = 1e-9;

/** Within the gap of the bound. Where there is none, or no plan is known that near it, of the fresh plan. */
function enoughBlocking({ scheme, result }: Solution, gap: number): number {
  const bound = scheme === "direct" ? (result.targetBound ?? result.lowerBound ?? 0) : 0;
  const nearBound = bound * (1 + gap) * (1 - ROUNDING_MARGIN);
  const enough = result.blocking <= nearBound ? nearBound : result.blocking * (1 + gap);
  return Math.max(enough, negligible.forRouting);
}

/** What makes a plan better, the weightiest first: the budget, the targets, fewer changes once it is good enough. */
function ranksOf(plan: IndexedPlan, { task, running, enough, maxChanges = Infinity }: Request): number[] {
  const changes = running.changesTo(plan);
  const { blocking, worstBlocking } = assess(task.problem, plan);
  const missesTargets = demandsAboveTarget(task.pairTargets, worstBlocking).length > 0;
  const toBeEnough = blocking <= enough ? changes : Infinity;
  return [Math.max(0, changes - maxChanges), Number(missesTargets), toBeEnough, blocking];
}

/** `solve` from a running plan. A fresh plan comes first, for its bound, its prices and its blocking. */
export async function replan(given: Problem, from: Plan, options: SolveOptions): Promise<SolvedPlan> {
  const clock = new Monitor(options);
  const { cellLoss, maxChanges, simulate, onProgress } = options;
  const prepared = prepareProblem(given, options);
  const old = readRunning(from, prepared);
  const resolved = resolveSettings(prepared, { ...options, ...inheritedSettings(old, prepared, options) });
  reportIdleSettings(prepared, [{ ...resolved, gap: undefined }], options);
  const settings = { ...resolved, gap: gapOf(options) };
  const limited = withMaxLinks({ ...prepared, maxLinks: inheritedMaxLinks(prepared, old) });
  const problem = cellLoss ? withEffectiveCapacity(limited, cellLoss) : limited;
  const task = taskOf(problem, settings);
  const running = new RunningNetwork(old, problem, settings.scheme);
  const run = searchOptions(clock, problem, { ...settings, simulate });
  if (settings.scheme === "overflow") return addRouting(problem, running, resolved, { ...options, ...run });

  const monitor = new Monitor(run);
  const freshSettings = { ...settings, gap: Math.min(settings.gap, defaults.gap) };
  const fresh = await solveTask(task, freshSettings, { onProgress, ...monitor.nested(FRESH_TIME_SHARE) });
  const enough = settings.maxBlocking ?? enoughBlocking(fresh, settings.gap);
  const request = { task, settings, running, fresh, enough, maxChanges };
  const revised = await revise(request, { onProgress, ...monitor.nested() });
  const isFreshBetter = ranksBefore(ranksOf(fresh.plan, request), ranksOf(revised.plan, request));
  const { plan } = isFreshBetter ? fresh : revised;
  return running.withIds(toPlan(problem, revisedSolution(request, { ...revised, plan })), plan);
}
