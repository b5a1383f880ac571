import { Plan, PlanDiff, RunOptions, Evaluation, Problem, SolvedPlan } from './model.js';
import { OptionValues, settingOptions, Executor } from './model.internal.js';

/**
 * The changes that lead from one plan to another, in an order in which no step takes a link over its new capacity,
 * under any failure that is guarded against. A new path is set up before its old one goes, and every path keeps a
 * backup, wherever there is room.
 */
declare function diff(old: Plan, next: Plan): PlanDiff;
/** `diff` as routers see it: a path that gets another name is removed, and another is added. */
declare const diffByName: (old: Plan, next: Plan) => PlanDiff;
/** `diff`, which gives nothing if a time limit or an abort stops it. */
declare function diffAsync(old: Plan, next: Plan, options?: RunOptions): Promise<PlanDiff | undefined>;

/** Calls are on-off sources on links with no buffer, and capacities follow from a cell-loss target. */
interface CellLoss {
    /** Bits per second. Without it, or on a link with no `bitRate`, the capacity counts peak rates. */
    peakRate?: number;
    /** The share of the time that a source sends: above 0, at most 1. */
    activity: number;
    /** The share of a call's cells that may be lost from end to end. */
    endToEndLoss: number;
}

/** What to solve for. It is plain data, so it can travel with a job. `optionSpecs` has each one's help, range and default. */
interface Settings extends OptionValues<typeof settingOptions> {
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
    /** Whether a hybrid plan gets `result.hybridBound`. "auto" gives it where that takes little time. */
    hybridBound?: "auto" | "always" | "never";
}

interface EvaluateOptions extends Pick<RunOptions, "onWarning"> {
    /** Which trunks of a route thin its load: "all" others, or those "upstream" as in the paper's (2.2). */
    thinning?: "all" | "upstream";
}
/** What a plan blocks, what it proves, and which of its claims are false. Throws if the plan is invalid. */
declare function evaluate(plan: Plan, options?: EvaluateOptions): Evaluation;
/**
 * `evaluateAsync` for a plan in which `findPlanFaults` has found nothing. The lists of demands and trunks are made
 * only if they are read, or the evaluation is spread.
 */
declare function evaluateLazily(plan: Plan, options?: EvaluateOptions & RunOptions): Promise<Evaluation | undefined>;
/** `evaluate`, with progress. If a time limit or an abort stops the simulation of an overflow plan, it gives nothing. */
declare function evaluateAsync(plan: Plan, options?: EvaluateOptions & RunOptions): Promise<Evaluation | undefined>;

/**
 * Plans a network. A time limit or an abort gives the best valid plan so far, and a missed target gives the
 * closest one: `result.stopped` and `result.targetsMet` tell. Only bad input throws.
 */
declare function solve(problem: Problem, options?: SolveOptions): Promise<SolvedPlan>;
/** `solveAndEvaluate` for large networks: the long lists of both are made only if they are read, or spread. */
declare function solveLazily(problem: Problem, options?: SolveOptions, caller?: string): Promise<{
    plan: SolvedPlan;
    evaluation: Evaluation;
}>;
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
/** A pool that solves its jobs on an executor, as a queue's worker needs one. */
declare function poolOn(executor: Executor): Pool;

export { type CellLoss as C, type EvaluateOptions as E, type Job as J, type Pool as P, type Settings as S, type SolveOptions as a, type JobResult as b, diffAsync as c, diff as d, evaluate as e, evaluateAsync as f, solveAndEvaluate as g, diffByName as h, evaluateLazily as i, jobRelease as j, solveLazily as k, poolOn as p, runJob as r, solve as s };
