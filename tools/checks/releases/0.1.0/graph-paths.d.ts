/** Links between nodes numbered from 0. Parallel links are allowed. */
interface LinkList {
    nodeCount: number;
    linkSources: ArrayLike<number>;
    linkTargets: ArrayLike<number>;
    /** Every link may also be crossed from its target to its source. */
    twoWay?: boolean;
    /** If given, links with no capacity are left out. The others keep their numbers. */
    capacities?: ArrayLike<number>;
}
/** The arcs that leave node v are those from `arcStarts[v]` to before `arcStarts[v + 1]`. */
interface Graph {
    readonly nodeCount: number;
    readonly linkCount: number;
    readonly arcStarts: Int32Array;
    readonly arcTargets: Int32Array;
    readonly arcLinks: Int32Array;
}
/** Builds a compact directed multigraph. */
declare function createGraph({ nodeCount, linkSources, linkTargets, twoWay, capacities }: LinkList): Graph;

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

/** A network with pairs of nodes that want paths, and the limits on those paths. */
interface DemandList extends LinkList {
    demandSources: ArrayLike<number>;
    demandTargets: ArrayLike<number>;
    maxLinks: number;
    /** A tighter limit on the links of each demand's path. */
    demandMaxLinks?: Int32Array;
    /** The most links beyond a pair's fewest, which are counted whatever their delay. */
    maxDetour?: number;
    /** Each link's delay, at least 0; 0 if absent. */
    linkDelays?: Float64Array;
    /** The most delay of each demand's path, or Infinity. */
    demandMaxDelays?: Float64Array;
}
/** Trunk t has the paths from `trunkPathStarts[t]` to the next start, and path p its `pathLinks` likewise. */
interface TrunkPaths {
    trunkPathStarts: ArrayLike<number>;
    pathLinkStarts: ArrayLike<number>;
    pathLinks: ArrayLike<number>;
}
/** What each trunk adds to a route: the most links and the most delay among its paths. */
interface TrunkSpans {
    links: Int32Array;
    delays: Float64Array;
}
/** Which paths, and which routes over trunks, each demand may take. Searches and validation all ask here. */
declare class PathRules {
    #private;
    /** No demand may cross more links. */
    readonly maxLinks: number;
    /** The links of the longest path that visits no node twice. */
    readonly longestPath: number;
    /** Each demand's most links: the tightest of `maxLinks`, its own limit and `maxDetour`. */
    readonly demandMaxLinks: Int32Array;
    /** No demand may have more delay; with the tolerance. */
    readonly maxDelay: number;
    /** The links' delays if some demand limits them. Otherwise undefined, and a search can ignore delay. */
    readonly limitedDelays: Float64Array | undefined;
    constructor(demands: DemandList);
    /** The demand's most delay, with the tolerance: compare delays with it as they are. */
    maxDelayOf(demand: number): number;
    /** The delay of the path from `links[start]` to before `links[end]`. */
    delayOf(links: ArrayLike<number>, start?: number, end?: number): number;
    /** Whether the demand's calls may cross this many links with this much delay. */
    allows(demand: number, links: number, delay: number): boolean;
    /** Whether the path from `links[start]` to before `links[end]` keeps to the demand's limits. */
    allowsPath(demand: number, links: ArrayLike<number>, start?: number, end?: number): boolean;
    /** Measures the trunks of a plan. A trunk with no path spans nothing. */
    spansOf({ trunkPathStarts, pathLinkStarts, pathLinks }: TrunkPaths): TrunkSpans;
    /** Whether the demand may take these trunks in a row. A call may get any path of each, so their spans add up. */
    allowsRoute(demand: number, trunks: ArrayLike<number>, spans: TrunkSpans): boolean;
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
    /** Puts the demand's path in the current tree into `pathBuffer`. Returns its length, or -1 if there is none. */
    writeCheapestPath(demand: number): number;
}

/**
 * The cheapest paths of at most so many links from one source. Among paths of equal cost it keeps one with
 * the fewest links. Make one tree and `grow` it again and again: it reuses its memory.
 */
declare class PathTree {
    #private;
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

export { type DemandList, type Exclusion, type Graph, type LinkList, PathFlows, PathOracle, PathRules, type PathSearch, PathTree, type Remedy, type TrunkLimits, type TrunkPaths, type TrunkRoutes, type TrunkSpans, createGraph, createPathSearch, demandHops, diameter, fewestHops, findExclusions, limitsOfSpans, reachableDemands, shareAllowance };
