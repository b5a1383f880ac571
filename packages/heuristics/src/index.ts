export { add, byBlockingRate, byMarginalLoss, drop, type SelectionRule } from "./drop-and-add.js";
export type { DirectSolution } from "./incumbent.js";
export { PenaltyMethod } from "./penalty-method.js";
export { roundChannels } from "./rounding.js";
export { type DirectOptions, solveDirect } from "./solve-direct.js";
export { solveDirectAsPublished } from "./solve-direct-as-published.js";
