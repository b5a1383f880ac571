import { S as Settings, P as Pool, a as SolveOptions, C as CellLoss } from './planner.jobs-ClilU4qW.js';
export { E as EvaluateOptions, J as Job, b as JobResult, d as diff, c as diffAsync, e as evaluate, f as evaluateAsync, j as jobRelease, r as runJob, s as solve, g as solveAndEvaluate } from './planner.jobs-ClilU4qW.js';
import { Plan, Demand, Problem, RunOptions, DimensionStudy, FailureStudy, FrontierStudy, GrowthStudy, SweepStudy, Scheme } from './model.js';
import './model.internal.js';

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

interface StudyOptions extends Settings, RunOptions {
    /** Runs the scenarios as JSON jobs. Without it they run on the `executor`, or else one after another in this thread. */
    pool?: Pool;
}

interface TargetOptions extends Omit<StudyOptions, "objective"> {
    /** The most total blocking, between 0 and 1. Targets per pair must be met as well, and a call with those may leave it out. */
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
declare function dimension(problem: Problem, options: Partial<DimensionOptions>): Promise<DimensionStudy>;

interface FailureOptions extends StudyOptions {
    /** The plan that runs, whose failures are then ranked in place of a fresh plan's. Its scheme is the default. */
    from?: Plan;
    /** What fails, one at a time: "links", both directions together, "nodes", or the links' "risks". */
    fail?: FailureStudy["fail"];
    /** Hold detours to the intact network's `maxLinks`. By default it grows as far as each failure needs. */
    keepMaxLinks?: boolean;
}
/** For each link or node, the blocking when it is down: with the plan left as it is, and after planning again. */
declare function failures(given: Problem, options?: FailureOptions): Promise<FailureStudy>;

declare const FRONTIER_SETTINGS: readonly ["effort", "seed", "maxRoutes", "overloadMargin"];
interface FrontierOptions extends Pick<Settings, (typeof FRONTIER_SETTINGS)[number]>, Pick<SolveOptions, "hybridBound">, RunOptions {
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
declare function growth(problem: Problem, options: Partial<TargetOptions>): Promise<GrowthStudy>;

interface SweepOptions extends Omit<StudyOptions, "scheme" | "maxBlocking"> {
    /** A factor on all loads, the channels on every link, or the most links under one call. */
    vary: SweepStudy["vary"];
    values: number[];
    /** Default: direct and shared as in the paper, as far as they can plan the problem, and hybrid too if `maxSetupHops` is given. */
    schemes?: Scheme[];
    cellLoss?: CellLoss;
}
/** Solves the problem for each value of one input, under each scheme. */
declare function sweep(problem: Problem, options: SweepOptions): Promise<SweepStudy>;

export { CellLoss, type DimensionOptions, type FailureOptions, type FrontierOptions, Pool, Settings, SolveOptions, type StudyOptions, type SweepOptions, type TargetOptions, dimension, failures, frontier, growth, sweep, withTraffic, without };
