import * as _vplan_model_internal from './model.internal.js';
import { inputFormats, OptionValues, readOptions, trafficOptions } from './model.internal.js';
import { BusyHour, TrunkTally } from './trunk-sizing.js';
import { Plan, Evaluation, PlanDiff, Problem, Phrase } from './model.js';

/** A file's content, with the name that messages call it by. */
interface InputFile {
    name: string;
    bytes: Uint8Array;
}
/** Files that are read as one, such as each router's configuration. */
interface InputFolder {
    name: string;
    files: InputFile[];
}
type InputFormat = (typeof inputFormats)[number];
/** Which traffic to use, and how to read it. Each option is the flag of the same name. */
interface TrafficOptions extends OptionValues<typeof trafficOptions> {
}
/** The same, and how to read the network. */
interface ReadOptions extends OptionValues<typeof readOptions> {
    /** Hears of a router's dump that seems to be cut off. Without it, that is a note. */
    onWarning?(message: string): void;
}

/** A call log of any length. The name is for messages. */
interface CallLog {
    name: string;
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}
declare const CALL_ROLES: readonly ["source", "target", "start", "date", "end", "end-date", "duration", "ringing", "hold", "id"];
declare const TRUNK_ROLES: readonly ["source", "target", "start", "date", "end", "end-date", "duration", "ringing", "hold", "id", "trunk", "trunk-in", "trunk-out", "attempts", "overflow", "usage", "channels"];
/** How logs are understood, and which of their days count. */
interface LogOptions<Role extends string = (typeof TRUNK_ROLES)[number]> {
    /** Headings or column numbers from 1, by role. "none" leaves a role empty. */
    columns?: Partial<Record<Role, string>>;
    dateOrder?: "dmy" | "mdy" | "ymd";
    durationUnit?: "ms" | "s" | "min" | "h";
    decimal?: "point" | "comma";
    encoding?: string;
    /** The zone whose hours and days are counted, such as "Europe/Oslo". */
    timeZone?: string;
    /** Times that name no zone are UTC. */
    utc?: boolean;
    /** As in "mon-fri" or "sat,sun". */
    weekdays?: string;
    /** As in "2026-03-02..2026-03-06,2026-03-09". A range may be open at one end. */
    dates?: string;
    skipDates?: string;
    onWarning?: (message: string) => void;
}
/** The flags of `vplan traffic` in camel case. */
interface CallOptions extends LogOptions<(typeof CALL_ROLES)[number]> {
    /** A table of prefixes and sites. */
    sites?: InputFile;
    /** The site of every number that no prefix matches. */
    otherSite?: string;
    /** Takes a table's ends for the names of nodes even if they look like telephone numbers. */
    endsAreNodes?: boolean;
    /** Gives the network's busy hour as the only period. */
    busyHour?: boolean;
}
/** The flags of `vplan trunks` that read, in camel case. */
interface TrunkLogOptions extends LogOptions {
    /** A table of the trunks' names, patterns, channels and prices. */
    trunks?: InputFile;
}

/** Null is a figure that is not known. */
type TableRow = Record<string, string | number | string[] | null>;
/** Rows under their headings. A cell that a row lacks is empty. */
interface Table {
    name: string;
    columns: readonly string[];
    rows: Iterable<Partial<TableRow>>;
}

/** The traffic that call logs show on their mean day. */
interface CallTraffic {
    /** The 24 hours, or the busy hour alone. */
    periods: {
        id: string;
    }[];
    /** Those with a load, in erlangs. */
    demands: {
        source: string;
        target: string;
        period: string;
        load: number;
    }[];
    busyHour: BusyHour;
    /** Each pair's load in the network's busy hour, and its own busy hour. */
    pairs: {
        source: string;
        target: string;
        calls: number;
        load: number;
        busyHour: BusyHour;
    }[];
    /** The chosen dates on which calls start, as in "2026-03-02". */
    days: string[];
    /** The formats that were recognised. */
    formats: string[];
    /** `rows` is the sum of the others. */
    counts: {
        rows: number;
        unreadableRows: number;
        /** Further rows of a call that has several. */
        joinedRows: number;
        otherDays: number;
        unknownNumbers: number;
        withinSite: number;
        counted: number;
    };
}
/** The traffic as a table that the other readers take. One period needs no column. */
declare function callTrafficTable({ periods, demands, pairs }: CallTraffic): Table;
/** The traffic table in chunks of CSV. */
declare function writeCallTraffic(traffic: CallTraffic): Iterable<string>;

/** What logs or counters show of their trunk groups. */
interface TrunkLog extends TrunkTally {
    /** The formats that were recognised. */
    formats: string[];
    counts: {
        rows: number;
        unreadableRows: number;
        /** The devices that were taken for telephones. */
        telephones: number;
    };
}

/** `readCalls`, with notes as phrases. */
declare const tallyCalls: (logs: Iterable<CallLog>, options: CallOptions) => Promise<{
    traffic: CallTraffic;
    notes: _vplan_model_internal.Words[];
}>;
/** `readTrunks`, with notes as phrases. */
declare const tallyTrunks: (logs: Iterable<CallLog>, options: TrunkLogOptions) => Promise<{
    tally: TrunkLog;
    notes: _vplan_model_internal.Words[];
}>;
declare const logHead: (log: CallLog, options: LogOptions) => Promise<string[][]>;
/**
 * Turns call logs into the loads of their mean day, with a note for each thing that was inferred or left out. It
 * reads one log after another, each once, and keeps none of them.
 */
declare function readCalls(logs: Iterable<CallLog>, options?: CallOptions): Promise<{
    traffic: CallTraffic;
    notes: string[];
}>;
/** Finds the trunk groups in call logs or hourly counters, and tallies each by day, for `sizeTrunks`. */
declare function readTrunks(logs: Iterable<CallLog>, options?: TrunkLogOptions): Promise<{
    tally: TrunkLog;
    notes: string[];
}>;

/** The tables that every plan has. */
declare const planTables: readonly ["paths", "trunks", "routes", "demands", "links"];
/** The tables of a plan whose problem has a list of that name, and the nodes' routing tables of an overflow plan. */
declare const optionalPlanTables: readonly ["classes", "periods", "routing"];
type PlanTable = (typeof planTables)[number] | (typeof optionalPlanTables)[number];
declare const planTablesOf: ({ problem, scheme }: Plan) => PlanTable[];
/** Every row of a table has all its columns. Null is a figure that is not known. */
type PlanRow = TableRow;
/** The rows of one table of a valid plan, made one at a time. */
declare function planRows(plan: Plan, evaluation: Evaluation, options?: {
    table?: PlanTable;
}): Iterable<PlanRow>;
/** One table of a valid plan, with its name and columns. */
declare const planTable: (plan: Plan, evaluation: Evaluation, table: PlanTable) => Table;

interface CsvOptions {
    table?: PlanTable;
    /** "comma" also separates cells by semicolons, as spreadsheets in those countries expect. */
    decimal?: "point" | "comma";
}
/** Rows under their headings. A cell that a row lacks is empty. */
declare function csvChunks(columns: readonly string[], rows: Iterable<Partial<PlanRow>>, decimal: CsvOptions["decimal"]): Iterable<string>;
/** One table of a valid plan as CSV that is safe to open in a spreadsheet, in chunks. */
declare function writeCsv(plan: Plan, evaluation: Evaluation, options?: CsvOptions): Iterable<string>;

type Chunk = string | Uint8Array;
/** What `writeJson` gives, but a chunk may be UTF-8 already. */
declare function jsonChunks(document: unknown): Iterable<Chunk>;
/** A problem, plan or study as JSON, in chunks, with one element of each list on a line. */
declare function writeJson(document: unknown): Iterable<string>;

/** A row for each step from one plan to another, and then one for each reserve that changes. */
declare function stepsTable({ steps, reserves }: PlanDiff): Table;
/** The steps from one plan to another as CSV that is safe to open in a spreadsheet, in chunks. */
declare function writeStepsCsv(diff: PlanDiff, options?: Pick<CsvOptions, "decimal">): Iterable<string>;

interface UnderstoodColumn {
    heading: string;
    /** As the option `columns` names it. Absent for a column that was ignored. */
    role?: string;
    /** The units that its figures were read in. */
    units?: string[];
}
interface UnderstoodTable {
    holds: "links" | "traffic" | "tunnels";
    /** A matrix has one column here, for all its entries. "attributes" are those of a graph's edges. */
    shape: "list" | "matrix" | "attributes";
    sheet?: string;
    /** The line or row at which it starts. */
    line?: number;
    /** In the file's order. */
    columns: UnderstoodColumn[];
    /** The cells of its first rows. */
    sample: (string | number)[][];
}
interface UnderstoodFile {
    name: string;
    /** Absent until it is recognised. */
    format?: InputFormat;
    /** Those of a workbook, read or not. */
    sheets?: string[];
    tables: UnderstoodTable[];
}

interface Reading {
    problem: Problem;
    /** One sentence for each thing that was inferred, converted or dropped. */
    notes: string[];
}
/** A reading whose notes keep apart the options that they name, with how each file was understood. */
interface Inspection {
    problem: Problem;
    notes: Phrase[];
    files: UnderstoodFile[];
}
/** `readProblem` for a page. `files` is filled as it goes, so after an error it shows how far the reading got. */
declare function inspectProblem(network: InputFile, given?: ReadOptions, files?: UnderstoodFile[]): Promise<Inspection>;
/** `readTraffic` for a page, as `inspectProblem` is. */
declare function inspectTraffic(problem: Problem, given: TrafficOptions, files?: UnderstoodFile[]): Promise<Inspection>;
/** Reads a network in any supported format, and applies the options to it. */
declare function readProblem(network: InputFile, given?: ReadOptions): Promise<Reading>;
/** The same problem with its traffic replaced, scaled or mirrored. The problem given is not changed. */
declare function readTraffic(problem: Problem, given: TrafficOptions): Promise<Reading>;

interface RunningNetwork {
    /** For `solve`'s `from` and for `diff`. One that comes from a table or a configuration is valid for nothing else. */
    plan: Plan;
    /** How the tunnels were understood. */
    notes: string[];
}
type TunnelOptions = Pick<ReadOptions, "encoding" | "decimal" | "columns">;
/** `readRunningNetwork` for a page, as `inspectProblem` is. */
declare function inspectRunningNetwork(given: InputFile | InputFolder, problem: Problem, options?: TunnelOptions, files?: UnderstoodFile[]): Promise<{
    plan: Plan;
    notes: Phrase[];
    files: UnderstoodFile[];
}>;
/** Reads what runs on a network now: a plan file, or tunnels in tables or in routers' configurations. */
declare function readRunningNetwork(given: InputFile | InputFolder, problem: Problem, options?: TunnelOptions): Promise<RunningNetwork>;

export { type UnderstoodFile as A, type UnderstoodTable as B, type CallLog as C, callTrafficTable as D, csvChunks as E, inspectProblem as F, inspectRunningNetwork as G, inspectTraffic as H, type InputFile as I, jsonChunks as J, logHead as K, stepsTable as L, tallyCalls as M, tallyTrunks as N, type PlanRow as P, type ReadOptions as R, type Table as T, type UnderstoodColumn as U, type CallOptions as a, type CallTraffic as b, type CsvOptions as c, type InputFolder as d, type InputFormat as e, type PlanTable as f, type Reading as g, type RunningNetwork as h, type TrafficOptions as i, type TrunkLog as j, type TrunkLogOptions as k, planTable as l, planTables as m, planTablesOf as n, optionalPlanTables as o, planRows as p, readProblem as q, readCalls as r, readRunningNetwork as s, readTraffic as t, readTrunks as u, writeCsv as v, writeCallTraffic as w, writeJson as x, writeStepsCsv as y, type Inspection as z };
