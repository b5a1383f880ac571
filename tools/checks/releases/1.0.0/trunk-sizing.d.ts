import { B as BusyHour, T as TrunkTerms, a as TrunkTally } from './trunk-sizing.tally-I0AIraw2.js';
export { D as DayCounters, R as Replay, b as TalliedTrunk, c as TrunkDay } from './trunk-sizing.tally-I0AIraw2.js';

/** A size, with its minutes of overflow and its whole cost in a month. */
interface CheapestSize {
    channels: number;
    overflowMinutes: number;
    cost: number;
}

type LoadBasis = "mean-day" | "daily-peaks" | "busiest-day";
/** The flags of `vplan trunks` that size, in camel case. */
interface SizingOptions extends Omit<TrunkTerms, "channels"> {
    /** The share of calls that may be lost in the busy hour. */
    blocking: number;
    basis?: LoadBasis;
    /** The share by which loads will grow, as 0.2 for a fifth. */
    growth?: number;
    /** The share of blocked attempts that try again. */
    retry?: number;
    /** How many days like the mean day a month has, for the price of overflow. */
    daysPerMonth?: number;
    /** Dates of the tally to leave out, as in "2026-03-02". */
    withoutDates?: readonly string[];
    onWarning?: (message: string) => void;
}
/** A trunk group on some number of channels. */
interface TrunkSize {
    channels: number;
    /** The share of calls that they lose at the trunk's `load`. */
    blocking: number;
    /** The calls of the log that they would have lost. Counters have no calls to replay. */
    lostCalls?: number;
    /** Their price a month. */
    cost?: number;
}
interface SizedTrunk extends TrunkSize {
    id: string;
    calls?: number;
    /** In seconds. */
    meanHoldingTime?: number;
    /** Of the mean day, before growth. */
    busyHour: BusyHour;
    busiestDay: BusyHour & {
        date: string;
    };
    /** The most calls at once. */
    peakCalls?: number;
    /** From counters: what was carried in the busy hour, and the attempts that found no channel on all days. */
    counters?: {
        carriedLoad: number;
        overflowedCalls: number;
    };
    /** If it turned calls away in the hour that it is sized for: what it carried, and what it was then offered. */
    full?: {
        carriedLoad: number;
        offeredLoad: number;
    };
    /** The erlangs for which it is sized: those of the basis, with growth. */
    load: number;
    /** The blocking that is allowed. */
    target: number;
    moduleSize: number;
    sources?: number;
    today?: TrunkSize;
    /** The channels to add, or if negative to give back, and what that adds to the cost. */
    change?: {
        channels: number;
        cost?: number;
    };
    cheapest?: CheapestSize;
    /** The erlangs in each clock hour, before growth. */
    hours: {
        meanDay: number[];
        busiestDay: number[];
    };
}
interface TrunkSizing {
    dates: string[];
    blocking: number;
    basis: LoadBasis;
    growth: number;
    retry: number;
    daysPerMonth: number;
    /** The busiest first. */
    trunks: SizedTrunk[];
    /** All of them as one group, if there are several. */
    pooled?: SizedTrunk & {
        savedChannels: number;
    };
}

/** The channels that each trunk group needs in its own busy hour, and that they would need as one. */
declare function sizeTrunks(tally: TrunkTally, options: SizingOptions): TrunkSizing;

export { BusyHour, type CheapestSize, type LoadBasis, type SizedTrunk, type SizingOptions, type TrunkSize, type TrunkSizing, TrunkTally, TrunkTerms, sizeTrunks };
