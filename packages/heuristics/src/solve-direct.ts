import {
  coldStart,
  DirectModel,
  type DirectProblem,
  type WarmStart,
  warmStart,
} from "@vplan/lagrangean-solver";
import { Monitor, type RunOptions } from "@vplan/model";
import { exactFinish } from "./exact-finish.js";
import { type DirectSolution, Incumbent } from "./incumbent.js";
import { PriceSearch } from "./price-search.js";
import { tidy } from "./tidy.js";

export interface DirectOptions extends RunOptions {
  /** Stop once `blocking / lowerBound - 1` is at most this. At least 0; default 1e-4. */
  gap?: number;
  /** Seeds the order of the sweeps. Default 1. */
  seed?: number;
  start?: WarmStart;
  /** Whether HiGHS may be loaded to close the last of the gap. Default true. */
  exactFinish?: boolean;
}

/** Up to this many links, the exact finish is quicker than another cycle of the price search. */
const FEW_LINKS = 100;
/** Beyond this many, the exact finish takes too long to be worth trying. */
const MANY_LINKS = 1000;
const MOST_CYCLES = 8;

async function search(best: Incumbent, prices: PriceSearch, options: DirectOptions): Promise<void> {
  const links = best.linkPrices.length;
  let mayFinish = options.exactFinish !== false && links <= MANY_LINKS;
  // Where cycles are cheap, another rounding may yet be luckier.
  let stallsLeft = best.model.problem.loads.length < 1000 ? 2 : 0;
  for (let cycle = 0; cycle < MOST_CYCLES; cycle++) {
    const before = best.distance;
    if (await prices.runCycle()) return;
    const stalled = !(best.distance < 0.7 * before);
    if (mayFinish && (stalled || links <= FEW_LINKS)) {
      mayFinish = false;
      await exactFinish(best, options.seed ?? 1);
      if (await best.checkpoint("exact finish")) return;
    }
    if (stalled && stallsLeft-- === 0) return;
  }
}

/** The direct plan with the least blocking, to within a gap that its link prices prove. */
export async function solveDirect(
  problem: DirectProblem,
  options: DirectOptions = {},
): Promise<DirectSolution> {
  const model = new DirectModel(problem);
  const best = new Incumbent(model, new Monitor(options), options.gap ?? 1e-4);
  const start = options.start ? warmStart(model, options.start) : coldStart(model);
  const { linkUse } = start.allocation;
  if (start.linkPrices.every((price, link) => price === 0 && linkUse[link] <= problem.capacities[link])) {
    best.offerPlan(start.allocation.copy());
    best.offerPrices(start.linkPrices);
  }
  const prices = new PriceSearch(best, start, options.seed ?? 1);
  if (!(await best.checkpoint("starting"))) await search(best, prices, options);
  if (!best.allocation || (!best.settled && best.monitor.stopReason)) await prices.wrapUp();
  const slack = Math.max(0, best.bound) + best.tolerance - best.loss;
  return best.finish((allocation) => tidy(model, allocation, slack >= 0 ? slack / 2 : 0.01 * best.tolerance));
}
