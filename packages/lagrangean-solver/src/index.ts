export { Allocation } from "./allocation.js";
export { AugmentedLagrangean } from "./augmented-lagrangean.js";
export { DirectModel } from "./direct-model.js";
export { type AdditionOptions, type Additions, leastAdditions } from "./least-additions.js";
export { dualValue, lowerBound } from "./lower-bound.js";
export { SubgradientMethod, solveRelaxation } from "./paper/subgradient.js";
export { coldStart, type StartingPoint } from "./starting-point.js";
export { type DirectProblem, type TrunkProblem, trunkProblemOf } from "./trunk-problem.js";
export { type WarmStart, warmStart } from "./warm-start.js";
