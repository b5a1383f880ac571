import { P as ProtectedPrices, a as ProtectedProblem } from './protection-solver.bound-BNxzi34f.js';
export { p as protectedBound } from './protection-solver.bound-BNxzi34f.js';
import { IndexedPlan, RunOptions, SolverStatus, TrajectoryPoint } from './model.js';
import './lagrangean-solver.js';

/** A plan for a similar problem with the same links and demands, and its prices. */
interface ProtectedStart extends ProtectedPrices {
    plan: IndexedPlan;
}

interface ProtectedOptions extends RunOptions {
    /** Stop once `blocking / lowerBound - 1` is at most this; `defaults.gap` if absent. */
    gap?: number;
    /** `defaults.seed` if absent. */
    seed?: number;
    start?: ProtectedStart;
}
interface ProtectedSolution extends ProtectedPrices {
    status: SolverStatus;
    plan: IndexedPlan;
    blocking: number;
    /** What the prices prove. Infinity with the status "infeasible". */
    lowerBound: number;
    trajectory: TrajectoryPoint[];
}
/**
 * A direct plan in which every virtual path has a backup, with the least blocking that is found, and the prices that
 * bound all such plans. A trunk whose ends have no allowed path with a backup goes without.
 */
declare function solveProtected(problem: ProtectedProblem, options?: ProtectedOptions): Promise<ProtectedSolution>;

export { type ProtectedOptions, ProtectedPrices, ProtectedProblem, type ProtectedSolution, type ProtectedStart, solveProtected };
