import { IndexedProblem, Monitor, IndexedPlan } from './model.js';

/** A share of calls lost, with its 95 % interval. */
interface Estimate {
    blocking: number;
    interval: [low: number, high: number];
}

/** The fields of a numbered problem that say what is offered. */
type IndexedTraffic = Pick<IndexedProblem, "loads" | "demandSizes" | "demandWeights" | "periods">;

/** Work that can be done at once or with pauses, to the same result. Each step yields the calls played so far. */
type Steps<Result> = Generator<number, Result, void>;
declare function runThrough<Result>(steps: Steps<Result>): Result;
/** Awaits `shouldStop` between steps, and gives nothing if that says so. */
declare function runUnless<Result>(steps: Steps<Result>, shouldStop: (calls: number) => Promise<unknown>): Promise<Result | undefined>;
/** Runs to the end whatever the monitor says, and lets the event loop run meanwhile. */
declare function runWithPauses<Result>(steps: Steps<Result>, monitor: Monitor): Promise<Result>;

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
declare function measure(problem: IndexedTraffic, plan: IndexedPlan, options: MeasureOptions): Measurement;
/** `measure`, in steps that each yield the calls played so far. */
declare function measuring(problem: IndexedTraffic, given: IndexedPlan, options: MeasureOptions): Steps<Measurement>;

export { type Estimate as E, type MeasureOptions as M, type Steps as S, type Measurement as a, measuring as b, runUnless as c, runWithPauses as d, measure as m, runThrough as r };
