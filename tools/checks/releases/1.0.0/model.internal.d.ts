import { ProtectedPaths } from './graph-paths.internal.js';
import { p as IndexedProtection, I as IndexedPlan, o as IndexedProblem, e as Problem, a as Protection, ae as Values, f as Range, g as Situation, W as Words, b as Phrase, d as Plan, V as VirtualPath, T as Trunk, R as Route, h as StopReason, j as SolverStatus } from './model.random-CvPrZN9_.js';
export { k as Executor, af as Notation, ag as OptionRow, ah as OptionRows, O as OptionSpec, ai as OptionValues, aj as RandomStream, y as Routine, S as Scheme, ak as SchemeTraits, H as StopOptions, al as backupOfPath, am as checkRows, an as fixedClassesOf, ao as flag, ap as givenValue, aq as hasFixed, ar as idleOptions, as as ifUnused, at as inThisThread, au as isAllFixed, av as joinWords, aw as linksOfPath, ax as omitRows, ay as option, az as phraseOf, aA as pickOptions, aB as pickRows, r as ranksBefore, aC as say, aD as schemeTraits, ab as schemes, aE as values, aF as watchUse } from './model.random-CvPrZN9_.js';

/** The search for paths and backups, with a demand for each of a plan's trunks. A trunk has the tightest limits of its calls. */
declare function protectedTrunks(problem: IndexedProblem, { failures }: IndexedProtection, plan: IndexedPlan): ProtectedPaths;
/** The channels on each link of a protected plan. */
interface BackupUse {
    /** Those of the virtual paths themselves. */
    working: Float64Array;
    /** Those held for backups: all dedicated ones, or the shared ones that the link's worst failure calls on. */
    spare: Float64Array;
    /** With shared backups: that failure, or -1. */
    worstFailures: Int32Array;
}
/** `trunks` is the plan's `protectedTrunks`. A link that is on a path and on its backup is reserved once. */
declare function backupUse(trunks: ProtectedPaths, { isShared }: IndexedProtection, plan: IndexedPlan): BackupUse;

interface Failure {
    /** "link:ID" by the first of its links, "node:ID" or "risk:NAME". */
    id: string;
    links: number[];
}
type Network = Pick<Problem, "nodes" | "links" | "twoWay">;
/** Each link with its reverse. Links with no channels pair up among themselves, for the day that they get some. */
declare function cablesOf({ links, twoWay }: Network): number[][];
declare const linksAtNode: ({ links }: Network, node: string) => number[];
/** A cut duct stops both directions, so a link's reverse fails with it unless it names risks of its own. */
declare function riskGroupsOf(network: Network): Map<string, number[]>;
/** The failures that protection guards against, in the order of `IndexedProtection.failures`. */
declare function failuresOf(network: Network, against: Protection["against"]): Failure[];

/** What one failure does to a plan's virtual paths, if every backup that it calls on gets its channels. */
interface FailureEffect {
    /** How many paths switch to their backups, and their channels. */
    moved: number;
    movedChannels: number;
    /** The trunk of each path that is cut and has no backup left. */
    cutTrunks: number[];
    /** The channels that links gain from backups, less those of the cut paths. */
    shifts: Map<number, number>;
}
/** The effect of each failure. It takes one pass over the plan, however many they are. */
declare function failureEffects(plan: IndexedPlan, failures: Pick<Failure, "links">[]): FailureEffect[];

/** What a problem may have that a way of solving must know of, or refuse, with the words for it. */
declare const featureNames: {
    readonly classes: "classes";
    readonly periods: "periods";
    readonly twoWay: "two-way links";
    readonly pairTargets: "targets per pair";
    readonly maxDetour: "limit on detours";
    readonly maxDelay: "limit on delay";
    readonly maxPaths: "limit on paths";
    readonly fixed: "fixed demands";
    readonly reserveFor: "limit on what is reserved";
    readonly noTransit: "nodes closed to transit";
    readonly protection: "protection";
};
type Feature = keyof typeof featureNames;
/** The features that a problem has, in the order of `featureNames`. */
declare function featuresOf(problem: Problem): Set<Feature>;

interface Rows<Row> {
    length: number;
    at(index: number): Row;
}
/** Gives an object a list that is made from the rows when it is first read. */
declare function withLazyRows<Target extends object, Key extends string, Row>(target: Target, key: Key, rows: Rows<Row>): Target & Record<Key, Row[]>;
/** The rows of an object's list, lazy or not. A lazy one stays unmade. */
declare function rowsOf<Key extends string, Target extends Record<Key, unknown[]>>(target: Target, key: Key): Rows<Target[Key][number]>;
declare function filterRows<Row>(rows: Rows<Row>, keeps: (row: Row) => unknown): Row[];

/** Which calls to count. */
declare const dayOptions: {
    readonly weekdays: {
        readonly help: "count only these days of the week, as in mon-fri or sat,sun";
        readonly range: Values<string>;
        readonly placeholder: "days";
        readonly group: "Days and hours";
    };
    readonly dates: {
        readonly help: "count only these dates, as in 2026-03-02..2026-03-06,2026-03-09";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly skipDates: {
        readonly help: "leave out these dates, such as holidays";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly timeZone: {
        readonly help: "the local time zone, for times in UTC or with an offset, as in Europe/Oslo";
        readonly range: Values<string>;
        readonly placeholder: "zone";
        readonly group: "Days and hours";
    };
    readonly utc: {
        readonly help: "times that name no zone are UTC";
        readonly group: "Days and hours";
    };
};
/** How to understand a log. */
declare const logOptions: {
    readonly columns: {
        readonly help: "headings or numbers for source, target, start, date, end, end-date, duration, ringing, hold and id";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: "Reading";
    };
    readonly dateOrder: {
        readonly help: "the order of day, month and year in dates such as 02/03/26";
        readonly range: Range<"dmy" | "mdy" | "ymd">;
        readonly placeholder: "order";
        readonly group: "Reading";
    };
    readonly durationUnit: {
        readonly help: "the unit of a table's durations";
        readonly range: Range<"ms" | "s" | "min" | "h">;
        readonly placeholder: "unit";
        readonly group: "Reading";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly decimal: {
        readonly help: "the decimal mark in durations";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: "Reading";
    };
    readonly encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly range: Values<string>;
        readonly placeholder: "name";
        readonly group: "Reading";
    };
};
/** What `readCalls` takes. */
declare const callOptions: {
    readonly busyHour: {
        readonly help: "give the network's busy hour alone, in place of the 24 hours";
        readonly group: "Output";
    };
    readonly columns: {
        readonly help: "headings or numbers for source, target, start, date, end, end-date, duration, ringing, hold and id";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: "Reading";
    };
    readonly dateOrder: {
        readonly help: "the order of day, month and year in dates such as 02/03/26";
        readonly range: Range<"dmy" | "mdy" | "ymd">;
        readonly placeholder: "order";
        readonly group: "Reading";
    };
    readonly durationUnit: {
        readonly help: "the unit of a table's durations";
        readonly range: Range<"ms" | "s" | "min" | "h">;
        readonly placeholder: "unit";
        readonly group: "Reading";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly decimal: {
        readonly help: "the decimal mark in durations";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: "Reading";
    };
    readonly encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly range: Values<string>;
        readonly placeholder: "name";
        readonly group: "Reading";
    };
    readonly weekdays: {
        readonly help: "count only these days of the week, as in mon-fri or sat,sun";
        readonly range: Values<string>;
        readonly placeholder: "days";
        readonly group: "Days and hours";
    };
    readonly dates: {
        readonly help: "count only these dates, as in 2026-03-02..2026-03-06,2026-03-09";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly skipDates: {
        readonly help: "leave out these dates, such as holidays";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly timeZone: {
        readonly help: "the local time zone, for times in UTC or with an offset, as in Europe/Oslo";
        readonly range: Values<string>;
        readonly placeholder: "zone";
        readonly group: "Days and hours";
    };
    readonly utc: {
        readonly help: "times that name no zone are UTC";
        readonly group: "Days and hours";
    };
    readonly sites: {
        readonly help: "a table of prefixes and sites; the longest prefix of a number wins";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }>;
        readonly placeholder: "file";
        readonly group: "Sites";
        readonly excludes: readonly ["endsAreNodes"];
    };
    readonly otherSite: {
        readonly help: "the site of all numbers that no prefix matches";
        readonly range: Values<string>;
        readonly placeholder: "name";
        readonly group: "Sites";
    };
    readonly endsAreNodes: {
        readonly help: "the log names nodes, even if they look like telephone numbers";
        readonly group: "Sites";
    };
};
/** What `readTrunks` takes. */
declare const trunkLogOptions: {
    readonly columns: {
        readonly help: "headings or numbers for trunk, trunk-in, trunk-out, start, date, end, duration, id and more; of counters, for attempts, overflow, usage and channels";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: "Reading";
    };
    readonly dateOrder: {
        readonly help: "the order of day, month and year in dates such as 02/03/26";
        readonly range: Range<"dmy" | "mdy" | "ymd">;
        readonly placeholder: "order";
        readonly group: "Reading";
    };
    readonly durationUnit: {
        readonly help: "the unit of a table's durations";
        readonly range: Range<"ms" | "s" | "min" | "h">;
        readonly placeholder: "unit";
        readonly group: "Reading";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly decimal: {
        readonly help: "the decimal mark in durations";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: "Reading";
    };
    readonly encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly range: Values<string>;
        readonly placeholder: "name";
        readonly group: "Reading";
    };
    readonly weekdays: {
        readonly help: "count only these days of the week, as in mon-fri or sat,sun";
        readonly range: Values<string>;
        readonly placeholder: "days";
        readonly group: "Days and hours";
    };
    readonly dates: {
        readonly help: "count only these dates, as in 2026-03-02..2026-03-06,2026-03-09";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly skipDates: {
        readonly help: "leave out these dates, such as holidays";
        readonly range: Values<string>;
        readonly placeholder: "dates";
        readonly group: "Days and hours";
    };
    readonly timeZone: {
        readonly help: "the local time zone, for times in UTC or with an offset, as in Europe/Oslo";
        readonly range: Values<string>;
        readonly placeholder: "zone";
        readonly group: "Days and hours";
    };
    readonly utc: {
        readonly help: "times that name no zone are UTC";
        readonly group: "Days and hours";
    };
    readonly trunks: {
        readonly help: "a table of the trunks' names, patterns, channels and prices";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }>;
        readonly placeholder: "file";
        readonly group: "Trunks";
    };
};
/** What `sizeTrunks` takes. */
declare const sizingOptions: {
    readonly blocking: {
        readonly help: "the grade of service: the share of calls that a trunk may lose in its busy hour, as in 1% or P.01";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Question";
    };
    readonly basis: {
        readonly help: "size for the busy hour of the mean day, the mean of each day's busy hour, or the busiest hour of all";
        readonly range: Range<"mean-day" | "daily-peaks" | "busiest-day">;
        readonly placeholder: "load";
        readonly default: "mean-day";
        readonly group: "Question";
    };
    readonly growth: {
        readonly help: "size for this much more traffic, as in 20%";
        readonly range: {
            readonly isShare: true;
            readonly wanted: string;
            readonly holds: (value: unknown) => value is number;
            readonly choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Question";
    };
    readonly retry: {
        readonly help: "the share of blocked attempts that try again";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Question";
        readonly excludes: readonly ["sources"];
    };
    readonly sources: {
        readonly help: "the number of telephones that use each trunk, for Engset's formula";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "Question";
    };
    readonly moduleSize: {
        readonly help: "channels come in multiples of this, such as 30 for an E1";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly group: "Trunks";
    };
    readonly channelPrice: {
        readonly help: "what a channel costs a month";
        readonly range: Range<number>;
        readonly placeholder: "price";
        readonly group: "Trunks";
    };
    readonly overflowPrice: {
        readonly help: "what a minute costs on the route to which calls overflow; gives the cheapest size";
        readonly range: Range<number>;
        readonly placeholder: "price";
        readonly group: "Trunks";
    };
    readonly daysPerMonth: {
        readonly help: "the days of such traffic in a month, for the cost of overflow; by default, as the log's weekdays suggest";
        readonly range: Range<number>;
        readonly placeholder: "days";
        readonly group: "Trunks";
    };
};

declare const inputFormats: readonly ["vplan", "node-link", "sndlib", "sndlib-xml", "gml", "graphml", "net2plan", "table", "xlsx", "edgelist", "repetita", "rocketfuel", "tntp", "junos-ted", "cisco-ted", "frr-ted"];
/** What makes a problem's traffic other than it was. */
declare const demandOptions: {
    readonly traffic: {
        readonly help: "read the traffic from this file, in place of any in the network's";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }>;
        readonly placeholder: "file";
        readonly group: "Traffic";
        readonly excludes: readonly ["load"];
    };
    readonly moreTraffic: {
        readonly help: "further files of traffic; each file is a period, or the class that its name gives";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }[]>;
        readonly placeholder: "file";
        readonly group: "Traffic";
    };
    readonly load: {
        readonly help: "offer this load between every ordered pair, in place of any traffic";
        readonly range: Values<number>;
        readonly placeholder: "erlangs";
        readonly group: "Traffic";
    };
    readonly period: {
        readonly help: "keep one period of the traffic: its id, or busiest";
        readonly range: Values<string>;
        readonly placeholder: "id";
        readonly group: "Traffic";
    };
    readonly scale: {
        readonly help: "multiply all loads";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly group: "Traffic";
    };
    readonly mirror: {
        readonly help: "give each demand that has no reverse an equal one";
        readonly group: "Traffic";
    };
    readonly fixed: {
        readonly help: "each load is that many circuits, or a steady bandwidth, and not random calls";
        readonly group: "Traffic";
        readonly excludes: readonly ["fixedClasses"];
    };
    readonly classes: {
        readonly help: "channels or bit rate of each class's calls, as in voice=1,video=768kbps";
        readonly range: Values<Record<string, string | number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    readonly fixedClasses: {
        readonly help: "the classes whose loads are circuits that never end, beside random calls";
        readonly range: Values<string[]>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    readonly classWeights: {
        readonly help: "what a lost erlang of a class counts for, as in video=4 (default: its size)";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    readonly classBlocking: {
        readonly help: "the grade of service for each demand of a class, as in voice=0.1%,video=2%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    readonly callShares: {
        readonly help: "split erlangs of calls into classes, as in voice=90%,video=10%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
        readonly excludes: readonly ["bandwidthShares"];
    };
    readonly bandwidthShares: {
        readonly help: "split loads in busy channels or bit rates into classes";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
};
/** How to understand a file of traffic. */
declare const trafficFileOptions: {
    readonly channelRate: {
        readonly help: "the bit rate of one channel, as in 64kbps, which turns rates in the input into channels";
        readonly range: Values<number>;
        readonly placeholder: "rate";
        readonly group: "Traffic";
    };
    readonly trafficUnit: {
        readonly help: "the unit of traffic: erlangs, ccs, calls/h, minutes/day, or a rate such as Mbps";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly delayUnit: {
        readonly help: "the unit of delays: ms, us or s";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly holdingUnit: {
        readonly help: "the unit of holding times: s, min or h";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly holdingTime: {
        readonly help: "mean length of a call, for call rates that have none";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly trafficFormat: {
        readonly help: "the traffic file's format, if not recognised";
        readonly range: Range<"vplan" | "node-link" | "sndlib" | "sndlib-xml" | "gml" | "graphml" | "net2plan" | "table" | "xlsx" | "edgelist" | "repetita" | "rocketfuel" | "tntp" | "junos-ted" | "cisco-ted" | "frr-ted">;
        readonly placeholder: "name";
        readonly idle: (at: Situation) => false | Phrase;
        readonly group: string;
    };
    readonly trafficSheet: {
        readonly help: "the workbook sheets with the traffic, by name or number, or all";
        readonly placeholder: "sheet";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly layer: {
        readonly help: "the Net2Plan layer, by name or number";
        readonly placeholder: "layer";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly columns: {
        readonly help: "which column is which, by name or number, as in \"source=Site A,load=4\"";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly addUp: {
        readonly help: "add up a pair's rows that differ in a column that is not read";
        readonly group: "Traffic";
    };
    readonly decimal: {
        readonly help: "the decimal mark in tables";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly placeholder: "name";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly exactNames: {
        readonly help: "keep apart node names that differ only in letter case or spacing";
        readonly group: string;
    };
};
/** Each is a field of the problem. */
declare const limitOptions: {
    readonly maxLinks: {
        readonly help: "the most links that a call may cross (default: the longest shortest path)";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "Limits on paths";
    };
    readonly maxDetour: {
        readonly help: "the most links that a call may cross beyond its pair's fewest";
        readonly range: Range<number>;
        readonly placeholder: "links";
        readonly group: "Limits on paths";
    };
    readonly maxDelay: {
        readonly help: "the longest one-way delay that a call may have";
        readonly range: Range<number>;
        readonly placeholder: "ms";
        readonly group: "Limits on paths";
    };
    readonly maxPaths: {
        readonly help: "the most virtual paths in one trunk";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "Limits on paths";
    };
    readonly reserveFor: {
        readonly help: "reserve no more than it takes for each demand to block at most this";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Goals";
    };
};
/** What `readTraffic` takes. */
declare const trafficOptions: {
    channelRate: {
        readonly help: "the bit rate of one channel, as in 64kbps, which turns rates in the input into channels";
        readonly range: Values<number>;
        readonly placeholder: "rate";
        readonly group: "Traffic";
    };
    trafficUnit: {
        readonly help: "the unit of traffic: erlangs, ccs, calls/h, minutes/day, or a rate such as Mbps";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    delayUnit: {
        readonly help: "the unit of delays: ms, us or s";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    holdingUnit: {
        readonly help: "the unit of holding times: s, min or h";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    holdingTime: {
        readonly help: "mean length of a call, for call rates that have none";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    trafficFormat: {
        readonly help: "the traffic file's format, if not recognised";
        readonly range: Range<"vplan" | "node-link" | "sndlib" | "sndlib-xml" | "gml" | "graphml" | "net2plan" | "table" | "xlsx" | "edgelist" | "repetita" | "rocketfuel" | "tntp" | "junos-ted" | "cisco-ted" | "frr-ted">;
        readonly placeholder: "name";
        readonly idle: (at: Situation) => false | Phrase;
        readonly group: string;
    };
    trafficSheet: {
        readonly help: "the workbook sheets with the traffic, by name or number, or all";
        readonly placeholder: "sheet";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    layer: {
        readonly help: "the Net2Plan layer, by name or number";
        readonly placeholder: "layer";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    columns: {
        readonly help: "which column is which, by name or number, as in \"source=Site A,load=4\"";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    addUp: {
        readonly help: "add up a pair's rows that differ in a column that is not read";
        readonly group: "Traffic";
    };
    decimal: {
        readonly help: "the decimal mark in tables";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly placeholder: "name";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    exactNames: {
        readonly help: "keep apart node names that differ only in letter case or spacing";
        readonly group: string;
    };
    traffic: {
        readonly help: "read the traffic from this file, in place of any in the network's";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }>;
        readonly placeholder: "file";
        readonly group: "Traffic";
        readonly excludes: readonly ["load"];
    };
    moreTraffic: {
        readonly help: "further files of traffic; each file is a period, or the class that its name gives";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }[]>;
        readonly placeholder: "file";
        readonly group: "Traffic";
    };
    load: {
        readonly help: "offer this load between every ordered pair, in place of any traffic";
        readonly range: Values<number>;
        readonly placeholder: "erlangs";
        readonly group: "Traffic";
    };
    period: {
        readonly help: "keep one period of the traffic: its id, or busiest";
        readonly range: Values<string>;
        readonly placeholder: "id";
        readonly group: "Traffic";
    };
    scale: {
        readonly help: "multiply all loads";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly group: "Traffic";
    };
    mirror: {
        readonly help: "give each demand that has no reverse an equal one";
        readonly group: "Traffic";
    };
    fixed: {
        readonly help: "each load is that many circuits, or a steady bandwidth, and not random calls";
        readonly group: "Traffic";
        readonly excludes: readonly ["fixedClasses"];
    };
    classes: {
        readonly help: "channels or bit rate of each class's calls, as in voice=1,video=768kbps";
        readonly range: Values<Record<string, string | number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    fixedClasses: {
        readonly help: "the classes whose loads are circuits that never end, beside random calls";
        readonly range: Values<string[]>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    classWeights: {
        readonly help: "what a lost erlang of a class counts for, as in video=4 (default: its size)";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    classBlocking: {
        readonly help: "the grade of service for each demand of a class, as in voice=0.1%,video=2%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    callShares: {
        readonly help: "split erlangs of calls into classes, as in voice=90%,video=10%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
        readonly excludes: readonly ["bandwidthShares"];
    };
    bandwidthShares: {
        readonly help: "split loads in busy channels or bit rates into classes";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
};
/** What `readProblem` takes. */
declare const readOptions: {
    channelRate: {
        readonly help: "the bit rate of one channel, as in 64kbps, which turns rates in the input into channels";
        readonly range: Values<number>;
        readonly placeholder: "rate";
        readonly group: "Traffic";
    };
    trafficUnit: {
        readonly help: "the unit of traffic: erlangs, ccs, calls/h, minutes/day, or a rate such as Mbps";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    delayUnit: {
        readonly help: "the unit of delays: ms, us or s";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    holdingUnit: {
        readonly help: "the unit of holding times: s, min or h";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    holdingTime: {
        readonly help: "mean length of a call, for call rates that have none";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    trafficFormat: {
        readonly help: "the traffic file's format, if not recognised";
        readonly range: Range<"vplan" | "node-link" | "sndlib" | "sndlib-xml" | "gml" | "graphml" | "net2plan" | "table" | "xlsx" | "edgelist" | "repetita" | "rocketfuel" | "tntp" | "junos-ted" | "cisco-ted" | "frr-ted">;
        readonly placeholder: "name";
        readonly idle: (at: Situation) => false | Phrase;
        readonly group: string;
    };
    trafficSheet: {
        readonly help: "the workbook sheets with the traffic, by name or number, or all";
        readonly placeholder: "sheet";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    layer: {
        readonly help: "the Net2Plan layer, by name or number";
        readonly placeholder: "layer";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    columns: {
        readonly help: "which column is which, by name or number, as in \"source=Site A,load=4\"";
        readonly range: Values<Record<string, string>>;
        readonly placeholder: "role=name,...";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    addUp: {
        readonly help: "add up a pair's rows that differ in a column that is not read";
        readonly group: "Traffic";
    };
    decimal: {
        readonly help: "the decimal mark in tables";
        readonly range: Range<"point" | "comma">;
        readonly placeholder: "mark";
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    encoding: {
        readonly help: "the code page of text that is not Unicode, as in windows-1250";
        readonly placeholder: "name";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    exactNames: {
        readonly help: "keep apart node names that differ only in letter case or spacing";
        readonly group: string;
    };
    capacity: {
        readonly help: "give every link this many channels";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly group: "Network";
        readonly excludes: readonly ["defaultCapacity"];
    };
    defaultCapacity: {
        readonly help: "give this many channels to the links that state none";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly group: "Network";
    };
    maxUse: {
        readonly help: "plan on this share of every link's capacity, to leave headroom";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Network";
    };
    closedToTransit: {
        readonly help: "nodes at which paths may begin or end, but which they may not pass through";
        readonly range: Values<string[]>;
        readonly placeholder: "nodes";
        readonly group: "Limits on paths";
    };
    links: {
        readonly help: "whether a row is one link, or one each way";
        readonly range: Range<"one-way" | "duplex">;
        readonly placeholder: "kind";
        readonly group: "Network";
    };
    twoWay: {
        readonly help: "links and demands have no direction: both ends share one pool of channels";
        readonly group: "Network";
    };
    delayFrom: {
        readonly help: "work out every link's delay from its length or its ends' coordinates, at the speed of light in fibre";
        readonly range: Range<"length" | "coordinates">;
        readonly placeholder: "source";
        readonly group: "Network";
    };
    defaultDelay: {
        readonly help: "delay of the links for which none is known";
        readonly range: Range<number>;
        readonly placeholder: "ms";
        readonly group: "Network";
    };
    capacityUnit: {
        readonly help: "the unit of capacities: channels, a rate such as Mbps, or a carrier such as E1";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    lengthUnit: {
        readonly help: "the unit of lengths: km, miles or m";
        readonly range: Values<string>;
        readonly placeholder: string;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    format: {
        readonly help: "the network's format, if not recognised";
        readonly range: Range<"vplan" | "node-link" | "sndlib" | "sndlib-xml" | "gml" | "graphml" | "net2plan" | "table" | "xlsx" | "edgelist" | "repetita" | "rocketfuel" | "tntp" | "junos-ted" | "cisco-ted" | "frr-ted">;
        readonly placeholder: "name";
        readonly group: string;
    };
    linksSheet: {
        readonly help: "the workbook sheet with the links, by name or number";
        readonly placeholder: "sheet";
        readonly range: Values<string>;
        readonly group: string;
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    protect: {
        readonly help: "give every path a backup against the failure of any one link, or also of any one node or risk group";
        readonly range: Range<"links" | "nodes" | "risks">;
        readonly placeholder: "against";
        readonly group: "Protection";
    };
    backup: {
        readonly help: "backups hold their own channels (default), or share them unless one failure calls on both";
        readonly range: Range<"dedicated" | "shared">;
        readonly placeholder: "kind";
        readonly group: "Protection";
    };
    maxLinks: {
        readonly help: "the most links that a call may cross (default: the longest shortest path)";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "Limits on paths";
    };
    maxDetour: {
        readonly help: "the most links that a call may cross beyond its pair's fewest";
        readonly range: Range<number>;
        readonly placeholder: "links";
        readonly group: "Limits on paths";
    };
    maxDelay: {
        readonly help: "the longest one-way delay that a call may have";
        readonly range: Range<number>;
        readonly placeholder: "ms";
        readonly group: "Limits on paths";
    };
    maxPaths: {
        readonly help: "the most virtual paths in one trunk";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "Limits on paths";
    };
    reserveFor: {
        readonly help: "reserve no more than it takes for each demand to block at most this";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Goals";
    };
    traffic: {
        readonly help: "read the traffic from this file, in place of any in the network's";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }>;
        readonly placeholder: "file";
        readonly group: "Traffic";
        readonly excludes: readonly ["load"];
    };
    moreTraffic: {
        readonly help: "further files of traffic; each file is a period, or the class that its name gives";
        readonly range: Values<{
            name: string;
            bytes: Uint8Array;
        }[]>;
        readonly placeholder: "file";
        readonly group: "Traffic";
    };
    load: {
        readonly help: "offer this load between every ordered pair, in place of any traffic";
        readonly range: Values<number>;
        readonly placeholder: "erlangs";
        readonly group: "Traffic";
    };
    period: {
        readonly help: "keep one period of the traffic: its id, or busiest";
        readonly range: Values<string>;
        readonly placeholder: "id";
        readonly group: "Traffic";
    };
    scale: {
        readonly help: "multiply all loads";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly group: "Traffic";
    };
    mirror: {
        readonly help: "give each demand that has no reverse an equal one";
        readonly group: "Traffic";
    };
    fixed: {
        readonly help: "each load is that many circuits, or a steady bandwidth, and not random calls";
        readonly group: "Traffic";
        readonly excludes: readonly ["fixedClasses"];
    };
    classes: {
        readonly help: "channels or bit rate of each class's calls, as in voice=1,video=768kbps";
        readonly range: Values<Record<string, string | number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    fixedClasses: {
        readonly help: "the classes whose loads are circuits that never end, beside random calls";
        readonly range: Values<string[]>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    classWeights: {
        readonly help: "what a lost erlang of a class counts for, as in video=4 (default: its size)";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    classBlocking: {
        readonly help: "the grade of service for each demand of a class, as in voice=0.1%,video=2%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
    callShares: {
        readonly help: "split erlangs of calls into classes, as in voice=90%,video=10%";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
        readonly excludes: readonly ["bandwidthShares"];
    };
    bandwidthShares: {
        readonly help: "split loads in busy channels or bit rates into classes";
        readonly range: Values<Record<string, number>>;
        readonly placeholder: "list";
        readonly group: "Classes";
    };
};

/** What to solve for. Every command and study that solves takes these, and they travel with a job. */
declare const settingOptions: {
    readonly scheme: {
        readonly help: "direct gives each pair its own trunk; shared makes each link one trunk for all pairs; hybrid mixes the two; overflow adds alternate routing";
        readonly range: Range<"shared" | "direct" | "hybrid" | "overflow">;
        readonly placeholder: "name";
        readonly default: "direct";
        readonly group: "Scheme";
    };
    readonly sharing: {
        readonly help: "in a direct plan, one trunk for all of a pair's classes, or one each";
        readonly range: Range<"pooled" | "apart">;
        readonly placeholder: "how";
        readonly default: "pooled";
        readonly group: "Scheme";
        readonly idle: (at: Situation, name: string) => false | Words | undefined;
    };
    readonly maxSetupHops: {
        readonly help: "let a call take at most this many trunks on average; the default scheme is then hybrid";
        readonly range: Range<number>;
        readonly placeholder: "mean";
        readonly group: "Goals";
    };
    readonly maxBlocking: {
        readonly help: "lose at most this share of all calls, with the fewest set-up hops; the default scheme is then hybrid";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Goals";
    };
    readonly maxPairBlocking: {
        readonly help: "the grade of service: the share of its calls that a pair may lose, unless it has its own target";
        readonly range: {
            isShare: boolean;
            wanted: string;
            holds(value: unknown): value is number;
            choices?: readonly string[];
        };
        readonly placeholder: "share";
        readonly group: "Goals";
        readonly idle: ({ problem }: Situation) => false | "where every demand has a target already";
    };
    readonly objective: {
        readonly help: "which blocking to minimise";
        readonly range: Range<"total" | "worst-pair">;
        readonly placeholder: "name";
        readonly default: "total";
        readonly group: "Goals";
        readonly idle: (at: Situation) => false | Phrase;
    };
    readonly prefer: {
        readonly help: "among plans that block equally, prefer the paths that are shortest by this measure";
        readonly range: Range<"delay" | "metric" | "hops">;
        readonly placeholder: "measure";
        readonly default: "hops";
        readonly group: "Goals";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly maxRoutes: {
        readonly help: "let a call try at most this many routes, the first included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 4;
        readonly group: "Overflow";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly overloadMargin: {
        readonly help: "an overflow plan must block no more than the direct plan when traffic is higher by this share";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.3;
        readonly group: "Overflow";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly method: {
        readonly help: "paper runs the published algorithms in place of vplan's own";
        readonly range: Range<"auto" | "paper">;
        readonly placeholder: "name";
        readonly default: "auto";
        readonly group: "Search";
    };
    readonly gap: {
        readonly help: "stop when proved this close to optimal";
        readonly range: Range<number>;
        readonly placeholder: "ratio";
        readonly default: 0.0001;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly effort: {
        readonly help: "how long the hybrid or overflow search goes on";
        readonly range: Range<number>;
        readonly placeholder: "factor";
        readonly default: 1;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly seed: {
        readonly help: "seed for the random choices";
        readonly range: Range<number>;
        readonly placeholder: "number";
        readonly default: 1;
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
};
declare const runOptions: {
    readonly timeLimit: {
        readonly help: "stop after this long, with the best result so far";
        readonly range: Range<number>;
        readonly placeholder: "seconds";
        readonly group: "Search";
    };
};
/** What a single solve takes beyond the settings. */
declare const solveOptions: {
    readonly chooseMaxLinks: {
        readonly help: "try limits on links from the shortest upward, and keep the best";
        readonly group: "Search";
    };
    readonly simulate: {
        readonly help: "simulate the final plan briefly where its blocking is an approximation";
        readonly group: "Search";
        readonly idle: (at: Situation, name: string) => false | Words | undefined;
    };
    readonly hybridBound: {
        readonly help: "whether to prove a lower bound for a hybrid plan; auto does so up to 30 nodes";
        readonly range: Range<"auto" | "always" | "never">;
        readonly placeholder: "when";
        readonly default: "auto";
        readonly group: "Search";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
    readonly maxChanges: {
        readonly help: "most changes to the running network, spent where they help most";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly group: "From the running network";
    };
};
declare const evaluateOptions: {
    readonly thinning: {
        readonly help: "trunks that thin a route's load: all others, or as in the paper's (2.2)";
        readonly range: Range<"all" | "upstream">;
        readonly placeholder: "which";
        readonly default: "all";
        readonly group: "Method";
        readonly idle: (situation: Situation, name: string) => Words | false | undefined;
    };
};
declare const simulationOptions: {
    readonly calls: {
        readonly help: "calls to count after the warm-up";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 1000000;
        readonly group: "Simulation";
    };
    readonly holding: {
        readonly help: "the distribution of holding times";
        readonly range: Range<"fixed" | "exponential" | "lognormal">;
        readonly placeholder: "kind";
        readonly default: "exponential";
        readonly group: "Simulation";
    };
};

declare const frontierOptions: {
    readonly points: {
        readonly help: "limits on hops to try, the two extremes included";
        readonly range: Range<number>;
        readonly placeholder: "count";
        readonly default: 9;
        readonly group: "Question";
    };
    readonly overflow: {
        readonly help: "also trace the overflow scheme, at the same limits on hops";
        readonly group: "Question";
    };
};
declare const dimensionOptions: {
    readonly moduleSize: {
        readonly help: "channels come in multiples of this, such as 30 for an E1";
        readonly range: Range<number>;
        readonly placeholder: "channels";
        readonly default: 1;
        readonly group: "Question";
    };
};
declare const failureOptions: {
    readonly fail: {
        readonly help: "what fails, one at a time; a link fails in both directions";
        readonly range: Range<"nodes" | "links" | "risks">;
        readonly placeholder: "what";
        readonly default: "links";
        readonly group: "Question";
    };
    readonly keepMaxLinks: {
        readonly help: "hold detours to the intact network's limit on links";
        readonly group: "Question";
    };
};
declare const sweepOptions: {
    readonly vary: {
        readonly help: "what a sweep changes";
        readonly range: Range<"capacity" | "scale" | "max-links">;
        readonly placeholder: "input";
        readonly group: "Question";
    };
};

/** Each edit returns the part as it is to be, or undefined to take it out. */
interface PlanEdits {
    path?(path: VirtualPath, trunk: Trunk): VirtualPath | undefined;
    route?(route: Route): Route | undefined;
}
/** The edited plan. The shares of the routes that are left stay as they were. */
declare function editPlan<Edited extends Plan>(plan: Edited, edits: PlanEdits): Edited;
/** The plan with each demand's calls spread over the routes that it has, in proportion to their shares. */
declare function withFullShares<Edited extends Plan>(plan: Edited): Edited;
/** Which parts of an indexed plan stay. All do, unless told. Trunks have their numbers in the given plan. */
interface PlanFilter {
    path?(path: number, trunk: number): boolean;
    choice?(demand: number, trunks: number[]): boolean;
}
/** `editPlan` for an indexed plan. `trunkNumbers` has each old trunk's new number, or -1. */
declare function filterPlan(plan: IndexedPlan, keeps: PlanFilter): {
    plan: IndexedPlan;
    trunkNumbers: Int32Array;
};
/** `withFullShares` for an indexed plan. */
declare function withFullIndexedShares(plan: IndexedPlan, demandCount: number): IndexedPlan;

type Lists = Pick<Plan, "trunks" | "routes">;
/** A plan like any other, whose trunks and routes follow its problem. Spreading it names them too. */
declare function planOnArrays<Fields extends Omit<Plan, keyof Lists>>(fields: Fields, arrays: IndexedPlan): Fields & Lists;
/** The arrays that a plan stands on, unless its lists have been read, and so may have been edited. */
declare function arraysOf(plan: object): IndexedPlan | undefined;
/** `{ ...plan, ...fields }`, without naming a plan that stands on arrays. */
declare function withFields<Given extends Plan>(plan: Given, fields: Partial<Omit<Given, keyof Lists | "problem">>): Given;
/** `plan.trunks[trunk].id`, likewise. */
declare function trunkIdOf(plan: Plan, trunk: number): string;

/** In place of the size of a trunk's calls: it carries none. */
declare const NO_SIZE = 0;
/** In place of the size of a trunk's calls: they differ, so it may have only one virtual path. */
declare const SEVERAL_SIZES = -1;
/** The size of a trunk's calls once it also carries calls of `size`. */
declare const withSize: (carried: number, size: number) => number;
/** The size of the calls that each trunk may be offered, on any choice. All are 1 without `demandSizes`. */
declare function carriedSizes(plan: IndexedPlan, demandSizes?: ArrayLike<number>): Int32Array;
/** Whether these virtual paths act as one trunk for the calls that it carries. */
declare function pathsPool(carried: number, paths: readonly {
    channels: number;
}[]): boolean;
/** The pieces in which a trunk's channels may be spread over paths. It is the whole width if it cannot be split. */
declare function splitUnit(carried: number, width: number): number;

type ArrayField = {
    [Field in keyof IndexedProblem]-?: IndexedProblem[Field] extends ArrayBufferView | undefined ? Field : never;
}[keyof IndexedProblem];
/** The arrays that have an entry for each demand. Each period's loads do too. */
declare const demandFields: ArrayField[];
/** Throws unless a solver can work on the problem. It takes one pass over the arrays. */
declare function checkIndexedProblem(problem: IndexedProblem): void;

/**
 * For each link, the number of the link back that fails with it, or -1. That is its stated `reverse`, or else the
 * first free link back. Links with no channels, and the links of a two-way problem, pair only if they say so.
 */
declare function reverseLinks({ links, twoWay }: Pick<Problem, "links" | "twoWay">): Int32Array;

/** The value that has gone this share of the way from `first` to `last`, by even ratios. Both must be above 0. */
declare const between: (first: number, last: number, progress: number) => number;

/** What is known when a search ends. */
interface Ending {
    stopped?: StopReason;
    /** It is proved that no plan meets the targets. */
    isInfeasible?: boolean;
    /** The plan misses a target. */
    isMissed?: boolean;
    /** The plan is proved to be within the requested gap. */
    isOptimal?: boolean;
    /** The method proves a gap, so ending short of it is a stall. */
    provesGap?: boolean;
}
/** The one ranking of statuses: the first that applies is the one to tell. */
declare function statusOf({ stopped, isInfeasible, isMissed, isOptimal, provesGap }: Ending): SolverStatus;
/** Why any of these searches was cut short, if one was. An interruption outweighs a time limit. */
declare function stopAmong(...ends: ({
    status?: SolverStatus;
    stopped?: StopReason;
} | undefined)[]): StopReason | undefined;

declare function sum(values: Iterable<number>): number;

/** FNV-1a. Names on routers follow from it, so it must never change. */
declare function hashOfText(text: string): number;
/** A few letters and digits that tell a text from others. */
declare const tagOf: (text: string) => string;
/** What is left of a text in letters, digits, dots, hyphens and underscores. It starts with a letter or a digit. */
declare function safeWord(text: string, longest: number): string;
/** The name, or else the first of NAME-2, NAME-3 and so on that `claim` accepts. */
declare function firstFree(name: string, claim: (name: string) => boolean): string;
/** Whether a name was new to the set, which now has it. */
declare const claimIn: (taken: Set<unknown>, name: string) => boolean;
/** Each virtual path's name, by its number. A plan on arrays has none. */
declare const namesOfPaths: (plan: Plan) => (string | undefined)[];
/** The plan with a name such as "ams-par-3fk9" on each virtual path that has none. No new name is one of `other`'s. */
declare function withTunnelNames<Named extends Plan>(plan: Named, other?: Plan): Named;

/** A CCS is a hundred call-seconds in an hour. */
declare const CCS_PER_ERLANG = 36;
/** The blocking in a grade of service such as "P.01", "B.001" or "P0.02", if the text is one. */
declare function parseGrade(text: string): number | undefined;

export { CCS_PER_ERLANG, type Ending, type Failure, type Feature, NO_SIZE, type Rows, SEVERAL_SIZES, Situation, Values, Words, arraysOf, backupUse, between, cablesOf, callOptions, carriedSizes, checkIndexedProblem, claimIn, dayOptions, demandFields, demandOptions, dimensionOptions, editPlan, evaluateOptions, failureEffects, failureOptions, failuresOf, featureNames, featuresOf, filterPlan, filterRows, firstFree, frontierOptions, hashOfText, inputFormats, limitOptions, linksAtNode, logOptions, namesOfPaths, parseGrade, pathsPool, planOnArrays, protectedTrunks, readOptions, reverseLinks, riskGroupsOf, rowsOf, runOptions, safeWord, settingOptions, simulationOptions, sizingOptions, solveOptions, splitUnit, statusOf, stopAmong, sum, sweepOptions, tagOf, trafficFileOptions, trafficOptions, trunkIdOf, trunkLogOptions, withFields, withFullIndexedShares, withFullShares, withLazyRows, withSize, withTunnelNames };
