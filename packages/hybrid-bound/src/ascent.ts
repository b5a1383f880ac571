// Gradient ascent on the smoothed relaxation.
import { between } from "@vplan/model/internal";
import { SmoothedGradient } from "./gradient.js";
import { Moments } from "./moments.js";
import { type BoundLine, boundAt, type Multipliers, type Relaxation } from "./relaxation.js";
import { ASCENT } from "./tuning.js";

const LEAST_SCALE = 1e-15;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export class Ascent {
  /** About what the multipliers proved before the last step. */
  estimate: BoundLine = { atOneHop: 0, perHop: 0 };
  readonly #gradient: SmoothedGradient;
  readonly #moments: Moments;
  /** Where each demand's potential at its target stands. */
  readonly #arrivals: Int32Array;
  /** No demand's reward is let above this, as the highest one divides the bound. */
  #mostReward: number;
  #steps = 0;

  constructor(
    readonly relaxation: Relaxation,
    readonly multipliers: Multipliers,
  ) {
    const { demandTargets } = relaxation.network.problem;
    const { potentials, linkPrices, hopPrice } = multipliers;
    this.#arrivals = demandTargets.map((target, demand) => target * demandTargets.length + demand);
    this.#mostReward = this.#arrivals.reduce((most, at) => Math.max(most, potentials[at] - hopPrice), 0);
    this.#gradient = new SmoothedGradient(relaxation);
    // After these come the price of hops, the most reward and the zoom.
    this.#moments = new Moments(potentials.length + linkPrices.length + 3);
  }

  /** The mean potential at the targets, in proportion to which all steps are taken. */
  #scale(): number {
    const { loads, reachableLoad } = this.relaxation.network;
    const sum = this.#arrivals.reduce(
      (total, at, demand) => total + loads[demand] * this.multipliers.potentials[at],
      0,
    );
    return Math.max(LEAST_SCALE, sum / reachableLoad);
  }

  #movePotentials(rate: number, scale: number): void {
    const { loads, problem } = this.relaxation.network;
    const { potentials } = this.multipliers;
    const slopes = this.#gradient.of.potentials;
    const rates = loads.map(
      (_, demand) => (rate * (scale + Math.max(0, potentials[this.#arrivals[demand]]))) / 2,
    );
    for (let node = 0, at = 0; node < problem.nodeCount; node++) {
      for (let demand = 0; demand < loads.length; demand++, at++) {
        if (loads[demand] > 0 && node !== problem.demandSources[demand])
          potentials[at] +=
            rates[demand] * this.#moments.direction(at, slopes[at], ASCENT.calm * loads[demand]);
      }
    }
  }

  #zoom(factor: number): void {
    const { multipliers } = this;
    for (const values of [multipliers.potentials, multipliers.linkPrices])
      for (let i = 0; i < values.length; i++) values[i] *= factor;
    multipliers.hopPrice *= factor;
    this.#mostReward *= factor;
  }

  /** `progress` runs from 0 to 1, and cools the steps. */
  step(progress: number, hops: number): void {
    const { multipliers, relaxation } = this;
    const { potentials, linkPrices, hopPrice } = multipliers;
    const { loads, reachableLoad, offeredLoad } = relaxation.network;
    const scale = this.#scale();
    const rate = between(ASCENT.firstRate, ASCENT.lastRate, progress);
    const meanLoad = reachableLoad / loads.length;
    const temperature =
      scale * Math.sqrt(meanLoad) * between(ASCENT.firstTemperature, ASCENT.lastTemperature, progress);
    const margin = this.#steps++ % ASCENT.listEvery === 0 ? ASCENT.margin * rate * scale : undefined;
    this.estimate = relaxation.lineOf(
      multipliers,
      this.#gradient.compute(multipliers, temperature, ASCENT.spacing, margin),
    );

    const slopes = this.#gradient.of;
    const lost = Math.max(0, boundAt(this.estimate, hops) * offeredLoad - (offeredLoad - reachableLoad));
    const hopSlope = slopes.hopPrice - (hops - 1) * reachableLoad;
    const isAtCeiling = (at: number) => potentials[at] >= this.#mostReward + hopPrice;
    const heldBack = this.#arrivals.reduce(
      (sum, at) => sum + (isAtCeiling(at) ? slopes.potentials[at] : 0),
      0,
    );
    const zoomSlope =
      dot(potentials, slopes.potentials) +
      dot(linkPrices, slopes.linkPrices) +
      hopSlope * hopPrice -
      lost * this.#mostReward;

    this.#moments.nextStep();
    this.#movePotentials(rate, scale);
    let next = potentials.length;
    const moved = (value: number, share: number, slope: number) => {
      const direction = this.#moments.direction(next++, slope, ASCENT.calm * meanLoad);
      return Math.max(0, value + rate * (share * scale + ASCENT.ownRate * value) * direction);
    };
    for (let link = 0; link < linkPrices.length; link++)
      linkPrices[link] = moved(linkPrices[link], ASCENT.priceRate, slopes.linkPrices[link]);
    multipliers.hopPrice = moved(hopPrice, ASCENT.hopRate, hopSlope + heldBack);
    this.#mostReward = moved(this.#mostReward, 1, heldBack - lost);
    // Single steps climb only slowly along the ridge on which all multipliers grow together.
    if (lost > 0)
      this.#zoom(
        1 + ASCENT.zoomRate * Math.sqrt(rate) * this.#moments.direction(next, zoomSlope, Number.MIN_VALUE),
      );
    for (const at of this.#arrivals)
      potentials[at] = Math.min(potentials[at], this.#mostReward + multipliers.hopPrice);
  }
}
