import type { DirectModel } from "@vplan/lagrangean-solver";
import { BATCHES } from "../tuning.js";

/** Ranks trunks by need: the neediest is the first to get a channel and the last to lose one. */
export interface SelectionRule {
  /** How much a trunk with these channels needs its last one. */
  keep(model: DirectModel, trunk: number, channels: number): number;
  /** How much it needs one more. */
  gain(model: DirectModel, trunk: number, channels: number): number;
}

/** Ranks by the erlangs that the channel saves. */
export const byMarginalLoss: SelectionRule = {
  keep: (model, trunk, channels) => model.gain(trunk, channels - 1),
  gain: (model, trunk, channels) => model.gain(trunk, channels),
};

/** Channels that move together, and the trunk's need of them, per channel. */
export interface Step {
  channels: number;
  need: number;
}

/**
 * The steps by which drop and add change a trunk. On a convex curve a step is one channel. On a lumpy one it is
 * the best of all up to the largest step, since a channel may pay only together with the next few.
 */
export class Steps {
  constructor(
    readonly model: DirectModel,
    readonly rule: SelectionRule,
    readonly negligibleBlocking: number,
  ) {}

  /** The least needed step down, of at most `most` channels. Those beyond the link's `excess` help nothing. */
  down(trunk: number, width: number, most: number, excess: number): Step {
    const { curves } = this.model;
    const unit = curves.unit(trunk);
    const longest = Math.min(most, curves.largestStep(trunk));
    const best = { channels: unit, need: Infinity };
    for (let channels = 1, sum = 0; channels <= longest; channels++) {
      sum += this.rule.keep(this.model, trunk, width - channels + 1);
      const need = sum / Math.min(channels, excess);
      if (channels % unit === 0 && need < best.need && curves.shortfall(trunk, width - channels) === 0) {
        best.channels = channels;
        best.need = need;
      }
    }
    return best;
  }

  /** The most needed step up, of at most `most` channels. It has none if no step is worth taking. */
  up(trunk: number, width: number, most: number): Step {
    const { curves } = this.model;
    const unit = curves.unit(trunk);
    const longest = Math.min(most, curves.largestStep(trunk));
    const shortfall = curves.shortfall(trunk, width);
    if (shortfall > 0) return { channels: Math.min(shortfall, longest - (longest % unit)), need: Infinity };

    const leastGain = this.model.leastGain(trunk, this.negligibleBlocking);
    const best = { channels: 0, need: -Infinity };
    for (let channels = 1, sum = 0, saved = 0; channels <= longest; channels++) {
      sum += this.rule.gain(this.model, trunk, width + channels - 1);
      saved += curves.gain(trunk, width + channels - 1);
      const isAllowed = channels % unit === 0 && curves.shortfall(trunk, width + channels) === 0;
      if (isAllowed && saved > leastGain * channels && sum / channels > best.need) {
        best.channels = channels;
        best.need = sum / channels;
      }
    }
    return best;
  }

  /** The step down, or on a wide trunk a batch of up to `most` channels that are needed about as little. */
  batchDown(trunk: number, width: number, most: number, { channels, need }: Step): number {
    if (!this.#takesBatches(trunk, width)) return channels;
    if (need === Infinity) return most;
    return longestBatch(
      Math.min(most, width - this.model.minChannels[trunk]),
      (batch) => this.rule.keep(this.model, trunk, width - batch + 1) <= need * BATCHES.rankSpread,
    );
  }

  /** The step up, or on a wide trunk a batch of up to `most` channels that are needed about as much. */
  batchUp(trunk: number, width: number, most: number, { channels, need }: Step): number {
    const shortfall = this.model.curves.shortfall(trunk, width);
    if (!this.#takesBatches(trunk, Math.max(width + shortfall, this.model.curves.loads[trunk])))
      return channels;
    if (shortfall > 0) return Math.min(most, shortfall);
    return longestBatch(
      most,
      (batch) => this.rule.gain(this.model, trunk, width + batch - 1) * BATCHES.rankSpread >= need,
    );
  }

  #takesBatches(trunk: number, width: number): boolean {
    return width >= BATCHES.wideTrunk && this.model.curves.largestStep(trunk) === 1;
  }
}

/** The longest batch that `holds`, to within a factor of two. */
function longestBatch(most: number, holds: (batch: number) => boolean): number {
  if (holds(most)) return most;
  let batch = 1;
  while (2 * batch < most && holds(2 * batch)) batch *= 2;
  return batch;
}
