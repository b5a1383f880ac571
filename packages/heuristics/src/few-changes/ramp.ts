import type { Monitor } from "@vplan/model";
import { between, power } from "@vplan/model/internal";
import type { ChargedDescent } from "./charged-descent.js";
import { RAMP, WORTH } from "./tuning.js";

const mean = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** Takes a descent from soft limits, under which it chooses what to change, to hard ones. */
export class Ramp {
  readonly sweeps: number;
  /** The channels by which a path typically changes. Traffic varies by about the root of its load. */
  readonly #typicalMove: number;

  /** `linkPrices` are those of a plan that is free to change anything. */
  constructor(
    readonly descent: ChargedDescent,
    readonly linkPrices: Float64Array,
    readonly monitor: Monitor,
  ) {
    const { curves } = descent.revision.model;
    this.#typicalMove = Math.max(1, mean(curves.loads.map(Math.sqrt)));
    const affordable = Math.floor(RAMP.visits / curves.loads.length);
    this.sweeps = Math.max(RAMP.leastSweeps, Math.min(RAMP.mostSweeps, affordable));
  }

  /** Looks for the best plan with at most `budget` changes, or with Infinity, at the descent's own charge. */
  async run(budget: number): Promise<void> {
    this.#begin(budget);
    const { revision } = this.descent;
    for (let sweep = 0; sweep < (1 + RAMP.overtime) * this.sweeps; sweep++) {
      const isDone = sweep >= this.sweeps && revision.fitsLinks && revision.changes <= budget;
      if (isDone || (await this.monitor.shouldStop())) break;
      this.#setPenalties(sweep / this.sweeps);
      this.descent.sweep(this.#typicalMove);
      this.#movePrices();
    }
    await this.close(budget);
  }

  /** Descends with the links and the budget as walls. From a valid plan within the budget, it stays so. */
  async close(budget: number): Promise<void> {
    const { descent } = this;
    const wall = WORTH.hardLimit * descent.costs.shortfallCost;
    descent.budget.limits[0] = budget;
    descent.budget.harden(wall);
    descent.links.harden(WORTH.hardLimit * wall);
    for (let sweep = 0; sweep < RAMP.closingSweeps; sweep++) {
      const hasMoved = descent.sweep(sweep % 2 === 0 ? this.#typicalMove : 1);
      if (sweep > 0 && (!hasMoved || (await this.monitor.shouldStop()))) return;
    }
  }

  /** The first charge is the one at which, at the links' prices, just as many trunks as the budget would change. */
  #begin(budget: number): void {
    const { descent } = this;
    descent.links.prices.set(this.linkPrices);
    descent.links.penalties.fill(Number.MIN_VALUE);
    descent.budget.limits[0] = budget;
    if (budget === Infinity) return;
    const savings = descent.potentialSavings().sort();
    descent.budget.prices[0] = Math.max(descent.charge, savings[Math.max(0, savings.length - 1 - budget)]);
  }

  #setPenalties(progress: number): void {
    const { links, budget, charge } = this.descent;
    const worthOfChange = budget.limits[0] === Infinity ? charge : budget.prices[0];
    const leastPrice = RAMP.leastPriceShare * Math.max(mean(links.prices), worthOfChange / this.#typicalMove);
    const penalty = between(RAMP.firstPenalty / power(this.#typicalMove, 3), RAMP.lastPenalty, progress);
    for (let link = 0; link < links.prices.length; link++)
      links.penalties[link] = penalty * Math.max(leastPrice, links.prices[link]);
    if (budget.limits[0] === Infinity) return;
    const firstSlope = Math.min(RAMP.lastChargeSlope, RAMP.firstChargeSlope / budget.limits[0]);
    budget.penalties[0] = budget.prices[0] * between(firstSlope, RAMP.lastChargeSlope, progress);
  }

  #movePrices(): void {
    const { links, budget, revision, charge } = this.descent;
    const step = (price: number, working: number) => price + RAMP.priceStep * (working - price);
    for (let link = 0; link < links.prices.length; link++)
      links.prices[link] = step(links.prices[link], links.workingPrice(link, revision.linkUse[link]));
    if (budget.limits[0] === Infinity) return;
    const [price] = budget.prices;
    const wanted = step(price, budget.workingPrice(0, revision.changes));
    budget.prices[0] = Math.max(charge, Math.min(price * RAMP.mostChargeFactor, wanted));
  }
}
