import type { CoordinateDescent, Trunks } from "@vplan/lagrangean-solver/internal";
import { BALANCING, DENSE, FLUID, PENALTY_SCALE } from "../tuning.js";

export function meanCapacity({ problem: { capacities } }: Trunks): number {
  return capacities.reduce((sum, capacity) => sum + capacity, 0) / capacities.length;
}

/** Whether the typical trunk is so wide that one channel is nothing to it. */
export function isFluid(model: Trunks): boolean {
  const { loads } = model.curves;
  const offered = loads.reduce((sum, load) => sum + load, 0);
  const typicalLoad = loads.reduce((sum, load) => sum + load * load, 0) / offered;
  return Math.min(typicalLoad, meanCapacity(model)) >= FLUID.fromChannels;
}

/** Whether whole plans lie well above the fractional optimum: trunks keep to one path, or grow in lumps. */
export function isCoarse(model: Trunks): boolean {
  const { curves, trunkMaxPaths } = model;
  if (trunkMaxPaths?.includes(1)) return true;
  return curves.loads.some((_, trunk) => curves.largestStep(trunk) > 1) && !isFluid(model);
}

/** The two terms of the duality gap that rounding would leave, as shares of the bound. */
export interface GapEstimate {
  /** From trunks whose paths or widths are not their best at the prices. A low penalty parameter lets them move. */
  suboptimality: number;
  /** Complementary slackness, from priced links that are not exactly full. A high one mends that. */
  slackness: number;
}

const UNKNOWN_GAP = { suboptimality: Infinity, slackness: 0 };

/** What each link's excess over its capacity is worth at its price. */
const pricedExcess = ({ problem }: Trunks, { linkUse, linkPrices }: CoordinateDescent) =>
  linkPrices.map((price, link) => price * (linkUse[link] - problem.capacities[link]));

const sumOfSizes = (values: Float64Array) => values.reduce((sum, value) => sum + Math.abs(value), 0);

export function estimateGap(
  model: Trunks,
  descent: CoordinateDescent,
  bound: number,
  fluid: boolean,
): GapEstimate {
  if (!(bound > 0)) return UNKNOWN_GAP;
  const excess = pricedExcess(model, descent);
  const lagrangean = excess.reduce((sum, worth) => sum + worth, model.totalHullLoss(descent.widths));
  const { slacknessCost } = fluid ? FLUID : BALANCING;
  return { suboptimality: lagrangean / bound - 1, slackness: (slacknessCost * sumOfSizes(excess)) / bound };
}

/** The same from a sample of the trunks, which saves working out a bound. */
export function sampleGap(model: Trunks, descent: CoordinateDescent): GapEstimate {
  const stride = Math.ceil(model.problem.nodeCount / DENSE.sampledSources);
  const { loss, excess, share } = descent.sampleSubproblems(stride);
  if (!(loss > 0)) return UNKNOWN_GAP;
  const slackness = BALANCING.slacknessCost * sumOfSizes(pricedExcess(model, descent));
  return { suboptimality: excess / loss, slackness: (slackness * share) / loss };
}

/** The erlangs that drop and add may lose: the price of idle channels, and a mean path's for each one too many. */
export function repairLoss(
  { problem }: Trunks,
  { linkUse, widths }: CoordinateDescent,
  linkPrices: Float64Array,
): number {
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
  for (let trunk = 0; trunk < widths.length; trunk++) channels += widths[trunk];
  return idleWorth + (overflow * usedWorth) / channels;
}

/**
 * The factor on the penalty parameter. It follows the leverage: the percentage by which the loss rises when
 * all trunks lose one percent of their channels. Where that is high, as on wide trunks that seldom block, a
 * small excess must already move a price far.
 */
export function penaltyScale({ curves }: Trunks, widths: Float64Array): number {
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
