import { type Cut, gainOf } from "./cuts.js";
import { SWAPPING } from "./tuning.js";

/** A shortfall of this many modules is only rounding error. */
const DUST = 1e-9;

/**
 * A local search for modules that meet every cut within a budget. It adds the module that helps most for its
 * cost, and takes away those that are missed least. Cuts that stay unmet gain weight, which drives it out of
 * local minima.
 */
export class CoverSearch {
  readonly #cuts: Cut[];
  readonly #costs: Float64Array;
  readonly #counts: number[];
  /** By cut: what its gains lack, or if negative have to spare. */
  readonly #shortfalls: Float64Array;
  readonly #weights: Float64Array;
  #cost: number;

  /** `costs` are those of a module on each link, all above 0. */
  constructor(cuts: Cut[], costs: Float64Array, start: number[]) {
    this.#cuts = cuts;
    this.#costs = costs;
    this.#counts = [...start];
    this.#shortfalls = Float64Array.from(cuts, ({ gains, need }) => need - gainOf(gains, start));
    this.#weights = new Float64Array(cuts.length).fill(1);
    this.#cost = gainOf(costs, start);
  }

  /** Modules that cost at most `budget`, meet all cuts and are new; undefined if none turn up. */
  find(budget: number, isNew: (counts: number[]) => boolean): number[] | undefined {
    let added = -1;
    for (let move = 0; move < SWAPPING.mostMoves; move++) {
      const removed = new Set<number>();
      while (this.#cost > budget) {
        const link = this.#bestChange(-1, (other) => this.#counts[other] > 0 && other !== added) ?? added;
        if (link < 0) return undefined;
        this.#change(link, -1);
        removed.add(link);
        if (link === added) added = -1;
      }
      const isCover = this.#shortfalls.every((shortfall) => shortfall <= DUST);
      if (isCover && isNew(this.#counts)) return [...this.#counts];
      this.#shortfalls.forEach((shortfall, cut) => {
        if (shortfall > DUST) this.#weights[cut]++;
      });
      added = this.#bestChange(1, (link) => !removed.has(link) && this.#costs[link] <= budget) ?? -1;
      if (added >= 0) this.#change(added, 1);
    }
    return undefined;
  }

  #change(link: number, modules: number): void {
    this.#counts[link] += modules;
    this.#cost += modules * this.#costs[link];
    this.#cuts.forEach(({ gains }, cut) => {
      this.#shortfalls[cut] -= modules * gains[link];
    });
  }

  /** The allowed link on which this change does the weighted shortfalls most good, or least harm, for its cost. */
  #bestChange(modules: number, isAllowed: (link: number) => boolean): number | undefined {
    const harms = new Float64Array(this.#costs.length);
    for (let cut = 0; cut < this.#cuts.length; cut++) {
      const { gains } = this.#cuts[cut];
      const shortfall = this.#shortfalls[cut];
      // No gain is above 1, so such a cut is met before and after.
      if (shortfall <= Math.min(0, modules)) continue;
      for (let link = 0; link < harms.length; link++) {
        harms[link] +=
          this.#weights[cut] * (Math.max(0, shortfall - modules * gains[link]) - Math.max(0, shortfall));
      }
    }
    let best: number | undefined;
    const harmPerCost = (link: number) => harms[link] / this.#costs[link];
    for (let link = 0; link < harms.length; link++) {
      if (isAllowed(link) && (best === undefined || harmPerCost(link) < harmPerCost(best))) best = link;
    }
    return best;
  }
}
