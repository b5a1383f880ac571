import { PlanDiff, ChangeStep, PlanResult, Plan, Evaluation, Problem, Study, Outcome } from './model.js';
import { a as amount$1, f as firstFew$1 } from './claims.text-BMMQLyGU.js';
export { T as TargetAnswer, W as Warning, b as blockingCell, c as checkTargetStudy, d as demandsAtWorst, l as linkName, p as pairName, e as partBlocking, g as percent, h as planWarnings, r as remedyFor, t as targetAnswer } from './claims.text-BMMQLyGU.js';
import './model.internal.js';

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
    field: keyof PlanResult | "classes" | "periods" | "trunks" | "links" | "protection";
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
declare function limitsInForce(problem: Problem): string[];

/** How a scenario's search ended, in a few words. */
declare function searchEnd({ status, scheme }: Outcome): string;
/** Why a study is not complete, as a clause; or undefined if it is. */
declare function whyUnfinished({ status, errors }: Study): string | undefined;
/** Where a study of failures or a sweep misses targets, as a clause; or undefined if nowhere. */
declare function missedTargets(study: Study): string | undefined;

/** @deprecated Use `Intl.NumberFormat`. This follows vplan's own style, which may change. */
declare const amount: typeof amount$1;
/** @deprecated Use `Intl.PluralRules`. */
declare const count: (n: number, noun: string) => string;
/** @deprecated It is no part of what plans claim. */
declare const capitalised: (text: string) => string;
/** @deprecated Use `Intl.ListFormat`. */
declare const firstFew: typeof firstFew$1;
/** @deprecated Sort the items instead. */
declare const highest: <T>(items: T[], scoreOf: (item: T) => number, most: number) => number[];

export { type Statement, amount, capitalised, checkClaims, closeness, count, describeDiff, describeStep, firstFew, highest, limitsInForce, missedTargets, searchEnd, statements, whyUnfinished };
