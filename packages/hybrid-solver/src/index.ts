export type { Goal } from "./candidate.js";
export { type CutBound, cutBound } from "./cut-bound.js";
export { type FrontierOptions, traceFrontier } from "./frontier.js";
export type { HybridOptions, HybridPlan, HybridSolution, SearchOptions } from "./options.js";
export { reroute, solveHybrid } from "./solve-hybrid.js";
