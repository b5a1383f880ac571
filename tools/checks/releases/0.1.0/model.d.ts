/** What tells demands apart, and so what a route gives to say which it serves. */
interface DemandName {
    source: string;
    target: string;
    class?: string;
}
interface Demands {
    nodes: readonly {
        id: string;
    }[];
    classes?: readonly {
        id: string;
    }[];
    demands: readonly DemandName[];
    twoWay?: boolean;
}
/**
 * Returns a function that gives the number of a demand, as in an `IndexedProblem`, or -1. In a two-way problem
 * the ends may stand in either order.
 */
declare function demandFinder(problem: Demands): (name: DemandName) => number;

interface NetworkNode {
    id: string;
    x?: number;
    y?: number;
}
/** The two ends of a link, demand, trunk or route, as node ids. */
interface Pair {
    source: string;
    target: string;
}
interface Link extends Pair {
    id: string;
    /** Whole channels. */
    capacity: number;
    /** What one added channel costs when dimensioning; 1 if absent. */
    cost?: number;
    /** Bits per second, where the input gave a rate. */
    bitRate?: number;
    /** One-way milliseconds. */
    delay?: number;
    /** The names of the groups that it fails with, such as a duct. */
    risks?: string[];
}
/** Calls of one size, such as voice or video. */
interface TrafficClass {
    id: string;
    /** The whole channels that one call holds. */
    size: number;
    /** What a lost erlang counts for; the size if absent. */
    weight?: number;
    /** The most blocking for each of the class's demands, beside their own targets. */
    maxBlocking?: number;
}
/** An hour, a season or a forecast, with steady traffic. */
interface TrafficPeriod {
    id: string;
    /** What the period counts for; 1 if absent. */
    hours?: number;
}
interface Demand extends Pair {
    /** The id of its class, exactly if the problem has classes. */
    class?: string;
    /** The id of its period, exactly if the problem has periods. */
    period?: string;
    /** Erlangs of calls. */
    load: number;
    /** The pair's grade of service: the most blocking that it may have, in every period. */
    maxBlocking?: number;
    /** The most milliseconds under one of its calls, in place of the problem's. */
    maxDelay?: number;
}
interface Problem {
    format: "vplan-problem";
    /** See `formatVersion`. */
    version: 1 | 2;
    name?: string;
    /** The most physical links under one call. */
    maxLinks?: number;
    /** The most links under one call beyond its pair's fewest. */
    maxDetour?: number;
    /** The most milliseconds under one call. */
    maxDelay?: number;
    /** The most virtual paths in one trunk. */
    maxPaths?: number;
    /** Links, demands and trunks have no direction: both ends draw on one pool of channels. */
    twoWay?: boolean;
    /** Bits per second of one channel. */
    channelRate?: number;
    classes?: TrafficClass[];
    /** One plan serves them all. A pair that has no demand in a period has no load then. */
    periods?: TrafficPeriod[];
    nodes: NetworkNode[];
    links: Link[];
    demands: Demand[];
}
/** A problem or a plan is of version 2 only if a reader of version 1 would misread it. */
declare function formatVersion(problem: Omit<Problem, "format" | "version">): 1 | 2;

/** Pairs that a step leaves with fewer channels than either plan gives them, or with no route. */
interface Shortage {
    pairs: Pair[];
    /** The number of the step that ends it for all of them. */
    until: number;
}
interface Numbered {
    /** Counted from 1. */
    step: number;
    short?: Shortage;
}
/** Sets up, takes down or resizes one virtual path. */
interface PathStep extends Numbered, Pair {
    action: "add" | "remove" | "resize";
    /** Its trunk's id in each plan that has the trunk. */
    oldTrunk?: string;
    newTrunk?: string;
    /** The classes that the trunk carries, if the new plan has classes. */
    classes?: string[];
    /** Link and node ids, from the source to the target. */
    links: string[];
    nodes: string[];
    /** Channels before and after. */
    from: number;
    to: number;
}
interface StepRoute {
    /** Trunk ids in the route's own plan, and the nodes at their ends. */
    trunks: string[];
    nodes: string[];
    share: number;
    /** In an overflow plan: the later choices, in order. */
    overflow?: {
        trunks: string[];
        nodes: string[];
    }[];
}
/**
 * "reroute" gives a demand its new routes. "suspend" takes its old ones away ahead of that, where its new trunks
 * have no room until an old one has gone.
 */
interface RouteStep extends Numbered, DemandName {
    action: "reroute" | "suspend";
    /** The routes before and after this step. */
    oldRoutes: StepRoute[];
    newRoutes: StepRoute[];
}
type ChangeStep = PathStep | RouteStep;
/** A trunk of the new plan whose reserve differs from the old one's. */
interface ReserveChange extends Pair {
    trunk: string;
    from: number;
    to: number;
}
/** How to get from one plan to another. */
interface PlanDiff {
    /** The virtual paths added, removed or resized, and the demands rerouted: every step but "suspend", and `reserves`. */
    changes: number;
    /** Present if there are any. They take no room on links, so set each as soon as its trunk exists. */
    reserves?: ReserveChange[];
    /** In the order in which to carry them out. */
    steps: ChangeStep[];
}

/** What kind of thing is wrong, for programs that handle errors. */
type ErrorCode = "syntax" | "invalid-problem" | "invalid-plan" | "invalid-study" | "invalid-option" | "ambiguous" | "unsupported" | "limit" | "file";
/** Where in the input a fault lies. Every part is optional. */
interface Place {
    file?: string;
    line?: number;
    /** Keys from the root of a JSON document to the faulty value. */
    path?: readonly (string | number)[];
}
/** Bad input or usage. The message reads "place: reason. Remedy." */
declare class InputError extends Error {
    readonly code: ErrorCode;
    readonly reason: string;
    readonly remedy: string;
    readonly place: Place;
    readonly name = "InputError";
    constructor(code: ErrorCode, reason: string, remedy: string, place?: Place);
    /** The same error with more of its place known. */
    at(place: Place): InputError;
}

declare const solverStatuses: readonly ["optimal", "feasible", "stalled", "time-limit", "interrupted", "infeasible", "target-missed"];
type SolverStatus = (typeof solverStatuses)[number];
declare const stopReasons: readonly ["time-limit", "interrupted"];
type StopReason = (typeof stopReasons)[number];
/** Whether a result misses its target, proved or not. */
declare const missesTarget: ({ status, targetsMet, }: {
    status: SolverStatus;
    targetsMet?: boolean;
}) => boolean;
interface TrajectoryPoint {
    iteration: number;
    /** The best value so far, per offered erlang. */
    objective?: number;
    bound?: number;
}
interface Progress extends TrajectoryPoint {
    /** What the solver is doing, in a word or two. */
    phase: string;
    /** `objective / bound - 1`, when both are known. */
    gap?: number;
    /** How many iterations there will be, for work of a known size. */
    total?: number;
    seconds: number;
}
/** The options that every long computation takes. */
interface RunOptions {
    /** Seconds after which the best result so far is returned. */
    timeLimit?: number;
    /** Aborting returns the best result so far; it does not throw. */
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    /**
     * Hears, once each, of troubles that the computation survives, such as an unknown option or HiGHS failing
     * to load. Without it they go to `console.warn`.
     */
    onWarning?: (message: string) => void;
}
/** Tells the caller of a trouble that does not end the computation. */
declare function warn({ onWarning }: Pick<RunOptions, "onWarning">, message: string): void;
/** `objective / bound - 1`, or undefined if a bound of zero proves no ratio. */
declare function relativeGap(objective: number, bound: number): number | undefined;
/** A solver's link to its caller: reports progress, keeps the trajectory, and says when to stop. */
declare class Monitor {
    #private;
    constructor(options?: RunOptions);
    get seconds(): number;
    get secondsLeft(): number;
    get stopReason(): StopReason | undefined;
    /** An even sample of the reported points, with the last. It holds no times, so plans are reproducible. */
    get trajectory(): TrajectoryPoint[];
    report(update: Omit<Progress, "seconds" | "gap">): void;
    /** Tells the caller of a trouble that does not end the computation. A repeat is dropped. */
    warn(message: string): void;
    /** Await this between steps. Now and then it lets the event loop run, so that an abort can arrive. */
    shouldStop(): Promise<StopReason | undefined>;
    /** Options for an inner computation: the same signal and warnings, a share of the time left, and no progress. */
    nested(share?: number): RunOptions;
}

declare const schemes: readonly ["direct", "shared", "hybrid", "overflow"];
type Scheme = (typeof schemes)[number];
/** In a direct plan with classes: whether a pair's classes take one trunk together, or one each. */
declare const sharings: readonly ["pooled", "apart"];
type Sharing = (typeof sharings)[number];
interface VirtualPath {
    /** Link ids, from the trunk's source to its target. */
    links: string[];
    channels: number;
}
/** Virtual paths with the same ends, pooled. */
interface Trunk extends Pair {
    id: string;
    virtualPaths: VirtualPath[];
    /** A call on a later choice is admitted only if this many channels stay free; 0 if absent. */
    reserve?: number;
}
interface Route extends Pair {
    /** The class that it serves, if the problem has classes. It is the same in all periods. */
    class?: string;
    /** Trunk ids, from the source to the target. */
    trunks: string[];
    /** The part of the demand's calls that take this route. */
    share: number;
    /** In an overflow plan: later choices, each like `trunks`. A call takes the first that has room on every trunk. */
    overflow?: string[][];
}
/** What stands in the way of a target that was missed. */
interface Obstacles {
    /** Link ids, the tightest first. */
    links: string[];
    /** The pairs that are above their own targets. */
    demands: (Pair & {
        class?: string;
    })[];
}
/** What a plan was asked for, beside the targets in its problem. Its status is judged by this. */
interface PlanGoal {
    objective: "total" | "worst-pair";
    /** The requested gap, for the schemes that prove one. */
    gap?: number;
    maxBlocking?: number;
    maxSetupHops?: number;
    /** The budget of changes to a running network. */
    maxChanges?: number;
}
/** The share of calls that a simulation of the plan lost. */
interface SimulatedBlocking {
    blocking: number;
    /** The 95 % interval, as low and high. */
    interval: number[];
    calls: number;
}
/** What an overflow plan does with more traffic than it was planned for. */
interface Overload {
    /** Every load is larger by this share. */
    margin: number;
    /** By simulation, unless no call can take more than one trunk. */
    blocking: number;
    /** That of the plan that it must not fall behind: the direct plan, or the running plan that it was added to. */
    baseline: number;
}
/** What was found on the same links with another scheme, for a target that direct plans miss. */
interface OtherScheme {
    scheme: Scheme;
    /** False if it was not found to meet the target either, which proves nothing. */
    targetsMet: boolean;
    blocking: number;
    meanSetupHops: number;
}
interface PlanResult {
    status: SolverStatus;
    /** Why the search, or a stage of it, was cut short. Absent if it ended by itself. */
    stopped?: StopReason;
    /** Whether the plan meets every target, however the search ended. Absent if there is none. */
    targetsMet?: boolean;
    goal?: PlanGoal;
    method?: "auto" | "paper";
    /** Lost erlangs over offered erlangs, both weighted by class and by hours. */
    blocking: number;
    /** False if the fixed point behind `blocking` did not settle. Absent otherwise. */
    converged?: boolean;
    /** Where `blocking` is an approximation, if a simulation was asked for. */
    simulated?: SimulatedBlocking;
    /** Overflow: the blocking under the margin of overload that the plan was made to stand. */
    overload?: Overload;
    /** Trunks per routed call, weighted by offered load. Every trunk of every choice that a call tries counts. */
    meanSetupHops: number;
    /** Direct: no direct plan blocks less. Follows from `certificate.linkPrices`. */
    lowerBound?: number;
    /** Direct: `blocking / lowerBound - 1`. Absent when the bound is zero and the blocking is not. */
    gap?: number;
    /** Direct with targets per pair: no direct plan that meets them blocks less. */
    targetBound?: number;
    /** `blocking / targetBound - 1`. */
    targetGap?: number;
    /** With the worst-pair objective: the highest blocking of a pair that has a path. */
    worstPairBlocking?: number;
    /** Direct with that objective: in every direct plan that meets the targets, some such pair blocks at least this much. */
    worstPairBound?: number;
    /** Shared: the sum of g B(g) over links, per offered erlang. */
    surrogate?: number;
    /** Shared: the surrogate is at most this fraction of itself above its minimum. */
    surrogateGap?: number;
    /** Hybrid: no plan of any scheme blocks less, by Erlang B on cuts of the network. */
    cutBound?: number;
    /** Shared: ids of the links that are offered more erlangs than they have channels. */
    overloadedLinks?: string[];
    /** From a running network: the virtual paths added, removed or resized, and the demands whose routes are altered. */
    changes?: number;
    /** The fewest changes that were found to make the running network valid at all. */
    repairs?: number;
    /** The running network's blocking with no change, its virtual paths cut to what their links still hold. */
    blockingAsIs?: number;
    /** The least blocking that was found with any number of changes. */
    blockingAtBest?: number;
    obstacles?: Obstacles;
    otherScheme?: OtherScheme;
    /** How the plan and its bound converged. */
    trajectory?: TrajectoryPoint[];
}
interface Certificate {
    /** Link id to the erlangs that one more channel there would save. A link left out has price zero. */
    linkPrices: Record<string, number>;
    /** The prices from which `result.targetBound` follows. */
    targetLinkPrices?: Record<string, number>;
}
/** The link prices behind a plan's other proofs, in the form of `Certificate.linkPrices`. */
interface Evidence {
    /** At these prices, the channels that the targets per pair need cost more than all the capacity is worth. */
    infeasible?: Record<string, number>;
    /** The same, for any target under `result.worstPairBound`. */
    worstPairBound?: Record<string, number>;
    /** The prices from which the cuts of `result.cutBound` are drawn. */
    cutBound?: Record<string, number>;
}
interface Plan {
    format: "vplan-plan";
    /** That of its problem, or 2 for the overflow scheme. */
    version: 1 | 2;
    scheme: Scheme;
    /** For a direct plan with classes; "pooled" if absent. The certificate covers the plans with this sharing. */
    sharing?: Sharing;
    problem: Problem;
    trunks: Trunk[];
    routes: Route[];
    result?: PlanResult;
    certificate?: Certificate;
    evidence?: Evidence;
}
/** A plan as a solver returns it. */
interface SolvedPlan extends Plan {
    problem: Problem & {
        maxLinks: number;
    };
    result: PlanResult;
}
/** The version that a plan is written as: a reader of version 1 would overlook later choices and reserves. */
declare const planVersion: (scheme: Scheme, { version }: Pick<Problem, "version">) => 1 | 2;
/** Validates a plan document's shape and its problem. `findPlanFaults` says whether the plan itself is valid. */
declare function parsePlan(data: unknown): Plan;

/** How far the calls of a demand or a trunk go, at worst. */
interface Reach {
    /** The most links under a call. */
    links?: number;
    /** How many more that is than the fewest between its ends. */
    detour?: number;
    /** The most milliseconds under a call, if all links state their delay. */
    delay?: number;
}
/** One row of the problem's demands, so with periods a pair has several. */
interface DemandFigures extends Pair, Reach {
    class?: string;
    period?: string;
    load: number;
    blocking: number;
    /** Where the blocking is simulated: its 95 % interval, as low and high. */
    interval?: number[];
    /** "starved": a path exists but the plan gives it no channel. "unreachable": no path within the limits. */
    service: "routed" | "starved" | "unreachable";
    /** The target of the pair or its class, if it has one. */
    maxBlocking?: number;
}
interface TrunkFigures extends Pair, Reach {
    id: string;
    channels: number;
    /** Erlangs times call sizes, after thinning by the other trunks of each route; the mean over the periods. */
    offeredLoad: number;
    blocking: number;
}
interface LinkFigures extends Pair {
    id: string;
    capacity: number;
    /** Channels reserved by virtual paths. */
    used: number;
    spare: number;
    /** Mean number of busy channels. */
    carriedLoad: number;
    /** About how many erlangs one more channel would save: the certificate's price, or else an estimate. */
    price: number;
}
/** The calls of one class, in plain erlangs: the mean over the periods. */
interface ClassFigures {
    id: string;
    size: number;
    offeredLoad: number;
    lostLoad: number;
    blocking: number;
}
/** The calls of one period, in erlangs weighted by class. */
interface PeriodFigures {
    id: string;
    hours: number;
    offeredLoad: number;
    lostLoad: number;
    blocking: number;
}
/** A pair that has traffic and no allowed path. */
interface ShutOut extends Pair {
    class?: string;
    /** Each is a way to let it through: the least limits that would do. None if no path exists at all. */
    remedies: {
        maxLinks?: number;
        maxDetour?: number;
        maxDelay?: number;
    }[];
}
/** What a valid plan does with its traffic. The lists follow the plan's own order. */
interface Evaluation {
    scheme: Scheme;
    /** Erlangs, weighted by class, as the mean over the periods. */
    offeredLoad: number;
    lostLoad: number;
    blocking: number;
    meanSetupHops: number;
    /** False if the fixed point did not settle, which makes the figures approximate. */
    converged: boolean;
    /** Recomputed from the certificate, never copied from `result`; see `PlanResult`. */
    lowerBound?: number;
    gap?: number;
    targetBound?: number;
    targetGap?: number;
    /** The highest blocking of a pair that has a path. */
    worstPairBlocking?: number;
    /** The stated bound, if the plan's evidence proves it. */
    worstPairBound?: number;
    /** Recomputed, for a plan that states one. */
    cutBound?: number;
    /** The plans for which the targets are proved to be out of reach: the "direct" ones, or "all". */
    infeasibleFor?: "direct" | "all";
    /** Whether `blocking` is exact, as it is when no route has several trunks. */
    exact?: boolean;
    /** For an overflow plan that is not exact: the seeded run that all its figures are from. */
    simulated?: SimulatedBlocking;
    /** Whether, at the certificate's prices, paths longer than `maxLinks` would be markedly cheaper. False if the search was stopped. */
    longerPathsAreCheaper?: boolean;
    /** Shared plans; see `PlanResult`. */
    surrogate?: number;
    surrogateGap?: number;
    /** Ids of the links that, in a shared plan, are offered more erlangs than they have channels. */
    overloadedLinks: string[];
    /** The figures in the plan's `result` that the recomputation contradicts, one sentence each. */
    misstatements: string[];
    /** The fields of `result` that the plan alone can neither confirm nor refute. */
    unchecked?: string[];
    /** The pairs that are above their own targets, the furthest first. */
    missedTargets?: (Pair & {
        class?: string;
    })[];
    shutOut?: ShutOut[];
    /** In a pooled direct plan: the pairs that fill their one path, and have another that they cannot use. */
    tooWide?: Pair[];
    /** In the order of the problem's classes and periods, if it has any. */
    classes?: ClassFigures[];
    periods?: PeriodFigures[];
    demands: DemandFigures[];
    trunks: TrunkFigures[];
    links: LinkFigures[];
}

/** The later choices of a plan's routes, and its trunks' reserves, in slices as in an `IndexedPlan`. */
interface IndexedOverflow {
    /** Route r has the later choices from `routeChoiceStarts[r]` to before `routeChoiceStarts[r + 1]`, in order. */
    routeChoiceStarts: Int32Array;
    choiceTrunkStarts: Int32Array;
    /** From the demand's source to its target. */
    choiceTrunks: Int32Array;
    trunkReserves: Int32Array;
}
interface Routes {
    routeTrunkStarts: Int32Array;
    routeTrunks: Int32Array;
    overflow?: IndexedOverflow;
}
/** Packs each route's later choices, and each trunk's reserve. */
declare function indexOverflow(routeChoices: number[][][], reserves: ArrayLike<number>): IndexedOverflow;
/** The trunks of each choice after a route's first. */
declare function laterChoices({ overflow }: Routes, route: number): number[][];
/** The trunks of each of a route's choices, in the order in which a call tries them. */
declare function choicesOf(plan: Routes, route: number): number[][];

/**
 * Trunks and routes in flat arrays. A `…Starts` array marks slices: the links of virtual path p are
 * `pathLinks[pathLinkStarts[p]]` up to, but not including, `pathLinks[pathLinkStarts[p + 1]]`.
 */
interface IndexedPlan {
    trunkSources: Int32Array;
    trunkTargets: Int32Array;
    /** Trunk t owns the virtual paths from `trunkPathStarts[t]` to before `trunkPathStarts[t + 1]`. */
    trunkPathStarts: Int32Array;
    pathChannels: Int32Array;
    pathLinkStarts: Int32Array;
    pathLinks: Int32Array;
    routeDemands: Int32Array;
    routeShares: Float64Array;
    routeTrunkStarts: Int32Array;
    /** From the demand's source to its target. */
    routeTrunks: Int32Array;
    /** Present exactly in plans of the overflow scheme. The routes above are then the first choices. */
    overflow?: IndexedOverflow;
}
/** Collects an IndexedPlan: add a trunk and then its virtual paths, and routes at any time. */
declare class PlanBuilder {
    #private;
    /** Returns the new trunk's index. */
    addTrunk(source: number, target: number): number;
    /** Adds a virtual path to the trunk that was added last. */
    addVirtualPath(links: ArrayLike<number>, channels: number): void;
    addRoute(demand: number, trunks: ArrayLike<number>, share: number): void;
    build(): IndexedPlan;
}
/** The channels of each trunk, summed over its virtual paths. */
declare function trunkChannels({ trunkPathStarts, pathChannels }: IndexedPlan): Float64Array;
/** Numbers a plan that has no faults. Trunks and routes keep their order. */
declare function indexPlan({ problem, scheme, trunks, routes }: Plan): IndexedPlan;
/** The reverse of `indexPlan`. Trunks are named T1, T2 and so on. */
declare function namePlan(plan: IndexedPlan, problem: Problem): {
    trunks: Trunk[];
    routes: Route[];
};

/** A stretch of time with steady traffic. */
interface IndexedPeriod {
    /** What the period counts for; above 0. */
    hours: number;
    /** Each demand's erlangs in the period. */
    loads: Float64Array;
}
/**
 * A problem as solvers see it: nodes, links and demands are numbered in the order of the file. A demand is
 * what gets routed: the calls of one pair and class, in all periods.
 */
interface IndexedProblem {
    nodeCount: number;
    maxLinks: number;
    /** Every link may be crossed either way, and both ways draw on its one capacity. */
    twoWay: boolean;
    linkSources: Int32Array;
    linkTargets: Int32Array;
    capacities: Int32Array;
    demandSources: Int32Array;
    demandTargets: Int32Array;
    /** Each demand's erlangs of calls. With periods, their mean, weighted by hours. */
    loads: Float64Array;
    /** The channels that one call of each demand holds; 1 if absent. */
    demandSizes?: Int32Array;
    /** What a lost erlang of each demand counts for; its size if absent. */
    demandWeights?: Float64Array;
    /** One period with `loads` if absent. */
    periods?: IndexedPeriod[];
    /** A tighter limit on the links under each demand's calls. */
    demandMaxLinks?: Int32Array;
    /** The most links that a call may cross beyond its pair's fewest. */
    maxDetour?: number;
    /** Each link's delay; 0 if absent. */
    linkDelays?: Float64Array;
    /** The most delay under each demand's calls, or Infinity. */
    demandMaxDelays?: Float64Array;
    /** The most virtual paths in a trunk; any number if absent. */
    maxPaths?: number;
    /** For direct plans: whether the demands of one pair take one trunk together. "pooled" if absent. */
    sharing?: "pooled" | "apart";
}
/** Numbers a valid problem. Without `maxLinks`, any loop-free path is allowed. */
declare function indexProblem(problem: Problem): IndexedProblem;

/** The largest problems accepted. Channel counts stay within 32-bit integers. */
declare const limits: {
    readonly nodes: 10000;
    readonly links: 200000;
    /** In all classes and periods together. */
    readonly demands: 2000000;
    readonly classes: 32;
    /** Channels of one call. */
    readonly callSize: 10000;
    /** More than the hours of a year. */
    readonly periods: 10000;
    /** Channels on one link. */
    readonly channels: 1000000000;
    /** Erlangs of one demand. */
    readonly load: 1000000000;
};

/** A problem's demands as they are routed: one for each pair and class, whatever the period. */
interface MergedDemands {
    /**
     * Numbered as in an `IndexedProblem`. Each has its mean load over the periods, weighted by hours, and the
     * tightest target and limit on delay that holds for it in any period.
     */
    demands: Demand[];
    /** The demand that each row of the problem's `demands` belongs to. */
    rowDemands: Int32Array;
    /** The period of each row; 0 if there are none. */
    rowPeriods: Int32Array;
    /** The number of the demand that a route serves, or -1. */
    find(name: DemandName): number;
}
/** Merges the periods of a valid problem, and gives each demand the limits of its class and of the problem. */
declare function mergeDemands(problem: Problem): MergedDemands;

/** The levels at which a figure no longer matters. */
declare const negligible: {
    /** Blocking that cannot be told from none. A plan with so little is optimal whatever its gap. */
    readonly blocking: 1e-15;
    /** Blocking that is not worth a longer route or another set-up hop, as in Table 2 of the paper. */
    readonly forRouting: 1e-9;
    /** A gap that is only rounding error. */
    readonly gap: 1e-12;
};

/** The values that an option may have. */
interface Range<T = unknown> {
    /** Completes "Give …". */
    wanted: string;
    holds(value: unknown): value is T;
    choices?: readonly string[];
    /** A part of a whole, which people may write as a percentage. */
    isShare?: boolean;
}
/** The ranges that options are declared with. */
declare const ranges: {
    oneOf: <const T extends string>(choices: readonly T[]) => Range<T>;
    atLeast: (least: number) => Range<number>;
    between: (least: number, most: number) => Range<number>;
    wholeFrom: (least: number, most?: number) => Range<number>;
    whole: Range<number>;
    positive: Range<number>;
    nonNegative: Range<number>;
    probability: {
        isShare: boolean;
        /** Completes "Give …". */
        wanted: string;
        holds(value: unknown): value is number;
        choices?: readonly string[];
    };
    upToOne: {
        isShare: boolean;
        /** Completes "Give …". */
        wanted: string;
        holds(value: unknown): value is number;
        choices?: readonly string[];
    };
};

/** One option, as the libraries check it, the command line offers it and the manual lists it. */
interface OptionSpec {
    help: string;
    /** Absent for a switch, which is on or off. */
    range?: Range;
    /** What help calls the value. */
    placeholder?: string;
    default?: unknown;
}
/** The options of solving, evaluating, simulating and the studies. A flag is its option's name with hyphens. */
declare const optionSpecs: {
    readonly scheme: {
        readonly help: "one trunk a call, one trunk a link, anything between, or later choices for blocked calls";
        readonly range: Range<"direct" | "shared" | "hybrid" | "overflow">;
        readonly placeholder: "name";
        readonly default: "direct";
    };
    readonly maxSetupHops: {
        readonly help: "most trunks per call on average; implies hybrid unless the scheme is overflow";
        readonly range: Range<number>;
        readonly placeholder: "mean";
    };
    readonly maxBlocking: {
        readonly help: "fewest set-up hops with at most this blocking; implies hybrid unless the scheme is overflow";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
    };
    readonly maxPairBlocking: {
        readonly help: "most blocking for each pair with no target of its own";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
    };
    readonly maxRoutes: {
        readonly help: "overflow: most routes that a call may try, the first included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 4;
    };
    readonly overloadMargin: {
        readonly help: "overflow: with this share more traffic, block no more than the direct plan";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.3;
    };
    readonly objective: {
        readonly help: "which blocking to minimise";
        readonly range: Range<"total" | "worst-pair">;
        readonly placeholder: "name";
        readonly default: "total";
    };
    readonly sharing: {
        readonly help: "in a direct plan, one trunk for all of a pair's classes, or one each";
        readonly range: Range<"pooled" | "apart">;
        readonly placeholder: "how";
        readonly default: "pooled";
    };
    readonly method: {
        readonly help: "our algorithms or the paper's";
        readonly range: Range<"auto" | "paper">;
        readonly placeholder: "name";
        readonly default: "auto";
    };
    readonly gap: {
        readonly help: "stop when proved this close to optimal";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.0001;
    };
    readonly maxChanges: {
        readonly help: "most changes to the running network, spent where they help most";
        readonly range: Range<number>;
        readonly placeholder: "count";
    };
    readonly effort: {
        readonly help: "how long the hybrid or overflow search goes on";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly default: 1;
    };
    readonly timeLimit: {
        readonly help: "stop then, with the best result so far";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
    };
    readonly seed: {
        readonly help: "seed for the random choices";
        readonly range: Range<number>;
        readonly placeholder: "number";
        readonly default: 1;
    };
    readonly chooseMaxLinks: {
        readonly help: "try limits on links from the shortest upward, and keep the best";
    };
    readonly simulate: {
        readonly help: "simulate the final plan briefly where its blocking is an approximation";
    };
    readonly thinning: {
        readonly help: "trunks that thin a route's load: all others, or as in the paper's (2.2)";
        readonly range: Range<"all" | "upstream">;
        readonly placeholder: "which";
        readonly default: "all";
    };
    readonly calls: {
        readonly help: "calls to count after the warm-up";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 1000000;
    };
    readonly holding: {
        readonly help: "the distribution of holding times";
        readonly range: Range<"exponential" | "fixed" | "lognormal">;
        readonly placeholder: "kind";
        readonly default: "exponential";
    };
    readonly points: {
        readonly help: "limits on hops to try, the two extremes included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 9;
    };
    readonly overflow: {
        readonly help: "also trace the overflow scheme, at the same limits on hops";
    };
    readonly moduleSize: {
        readonly help: "channels come in multiples of this, such as 30 for an E1";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly default: 1;
    };
    readonly fail: {
        readonly help: "what fails, one at a time; a link fails in both directions";
        readonly range: Range<"nodes" | "risks" | "links">;
        readonly placeholder: "what";
        readonly default: "links";
    };
    readonly keepMaxLinks: {
        readonly help: "hold detours to the intact network's limit on links";
    };
    readonly vary: {
        readonly help: "what a sweep changes";
        readonly range: Range<"capacity" | "scale" | "max-links">;
        readonly placeholder: "input";
    };
};
type Specs = typeof optionSpecs;
type OptionName = keyof Specs;
type Defaults = {
    [Name in OptionName as Specs[Name] extends {
        default: unknown;
    } ? Name : never]: Specs[Name] extends {
        range: Range<infer Value>;
    } ? Value : boolean;
};
/** The value of each option that is left out. */
declare const defaults: Readonly<Defaults>;
/** Throws unless the value is absent or within the range. */
declare function checkOption(name: string, value: unknown, { wanted, holds }: Range): void;
/** The names in `RunOptions`. */
declare const runOptionNames: readonly ["timeLimit", "signal", "onProgress", "onWarning"];
/** Warns of each option that `caller` does not take. It never throws, as the call itself may be sound. */
declare function reportUnknownOptions(caller: string, options: object, known: readonly string[]): void;
/** Warns of unknown options, and throws if a known one is outside the range that `optionSpecs` gives it. */
declare function checkOptions(caller: string, options: object, known: readonly string[]): void;

/**
 * Validates a problem document and returns a copy that holds only the known fields. With `shapeOnly`, sizes,
 * ids, ends and repeated demands are left for the caller to check.
 */
declare function parseProblem(data: unknown, { shapeOnly }?: {
    shapeOnly?: boolean | undefined;
}): Problem;

/** Every way in which a plan breaks the rules, one sentence each. None means that it is valid. */
declare function findPlanFaults(plan: Plan): string[];

/** A seeded stream of uniform numbers strictly between 0 and 1 (xoshiro128**), the same on every platform. */
declare function createRandom(seed: number): () => number;
/** The numbers from 0 to before `count`, shuffled. */
declare function randomOrder(count: number, random: () => number): Int32Array;

/** Whether the first list of ranks is lower at the first place where the two differ. */
declare function ranksBefore(ranks: number[], others: number[]): boolean;

interface StudyOf<Kind> {
    format: "vplan-study";
    version: 1;
    kind: Kind;
    /** The problem's name. */
    name?: string;
    /**
     * A study that was stopped, or is "incomplete" because a scenario failed, holds what it had finished. A search
     * for capacity or growth then has no answer: its figures are those of the best scenario so far.
     */
    status: "complete" | "incomplete" | StopReason;
    /** The scenarios that could not be solved, and why. */
    errors: {
        scenario: string;
        message: string;
    }[];
}
/** How a scenario's blocking falls on its classes and periods, if the problem has any. */
interface Breakdown {
    classes?: {
        id: string;
        blocking: number;
    }[];
    worstPeriod?: {
        id: string;
        blocking: number;
    };
}
/** The figures of one solved scenario. */
interface Outcome extends Breakdown {
    scheme: Scheme;
    status: SolverStatus;
    /** As in `PlanResult`. */
    targetsMet?: boolean;
    blocking: number;
    /** Where the blocking is simulated, as in overflow plans: its 95 % interval. */
    interval?: number[];
    meanSetupHops: number;
    /** The most links under one call that the scenario allowed. */
    maxLinks: number;
    /** Direct scheme only. */
    lowerBound?: number;
}
interface FrontierPoint extends Breakdown {
    scheme: Scheme;
    meanSetupHops: number;
    blocking: number;
    /** As in `Outcome`. */
    interval?: number[];
    /** How many trunks the plan has. */
    trunks: number;
    plan?: Plan;
}
/** Blocking against set-up hops. Along `points`, hops rise and blocking falls. */
interface FrontierStudy extends StudyOf<"frontier"> {
    maxLinks: number;
    points: FrontierPoint[];
    /** If it was asked for: the same curve for the overflow scheme. */
    overflow?: FrontierPoint[];
}
declare const sweepVariables: readonly ["scale", "capacity", "max-links"];
interface SweepStudy extends StudyOf<"sweep"> {
    vary: (typeof sweepVariables)[number];
    /** The limit on the set-up hops of the hybrid and overflow schemes, if one is compared. */
    maxSetupHops?: number;
    /** One for each value and scheme. */
    points: (Outcome & {
        value: number;
    })[];
}
declare const failureKinds: readonly ["links", "nodes", "risks"];
interface Failure {
    /** The node's id, the ends of the link, or the name of the risk group. */
    name: string;
    node?: string;
    /** The ids of the links that are down. */
    links: string[];
    /** With the intact network's plan left as it is. */
    blockingAsIs: number;
    /** After planning again. */
    replanned: Outcome;
    /** The changes from the intact plan to that one, as `diff` counts them. Fewer may do about as well. */
    changes?: number;
    /** For a node: the same two figures among the other nodes' calls, since its own are lost for certain. */
    others?: {
        blockingAsIs: number;
        blocking: number;
    };
    /** The demands that had a path and now have none within `replanned.maxLinks`. */
    cutOff: Pair[];
    cutOffLoad: number;
    /** How many of them still have a path, but only one that is too long. */
    tooFar: number;
}
interface FailureStudy extends StudyOf<"failures"> {
    fail: (typeof failureKinds)[number];
    network: {
        nodes: NetworkNode[];
        links: Link[];
        twoWay?: boolean;
    };
    intact: Outcome;
    /** How many failures there are to study. */
    total: number;
    /** The worst after planning again comes first; for nodes, the worst for the other nodes' calls. */
    failures: Failure[];
}
interface Upgrade extends Pair {
    /** The link's id. */
    id: string;
    /** Channels before and after. */
    from: number;
    to: number;
    cost: number;
}
/** The least capacity that meets a target. */
interface DimensionStudy extends StudyOf<"dimension"> {
    mode: "uniform" | "additions";
    maxBlocking: number;
    moduleSize: number;
    /** False if no capacities were found that meet the target. */
    met: boolean;
    /** In uniform mode, the channels on every link. */
    capacity?: number;
    upgrades: Upgrade[];
    cost: number;
    /** Additions for the direct scheme: none in modules of `moduleSize` that cost less let a direct plan meet the target. */
    costBound?: number;
    /** If direct plans miss the target on the links as they are. */
    otherScheme?: OtherScheme;
    /** The plan on the new capacities. */
    plan: Plan;
}
/** How far traffic can grow before a target is missed. */
interface GrowthStudy extends StudyOf<"growth"> {
    maxBlocking: number;
    /** False if the target is missed however little traffic there is. */
    met: boolean;
    /** The factor on all loads. Below 1, today's traffic is already too much. */
    scale: number;
    /** If direct plans miss the target with today's traffic. */
    otherScheme?: OtherScheme;
    /** The plan for the scaled traffic. */
    plan: Plan;
}
type Study = FrontierStudy | SweepStudy | FailureStudy | DimensionStudy | GrowthStudy;
/** Validates a study document, and the plan in it if it has one. */
declare function parseStudy(data: unknown): Study;

export { type Breakdown, type Certificate, type ChangeStep, type ClassFigures, type Demand, type DemandFigures, type DemandName, type DimensionStudy, type ErrorCode, type Evaluation, type Evidence, type Failure, type FailureStudy, type FrontierPoint, type FrontierStudy, type GrowthStudy, type IndexedOverflow, type IndexedPeriod, type IndexedPlan, type IndexedProblem, InputError, type Link, type LinkFigures, type MergedDemands, Monitor, type NetworkNode, type Obstacles, type OptionName, type OptionSpec, type OtherScheme, type Outcome, type Overload, type Pair, type PathStep, type PeriodFigures, type Place, type Plan, PlanBuilder, type PlanDiff, type PlanGoal, type PlanResult, type Problem, type Progress, type Range, type Reach, type ReserveChange, type Route, type RouteStep, type RunOptions, type Scheme, type Sharing, type Shortage, type ShutOut, type SimulatedBlocking, type SolvedPlan, type SolverStatus, type StepRoute, type StopReason, type Study, type SweepStudy, type TrafficClass, type TrafficPeriod, type TrajectoryPoint, type Trunk, type TrunkFigures, type Upgrade, type VirtualPath, checkOption, checkOptions, choicesOf, createRandom, defaults, demandFinder, findPlanFaults, formatVersion, indexOverflow, indexPlan, indexProblem, laterChoices, limits, mergeDemands, missesTarget, namePlan, negligible, optionSpecs, parsePlan, parseProblem, parseStudy, planVersion, randomOrder, ranges, ranksBefore, relativeGap, reportUnknownOptions, runOptionNames, schemes, sweepVariables, trunkChannels, warn };
