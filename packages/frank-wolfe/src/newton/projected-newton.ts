import { randomOrder } from "@vplan/model";
import type { DescentMethod } from "../routing/method.js";
import type { SharedRouting } from "../routing/shared-routing.js";
import { DAMPING, DESCENT, NEWTON } from "../tuning.js";
import { newtonStep } from "./newton-step.js";
import { pairwiseSweep } from "./pairwise-sweep.js";

/** Our method: a pairwise sweep opens paths, and Newton steps then balance all the paths in use at once. */
export class ProjectedNewton implements DescentMethod {
  readonly #routing: SharedRouting;
  readonly #random: () => number;
  #damping = 1;
  #leastGap = Infinity;
  #iterationsWithoutProgress = 0;
  #leastShare: number = DESCENT.leastShare;

  constructor(routing: SharedRouting, random: () => number) {
    this.#routing = routing;
    this.#random = random;
  }

  get leastShare(): number {
    return this.#leastShare;
  }

  measure(): number {
    const gap = this.#routing.dualityGap();
    if (gap < NEWTON.progress * this.#leastGap) {
      this.#leastGap = gap;
      this.#iterationsWithoutProgress = 0;
    } else {
      this.#iterationsWithoutProgress++;
    }
    return gap;
  }

  step(): boolean {
    if (this.#iterationsWithoutProgress > NEWTON.patience) return false;
    if (this.#iterationsWithoutProgress >= NEWTON.stallingAfter)
      this.#leastShare = NEWTON.leastShareWhenStalling;

    const routing = this.#routing;
    const sources = randomOrder(routing.problem.nodeCount, this.#random);
    pairwiseSweep(routing, sources, NEWTON.openingSaving * this.#leastGap);
    for (let i = 0; i < NEWTON.stepsPerSweep; i++) {
      const isTaken = newtonStep(routing, this.#damping * this.#leastGap);
      const factor = isTaken ? DAMPING.afterGain : DAMPING.afterRefusal;
      this.#damping = Math.min(DAMPING.most, Math.max(DAMPING.least, this.#damping * factor));
    }
    routing.compact(this.#leastShare);
    return true;
  }
}
