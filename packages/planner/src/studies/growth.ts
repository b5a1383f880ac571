import { type GrowthStudy, limits, type Problem } from "@vplan/model";
import { toPlan } from "../solve-task.js";
import { type TargetOptions, TargetSearch } from "./target-search.js";
import { withScale } from "./variations.js";

/** The scale is found to within this factor. */
const RESOLUTION = 1.001;
const LEAST_SCALE = 1e-9;

/** The largest factor on all loads, to a thousandth, at which planning again still meets the target. */
export async function growth(problem: Problem, options: TargetOptions): Promise<GrowthStudy> {
  const search = new TargetSearch(problem, options, false);
  const heaviest = search.problem.demands.reduce((most, { load }) => Math.max(most, load), 0);
  const stepOf = (scale: number) => Math.ceil(-Math.log(scale) / Math.log(RESOLUTION));
  const scaleAt = (step: number) => RESOLUTION ** -step;
  const most = search.isWithinReach(search.problem) ? stepOf(LEAST_SCALE) : 0;
  const { step, trial } = await search.leastStep(
    { least: stepOf(limits.load / heaviest), first: 0, most, stride: 150 },
    (at) => [withScale(search.problem, scaleAt(at)), `scale ${scaleAt(at)}`],
  );
  return {
    ...search.runner.heading("growth", search.problem),
    maxBlocking: options.maxBlocking,
    met: trial.met,
    scale: scaleAt(step),
    plan: toPlan(trial.problem, trial.solution),
  };
}
