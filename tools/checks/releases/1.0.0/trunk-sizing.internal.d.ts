import { c as TrunkDay, R as Replay } from './trunk-sizing.tally-I0AIraw2.js';
export { B as BusyHour, d as DAY, H as HOUR, Q as QUARTER, e as QUARTERS, f as QUARTERS_IN_HOUR, g as addCall, h as busiestQuarter, i as busyHourOf, j as clockOf, k as hourStarts, l as loadFrom } from './trunk-sizing.tally-I0AIraw2.js';

/** The calls that held a trunk's channels, in eight bytes each: the second of the start, and the length. */
declare class HeldCalls {
    #private;
    get count(): number;
    /** Times are seconds since 1970. */
    add(start: number, end: number): void;
    addAll(other: HeldCalls): void;
    /** A tally for each of the days, which count from 1970. Calls on other days are passed over. */
    tally(days: number[]): (TrunkDay & {
        calls: number;
        replay: Replay;
    })[];
}

export { HeldCalls };
