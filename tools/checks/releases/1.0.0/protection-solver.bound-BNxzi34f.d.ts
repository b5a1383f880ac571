import { DirectProblem, TrunkProblem } from './lagrangean-solver.js';
import { IndexedProtection } from './model.js';

/** Demands, or trunks with their own curves and path rules, and the failures that backups must guard against. */
type ProtectedProblem = (DirectProblem | TrunkProblem) & {
    protection?: IndexedProtection;
};

/** What a channel is worth, in erlangs. */
interface ProtectedPrices {
    /** On each link, under all failures together. */
    linkPrices: Float64Array;
    /** With shared backups: for each failure that has any, its part of those prices. */
    failurePrices?: (Float64Array | undefined)[];
}
/**
 * The blocking that no protected direct plan within the trunks' targets can beat, as proved by the prices. It is Infinity
 * if they prove that there is no such plan. It may err low, as the search for each trunk's cheapest path is limited.
 */
declare function protectedBound(problem: ProtectedProblem, prices: ProtectedPrices): number;

export { type ProtectedPrices as P, type ProtectedProblem as a, protectedBound as p };
