// The cheapest fractional additions to the links with which a protected plan meets its target. A rate turns cost into
// erlangs, and a link is widened wherever its price would rise above the rate times its cost.

import { type AdditionOptions, type Additions, trunkProblemOf } from "@vplan/lagrangean-solver";
import { checkAdditionTerms } from "@vplan/lagrangean-solver/internal";
import { defaults, Monitor } from "@vplan/model";
import { power } from "@vplan/model/internal";
import { fullSteps, pricesOfRows, Relaxation } from "./bound.js";
import { Flows } from "./flows.js";
import { visitFractionally } from "./fractional-moves.js";
import { ProtectedModel, type ProtectedProblem } from "./protected-model.js";
import { Sweeps } from "./sweeps.js";
import { ADDITIONS, FRACTIONAL, START } from "./tuning.js";

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

function hullLossOf({ curves }: ProtectedModel, widths: Float64Array): number {
  return widths.reduce((sum, width, trunk) => {
    const whole = Math.floor(Math.max(0, width));
    return sum + curves.hullLoss(trunk, whole) - (width - whole) * curves.hullGain(trunk, whole);
  }, 0);
}

/** Sizes the first columns as if all their channels had to be bought, and returns the rate at which they then lose `maxLoss`. */
function startAtCost(flows: Flows, costs: Float64Array, maxLoss: number): number {
  const { model, rows, columns } = flows;
  const costOf = (links: number[]) => links.reduce((sum, link) => sum + costs[link], 0);
  const widthsAt = (rate: number) =>
    Float64Array.from(columns, ([first], trunk) => {
      if (!first) return 0;
      const price = rate * (costOf(first.reserved) + START.sharedBackup * costOf(first.onCall));
      return model.curves.bestWidth(trunk, price, Math.round(model.curves.loads[trunk]), 0);
    });
  let [low, high] = [ADDITIONS.lowestRate, ADDITIONS.highestRate];
  for (let i = 0; i < ADDITIONS.halvings; i++) {
    const middle = Math.sqrt(low * high);
    if (hullLossOf(model, widthsAt(middle)) > maxLoss) high = middle;
    else low = middle;
  }
  widthsAt(low).forEach((width, trunk) => {
    if (width > 0) flows.add(trunk, columns[trunk][0], width);
  });
  rows.prices.forEach((_, row) => {
    rows.prices[row] = (low * costs[Math.floor(row / model.rowsPerLink)]) / model.rowsPerLink;
  });
  costs.forEach((_, link) => {
    rows.capacities[link] -= Math.min(0, rows.roomOn(link));
  });
  flows.level = 0;
  return low;
}

/** At prices of at most rate × cost, an added channel lowers the bound on the loss by at most rate × its cost. */
async function costBoundAt(
  sweeps: Sweeps,
  rowPrices: Float64Array,
  ceilings: Float64Array,
  { linkCosts, maxLoss }: AdditionOptions,
) {
  const { model } = sweeps.flows;
  const { linkPrices } = pricesOfRows(model, rowPrices);
  const capped = rowPrices.map((price, row) => {
    const link = Math.floor(row / model.rowsPerLink);
    if (linkCosts[link] === 0) return 0;
    return linkPrices[link] > ceilings[link] ? (price * ceilings[link]) / linkPrices[link] : price;
  });
  const prices = pricesOfRows(model, capped);
  const rate = prices.linkPrices.reduce(
    (most, price, link) => Math.max(most, price && price / linkCosts[link]),
    0,
  );
  const relaxation = new Relaxation(model, prices);
  const isWhole = await sweeps.forEach(model.bySource, (trunk) => relaxation.add(trunk, fullSteps(model)));
  return isWhole && rate > 0 ? Math.max(0, (relaxation.leastLoss - maxLoss) / rate) : 0;
}

/** `leastAdditions` with backups. Links with no channels count as open, so the bound is for plans protected as if they were. */
export async function protectedAdditions(
  problem: ProtectedProblem,
  options: AdditionOptions,
): Promise<Additions> {
  checkAdditionTerms(problem, options);
  const { linkCosts, maxLoss } = options;
  const capacities = problem.capacities.map((capacity) => Math.max(1, capacity));
  const model = new ProtectedModel({
    ...trunkProblemOf(problem),
    capacities,
    protection: problem.protection,
  });
  const flows = new Flows(model);
  const { rows } = flows;
  const sweeps = new Sweeps(flows, new Monitor(options), defaults.seed);
  const dearest = linkCosts.reduce((most, cost) => Math.max(most, cost), 0) || 1;
  const costs = linkCosts.map((cost) => Math.max(ADDITIONS.leastCost, cost / dearest));
  await sweeps.start();
  let rate = startAtCost(flows, costs, maxLoss);

  const meanPrices = rows.prices.slice();
  for (let sweep = 0; sweep < ADDITIONS.sweeps && !sweeps.monitor.stopReason; sweep++) {
    sweeps.setPenalties(ADDITIONS.stiffness);
    await sweeps.visitAll(visitFractionally, FRACTIONAL.seekShare);
    if (sweep < ADDITIONS.steeredShare * ADDITIONS.sweeps) {
      const step = power(maxLoss / hullLossOf(model, flows.widths), ADDITIONS.steering);
      rate *= Number.isNaN(step) ? 1 : clamp(step, 1 / ADDITIONS.longestStep, ADDITIONS.longestStep);
      rate = clamp(rate, ADDITIONS.lowestRate, ADDITIONS.highestRate);
    }
    for (let link = 0; link < costs.length; link++)
      rows.widen(link, problem.capacities[link], rate * costs[link]);
    rows.stepPrices(FRACTIONAL.priceStep);
    rows.averageInto(meanPrices, FRACTIONAL.averaging);
  }
  return {
    channels: rows.capacities.map((capacity, link) =>
      Math.max(0, capacity - rows.roomOn(link) - problem.capacities[link]),
    ),
    costBound: await costBoundAt(
      sweeps,
      meanPrices,
      costs.map((cost) => rate * cost),
      options,
    ),
  };
}
