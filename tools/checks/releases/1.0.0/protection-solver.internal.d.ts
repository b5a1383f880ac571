import { AdditionOptions, Additions, DirectProblem } from './lagrangean-solver.js';
import { a as ProtectedProblem, P as ProtectedPrices } from './protection-solver.bound-BNxzi34f.js';
import { RunOptions, IndexedPlan, StopReason } from './model.js';

/** `leastAdditions` with backups. Links with no channels count as open, so the bound is for plans protected as if they were. */
declare function protectedAdditions(problem: ProtectedProblem, options: AdditionOptions): Promise<Additions>;

interface RevisionOptions extends RunOptions {
    /** What runs now. It need not fit, be allowed or have backups. Nodes and links that are gone have numbers beyond the problem's. */
    running: IndexedPlan;
    /** The numbers of its paths that must keep its links and channels. */
    pinned?: ReadonlySet<number>;
    /** The prices and the blocking of a plan that may change anything. */
    guide: ProtectedPrices & {
        blocking: number;
    };
    /** The most virtual paths to add, remove or alter, unless the repairs take more. */
    maxChanges?: number;
    /** A plan that meets the targets and blocks at most this is good enough: make the fewest changes to get one. */
    enough?: number;
    seed?: number;
}
/**
 * A valid protected plan that differs from the running one in few virtual paths. Repairs come first, a missing backup
 * among them, then the budget, then the targets, then blocking. Nothing is proved about the number of changes.
 */
declare function reviseProtected(problem: DirectProblem, options: RevisionOptions): Promise<{
    plan: IndexedPlan;
    changes: number;
    repairs: number;
    stopped?: StopReason;
}>;

export { protectedAdditions, reviseProtected };
