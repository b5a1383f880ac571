import type { CoordinateDescent, Trunks } from "@vplan/lagrangean-solver/internal";
import type { Incumbent } from "../incumbent.js";
import { roundToCorners } from "../repair/rounding.js";
import { FLUID, WHOLE_PASSES } from "../tuning.js";
import { meanCapacity, penaltyScale, repairLoss } from "./estimates.js";

function risingPenalties(lowest: number, growth: number, highest: number): number[] {
  const penalties: number[] = [];
  for (let penalty = lowest; penalty <= highest; penalty *= growth) penalties.push(penalty);
  return penalties;
}

/** The first pass on a fluid problem, where links are off by thousands of channels. */
function hardeningPass() {
  const { firstPenalty, growth, highestPenalty } = FLUID.hardening;
  return { penalties: risingPenalties(firstPenalty, growth, highestPenalty), priceStep: 0 };
}

function mendingPenalties(model: Trunks, scale: number): number[] {
  const { lowestPenalty, growth, highestPenalty, highestPerChannel } = WHOLE_PASSES.mending;
  const highest = Math.max(highestPenalty, (highestPerChannel * meanCapacity(model)) / scale);
  return risingPenalties(lowestPenalty, growth, highest);
}

/**
 * Rounds the descent's fractional allocation, and goes on with passes of whole moves, offering a plan after each.
 * Only if `persistent` is there more than one pass. Unless that ends the search, the descent goes back to where it began.
 */
export async function runWholePasses(
  best: Incumbent,
  descent: CoordinateDescent,
  { seed, persistent, fluid }: { seed: number; persistent: boolean; fluid: boolean },
): Promise<void> {
  const { model, monitor, negligibleBlocking } = best;
  const { widths } = descent;
  const linkPrices = descent.linkPrices.slice();
  const { later, stallRatio, fewTrunks, manyTrunks } = WHOLE_PASSES;
  const patience = widths.length < fewTrunks ? WHOLE_PASSES.patience : WHOLE_PASSES.leastPatience;
  const mayRepeat = persistent && !fluid && widths.length < manyTrunks;
  const scale = penaltyScale(model, widths);
  const first = fluid ? hardeningPass() : WHOLE_PASSES.first;
  const mending = fluid ? [] : mendingPenalties(model, scale);
  let rounded = roundToCorners(model, descent.toAllocation());
  const restore = descent.save();

  for (let pass = 0, fruitless = 0; fruitless <= patience; pass++) {
    // Mending leaves the prices far off, so each pass starts from the fractional ones again.
    descent.restart({ allocation: rounded, linkPrices }, seed + pass);
    const { penalties, priceStep } = pass === 0 ? first : later[(pass - 1) % later.length];
    for (const penalty of penalties) {
      if (await monitor.shouldStop()) break;
      descent.iterate({ penalty: penalty * scale, priceStep, whole: true, plain: fluid, negligibleBlocking });
    }
    for (const penalty of mending) {
      const fits = repairLoss(model, descent, linkPrices) < WHOLE_PASSES.toleratedRepair * best.tolerance;
      if (fits || (await monitor.shouldStop())) break;
      const { priceSpeed, leastPriceStep, newPathsAt } = WHOLE_PASSES.mending;
      const step = {
        penalty: penalty * scale,
        priceStep: Math.max(leastPriceStep, priceSpeed / penalty),
        negligibleBlocking,
      };
      if (penalty === mending[newPathsAt]) descent.iterate({ ...step, whole: true });
      else descent.mend(step);
    }
    rounded = descent.toAllocation();
    const before = best.distance;
    await best.repairAndOffer(mayRepeat ? rounded.clone() : rounded);
    if ((await best.checkpoint("rounding")) || !mayRepeat) break;
    fruitless = best.distance < stallRatio * before ? 0 : fruitless + 1;
  }
  if (!best.settled) restore();
}
