import type { CoordinateDescent, Trunks } from "@vplan/lagrangean-solver/internal";
import { defaults } from "@vplan/model";
import { between, power } from "@vplan/model/internal";
import type { Incumbent } from "../incumbent.js";
import { DENSE, SHORT_PATH_ROUNDING, WHOLE_PASSES } from "../tuning.js";
import { isCoarse, isFluid, meanCapacity, penaltyScale, repairLoss } from "./estimates.js";

/** Whether so many narrow trunks share each link that small changes of their widths can make every link fit. */
export function isDense(model: Trunks, gap: number): boolean {
  const { minWidths } = model.curves;
  const isLarge =
    minWidths.length >= Math.max(DENSE.trunks, DENSE.trunksPerLink * model.problem.capacities.length);
  const isFree = !model.trunkMaxPaths && minWidths.every((least) => least === 0);
  return isLarge && gap >= DENSE.leastGap && isFree && !isCoarse(model) && !isFluid(model);
}

/**
 * Rounds the descent's own channels, and goes on in whole moves under a rising penalty, with a small charge for each
 * link and path. So one pass both fits the links and shortens the paths, at the cost of a little of the gap.
 */
export async function roundOnShortPaths(
  best: Incumbent,
  descent: CoordinateDescent,
  misses: number,
): Promise<void> {
  const { model, monitor, negligibleBlocking } = best;
  const tuning = SHORT_PATH_ROUNDING;
  const linkPrices = descent.linkPrices.slice();
  const scale = penaltyScale(model, descent.widths);
  const gap = Math.min(tuning.loosestGap, best.targetGap);
  const share = tuning.linkCharge * Math.sqrt(gap / defaults.gap) * power(tuning.afterMiss, misses);
  const linkCharge = share * descent.meanPrice;
  const terms = {
    whole: true,
    plain: true,
    negligibleBlocking,
    linkCharge,
    pathCharge: tuning.pathCharge * linkCharge,
  };
  const first = tuning.firstPenaltyPerCharge * share * scale;
  const last = WHOLE_PASSES.mending.highestPerChannel * meanCapacity(model);
  const fullSweeps = misses === 0 ? tuning.fullSweeps : tuning.fullSweepsAfterMiss;
  const isStopped = () => monitor.stopReason !== undefined;

  descent.round();
  descent.resetLinkFactors();
  // Links are far from fitting until the penalty has risen, so a stop only hastens the rise.
  for (let step = 0; step <= tuning.mostSteps; step += isStopped() ? tuning.strideAfterStop : 1) {
    const fits = repairLoss(model, descent, linkPrices) < WHOLE_PASSES.toleratedRepair * best.tolerance;
    if (fits && step > Math.max(...fullSweeps)) break;
    const penalty = between(first, last, Math.min(1, step / tuning.risingSteps));
    const { longest, shortest, speed } = tuning.priceStep;
    const priceStep = Math.min(longest, Math.max(shortest, (speed * scale) / penalty));
    if (!(await monitor.shouldStop()) && fullSweeps.includes(step)) {
      descent.fullSweep({ ...terms, penalty, priceStep }, true);
    } else {
      // While most trunks are still to move, prices must not run ahead of a sample.
      const sampled = step < tuning.earlySteps ? descent.sampledShare(tuning.samplePerLink) : 1;
      for (let i = 0; i < tuning.quickSweeps; i++)
        descent.quickSweep({ ...terms, penalty, priceStep: sampled * priceStep }, tuning.samplePerLink);
    }
    if (penalty > tuning.linkFactorsFrom) descent.updateLinkFactors(penalty);
  }
  const plan = descent.toAllocation(false);
  await best.repairAndOffer(plan, { keepsPaths: true });
  if (best.allocation === plan) best.hasShortPaths = !isStopped();

  // If the gap is missed, pricing goes on from these channels.
  descent.resetLinkFactors();
  descent.restorePrices(linkPrices);
  await best.checkpoint("rounding");
}
