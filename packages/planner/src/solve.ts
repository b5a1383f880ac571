import { reachableDemands } from "@vplan/graph-paths";
import { defaults, type Evaluation, Monitor, type Problem, type SolvedPlan } from "@vplan/model";
import { toPlan } from "./documents.js";
import { evaluate, evaluateSolved, type Numbered } from "./evaluation/evaluate.js";
import { problemToSolve } from "./network.js";
import { checkCall, prepare, SETTINGS, type Settings, type SolveOptions } from "./options.js";
import { replan } from "./replanning/replan.js";
import { checkReplanning } from "./replanning/settings.js";
import { tryOtherSchemes } from "./schemes/other-scheme.js";
import { solveTask } from "./schemes/solve-task.js";
import { type Solution, type Task, taskOf } from "./schemes/task.js";
import { tidied } from "./schemes/tidied.js";
import { isBetter, stopAmong, withStopOf } from "./schemes/verdict.js";
import { withSimulation } from "./simulated.js";
import { searchOptions } from "./time-budget.js";

/** How many larger values of `maxLinks` may bring no gain before the search for the best one ends. */
const PATIENCE = 3;

interface Solved {
  problem: Problem & { maxLinks: number };
  task: Task;
  solution: Solution;
}

/** A plan, and its numbered form where that is at hand. */
interface Planned {
  plan: SolvedPlan;
  numbered?: Numbered;
}

type SolveWithin = (maxLinks: number | undefined, timeShare: number) => Promise<Solved>;

/** Tries each limit on links from the network's default upward. */
async function bestOverMaxLinks(
  solveWithin: SolveWithin,
  settings: Settings,
  monitor: Monitor,
): Promise<Solved> {
  let best = await solveWithin(undefined, 1 / (PATIENCE + 1));
  let stopped = best.solution.result.stopped;
  // A gain within the gap is noise, and not worth longer paths.
  const noise = 2 * (settings.gap || defaults.gap);
  for (let maxLinks = best.problem.maxLinks + 1; maxLinks < best.problem.nodes.length; maxLinks++) {
    if (maxLinks > best.problem.maxLinks + PATIENCE) break;
    stopped = stopAmong({ stopped }, { stopped: monitor.stopReason });
    if (monitor.stopReason) break;
    const trial = await solveWithin(maxLinks, 1 / PATIENCE);
    stopped = stopAmong({ stopped }, trial.solution.result);
    if (isBetter(trial.solution.result, best.solution.result, settings, noise)) best = trial;
  }
  return { ...best, solution: withStopOf(best.solution, { stopped }) };
}

/** Whether a direct plan misses targets that another scheme might meet. None can serve a pair with no path. */
function isWorthOtherSchemes({ task, solution: { scheme, result, obstacles } }: Solved): boolean {
  if (scheme !== "direct" || !obstacles || result.stopped) return false;
  const reachable = reachableDemands(task.problem);
  return obstacles.demands.every((demand) => reachable[demand]);
}

async function solveAfresh(problem: Problem, options: SolveOptions): Promise<Planned> {
  const clock = new Monitor(options);
  const { problem: given, settings } = prepare(problem, options);
  const { cellLoss, chooseMaxLinks, simulate, onProgress } = options;
  const monitor = new Monitor(searchOptions(clock, given, { ...settings, simulate }));
  const solveWithin: SolveWithin = async (maxLinks, timeShare) => {
    const problem = problemToSolve({ ...given, maxLinks }, cellLoss);
    const task = taskOf(problem, settings);
    return {
      problem,
      task,
      solution: await solveTask(task, settings, { onProgress, ...monitor.nested(timeShare) }),
    };
  };

  const best = await (chooseMaxLinks
    ? bestOverMaxLinks(solveWithin, settings, monitor)
    : solveWithin(given.maxLinks, 1));
  const solution = await tidied(best.task, best.solution, monitor.nested());
  const otherScheme = isWorthOtherSchemes(best)
    ? await tryOtherSchemes(best.task, settings, monitor.nested())
    : undefined;
  return {
    plan: toPlan(best.problem, { ...solution, result: { ...solution.result, otherScheme } }),
    numbered: { task: best.task, plan: solution.plan },
  };
}

async function planFor(caller: string, problem: Problem, options: SolveOptions): Promise<Planned> {
  checkCall(caller, options, [...SETTINGS, "cellLoss", "chooseMaxLinks", "simulate", "from", "maxChanges"]);
  checkReplanning(options);
  const planned = options.from
    ? { plan: await replan(problem, options.from, options) }
    : await solveAfresh(problem, options);
  return options.simulate ? { ...planned, plan: await withSimulation(planned.plan, options) } : planned;
}

/**
 * Plans a network. A time limit or an abort gives the best valid plan so far, and a missed target gives the
 * closest one: `result.stopped` and `result.targetsMet` tell. Only bad input throws.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<SolvedPlan> {
  return (await planFor("solve", problem, options)).plan;
}

/** What `solve` and then `evaluate` give, but sooner, as the plan need not be checked and numbered again. */
export async function solveAndEvaluate(
  problem: Problem,
  options: SolveOptions = {},
): Promise<{ plan: SolvedPlan; evaluation: Evaluation }> {
  const { plan, numbered } = await planFor("solveAndEvaluate", problem, options);
  return { plan, evaluation: numbered ? evaluateSolved(plan, numbered) : evaluate(plan) };
}
