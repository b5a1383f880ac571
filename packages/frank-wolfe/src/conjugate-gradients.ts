const MOST_ITERATIONS = 100;
/** The share of the first residual's squared norm at which the solution is good enough. */
const TOLERANCE = 1e-13;

/** Improves `x` toward A x = b for a positive definite A, scaled by A's diagonal. `times` writes A v. */
export function conjugateGradients(
  times: (vector: Float64Array, out: Float64Array) => void,
  diagonal: Float64Array,
  b: Float64Array,
  x: Float64Array,
): void {
  const size = b.length;
  const image = new Float64Array(size);
  const direction = new Float64Array(size);
  times(x, image);
  const residual = b.map((value, k) => value - image[k]);
  const goal = TOLERANCE * b.reduce((sum, value, k) => sum + (value * value) / diagonal[k], 0);
  for (let i = 0, last = Infinity; i < MOST_ITERATIONS; i++) {
    let norm = 0;
    for (let k = 0; k < size; k++) norm += (residual[k] * residual[k]) / diagonal[k];
    if (!(norm > goal)) return;
    for (let k = 0; k < size; k++) direction[k] = residual[k] / diagonal[k] + (norm / last) * direction[k];
    times(direction, image);
    let curvature = 0;
    for (let k = 0; k < size; k++) curvature += direction[k] * image[k];
    for (let k = 0; k < size; k++) {
      x[k] += (norm / curvature) * direction[k];
      residual[k] -= (norm / curvature) * image[k];
    }
    last = norm;
  }
}
