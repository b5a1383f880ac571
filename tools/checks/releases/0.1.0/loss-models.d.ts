import { IndexedPeriod, IndexedProblem, IndexedPlan } from './model.js';
import { FixedPointOptions } from './erlang.js';
import { PathRules } from './graph-paths.js';

/**
 * What each of a list of trunks loses at each width: all that the direct solver knows of traffic. Widths are
 * whole channels, and losses are weighted erlangs.
 *
 * A curve need not be convex, or even fall. Its *hull* is the highest convex function, never rising, that
 * stays at or below the curve at every width that meets the trunk's targets. A *corner* is such a width where
 * the two touch.
 */
interface LossCurves {
    /** The erlangs offered to each trunk. They set the scale of a loss that is too small to matter. */
    readonly loads: Float64Array;
    /** What the sum of the losses is divided by to give the blocking. */
    readonly offeredLoad: number;
    /** The narrowest width that meets each trunk's targets. */
    readonly minWidths: Int32Array;
    /** Each of the trunk's virtual paths is a multiple of this many channels wide. */
    unit(trunk: number): number;
    /** The longest stretch between two corners. It is 1 for a convex curve, which is its own hull. */
    largestStep(trunk: number): number;
    /** The exact loss. */
    loss(trunk: number, width: number): number;
    /** What one more channel saves, exactly. */
    gain(trunk: number, width: number): number;
    /** The fewest channels to add to `width` so that the trunk meets its targets. */
    shortfall(trunk: number, width: number): number;
    hullLoss(trunk: number, width: number): number;
    /** What one more channel saves on the hull. It is at least 0, and never rises with the width. */
    hullGain(trunk: number, width: number): number;
    /** The last corner at or below `width`, or the first corner if there is none. */
    cornerBelow(trunk: number, width: number): number;
    /** The first corner at or above `width`, or the last corner if there is none. */
    cornerAbove(trunk: number, width: number): number;
    /**
     * The narrowest width, from the minimum on, at which one more channel saves no more on the hull than it
     * costs. The next channel after `from` costs `price`, and each further one `slope` more. With no slope, this
     * is the corner with the least loss + price × width, and `from` affects only the speed.
     */
    bestWidth(trunk: number, price: number, from: number, slope: number): number;
    /** The least loss + price × width over all widths that meet the targets. It may err low, never high. */
    leastCost(trunk: number, price: number, from: number): number;
}

interface ErlangCurveOptions {
    /** The erlangs offered to each trunk, in calls of one channel. */
    loads: Float64Array;
    /** What each trunk's lost erlangs count for; above 0, and 1 if absent. */
    weights?: Float64Array;
    /** The fewest channels that each trunk must get; 0 if absent. */
    minWidths?: Int32Array;
    /** What turns loss into blocking; the sum of `loads` if absent. */
    offeredLoad?: number;
}
/** The curves of trunks that each carry one load of single-channel calls. Memory does not depend on the loads. */
declare function erlangCurves(options: ErlangCurveOptions): LossCurves;
/** The fewest channels with which each load blocks at most its target. */
declare function widthsForTargets(loads: Float64Array, targets: Float64Array): Int32Array;

/** One trunk's losses, entry by entry. */
interface LossTable {
    /**
     * The loss at 0 channels, at one unit, at two, and so on. The last entry holds for every wider trunk, so end
     * the table where nothing wider fits, or with a 0 where the rest is negligible: then bounds err low.
     */
    losses: ArrayLike<number>;
    /** Each virtual path is a multiple of this many channels wide; 1 if absent. */
    unit?: number;
    /** Whether each entry meets the trunk's targets, as the last one must; all do if absent. */
    meetsTargets?: ArrayLike<boolean | number>;
}
/**
 * Curves of any shape, from a table for each trunk, at 17 bytes an entry. `offeredLoad` turns loss into
 * blocking; by default it is the sum of the losses with no channels.
 */
declare function tabulatedCurves(tables: readonly LossTable[], offeredLoad?: number): LossCurves;

/** The fields of a problem that say what is offered. */
type OfferedTraffic = Pick<IndexedProblem, "loads" | "demandSizes" | "demandWeights" | "periods">;
interface Period extends IndexedPeriod {
    /** The period's part of all hours. */
    share: number;
}
/** What is offered to a network, with every default filled in. Its arrays are the problem's: only read them. */
interface Traffic {
    /** Each demand's erlangs of calls: the mean over the periods, weighted by hours. */
    loads: Float64Array;
    /** The channels that one call of each demand holds. */
    sizes: Int32Array;
    /** What a lost erlang of each demand counts for. */
    weights: Float64Array;
    /** At least one. */
    periods: Period[];
    /** The distinct sizes, the smallest first; at least one. */
    callSizes: Int32Array;
    /** Where each demand's size stands in `callSizes`. */
    sizeIndexes: Int32Array;
    /** The sum of weight × load, which turns lost erlangs into blocking. */
    offeredLoad: number;
}
/** One view of a problem's traffic, whether or not it has classes and periods. */
declare function trafficOf({ loads, demandSizes, demandWeights, periods }: OfferedTraffic): Traffic;
/**
 * The size of the call that holds a busy channel, on average; it is also the variance of the busy channels over
 * their mean. Hayward's approximation treats a mix as calls of this one size.
 */
declare function meanCallSize({ loads, sizes, callSizes }: Traffic): number;
/** At `demand × periods.length + period`: the demand's load then over its mean load, or 1 if it has none. */
declare function profilesOf({ loads, periods }: Pick<Traffic, "loads" | "periods">): Float64Array;

/** What is asked of each demand, beside its traffic. */
interface DemandTerms {
    /** A further factor on each demand's lost erlangs; above 0, and 1 if absent. */
    weights?: Float64Array;
    /** The most blocking of each demand, in every period in which it has load; 1 for none. */
    targets?: Float64Array;
    /** The fewest channels of the trunk that each demand takes. */
    minChannels?: Int32Array;
}

interface TrafficCurveOptions extends DemandTerms {
    /** The demands that take each trunk; at least one. If absent, each demand has a trunk with its number. */
    trunkDemands?: readonly (readonly number[])[];
}
/** The curves of trunks that carry this traffic directly, in any classes and periods. */
declare function trafficCurves(traffic: Traffic, options?: TrafficCurveOptions): LossCurves;

/** All that blocking depends on in a plan: its trunks' widths, and its routes as in an `IndexedPlan`. */
interface RoutedTrunks {
    channels: Float64Array;
    routeDemands: ArrayLike<number>;
    routeShares: ArrayLike<number>;
    routeTrunkStarts: ArrayLike<number>;
    routeTrunks: ArrayLike<number>;
}
/** What a plan does in one period. Size k on trunk t is at `t × traffic.callSizes.length + k`. */
interface PeriodAssessment {
    /** By trunk and size: the erlangs of calls offered, after thinning by the other trunks of each route. */
    streamLoads: Float64Array;
    streamBlocking: Float64Array;
    routeLoads: Float64Array;
    routeBlocking: Float64Array;
    /** 1 for a demand with load and no route. */
    demandBlocking: Float64Array;
    /** Σ weight × erlangs. */
    offeredLoad: number;
    lostLoad: number;
    blocking: number;
    converged: boolean;
}

/** How the reduced-load fixed point is found: `thinning`, `tolerance` and `maxSweeps`. */
type AssessOptions = FixedPointOptions;
/**
 * What a plan does with its traffic. Loads are means over the periods, weighted by hours, and each blocking
 * is the share of its load that is lost. Arrays may be shared between fields: only read them.
 */
interface Assessment extends PeriodAssessment {
    traffic: Traffic;
    channels: Float64Array;
    /** Marks the demands that have a route. */
    routed: Uint8Array;
    /** Trunks per routed call. */
    meanSetupHops: number;
    /** Σ size × erlangs offered to each trunk, after thinning. */
    trunkLoads: Float64Array;
    trunkBlocking: Float64Array;
    /** Each demand's highest blocking in a period in which it has load, which is what a target limits. */
    worstBlocking: Float64Array;
    /** The first period in which it blocks that much. */
    worstPeriods: Int32Array;
    /** In the order of `traffic.periods`. */
    periods: PeriodAssessment[];
}
/** `assess` for a search, which keeps its `Traffic` and needs no virtual paths. */
declare function assessRoutes(traffic: Traffic, network: RoutedTrunks, options?: AssessOptions): Assessment;
/** The blocking and set-up hops of a valid plan, by the reduced-load fixed point in each period. */
declare function assess(problem: OfferedTraffic, plan: IndexedPlan, options?: AssessOptions): Assessment;

type Links = Pick<IndexedProblem, "capacities">;
/** Visits each link of each virtual path. */
declare function forEachPathLink(plan: IndexedPlan, visit: (link: number, path: number, trunk: number) => void): void;
/** For plans with no certificate: the most that a channel saves a virtual path on the link, per link of it. */
declare function estimateLinkPrices(links: Links, plan: IndexedPlan, figures: Assessment): Float64Array;
/** The same, from what one more channel saves on each trunk. */
declare function pricesFromGains({ capacities }: Links, plan: IndexedPlan, gains: Float64Array): Float64Array;
/** The links whose price is above a share of the highest, the dearest first. */
declare function dearestLinks(prices: Float64Array, share: number): number[];
/** The size × erlangs that a shared plan offers each link, without thinning: in one period, or on average. */
declare function sharedLinkLoads({ capacities }: Links, plan: IndexedPlan, figures: Assessment, period?: number): Float64Array;

/** A problem with a demand for each trunk of a plan and each size that it carries, in the trunks' order. */
interface TrunkProblem extends IndexedProblem {
    demandMaxLinks: Int32Array;
    /** The trunk behind each demand. With one size, demand t is trunk t. */
    demandTrunks: Int32Array;
}
interface TrunkProblemOptions {
    /** Whether trunks may lengthen by what their routes have to spare, the busiest first. Default false. */
    mayLengthen?: boolean;
    /** The problem's rules, if they are at hand. */
    rules?: PathRules;
}
/**
 * With its routes fixed, choosing a plan's virtual paths and channels is a direct problem: the trunks are
 * its demands, with their thinned loads. Its limits on paths keep every route of the plan allowed.
 */
declare function trunksAsDemands(problem: IndexedProblem, plan: IndexedPlan, figures: Assessment, { mayLengthen, rules }?: TrunkProblemOptions): TrunkProblem;

/**
 * The size × erlangs that calls sharing so many channels lose at least, whichever of them are admitted. The
 * sizes differ from each other. With one size it is Erlang B, as turning away a call that fits never helps.
 * With several it can help, so Kaufman-Roberts is no bound; but the calls that would be up if all were admitted
 * do not fit either, and their excess is lost.
 */
declare function leastLoss(loads: Float64Array, sizes: Int32Array, channels: number): number;

/**
 * At most `count` periods that stand for the traffic's in a search, with the same mean loads. Each is the mean
 * of the periods nearest to a centre. The centres are picked farthest first, so an odd peak keeps to itself.
 */
declare function mergePeriods(traffic: Traffic, count: number): Period[];

/** A share of a demand's calls, and the lists of trunks that they try in order. */
interface ChoiceRoute {
    demand: number;
    share: number;
    choices: number[][];
}
/** All that blocking depends on in an overflow plan. A model reads it afresh in each sweep. */
interface ChoiceRouting {
    channels: Float64Array;
    reserves: Int32Array;
    routes: ChoiceRoute[];
}
/**
 * A fixed point for overflow plans under one set of loads, with the implied cost of carrying a call on each trunk.
 * It allows for reserves and for bursts, but takes trunks to be independent, so it errs low. It is for steering
 * a search: state simulated figures.
 */
declare class OverflowModel {
    #private;
    readonly traffic: Traffic;
    readonly loads: Float64Array;
    readonly routing: ChoiceRouting;
    /** What trying a trunk costs a call. Set before a sweep, like `worths`. */
    hopPrice: number;
    /** What losing an erlang of each demand costs. */
    worths: Float64Array;
    /** From the last sweep: each demand's blocking, and the erlangs times trunks tried on later choices. */
    readonly demandBlocking: Float64Array;
    laterHops: number;
    constructor(traffic: Traffic, loads: Float64Array, routing: ChoiceRouting);
    /** What a route's calls would cost in losses, set-up hops and calls displaced, if the trunks stayed as they are. */
    routeCost(route: ChoiceRoute): number;
    /** The part of `routeCost` that no later choice can save. */
    firstChoiceCost(route: ChoiceRoute): number;
    /** What a trunk's refusals would cost at another width and reserve, if it were offered the same calls. */
    trunkCost(trunk: number, channels: number, reserve: number): number;
    /** One step toward the fixed point of the routing as it now is. */
    sweep(): void;
    /** What a trunk adds to the cost of a later choice for calls of one size, if a refusal costs `costBeyond`. */
    laterCost(trunk: number, sizeIndex: number, costBeyond: number): number;
}

/** How trunks answer their loads. Each trunk has a run of places, one for each size. */
interface TrunkFigures {
    /** The share of the size's calls that are lost. */
    blocking: Float64Array;
    /** At `place × sizes + k`: the later calls of size k that carrying one call displaces. It may be negative. */
    displaced: Float64Array;
    /**
     * The second slope of the trunk's loss in the size's load, with loss counted in calls of that size. It is
     * never negative, and with several sizes it is an estimate, fit for the length of a step.
     */
    curvatures: Float64Array;
    /** The slope of the logarithm of the size's blocking in its own load; 0 where it does not block. */
    growths: Float64Array;
}
declare const trunkFiguresFor: (places: number, sizeCount: number) => TrunkFigures;
/**
 * How one trunk blocks calls of several sizes. `loads` and `worths` have one value for each of
 * `sizes`: its erlangs of calls, and what losing one of those erlangs costs.
 */
interface TrunkModel {
    readonly sizes: Int32Array;
    /** Reads the loads from the place `first` on, and writes the figures for the same places. */
    measure(loads: Float64Array, first: number, channels: number, out: TrunkFigures): void;
    /** The worth that a channel saves, averaged over as many more channels as the widest call with load holds. */
    channelGain(loads: Float64Array, worths: Float64Array, channels: number): number;
}
type Figure = (load: number, channels: number, blocking?: number) => number;
/**
 * A trunk whose traffic is one number, for inner loops: calls of one size. The functions
 * need no `this`. Pass them the blocking if it is at hand.
 */
interface ScalarTrunkModel {
    /** The share of the load that is lost. */
    readonly blocking: (load: number, channels: number) => number;
    /** The slope of load × blocking in the load. */
    readonly lossSlope: Figure;
    /** The slope of `lossSlope` in the load, or 0 where that is negative. */
    readonly lossCurvature: Figure;
    /** The load that one more channel saves. */
    readonly channelGain: Figure;
}

/** The model for calls of these sizes, such as a `Traffic`'s `callSizes`. */
declare function trunkModelFor(sizes: ArrayLike<number>): TrunkModel;

/** Erlang B: every call holds one channel. */
declare const singleRate: ScalarTrunkModel;

export { type AssessOptions, type Assessment, type ChoiceRoute, type ChoiceRouting, type ErlangCurveOptions, type LossCurves, type LossTable, type OfferedTraffic, OverflowModel, type Period, type PeriodAssessment, type RoutedTrunks, type ScalarTrunkModel, type Traffic, type TrafficCurveOptions, type TrunkFigures, type TrunkModel, type TrunkProblem, type TrunkProblemOptions, assess, assessRoutes, dearestLinks, erlangCurves, estimateLinkPrices, forEachPathLink, leastLoss, meanCallSize, mergePeriods, pricesFromGains, profilesOf, sharedLinkLoads, singleRate, tabulatedCurves, trafficCurves, trafficOf, trunkFiguresFor, trunkModelFor, trunksAsDemands, widthsForTargets };
