import {
  type Allocation,
  coldStart,
  DirectModel,
  type DirectProblem,
  type StartingPoint,
  type TrunkProblem,
  type WarmStart,
  warmStart,
} from "@vplan/lagrangean-solver";
import { checkLinkValues } from "@vplan/lagrangean-solver/internal";
import { checkOptions, defaults, type RunOptions, runOptionNames } from "@vplan/model";
import { exactFinish } from "./exact-finish/exact-finish.js";
import { type DirectSolution, Incumbent } from "./incumbent.js";
import { offerProofOfInfeasibility } from "./infeasibility.js";
import { isCoarse, isFluid } from "./price-search/estimates.js";
import { PriceSearch } from "./price-search/price-search.js";
import { SearchMonitor } from "./search-monitor.js";
import { shortenPaths } from "./shortening/shorten-paths.js";
import { moveToFreePaths, releaseIdleChannels } from "./simplify.js";
import { COARSE, GAP_SHARES, RAMPS, SEARCH } from "./tuning.js";

export interface DirectOptions extends RunOptions {
  /** Stop once `blocking / lowerBound - 1` is at most this. At least 0; `defaults.gap` if absent. */
  gap?: number;
  /** Seeds the order of the sweeps; `defaults.seed` if absent. */
  seed?: number;
  start?: WarmStart;
  /** Whether to work on the last of the gap, with HiGHS or with many passes of packing. Default true. */
  exactFinish?: boolean;
  /** Whether to route the final widths again, for short paths and few of them. Default true. */
  tidy?: boolean;
}

/** Whether no link has a price or is overfull. Such a start may well be optimal as it is. */
function isUncongested({ allocation: { linkUse, problem }, linkPrices }: StartingPoint): boolean {
  return linkPrices.every((price, link) => price === 0 && linkUse[link] <= problem.capacities[link]);
}

/** Cycles of the price search, with at most one exact finish between them, until they stop paying. */
async function search(best: Incumbent, prices: PriceSearch, seed: number, thorough: boolean): Promise<void> {
  const links = best.model.problem.capacities.length;
  let mayFinish = thorough && links <= SEARCH.manyLinks;
  let stallsLeft = best.model.curves.loads.length < SEARCH.fewTrunks ? SEARCH.extraStalls : 0;
  const patientCycles = isFluid(best.model) ? RAMPS.patientCycles : 0;
  for (let cycle = 0; cycle < SEARCH.mostCycles; cycle++) {
    const before = best.distance;
    if (await prices.runCycle()) return;
    const stalled = cycle >= patientCycles && !(best.distance < SEARCH.stallRatio * before);
    if (mayFinish && (stalled || links <= SEARCH.fewLinks)) {
      mayFinish = false;
      await exactFinish(best, seed);
      if (await best.checkpoint("exact finish")) return;
    }
    if (stalled && stallsLeft-- === 0) break;
  }
  // The exact finish knows no limit on paths, so its plans may have been cut down.
  if (best.model.trunkMaxPaths) await prices.pack(thorough);
}

/** Whether better prices could bring the plan within the gap, or markedly closer to its bound. */
function boundMatters({ distance, tolerance }: Incumbent, { roomForBound }: PriceSearch): boolean {
  return roomForBound > Math.min(distance - tolerance, Math.max(tolerance, COARSE.markedShare * distance));
}

/** The search where the gap may well be out of reach. It packs once, and goes on only for targets or the bound. */
async function searchCoarse(
  best: Incumbent,
  prices: PriceSearch,
  seed: number,
  thorough: boolean,
): Promise<void> {
  const { curves, trunkMaxPaths } = best.model;
  let stallsLeft = COARSE.extraStalls;
  for (let cycle = 0; cycle < SEARCH.mostCycles; cycle++) {
    const before = best.distance;
    if (await prices.runCycle()) return;
    if ((cycle === 0 || best.shortfall > 0) && (await prices.pack(thorough))) return;
    if (best.shortfall === 0 && !boundMatters(best, prices)) break;
    if (!(best.distance < SEARCH.stallRatio * before) && stallsLeft-- === 0) break;
  }
  if (thorough && curves.loads.length <= COARSE.fewTrunks && !trunkMaxPaths?.includes(1))
    await exactFinish(best, seed);
}

/** Makes the plan simpler to provision, without taking it out of the gap. */
function simplify(best: Incumbent, allocation: Allocation): void {
  const slack = Math.max(0, best.bound) + best.tolerance - best.loss;
  const budget = slack >= 0 ? GAP_SHARES.simplifying * slack : GAP_SHARES.withheld * best.tolerance;
  const factor = best.isLossProved ? GAP_SHARES.releasedPerWithheld : 1;
  releaseIdleChannels(best.model, allocation, factor * best.negligibleBlocking, budget);
  if (best.monitor.secondsLeft > 0 && !best.hasShortPaths) moveToFreePaths(best.model, allocation);
}

/** Offers what the start already shows, and hands it to a price search. Nothing else keeps it in memory. */
async function begin(best: Incumbent, monitor: SearchMonitor, seed: number, earlier?: WarmStart) {
  const { model } = best;
  const start = earlier ? warmStart(model, earlier) : coldStart(model);
  offerProofOfInfeasibility(best, start.linkPrices);
  if (isUncongested(start)) {
    best.offerPlan(start.allocation.copy());
    best.offerPrices(start.linkPrices);
  }
  // Fractional moves undo a packing, and the search may not find as good a one again.
  if (earlier && isCoarse(model)) await best.repairAndOffer(start.allocation.copy());
  return new PriceSearch(best, start, { seed, monitor, isCold: !earlier });
}

/** Searches until the incumbent has a plan. The descent takes most of the memory, so it is returned only for tidying. */
async function findPlan(best: Incumbent, monitor: SearchMonitor, options: DirectOptions) {
  const { seed = defaults.seed } = options;
  const prices = await begin(best, monitor, seed, options.start);
  const coarse = isCoarse(best.model);
  const run = coarse ? searchCoarse : search;
  const isOver = (await best.checkpoint("starting")) || (options.start && !coarse && (await prices.resume()));
  if (!isOver) await run(best, prices, seed, options.exactFinish !== false);
  if (!best.allocation || (!best.settled && best.monitor.stopReason)) await prices.wrapUp();
  return options.tidy === false || best.hasShortPaths ? undefined : prices.descent;
}

/**
 * The direct plan with the least blocking, to within a gap that its link prices prove. The problem is either
 * demands, which take trunks by its `sharing`, or trunks with their own curves and path rules.
 */
export async function solveDirect(
  problem: DirectProblem | TrunkProblem,
  options: DirectOptions = {},
): Promise<DirectSolution> {
  checkOptions("solveDirect", options, [...runOptionNames, "gap", "seed", "start", "exactFinish", "tidy"]);
  const { gap = defaults.gap } = options;
  const monitor = new SearchMonitor(options);
  const model = new DirectModel(problem);
  const best = new Incumbent(model, monitor, gap);
  if (options.start) checkLinkValues("start", options.start.linkPrices, problem.capacities);
  const spentDescent = await findPlan(best, monitor, options);
  const solution = await best.finish((allocation) => simplify(best, allocation));
  if (options.tidy === false || solution.hasShortPaths || !best.allocation || monitor.stopReason)
    return solution;
  const isShorter = await shortenPaths(model, best.allocation, best.linkPrices, monitor, { spentDescent });
  return {
    ...solution,
    plan: isShorter ? model.planOf(best.allocation) : solution.plan,
    hasShortPaths: !monitor.stopReason,
  };
}
