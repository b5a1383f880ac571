import { IndexedProblem, IndexedPlan, RunOptions } from './model.js';
import { PathFlows, PathRules, PathOracle } from './graph-paths.js';
import { LossCurves } from './loss-models.js';

type VirtualPaths = Pick<IndexedPlan, "trunkPathStarts" | "pathChannels" | "pathLinkStarts" | "pathLinks">;
/**
 * Low-level: the channels on each trunk's paths. They may be fractional, and links may be overfull. The store's
 * demands are the trunks, so `totals` holds the trunks' widths.
 */
declare class Allocation extends PathFlows {
    #private;
    readonly problem: IndexedProblem;
    constructor(problem: IndexedProblem, pathRoom?: number, linkRoom?: number);
    /** An empty allocation for this many paths and links on them, with room for those that a search will add. */
    static withRoom(problem: IndexedProblem, paths: number, links: number): Allocation;
    /** The channels by which links are overfull, in all. */
    get overflow(): number;
    /** The number of a path's links. */
    lengthOf(path: number): number;
    /** How many more channels fit on every link of a path. */
    spareAlong(path: number): number;
    /** A compact copy. `channelsOf` gives each path's channels in the copy; the default keeps them. */
    copy(channelsOf?: (path: number) => number): Allocation;
    /** A copy in which paths keep their numbers. It is far quicker than `copy`. */
    clone(): Allocation;
    /** Works out the widths and the links' use again, after `flows` were written directly. */
    recount(): void;
    /** How many of the trunk's paths have channels. */
    pathsInUse(trunk: number): number;
    /** The trunk's path with the fewest channels but some, or its first if none has any. */
    narrowestPath(trunk: number): number;
    /** Moves the channels of the trunk's narrowest paths to its widest, until at most `most` are in use. */
    limitPaths(trunk: number, most: number): void;
    /** Forgets the trunk's empty paths, but for the `spares` that it got last. Returns how many paths are left. */
    pruneTo(trunk: number, spares: number): number;
    /** The paths that have channels, as a plan lists them. Trunks with none are left out, unless `keepsEmpty`. */
    toVirtualPaths(keepsEmpty: boolean): VirtualPaths;
    /**
     * The direct plan of an allocation in whole channels. Each demand whose trunk has channels gets a route.
     * Without `demandTrunks`, demand t takes trunk t.
     */
    toPlan(demandTrunks?: Int32Array): IndexedPlan;
}

interface Sweep {
    /** How sharply working prices answer overfull links. High settles prices; low lets channels move. */
    penalty: number;
    /** The share of the way to the working prices that the prices go after each sweep. */
    priceStep: number;
    /** Move whole units only, judged on the exact curves. The allocation must be whole, and keep its limits on paths. */
    whole?: boolean;
    /** Leave out hysteresis and the links' own penalty factors. They hasten the start, but blur the last digits. */
    plain?: boolean;
    /** The blocking that is not worth another channel; the model's if absent. */
    negligibleBlocking?: number;
    /** What a channel pays on each link, beside its price, when paths are compared. Widths follow the prices alone. */
    linkCharge?: number;
    /** What each path in use costs. Only whole moves heed it. */
    pathCharge?: number;
    /** Only shift channels between paths. All links then have the same penalty, in the unit of `linkCharge`. */
    keepsWidths?: boolean;
    /** Asked before each path tree. */
    isStopped?: () => boolean;
}

/** The direct scheme's problem (IP2), with optional extra terms per demand. */
interface DirectProblem extends IndexedProblem {
    /** The fewest channels of the trunk that each demand takes. */
    minChannels?: Int32Array;
    /** A limit on each demand's links, at most `maxLinks`. */
    demandMaxLinks?: Int32Array;
    /** What each demand's lost erlangs count for; above 0, and 1 if absent. */
    weights?: Float64Array;
    /** The most blocking of each demand, in every period in which it has load; 1 for none. */
    targets?: Float64Array;
    /** The trunk that each demand takes, in place of `sharing`. Trunks are numbered from 0, without gaps. */
    demandTrunks?: Int32Array;
    /** The channels that each demand's trunk has already, on paths that are in neither the capacities nor the plan. */
    pinnedChannels?: Int32Array;
    /** How many paths those are; they count toward `maxPaths`. */
    pinnedPaths?: Int32Array;
}
/** Trunks to be given paths and widths on a network. What they carry shows only in their curves. */
interface TrunkProblem extends Pick<IndexedProblem, "nodeCount" | "twoWay" | "linkSources" | "linkTargets" | "capacities" | "noTransit" | "linkLengths"> {
    trunkSources: Int32Array;
    trunkTargets: Int32Array;
    /** One curve for each trunk. */
    curves: LossCurves;
    /** The paths that each trunk may take: the rules' demands are the trunks. */
    rules: PathRules;
    /** The most virtual paths of each trunk; any number if absent. */
    trunkMaxPaths?: Int32Array;
    /** The trunk that each demand takes, for the routes of plans. If absent, demand t takes trunk t. */
    demandTrunks?: Int32Array;
}
/**
 * The problem as trunks. Demands take them as `demandTrunks` says, or else by `sharing`. A trunk has the ends
 * of its first demand.
 */
declare function trunkProblemOf(problem: DirectProblem | TrunkProblem): TrunkProblem;

/**
 * Low-level: a problem as the algorithms take it. It is an oracle only for callers of `dualValue` with a visitor;
 * the algorithms see it as `Trunks`.
 */
declare class DirectModel extends PathOracle {
    #private;
    /** The network, with a demand for each trunk. */
    readonly problem: DirectProblem;
    readonly curves: LossCurves;
    readonly offeredLoad: number;
    readonly minChannels: Int32Array;
    /** The trunk that each of the given demands takes; undefined if demand t takes trunk t. */
    readonly demandTrunks: Int32Array | undefined;
    /** The most virtual paths of each trunk; undefined if no trunk has a limit. */
    readonly trunkMaxPaths: Int32Array | undefined;
    /** A trunk that blocks about this little has no use for more channels, unless a step is given another level. */
    negligibleBlocking: number;
    constructor(problem: DirectProblem | TrunkProblem);
    /** What each trunk's next channel gains, over its blocking. */
    get leastGainRates(): Float64Array;
    /** Whether the trunk has fewer paths with channels than it may have. */
    mayOpenPath(allocation: Allocation, trunk: number): boolean;
    /** The plan of an allocation in whole channels, with a route for every demand whose trunk has channels. */
    planOf(allocation: Allocation): IndexedPlan;
    /** A search for the trunks' cheapest allowed paths that shares no state with any other. */
    createOracle(): PathOracle;
    loss(trunk: number, channels: number): number;
    /** What going from `channels` to one more saves. */
    gain(trunk: number, channels: number): number;
    /** The gain below which a channel is not worth handing out, even for free. */
    leastGain(trunk: number, negligibleBlocking?: number): number;
    /** The curves' `bestWidth`. */
    bestChannels(trunk: number, price: number, from: number, slope?: number): number;
    /** The erlangs lost at these widths on the exact curves, with straight lines between whole numbers. */
    totalLoss(widths: Float64Array): number;
    /** The same on the curves' hulls, which is what the relaxed problem minimises. */
    totalHullLoss(widths: Float64Array): number;
}
/** A model as the algorithms see it: they only read it, and search for paths with oracles of their own. */
type Trunks = Readonly<Omit<DirectModel, Exclude<keyof PathOracle, "rules">>>;

interface StartingPoint {
    allocation: Allocation;
    linkPrices: Float64Array;
}
/** Low-level: fewest-link paths, sized for one price on all links that leaves them a little overfull. */
declare function coldStart(model: Trunks, negligibleBlocking?: number): StartingPoint;

interface AdditionOptions extends RunOptions {
    /** What one more channel costs on each link; at least 0. */
    linkCosts: Float64Array;
    /** The most erlangs that may be lost. */
    maxLoss: number;
}
interface Additions {
    /** Channels to add to each link, not yet whole. */
    channels: Float64Array;
    /** No additions that cost less let a direct plan meet the target. */
    costBound: number;
}
/** Throws unless each link has a cost, and the loss is an amount. */
declare function checkAdditionTerms({ capacities }: Pick<TrunkProblem, "capacities">, { linkCosts, maxLoss }: AdditionOptions): void;
/**
 * The cheapest fractional additions to the links with which a direct plan loses at most `maxLoss`. An exchange
 * rate turns cost into erlangs, and no link's price rises above the rate times its cost: there it is widened.
 */
declare function leastAdditions(problem: DirectProblem | TrunkProblem, options: AdditionOptions): Promise<Additions>;

type Visitor = (trunk: number, cost: number) => void;
interface Pricing {
    /** Guesses of the widths. They affect only the speed. */
    guesses?: Float64Array;
    /** While `visit` sees a trunk, this oracle can write its cheapest path. */
    oracle?: PathOracle;
    visit?: Visitor;
}
/** The erlangs that every direct plan loses at least, or Infinity if none meets the minimums. */
declare function boundOf(model: Trunks, linkPrices: Float64Array, pricing?: Pricing): number;
/**
 * Low-level: the erlangs that every direct plan loses at least, or Infinity if none meets the minimums.
 * `guesses` of the widths only affect speed. While `visit` sees a trunk, the model can write its cheapest path.
 */
declare function dualValue(model: DirectModel, linkPrices: Float64Array, guesses?: Float64Array, visit?: Visitor): number;
/**
 * The blocking that no direct plan within the trunks' targets (or `minChannels`) can beat, as proved by link
 * prices of at least zero. It is Infinity if they prove that there is no such plan.
 */
declare function lowerBound(problem: DirectProblem | TrunkProblem, linkPrices: Float64Array): number;

export { Allocation as A, DirectModel as D, type StartingPoint as S, type Trunks as T, type Sweep as a, type AdditionOptions as b, type Additions as c, type DirectProblem as d, type TrunkProblem as e, coldStart as f, dualValue as g, lowerBound as h, boundOf as i, checkAdditionTerms as j, leastAdditions as l, trunkProblemOf as t };
