export {
  type FewChangesOptions,
  type FewChangesSolution,
  solveFewChanges,
} from "./few-changes/solve-few-changes.js";
export type { DirectSolution } from "./incumbent.js";
export { type LeastModules, leastModules, type ModuleOptions } from "./modules/least-modules.js";
export { byBlockingRate } from "./paper/blocking-rate.js";
export { PenaltyMethod } from "./paper/penalty-method.js";
export { solveDirectAsPublished } from "./paper/solve-direct-as-published.js";
export { add, drop } from "./repair/drop-and-add.js";
export { roundChannels } from "./repair/rounding.js";
export { byMarginalLoss, type SelectionRule } from "./repair/steps.js";
export { type DirectOptions, solveDirect } from "./solve-direct.js";
export { type TidyOptions, tidyPlan } from "./tidy/tidy-plan.js";
