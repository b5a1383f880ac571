import { DirectModel, Allocation, DirectProblem, TrunkProblem, WarmStart } from './lagrangean-solver.js';
import { Trunks } from './lagrangean-solver.internal.js';
import { RunOptions, IndexedPlan, StopReason, SolverStatus, TrajectoryPoint, IndexedProblem } from './model.js';

/** Ranks trunks by need: the neediest is the first to get a channel and the last to lose one. */
interface Ranking<Model = Trunks> {
    /** How much a trunk with these channels needs its last one. */
    keep(model: Model, trunk: number, channels: number): number;
    /** How much it needs one more. */
    gain(model: Model, trunk: number, channels: number): number;
}

/** @deprecated Use `solveDirect` or `solveDirectAsPublished`. */
type SelectionRule = Ranking<DirectModel>;
/** @deprecated Use `solveDirect`. Ranks trunks by the erlangs that a channel saves. */
declare const byMarginalLoss: SelectionRule;
/** @deprecated Use `solveDirectAsPublished`. Ranks trunks by their lost erlangs. */
declare const byBlockingRate: SelectionRule;
/** @deprecated Use `solveDirect`. Takes channels off overfull links until all fit. */
declare function drop(model: DirectModel, allocation: Allocation, rule: SelectionRule): void;
/** @deprecated Use `solveDirect`. Hands out spare channels until no trunk gains from more. */
declare function add(model: DirectModel, allocation: Allocation, rule: SelectionRule, negligibleBlocking?: number): void;
/** @deprecated Use `solveDirect`. Rounds each trunk's width to the nearest whole number, and its paths to match. */
declare function roundChannels(allocation: Allocation): Allocation;

interface FewChangesOptions extends RunOptions {
    /** What runs now. It need not fit or be allowed. Nodes and links that are gone have numbers beyond the problem's. */
    running: IndexedPlan;
    /** The link prices and the blocking of a plan that may change anything. They guide the search. */
    guide: {
        linkPrices: Float64Array;
        blocking: number;
    };
    /** The most virtual paths to add, remove or resize, unless the repairs take more. */
    maxChanges?: number;
    /** A plan that meets the targets and blocks at most this is good enough: make the fewest changes to get one. */
    enough?: number;
    /** Make only changes that save more erlangs than this, in one quick search. */
    charge?: number;
    seed?: number;
}
interface FewChangesSolution {
    /** Valid. A trunk that no demand takes any longer may have stayed. */
    plan: IndexedPlan;
    blocking: number;
    /** Virtual paths added, removed or resized. */
    changes: number;
    /** The fewest changes that were found to give any valid plan. */
    repairs: number;
    stopped?: StopReason;
}
/**
 * A valid direct plan that differs from the running one in few virtual paths. Repairs come first, then the budget,
 * then the targets, then blocking. Nothing is proved about the number of changes.
 */
declare function solveFewChanges(problem: DirectProblem, options: FewChangesOptions): Promise<FewChangesSolution>;

interface DirectSolution {
    status: SolverStatus;
    /** Each trunk that has channels, with a route for each demand that takes it. */
    plan: IndexedPlan;
    /** Lost erlangs, weighted if the problem has weights, over offered erlangs. */
    blocking: number;
    /** What `linkPrices` prove. Infinity with the status "infeasible". */
    lowerBound: number;
    linkPrices: Float64Array;
    trajectory: TrajectoryPoint[];
    /** Whether the plan has been routed for short paths already, so that `tidyPlan` has little to gain. */
    hasShortPaths?: boolean;
}

interface ModuleOptions extends RunOptions {
    /** What one more channel costs on each link; at least 0. */
    linkCosts: Float64Array;
    /** The most erlangs that may be lost; above 0. */
    maxLoss: number;
    /** The channels in a module. */
    moduleSize: number;
    /** Dearer additions are not sought, and the bound goes no higher. */
    maxCost?: number;
    /** Whether to allow for whole channels, limits on a trunk's paths and lumpy losses. It is slower. Default false. */
    exact?: boolean;
}
interface LeastModules {
    /** The modules for each link, if any were found. They meet a relaxation, so a solve must confirm them. */
    counts?: number[];
    /** No whole modules that cost less let a direct plan meet the targets. It is 0 for a network that is too large. */
    costBound: number;
}
/**
 * The cheapest whole modules with which a direct plan loses at most `maxLoss`, by branch and cut over all allowed
 * paths. It is for small networks, and does a limited amount of work.
 */
declare function leastModules(problem: DirectProblem | TrunkProblem, options: ModuleOptions): Promise<LeastModules>;

/**
 * Low-level: the paper's problem PF2, minimised by the subgradient method: interpolated loss plus
 * `penalty` × (excess channels)² on each link, over fractional channels.
 */
declare class PenaltyMethod {
    #private;
    readonly allocation: Allocation;
    /** Takes over the starting allocation and changes it. */
    constructor(model: Trunks, allocation: Allocation);
    step(penalty: number): void;
}

interface DirectOptions extends RunOptions {
    /** Stop once `blocking / lowerBound - 1` is at most this. At least 0; `defaults.gap` if absent. */
    gap?: number;
    /** Seeds the order of the sweeps; `defaults.seed` if absent. */
    seed?: number;
    start?: WarmStart;
    /** Whether to work on the last of the gap, with HiGHS or with many passes of packing. Default true. */
    exactFinish?: boolean;
    /** Whether to route the final widths again, for short paths and few of them. Default true. */
    tidy?: boolean;
}
/**
 * The direct plan with the least blocking, to within a gap that its link prices prove. The problem is either
 * demands, which take trunks by its `sharing`, or trunks with their own curves and path rules.
 */
declare function solveDirect(problem: DirectProblem | TrunkProblem, options?: DirectOptions): Promise<DirectSolution>;

/**
 * Section 5 of the paper: the subgradient method for the bound, and the penalty method with rounding, drop
 * and add for the plan.
 */
declare function solveDirectAsPublished(problem: IndexedProblem | TrunkProblem, options?: Omit<DirectOptions, "seed" | "start" | "exactFinish">): Promise<DirectSolution>;

interface TidyOptions extends RunOptions {
    /** The link prices of the solve that made the plan. Without them, less is gained on a full network. */
    linkPrices?: Float64Array;
}
/**
 * A solver's direct or hybrid plan on shorter and fewer virtual paths. Its trunks, their widths and its routes
 * stay as they are, and so does its blocking.
 */
declare function tidyPlan(problem: IndexedProblem, plan: IndexedPlan, options?: TidyOptions): Promise<IndexedPlan>;

export { type DirectOptions, type DirectSolution, type FewChangesOptions, type FewChangesSolution, type LeastModules, type ModuleOptions, PenaltyMethod, type SelectionRule, type TidyOptions, add, byBlockingRate, byMarginalLoss, drop, leastModules, roundChannels, solveDirect, solveDirectAsPublished, solveFewChanges, tidyPlan };
