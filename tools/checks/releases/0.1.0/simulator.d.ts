import { IndexedProblem, IndexedPlan, Pair, StopReason, RunOptions, Plan } from './model.js';

/** A share of calls lost, with its 95 % interval. */
interface Estimate {
    blocking: number;
    interval: [low: number, high: number];
}

declare const holdingTimes: readonly ["exponential", "fixed", "lognormal"];
type HoldingTime = (typeof holdingTimes)[number];

/** The fields of a numbered problem that say what is offered. */
type IndexedTraffic = Pick<IndexedProblem, "loads" | "demandSizes" | "demandWeights" | "periods">;

interface MeasureOptions {
    /** The run ends between these two counts, unless it takes more calls for its interval to be trusted. */
    fewestCalls: number;
    mostCalls: number;
    /** It ends once the interval reaches no further above the blocking than this share of it. */
    precision: number;
    /** It goes on past `mostCalls`, up to these, while the interval reaches more than `share` of the blocking plus `margin` above it. */
    extension?: {
        mostCalls: number;
        share: number;
        margin: number;
    };
    /** Multiplies every load; 1 if absent. */
    scale?: number;
    seed?: number;
}
/** What a run saw. Loads are means over the periods. */
interface Measurement extends Estimate {
    calls: number;
    /** The trunks of all choices tried, per routed call. */
    meanSetupHops: number;
    /** The standard error of that. */
    setupHopsError: number;
    /** Each demand in each period, at `period × demands + demand`. */
    demands: Estimate[];
    /** Erlangs times call sizes: what each trunk carried, and what it was the first of a choice to refuse. */
    trunkLoads: Float64Array;
    /** The refused share of that. */
    trunkBlocking: Float64Array;
}
/** Simulates a valid numbered plan at once, with exponential holding times, until its blocking is known well enough. */
declare function measure(problem: IndexedTraffic, given: IndexedPlan, options: MeasureOptions): Measurement;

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

export { type DemandEstimate, type Estimate, type GroupEstimate, type HoldingTime, type MeasureOptions, type Measurement, type Simulation, type SimulationOptions, holdingTimes, measure, simulate, trustedCalls };
