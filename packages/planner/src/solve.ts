import { Monitor, type Problem, type SolvedPlan } from "@vplan/model";
import { withEffectiveCapacity, withMaxLinks } from "./network.js";
import { prepare, type Settings, type SolveOptions } from "./options.js";
import type { Solution } from "./solution.js";
import { solveTask, taskOf, toPlan } from "./solve-task.js";

/** How many larger values of `maxLinks` may bring no gain before the search for the best one ends. */
const PATIENCE = 3;

/** Lower is better: first whether the targets are met, then what the settings minimise. */
function rank({ result, obstacles }: Solution, { maxBlocking }: Settings): [missed: number, score: number] {
  if (obstacles) return [1, result.blocking];
  return [
    0,
    maxBlocking === undefined ? (result.worstPairBlocking ?? result.blocking) : result.meanSetupHops,
  ];
}

/**
 * Plans a network. A time limit or an abort gives the best valid plan so far, and a missed target gives the
 * closest one: `result.status` tells which. Only bad input throws.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<SolvedPlan> {
  const { problem: given, settings } = prepare(problem, options);
  const { cellLoss, chooseMaxLinks, onProgress } = options;
  const monitor = new Monitor(options);
  const solveWithin = async (maxLinks: number | undefined, timeShare: number) => {
    const limited = withMaxLinks({ ...given, maxLinks });
    const solved = cellLoss ? withEffectiveCapacity(limited, cellLoss) : limited;
    return {
      solved,
      solution: await solveTask(taskOf(solved), settings, { onProgress, ...monitor.nested(timeShare) }),
    };
  };

  let best = await (chooseMaxLinks
    ? solveWithin(undefined, 1 / (PATIENCE + 1))
    : solveWithin(given.maxLinks, 1));
  for (let maxLinks = best.solved.maxLinks + 1; chooseMaxLinks && maxLinks < given.nodes.length; maxLinks++) {
    if (maxLinks > best.solved.maxLinks + PATIENCE || monitor.stopReason) break;
    const trial = await solveWithin(maxLinks, 1 / PATIENCE);
    const [[missed, score], [bestMissed, bestScore]] = [trial, best].map(({ solution }) =>
      rank(solution, settings),
    );
    // A gain within the gap is noise, and not worth longer paths.
    const isLower = score * (1 + 2 * (settings.gap ?? 1e-4)) < bestScore - 1e-15;
    if (missed < bestMissed || (missed === bestMissed && isLower)) best = trial;
  }
  if (chooseMaxLinks && monitor.stopReason && !best.solution.obstacles)
    best.solution.result.status = monitor.stopReason;
  return toPlan(best.solved, best.solution);
}
