/** A share of calls lost, with its 95 % interval. */
export interface Estimate {
  blocking: number;
  interval: [low: number, high: number];
}

const NORMAL = 1.959964;

/** The 97.5 % point of Student's t, by its expansion around the normal; within 1 % from 3 degrees up. */
function studentQuantile(degrees: number): number {
  if (degrees < 3) return degrees === 1 ? 12.706 : 4.303;
  return NORMAL + 2.37227 / degrees + 2.8225 / degrees ** 2 + 2.5558 / degrees ** 3;
}

/** Ratios of blocked to offered calls, for several streams at once, collected in consecutive batches. */
export class BatchMeans {
  batches = 0;
  readonly offered: Float64Array;
  readonly blocked: Float64Array;
  readonly #offeredSquares: Float64Array;
  readonly #blockedSquares: Float64Array;
  readonly #products: Float64Array;

  constructor(streams: number) {
    this.offered = new Float64Array(streams);
    this.blocked = new Float64Array(streams);
    this.#offeredSquares = new Float64Array(streams);
    this.#blockedSquares = new Float64Array(streams);
    this.#products = new Float64Array(streams);
  }

  add(offered: ArrayLike<number>, blocked: ArrayLike<number>): void {
    this.batches++;
    for (let i = 0; i < offered.length; i++) {
      this.offered[i] += offered[i];
      this.blocked[i] += blocked[i];
      this.#offeredSquares[i] += offered[i] ** 2;
      this.#blockedSquares[i] += blocked[i] ** 2;
      this.#products[i] += offered[i] * blocked[i];
    }
  }

  /**
   * Wilson's interval, for as many independent calls as would scatter like the batches do. Losses come in
   * bursts, and a few of them say little about that, so `burstiness`, the ratio of variances to expect,
   * stands in until there are enough. With no loss at all, that keeps the upper limit honest.
   */
  estimate(stream: number, burstiness: number): Estimate {
    const [calls, lost] = [this.offered[stream], this.blocked[stream]];
    if (calls === 0) return { blocking: 0, interval: [0, 1] };
    const blocking = lost / calls;
    if (this.batches < 2) return { blocking, interval: [0, 1] };
    const scatter =
      this.#blockedSquares[stream] -
      2 * blocking * this.#products[stream] +
      blocking ** 2 * this.#offeredSquares[stream];
    const measured = (scatter * this.batches) / (this.batches - 1) / (lost * (1 - blocking)) || 0;
    const trust = Math.min(1, lost / (10 * burstiness));
    const independentCalls = calls / Math.max(1, measured, trust * measured + (1 - trust) * burstiness);

    const spread = studentQuantile(this.batches - 1) ** 2 / independentCalls;
    const centre = (blocking + spread / 2) / (1 + spread);
    const half = Math.sqrt(spread * blocking * (1 - blocking) + spread ** 2 / 4) / (1 + spread);
    return {
      blocking,
      interval: [lost > 0 ? Math.max(0, centre - half) : 0, lost < calls ? Math.min(1, centre + half) : 1],
    };
  }
}
