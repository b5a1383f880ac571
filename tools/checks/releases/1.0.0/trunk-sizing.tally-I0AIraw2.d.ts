declare const HOUR = 3600;
declare const DAY: number;
declare const QUARTERS_IN_HOUR = 4;
declare const QUARTER: number;
declare const QUARTERS: number;
/** The busiest four quarter-hours in a row, from a time such as "09:30", and their erlangs. */
interface BusyHour {
    start: string;
    load: number;
}
declare function clockOf(quarter: number): string;
/** Adds a call's seconds to the quarters that it touches. Times are seconds since any midnight. */
declare function addCall(seconds: Float64Array, start: number, end: number): void;
/** The load in the hour from a quarter. It is NaN unless all four are covered. */
declare function loadFrom(loads: Float64Array, first: number): number;
/** The first quarter of the busiest hour, and of equal hours the earliest. */
declare function busiestQuarter(loads: Float64Array): number;
declare function busyHourOf(loads: Float64Array): BusyHour;
/** The first quarter of each clock hour. */
declare const hourStarts: number[];

/** What is known of a trunk group besides its traffic. Each part overrides the option of the same name. */
interface TrunkTerms {
    /** The channels that it has today. */
    channels?: number;
    blocking?: number;
    moduleSize?: number;
    /** A channel's price a month. */
    channelPrice?: number;
    /** The price of a minute that overflows to another route. */
    overflowPrice?: number;
    sources?: number;
}
/** The calls that start on one day, played in order on as many channels as they want. */
interface Replay {
    peakCalls: number;
    /** How many calls took each channel, when each takes the first that is free. */
    callsByChannel: number[];
}
/** What a switch's counters say of a day besides its load. */
interface DayCounters {
    /** The attempts that found no channel. */
    overflowedCalls: number;
    /** Their share of all attempts in each quarter-hour, or NaN where they were not counted. */
    overflowShares: Float64Array;
    /** The channels in service in each quarter-hour, or NaN. */
    channels: Float64Array;
}
/** One day of one trunk group. A call belongs whole to the day of its start. */
interface TrunkDay {
    /** Absent if counters do not say. */
    calls?: number;
    /** The time for which they held channels. */
    seconds: number;
    /** The erlangs carried in each of the 96 quarter-hours, or NaN where the log does not cover one. */
    loads: Float64Array;
    replay?: Replay;
    counters?: DayCounters;
}
interface TalliedTrunk {
    id: string;
    terms?: TrunkTerms;
    /** One for each of the tally's dates. */
    days: TrunkDay[];
}
interface TrunkTally {
    /** Rising dates, as in "2026-03-02". Counters with no dates have the one date "". */
    dates: string[];
    trunks: TalliedTrunk[];
    /** For each date, the calls of all trunks played on one group. */
    pooled?: Replay[];
}

export { type BusyHour as B, type DayCounters as D, HOUR as H, QUARTER as Q, type Replay as R, type TrunkTerms as T, type TrunkTally as a, type TalliedTrunk as b, type TrunkDay as c, DAY as d, QUARTERS as e, QUARTERS_IN_HOUR as f, addCall as g, busiestQuarter as h, busyHourOf as i, clockOf as j, hourStarts as k, loadFrom as l };
