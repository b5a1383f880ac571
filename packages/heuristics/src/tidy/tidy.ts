import type { Allocation } from "@vplan/lagrangean-solver";
import type { Monitor } from "@vplan/model";
import { mergePaths } from "../simplify.js";
import { RETREAT, TIDY, TIDY_PENALTY } from "../tuning.js";
import { Descent } from "./descent.js";
import { Retreat } from "./retreat.js";
import type { TidyRules } from "./tidy-rules.js";

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

function countPositive(values: Float64Array, end = values.length): number {
  let count = 0;
  for (let i = 0; i < end; i++) if (values[i] > 0) count++;
  return count;
}

/** The channel-links that it is worth to have one path fewer. */
function pathChargeOf({ totals, linkUse }: Allocation): number {
  const { least, perWidth, mostPerLinkUse } = TIDY.pathCharge;
  const meanWidth = sumOf(totals) / countPositive(totals);
  return Math.min(Math.max(least, perWidth * meanWidth), (mostPerLinkUse * sumOf(linkUse)) / linkUse.length);
}

/** The penalty parameter at each sweep. */
function penaltyRamp({ linkUse }: Allocation): (sweep: number) => number {
  // The use of the link that the mean channel crosses: it is the busy links that overfill.
  const typicalUse = sumOf(linkUse.map((use) => use * use)) / sumOf(linkUse);
  const first = Math.min(TIDY_PENALTY.first, TIDY_PENALTY.firstPerChannel * typicalUse);
  const last = TIDY_PENALTY.lastPerChannel * typicalUse;
  return (sweep) => first * (last / first) ** Math.min(1, sweep / TIDY.usualSweeps);
}

/** Sweeps under a rising penalty, until the links fit again or the rest can be left to the retreat. */
async function descend(descent: Descent, allocation: Allocation, monitor: Monitor): Promise<void> {
  const penaltyAt = penaltyRamp(allocation);
  const isSmall = allocation.totals.length <= TIDY.fewTrunks;
  const fullSweeps = allocation.totals.length < TIDY.manyTrunks ? TIDY.fullSweeps : TIDY.denseFullSweeps;
  const easyOverflow = Math.max(
    TIDY.easyOverflow.least,
    TIDY.easyOverflow.perLink * allocation.linkUse.length,
  );
  let step = 1;
  for (let sweep = 0; sweep < TIDY.mostSweeps; sweep++) {
    const isFull = isSmall || fullSweeps.includes(sweep);
    if (await monitor.shouldStop()) return;
    descent.costs.update(penaltyAt(sweep), step);
    if (isFull) descent.fullSweep(monitor);
    else descent.quickSweep();
    // While most trunks are still to move, prices must not run ahead of a sample.
    step = isFull || sweep >= TIDY.leastSweeps ? 1 : descent.sampledShare;

    const overflow = allocation.overflow;
    const isUncongested = descent.shifts === 0 && descent.costs.values.every((cost) => cost === 1);
    if (overflow === 0 && (sweep >= TIDY.leastSweeps || (isFull && isUncongested))) return;
    if (sweep >= TIDY.usualSweeps && overflow <= easyOverflow) return;
  }
}

/** More sweeps under the last penalty. Overflow that the retreat cannot mend mostly lacks a path. */
async function descendFurther(descent: Descent, allocation: Allocation, monitor: Monitor): Promise<void> {
  const penalty = penaltyRamp(allocation)(TIDY.usualSweeps);
  for (let sweep = 0; sweep < TIDY.furtherSweeps && !(await monitor.shouldStop()); sweep++) {
    descent.costs.update(penalty, 1);
    if (sweep === 0) descent.fullSweep(monitor);
    else descent.quickSweep();
  }
}

/** Retreats until the links fit. Returns false if that took it all the way back to the start. */
async function fit(
  descent: Descent,
  allocation: Allocation,
  retreat: () => Retreat,
  monitor: Monitor,
): Promise<boolean> {
  for (let tries = 1; allocation.overflow > 0; tries++) {
    const attempt = retreat();
    if (await attempt.run(monitor)) break;
    if (tries === RETREAT.mostTries || monitor.stopReason) return false;
    attempt.undo();
    await descendFurther(descent, allocation, monitor);
  }
  return true;
}

/**
 * Routes the trunks' widths again, in place, for the fewest channel-links and few paths. The allocation must fit the
 * links and keep the rules, and still does afterwards. `linkPrices` are those at which the widths were chosen, in
 * any unit. Returns whether it found a better routing.
 */
export async function tidy(
  allocation: Allocation,
  rules: TidyRules,
  linkPrices: Float64Array,
  monitor: Monitor,
): Promise<boolean> {
  if (sumOf(allocation.linkUse) === 0) return false;
  const pathCharge = pathChargeOf(allocation);
  const cost = () =>
    sumOf(allocation.linkUse) + pathCharge * countPositive(allocation.flows, allocation.pathCount);
  const meanPrice = allocation.totals.length < TIDY.manyTrunks ? TIDY.meanFirstPrice : TIDY.denseFirstPrice;
  const scale = (meanPrice * linkPrices.length) / sumOf(linkPrices);
  const firstPrices = linkPrices.map((price) => (scale < Infinity ? price * scale : 0));

  const firstCost = cost();
  for (let attempt = 0; attempt < TIDY.mostAttempts && !(await monitor.shouldStop()); attempt++) {
    allocation.compact();
    const startCost = cost();
    const startFlows = allocation.flows.slice(0, allocation.pathCount);
    const descent = new Descent(allocation, rules, { firstPrices, pathCharge, seed: attempt });
    await descend(descent, allocation, monitor);
    const hopedFor = cost();
    const options = { startFlows, multipliers: descent.costs.multipliers, pathCharge };
    const retreat = () => new Retreat(allocation, rules, options);
    const isStopped = monitor.stopReason !== undefined;
    const isMended = !isStopped && (await fit(descent, allocation, retreat, monitor));
    // Back at the start, trunks can still move to those of the new paths that have room.
    for (let trunk = 0; !isStopped && trunk < allocation.totals.length; trunk++) {
      if (!isMended || allocation.pathsInUse(trunk) > 1) mergePaths(allocation, trunk);
    }
    if (isStopped || cost() >= startCost) {
      allocation.flows.fill(0, 0, allocation.pathCount).set(startFlows);
      allocation.recount();
    }
    if (!isMended || cost() <= (1 + TIDY.toleratedRetreat) * hopedFor) break;
  }
  return cost() < firstCost;
}
