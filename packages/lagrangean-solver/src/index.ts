export { Allocation } from "./allocation.js";
export { AugmentedLagrangean } from "./augmented-lagrangean.js";
export { DirectModel, type DirectProblem } from "./direct-model.js";
export { type AdditionOptions, type Additions, leastAdditions } from "./least-additions.js";
export { dualValue, lowerBound } from "./lower-bound.js";
export { coldStart, type StartingPoint, type WarmStart, warmStart } from "./starting-point.js";
export { SubgradientMethod, solveRelaxation } from "./subgradient.js";
