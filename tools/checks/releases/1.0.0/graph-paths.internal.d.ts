import { L as LinkList, D as DemandList, P as PathRules, G as Graph } from './graph-paths.path-rules-D9CLH1wx.js';

/** Sets of links that fail together. A failure *counts* for a pair if it leaves the pair some path, of any length. */
declare class Failures {
    #private;
    /** The links of each failure. */
    readonly links: readonly (readonly number[])[];
    /** The failures of each link. */
    readonly ofLink: number[][];
    constructor(network: LinkList, links: readonly (readonly number[])[]);
    counts(failure: number, source: number, target: number): boolean;
    /** The failures that cut the pair off, whatever its paths. A node's own failure is one of them. */
    fatalTo(source: number, target: number): number[];
    /** The failures that hit a path, but for the given fatal ones. */
    hitting(path: Iterable<number>, fatal: readonly number[]): number[];
}

/** A path, and a backup that avoids every failure that hits it and counts for its ends. */
interface ProtectedPath {
    links: number[];
    /** Empty if no such failure hits the path. */
    backup: number[];
    /** Those failures. */
    failures: number[];
}
/** Paths and their backups for a list of demands. A backup keeps to the limit on delay, but to none on links. */
declare class ProtectedPaths {
    #private;
    readonly demands: DemandList;
    readonly rules: PathRules;
    readonly graph: Graph;
    readonly failures: Failures;
    constructor(demands: DemandList, failures: readonly (readonly number[])[], rules?: PathRules);
    /** The failures that do not count for a demand. */
    fatalTo(demand: number): number[];
    /** The links that the demand's path and its backup may both take, as no failure of theirs counts. */
    unavoidable(demand: number): number[];
    /** The links that are unavoidable for any demand. */
    get bridges(): number[];
    /** The failures that count for the demand and hit its path. */
    hitting(demand: number, path: Iterable<number>): number[];
    /** The demand's cheapest allowed path, whether or not it has a backup. */
    cheapestPath(demand: number, linkCosts: Float64Array): number[] | undefined;
    /** The cheapest allowed backup against these failures. Their links are closed in `linkCosts`. */
    cheapestBackup(demand: number, hit: readonly number[], linkCosts: Float64Array): number[] | undefined;
}

/** What a channel costs. */
interface ProtectionPrices {
    /** On each link of a path, and of a dedicated backup. */
    linkPrices: Float64Array;
    /**
     * Present exactly if backups are shared. A backup then pays, on each link, the prices of the failures that hit its
     * path. A failure that has no list costs nothing.
     */
    failurePrices?: readonly (Float64Array | undefined)[];
}
interface ProtectedCost {
    /** No allowed path with a backup costs less. Infinity proves that there is none. */
    bound: number;
    /** The one that costs so much, unless the search ran out of steps. */
    cheapest?: ProtectedPath;
}
/** One set of prices, for any number of demands. It is quickest if those of one source come together. */
declare class ProtectedSearch {
    #private;
    readonly paths: ProtectedPaths;
    readonly prices: ProtectionPrices;
    constructor(paths: ProtectedPaths, prices: ProtectionPrices);
    /** The demand's cheapest allowed path with a backup. After `mostSteps` beginnings it settles for a bound. */
    cheapest(demand: number, mostSteps: number): ProtectedCost;
}

/**
 * Returns a function that gives a demand's path of fewest links among the allowed ones that have a backup. Solvers,
 * bounds and validation all ask here, so they agree on which pairs can be protected.
 */
declare function shortestProtected(paths: ProtectedPaths): (demand: number) => ProtectedCost;

export { Failures, type ProtectedPath, ProtectedPaths, ProtectedSearch, type ProtectionPrices, shortestProtected };
