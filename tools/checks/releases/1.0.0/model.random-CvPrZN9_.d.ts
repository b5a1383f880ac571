/** Whether the first list of ranks is lower at the first place where the two differ. */
declare function ranksBefore(ranks: number[], others: number[]): boolean;

interface NetworkNode {
    id: string;
    x?: number;
    y?: number;
    /** The IPv4 address by which routers know it. */
    routerId?: string;
    /** It stands for a LAN between routers, so no traffic ends at it. */
    lan?: boolean;
    /** False closes it to transit: paths may begin or end there, but not pass through. */
    transit?: boolean;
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
    /** The id of the link back that fails with it, where parallel links leave that in doubt. */
    reverse?: string;
    /** The TE metric, or else the IGP's. */
    metric?: number;
    /** The IPv4 addresses of its interfaces, at the source and at the target. */
    localAddress?: string;
    remoteAddress?: string;
}
declare const protectedFailures: readonly ["links", "nodes", "risks"];
declare const backupKinds: readonly ["dedicated", "shared"];
/** Every virtual path has a backup against any one failure. */
interface Protection {
    /** Each link with its reverse, and with "nodes" or "risks" also each of those. */
    against: (typeof protectedFailures)[number];
    /** A dedicated backup holds its channels all the time. Shared ones hold enough for the worst single failure. */
    backup: (typeof backupKinds)[number];
}
declare const formatVersions: readonly [1, 2, 3];
type FormatVersion = (typeof formatVersions)[number];
/** Calls of one size, such as voice or video. */
interface TrafficClass {
    id: string;
    /** The whole channels that one call holds. */
    size: number;
    /** What a lost erlang counts for; the size if absent. */
    weight?: number;
    /** The most blocking for each of the class's demands, beside their own targets. */
    maxBlocking?: number;
    /** Whether its demands are fixed, in place of the problem's `fixed`. */
    fixed?: boolean;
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
    version: FormatVersion;
    name?: string;
    /** The most physical links under one call. */
    maxLinks?: number;
    /** The most links under one call beyond its pair's fewest. */
    maxDetour?: number;
    /** The most milliseconds under one call. */
    maxDelay?: number;
    /** The most virtual paths in one trunk. */
    maxPaths?: number;
    /** Each load is that many calls which never end, such as circuits or a steady bandwidth. */
    fixed?: boolean;
    /** No trunk is wider than it takes for its demands to block at most this, or their own lower targets. */
    reserveFor?: number;
    protection?: Protection;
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
/** Returns whether the demands of a class, or those of a problem without classes, are fixed. */
declare function fixedClassesOf({ fixed, classes }: Pick<Problem, "fixed" | "classes">): (name?: string) => boolean;
/** Whether a problem says of any demands that they are fixed. */
declare const hasFixed: ({ fixed, classes }: Pick<Problem, "fixed" | "classes">) => boolean;
/** Whether a problem has no random calls at all, so that nothing in it blocks: it either fits or does not. */
declare function isAllFixed(problem: Pick<Problem, "fixed" | "classes">): boolean;
/** A problem or a plan is of a later version only if a reader of the one before would misread it. */
declare function formatVersion(problem: Omit<Problem, "format" | "version">): FormatVersion;

/** An option that a message names, with the value that it speaks of. */
interface Mention {
    option: string;
    value?: string | number;
    /** Reads as a flag unless the caller spells it otherwise. */
    isFlag?: boolean;
}
/** How a caller writes an option: a terminal as a flag, a page as the label of a control. */
type Spelling = (mention: Mention) => string;
/** Spells `maxLinks` as `--max-links`. */
declare const asFlag: Spelling;
/** Text that keeps the options it names apart from its words, so that users' text is never taken for one. */
declare class Phrase {
    readonly parts: readonly (string | Mention)[];
    /** The parts are plain data, so they can cross to another thread. */
    constructor(parts: readonly (string | Mention)[]);
    get mentions(): Mention[];
    spell(spelling: Spelling): string;
    toString(): string;
    toJSON(): string;
}
/** Words that may name options. */
type Words = string | Phrase;
declare const phraseOf: (words: Words) => Phrase;
/** A template that keeps the options in it, as in say`Give ${option("maxLinks", 4)}`. */
declare function say(texts: TemplateStringsArray, ...values: (Words | number)[]): Phrase;
declare function joinWords(items: readonly Words[], separator: string): Phrase;
/** Names an option. A caller that does not spell it reads its name. */
declare const option: (name: string, value?: Mention["value"]) => Phrase;
/** Names an option. A caller that does not spell it reads its flag, as in the readers' messages. */
declare const flag: (name: string, value?: Mention["value"]) => Phrase;

/** When work must end. It then returns what it has. */
interface StopOptions {
    /** Seconds from now. */
    timeLimit?: number;
    signal?: AbortSignal;
}
/**
 * Work that may run on another thread. What it shares, takes and gives survives a structured clone, and an output
 * depends on nothing but what is shared and its own input, seed included. So any number of threads give one result.
 */
interface Routine<Shared = unknown, Input = unknown, Output = unknown> {
    /** What another thread finds it by. */
    readonly name: string;
    /** Builds what all inputs have in common, once on each thread. */
    prepare(shared: Shared): (input: Input, stop: StopOptions) => Promise<Output>;
}
/** Runs the independent parts of a search, in any order and on any threads. */
interface Executor {
    /** How many inputs it can run at once, also from several batches; 1 if absent. */
    readonly size?: number;
    /** Returns a function from a batch of inputs to their outputs, in order. The limit on time is for the whole batch. */
    open<Shared, Input, Output>(routine: Routine<Shared, Input, Output>, shared: Shared): (inputs: Input[], stop: StopOptions) => Promise<Output[]>;
}
/** The default executor: one input after the other. */
declare const inThisThread: Executor;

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
     * to load. Without it they go to `console.warn`. A listener that declares a second parameter also gets the
     * message as a phrase, whose options it can spell in its own way.
     */
    onWarning?: (message: string, phrase?: Phrase) => void;
    /** Where a search's independent runs are done; in this thread if absent. The result is the same either way. */
    executor?: Executor;
}
/** Tells the caller of a trouble that does not end the computation. */
declare function warn({ onWarning }: Pick<RunOptions, "onWarning">, message: Words): void;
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
    warn(message: Words): void;
    /** Await this between steps. Now and then it lets the event loop run, so that an abort can arrive. */
    shouldStop(): Promise<StopReason | undefined>;
    /** Options for an inner computation: the same signal, warnings and executor, a share of the time left, and no progress. */
    nested(share?: number): RunOptions;
}

declare const schemes: readonly ["direct", "shared", "hybrid", "overflow"];
type Scheme = (typeof schemes)[number];
/** What the plans of a scheme are like. Code asks these questions, and never compares a scheme's name. */
interface SchemeTraits {
    /** Every route is one trunk. So a call takes one set-up hop, a trunk serves one pair, and blocking is exact. */
    oneTrunkPerCall: boolean;
    /** Every trunk is one link. */
    trunksAreLinks: boolean;
    /** Routes may have later choices, and trunks reserves. Such plans are judged by simulation. */
    hasLaterChoices: boolean;
    /** Its search can limit the set-up hops, or minimise them under a limit on the total blocking. */
    takesHopLimit: boolean;
    /** Its link prices prove a lower bound on the blocking of all its plans that have one `sharing`. */
    hasCertificate: boolean;
    /** Its search minimises a convex surrogate, which is what its gap and its trajectory are of. */
    minimisesSurrogate: boolean;
    /** The first version of the plan format whose readers know all that such a plan holds. */
    firstVersion: 1 | 2;
}
declare const schemeTraits: Readonly<Record<Scheme, Readonly<SchemeTraits>>>;

/** In a direct plan with classes: whether a pair's classes take one trunk together, or one each. */
declare const sharings: readonly ["pooled", "apart"];
type Sharing = (typeof sharings)[number];
interface VirtualPath {
    /** Link ids, from the trunk's source to its target. */
    links: string[];
    channels: number;
    /** With protection: the links that take over when a failure cuts the path. */
    backup?: string[];
    /** The tunnel's name on the routers. */
    name?: string;
    /** Planning from this plan never changes or removes it. */
    pinned?: boolean;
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
    /** The pairs that are above their own targets, or that a simulation cannot show to be within them. */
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
    /** Whether the plan meets every target, however the search ended; if simulated, with its whole interval. Absent if there is none. */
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
    /** Hybrid: by the fixed point, no plan without overflow within `goal.maxSetupHops` blocks less. Follows from the certificate. */
    hybridBound?: number;
    /** With `goal.maxBlocking`: likewise, no such plan meets it with fewer set-up hops. */
    fewestSetupHops?: number;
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
    /** With protection: the least blocking that was found with no backups and no goals for single pairs. */
    unprotectedBlocking?: number;
    obstacles?: Obstacles;
    otherScheme?: OtherScheme;
    /** How the plan and its bound converged. */
    trajectory?: TrajectoryPoint[];
}
/** With shared backups: for a failure's id, what each link costs under that failure, on top of its own price. */
type FailurePrices = Record<string, Record<string, number>>;
interface Certificate {
    /** Link id to the erlangs that one more channel there would save. A link left out has price zero. */
    linkPrices: Record<string, number>;
    /** The prices from which `result.targetBound` follows. */
    targetLinkPrices?: Record<string, number>;
    /** Hybrid: what a set-up hop of one erlang is worth. */
    hopPrice?: number;
    /** Hybrid: for each demand, what an erlang of it is worth at each node. Both are in the problem's order. */
    potentials?: number[][];
    /** A path pays these under all failures, and a shared backup under those that hit its path. */
    failurePrices?: FailurePrices;
    /** The same beside `targetLinkPrices`. */
    targetFailurePrices?: FailurePrices;
}
/** The link prices behind a plan's other proofs, in the form of `Certificate.linkPrices`. */
interface Evidence {
    /** At these prices, the channels that the targets per pair need cost more than all the capacity is worth. */
    infeasible?: Record<string, number>;
    /** The same, for any target under `result.worstPairBound`. */
    worstPairBound?: Record<string, number>;
    /** The prices from which the cuts of `result.cutBound` are drawn. */
    cutBound?: Record<string, number>;
    /** With protection: the prices that bound the blocking of plans with no backups. */
    unprotectedBound?: Record<string, number>;
    /** With shared backups: the prices under failures that go with `infeasible` and with `worstPairBound`. */
    infeasibleFailurePrices?: FailurePrices;
    worstPairFailurePrices?: FailurePrices;
}
interface Plan {
    format: "vplan-plan";
    /** That of its problem, or 2 for the overflow scheme. */
    version: FormatVersion;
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
declare const planVersion: (scheme: Scheme, { version }: Pick<Problem, "version">) => FormatVersion;
/** Validates a plan document's shape and its problem. `findPlanFaults` says whether the plan itself is valid. */
declare function parsePlan(data: unknown): Plan;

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
    /** Present if any virtual path has a backup: a slice of links for each path, which is empty where it has none. */
    backups?: {
        linkStarts: Int32Array;
        links: Int32Array;
    };
    /** What `namePlan` calls the trunks, in place of T1, T2 and so on. */
    trunkIds?: readonly string[];
}
/** Collects an IndexedPlan: add a trunk and then its virtual paths, and routes at any time. */
declare class PlanBuilder {
    #private;
    /** Returns the new trunk's index. */
    addTrunk(source: number, target: number): number;
    /** Adds a virtual path to the trunk that was added last. */
    addVirtualPath(links: ArrayLike<number>, channels: number, backup?: ArrayLike<number>): void;
    addRoute(demand: number, trunks: ArrayLike<number>, share: number): void;
    build(): IndexedPlan;
}
declare const linksOfPath: ({ pathLinks, pathLinkStarts }: IndexedPlan, path: number) => Int32Array;
/** Empty if the virtual path has none. */
declare const backupOfPath: ({ backups }: IndexedPlan, path: number) => Int32Array;
/** The channels of each trunk, summed over its virtual paths. */
declare function trunkChannels({ trunkPathStarts, pathChannels }: IndexedPlan): Float64Array;

/** A stretch of time with steady traffic. */
interface IndexedPeriod {
    /** What the period counts for; above 0. */
    hours: number;
    /** Each demand's erlangs in the period. */
    loads: Float64Array;
}
interface IndexedProtection {
    /** The links of each failure that backups guard against. */
    failures: number[][];
    /** Whether backups that no one failure calls on together share their channels. */
    isShared: boolean;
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
    /** 1 for each demand whose calls never end. */
    demandIsFixed?: Int32Array;
    /** The blocking, in every period, at which each demand needs no more channels. */
    demandReserveFor?: Float64Array;
    /** A tighter limit on the links under each demand's calls. */
    demandMaxLinks?: Int32Array;
    /** The most links that a call may cross beyond its pair's fewest. */
    maxDetour?: number;
    /** Each link's delay; 0 if absent. */
    linkDelays?: Float64Array;
    /** The most delay under each demand's calls, or Infinity. */
    demandMaxDelays?: Float64Array;
    /** 1 for each node that no path may pass through. */
    noTransit?: Int32Array;
    /** The most virtual paths in a trunk; any number if absent. */
    maxPaths?: number;
    /** What each link adds to the length of a path, where paths are to be short; 1 if absent. */
    linkLengths?: Float64Array;
    protection?: IndexedProtection;
    /** For direct plans: whether the demands of one pair take one trunk together. "pooled" if absent. */
    sharing?: "pooled" | "apart";
}
/** Numbers a valid problem. Without `maxLinks`, any loop-free path is allowed. */
declare function indexProblem(problem: Problem): IndexedProblem;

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

/** How people type a value that is neither a plain number nor one of some choices. */
type Notation = "text" | "file" | "load" | "bit-rate" | "call-size" | "columns" | "by-class" | "one-or-by-class" | "list" | "series" | "repeated";
/** A range, and how its values are typed. */
interface Values<T = unknown> extends Range<T> {
    notation?: Notation;
    /** What each item of a list, or each class's figure, may be. */
    each?: Values;
    example?: string;
}
/** The kinds of value that `ranges` lacks. */
declare const values: {
    text: Values<string>;
    name: (wanted: string) => Values<string>;
    file: Values<{
        name: string;
        bytes: Uint8Array;
    }>;
    /** Erlangs, which people may also give in CCS. */
    load: (range: Range<number>) => Values<number>;
    bitRate: Values<number>;
    callSize: Values<string | number>;
    columns: Values<Record<string, string>>;
    share: {
        isShare: boolean;
        wanted: string;
        holds(value: unknown): value is number;
        choices?: readonly string[];
    };
    byClass: <T>(each: Values<T>, example: string) => Values<Record<string, T>>;
    oneOrByClass<T>(each: Values<T>, example: string): Values<T | Record<string, T>>;
    /** Items apart by commas, also with FROM:TO:STEP as a "series", or one each time that it is "repeated". */
    list: <T>(each: Values<T>, notation?: "list" | "series" | "repeated") => Values<T[]>;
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
/** What decides whether an option has an effect. A rule that needs a missing part says nothing. */
interface Situation {
    options: object;
    problem?: Problem;
    /** Where the scheme, the input or whatever does the work has no use for an option, as in "on this input". */
    unused?: (name: string) => Words | false | undefined;
}
interface OptionRow extends OptionSpec {
    range?: Values;
    /** Its heading in the help. */
    group: string;
    /** The options that cannot be given with it. */
    excludes?: readonly string[];
    /** Ends the sentence "OPTION has no effect …", where that is so. */
    idle?: (situation: Situation, name: string) => Words | false | undefined;
}
type OptionRows = Readonly<Record<string, OptionRow>>;
/** The options object that some rows declare. */
type OptionValues<Rows> = {
    -readonly [Name in keyof Rows]?: Rows[Name] extends {
        range: Range<infer Value>;
    } ? Value : boolean;
};
/** The rule of an option that only some schemes or inputs use. */
declare const ifUnused: NonNullable<OptionRow["idle"]>;
declare const givenValue: ({ options }: Pick<Situation, "options">, name: string) => unknown;
declare const pickRows: <Rows extends OptionRows, Name extends keyof Rows>(rows: Rows, ...names: Name[]) => Pick<Rows, Name>;
declare const omitRows: <Rows extends OptionRows, Name extends keyof Rows>(rows: Rows, ...names: Name[]) => Omit<Rows, Name>;
/** Those of the options that have a row and a value. */
declare const pickOptions: <Rows extends OptionRows, Options extends object>(rows: Rows, options: Options) => Pick<Options, keyof Rows & keyof Options>;

/** Throws unless the value is absent or within the range. */
declare function checkOption(name: string, value: unknown, range: Range): void;
/** Throws if an option is outside its range, or is given with one that it excludes. `mention` may be `flag`. */
declare function checkRows(rows: OptionRows, options: object, mention?: (name: string, value?: Mention["value"]) => Phrase): void;
/** A warning for each option that is given, and has no effect in the situation. `mention` may be `flag`. */
declare function idleOptions(rows: OptionRows, situation: Situation, mention?: (name: string, value?: Mention["value"]) => Phrase): Phrase[];
/** For work that shows only as it goes what it uses: the options to give it, and which it never looked at. */
declare function watchUse<Options extends object>(rows: OptionRows, given: Options): {
    options: Options;
    isUnused: (name: string) => boolean;
};
/** The names in `RunOptions`. */
declare const runOptionNames: readonly ["timeLimit", "signal", "onProgress", "onWarning", "executor"];
/** Warns of each option that `caller` does not take. It never throws, as the call itself may be sound. */
declare function reportUnknownOptions(caller: string, options: object, known: readonly string[]): void;
/** Warns of unknown options, and throws if a known one is outside the range that `optionSpecs` gives it. */
declare function checkOptions(caller: string, options: object, known: readonly string[]): void;

/**
 * A seeded stream of uniform numbers strictly between 0 and 1 (xoshiro128**), the same on every platform. A hot loop
 * may read `numbers` from `place` on by itself, and `refill` before it runs out.
 */
declare class RandomStream {
    #private;
    readonly numbers: Float64Array<ArrayBuffer>;
    place: number;
    constructor(seed: number);
    next(): number;
    /** Moves the numbers from `unread` on to the front, and makes new ones behind them. */
    refill(unread: number): void;
}
/** A seeded stream of uniform numbers strictly between 0 and 1, the same on every platform. */
declare function createRandom(seed: number): () => number;
/** The numbers from 0 to before `count`, shuffled. */
declare function randomOrder(count: number, random: () => number): Int32Array;

export { formatVersion as $, type Sharing as A, type SolvedPlan as B, type Certificate as C, type Demand as D, type Evidence as E, type FailurePrices as F, type Spelling as G, type StopOptions as H, type IndexedPlan as I, type TrafficClass as J, type TrafficPeriod as K, type Link as L, type Mention as M, type NetworkNode as N, type OptionSpec as O, type Pair as P, type TrajectoryPoint as Q, type Route as R, type Scheme as S, type Trunk as T, asFlag as U, type VirtualPath as V, type Words as W, checkOption as X, checkOptions as Y, choicesOf as Z, createRandom as _, type Protection as a, indexOverflow as a0, indexProblem as a1, laterChoices as a2, missesTarget as a3, parsePlan as a4, planVersion as a5, randomOrder as a6, ranges as a7, relativeGap as a8, reportUnknownOptions as a9, pickOptions as aA, pickRows as aB, say as aC, schemeTraits as aD, values as aE, watchUse as aF, runOptionNames as aa, schemes as ab, trunkChannels as ac, warn as ad, type Values as ae, type Notation as af, type OptionRow as ag, type OptionRows as ah, type OptionValues as ai, RandomStream as aj, type SchemeTraits as ak, backupOfPath as al, checkRows as am, fixedClassesOf as an, flag as ao, givenValue as ap, hasFixed as aq, idleOptions as ar, ifUnused as as, inThisThread as at, isAllFixed as au, joinWords as av, linksOfPath as aw, omitRows as ax, option as ay, phraseOf as az, Phrase as b, type SimulatedBlocking as c, type Plan as d, type Problem as e, type Range as f, type Situation as g, type StopReason as h, type OtherScheme as i, type SolverStatus as j, type Executor as k, type FormatVersion as l, type IndexedOverflow as m, type IndexedPeriod as n, type IndexedProblem as o, type IndexedProtection as p, Monitor as q, ranksBefore as r, type Obstacles as s, type Overload as t, PlanBuilder as u, type PlanGoal as v, type PlanResult as w, type Progress as x, type Routine as y, type RunOptions as z };
