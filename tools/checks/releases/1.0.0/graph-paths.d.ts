import { G as Graph, P as PathRules, D as DemandList, T as TrunkSpans } from './graph-paths.path-rules-D9CLH1wx.js';
export { L as LinkList, a as TrunkPaths, c as createGraph } from './graph-paths.path-rules-D9CLH1wx.js';

/** Cheapest paths from one source. Each query may have tighter limits than the tree was grown with. */
interface PathSearch {
    /** Costs are per link and not negative; Infinity closes a link. */
    grow(source: number, linkCosts: Float64Array, maxLinks?: number, maxDelay?: number): this;
    /** Infinity if there is no path. */
    costTo(node: number, maxLinks?: number, maxDelay?: number): number;
    /** Writes the path's links, source first, into `out`. Returns how many, or -1 if there is no path. */
    writePath(node: number, out: Int32Array, maxLinks?: number, maxDelay?: number): number;
    pathTo(node: number, maxLinks?: number, maxDelay?: number): number[] | undefined;
}
/** A search that honours `maxDelay` if it is given the links' delays, and is a plain `PathTree` if not. */
declare function createPathSearch(graph: Graph, linkDelays?: Float64Array): PathSearch;

/** The fewest links from `source` to every node, and -1 where there is no path. */
declare function fewestHops(graph: Graph, source: number): Int32Array;
/** The longest of the fewest-link paths, over the pairs that are connected. */
declare function diameter(graph: Graph): number;

/**
 * Low-level, for solvers: flow on a few paths per demand, in flat arrays, with its sums per demand and link.
 * Walk a demand's paths with `for (let p = firstPath[demand]; p >= 0; p = nextPath[p])`.
 * Adding a path may replace the arrays.
 */
declare class PathFlows {
    #private;
    readonly firstPath: Int32Array;
    /** Flow per demand. */
    readonly totals: Float64Array;
    /** Flow per link. */
    readonly linkUse: Float64Array;
    pathCount: number;
    nextPath: Int32Array;
    pathDemands: Int32Array;
    flows: Float64Array;
    /** Path p is `links[linkStarts[p]]` to before `links[linkStarts[p + 1]]`. */
    linkStarts: Int32Array;
    links: Int32Array;
    constructor(demandCount: number, linkCount: number, pathRoom?: number, linkRoom?: number);
    /** The demand's path over the first `length` of these links, or -1. */
    findPath(demand: number, path: Int32Array, length: number): number;
    /** Like `findPath`, but adds the path, with no flow, if it is new. */
    addPath(demand: number, path: Int32Array, length: number): number;
    /** Adds a path with no flow, from `from[start]` to before `from[end]`. The demand must not have it yet. */
    appendPath(demand: number, from: Int32Array, start: number, end: number): number;
    /** Frees the room of forgotten paths, in place. The others keep their order, but get new numbers. */
    compact(): void;
    /** Forgets the demand's paths that have no flow, except `keep`. Returns how many paths are left. */
    prune(demand: number, keep?: number): number;
    /** A view of a path's links. */
    linksOf(path: number): Int32Array;
    /** The sum of a per-link value along a path. */
    sumAlong(path: number, values: Float64Array): number;
    /** Adds flow to a path, or with a negative amount takes it away. */
    change(path: number, amount: number): void;
    /** Fills an empty store with a compact copy. `flowOf` gives each path's flow there, a demand at a time. */
    copyInto<T extends PathFlows>(copy: T, flowOf?: (path: number) => number): T;
}

/** The cheapest allowed path of every demand, from one tree per source. Ties go to the fewest links. */
declare class PathOracle {
    #private;
    readonly rules: PathRules;
    /** The same as `rules.demandMaxLinks`. */
    readonly demandMaxLinks: Int32Array;
    /** Low-level: room for one path's links. */
    readonly pathBuffer: Int32Array;
    constructor(demands: DemandList, rules?: PathRules);
    /** Low-level: the demands that leave a node. */
    demandsFrom(source: number): Int32Array;
    /** Low-level: grows a tree that serves only this demand, for link costs that are its own. */
    growFor(demand: number, linkCosts: Float64Array): void;
    /** Low-level: grows the tree of one source, and returns the demands that leave it. */
    growFrom(source: number, linkCosts: Float64Array): Int32Array;
    /** Visits every demand with the cost of its cheapest path, which `writeCheapestPath` can then fetch. */
    forEachCheapest(linkCosts: Float64Array, visit: (demand: number, cost: number) => void): void;
    /** The cost of the demand's path in the current tree, or Infinity if there is none. */
    cheapestCost(demand: number): number;
    /** Low-level: writes the `cheapestCost` of each of these demands to the same place in `costs`. */
    writeCheapestCosts(demands: Int32Array, costs: Float64Array): void;
    /** Puts the demand's path in the current tree into `pathBuffer`. Returns its length, or -1 if there is none. */
    writeCheapestPath(demand: number): number;
}

/**
 * The cheapest paths of at most so many links from one source. Among paths of equal cost it keeps one with
 * the fewest links. Make one tree and `grow` it again and again: it reuses its memory.
 */
declare class PathTree {
    #private;
    /** Low-level: `costTo` each node, within the tree's own limit on links. */
    readonly leastCosts: Float64Array;
    constructor(graph: Graph);
    /** Finds the paths from `source`. Costs are per link and not negative; Infinity closes a link. */
    grow(source: number, linkCosts: Float64Array, maxLinks?: number): this;
    /** The cost to `node`, or Infinity if there is no path. `maxLinks` may be tighter than the tree's. */
    costTo(node: number, maxLinks?: number): number;
    /** Writes the path's links, source first, into `out`. Returns how many, or -1 if there is no path. */
    writePath(node: number, out: Int32Array, maxLinks?: number): number;
    /** The path's links, source first, or undefined if there is no path. */
    pathTo(node: number, maxLinks?: number): number[] | undefined;
}

/** The fewest links of each demand's allowed paths, or Infinity if it has none. */
declare function demandHops(demands: DemandList, rules?: PathRules): Float64Array;
/** Marks the demands that have an allowed path. */
declare function reachableDemands(demands: DemandList, rules?: PathRules): Uint8Array;
/** The limits to raise together, each with the least value that would do. */
interface Remedy {
    maxLinks?: number;
    maxDetour?: number;
    maxDelay?: number;
}
/** A demand with no allowed path. */
interface Exclusion {
    demand: number;
    /** Each is enough alone. There is none if no path at all joins the pair. */
    remedies: Remedy[];
}
/** The demands that have no allowed path, in their order, with the limits that shut each out. */
declare function findExclusions(demands: DemandList, rules?: PathRules): Exclusion[];

/** Route r serves `routeDemands[r]`, over the `routeTrunks` from `routeTrunkStarts[r]` to the next start. */
interface TrunkRoutes {
    routeDemands: ArrayLike<number>;
    routeTrunkStarts: ArrayLike<number>;
    routeTrunks: ArrayLike<number>;
}
/** Limits for each trunk's paths, named as in a `DemandList` whose demands are the trunks. */
interface TrunkLimits {
    demandMaxLinks: Int32Array;
    /** Undefined if no demand limits delay. */
    demandMaxDelays: Float64Array | undefined;
}
/** The limits that let trunks' paths be as long as their spans, and no longer. */
declare function limitsOfSpans(rules: PathRules, { links, delays }: TrunkSpans): TrunkLimits;
/**
 * Shares out the links and the delay that routes have to spare among their trunks, the highest priority
 * first. Whatever paths the trunks then take within their limits, every allowed route stays allowed.
 */
declare function shareAllowance(rules: PathRules, routes: TrunkRoutes, spans: TrunkSpans, priorities: ArrayLike<number>): TrunkLimits;

export { DemandList, type Exclusion, Graph, PathFlows, PathOracle, PathRules, type PathSearch, PathTree, type Remedy, type TrunkLimits, type TrunkRoutes, TrunkSpans, createPathSearch, demandHops, diameter, fewestHops, findExclusions, limitsOfSpans, reachableDemands, shareAllowance };
