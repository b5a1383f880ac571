import { power } from "@vplan/model/internal";
import { hasPairGoals } from "../plans/goal.js";
import type { PlanDraft } from "../plans/plan-draft.js";
import type { HybridSearch, Stage } from "../search/search.js";
import { SCHEDULE } from "../tuning.js";
import { NoisyRouter } from "./noisy-router.js";
import type { MeshBasis } from "./trunk-mesh.js";

interface NoiseSchedule extends Stage {
  /** The noise of the first sweep. */
  noise: number;
  /** The share of the time left that it may use. */
  timeShare: number;
}

function countSweeps({ instance }: HybridSearch, { pairs }: MeshBasis, effort: number): number {
  const { loads, nodeCount } = instance.problem;
  const work = (loads.length + SCHEDULE.workPerTrunk * pairs.hubCount ** 2) * nodeCount;
  const sweeps = Math.min(SCHEDULE.mostSweeps, SCHEDULE.scale / power(work, SCHEDULE.exponent));
  return SCHEDULE.baseSweeps + Math.ceil(effort * sweeps);
}

/** Sweeps with falling noise. A run that is cut off while hot is worthless, so a late one cools by the clock. */
async function cool(
  search: HybridSearch,
  router: NoisyRouter,
  schedule: NoiseSchedule,
  sweeps: number,
): Promise<void> {
  const { monitor } = search;
  const startTime = monitor.seconds;
  const timeAllowed = schedule.timeShare * monitor.secondsLeft;
  let isSqueezed = false;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const timeUsed = (monitor.seconds - startTime) / timeAllowed;
    isSqueezed ||= timeUsed >= Math.min(1, sweep / sweeps + SCHEDULE.clockLead);
    if (isSqueezed) search.noteHurry();
    const progress = Math.max(sweep / sweeps, isSqueezed ? timeUsed : 0);
    if (progress >= 1 || (await search.checkpoint("choosing trunks", schedule))) return;
    router.sweep(schedule.noise * (1 - SCHEDULE.cooling * progress), schedule.maxSetupHops);
  }
}

/** Sweeps without noise, until the routes have settled and their mean hops are within the limit. */
async function quench({ monitor }: HybridSearch, router: NoisyRouter, maxSetupHops: number): Promise<void> {
  let aim = maxSetupHops;
  for (let sweep = 1; sweep <= SCHEDULE.mostQuenches; sweep++) {
    router.sweep(0, aim);
    if (await monitor.shouldStop()) return;
    if (sweep < SCHEDULE.leastQuenches) continue;
    if (router.meanSetupHops <= maxSetupHops) return;
    aim = Math.max(1, aim - SCHEDULE.quenchHopStep * (1 + sweep - SCHEDULE.leastQuenches));
  }
}

/**
 * Chooses trunks and routes by a noising method: local search on costs with random factors that fade. It starts from
 * a draft, and the result is not yet sized.
 */
export async function routeWithNoise(
  search: HybridSearch,
  basis: MeshBasis,
  start: PlanDraft,
  schedule: NoiseSchedule,
): Promise<PlanDraft> {
  const router = new NoisyRouter(basis, start, search.random, !hasPairGoals(search.goal));
  await cool(search, router, schedule, countSweeps(search, basis, schedule.effort));
  await quench(search, router, schedule.maxSetupHops);
  return router.toDraft();
}
