import { Monitor, type RunOptions } from "@vplan/model";
import { AugmentedLagrangean } from "./augmented-lagrangean.js";
import { DirectModel, type DirectProblem } from "./direct-model.js";
import { relax } from "./lower-bound.js";
import { coldStart } from "./starting-point.js";

export interface AdditionOptions extends RunOptions {
  /** What one more channel costs on each link; at least 0. */
  linkCosts: Float64Array;
  /** The most erlangs that may be lost. */
  maxLoss: number;
}

export interface Additions {
  /** Channels to add to each link, not yet whole. */
  channels: Float64Array;
  /** No additions that cost less let a direct plan meet the target. */
  costBound: number;
}

const ROUNDS = 36;

/**
 * The cheapest fractional additions to the links with which a direct plan loses at most `maxLoss`. A link
 * that can be widened has a ceiling on its price, in proportion to its cost; the search is for the factor.
 */
export async function leastAdditions(problem: DirectProblem, options: AdditionOptions): Promise<Additions> {
  const { linkCosts, maxLoss } = options;
  const monitor = new Monitor(options);
  // A dead link must be in the graph to be widened. The spare channel only weakens the bound.
  const model = new DirectModel({ ...problem, capacities: problem.capacities.map((c) => Math.max(1, c)) });
  model.negligibleBlocking = (1e-5 * maxLoss) / model.offeredLoad;
  const descent = new AugmentedLagrangean(model, coldStart(model));
  const dearest = linkCosts.reduce((most, cost) => Math.max(most, cost), 0) || 1;
  const costs = linkCosts.map((cost) => Math.max(1e-6, cost / dearest));

  // The latest state on each side of the target. Loss is convex, so a blend of them meets it.
  const sides: { loss: number; use: Float64Array }[] = [];
  let factor = Math.min(0.1, maxLoss / model.offeredLoad);
  let costBound = 0;
  for (
    let round = 0, stride = 1, last = -1;
    round < ROUNDS && !(round > 0 && (await monitor.shouldStop()));
    round++
  ) {
    descent.priceCaps.set(costs.map((cost) => factor * cost));
    descent.linkPrices.set(descent.linkPrices.map((price, link) => Math.min(price, descent.priceCaps[link])));
    for (let i = 0; i < 3; i++) descent.iterate({ stiffness: round < ROUNDS / 2 ? 6 : 2, priceStep: 0.5 });

    const { totals, linkUse } = descent.allocation;
    const loss = model.totalLoss(totals);
    const side = Number(loss > maxLoss);
    sides[side] = { loss, use: linkUse.slice() };
    const prices = descent.linkPrices.map((price, link) =>
      Math.min(price, (factor * linkCosts[link]) / dearest),
    );
    const { value } = relax(model, prices, totals);
    costBound = Math.max(costBound, ((value - maxLoss) * dearest) / factor);

    stride = side === last ? Math.min(2, 1.3 * stride) : 0.5 * stride;
    last = side;
    factor *= Math.exp(side ? -stride : stride);
  }

  const [met = sides[1], missed = met] = sides;
  const share = missed === met ? 0 : (maxLoss - met.loss) / (missed.loss - met.loss);
  const channels = met.use.map((use, link) =>
    Math.max(0, use + share * (missed.use[link] - use) - problem.capacities[link]),
  );
  return { channels, costBound };
}
