import { IndexedProblem, RunOptions, IndexedPlan, SolverStatus, StopReason, TrajectoryPoint } from './model.js';

/** Returns the step in [0, 1] that minimises a convex function, given its slope. */
type LineSearch = (slopeAt: (step: number) => number) => number;

/** Whether all calls have one size and one weight. Only then is the surrogate the links' own loss, and convex. */
declare function hasSurrogate(problem: IndexedProblem): boolean;
/**
 * For the size × erlangs that a routing of every reachable demand offers each link, as one list for each period
 * if there are several: the sum of g B(g) per offered erlang, and the share of it that a better routing could
 * save at most. The problem must pass `hasSurrogate`.
 */
declare function measureSurrogate(problem: IndexedProblem, linkLoads: Float64Array | Float64Array[]): {
    surrogate: number;
    gap: number;
};

interface SharedOptions extends RunOptions {
    /** "newton" (default): pairwise and Newton steps on the paths in use. "plain": the paper's Frank-Wolfe. */
    variant?: "newton" | "plain";
    /** Stop once the surrogate is within this share of itself of its minimum. At least 0; default `defaults.gap`. */
    gap?: number;
    /** Default 2,000. */
    maxIterations?: number;
    /** The plain variant's line search. The default bisects. */
    lineSearch?: LineSearch;
    /** Seeds the order of the sweeps. Default `defaults.seed`. */
    seed?: number;
    /** A valid shared plan for this problem, whose routes to start from. */
    start?: IndexedPlan;
}
interface SharedSolution {
    /** It speaks of the surrogate, not of the plan's blocking. It is "optimal" only if `hasSurrogate`. */
    status: SolverStatus;
    /** Set if the search was cut short, whatever the status. */
    stopped?: StopReason;
    plan: IndexedPlan;
    /** The sum of g B(g) over links, per offered erlang. Unless `hasSurrogate`, only a stand-in that steered. */
    surrogate: number;
    /** The surrogate is at most this share of itself above its minimum. For a stand-in it is 1: no claim. */
    gap: number;
    iterations: number;
    trajectory: TrajectoryPoint[];
}
/** The routing over single-link trunks with the least surrogate loss (IP3 of the paper). */
declare function solveShared(problem: IndexedProblem, options?: SharedOptions): Promise<SharedSolution>;

export { type LineSearch, type SharedOptions, type SharedSolution, hasSurrogate, measureSurrogate, solveShared };
