export type { LineSearch } from "./plain-step.js";
export { type SharedOptions, type SharedSolution, solveShared } from "./solve-shared.js";
export { measureSurrogate } from "./surrogate.js";
