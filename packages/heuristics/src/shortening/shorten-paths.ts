// Path shortening: a whole multicommodity flow of the trunks' widths, for the fewest channel-links and few paths.

import type { Allocation } from "@vplan/lagrangean-solver";
import { CoordinateDescent, type Sweep, type Trunks } from "@vplan/lagrangean-solver/internal";
import type { Monitor } from "@vplan/model";
import { between } from "@vplan/model/internal";
import { mergePaths } from "../simplify.js";
import { FeasibilityRepair } from "./feasibility-repair.js";
import { scaledLengths, totalLength } from "./lengths.js";
import { PATH_CHARGE_BY_LENGTH, REPAIR, SHORTENING, SHORTENING_PENALTY } from "./tuning.js";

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
  const { least, perWidth, mostPerLinkUse } = SHORTENING.pathCharge;
  const meanWidth = sumOf(totals) / countPositive(totals);
  return Math.min(Math.max(least, perWidth * meanWidth), (mostPerLinkUse * sumOf(linkUse)) / linkUse.length);
}

/** The penalty parameter at each sweep. */
function penaltyRamp({ linkUse }: Allocation): (sweep: number) => number {
  // The use of the link that the mean channel crosses: it is the busy links that overfill.
  const typicalUse = sumOf(linkUse.map((use) => use * use)) / sumOf(linkUse);
  const first = Math.min(SHORTENING_PENALTY.first, SHORTENING_PENALTY.firstPerChannel * typicalUse);
  const last = SHORTENING_PENALTY.lastPerChannel * typicalUse;
  return (sweep) => between(first, last, Math.min(1, sweep / SHORTENING.usualSweeps));
}

/** One attempt: a descent that may overfill links, in which a channel costs 1 a link, and then a repair. */
class Attempt {
  readonly #descent: CoordinateDescent;
  readonly #penaltyAt: (sweep: number) => number;
  readonly #startFlows: Float64Array;

  constructor(
    readonly model: Trunks,
    readonly allocation: Allocation,
    readonly monitor: Monitor,
    descent: CoordinateDescent,
    readonly terms: {
      linkPrices: Float64Array;
      pathCharge: number;
      seed: number;
      repairEffort: number;
      lengths?: Float64Array;
    },
  ) {
    allocation.compact();
    this.#startFlows = allocation.flows.slice(0, allocation.pathCount);
    descent.restart({ allocation, linkPrices: terms.linkPrices }, terms.seed, terms.lengths);
    this.#descent = descent;
    this.#penaltyAt = penaltyRamp(allocation);
  }

  #sweep(number: number, isFull: boolean): void {
    const descent = this.#descent;
    const { quickTrunksPerLink, leastSweeps } = SHORTENING;
    const sweep: Sweep = {
      ...{ whole: true, plain: true, keepsWidths: true, linkCharge: 1, pathCharge: this.terms.pathCharge },
      penalty: this.#penaltyAt(number),
      // While most trunks are still to move, prices must not run ahead of a sample.
      priceStep: isFull || number >= leastSweeps ? 1 : descent.sampledShare(quickTrunksPerLink),
      isStopped: () => this.monitor.stopReason !== undefined,
    };
    if (isFull) descent.fullSweep(sweep);
    else descent.quickSweep(sweep, quickTrunksPerLink);
  }

  /** Sweeps under a rising penalty, until the links fit again or the rest can be left to the repair. */
  async descend(): Promise<void> {
    const descent = this.#descent;
    const { capacities } = this.model.problem;
    const trunkCount = descent.widths.length;
    const fullSweeps =
      trunkCount < SHORTENING.manyTrunks ? SHORTENING.fullSweeps : SHORTENING.denseFullSweeps;
    const { least, perLink } = SHORTENING.easyOverflow;
    for (let number = 0; number < SHORTENING.mostSweeps && !(await this.monitor.shouldStop()); number++) {
      const isFull = trunkCount <= SHORTENING.fewTrunks || fullSweeps.includes(number);
      const before = totalLength(descent.linkUse, this.terms.lengths);
      this.#sweep(number, isFull);
      const overflow = sumOf(descent.linkUse.map((use, link) => Math.max(0, use - capacities[link])));
      const isAtRest =
        isFull && descent.meanPrice === 0 && totalLength(descent.linkUse, this.terms.lengths) === before;
      if (overflow === 0 && (number >= SHORTENING.leastSweeps || isAtRest)) break;
      if (number >= SHORTENING.usualSweeps && overflow <= Math.max(least, perLink * capacities.length)) break;
    }
    descent.writeTo(this.allocation);
  }

  /** Makes the links fit. Returns false if that took the allocation all the way back to the start. */
  async repair(): Promise<boolean> {
    const { model, allocation, monitor } = this;
    const descent = this.#descent;
    const { pathCharge, repairEffort, lengths } = this.terms;
    for (let tries = 1; allocation.overflow > 0; tries++) {
      const terms = { startFlows: this.#startFlows, multipliers: descent.linkPrices, pathCharge, lengths };
      if (await new FeasibilityRepair(model, allocation, terms).run(monitor, repairEffort)) break;
      if (tries === REPAIR.mostTries || monitor.stopReason) return false;
      // Overflow that the repair cannot mend mostly lacks a path.
      for (let further = 0; further < SHORTENING.furtherSweeps && !(await monitor.shouldStop()); further++)
        this.#sweep(SHORTENING.usualSweeps, further === 0);
      descent.writeTo(allocation);
    }
    return true;
  }

  undo(): void {
    const { allocation } = this;
    allocation.flows.fill(0, 0, allocation.pathCount).set(this.#startFlows);
    allocation.recount();
  }
}

interface ShorteningOptions {
  repairEffort?: number;
  /** A descent on the same model that has done its work. */
  spentDescent?: CoordinateDescent;
}

/**
 * Routes the trunks' widths again, in place. The allocation must fit the links and keep the model's limits, and still
 * does afterwards. `prices` are those at which the widths were chosen, in any unit. Returns whether it found better.
 */
export async function shortenPaths(
  model: Trunks,
  allocation: Allocation,
  prices: Float64Array,
  monitor: Monitor,
  { repairEffort = 1, spentDescent }: ShorteningOptions = {},
): Promise<boolean> {
  if (sumOf(allocation.linkUse) === 0) return false;
  const lengths = scaledLengths(allocation);
  const pathCharge = pathChargeOf(allocation) * (lengths ? PATH_CHARGE_BY_LENGTH : 1);
  const cost = () =>
    totalLength(allocation.linkUse, lengths) +
    pathCharge * countPositive(allocation.flows, allocation.pathCount);
  const isDense = allocation.totals.length >= SHORTENING.manyTrunks;
  const scale =
    ((isDense ? SHORTENING.denseFirstPrice : SHORTENING.meanFirstPrice) * prices.length) / sumOf(prices);
  const linkPrices = prices.map((price) => (scale < Infinity ? price * scale : 0));

  const descent = spentDescent ?? new CoordinateDescent(model, { allocation, linkPrices });
  const firstCost = cost();
  for (let seed = 0; seed < SHORTENING.mostAttempts && !(await monitor.shouldStop()); seed++) {
    const startCost = cost();
    const attempt = new Attempt(model, allocation, monitor, descent, {
      linkPrices,
      pathCharge,
      seed,
      repairEffort,
      lengths,
    });
    await attempt.descend();
    const hopedFor = cost();
    const isStopped = monitor.stopReason !== undefined;
    const isRepaired = !isStopped && (await attempt.repair());
    // Back at the start, trunks can still move to those of the new paths that have room.
    for (let trunk = 0; !isStopped && trunk < allocation.totals.length; trunk++) {
      if (!isRepaired || allocation.pathsInUse(trunk) > 1) mergePaths(allocation, trunk, lengths);
    }
    if (isStopped || cost() >= startCost) attempt.undo();
    if (!isRepaired || cost() <= (1 + SHORTENING.toleratedRepair) * hopedFor) break;
  }
  return cost() < firstCost;
}
