import { CONJUGATE_GRADIENTS } from "../tuning.js";

/** Improves `x` toward A x = b for a positive definite A. `multiply` writes A v. */
export function conjugateGradients(
  multiply: (vector: Float64Array, out: Float64Array) => void,
  b: Float64Array,
  x: Float64Array,
): void {
  const size = b.length;
  const image = new Float64Array(size);
  const direction = new Float64Array(size);
  multiply(x, image);
  const residual = b.map((value, k) => value - image[k]);
  const goal = CONJUGATE_GRADIENTS.tolerance * b.reduce((sum, value) => sum + value * value, 0);
  for (let i = 0, lastNorm = Infinity; i < CONJUGATE_GRADIENTS.maxIterations; i++) {
    let norm = 0;
    for (let k = 0; k < size; k++) norm += residual[k] * residual[k];
    if (!(norm > goal)) return;
    for (let k = 0; k < size; k++) direction[k] = residual[k] + (norm / lastNorm) * direction[k];
    multiply(direction, image);
    let curvature = 0;
    for (let k = 0; k < size; k++) curvature += direction[k] * image[k];
    for (let k = 0; k < size; k++) {
      x[k] += (norm / curvature) * direction[k];
      residual[k] -= (norm / curvature) * image[k];
    }
    lastNorm = norm;
  }
}
