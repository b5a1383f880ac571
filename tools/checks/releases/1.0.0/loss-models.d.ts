import { L as LossCurves, T as Traffic, P as Period, a as TrunkModel, b as TrunkResponse, S as SizingProblem, f as forEachPathLink$1, c as ScalarTrunkModel } from './loss-models.loss-model-Cwp1ecCt.js';
export { A as AssessOptions, d as Assessment, O as OfferedTraffic, e as PeriodAssessment, R as RoutedTrunks, g as TrafficCurveOptions, h as TrunkProblemOptions, i as assess, j as assessRoutes, k as dearestLinks, l as estimateLinkPrices, m as meanCallSize, p as pricesFromGains, n as profilesOf, s as sharedLinkLoads, t as trafficCurves, o as trafficOf, q as trunkFiguresFor, r as trunksAsDemands } from './loss-models.loss-model-Cwp1ecCt.js';
import { IndexedProblem } from './model.js';
import './graph-paths.js';
import './erlang.js';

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
    /** The units of width at the first entry, which then holds for every narrower trunk and must miss the targets; 0 if absent. */
    first?: number;
    /** Whether each entry meets the trunk's targets, as the last one must; all do if absent. */
    meetsTargets?: ArrayLike<boolean | number>;
    /** Whether the trunk may be no wider than at the last entry. */
    isCapped?: boolean;
}
/**
 * Curves of any shape, from a table for each trunk, at 17 bytes an entry. `offeredLoad` turns loss into
 * blocking; by default it is the sum of the losses with no channels.
 */
declare function tabulatedCurves(tables: readonly LossTable[], offeredLoad?: number): LossCurves;

interface CutBound {
    /** No plan of any scheme truly blocks less. */
    blocking: number;
    /** The links of the cut that loses the most. */
    links: number[];
}
/**
 * A bound for any routing. The calls that must cross a cut lose at least `leastLoss` with all the cut's channels
 * pooled, in each period, and cuts add up if no demand counts twice. The cuts tried are the balls around nodes,
 * measured in links and, if given, in link prices.
 */
declare function cutBound(problem: IndexedProblem, linkPrices?: Float64Array): CutBound;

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

/** The model for calls of these sizes, such as a `Traffic`'s `callSizes`. */
declare function trunkModelFor(sizes: ArrayLike<number>): TrunkModel;

/** @deprecated It is Erlang B whatever the traffic. Take those formulas from `@vplan/erlang`. */
declare const singleRate: ScalarTrunkModel;
/** @deprecated It was meant for vplan's own packages. */
declare const forEachPathLink: typeof forEachPathLink$1;
/** @deprecated Use `SizingProblem`. The direct solver's `TrunkProblem` is another thing. */
type TrunkProblem = SizingProblem;
/** @deprecated Use `TrunkResponse`. An evaluation's `TrunkFigures` are another thing. */
type TrunkFigures = TrunkResponse;

export { type ChoiceRoute, type ChoiceRouting, type CutBound, type ErlangCurveOptions, LossCurves, type LossTable, OverflowModel, Period, ScalarTrunkModel, SizingProblem, Traffic, type TrunkFigures, TrunkModel, type TrunkProblem, TrunkResponse, cutBound, erlangCurves, forEachPathLink, leastLoss, mergePeriods, singleRate, tabulatedCurves, trunkModelFor, widthsForTargets };
