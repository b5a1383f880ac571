import { type DirectModel, dualValue } from "@vplan/lagrangean-solver";
import { createRandom } from "@vplan/model";
import type { CoreModel } from "./core-model.js";

interface Candidate {
  demand: number;
  reducedCost: number;
  /** Equal for moves that change the priced links in the same way. */
  signature: number;
  /** The total that the demand would like at these prices. */
  wanted: number;
  newPath?: Int32Array;
}

export interface PricingOptions {
  /** A move is a candidate if its reduced cost is below this share of its path's cost. */
  band: number;
  /** Erlangs added to that threshold. */
  margin?: number;
  /** How many demands to admit for one and the same move. */
  copies: number;
  /** How many demands to admit in all. */
  limit: number;
  /** How far a demand's range of totals may widen. */
  reach: number;
}

/**
 * Admits to the core the moves that pay, or nearly pay, at these prices. Hundreds of demands may share one
 * detour, and a few of them are enough, so moves are told apart by their effect on the priced links.
 * Returns how many were admitted, and the bound that the prices prove.
 */
export function priceCore(
  model: DirectModel,
  core: CoreModel,
  prices: Float64Array,
  { band, margin = 0, copies, limit, reach }: PricingOptions,
): { admitted: number; bound: number } {
  const { base } = core;
  const random = createRandom(0);
  const hashes = prices.map((price) => Math.floor(random() * 2 ** 32) * Math.sign(price));
  const tolerance = 1e-6 * core.unit;
  const candidates: Candidate[] = [];

  const bound = dualValue(model, prices, base.totals, (demand, cheapest) => {
    if (cheapest === Infinity) return;
    const entry = core.demands.get(demand);
    const total = base.totals[demand];
    const price = Math.max(cheapest, model.leastGain(demand));
    const wanted = model.bestChannels(demand, price, total);
    const threshold = band * cheapest + margin - tolerance;

    // In the core a demand pays for its cheapest path; outside, for the dearest that it uses.
    let current = -1;
    let paid = entry ? Infinity : -Infinity;
    let used = 0;
    for (let p = base.firstPath[demand]; p >= 0; p = base.nextPath[p]) {
      if (!entry && total > 0 && base.flows[p] === 0) continue;
      const cost = base.sumAlong(p, prices);
      used++;
      if (entry ? cost < paid : cost > paid) [current, paid] = [p, cost];
    }
    const [fewest, widest] = entry ? [entry.fewest, entry.most] : [total, total];
    const growing = price - model.gain(demand, widest);
    const shrinking = fewest > model.minChannels[demand] ? model.gain(demand, fewest - 1) - price : Infinity;
    const rerouting =
      model.gain(demand, 0) - cheapest > -threshold || wanted > 0 || total > 0 ? cheapest - paid : Infinity;
    if (Math.min(growing, shrinking, rerouting) >= threshold) return;

    const length = model.writeCheapestPath(demand);
    const path = model.pathBuffer.subarray(0, length);
    const newPath = base.findPath(demand, path, length) < 0 ? path.slice() : undefined;
    const hash = path.reduce((sum, link) => sum + hashes[link], 0);
    const offer = (reducedCost: number, signature: number) =>
      reducedCost < threshold && candidates.push({ demand, reducedCost, signature, wanted, newPath });
    offer(growing, hash);
    offer(shrinking, -hash);
    if (current < 0) return;
    const detour = hash - base.sumAlong(current, hashes);
    if (newPath || (!entry && (used > 1 || detour !== 0))) offer(rerouting, detour || -0.5 - demand);
  });

  candidates.sort((a, b) => a.reducedCost - b.reducedCost);
  const counts = new Map<number, number>();
  const admitted = new Set<number>();
  for (const { demand, signature, wanted, newPath } of candidates) {
    const count = counts.get(signature) ?? 0;
    if (admitted.size >= limit) break;
    if (count >= copies) continue;
    counts.set(signature, count + 1);
    if (admitted.has(demand)) continue;
    admitted.add(demand);
    if (newPath) base.addPath(demand, newPath, newPath.length);
    core.admit(demand, wanted, reach);
  }
  core.flush();
  return { admitted: admitted.size, bound };
}
