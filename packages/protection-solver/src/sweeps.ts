import { createRandom, type Monitor, randomOrder } from "@vplan/model";
import { pricesOfRows } from "./bound.js";
import type { Flows } from "./flows.js";
import { Proposals } from "./proposals.js";
import { offerShortest, setFirstPrices } from "./starting-point.js";
import { SCALES } from "./tuning.js";

/** Trunks between looks at the monitor. */
const STRIDE = 64;

/** What all searches on the augmented Lagrangean share: its penalties, and passes over the trunks that can be stopped. */
export class Sweeps {
  readonly random: () => number;
  readonly proposals: Proposals;

  constructor(
    readonly flows: Flows,
    readonly monitor: Monitor,
    seed: number,
  ) {
    this.random = createRandom(seed);
    this.proposals = new Proposals(flows, this.random);
  }

  /** Gives every trunk a column, whatever the time limit, and the rows their first prices. */
  async start(): Promise<void> {
    for (const [i, trunk] of this.flows.model.bySource.entries()) {
      if (i % STRIDE === 0 && (await this.monitor.shouldStop()) === "interrupted") break;
      offerShortest(this.flows, trunk);
    }
    setFirstPrices(this.flows);
  }

  /** Returns whether it got through all the trunks. */
  async forEach(trunks: ArrayLike<number>, visit: (trunk: number) => void): Promise<boolean> {
    for (let i = 0; i < trunks.length; i++) {
      if (i % STRIDE === 0 && (await this.monitor.shouldStop())) return false;
      visit(trunks[i]);
    }
    return true;
  }

  /** Gives each link a penalty in proportion to its own price and to the mean, over its capacity. */
  setPenalties(stiffness: number): void {
    const { flows } = this;
    const { rows, model } = flows;
    const { linkPrices } = pricesOfRows(model, rows.prices);
    const mean = rows.meanPrice(linkPrices);
    flows.level = Math.max(mean, SCALES.fall * flows.level, SCALES.lowest);
    const factor = stiffness * (model.isShared ? SCALES.sharedPenalty : 1);
    linkPrices.forEach((price, link) => {
      const scale = SCALES.ownPrice * price + (1 - SCALES.ownPrice) * flows.level;
      rows.penalties[link] = (factor * scale) / Math.max(1, rows.capacities[link]);
    });
    rows.refresh();
  }

  /** Visits the trunks in a random order, and first seeks a new column for a share of them. */
  async visitAll(visit: (flows: Flows, trunk: number) => void, seekShare: number): Promise<void> {
    await this.forEach(randomOrder(this.flows.model.trunkCount, this.random), (trunk) => {
      if (this.random() < seekShare) this.proposals.seek(trunk);
      visit(this.flows, trunk);
    });
  }
}
