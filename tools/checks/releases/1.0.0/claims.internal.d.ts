export { P as PhrasedWarning, a as amount, i as capitalised, j as count, f as firstFew, k as highest, m as isVague, n as phrasedAnswer, o as phrasedWarnings, q as remedyWords, s as roundLimit, w as whyUnmet, u as worstDemands, v as worstTrunks } from './claims.text-BMMQLyGU.js';
import { Problem, Evaluation, DemandFigures, LinkFigures, Phrase } from './model.js';
import './model.internal.js';

/** Means over the periods. */
interface Share {
    asked: number;
    placed: number;
}
/** What the fixed demands ask for and get: in whole circuits, and in the channels' worth of their loads. */
declare function placement(problem: Problem, found: Evaluation): {
    circuits: Share;
    channels: Share;
    isRoundedUp: boolean;
};
/** The share of a link that paths and backups hold. */
declare const useOf: ({ capacity, spare }: LinkFigures) => number;
/** The fixed demands that have a path and are not placed in full, each in its worst period, the furthest short first. */
declare function unplacedDemands(problem: Problem, found: Evaluation): (DemandFigures & {
    asked: number;
    short: number;
})[];

/**
 * Words to follow "is met", where a target for the total holds over all periods together while a pair is above it in
 * one of them. With no evaluation to tell, a pair may be so unless its own target forbids it.
 */
declare function meanOnly(problem: Problem, target: number, found?: Evaluation): Phrase | undefined;

declare const OF_CALLS: {
    blocking: string;
    Blocking: string;
    blocks: string;
    call: string;
    calls: string;
    erlang: string;
    erlangs: string;
    Erlangs: string;
    lost: string;
    loses: string;
};
/** The words for traffic and its losses, each under the word that it is for random calls. */
type Terms = typeof OF_CALLS;
/** The terms for a problem, or for a study or a part of a page that says whether all its demands are fixed. */
declare const termsOf: (subject: Pick<Problem, "fixed"> & Partial<Pick<Problem, "classes">>) => Terms;
/** So many channels as a bit rate, if that of one is known. */
declare function bandwidth(channels: number, { channelRate }: Pick<Problem, "channelRate">): string;

export { type Terms, bandwidth, meanOnly, placement, termsOf, unplacedDemands, useOf };
