import { power } from "@vplan/model/internal";
import { routeWithNoise } from "../noising/noising.js";
import { isWithin, type ScoredPlan } from "../plans/goal.js";
import type { HybridInstance } from "../plans/instance.js";
import { polish } from "../polishing/polish.js";
import { DEMANDS_PER_LINK, PERIOD_EXPONENT, PERTURBATIONS, RESTARTS, TIME_SHARE } from "../tuning.js";
import { perturb } from "./perturb.js";
import type { HybridSearch, Stage } from "./search.js";
import type { StartingPoints } from "./starting-points.js";

export interface Run extends Stage {
  from: ScoredPlan;
  /** By default hot from the direct plan, and mild from any other. */
  noise?: number;
  /** The share of the time left that the run may use. */
  timeShare: number;
}

/** About what a sweep or a sizing costs, in demands. */
export const sizeOf = ({ problem, traffic }: HybridInstance) =>
  Math.max(problem.loads.length, DEMANDS_PER_LINK * problem.capacities.length) *
  power(traffic.periods.length, PERIOD_EXPONENT);

/** Routes with noise from a plan, and polishes the result into the archive. The search's effort scales the run's. */
export async function noiseAndPolish(search: HybridSearch, starts: StartingPoints, run: Run): Promise<void> {
  if (search.isOver) return;
  const { from, maxSetupHops, noise = from === starts.direct ? RESTARTS.hotNoise : RESTARTS.mildNoise } = run;
  const stage = { maxSetupHops, effort: run.effort * search.effort };
  const timeShare = TIME_SHARE.noising * run.timeShare;
  await polish(
    search,
    await routeWithNoise(search, starts.basis, from.draft, { ...stage, noise, timeShare }),
    stage,
  );
}

/** Iterated local search. Prices mislead where one demand is a large part of a link, and perturbations need none. */
export async function perturbAndPolish(
  search: HybridSearch,
  { basis }: StartingPoints,
  { maxSetupHops, effort }: Stage,
): Promise<void> {
  const { instance, archive } = search;
  if (instance.traffic.loads.length > PERTURBATIONS.mostDemands) return;
  const affordable = Math.min(PERTURBATIONS.most, PERTURBATIONS.budget / sizeOf(instance));
  const perturbations = effort * Math.sqrt(search.effort) * affordable;
  const stage = {
    maxSetupHops: Math.min(maxSetupHops, instance.mostHops),
    effort: PERTURBATIONS.polishEffort,
  };
  for (let i = 0; i < perturbations && !search.isOver; i++) {
    const best = archive.bestWithin(maxSetupHops);
    if (isWithin(best, RESTARTS.enoughBlocking)) return;
    await polish(search, perturb(best.draft, basis.pairs.nodes, search.random), stage);
  }
}
