import { E as Estimate } from './simulator.internal-C8yA4LaR.js';
export { M as MeasureOptions, a as Measurement, m as measure } from './simulator.internal-C8yA4LaR.js';
import { Pair, StopReason, RunOptions, Plan } from './model.js';

declare const holdingTimes: readonly ["exponential", "fixed", "lognormal"];
type HoldingTime = (typeof holdingTimes)[number];

interface SimulationOptions extends RunOptions {
    /** Calls to count after the warm-up, in all periods together. With periods, the default is at least `trustedCalls`. */
    calls?: number;
    seed?: number;
    /** Without overflow, blocking depends only on the mean, which this lets you check. */
    holding?: HoldingTime;
}
interface DemandEstimate extends Pair, Estimate {
    class?: string;
    period?: string;
    /** Calls played. None for a demand with no route, which loses all its calls for certain. */
    calls: number;
}
/** All the calls of one class or one period. */
interface GroupEstimate extends Estimate {
    id: string;
    calls: number;
}
/** Its `blocking` is weighted by the classes' weights and the periods' hours, as a plan's is. */
interface Simulation extends Estimate {
    status: "complete" | StopReason;
    calls: number;
    warmUpCalls: number;
    /** For an overflow plan: the trunks of all choices tried, per routed call. */
    meanSetupHops?: number;
    /** True if the run spans too few holding times for its intervals to be trusted. */
    tooShort: boolean;
    /** In the order of the problem's classes and periods, if it has any. */
    classes?: GroupEstimate[];
    periods?: GroupEstimate[];
    /** In the order of the problem's demands. */
    demands: DemandEstimate[];
}
/** How many `calls` make a run long enough in every period for its intervals to be trusted. */
declare function trustedCalls(plan: Plan, options?: Pick<SimulationOptions, "holding">): number;
/**
 * Plays Poisson calls through a plan. Each draws a route by its share, and is admitted only if every trunk
 * on that route has as many free channels as its size, or else on the first later choice that has its reserves to
 * spare too. Each period is a steady state of its own.
 */
declare function simulate(plan: Plan, options?: SimulationOptions): Promise<Simulation>;

export { type DemandEstimate, Estimate, type GroupEstimate, type HoldingTime, type Simulation, type SimulationOptions, holdingTimes, simulate, trustedCalls };
