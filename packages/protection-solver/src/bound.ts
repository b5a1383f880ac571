// The Lagrangean bound. With the rows relaxed, each trunk takes its cheapest path with a backup, at its best width.
import { type ProtectedPath, ProtectedSearch, type ProtectionPrices } from "@vplan/graph-paths/internal";
import { ProtectedModel, type ProtectedProblem } from "./protected-model.js";
import { BOUND } from "./tuning.js";

/** What a channel is worth, in erlangs. */
export interface ProtectedPrices {
  /** On each link, under all failures together. */
  linkPrices: Float64Array;
  /** With shared backups: for each failure that has any, its part of those prices. */
  failurePrices?: (Float64Array | undefined)[];
}

/** The minimums must cost this much more than the links are worth before it counts as proof. */
const PROOF_MARGIN = 1 + 1e-9;

/**
 * The prices of rows, by link and by failure. They have single precision, so that a reader who rounds to that gets
 * them back to the last bit after a change of units, and with them the very same limited searches.
 */
export function pricesOfRows({ rowsPerLink, isShared }: ProtectedModel, rows: Float64Array): ProtectedPrices {
  const linkPrices = new Float64Array(rows.length / rowsPerLink);
  const failurePrices = new Array<Float64Array | undefined>(rowsPerLink).fill(undefined);
  rows.forEach((exact, row) => {
    const price = Math.fround(exact);
    if (price === 0) return;
    const [link, failure] = [Math.floor(row / rowsPerLink), row % rowsPerLink];
    linkPrices[link] += price;
    failurePrices[failure] ??= new Float64Array(linkPrices.length);
    failurePrices[failure][link] = price;
  });
  return isShared ? { linkPrices, failurePrices } : { linkPrices };
}

/** Sums the bound a trunk at a time, so that its caller can stop in between. */
export class Relaxation {
  readonly #search: ProtectedSearch;
  readonly #capacityWorth: number;
  #leastCosts = 0;
  #costOfMinimums = 0;

  constructor(
    readonly model: ProtectedModel,
    readonly prices: ProtectedPrices,
  ) {
    const { linkPrices, failurePrices = [] } = prices;
    const searched: ProtectionPrices = model.isShared ? { linkPrices, failurePrices } : { linkPrices };
    this.#search = new ProtectedSearch(model.paths, searched);
    this.#capacityWorth = linkPrices.reduce(
      (sum, price, link) => sum + price * model.trunks.capacities[link],
      0,
    );
  }

  #unprotectedCost(trunk: number): number {
    const { linkPrices } = this.prices;
    const links = this.model.paths.cheapestPath(trunk, linkPrices);
    return links?.reduce((sum, link) => sum + linkPrices[link], 0) ?? Infinity;
  }

  /** Adds a trunk. Returns its cheapest path with a backup, if the search ended within its steps. */
  add(trunk: number, mostSteps: number): ProtectedPath | undefined {
    const { curves } = this.model;
    const found = this.model.shortestProtected(trunk) && this.#search.cheapest(trunk, mostSteps);
    const cost = found?.bound ?? this.#unprotectedCost(trunk);
    if (curves.minWidths[trunk] > 0) this.#costOfMinimums += cost * curves.minWidths[trunk];
    this.#leastCosts +=
      cost === Infinity
        ? curves.loss(trunk, 0)
        : curves.leastCost(trunk, cost, Math.round(curves.loads[trunk]));
    return found?.cheapest;
  }

  /** Once all trunks are added: the erlangs that every protected plan loses at least. */
  get leastLoss(): number {
    return this.#leastCosts - this.#capacityWorth;
  }

  /** The same, or Infinity if no plan meets the minimums. */
  get value(): number {
    return this.#costOfMinimums > this.#capacityWorth * PROOF_MARGIN ? Infinity : this.leastLoss;
  }
}

/** The steps that a full bound gives each trunk. Fewer steps never give a higher bound. */
export function fullSteps({ trunkCount, isShared }: ProtectedModel): number {
  const { all, most } = BOUND.fullSteps[isShared ? "shared" : "dedicated"];
  return Math.max(BOUND.leastSteps, Math.min(most, Math.floor(all / trunkCount)));
}

function checkPrices({ linkPrices, failurePrices = [] }: ProtectedPrices): void {
  linkPrices.forEach((whole, link) => {
    const parts = failurePrices.map((prices) => prices?.[link] ?? 0);
    const isSound = [whole, ...parts].every((price) => price >= 0 && price < Infinity);
    if (!isSound || parts.reduce((sum, price) => sum + price, 0) > whole * PROOF_MARGIN)
      throw new RangeError(
        `link ${link} needs prices of at least 0, whose parts add up to no more than the whole`,
      );
  });
}

/**
 * The blocking that no protected direct plan within the trunks' targets can beat, as proved by the prices. It is Infinity
 * if they prove that there is no such plan. It may err low, as the search for each trunk's cheapest path is limited.
 */
export function protectedBound(problem: ProtectedProblem, prices: ProtectedPrices): number {
  checkPrices(prices);
  const model = new ProtectedModel(problem);
  const relaxation = new Relaxation(model, prices);
  for (const trunk of model.bySource) relaxation.add(trunk, fullSteps(model));
  return Math.max(0, relaxation.value) / (model.curves.offeredLoad || 1);
}
