import { IndexedProblem, StopReason, RunOptions } from './model.js';

/** Whether the bound holds for a problem: calls of one channel, in one period. */
declare const hasHybridBound: ({ demandSizes, demandWeights, periods }: IndexedProblem) => boolean;

/** The evidence for a bound, in lost erlangs. */
interface Multipliers {
    /** What a channel of each link is worth; at least 0. */
    linkPrices: Float64Array;
    /** What a set-up hop of one erlang is worth; at least 0. */
    hopPrice: number;
    /** For each node, and within it each demand: what it is worth to have an erlang there. */
    potentials: Float64Array;
}
/** What multipliers prove: a plan with K set-up hops a call blocks at least `atOneHop − perHop × (K − 1)`. */
interface BoundLine {
    atOneHop: number;
    perHop: number;
}
/** No plan within so many set-up hops blocks less. It may be below 0. */
declare const boundAt: ({ atOneHop, perHop }: BoundLine, hops: number) => number;
/** No plan with fewer set-up hops blocks at most this. Infinity if no number of hops would do. */
declare const fewestHopsFor: ({ atOneHop, perHop }: BoundLine, maxBlocking: number) => number;

interface HybridBoundOptions extends RunOptions {
    /** The hops at which the bound is to be highest; no limit if absent. With `maxBlocking`, where the search for them starts. */
    maxSetupHops?: number;
    /** Seeks the bound that proves the most hops to be needed for this blocking. */
    maxBlocking?: number;
    /** Scales the steps. Default 1. */
    effort?: number;
    /** What a good plan blocks, and link prices in about the right proportions. Both only speed the search. */
    blocking?: number;
    linkPrices?: Float64Array;
}
interface HybridBound extends BoundLine {
    multipliers: Multipliers;
    stopped?: StopReason;
}
/** What multipliers prove, in one pass. It may err low, never high. */
declare function checkHybridBound(problem: IndexedProblem, multipliers: Multipliers): BoundLine;
/** A bound on the blocking, by the fixed point, of every plan without overflow, as a falling line in its set-up hops. */
declare function findHybridBound(problem: IndexedProblem, options?: HybridBoundOptions): Promise<HybridBound>;

export { type BoundLine, type HybridBound, type HybridBoundOptions, type Multipliers, boundAt, checkHybridBound, fewestHopsFor, findHybridBound, hasHybridBound };
