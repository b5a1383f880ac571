import { Assessment } from './loss-models.js';
import { SimulatedBlocking, IndexedProblem, IndexedPlan, RunOptions } from './model.js';

/** What an overflow plan does. Of each period, only the totals and the demands' blocking are known. */
interface OverflowFigures extends Omit<Assessment, "periods" | "streamLoads" | "streamBlocking" | "routeLoads" | "routeBlocking" | "worstPeriods"> {
    periods: PeriodFigures[];
    /** Absent if the figures are exact, as they are when no call can try a second trunk. */
    simulated?: SimulatedBlocking;
    setupHopsError?: number;
}
interface PeriodFigures extends Pick<Assessment, "offeredLoad" | "lostLoad" | "blocking" | "demandBlocking"> {
    /** Each demand's 95 % interval, if it is simulated. */
    demandIntervals?: number[][];
}
/**
 * The figures that an overflow plan states: from a simulation whose seed and length depend on nothing but the
 * plan and its traffic, and whose calls no search has seen.
 */
declare function judgeOverflow(problem: IndexedProblem, plan: IndexedPlan): OverflowFigures;
/** A plan's figures with a share more traffic, from a brief run with a fixed seed. */
declare function judgeOverload(problem: IndexedProblem, plan: IndexedPlan, margin: number): OverflowFigures;
/** `judgeOverflow` with progress, or `judgeOverload` if there is a margin. It gives nothing if it is stopped. */
declare function judgeOverflowAsync(problem: IndexedProblem, plan: IndexedPlan, { margin, ...run }: RunOptions & {
    margin?: number;
}): Promise<OverflowFigures | undefined>;
/** About how many weighted erlangs one more channel on each link would save an overflow plan. */
declare function overflowLinkPrices(problem: IndexedProblem, plan: IndexedPlan): Float64Array;

export { type OverflowFigures as O, judgeOverflowAsync as a, judgeOverload as b, judgeOverflow as j, overflowLinkPrices as o };
