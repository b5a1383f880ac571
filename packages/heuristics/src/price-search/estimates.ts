import type { Allocation, DirectModel, StartingPoint } from "@vplan/lagrangean-solver";
import { BALANCING, FLUID, PENALTY_SCALE } from "../tuning.js";

export function meanCapacity({ problem: { capacities } }: DirectModel): number {
  return capacities.reduce((sum, capacity) => sum + capacity, 0) / capacities.length;
}

/** Whether the typical trunk is so wide that one channel is nothing to it. */
export function isFluid(model: DirectModel): boolean {
  const { loads } = model.curves;
  const offered = loads.reduce((sum, load) => sum + load, 0);
  const typicalLoad = loads.reduce((sum, load) => sum + load * load, 0) / offered;
  return Math.min(typicalLoad, meanCapacity(model)) >= FLUID.fromChannels;
}

/** Whether whole plans lie well above the fractional optimum: trunks keep to one path, or grow in lumps. */
export function isCoarse(model: DirectModel): boolean {
  const { curves, trunkMaxPaths } = model;
  if (trunkMaxPaths?.includes(1)) return true;
  return curves.loads.some((_, trunk) => curves.largestStep(trunk) > 1) && !isFluid(model);
}

/** The two parts of the gap that rounding would leave, as shares of the bound. */
export interface GapEstimate {
  /** From channels on the wrong paths or trunks. A low penalty parameter lets them move. */
  misplaced: number;
  /** From priced links that are not exactly full. A high one mends that. */
  misfit: number;
}

export function estimateGap(
  model: DirectModel,
  { allocation, linkPrices }: StartingPoint,
  bound: number,
  fluid: boolean,
): GapEstimate {
  if (!(bound > 0)) return { misplaced: Infinity, misfit: 0 };
  const { capacities } = model.problem;
  let lagrangean = model.totalHullLoss(allocation.totals);
  let slackness = 0;
  for (let link = 0; link < capacities.length; link++) {
    const pricedExcess = linkPrices[link] * (allocation.linkUse[link] - capacities[link]);
    lagrangean += pricedExcess;
    slackness += Math.abs(pricedExcess);
  }
  const { misfitCost } = fluid ? FLUID : BALANCING;
  return { misplaced: lagrangean / bound - 1, misfit: (misfitCost * slackness) / bound };
}

/** The erlangs that drop and add may lose: the price of idle channels, and a mean path's for each one too many. */
export function misfitLoss({ linkUse, totals, problem }: Allocation, linkPrices: Float64Array): number {
  let idleWorth = 0;
  let usedWorth = 0;
  let overflow = 0;
  for (let link = 0; link < linkUse.length; link++) {
    const excess = linkUse[link] - problem.capacities[link];
    usedWorth += linkPrices[link] * linkUse[link];
    if (excess > 0) overflow += excess;
    else idleWorth -= linkPrices[link] * excess;
  }
  let channels = 0;
  for (let trunk = 0; trunk < totals.length; trunk++) channels += totals[trunk];
  return idleWorth + (overflow * usedWorth) / channels;
}

/**
 * The factor on the penalty parameter. It follows the leverage: the percentage by which the loss rises when
 * all trunks lose one percent of their channels. Where that is high, as on wide trunks that seldom block, a
 * small excess must already move a price far.
 */
export function penaltyScale({ curves }: DirectModel, widths: Float64Array): number {
  const stride = 1 + Math.floor(widths.length / PENALTY_SCALE.sampledTrunks);
  let worth = 0;
  let loss = 0;
  for (let trunk = 0; trunk < widths.length; trunk += stride) {
    const width = Math.round(widths[trunk]);
    worth += width * curves.hullGain(trunk, width);
    loss += curves.hullLoss(trunk, width);
  }
  return loss > 0 ? Math.max(1, worth / loss / PENALTY_SCALE.usualLeverage) : 1;
}
