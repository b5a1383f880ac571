import { Plan, Evaluation, DemandFigures, TrunkFigures, ShutOut, Phrase, DimensionStudy, GrowthStudy, Pair } from './model.js';
import { Words, Rows } from './model.internal.js';

/** For each pair and class that has traffic, its figures in the period in which it blocks most. */
declare function demandsAtWorst({ problem }: Plan, evaluation: Evaluation): DemandFigures[];
/** The few of those that have a route and block most, the worst first. A lazy evaluation stays so. */
declare function worstDemands(plan: Plan, evaluation: Evaluation, most: number): DemandFigures[];
/** Likewise for trunks. */
declare function worstTrunks(evaluation: Evaluation, most: number): TrunkFigures[];

declare const isVague: (blocking: number, [, high]: number[]) => boolean;
/** A study's blocking for a table: an upper limit in place of a simulated figure that rests on too few losses. */
declare function blockingCell({ blocking, interval }: {
    blocking: number;
    interval?: number[];
}, digits?: number): string;
/** A part's blocking, such as a pair's or a class's. That a simulation lost none of its calls does not make it 0. */
declare const partBlocking: (blocking: number, isSimulated: boolean, digits?: number) => string;

type Limit = keyof ShutOut["remedies"][number];
/** `remedyFor`, as a phrase. */
declare function remedyWords({ remedies, hasOwnDelay }: Pick<ShutOut, "remedies" | "hasOwnDelay">): Phrase;
/** The least values of the limits that would let a pair through. */
declare function remedyFor(shutOut: ShutOut, nameOf: (limit: Limit) => string): string;

interface Warning {
    kind: "unreachable" | "starved" | "unplaced" | "missed" | "obstacles" | "overloaded" | "too-wide" | "unsettled" | "undecided" | "unprotected";
    /** A clause, with no capital and no full stop. */
    text: string;
}
/** A warning whose options the caller spells. */
interface PhrasedWarning extends Pick<Warning, "kind"> {
    words: Words;
}
/** `planWarnings`, as phrases. */
declare function phrasedWarnings(plan: Plan, found: Evaluation): PhrasedWarning[];
/** What a reader must know before trusting or using a plan. `nameOf` says how a limit is called. */
declare function planWarnings(plan: Plan, evaluation: Evaluation, nameOf?: (limit: Limit) => string): Warning[];

interface TargetAnswer {
    headline: string;
    /** What is proved of the answer, and what other schemes do. */
    remarks: string[];
}
/** `targetAnswer`, with the options that it names apart from its words. Its plan's evaluation makes it more exact. */
declare function phrasedAnswer(study: DimensionStudy | GrowthStudy, found?: Evaluation): {
    headline: Words;
    remarks: string[];
};
/** The answer of a search for the capacity or the traffic that meets a target. An unfinished search has none. */
declare function targetAnswer(study: DimensionStudy | GrowthStudy): TargetAnswer;
/** What to do about a search that has not met its target, as sentences with no last full stop. */
declare function whyUnmet(study: DimensionStudy | GrowthStudy): Words;
/** The figures of such a study that its own plan and upgrades contradict, one sentence each. */
declare function checkTargetStudy(study: DimensionStudy | GrowthStudy, found: Evaluation): string[];

/** A number to a few significant digits, with its whole part in full and thousands set apart. */
declare function amount(value: number, digits?: number): string;
/** A share as a percentage, or as a plain ratio when it is tiny. */
declare function percent(share: number, digits?: number): string;
/** Rounds a proved limit to the side on which it stays true. A rounding error's worth does not count. */
declare function roundLimit(value: number, side: "lower" | "upper", digits: number): number;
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
declare function highest<T>(items: T[] | Rows<T>, scoreOf: (item: T) => number, most: number): number[];

export { type PhrasedWarning as P, type TargetAnswer as T, type Warning as W, amount as a, blockingCell as b, checkTargetStudy as c, demandsAtWorst as d, partBlocking as e, firstFew as f, percent as g, planWarnings as h, capitalised as i, count as j, highest as k, linkName as l, isVague as m, phrasedAnswer as n, phrasedWarnings as o, pairName as p, remedyWords as q, remedyFor as r, roundLimit as s, targetAnswer as t, worstDemands as u, worstTrunks as v, whyUnmet as w };
