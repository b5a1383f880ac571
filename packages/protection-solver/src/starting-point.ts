import type { IndexedPlan } from "@vplan/model";
import type { ProtectedPrices } from "./bound.js";
import { earlierPaths, soundPath } from "./earlier-paths.js";
import type { Flows } from "./flows.js";
import { START, WARM } from "./tuning.js";

/** A plan for a similar problem with the same links and demands, and its prices. */
export interface ProtectedStart extends ProtectedPrices {
  plan: IndexedPlan;
}

/** Gives a trunk its first column: the fewest links with a backup, or else without. */
export function offerShortest(flows: Flows, trunk: number): void {
  const { model, linkLengths } = flows;
  const links = model.shortestProtected(trunk) ? undefined : model.paths.cheapestPath(trunk, linkLengths);
  const path = model.shortestProtected(trunk) ?? (links && { links, backup: [], failures: [] });
  if (path) flows.offer(trunk, path);
}

/** Gives all links the one price at which the first columns would about fill the network. */
export function setFirstPrices(flows: Flows): void {
  const { curves, trunks, rowsPerLink } = flows.model;
  const room = START.fill * trunks.capacities.reduce((sum, capacity) => sum + capacity, 0);
  const usedAt = (price: number) =>
    flows.columns.reduce((sum, [first], trunk) => {
      const links = first ? first.reserved.length + START.sharedBackup * first.onCall.length : 0;
      return (
        sum + (links && links * curves.bestWidth(trunk, price * links, Math.round(curves.loads[trunk]), 0))
      );
    }, 0);
  let price = START.highestPrice;
  while (price > START.lowestPrice && usedAt(price / START.priceRatio) <= room) price /= START.priceRatio;
  flows.level = price;
  flows.rows.prices.fill(price / rowsPerLink);
}

/** Puts on the flows those of a plan's paths that are still allowed with their backups. They need not fit. */
export function takePlan(flows: Flows, plan: IndexedPlan): void {
  const { model } = flows;
  const taken = new Set<number>();
  plan.routeDemands.forEach((demand, route) => {
    const trunk = model.trunks.demandTrunks?.[demand] ?? demand;
    if (taken.has(trunk)) return;
    taken.add(trunk);
    const paths = earlierPaths(model, trunk, plan, plan.routeTrunks[plan.routeTrunkStarts[route]]);
    for (const earlier of paths.slice(0, model.mostPaths(trunk))) {
      const path = soundPath(model, trunk, earlier);
      if (path) flows.add(trunk, flows.offer(trunk, path), flows.allowedOf(trunk, earlier.channels));
    }
  });
}

/** Puts earlier prices in place of the first ones, unless they are far lower: prices rise too slowly to start there. */
export function takePrices(flows: Flows, { linkPrices, failurePrices }: ProtectedPrices): boolean {
  const { rows, model } = flows;
  const mean = rows.meanPrice(linkPrices);
  if (mean < WARM.leastPriceShare * flows.level) return false;
  const parts = failurePrices?.length === model.rowsPerLink ? failurePrices : undefined;
  rows.prices.forEach((_, row) => {
    const link = Math.floor(row / model.rowsPerLink);
    const price = parts
      ? (parts[row % model.rowsPerLink]?.[link] ?? 0)
      : linkPrices[link] / model.rowsPerLink;
    rows.prices[row] = rows.capacities[link] > 0 ? price : 0;
  });
  flows.level = mean;
  return true;
}
