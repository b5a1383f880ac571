import type { IndexedPlan } from "@vplan/model";
import { BatchMeans, type Estimate } from "./batch-means.js";
import { type Bursts, expectedBursts } from "./bursts.js";
import type { OfferedTraffic } from "./offered-traffic.js";

export interface CountedEstimate extends Estimate {
  /** Calls played. None for traffic with no route, which is all lost for certain. */
  calls: number;
}

interface Counts {
  offered: Float64Array;
  blocked: Float64Array;
}

const noCounts = (length: number): Counts => ({
  offered: new Float64Array(length),
  blocked: new Float64Array(length),
});

/** Collects the batches of a run, and estimates the blocking of a row or of any classes and periods. */
export class Tally {
  readonly #traffic: OfferedTraffic;
  /** The bursts to expect in each period. */
  readonly #bursts: Bursts[];
  readonly #rows: BatchMeans;
  /** Each batch's counts by cell, which is a class in a period. */
  readonly #batches: Counts[] = [];
  readonly #cellCalls: Float64Array;
  readonly #periodCalls: Float64Array;

  constructor(plan: IndexedPlan, traffic: OfferedTraffic) {
    this.#traffic = traffic;
    this.#bursts = traffic.periods.map(({ loads }) => expectedBursts(plan, traffic, loads));
    this.#rows = new BatchMeans(traffic.rowDemands.length);
    this.#cellCalls = new Float64Array(traffic.periods.length * traffic.classWeights.length);
    this.#periodCalls = new Float64Array(traffic.periods.length);
  }

  get batches(): number {
    return this.#batches.length;
  }

  #cell(period: number, own: number): number {
    return period * this.#traffic.classWeights.length + own;
  }

  /** Adds a batch, from each period's counts by demand. */
  add(periods: Counts[]): void {
    const { rowDemands, rowPeriods, demandClasses } = this.#traffic;
    const [rows, cells] = [noCounts(rowDemands.length), noCounts(this.#cellCalls.length)];
    for (let row = 0; row < rowDemands.length; row++) {
      const demand = rowDemands[row];
      const period = rowPeriods[row];
      const cell = this.#cell(period, demandClasses[demand]);
      rows.offered[row] = periods[period].offered[demand];
      rows.blocked[row] = periods[period].blocked[demand];
      cells.offered[cell] += rows.offered[row];
      cells.blocked[cell] += rows.blocked[row];
      this.#cellCalls[cell] += rows.offered[row];
      this.#periodCalls[period] += rows.offered[row];
    }
    this.#rows.add(rows.offered, rows.blocked);
    this.#batches.push(cells);
  }

  ofRow(row: number): CountedEstimate {
    const { rowDemands, rowPeriods, routed } = this.#traffic;
    const demand = rowDemands[row];
    if (!routed[demand]) return { blocking: 1, interval: [1, 1], calls: 0 };
    const { blocking, interval } = this.#rows.estimate(
      row,
      1 + this.#bursts[rowPeriods[row]].demands[demand],
    );
    return { blocking, interval, calls: this.#rows.offered[row] };
  }

  /** The blocking of some classes in some periods, weighted by class and by hours. */
  of(classes: number[], periods: number[]): CountedEstimate {
    let [played, unplayed, unrouted, calls] = [0, 0, 0, 0];
    for (const period of periods) {
      const { hours, classRouted, classUnrouted } = this.#traffic.periods[period];
      for (const own of classes) {
        const weight = hours * this.#traffic.classWeights[own];
        if (this.#periodCalls[period] > 0) played += weight * classRouted[own];
        else unplayed += weight * classRouted[own];
        unrouted += weight * classUnrouted[own];
        calls += this.#cellCalls[this.#cell(period, own)];
      }
    }
    const { blocking, interval } = this.#ofPlayed(classes, periods);
    // A period that a short run never reached may lose nothing or all.
    const share = (lost: number) => (lost + unrouted) / (played + unplayed + unrouted || 1);
    return {
      blocking: share(blocking * (played + unplayed)),
      interval: [share(interval[0] * played), share(interval[1] * played + unplayed)],
      calls,
    };
  }

  /**
   * A call counts for the weighted erlang-hours that it stands for, in units of the call that counts most.
   * So the interval allows for losses among the weightiest calls, even if none was seen.
   */
  #ofPlayed(classes: number[], periods: number[]): Estimate {
    const cells = periods.flatMap((period) => {
      const { hours, routedLoad, classRouted } = this.#traffic.periods[period];
      const calls = this.#periodCalls[period];
      return classes
        .filter((own) => calls > 0 && classRouted[own] > 0)
        .map((own) => ({
          period,
          own,
          value: (this.#traffic.classWeights[own] * hours * routedLoad) / calls,
        }));
    });
    const unit = cells.reduce((most, { value }) => Math.max(most, value), 0);

    const means = new BatchMeans(1);
    const weighted = (counts: Float64Array) =>
      cells.reduce(
        (sum, { period, own, value }) => sum + (value / unit) * counts[this.#cell(period, own)],
        0,
      );
    for (const { offered, blocked } of this.#batches) means.add([weighted(offered)], [weighted(blocked)]);

    // Classes are lost together, and periods apart.
    const periodBursts = new Map<number, number>();
    for (const { period, own, value } of cells) {
      const burst = (value / unit) * this.#bursts[period].classes[own];
      periodBursts.set(period, (periodBursts.get(period) ?? 0) + burst);
    }
    return means.estimate(0, 1 + Math.max(0, ...periodBursts.values()));
  }
}
