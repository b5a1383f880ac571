import {
  defaults,
  type IndexedPlan,
  Monitor,
  type Plan,
  type Problem,
  type RunOptions,
  type SolvedPlan,
} from "@vplan/model";
import { toPlan } from "../documents.js";
import { problemToSolve } from "../network.js";
import { prepareProblem, reportIdleSettings, resolveSettings, type SolveOptions } from "../options.js";
import { solveTask } from "../schemes/solve-task.js";
import { taskOf } from "../schemes/task.js";
import { tidied } from "../schemes/tidied.js";
import { searchOptions } from "../time-budget.js";
import { addRouting } from "./add-routing.js";
import { enoughFor, servesBetter } from "./ranks.js";
import { RunningNetwork } from "./running-network.js";
import { type Request, revise } from "./searches.js";
import { gapOf, inheritedMaxLinks, inheritedSettings, readRunning } from "./settings.js";
import { revisedSolution } from "./solution.js";
import { reviseForWorstPair } from "./worst-pair.js";

/** The share of the time for the fresh plan, which gives the bound and the blocking at best. */
const FRESH_TIME_SHARE = 0.5;

/** The fresh plan on short paths, unless that takes more changes. */
async function tidiedFresh({ task, running, fresh }: Request, run: RunOptions): Promise<IndexedPlan> {
  const { plan } = await tidied(task, fresh, run);
  return running.changesTo(plan) <= running.changesTo(fresh.plan) ? plan : fresh.plan;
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
  const problem = problemToSolve({ ...prepared, maxLinks: inheritedMaxLinks(prepared, old) }, cellLoss);
  const task = taskOf(problem, settings);
  const running = new RunningNetwork(old, problem, settings.scheme);
  const run = searchOptions(clock, problem, { ...settings, simulate });
  if (settings.scheme === "overflow") return addRouting(problem, running, resolved, { ...options, ...run });

  const monitor = new Monitor(run);
  const freshSettings = { ...settings, gap: Math.min(settings.gap, defaults.gap) };
  const fresh = await solveTask(task, freshSettings, { onProgress, ...monitor.nested(FRESH_TIME_SHARE) });
  const request = { task, settings, running, fresh, maxChanges, ...enoughFor(fresh, settings) };
  const search = { onProgress, ...monitor.nested() };
  const revised = await (request.enoughWorstPair === undefined
    ? revise(request, search)
    : reviseForWorstPair(request, request.enoughWorstPair, search));
  const plan = servesBetter(fresh.plan, revised.plan, request)
    ? await tidiedFresh(request, monitor.nested())
    : revised.plan;
  return running.withIds(toPlan(problem, revisedSolution(request, { ...revised, plan })), plan);
}
