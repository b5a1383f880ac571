import { PlanDiff, ChangeStep, PlanResult, Plan, Evaluation, DemandFigures, Problem, ShutOut, Study, Outcome, DimensionStudy, GrowthStudy, Pair } from './model.js';

type Direction = {
    twoWay?: boolean;
};
/** A step in words: whose it is, the path or the new routes, and who is short until when. */
declare function describeStep(step: ChangeStep, problem: Direction): {
    whose: string;
    what: string;
    short: string;
};
/** How many changes there are of each kind, and what they do to calls meanwhile. */
declare function describeDiff({ changes, steps, reserves }: PlanDiff): {
    headline: string;
    remarks: string[];
};

/** A figure or a verdict in words that say what it holds for. */
interface Statement {
    /** The field of `result` that it is about, or else the part of the evaluation. */
    field: keyof PlanResult | "classes" | "periods" | "trunks";
    label: string;
    /** For a row under the label. */
    brief: string;
    /** The same in full sentences. */
    sentence: string;
    /** The same at a glance, if it says how close to optimal the plan is. */
    closeness?: {
        label: string;
        value: string;
        note: string;
    };
}

/** For each pair and class that has traffic, its figures in the period in which it blocks most. */
declare function demandsAtWorst({ problem }: Plan, { demands }: Evaluation): DemandFigures[];

/** A study's blocking for a table: an upper limit in place of a simulated figure that rests on too few losses. */
declare function blockingCell({ blocking, interval }: {
    blocking: number;
    interval?: number[];
}, digits?: number): string;
/** A part's blocking, such as a pair's or a class's. That a simulation lost none of its calls does not make it 0. */
declare const partBlocking: (blocking: number, isSimulated: boolean, digits?: number) => string;

/** Holds every field of a plan's result against the figures that were recomputed from the plan. */
declare function checkClaims(plan: Plan, found: Evaluation): {
    misstatements: string[];
    unchecked: string[];
};
/** What can be said of an evaluated plan, each with what it holds for. */
declare function statements(plan: Plan, evaluation: Evaluation): Statement[];
/** How close to optimal the plan is, as far as that is proved and no further. */
declare function closeness(plan: Plan, evaluation: Evaluation): NonNullable<Statement["closeness"]> & {
    sentence: string;
};

/** The problem's limits on paths, a phrase each. Every bound holds only within them. */
declare function limitsInForce({ maxLinks, maxDetour, maxDelay, maxPaths, demands }: Problem): string[];

interface Warning {
    kind: "unreachable" | "starved" | "missed" | "obstacles" | "overloaded" | "too-wide" | "unsettled" | "undecided";
    /** A clause, with no capital and no full stop. */
    text: string;
}
type Limit = keyof ShutOut["remedies"][number];
/** The least values of the limits that would let a pair through. */
declare function remedyFor({ remedies }: ShutOut, nameOf: (limit: Limit) => string): string;
/** What a reader must know before trusting or using a plan. `nameOf` says how a limit is called. */
declare function planWarnings(plan: Plan, evaluation: Evaluation, nameOf?: (limit: Limit) => string): Warning[];

/** How a scenario's search ended, in a few words. */
declare function searchEnd({ status, scheme }: Outcome): string;
/** Why a study is not complete, as a clause; or undefined if it is. */
declare function whyUnfinished({ status, errors }: Study): string | undefined;
/** Where a study of failures or a sweep misses targets, as a clause; or undefined if nowhere. */
declare function missedTargets(study: Study): string | undefined;

interface TargetAnswer {
    headline: string;
    /** What is proved of the answer, and what other schemes do. */
    remarks: string[];
}
/** The answer of a search for the capacity or the traffic that meets a target. An unfinished search has none. */
declare function targetAnswer(study: DimensionStudy | GrowthStudy): TargetAnswer;
/** The figures of such a study that its own plan and upgrades contradict, one sentence each. */
declare function checkTargetStudy(study: DimensionStudy | GrowthStudy, found: Evaluation): string[];

/** A number to a few significant digits, with its whole part in full and thousands set apart. */
declare function amount(value: number, digits?: number): string;
/** A share as a percentage, or as a plain ratio when it is tiny. */
declare function percent(share: number, digits?: number): string;
declare const count: (n: number, noun: string) => string;
declare const capitalised: (text: string) => string;
declare const pairName: (pair: Pair & {
    class?: string;
}, { twoWay }: {
    twoWay?: boolean;
}) => string;
/** A link by its ends, and by its id unless that says no more. */
declare const linkName: (link: Pair & {
    id: string;
}, problem: {
    twoWay?: boolean;
}) => string;
/** The first few names, and how many more there are. */
declare function firstFew<T>(items: T[], nameOf: (item: T) => string, most?: number): string;
/** The indexes of the items with the highest positive scores, highest first. */
declare function highest<T>(items: T[], scoreOf: (item: T) => number, most: number): number[];

export { type Statement, type TargetAnswer, type Warning, amount, blockingCell, capitalised, checkClaims, checkTargetStudy, closeness, count, demandsAtWorst, describeDiff, describeStep, firstFew, highest, limitsInForce, linkName, missedTargets, pairName, partBlocking, percent, planWarnings, remedyFor, searchEnd, statements, targetAnswer, whyUnfinished };
