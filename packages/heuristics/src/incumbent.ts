import { Allocation, type DirectModel, dualValue } from "@vplan/lagrangean-solver";
import type { IndexedPlan, Monitor, SolverStatus, TrajectoryPoint } from "@vplan/model";

/** Blocking this close to its bound counts as optimal, whatever the ratio. */
const NO_BLOCKING = 1e-15;
/** A gap this small cannot be told from none. */
const ROUNDING_ERROR = 1e-12;

export interface DirectSolution {
  status: SolverStatus;
  plan: IndexedPlan;
  /** Lost erlangs, weighted if the problem has weights, over offered erlangs. */
  blocking: number;
  /** What `linkPrices` prove. Infinity with the status "infeasible". */
  lowerBound: number;
  linkPrices: Float64Array;
  trajectory: TrajectoryPoint[];
}

/** The best plan and the best bound found so far, in lost erlangs. */
export class Incumbent {
  allocation: Allocation | undefined;
  loss = Infinity;
  /** The channels by which the plan falls short of the demands' minimums. */
  shortfall = Infinity;
  bound = -Infinity;
  linkPrices: Float64Array;
  #iteration = 0;

  constructor(
    readonly model: DirectModel,
    readonly monitor: Monitor,
    readonly targetGap: number,
  ) {
    this.linkPrices = new Float64Array(model.problem.capacities.length);
  }

  /** The erlangs by which a plan may exceed the bound and still be within the gap. */
  get tolerance(): number {
    // The margin keeps a checker with other rounding errors from finding the gap a hair too wide.
    return Math.max(
      0.999 * Math.max(ROUNDING_ERROR, this.targetGap) * this.bound,
      this.loss <= this.#noLoss ? this.#noLoss : 0,
    );
  }

  /** How far the search is from its end. Any shortfall outweighs all loss. */
  get distance(): number {
    return this.shortfall > 0
      ? this.shortfall * (1 + this.model.offeredLoad)
      : Math.max(0, this.loss - this.bound);
  }

  get #noLoss(): number {
    return NO_BLOCKING * this.model.offeredLoad;
  }

  /** Whether the gap is reached, or the problem proved infeasible. */
  get settled(): boolean {
    return (
      this.bound === Infinity ||
      (this.shortfall === 0 && this.loss - Math.max(0, this.bound) <= this.tolerance)
    );
  }

  /** Keeps a valid allocation in whole channels if it is the best so far. */
  offerPlan(allocation: Allocation): void {
    const { minChannels } = this.model;
    const loss = this.model.totalLoss(allocation.totals);
    const shortfall = minChannels.reduce(
      (sum, least, demand) => sum + Math.max(0, least - allocation.totals[demand]),
      0,
    );
    if (shortfall > this.shortfall || (shortfall === this.shortfall && loss >= this.loss)) return;
    Object.assign(this, { allocation, loss, shortfall });
  }

  /** Keeps prices if they prove the best bound so far, and returns what they prove. */
  offerPrices(
    linkPrices: Float64Array,
    bound = dualValue(this.model, linkPrices, this.allocation?.totals),
  ): number {
    if (bound > this.bound) {
      this.bound = bound;
      this.linkPrices = linkPrices.slice();
      // Withholding the channels that gain less than this uses up a hundredth of the gap at most.
      const negligible = (0.01 * Math.min(1e-4, this.targetGap) * bound) / this.model.offeredLoad;
      if (bound > this.#noLoss && bound < Infinity)
        this.model.negligibleBlocking = Math.max(1e-22, negligible);
    }
    return bound;
  }

  /** Reports progress, and says whether the search is over. */
  async checkpoint(phase: string): Promise<boolean> {
    const offered = this.model.offeredLoad || 1;
    const objective = this.shortfall === 0 ? this.loss / offered : undefined;
    const bound = this.bound > 0 ? this.bound / offered : undefined;
    this.monitor.report({ phase, iteration: this.#iteration++, objective, bound });
    return this.settled || (await this.monitor.shouldStop()) !== undefined;
  }

  #status(): SolverStatus {
    if (this.monitor.stopReason === "interrupted") return "interrupted";
    if (this.settled) return this.bound === Infinity ? "infeasible" : "optimal";
    return this.monitor.stopReason ?? (this.shortfall > 0 ? "target-missed" : "stalled");
  }

  /** The result, after `polish` has had a last go at the best allocation. */
  async finish(polish?: (allocation: Allocation) => void): Promise<DirectSolution> {
    const { model } = this;
    const allocation = this.allocation ?? new Allocation(model.problem);
    polish?.(allocation);
    this.loss = model.totalLoss(allocation.totals);
    if (this.bound < 0) this.offerPrices(new Float64Array(this.linkPrices.length));
    await this.checkpoint("done");
    const offered = model.offeredLoad || 1;
    return {
      status: this.#status(),
      plan: allocation.toPlan(),
      blocking: this.loss / offered,
      lowerBound: this.bound / offered,
      linkPrices: this.linkPrices,
      trajectory: this.monitor.trajectory,
    };
  }
}
