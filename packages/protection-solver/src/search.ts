import { type Monitor, negligible } from "@vplan/model";
import { between } from "@vplan/model/internal";
import { fullSteps, type ProtectedPrices, pricesOfRows, Relaxation } from "./bound.js";
import { dropAndAdd } from "./drop-and-add.js";
import type { Flows, Snapshot } from "./flows.js";
import { visitFractionally } from "./fractional-moves.js";
import type { Proposals } from "./proposals.js";
import { shortenPaths } from "./shorten.js";
import { type ProtectedStart, takePlan, takePrices } from "./starting-point.js";
import { Sweeps } from "./sweeps.js";
import { BOUND, FEW_TRUNKS, FRACTIONAL, WARM, WHOLE } from "./tuning.js";
import { roundAtRandom, visitInWholeChannels } from "./whole-moves.js";

interface Stage {
  sweeps: number;
  leastSweeps: number;
  timeShare: number;
}

/** The stages of the search, and the best plan and bound that they have found, in lost erlangs. */
export class Search {
  best = { loss: Infinity, shortfall: Infinity, snapshot: [] as Snapshot };
  proof: { bound: number; prices: ProtectedPrices };
  readonly #sweeps: Sweeps;
  /** The share of the usual sweeps and roundings to make. */
  #effort = 1;
  #iteration = 0;

  constructor(
    readonly flows: Flows,
    readonly monitor: Monitor,
    readonly gap: number,
    seed: number,
  ) {
    this.#sweeps = new Sweeps(flows, monitor, seed);
    this.proof = { bound: 0, prices: pricesOfRows(flows.model, flows.rows.prices) };
  }

  get isOptimal(): boolean {
    const { loss, shortfall } = this.best;
    const enough = Math.max(
      this.proof.bound * (1 + this.gap),
      negligible.blocking * this.flows.model.curves.offeredLoad,
    );
    return shortfall === 0 && loss <= enough;
  }

  get isOver(): boolean {
    return this.isOptimal || this.proof.bound === Infinity || this.monitor.stopReason !== undefined;
  }

  #report(phase: string): void {
    const offeredLoad = this.flows.model.curves.offeredLoad || 1;
    const objective = this.best.shortfall === 0 ? this.best.loss / offeredLoad : undefined;
    this.monitor.report({
      phase,
      iteration: ++this.#iteration,
      objective,
      bound: this.proof.bound / offeredLoad,
    });
  }

  /** Takes the bound at these prices of rows, and keeps the cheapest columns that it comes upon. */
  async #prove(rowPrices: Float64Array, steps: number): Promise<void> {
    const { flows } = this;
    const dust = BOUND.dust * flows.level;
    const prices = pricesOfRows(
      flows.model,
      rowPrices.map((price) => (price > dust ? price : 0)),
    );
    const relaxation = new Relaxation(flows.model, prices);
    const isWhole = await this.#sweeps.forEach(flows.model.bySource, (trunk) => {
      const cheapest = relaxation.add(trunk, steps);
      if (cheapest) flows.offer(trunk, cheapest);
    });
    if (isWhole && relaxation.value > this.proof.bound) this.proof = { bound: relaxation.value, prices };
  }

  /** Makes the flows fit, and keeps them if they are the best so far. */
  #repair(proposals?: Proposals): void {
    dropAndAdd(this.flows, proposals);
    const { loss, shortfall } = this.flows.outcome();
    const { best } = this;
    if (shortfall < best.shortfall || (shortfall === best.shortfall && loss < best.loss))
      this.best = { loss, shortfall, snapshot: this.flows.snapshot() };
  }

  async start(earlier?: ProtectedStart): Promise<void> {
    const { flows } = this;
    await this.#sweeps.start();
    if (!earlier || this.monitor.stopReason === "interrupted") return;
    takePlan(flows, earlier.plan);
    const taken = flows.snapshot();
    const isPriced = takePrices(flows, earlier);
    this.#repair(this.#sweeps.proposals);
    flows.restore(taken);
    if (!isPriced) return;
    await this.#prove(flows.rows.prices, BOUND.quickSteps);
    // New targets may move the prices far.
    if (this.best.shortfall === 0) this.#effort = WARM.effort;
  }

  /** Calls `step` with its progress from 0 to 1: by count, or sooner by its share of the time that is left. */
  async #stage(stage: Stage, step: (progress: number, sweep: number) => Promise<void>) {
    const { isShared, trunkCount } = this.flows.model;
    const share = Math.min(1, FEW_TRUNKS[isShared ? "shared" : "dedicated"] / trunkCount);
    const sweeps = Math.round(this.#effort * Math.max(stage.leastSweeps, share * stage.sweeps));
    const [began, seconds] = [this.monitor.seconds, stage.timeShare * this.monitor.secondsLeft];
    for (let sweep = 1, progress = 0; progress < 1 && !this.isOver; sweep++) {
      progress = Math.min(1, Math.max(sweep / sweeps, (this.monitor.seconds - began) / seconds));
      await step(progress, sweep);
    }
  }

  /** The method of multipliers on fractional channels. The bound is taken at the prices' running mean. */
  async findPrices(): Promise<void> {
    const { rows, model } = this.flows;
    const meanPrices = rows.prices.slice();
    await this.#stage(FRACTIONAL, async (progress, sweep) => {
      this.#sweeps.setPenalties(between(FRACTIONAL.firstStiffness, FRACTIONAL.lastStiffness, progress));
      await this.#sweeps.visitAll(visitFractionally, FRACTIONAL.seekShare);
      rows.stepPrices(FRACTIONAL.priceStep);
      rows.averageInto(meanPrices, FRACTIONAL.averaging);
      if (progress === 1) await this.#prove(meanPrices, fullSteps(model));
      else if (sweep % BOUND.every === 0) await this.#prove(meanPrices, BOUND.quickSteps);
      this.#report("pricing");
    });
    rows.prices.set(meanPrices);
  }

  /** Rounds, and then raises the penalty until the whole channels all but fit. */
  async #round(): Promise<void> {
    const { flows } = this;
    roundAtRandom(flows, this.#sweeps.random);
    await this.#stage(WHOLE, async (progress, sweep) => {
      this.#sweeps.setPenalties(between(WHOLE.firstStiffness, WHOLE.lastStiffness, progress));
      await this.#sweeps.visitAll(visitInWholeChannels, WHOLE.seekShare);
      flows.rows.stepPrices(WHOLE.priceStep);
      if (progress >= WHOLE.repairFrom && sweep % WHOLE.repairEvery === 0) {
        const unrepaired = flows.snapshot();
        this.#repair();
        flows.restore(unrepaired);
      }
      this.#report("routing whole channels");
    });
    this.#repair();
  }

  /** Where trunks are few, each rounding matters and costs little, so there are several. */
  async findPlan(): Promise<void> {
    const { flows } = this;
    const [fractional, prices] = [flows.snapshot(), flows.rows.prices.slice()];
    const roundings =
      this.#effort * Math.min(WHOLE.mostRoundings, WHOLE.trunksRounded / flows.model.trunkCount);
    await this.#round();
    for (let rounding = 2; rounding <= roundings && !this.isOver; rounding++) {
      flows.rows.prices.set(prices);
      flows.restore(fractional);
      await this.#round();
    }
  }

  /** Leaves the best plan in the flows, on short paths and with what room that frees handed out. */
  async finish(): Promise<void> {
    const { flows } = this;
    flows.restore(this.best.snapshot);
    for (let pass = 0; pass < WHOLE.shorteningPasses; pass++) {
      if (
        !(await this.#sweeps.forEach(flows.model.bySource, (trunk) =>
          shortenPaths(flows, trunk, this.#sweeps.proposals),
        ))
      )
        break;
      this.#repair(this.#sweeps.proposals);
    }
    this.best = { ...flows.outcome(), snapshot: flows.snapshot() };
    this.#report("shortening paths");
  }
}
