/** A link with no buffer, shared by sources that are either silent or sending at their peak rate. */
interface OnOffLink {
    /** In the same unit as `peakRate`. */
    linkRate: number;
    peakRate: number;
    /** The share of the time that a source sends: above 0, at most 1. */
    activity: number;
}
interface CellLossTarget {
    /** The share of a call's cells that may be lost from end to end. */
    endToEndLoss: number;
    /** The most links under one call, over which the loss is split evenly. */
    maxLinks: number;
}
/** The share of cells lost with this many sources: E[(X - room)+] / E[X] for a binomial X. */
declare function cellLoss(sources: number, { linkRate, peakRate, activity }: OnOffLink): number;
/** The most sources that a link can admit within its share of the end-to-end cell loss (section 6). */
declare function effectiveChannels(options: OnOffLink & CellLossTarget): number;

/** The call congestion. `load` is what the sources would carry if no call were blocked, so at most their number. */
declare function engset(load: number, channels: number, sources: number): number;

/**
 * The share of calls that `channels` lose when offered `load` erlangs. Fractional channels give the
 * analytic continuation. At zero load it is 0, except that zero channels always give 1.
 * Results under about 1e-308 are 0. The cost is bounded, whatever the load.
 */
declare function erlangB(load: number, channels: number): number;
/** Erlang B joined by straight lines between whole numbers of channels, as in section 3 of the paper. */
declare function erlangBInterpolated(load: number, channels: number): number;

/** The share of attempts blocked, when first attempts offer `load` and a share `retry` of the blocked try again. */
declare function extendedErlangB(load: number, channels: number, retry: number): number;

/** Trunks, and routes over them. Route r takes `routeTrunks[routeTrunkStarts[r]]` up to the next start. */
interface LossNetwork {
    channels: ArrayLike<number>;
    routeLoads: ArrayLike<number>;
    routeTrunkStarts: ArrayLike<number>;
    routeTrunks: ArrayLike<number>;
}
interface FixedPointOptions {
    /**
     * Which other trunks of a route thin the load that it offers a trunk: "all" (default), or only those
     * "upstream", as in equation (2.2) of the paper.
     */
    thinning?: "all" | "upstream";
    /** The largest relative change in a trunk's blocking that counts as settled. Default 1e-12. */
    tolerance?: number;
    /** Default 10,000. */
    maxSweeps?: number;
}
interface FixedPoint {
    trunkBlocking: Float64Array;
    /** The erlangs offered to each trunk, after thinning. */
    trunkLoads: Float64Array;
    routeBlocking: Float64Array;
    converged: boolean;
}

/**
 * The reduced-load (Erlang) fixed point: each trunk blocks as if offered Poisson traffic, thinned by the
 * other trunks. Trunks are updated one at a time, which descends a convex function and so cannot oscillate.
 */
declare function reducedLoadFixedPoint(network: LossNetwork, options?: FixedPointOptions): FixedPoint;

/** The fewest whole channels that block at most `blocking` of `load` erlangs. Zero load needs none. */
declare function erlangBChannelsFor(load: number, blocking: number): number;
/** The most erlangs that `channels` can be offered while blocking at most `blocking`. */
declare function erlangBLoadFor(channels: number, blocking: number): number;

/**
 * The recursion of Kaufman and Roberts, for a trunk that streams of several call sizes share. State n, of
 * n busy channels, has the weight q(n) = Σ load × size × q(n - size) / n, and a stream is blocked in the top
 * `size` states. No weight depends on the trunk's width, so one pass upwards gives every width in turn.
 * Make one and `offer` it loads again and again: it allocates nothing.
 */
declare class KaufmanRoberts {
    #private;
    readonly sizes: Int32Array;
    constructor(sizes: ArrayLike<number>);
    /** The trunk's present width. */
    get channels(): number;
    /** Starts again at no channels. Stream k offers `loads[start + k]` erlangs of calls. */
    offer(loads: ArrayLike<number>, start?: number): this;
    /** Widens the trunk. It never narrows. */
    widenTo(channels: number): this;
    /** The share of a stream's calls that are lost at the present width. */
    blocking(stream: number): number;
    /** 1 - `blocking`, accurate even where it is tiny. */
    passing(stream: number): number;
}
/**
 * Each stream's blocking on a trunk that they all share. Stream k offers `loads[k]` erlangs of calls that
 * hold `sizes[k]` channels each. Results under about 1e-290 may be 0. The cost is channels × streams at most.
 */
declare function kaufmanRoberts(loads: ArrayLike<number>, sizes: ArrayLike<number>, channels: number): Float64Array;
/** The same for every width from `first` to `last`: stream k's is at `(width - first) × streams + k`. */
declare function kaufmanRobertsTable(loads: ArrayLike<number>, sizes: ArrayLike<number>, first: number, last: number): Float64Array;
/**
 * The fewest channels at which every stream with load meets its target, or all meet one target. A wider
 * trunk may miss it again: narrow calls lose more where one more wide call just fits.
 */
declare function kaufmanRobertsChannelsFor(loads: ArrayLike<number>, sizes: ArrayLike<number>, blocking: number | ArrayLike<number>): number;

/**
 * The factor on all loads up to which every stream with load meets its target, or all meet one target. More
 * load can lower the blocking of narrow calls for a while, so the first miss is sought from below, in steps of
 * 1 %. It is Infinity if no stream with load has a target below 1.
 */
declare function kaufmanRobertsScaleFor(loads: ArrayLike<number>, sizes: ArrayLike<number>, channels: number, blocking: number | ArrayLike<number>): number;

/** How callers behave. With neither, calls come at random and a blocked call is gone, as in Erlang B. */
interface Callers {
    /** The share of blocked attempts that try again. Loads are then of first attempts, and blocking is per attempt. */
    retry?: number;
    /** How many sources make the calls, for Engset's formula. Loads are then what would be carried with no blocking. */
    sources?: number;
}
interface LossFormula {
    blocking(load: number, channels: number): number;
    carriedLoad(load: number, channels: number): number;
    /** The fewest whole channels that block at most this. Zero load needs none. */
    channelsFor(load: number, blocking: number): number;
    /** The most load that blocks at most this. */
    loadFor(channels: number, blocking: number): number;
    /** The load that was offered if the channels carried this, which must be less than their number. */
    loadCarrying(carriedLoad: number, channels: number): number;
}
/** Erlang B, extended Erlang B or Engset, whichever fits the callers, with its inverses. */
declare function lossFormula({ retry, sources }?: Callers): LossFormula;

/**
 * Lost erlangs against whole channels, for many loads at once. Each load keeps only a short window of
 * values around its last query, so memory does not depend on the load, and nearby queries cost a look-up.
 */
declare class LossTables {
    #private;
    constructor(loads: ArrayLike<number>);
    /** The erlangs that load number `index` loses on `channels`. Fractional ones are as in `erlangB`. */
    loss(index: number, channels: number): number;
    /** The erlangs saved by going from `channels` to one more. */
    gain(index: number, channels: number): number;
    /**
     * The fewest channels at which one more saves no more than it costs. The next channel after `from` costs
     * `price`, and each further one `slope` more. With no slope this minimises loss + price × channels.
     */
    bestChannels(index: number, price: number, from?: number, slope?: number): number;
}

/** A loss network whose calls come in several sizes. */
interface MultiRateNetwork extends LossNetwork {
    /** The channels that a call of each class holds. */
    sizes: ArrayLike<number>;
    /** For each entry of `routeTrunks`, the class of the route's calls on that trunk. */
    stepClasses: ArrayLike<number>;
}
/**
 * The reduced-load fixed point with Kaufman-Roberts on each trunk, reached from an empty network. Class k on
 * trunk t is at `t × sizes.length + k` of `trunkBlocking` and `trunkLoads`. Unlike with one size, nothing
 * proves that it is unique or that the iteration settles, so look at `converged`.
 */
declare function multiRateFixedPoint(network: MultiRateNetwork, options?: FixedPointOptions): FixedPoint;

/** The erlangs lost per extra erlang offered: the slope of load × B in the load. Pass B if it is at hand. */
declare function lossSlope(load: number, channels: number, blocking?: number): number;
/** The slope of B in the load. */
declare function blockingSlope(load: number, channels: number, blocking?: number): number;
/** The erlangs that one more channel saves. */
declare function channelGain(load: number, channels: number, blocking?: number): number;
/** The slope of `lossSlope` in the load. */
declare function lossCurvature(load: number, channels: number, blocking?: number): number;

/** Sum s has the terms from `starts[s]` to before `starts[s + 1]`. */
interface LossTerms {
    starts: Int32Array;
    loads: Float64Array;
    /** What each term's lost erlangs count for; at least 0. */
    weights: Float64Array;
}
/**
 * `LossTables` for weighted sums of losses on the same whole channels, such as a trunk's over the hours of a
 * day. Each sum caches a few blocks of values, so a look-up takes the same time for any number of terms.
 */
declare class SummedLossTables extends LossTables {
    #private;
    constructor(terms: LossTerms);
    loss(sum: number, channels: number): number;
    gain(sum: number, channels: number): number;
}

export { type Callers, type CellLossTarget, type FixedPoint, type FixedPointOptions, KaufmanRoberts, type LossFormula, type LossNetwork, LossTables, type LossTerms, type MultiRateNetwork, type OnOffLink, SummedLossTables, blockingSlope, cellLoss, channelGain, effectiveChannels, engset, erlangB, erlangBChannelsFor, erlangBInterpolated, erlangBLoadFor, extendedErlangB, kaufmanRoberts, kaufmanRobertsChannelsFor, kaufmanRobertsScaleFor, kaufmanRobertsTable, lossCurvature, lossFormula, lossSlope, multiRateFixedPoint, reducedLoadFixedPoint };
