/** Links between nodes numbered from 0. Parallel links are allowed. */
interface LinkList {
    nodeCount: number;
    linkSources: ArrayLike<number>;
    linkTargets: ArrayLike<number>;
    /** Every link may also be crossed from its target to its source. */
    twoWay?: boolean;
    /** If given, links with no capacity are left out. The others keep their numbers. */
    capacities?: ArrayLike<number>;
    /** 1 for each node at which a path may begin or end, but which it may not pass through. */
    noTransit?: ArrayLike<number>;
}
/** The arcs that leave node v are those from `arcStarts[v]` to before `arcStarts[v + 1]`. */
interface Graph {
    readonly nodeCount: number;
    readonly linkCount: number;
    readonly arcStarts: Int32Array;
    readonly arcTargets: Int32Array;
    readonly arcLinks: Int32Array;
    /** As in the `LinkList`. A search leaves such a node only if it began there. */
    readonly noTransit?: ArrayLike<number>;
}
/** Builds a compact directed multigraph. */
declare function createGraph(links: LinkList): Graph;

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
    /** The first node closed to transit that the path from `links[start]` to before `links[end]` passes through, or -1. */
    closedNodeOn(links: ArrayLike<number>, start?: number, end?: number): number;
    /** Whether the demand's calls may cross this many links with this much delay. */
    allows(demand: number, links: number, delay: number): boolean;
    /** Whether the path from `links[start]` to before `links[end]` keeps to the demand's limits. */
    allowsPath(demand: number, links: ArrayLike<number>, start?: number, end?: number): boolean;
    /** Whether all of a path's links have capacity, and it would be allowed to the most patient demand. */
    isUsable(links: Iterable<number> & ArrayLike<number>): boolean;
    /** Measures the trunks of a plan. A trunk with no path spans nothing. */
    spansOf({ trunkPathStarts, pathLinkStarts, pathLinks }: TrunkPaths): TrunkSpans;
    /** Whether the demand may take these trunks in a row. A call may get any path of each, so their spans add up. */
    allowsRoute(demand: number, trunks: ArrayLike<number>, spans: TrunkSpans): boolean;
}

export { type DemandList as D, type Graph as G, type LinkList as L, PathRules as P, type TrunkSpans as T, type TrunkPaths as a, createGraph as c };
