export { CutBound, cutBound } from './loss-models.js';
import { IndexedPlan, StopReason, RunOptions, IndexedProblem, SolverStatus, TrajectoryPoint } from './model.js';
import { G as Goal } from './hybrid-solver.goal-C2h5-YTG.js';
import './graph-paths.js';

interface RevisionOptions extends RunOptions {
    /** In a shared plan every trunk stays one link. */
    scheme: "shared" | "hybrid";
    /** How many changes lead from the running plan to another. */
    countChanges: (plan: IndexedPlan) => number;
    /** The most changes, unless the repairs take more. */
    maxChanges?: number;
    /** A plan that meets the targets and blocks at most this is good enough: make few changes to get one. */
    enough?: number;
    maxSetupHops?: number;
    /** The most blocking for each demand; 1 where there is no target. */
    pairTargets?: Float64Array;
    seed?: number;
}
interface RevisedPlan {
    /** Valid, and within the limit on set-up hops. */
    plan: IndexedPlan;
    blocking: number;
    changes: number;
    /** The fewest changes that were found to give any valid plan. */
    repairs: number;
    stopped?: StopReason;
}
/**
 * A valid shared or hybrid plan that differs from a running one in few virtual paths and routes. The running plan
 * need not fit or be allowed, and its nodes and links that are gone have numbers beyond the problem's.
 */
declare function revisePlan(problem: IndexedProblem, plan: IndexedPlan, options: RevisionOptions): Promise<RevisedPlan>;

interface SearchOptions extends RunOptions, Goal {
    /** Scales how long the search goes on. Above 0; default `defaults.effort`. */
    effort?: number;
    /** Default `defaults.seed`. */
    seed?: number;
    /** A valid plan for this problem to start from. */
    start?: IndexedPlan;
}
/** A valid direct plan with its link prices, as `solveDirect` returns them. */
interface PricedPlan {
    plan: IndexedPlan;
    linkPrices: Float64Array;
}
interface HybridOptions extends SearchOptions {
    /** Valid plans for this problem that the answer must not be worse than. */
    rivals?: IndexedPlan[];
    /** The direct plan with the least total blocking, if it is at hand. Otherwise it is solved first. */
    direct?: PricedPlan;
    /** The most trunks per call, on average. At least 1; no limit by default. */
    maxSetupHops?: number;
    /** If given, the search is for the fewest set-up hops with no more blocking than this. */
    maxBlocking?: number;
    /** Whether to route the final trunks again, for short paths and few of them. Default true. */
    tidy?: boolean;
}

interface HybridPlan {
    plan: IndexedPlan;
    /** By the reduced-load fixed point. */
    blocking: number;
    meanSetupHops: number;
}
interface HybridSolution extends HybridPlan {
    /** Never "optimal", as the problem is not convex. With a missed target, the plan is the closest found. */
    status: SolverStatus;
    /** Set if the search, or a stage with a share of its time, was cut short, whatever the status. */
    stopped?: StopReason;
    /** No plan of any scheme truly blocks less. `blocking` is an approximation, so it does not cap this. */
    cutBound: number;
    /** The link prices that the cuts were drawn from: `cutBound(problem, cutPrices)` gives the bound again. */
    cutPrices: Float64Array;
    /** The links where more channels would help most, the tightest first. */
    bottlenecks: number[];
    trajectory: TrajectoryPoint[];
}

interface FrontierOptions extends Omit<SearchOptions, "start" | "pairTargets" | "objective"> {
    /** How many limits on hops to try, the two extremes included. At least 2; default `defaults.points`. */
    points?: number;
}
/**
 * Blocking against mean set-up hops, from the direct plan to the shared one. Hops rise and blocking falls
 * strictly along the list, so it may have fewer points than were tried.
 */
declare function traceFrontier(problem: IndexedProblem, options?: FrontierOptions): Promise<{
    status: SolverStatus;
    stopped?: StopReason;
    points: HybridPlan[];
}>;

/**
 * Keeps a valid plan's trunks as they are, and chooses the routes and shares that best serve the goal. It is
 * never worse than the plan. With no goal per pair, it leaves out demands that displace more than they carry.
 */
declare function reroute(problem: IndexedProblem, plan: IndexedPlan, options?: Omit<SearchOptions, "start">): Promise<HybridSolution>;

/**
 * The paper's general problem, IP1: chooses the trunks, their virtual paths and channels, and the routes and
 * their shares. It is never worse than the direct plan, nor than the shared plan if the limit allows that.
 */
declare function solveHybrid(problem: IndexedProblem, options?: HybridOptions): Promise<HybridSolution>;

export { type FrontierOptions, Goal, type HybridOptions, type HybridPlan, type HybridSolution, type RevisedPlan, type RevisionOptions, type SearchOptions, reroute, revisePlan, solveHybrid, traceFrontier };
