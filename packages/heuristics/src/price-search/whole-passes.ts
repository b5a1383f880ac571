import { AugmentedLagrangean, type DirectModel, type StartingPoint } from "@vplan/lagrangean-solver";
import type { Incumbent } from "../incumbent.js";
import { roundToCorners } from "../repair/rounding.js";
import { FLUID, WHOLE_PASSES } from "../tuning.js";
import { penaltyScale } from "./estimates.js";

function risingPenalties(lowest: number, growth: number, highest: number): number[] {
  const penalties: number[] = [];
  for (let penalty = lowest; penalty <= highest; penalty *= growth) penalties.push(penalty);
  return penalties;
}

interface Pass {
  penalties: number[];
  priceStep: number;
  /** Whether only its first step seeks new paths. */
  onlyMends?: boolean;
}

/** The first pass on a fluid problem, where a misfit is thousands of channels. */
function hardeningPass(): Pass {
  const { firstPenalty, growth, highestPenalty } = FLUID.hardening;
  return { penalties: risingPenalties(firstPenalty, growth, highestPenalty), priceStep: 0 };
}

function mendingPass({ problem: { capacities } }: DirectModel, scale: number): Pass {
  const { lowestPenalty, growth, highestPenalty, highestPerChannel, priceStep } = WHOLE_PASSES.first;
  const meanCapacity = capacities.reduce((sum, capacity) => sum + capacity, 0) / capacities.length;
  const highest = Math.max(highestPenalty, (highestPerChannel * meanCapacity) / scale);
  return { penalties: risingPenalties(lowestPenalty, growth, highest), priceStep, onlyMends: true };
}

/**
 * Rounds a copy of a fractional allocation, and goes on with passes of whole moves, offering a plan after each.
 * Only if `persistent` is there more than one pass.
 */
export async function runWholePasses(
  best: Incumbent,
  { allocation, linkPrices }: StartingPoint,
  { seed, persistent, fluid }: { seed: number; persistent: boolean; fluid: boolean },
): Promise<void> {
  const { model, monitor, negligibleBlocking } = best;
  const { later, patience, stallRatio, manyTrunks } = WHOLE_PASSES;
  const mayRepeat = persistent && !fluid && allocation.totals.length < manyTrunks;
  const scale = penaltyScale(model, allocation.totals);
  const first = fluid ? hardeningPass() : mendingPass(model, scale);
  const start = { allocation: roundToCorners(model, allocation), linkPrices };
  const descent = new AugmentedLagrangean(model, start, seed);

  for (let pass = 0, fruitless = 0; fruitless <= patience; pass++) {
    const { penalties, priceStep, onlyMends }: Pass = pass === 0 ? first : later[(pass - 1) % later.length];
    for (const [i, penalty] of penalties.entries()) {
      if (await monitor.shouldStop()) break;
      const step = { penalty: penalty * scale, priceStep, negligibleBlocking };
      if (onlyMends && i > 0) descent.mend(step);
      else descent.iterate({ ...step, whole: true, plain: fluid });
    }
    const before = best.distance;
    best.repairAndOffer(mayRepeat ? descent.allocation.clone() : descent.allocation);
    if ((await best.checkpoint("rounding")) || !mayRepeat) return;
    fruitless = best.distance < stallRatio * before ? 0 : fruitless + 1;
  }
}
