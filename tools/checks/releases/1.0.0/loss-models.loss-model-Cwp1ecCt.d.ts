import { IndexedPeriod, IndexedProblem, IndexedPlan } from './model.js';
import { PathRules, TrunkLimits } from './graph-paths.js';
import { FixedPointOptions, FixedPoint } from './erlang.js';

/** The fields of a problem that say what is offered. */
type OfferedTraffic = Pick<IndexedProblem, "loads" | "demandSizes" | "demandWeights" | "periods" | "demandIsFixed" | "demandReserveFor">;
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
    /** 1 for each demand whose calls never end. Absent if all are random. */
    isFixed?: Int32Array;
    /** The blocking at which each random demand needs no more channels. Absent if less is always better. */
    reserveFor?: Float64Array;
}
/** One view of a problem's traffic, whether or not it has classes and periods. */
declare function trafficOf(offered: OfferedTraffic): Traffic;
/**
 * The size of the call that holds a busy channel, on average; it is also the variance of the busy channels over
 * their mean. Hayward's approximation treats a mix as calls of this one size.
 */
declare function meanCallSize({ loads, sizes, callSizes }: Traffic): number;
/** At `demand × periods.length + period`: the demand's load then over its mean load, or 1 if it has none. */
declare function profilesOf({ loads, periods }: Pick<Traffic, "loads" | "periods">): Float64Array;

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
interface SizingProblem extends IndexedProblem {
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
 * With its routes fixed, choosing a plan's virtual paths and channels is a direct problem on the same network. Its
 * demands stand for `demandTrunks`, offer `traffic` and keep to their trunks' `limits`.
 */
declare function sizingProblemOf(problem: IndexedProblem, plan: IndexedPlan, { demandMaxLinks, demandMaxDelays }: TrunkLimits, traffic: OfferedTraffic, demandTrunks?: Int32Array<ArrayBufferLike>): SizingProblem;
/** A plan's trunks as a plan for their sizing problem: each is the one route of the demands that stand for it. */
declare function withTrunksAsRoutes(plan: IndexedPlan, demandTrunks?: Int32Array<ArrayBufferLike>): IndexedPlan;
/** The sizing problem in which the trunks are offered their thinned loads. It keeps every route of the plan allowed. */
declare function trunksAsDemands(problem: IndexedProblem, plan: IndexedPlan, figures: Assessment, { mayLengthen, rules }?: TrunkProblemOptions): SizingProblem;

/** How trunks answer their loads. Each trunk has a run of places, one for each size. */
interface TrunkResponse {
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
declare const trunkFiguresFor: (places: number, sizeCount: number) => TrunkResponse;
/**
 * How one trunk blocks calls of several sizes. `loads` and `worths` have one value for each of
 * `sizes`: its erlangs of calls, and what losing one of those erlangs costs.
 */
interface TrunkModel {
    readonly sizes: Int32Array;
    /** Reads the loads from the place `first` on, and writes the figures for the same places. */
    measure(loads: Float64Array, first: number, channels: number, out: TrunkResponse): void;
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
    /** The widest that each trunk may be, where any is limited. No channel beyond that saves anything. */
    readonly maxWidths?: Int32Array;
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

/** How trunks block one problem's traffic. The members that say so carry a proof, and must hold as stated. */
interface LossModel {
    /** One load of one size. The shared scheme's gap needs its loss to be convex in the load. */
    readonly scalar: ScalarTrunkModel;
    /** The fewest channels with which `scalar` blocks at most the target. The worst-pair bound needs it exact. */
    channelsFor(load: number, target: number): number;
    /** A new model of one trunk that is offered all the traffic's sizes. */
    trunkModel(): TrunkModel;
    /** Trunks that carry the traffic directly. The direct certificate needs their `leastCost` never to err high. */
    curves(options?: TrafficCurveOptions): LossCurves;
    /** From the routes' loads in a period to what each trunk and route blocks. */
    fixedPoint(network: RoutedTrunks, options?: FixedPointOptions): (routeLoads: Float64Array) => FixedPoint;
    /** The size × erlangs that a load of each size loses under any rule of admission. The cut bound needs it never to err high. */
    leastLoss(loads: Float64Array, channels: number): number;
}
/**
 * Poisson calls that are lost when blocked: Erlang B for one size, and Kaufman-Roberts for several. Only direct plans
 * take fixed demands, so only `curves` and `fixedPoint` know of those.
 */
declare function lossModelOf(traffic: Traffic): LossModel;
/** The curves of trunks that carry this traffic directly, in any classes and periods. */
declare function trafficCurves(traffic: Traffic, options?: TrafficCurveOptions): LossCurves;

export { type AssessOptions as A, type LossCurves as L, type OfferedTraffic as O, type Period as P, type RoutedTrunks as R, type SizingProblem as S, type Traffic as T, type TrunkModel as a, type TrunkResponse as b, type ScalarTrunkModel as c, type Assessment as d, type PeriodAssessment as e, forEachPathLink as f, type TrafficCurveOptions as g, type TrunkProblemOptions as h, assess as i, assessRoutes as j, dearestLinks as k, estimateLinkPrices as l, meanCallSize as m, profilesOf as n, trafficOf as o, pricesFromGains as p, trunkFiguresFor as q, trunksAsDemands as r, sharedLinkLoads as s, trafficCurves as t, lossModelOf as u, sizingProblemOf as v, withTrunksAsRoutes as w };
