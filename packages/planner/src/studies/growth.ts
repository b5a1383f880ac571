import { type GrowthStudy, limits, type Problem } from "@vplan/model";
import { power } from "@vplan/model/internal";
import { compact } from "../compact.js";
import { checkCall } from "../options.js";
import { leastStep } from "./least-step.js";
import { TARGET_OPTIONS, type TargetOptions, TargetSearch } from "./target-search.js";

/** The scale is found to within this factor. */
const RESOLUTION = 1.001;
const LEAST_SCALE = 1e-9;
/** It takes loads that are next to nothing to the limit on loads, or as near as a number can. */
const MOST_SCALE = 1e300;
/** Steps of about 16 % in all, which is the room that many networks have. */
const FIRST_STRIDE = 150;

const stepOf = (scale: number) => Math.ceil(-Math.log(scale) / Math.log(RESOLUTION));
const scaleAt = (step: number) => power(RESOLUTION, -step);

/** The largest factor on all loads, to a thousandth, at which planning again still meets the target. */
export async function growth(problem: Problem, options: Partial<TargetOptions>): Promise<GrowthStudy> {
  checkCall("growth", options, TARGET_OPTIONS);
  const search = new TargetSearch(problem, options, false);
  const heaviest = search.problem.demands.reduce((most, { load }) => Math.max(most, load), 0);
  const most = search.isWithinReach() ? stepOf(LEAST_SCALE) : 0;
  // One step short of the limit on loads, which rounding could otherwise pass.
  const least = Math.min(0, stepOf(Math.min(MOST_SCALE, limits.load / heaviest)) + 1);
  const { step, solved } = await leastStep(search, { least, first: 0, most, stride: FIRST_STRIDE }, (at) => ({
    name: `scale ${scaleAt(at)}`,
    scale: scaleAt(at),
  }));
  const conclusion = await search.conclude(solved, step > 0);
  return compact({ ...search.runner.heading("growth", search.problem), scale: scaleAt(step), ...conclusion });
}
