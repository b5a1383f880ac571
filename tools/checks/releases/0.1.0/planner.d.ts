import { Plan, PlanDiff, Scheme, Sharing, RunOptions, Evaluation, Demand, Problem, SolvedPlan, DimensionStudy, FailureStudy, FrontierStudy, GrowthStudy, SweepStudy } from './model.js';

/**
 * The changes that lead from one plan to another, in an order in which no step takes a link over its new
 * capacity. A new path is set up before its old one goes wherever there is room.
 */
declare function diff(old: Plan, next: Plan): PlanDiff;

/** Calls are on-off sources on links with no buffer, and capacities follow from a cell-loss target. */
interface CellLoss {
    /** Bits per second. Without it, or on a link with no `bitRate`, the capacity counts peak rates. */
    peakRate?: number;
    /** The share of the time that a source sends: above 0, at most 1. */
    activity: number;
    /** The share of a call's cells that may be lost from end to end. */
    endToEndLoss: number;
}

/** What to solve for. It is plain data, so it can travel with a job. `optionSpecs` has ranges and defaults. */
interface Settings {
    /** Direct, unless `maxSetupHops` or `maxBlocking` is given, which imply hybrid. */
    scheme?: Scheme;
    /** Direct with classes: one trunk for all of a pair's classes, or one each. */
    sharing?: Sharing;
    /** "paper" runs the published algorithms for the direct and shared schemes. */
    method?: "auto" | "paper";
    /** Hybrid and overflow: the most trunks per call, on average. */
    maxSetupHops?: number;
    /** Hybrid and overflow: find the fewest set-up hops with at most this blocking. */
    maxBlocking?: number;
    /** The most blocking for each demand that has no `maxBlocking`, of its own or of its class. */
    maxPairBlocking?: number;
    /** Overflow: the most routes that a call may try, the first included. */
    maxRoutes?: number;
    /** Overflow: with this share more traffic, the plan blocks no more than the direct one. 0 asks nothing. */
    overloadMargin?: number;
    /** Minimise the "total" blocking, or that of the "worst-pair" and then the total. */
    objective?: "total" | "worst-pair";
    /** Direct and shared: stop once the plan is proved this close to optimal. */
    gap?: number;
    /** Hybrid and overflow: scales how long the search goes on. */
    effort?: number;
    seed?: number;
}
interface SolveOptions extends Settings, RunOptions {
    /** The running network, which is changed as little as it takes to come within `gap`, then 1 % by default. */
    from?: Plan;
    /** With `from`: the least blocking with at most this many changes, unless repairs take more. */
    maxChanges?: number;
    cellLoss?: CellLoss;
    /** Try each `maxLinks` from the network's default upward, and keep the best plan. */
    chooseMaxLinks?: boolean;
    /** Where the blocking is an approximation, simulate the plan briefly for `result.simulated`. */
    simulate?: boolean;
}

interface EvaluateOptions extends Pick<RunOptions, "onWarning"> {
    /** Which trunks of a route thin its load: "all" others, or those "upstream" as in the paper's (2.2). */
    thinning?: "all" | "upstream";
}
/** What a plan blocks, what it proves, and which of its claims are false. Throws if the plan is invalid. */
declare function evaluate(plan: Plan, options?: EvaluateOptions): Evaluation;

/**
 * The same trunks and routes under other traffic. New pairs have no route; the result and its proofs go. The
 * demands belong to the plan's classes and periods, unless `kinds` gives others.
 */
declare function withTraffic(plan: Plan, demands: Demand[], kinds?: Pick<Problem, "classes" | "periods">): Plan;

/**
 * A problem or a plan with links, nodes or risk groups out of service. A link goes with its reverse, and a node
 * with its links and its own demands. "link:", "node:" or "risk:" before a name says which is meant.
 */
declare function without(problem: Problem, names: readonly string[]): Problem;
declare function without(plan: Plan, names: readonly string[]): Plan;

/**
 * Plans a network. A time limit or an abort gives the best valid plan so far, and a missed target gives the
 * closest one: `result.stopped` and `result.targetsMet` tell. Only bad input throws.
 */
declare function solve(problem: Problem, options?: SolveOptions): Promise<SolvedPlan>;
/** What `solve` and then `evaluate` give, but sooner, as the plan need not be checked and numbered again. */
declare function solveAndEvaluate(problem: Problem, options?: SolveOptions): Promise<{
    plan: SolvedPlan;
    evaluation: Evaluation;
}>;

type Json = null | boolean | number | string | Json[] | {
    [key: string]: Json;
};

/** What both ends of a pool must have in common. The planner's version rises with that of any solver. */
declare const jobRelease: string;
/** One scenario, as plain JSON. The inside of `body` and `shared` is private, and is all that decides the result. */
interface Job {
    format: "vplan-job";
    body: Json;
    /** Large texts that many jobs have in common. A pool may send each once, and put them back for `runJob`. */
    shared?: string[];
    /** The seconds that the study has left. */
    timeLimit?: number;
}
interface JobResult {
    format: "vplan-job-result";
    body: Json;
}
/** Whatever runs jobs: threads, processes or a cluster's queue. Each must end up in `runJob`. */
interface Pool {
    /** How many jobs to keep under way. */
    readonly size: number;
    /** On an abort it may reject, or resolve with whatever `runJob` returns. A job that it rejects is sent again. */
    run(job: Job, options: Pick<RunOptions, "signal" | "onWarning">): Promise<JobResult>;
}
/** Solves one scenario. Unless it is cut short, the result depends on nothing but the job. */
declare function runJob(job: Job, options?: Pick<RunOptions, "signal" | "onWarning">): Promise<JobResult>;

interface StudyOptions extends Settings, RunOptions {
    /** Runs the scenarios. By default they run one after another in this thread. */
    pool?: Pool;
}

interface TargetOptions extends Omit<StudyOptions, "objective"> {
    /** The most total blocking. Between 0 and 1. Targets per pair must be met as well. */
    maxBlocking: number;
    /** Where the final plan's blocking is an approximation, simulate it briefly for `result.simulated`. */
    simulate?: boolean;
}

interface DimensionOptions extends TargetOptions {
    /** The cheapest "additions" to the links as they are (default), or one "uniform" capacity for all. */
    mode?: "additions" | "uniform";
    /** Channels come in multiples of this. */
    moduleSize?: number;
}
/** The least capacity with which the blocking target is met, and the plan that meets it. */
declare function dimension(problem: Problem, options: DimensionOptions): Promise<DimensionStudy>;

interface FailureOptions extends StudyOptions {
    /** What fails, one at a time: "links", both directions together, "nodes", or the links' "risks". */
    fail?: FailureStudy["fail"];
    /** Hold detours to the intact network's `maxLinks`. By default it grows as far as each failure needs. */
    keepMaxLinks?: boolean;
}
/** For each link or node, the blocking when it is down: with the plan left as it is, and after planning again. */
declare function failures(given: Problem, options?: FailureOptions): Promise<FailureStudy>;

interface FrontierOptions extends Pick<Settings, "effort" | "seed" | "maxRoutes" | "overloadMargin">, RunOptions {
    /** How many limits on hops to try, the two extremes included. */
    points?: number;
    /** Whether each point comes with its plan. */
    withPlans?: boolean;
    /** Also trace the overflow scheme, which `maxRoutes` and `overloadMargin` are for. */
    overflow?: boolean;
}
/** Total blocking against mean set-up hops, from the direct plan to the shared one, with no dominated point. */
declare function frontier(given: Problem, options?: FrontierOptions): Promise<FrontierStudy>;

/** The largest factor on all loads, to a thousandth, at which planning again still meets the target. */
declare function growth(problem: Problem, options: TargetOptions): Promise<GrowthStudy>;

interface SweepOptions extends Omit<StudyOptions, "scheme" | "maxBlocking"> {
    /** A factor on all loads, the channels on every link, or the most links under one call. */
    vary: SweepStudy["vary"];
    values: number[];
    /** Default: direct and shared as in the paper, and hybrid too if `maxSetupHops` is given. */
    schemes?: Scheme[];
    cellLoss?: CellLoss;
}
/** Solves the problem for each value of one input, under each scheme. */
declare function sweep(problem: Problem, options: SweepOptions): Promise<SweepStudy>;

export { type CellLoss, type DimensionOptions, type EvaluateOptions, type FailureOptions, type FrontierOptions, type Job, type JobResult, type Pool, type Settings, type SolveOptions, type StudyOptions, type SweepOptions, type TargetOptions, diff, dimension, evaluate, failures, frontier, growth, jobRelease, runJob, solve, solveAndEvaluate, sweep, withTraffic, without };
