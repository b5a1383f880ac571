import { P as Pair, a as Protection, W as Words, b as Phrase, S as Scheme, c as SimulatedBlocking, d as Plan, I as IndexedPlan, D as Demand, e as Problem, T as Trunk, R as Route, f as Range, g as Situation, O as OptionSpec, h as StopReason, i as OtherScheme, j as SolverStatus, N as NetworkNode, L as Link, r as ranksBefore$1 } from './model.random-CvPrZN9_.js';
export { C as Certificate, E as Evidence, k as Executor, F as FailurePrices, l as FormatVersion, m as IndexedOverflow, n as IndexedPeriod, o as IndexedProblem, p as IndexedProtection, M as Mention, q as Monitor, s as Obstacles, t as Overload, u as PlanBuilder, v as PlanGoal, w as PlanResult, x as Progress, y as Routine, z as RunOptions, A as Sharing, B as SolvedPlan, G as Spelling, H as StopOptions, J as TrafficClass, K as TrafficPeriod, Q as TrajectoryPoint, V as VirtualPath, U as asFlag, X as checkOption, Y as checkOptions, Z as choicesOf, _ as createRandom, $ as formatVersion, a0 as indexOverflow, a1 as indexProblem, a2 as laterChoices, a3 as missesTarget, a4 as parsePlan, a5 as planVersion, a6 as randomOrder, a7 as ranges, a8 as relativeGap, a9 as reportUnknownOptions, aa as runOptionNames, ab as schemes, ac as trunkChannels, ad as warn } from './model.random-CvPrZN9_.js';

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
/** A path's backup, from the source to the target. */
interface StepBackup {
    links: string[];
    nodes: string[];
    /** Absent if the plan asks for no protection, and so holds no channels for it. */
    kind?: Protection["backup"];
}
/** Sets up, takes down or resizes one virtual path. "protect" sets or replaces its backup, and "unprotect" takes that away. */
interface PathStep extends Numbered, Pair {
    action: "add" | "remove" | "resize" | "protect" | "unprotect";
    /** The tunnel's name: that of the running one, or else the new plan's. */
    name?: string;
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
    /** Its backup before and after this step, where it has one. */
    oldBackup?: StepBackup;
    backup?: StepBackup;
    /** The step leaves the path without a backup, until it gets one or goes. */
    unprotected?: Shortage;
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
    /** The virtual paths added, removed, resized or given another backup, each once; the demands rerouted; and `reserves`. */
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
    /** The worksheet, which `file` also names, as in "book.xlsx[Links]". */
    sheet?: string;
    /** From 1. In a worksheet, the row. */
    line?: number;
    /** The cell's place in its row, from 1. */
    column?: number;
    /** Keys from the root of a JSON document to the faulty value. */
    path?: readonly (string | number)[];
}
/** Bad input or usage. The message reads "place: reason. Remedy." */
declare class InputError extends Error {
    #private;
    readonly code: ErrorCode;
    readonly place: Place;
    readonly name = "InputError";
    readonly reason: string;
    readonly remedy: string;
    constructor(code: ErrorCode, reason: Words, remedy: Words, place?: Place);
    /** The same texts with their options kept apart, for a caller that spells those in its own way. */
    get phrases(): {
        message: Phrase;
        reason: Phrase;
        remedy: Phrase;
    };
    /** The same error with more of its place known. */
    at(place: Place): InputError;
}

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
    /** Channels reserved by virtual paths and their backups. */
    used: number;
    /** With protection: the part of `used` that is held for backups. If they are shared, for the link's worst failure. */
    backup?: number;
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
    /** The limit on delay in the way is the demand's own, which wins over the problem's. */
    hasOwnDelay?: boolean;
}
/** What a plan's backups take, and what they leave unguarded. */
interface ProtectionFigures {
    /** Summed over the links: the channels of virtual paths, and those held for backups. */
    workingChannels: number;
    backupChannels: number;
    /** The demands that go without backups, as no allowed path of theirs has one. Each remedy has limits that would do. */
    unprotected: ShutOut[];
    /** The failures that do not count, with the pairs that they leave no path at all. A pair's own ends are not listed. */
    fatalFailures: {
        id: string;
        pairs: Pair[];
    }[];
    /** No direct plan blocks less even without backups. Recomputed from `evidence.unprotectedBound`. */
    unprotectedBound?: number;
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
    /** Recomputed from the certificate of a hybrid plan, for its goal; see `PlanResult`. */
    hybridBound?: number;
    fewestSetupHops?: number;
    /** The plans for which the targets are proved to be out of reach: the "direct" ones, the "hybrid" ones by the fixed point, or "all". */
    infeasibleFor?: "direct" | "hybrid" | "all";
    /** What the figures rest on: a loss formula, the reduced-load fixed point, or a simulation. */
    evidence?: "exact" | "fixed-point" | "simulation";
    /** Whether `blocking` is exact, as it is when no route has several trunks. */
    exact?: boolean;
    /** For an overflow plan that is not exact: the seeded run that all its figures are from. */
    simulated?: SimulatedBlocking;
    /** For an overflow plan that states an `overload`: the blocking with that much more traffic, and its interval if it is simulated. */
    overload?: {
        blocking: number;
        interval?: number[];
    };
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
    /** The pairs that are above their own targets, the furthest first. With simulation, by their estimates. */
    missedTargets?: (Pair & {
        class?: string;
    })[];
    shutOut?: ShutOut[];
    /** The demands whose calls are wider than a link of every allowed path, so that no plan can carry one. */
    widerThanLinks?: (Pair & {
        class?: string;
    })[];
    /** In a pooled direct plan: the demands that have a path, but share their trunk with a class that has none. */
    stranded?: (Pair & {
        class?: string;
    })[];
    /** In a pooled direct plan: the pairs that fill their one path, and have another that they cannot use. */
    tooWide?: Pair[];
    /** Present exactly if the problem asks for protection. */
    protection?: ProtectionFigures;
    /** In the order of the problem's classes and periods, if it has any. */
    classes?: ClassFigures[];
    periods?: PeriodFigures[];
    demands: DemandFigures[];
    trunks: TrunkFigures[];
    links: LinkFigures[];
}

/** Numbers a plan. Trunks and routes keep their order, and a name that matches nothing becomes -1. */
declare function indexPlan(plan: Plan): IndexedPlan;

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

/** The reverse of `indexPlan`. Without `trunkIds`, trunks are named T1, T2 and so on. */
declare function namePlan(plan: IndexedPlan, problem: Problem): {
    trunks: Trunk[];
    routes: Route[];
};

/** The levels at which a figure no longer matters. */
declare const negligible: {
    /** Blocking that cannot be told from none. A plan with so little is optimal whatever its gap. */
    readonly blocking: 1e-15;
    /** Blocking that is not worth a longer route or another set-up hop, as in Table 2 of the paper. */
    readonly forRouting: 1e-9;
    /** A share of fixed demands that is less than any circuit. As a target, it asks for all to be placed. */
    readonly unplaced: 1e-12;
    /** A gap that is only rounding error. */
    readonly gap: 1e-12;
};

declare const rows: {
    readonly scheme: {
        readonly help: "one trunk a call, one trunk a link, anything between, or later choices for blocked calls";
        readonly range: Range<"shared" | "direct" | "hybrid" | "overflow">;
        readonly placeholder: "name";
        readonly default: "direct";
        readonly group: "Scheme";
    };
    readonly maxSetupHops: {
        readonly help: "most trunks per call on average; implies hybrid unless the scheme is overflow";
        readonly range: Range<number>;
        readonly placeholder: "mean";
        readonly group: "Goals";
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
        readonly group: "Goals";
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
        readonly group: "Goals";
        readonly idle: ({ problem }: Situation) => false | "where every demand has a target already";
    };
    readonly maxRoutes: {
        readonly help: "overflow: most routes that a call may try, the first included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 4;
        readonly group: "Overflow";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly overloadMargin: {
        readonly help: "overflow: with this share more traffic, block no more than the direct plan";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.3;
        readonly group: "Overflow";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly method: {
        readonly help: "our algorithms or the paper's";
        readonly range: Range<"auto" | "paper">;
        readonly placeholder: "name";
        readonly default: "auto";
        readonly group: "Search";
    };
    readonly timeLimit: {
        readonly help: "stop then, with the best result so far";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
        readonly group: "Search";
    };
    readonly vary: {
        readonly help: "what a sweep changes";
        readonly range: Range<"capacity" | "scale" | "max-links">;
        readonly placeholder: "input";
        readonly group: "Question";
    };
    readonly fail: {
        readonly help: "what fails, one at a time; a link fails in both directions";
        readonly range: Range<"nodes" | "links" | "risks">;
        readonly placeholder: "what";
        readonly default: "links";
        readonly group: "Question";
    };
    readonly keepMaxLinks: {
        readonly help: "hold detours to the intact network's limit on links";
        readonly group: "Question";
    };
    readonly moduleSize: {
        readonly help: "channels come in multiples of this, such as 30 for an E1";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly default: 1;
        readonly group: "Question";
    };
    readonly points: {
        readonly help: "limits on hops to try, the two extremes included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 9;
        readonly group: "Question";
    };
    readonly overflow: {
        readonly help: "also trace the overflow scheme, at the same limits on hops";
        readonly group: "Question";
    };
    readonly calls: {
        readonly help: "calls to count after the warm-up";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 1000000;
        readonly group: "Simulation";
    };
    readonly holding: {
        readonly help: "the distribution of holding times";
        readonly range: Range<"fixed" | "exponential" | "lognormal">;
        readonly placeholder: "kind";
        readonly default: "exponential";
        readonly group: "Simulation";
    };
    readonly thinning: {
        readonly help: "trunks that thin a route's load: all others, or as in the paper's (2.2)";
        readonly range: Range<"all" | "upstream">;
        readonly placeholder: "which";
        readonly default: "all";
        readonly group: "Method";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly chooseMaxLinks: {
        readonly help: "try limits on links from the shortest upward, and keep the best";
        readonly group: "Search";
    };
    readonly simulate: {
        readonly help: "simulate the final plan briefly where its blocking is an approximation";
        readonly group: "Search";
        readonly idle: (at: Situation, name: string) => false | Words | undefined;
    };
    readonly hybridBound: {
        readonly help: "whether to prove a lower bound for a hybrid plan; auto does so up to 30 nodes";
        readonly range: Range<"auto" | "always" | "never">;
        readonly placeholder: "when";
        readonly default: "auto";
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly maxChanges: {
        readonly help: "most changes to the running network, spent where they help most";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "From the running network";
    };
    readonly sharing: {
        readonly help: "in a direct plan, one trunk for all of a pair's classes, or one each";
        readonly range: Range<"pooled" | "apart">;
        readonly placeholder: "how";
        readonly default: "pooled";
        readonly group: "Scheme";
        readonly idle: (at: Situation, name: string) => false | Words | undefined;
    };
    readonly objective: {
        readonly help: "which blocking to minimise";
        readonly range: Range<"total" | "worst-pair">;
        readonly placeholder: "name";
        readonly default: "total";
        readonly group: "Goals";
        readonly idle: (at: Situation) => false | Phrase;
    };
    readonly prefer: {
        readonly help: "among plans that block equally, prefer the paths that are shortest by this measure";
        readonly range: Range<"delay" | "metric" | "hops">;
        readonly placeholder: "measure";
        readonly default: "hops";
        readonly group: "Goals";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly gap: {
        readonly help: "stop when proved this close to optimal";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.0001;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly effort: {
        readonly help: "how long the hybrid or overflow search goes on";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly default: 1;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly seed: {
        readonly help: "seed for the random choices";
        readonly range: Range<number>;
        readonly placeholder: "number";
        readonly default: 1;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
};
type Rows = typeof rows;
type OptionName = keyof Rows;
/** The options of solving, evaluating, simulating and the studies. A flag is its option's name with hyphens. */
declare const optionSpecs: {
    readonly [Name in OptionName]: Pick<Rows[Name], keyof OptionSpec & keyof Rows[Name]>;
};
type Defaults = {
    [Name in OptionName as Rows[Name] extends {
        default: unknown;
    } ? Name : never]: Rows[Name] extends {
        range: Range<infer Value>;
    } ? Value : boolean;
};
/** The value of each option that is left out. */
declare const defaults: Readonly<Defaults>;

/**
 * Validates a problem document and returns a copy that holds only the known fields. With `shapeOnly`, sizes,
 * ids, ends and repeated demands are left for the caller to check.
 */
declare function parseProblem(data: unknown, { shapeOnly }?: {
    shapeOnly?: boolean | undefined;
}): Problem;

/** Every way in which a plan breaks the rules, one sentence each. None means that it is valid. */
declare function findPlanFaults(plan: Plan): string[];

interface StudyOf<Kind> {
    format: "vplan-study";
    version: 1;
    kind: Kind;
    /** The problem's name. */
    name?: string;
    /** Present if all its demands are fixed. Every `blocking` is then the share that is not placed. */
    fixed?: true;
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
    /** By the fixed point, no plan without overflow within this point's set-up hops blocks less. */
    hybridBound?: number;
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
    /** With the intact network's plan left as it is. For links and risks, it is what `without` leaves of that plan. */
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
    /** Present if `intact` and each `blockingAsIs` are of a plan that was given, and not of a fresh one. */
    ofRunningPlan?: true;
    intact: Outcome;
    /** How many failures there are to study. */
    total: number;
    /** The worst comes first: as it is for a running plan, else after planning again. Nodes rank by `others`. */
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
/** The targets of a search for capacity or growth. */
interface TargetsOfStudy {
    /** For all calls together, as a mean over any periods. It is 1 if only pairs have targets. */
    maxBlocking: number;
    /** For each pair that has no target of its own, in every period. */
    maxPairBlocking?: number;
    /** If the search gave up as a simulation that lost no call could not show the targets met: the blocking that it showed. */
    resolution?: number;
}
/** The least capacity that meets a target. */
interface DimensionStudy extends StudyOf<"dimension">, TargetsOfStudy {
    mode: "uniform" | "additions";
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
interface GrowthStudy extends StudyOf<"growth">, TargetsOfStudy {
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

/** @deprecated It was meant for vplan's own packages. */
declare const ranksBefore: typeof ranksBefore$1;

export { type Breakdown, type ChangeStep, type ClassFigures, Demand, type DemandFigures, type DemandName, type DimensionStudy, type ErrorCode, type Evaluation, type Failure, type FailureStudy, type FrontierPoint, type FrontierStudy, type GrowthStudy, IndexedPlan, InputError, Link, type LinkFigures, type MergedDemands, NetworkNode, type OptionName, OptionSpec, OtherScheme, type Outcome, Pair, type PathStep, type PeriodFigures, Phrase, type Place, Plan, type PlanDiff, Problem, Protection, type ProtectionFigures, Range, type Reach, type ReserveChange, Route, type RouteStep, Scheme, type Shortage, type ShutOut, SimulatedBlocking, SolverStatus, type StepBackup, type StepRoute, StopReason, type Study, type SweepStudy, Trunk, type TrunkFigures, type Upgrade, defaults, demandFinder, findPlanFaults, indexPlan, limits, mergeDemands, namePlan, negligible, optionSpecs, parseProblem, parseStudy, ranksBefore, sweepVariables };
