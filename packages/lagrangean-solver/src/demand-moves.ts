import type { Allocation } from "./allocation.js";
import type { DirectModel } from "./direct-model.js";

const DUST = 1e-9;
/** A demand is unsettled while its path's cost is within this factor of changing its total. */
const MARGIN = 1.05;

/**
 * The coordinate steps on the augmented Lagrangean. Each link has a working price,
 * max(0, price + penalty × (use - capacity)). A visit to a demand moves its channels to its cheapest path
 * and sets their number, and the working prices follow at once.
 */
export class DemandMoves {
  allocation: Allocation;
  readonly linkPrices: Float64Array;
  readonly workingPrices: Float64Array;
  /** The price at which each link can have any number of extra channels. */
  readonly priceCaps: Float64Array;
  /** Move whole channels only. */
  whole = false;
  /** The share of its cost by which a demand favours its widest path, so that ties do not scatter it. */
  loyalty = 0.01;
  readonly #model: DirectModel;
  readonly #penalties: Float64Array;
  /** Marks the links of a path with the number of the step that set them. */
  readonly #marks: Int32Array;
  #step = 0;
  /** The cheapest path at the last visit, and its cost. */
  #cheapest = 0;
  #cheapestCost = Number.NaN;

  constructor(model: DirectModel, allocation: Allocation, linkPrices: Float64Array) {
    this.#model = model;
    this.allocation = allocation;
    this.linkPrices = linkPrices;
    this.workingPrices = new Float64Array(linkPrices.length);
    this.priceCaps = linkPrices.map(() => Infinity);
    this.#penalties = new Float64Array(linkPrices.length);
    this.#marks = new Int32Array(linkPrices.length);
  }

  /** A link that is overfull by 1 / `stiffness` of its capacity about doubles its working price. */
  setPenalties(stiffness: number, boosts: Float64Array): void {
    const { capacities } = this.#model.problem;
    const prices = this.linkPrices;
    let sum = 0;
    for (let link = 0; link < prices.length; link++) sum += prices[link];
    // Without this base, a link with no price could never get one.
    const base = Math.max((0.15 * sum) / prices.length, 1e-3 * this.#model.negligibleBlocking);
    for (let link = 0; link < prices.length; link++) {
      const size = Math.max(
        1,
        capacities[link],
        this.priceCaps[link] < Infinity ? this.allocation.linkUse[link] : 0,
      );
      this.#penalties[link] = (stiffness * boosts[link] * (prices[link] + base)) / size;
      const excess = this.allocation.linkUse[link] - capacities[link];
      this.workingPrices[link] = Math.min(
        this.priceCaps[link],
        Math.max(0, prices[link] + this.#penalties[link] * excess),
      );
    }
  }

  visit(demand: number): void {
    const { allocation } = this;
    const { nextPath, flows } = allocation;
    const first = allocation.firstPath[demand];
    const prices = this.workingPrices;
    let best = first;
    if (nextPath[first] >= 0) {
      let widest = first;
      for (let p = nextPath[first]; p >= 0; p = nextPath[p]) if (flows[p] >= flows[widest]) widest = p;
      best = widest;
      let cost = allocation.sumAlong(widest, prices);
      const bonus = cost * this.loyalty;
      cost -= bonus;
      for (let p = first; p >= 0; p = nextPath[p]) {
        const other = p === widest ? Infinity : allocation.sumAlong(p, prices);
        if (other < cost) {
          best = p;
          cost = other;
        }
      }
      for (let p = first; p >= 0; p = nextPath[p]) {
        if (p !== best && flows[p] > 0)
          this.#shift(p, best, best === widest ? bonus : p === widest ? -bonus : 0);
      }
    }
    this.#cheapest = best;
    this.#cheapestCost = allocation.sumAlong(best, prices);
    this.#resize(demand, best, this.#cheapestCost);
  }

  /** After a visit, forgets the demand's empty paths but the cheapest. Returns how many paths are left. */
  prune(demand: number): number {
    return this.allocation.prune(demand, this.#cheapest);
  }

  /** After a visit, whether a small change in prices could change the demand's total. */
  isNearTie(demand: number): boolean {
    const model = this.#model;
    const total = this.allocation.totals[demand];
    const width = Math.round(total);
    const price = Math.max(this.#cheapestCost, model.leastGain(demand));
    if (Math.abs(total - width) > DUST || model.gain(demand, width) * MARGIN > price) return true;
    return width > model.minChannels[demand] && model.gain(demand, width - 1) < price * MARGIN;
  }

  /** A Newton step that moves channels between two paths of one demand. */
  #shift(from: number, to: number, bonus: number): void {
    const { links, linkStarts, flows } = this.allocation;
    const prices = this.workingPrices;
    const penalties = this.#penalties;
    const marks = this.#marks;
    const step = ++this.#step;
    let saving = bonus;
    let curvature = 0;
    for (let i = linkStarts[to], end = linkStarts[to + 1]; i < end; i++) {
      const link = links[i];
      marks[link] = step;
      saving -= prices[link];
      curvature += penalties[link];
    }
    for (let i = linkStarts[from], end = linkStarts[from + 1]; i < end; i++) {
      const link = links[i];
      saving += prices[link];
      if (marks[link] === step) curvature -= penalties[link];
      else if (prices[link] > 0) curvature += penalties[link];
    }
    if (!(saving > 0)) return;
    let amount = curvature > 0 ? saving / curvature : Infinity;
    if (this.whole) amount = Math.round(amount);
    // Any step under twice the Newton step still descends, and an emptied path needs no more visits.
    if (amount * 1.9 > flows[from] - DUST) amount = flows[from];
    if (amount === 0) return;
    this.#change(from, -amount);
    this.#change(to, amount);
  }

  /** Sets the demand's total by an exact search on its piecewise-linear loss. */
  #resize(demand: number, path: number, pathCost: number): void {
    const model = this.#model;
    const { allocation } = this;
    const total = allocation.totals[demand];
    const cost = Math.max(pathCost, model.leastGain(demand));
    const least = model.minChannels[demand];
    const from = Math.round(total);
    if (Math.abs(total - from) < DUST && from >= least && model.gain(demand, from) <= cost) {
      if (from === least || model.gain(demand, from - 1) >= cost) return;
    }
    const slope = allocation.sumAlong(path, this.#penalties);
    let target = model.bestChannels(
      demand,
      cost + slope * (from - total + (this.whole ? 0.5 : 0)),
      from,
      slope,
    );
    if (!this.whole && target > least) {
      target = Math.max(
        target - 1,
        Math.min(target, total + (model.gain(demand, target - 1) - cost) / slope),
      );
    }
    let amount = target - total;
    if (amount < 0 && allocation.flows[path] < -amount + DUST) amount = -allocation.flows[path];
    if (amount !== 0) this.#change(path, amount);
  }

  #change(path: number, amount: number): void {
    const { links, linkStarts, linkUse, flows, totals, pathDemands } = this.allocation;
    const { capacities } = this.#model.problem;
    const prices = this.linkPrices;
    const penalties = this.#penalties;
    const { workingPrices, priceCaps } = this;
    for (let i = linkStarts[path], end = linkStarts[path + 1]; i < end; i++) {
      const link = links[i];
      linkUse[link] += amount;
      const price = prices[link] + penalties[link] * (linkUse[link] - capacities[link]);
      workingPrices[link] = Math.min(priceCaps[link], Math.max(0, price));
    }
    flows[path] += amount;
    totals[pathDemands[path]] += amount;
  }
}
