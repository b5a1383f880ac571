import { conjugateGradients } from "./conjugate-gradients.js";
import { Detours } from "./detours.js";
import type { SharedRouting } from "./shared-routing.js";

/** How often the step is solved again with the paths that it would overdraw pinned at zero. */
const MOST_SOLVES = 4;

/** The erlangs to move from each detour to its demand's widest path. */
function newtonDirection({ paths, slopes, curvatures }: SharedRouting, detours: Detours, damping: number) {
  const { count } = detours;
  const roots = curvatures.map(Math.sqrt);
  const weights = new Float64Array(count).map((_, k) => paths.flows[detours.paths[k]] / damping);
  const amounts = new Float64Array(count);
  const prices = new Float64Array(slopes.length);
  // The unknown is the fall in each link's slope, over the root of its curvature.
  const solution = new Float64Array(slopes.length);
  const times = (vector: Float64Array, out: Float64Array) => {
    for (let link = 0; link < out.length; link++) prices[link] = roots[link] * vector[link];
    out.fill(0);
    for (let k = 0; k < count; k++) {
      if (weights[k] === 0) continue;
      const amount = weights[k] * detours.extraCost(k, prices);
      detours.spread(k, out, amount, -amount);
    }
    for (let link = 0; link < out.length; link++) out[link] = vector[link] + roots[link] * out[link];
  };

  for (let solve = 0, pinned = true; pinned && solve < MOST_SOLVES; solve++) {
    const leaving = new Float64Array(slopes.length);
    const mobility = new Float64Array(slopes.length);
    for (let k = 0; k < count; k++) {
      const amount = weights[k] > 0 ? weights[k] * detours.extraCost(k, slopes) : amounts[k];
      detours.spread(k, leaving, amount, -amount);
      detours.spread(k, mobility, weights[k], weights[k]);
    }
    const diagonal = mobility.map((weight, link) => 1 + weight * curvatures[link]);
    conjugateGradients(
      times,
      diagonal,
      leaving.map((load, link) => roots[link] * load),
      solution,
    );

    const predicted = slopes.map((slope, link) => slope - roots[link] * solution[link]);
    const left = paths.flows.slice(0, paths.pathCount);
    pinned = false;
    for (let k = 0; k < count; k++) if (weights[k] === 0) left[detours.widest[k]] += amounts[k];
    for (let k = 0; k < count; k++) {
      if (weights[k] === 0) continue;
      const wanted = weights[k] * detours.extraCost(k, predicted);
      amounts[k] = Math.max(-Math.max(0, left[detours.widest[k]]), Math.min(left[detours.paths[k]], wanted));
      left[detours.widest[k]] += amounts[k];
      if (amounts[k] !== wanted) [weights[k], pinned] = [0, true];
    }
  }
  return amounts;
}

/**
 * A damped Newton step on all the paths in use at once. Pairwise steps crawl when two demands must swap
 * places on a stiff link; this finds such swaps. It solves for the slopes that the links will have after
 * the step, and a path that will then cost `damping` more than its demand's widest is emptied.
 * Returns the share of the step that was taken.
 */
export function newtonStep(routing: SharedRouting, damping: number): number {
  const { paths } = routing;
  const detours = new Detours(paths);
  const amounts = newtonDirection(routing, detours, damping);
  const before = routing.value();
  for (let step = 1; step > 0.01 && detours.count > 0; step /= 2) {
    const flows = paths.flows.slice(0, paths.pathCount);
    const loads = paths.linkUse.slice();
    amounts.forEach((whole, k) => {
      const amount = Math.max(-flows[detours.widest[k]], step * whole);
      flows[detours.paths[k]] -= amount;
      flows[detours.widest[k]] += amount;
      detours.spread(k, loads, -amount, amount);
    });
    if (!(routing.value(loads) < before)) continue;
    paths.flows.set(flows);
    paths.linkUse.set(loads);
    routing.refresh();
    return step;
  }
  return 0;
}
