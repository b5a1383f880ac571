/** Sweeps between jumps, in which the fast parts of the error die away. */
const SETTLING = 3;

/**
 * Speeds up the fixed point under overload, where trunks in a row trade blocking among themselves in tiny,
 * steady steps. Each trunk whose log(1 - B) keeps moving one way jumps ahead, further each time.
 */
export class Extrapolation {
  readonly #blocking: Float64Array;
  readonly #logs: Float64Array;
  readonly #steps: Float64Array;
  /** How many steps each trunk may jump, signed by the direction of its last jump. */
  readonly #reaches: Float64Array;
  #sweeps = 0;

  /** Changes `blocking` in place. */
  constructor(blocking: Float64Array) {
    this.#blocking = blocking;
    this.#logs = new Float64Array(blocking.length);
    this.#steps = new Float64Array(blocking.length);
    this.#reaches = new Float64Array(blocking.length);
  }

  afterSweep(): void {
    const mayJump = ++this.#sweeps % SETTLING === 0;
    for (let t = 0; t < this.#blocking.length; t++) {
      let log = Math.log1p(-this.#blocking[t]);
      const step = log - this.#logs[t];
      const ratio = step / this.#steps[t];
      if (mayJump && ratio > 0.5 && ratio < 1.5) {
        const last = this.#reaches[t];
        const allowed = Math.max(1, Math.abs(last) * (last * step > 0 ? 2 : 0.25));
        // No jump more than halves the blocking or doubles it.
        const reach = Math.min(allowed, ratio < 1 ? ratio / (1 - ratio) : Infinity, Math.abs(log / step) / 2);
        this.#reaches[t] = Math.sign(step) * reach;
        log += reach * step;
        this.#blocking[t] = -Math.expm1(log);
      }
      this.#steps[t] = step;
      this.#logs[t] = log;
    }
  }
}
