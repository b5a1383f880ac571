import { O as OverflowFigures } from './overflow-solver.internal-CgIsCaND.js';
export { j as judgeOverflow, o as overflowLinkPrices } from './overflow-solver.internal-CgIsCaND.js';
import { RunOptions, IndexedPlan, SolverStatus, StopReason, Overload, TrajectoryPoint, IndexedProblem } from './model.js';
import './loss-models.js';

interface OverflowOptions extends RunOptions {
    /** The most trunks tried per call, on average. At least 1; no limit by default. */
    maxSetupHops?: number;
    /** If given, the search is for the fewest set-up hops with no more blocking than this. */
    maxBlocking?: number;
    /** Each demand's most blocking, in every period in which it has load; 1 for none. */
    pairTargets?: Float64Array;
    /** The most routes that a call may try, the first included. Default `defaults.maxRoutes`. */
    maxRoutes?: number;
    /** With this share more traffic, the plan blocks no more than the direct one. Default `defaults.overloadMargin`. */
    overloadMargin?: number;
    /** Scales how long the search goes on. Above 0; default `defaults.effort`. */
    effort?: number;
    seed?: number;
    /** The direct plan to beat, with its link prices, if it is at hand. Otherwise it is solved first. */
    direct?: {
        plan: IndexedPlan;
        linkPrices: Float64Array;
    };
    /** A valid plan whose trunks and first choices stay as they are. It is then the plan to beat, under overload too. */
    running?: IndexedPlan;
    /** With `running`: the most demands and reserves to alter, unless `maxSetupHops` or `maxRoutes` takes more. */
    maxChanges?: number;
}

interface OverflowSolution {
    /** Never "optimal": no bound is known. With a missed target, the plan is the closest found. */
    status: SolverStatus;
    /** Set if the search, or a stage with a share of its time, was cut short, whatever the status. */
    stopped?: StopReason;
    plan: IndexedPlan;
    /** As `judgeOverflow` gives them. */
    figures: OverflowFigures;
    /** Absent with a margin of 0. */
    overload?: Overload;
    trajectory: TrajectoryPoint[];
}
/**
 * Chooses trunks, their widths and reserves, and the routes that each call tries in turn. By short simulations,
 * the plan is no worse than the direct one, at the normal load or under overload. A stop ends the search, and the
 * best plan so far is then still simulated for its figures.
 */
declare function solveOverflow(problem: IndexedProblem, options?: OverflowOptions): Promise<OverflowSolution>;

export { OverflowFigures, type OverflowOptions, type OverflowSolution, solveOverflow };
