import { type DimensionStudy, limits, type Problem } from "@vplan/model";
import { checkOption, oneOf, wholeFrom } from "../options.js";
import { compact, toPlan } from "../solve-task.js";
import { AdditionSearch } from "./additions.js";
import { type TargetOptions, TargetSearch, type Trial } from "./target-search.js";
import { withCapacities } from "./variations.js";

export interface DimensionOptions extends TargetOptions {
  /** The cheapest "additions" to the links as they are (default), or one "uniform" capacity for all. */
  mode?: "additions" | "uniform";
  /** Channels come in multiples of this. A whole number; default 1. */
  moduleSize?: number;
}

async function leastUniform(
  search: TargetSearch,
  moduleSize: number,
  isWithinReach: boolean,
): Promise<Trial> {
  const { problem } = search;
  // A first guess: every demand a few channels over its load, on paths of half the limit.
  const channels = problem.demands.reduce((sum, { load }) => sum + load + 2 * Math.sqrt(load), 0);
  const most = Math.max(1, Math.floor(limits.channels / moduleSize));
  const first = Math.min(
    most,
    Math.ceil((channels * problem.maxLinks) / 2 / Math.max(1, problem.links.length) / moduleSize),
  );
  const range = { least: 1, first, most: isWithinReach ? most : first, stride: Math.ceil(first / 4) };
  const { trial } = await search.leastStep(range, (modules) => [
    withCapacities(problem, () => modules * moduleSize),
    `capacity ${modules * moduleSize}`,
  ]);
  return trial;
}

/** The least capacity with which the blocking target is met, and the plan that meets it. */
export async function dimension(problem: Problem, options: DimensionOptions): Promise<DimensionStudy> {
  const { mode = "additions", moduleSize = 1, maxBlocking } = options;
  checkOption("mode", mode, oneOf(["additions", "uniform"]));
  checkOption("moduleSize", moduleSize, wholeFrom(1));
  const search = new TargetSearch(problem, options, true);
  const isWithinReach = search.isWithinReach(withCapacities(search.problem, () => 1));
  const additions = new AdditionSearch(search, moduleSize);

  let trial = await (mode === "uniform"
    ? leastUniform(search, moduleSize, isWithinReach)
    : search.tryHere(search.problem));
  if (mode === "additions" && !trial.met && isWithinReach) trial = await additions.run(trial);

  const upgrades = search.problem.links.flatMap(({ id, source, target, capacity: from, cost = 1 }, link) => {
    const to = trial.problem.links[link].capacity;
    return to > from && trial.met ? [{ id, source, target, from, to, cost: (to - from) * cost }] : [];
  });
  const cost = upgrades.reduce((sum, upgrade) => sum + upgrade.cost, 0);
  return compact({
    ...search.runner.heading("dimension", search.problem),
    mode,
    maxBlocking,
    moduleSize,
    met: trial.met,
    capacity: mode === "uniform" && trial.met ? trial.problem.links[0].capacity : undefined,
    cost,
    costBound: additions.costBound,
    upgrades,
    plan: toPlan(trial.problem, trial.solution),
  });
}
