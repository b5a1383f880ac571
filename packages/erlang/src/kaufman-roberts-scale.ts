import { checkTarget } from "./erlang-b.js";
import { kaufmanRoberts } from "./kaufman-roberts.js";

/** The search for the first miss multiplies the loads by this at each step. */
const STEP = 1.01;
const TOLERANCE = 1e-12;
const LEAST_SCALE = 1e-300;

/** The last point that holds, between one that does and one that does not. */
function bisect(holds: (scale: number) => boolean, from: number, to: number): number {
  let [low, high] = [from, to];
  while (high - low > TOLERANCE * high && high > LEAST_SCALE) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The factor on all loads up to which every stream with load meets its target, or all meet one target. More
 * load can lower the blocking of narrow calls for a while, so the first miss is sought from below, in steps of
 * 1 %. It is Infinity if no stream with load has a target below 1.
 */
export function kaufmanRobertsScaleFor(
  loads: ArrayLike<number>,
  sizes: ArrayLike<number>,
  channels: number,
  blocking: number | ArrayLike<number>,
): number {
  const given = Array.from(loads);
  const targets = given.map((_, k) => (typeof blocking === "number" ? blocking : blocking[k]));
  for (const target of targets) checkTarget(target);
  if (given.some((load, k) => load > 0 && sizes[k] > channels && targets[k] < 1)) return 0;
  const meets = (limits: number[]) => (scale: number) => {
    const scaled = given.map((load) => load * scale);
    const shares = kaufmanRoberts(scaled, sizes, channels);
    return shares.every((share, k) => given[k] === 0 || sizes[k] > channels || share <= limits[k]);
  };
  const meetsTargets = meets(targets);

  // At `most`, the calls that the targets let through would fill every channel all the time.
  const busy = given.reduce((sum, load, k) => sum + load * sizes[k] * (1 - targets[k]), 0);
  if (busy === 0) return Infinity;
  const most = channels / busy;
  // While even the widest calls meet the strictest target, all targets are met.
  const strictest = Math.min(...targets.filter((_, k) => given[k] > 0));
  let scale = bisect(meets(targets.map(() => strictest)), 0, most);
  while (scale > 0 && scale < most && meetsTargets(scale * STEP)) scale *= STEP;
  return bisect(meetsTargets, scale, scale * STEP);
}
