export type { Estimate } from "./batch-means.js";
export { type HoldingTime, holdingTimes } from "./call-player.js";
export { type DemandEstimate, type Simulation, type SimulationOptions, simulate } from "./simulate.js";
