import { Monitor, type StopReason } from "@vplan/model";
import { FINISH } from "./tuning.js";

/** Stops a search before its time limit, by as long as it will take to make a plan of what it has. */
export class SearchMonitor extends Monitor {
  #reserve = 0;
  #iterations = 0;
  #isOutOfTime = false;

  /** Takes one iteration over all trunks. The finish goes over them too, so it is judged by how long that takes. */
  timeIteration(iterate: () => void): void {
    const start = this.seconds;
    iterate();
    const multiple = FINISH.multiples[Math.min(this.#iterations++, FINISH.multiples.length - 1)];
    // Any iteration may be held up, so the quickest counts.
    this.#reserve = Math.min(this.#reserve || Infinity, multiple * (this.seconds - start));
  }

  override get stopReason(): StopReason | undefined {
    this.#isOutOfTime ||= this.#iterations >= FINISH.leastIterations && this.secondsLeft < this.#reserve;
    return super.stopReason ?? (this.#isOutOfTime ? "time-limit" : undefined);
  }
}
