import { Plan, Evaluation, PlanDiff, Problem } from './model.js';

/** Bits per second in text such as "64kbps", "2.048 Mbit/s", "10G" or "64000". */
declare function parseBitRate(text: string): number;

/** A file's content, with the name that messages call it by. */
interface InputFile {
    name: string;
    bytes: Uint8Array;
}
declare const inputFormats: readonly ["vplan", "node-link", "sndlib", "sndlib-xml", "gml", "graphml", "net2plan", "table", "xlsx", "edgelist", "repetita", "rocketfuel", "tntp"];
type InputFormat = (typeof inputFormats)[number];
/** Which traffic to use, and how to read it. Each option is the flag of the same name. */
interface TrafficOptions {
    /** Demands in place of the network's own. */
    traffic?: InputFile;
    /** The files of `--traffic` after the first. Each file is a period, or the class that its name gives. */
    moreTraffic?: InputFile[];
    /** Erlangs between every ordered pair, in place of the network's own demands. */
    load?: number;
    /** Keeps one period: its id, or "busiest". */
    period?: string;
    /** The size of each class's calls: a number of channels, or text with a bit rate such as "384kbps". */
    classes?: Record<string, number | string>;
    /** What a lost erlang of each class counts for. */
    classWeights?: Record<string, number>;
    /** The most blocking for each demand of a class. */
    classBlocking?: Record<string, number>;
    /** Splits traffic into classes, by their shares of the calls in progress. */
    callShares?: Record<string, number>;
    /** Splits traffic, counted in busy channels or bit rates, by the classes' shares of it. */
    bandwidthShares?: Record<string, number>;
    /** Multiplies all loads. */
    scale?: number;
    /** Gives each demand that has no reverse an equal one. */
    mirror?: boolean;
    /** Bits per second of one channel. */
    channelRate?: number;
    trafficFormat?: InputFormat;
    /** What plain traffic figures count: "erlangs", "ccs", a bit rate unit such as "Mbps", "calls/h" or "minutes/day". */
    trafficUnit?: string;
    /** Mean seconds a call lasts, for call rates that come without one. */
    holdingTime?: number;
    /** What plain holding times count: "s", "min" or "h". */
    holdingUnit?: string;
    /** What plain delays and limits on delay count: "ms", "us" or "s". */
    delayUnit?: string;
    /** The workbook sheet that holds the traffic, by name or by number from 1; several with commas, or "all". */
    trafficSheet?: string;
    /** The Net2Plan layer, by name or by number from 1. */
    layer?: string;
    /** Names of columns or attributes by role, or positions from 1, as in `{ capacity: "Installed", source: "2" }`. */
    columns?: Record<string, string>;
    decimal?: "point" | "comma";
    /** A WHATWG encoding label, for text that is not Unicode. */
    encoding?: string;
    /** Keeps apart names that differ only in letter case or spacing. */
    exactNames?: boolean;
}
interface ReadOptions extends TrafficOptions {
    /** Overrides recognition by content. */
    format?: InputFormat;
    /** Channels on every link. */
    capacity?: number;
    /** Channels on the links that state none. */
    defaultCapacity?: number;
    /** What plain capacity figures count: "channels", a bit rate unit such as "Mbps", or a carrier such as "E1". */
    capacityUnit?: string;
    /** Whether a row of the input is one link, or one each way. */
    links?: "one-way" | "duplex";
    maxLinks?: number;
    maxDetour?: number;
    /** Milliseconds. */
    maxDelay?: number;
    maxPaths?: number;
    /** Works out every link's delay from this, in place of any that is stated. */
    delayFrom?: "length" | "coordinates";
    /** Milliseconds on the links whose delay is not known. */
    defaultDelay?: number;
    /** What plain lengths count: "km", "miles" or "m". */
    lengthUnit?: string;
    /** Makes links and demands undirected. */
    twoWay?: boolean;
    /** The workbook sheet that holds the links, by name or by number from 1. */
    linksSheet?: string;
}

/** A call log of any length. The name is for messages. */
interface CallLog {
    name: string;
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}
declare const ROLES: readonly ["source", "target", "start", "date", "end", "end-date", "duration", "id"];
type Role = (typeof ROLES)[number];
/** The flags of `vplan traffic` in camel case. */
interface CallOptions {
    /** A table of prefixes and sites. */
    sites?: InputFile;
    /** The site of every number that no prefix matches. */
    otherSite?: string;
    /** Takes a table's ends for the names of nodes even if they look like telephone numbers. */
    endsAreNodes?: boolean;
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
    /** Gives the network's busy hour as the only period. */
    busyHour?: boolean;
    onWarning?: (message: string) => void;
}

/** The busiest four quarter-hours in a row, from a time such as "09:30", and their erlangs. */
interface BusyHour {
    start: string;
    load: number;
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
/** The traffic as a table that the other readers take, in chunks of CSV. One period needs no column. */
declare function writeCallTraffic({ periods, demands, pairs }: CallTraffic): Iterable<string>;

/**
 * Turns call logs into the loads of their mean day, with a note for each thing that was inferred or left out. It
 * reads one log after another, each once, and keeps none of them.
 */
declare function readCalls(logs: Iterable<CallLog>, options?: CallOptions): Promise<{
    traffic: CallTraffic;
    notes: string[];
}>;

/** The tables that every plan has. */
declare const planTables: readonly ["paths", "trunks", "routes", "demands", "links"];
/** The tables of a plan whose problem has a list of that name, and the nodes' routing tables of an overflow plan. */
declare const optionalPlanTables: readonly ["classes", "periods", "routing"];
type PlanTable = (typeof planTables)[number] | (typeof optionalPlanTables)[number];
declare const planTablesOf: ({ problem, scheme }: Plan) => PlanTable[];
/** Every row of a table has all its columns. Null is a figure that is not known. */
type PlanRow = Record<string, string | number | string[] | null>;
/** The rows of one table of a valid plan, made one at a time. */
declare function planRows(plan: Plan, evaluation: Evaluation, options?: {
    table?: PlanTable;
}): Iterable<PlanRow>;

interface CsvOptions {
    table?: PlanTable;
    /** "comma" also separates cells by semicolons, as spreadsheets in those countries expect. */
    decimal?: "point" | "comma";
}
/** One table of a valid plan as CSV that is safe to open in a spreadsheet, in chunks. */
declare function writeCsv(plan: Plan, evaluation: Evaluation, options?: CsvOptions): Iterable<string>;

/** A valid plan's nodes and trunks as GraphML, in chunks. */
declare function writeGraphml(plan: Plan, evaluation: Evaluation): Iterable<string>;

/** A problem, plan or study as JSON, in chunks, with one element of each list on a line. */
declare function writeJson(document: unknown): Iterable<string>;

/** The steps from one plan to another as CSV that is safe to open in a spreadsheet, in chunks. */
declare function writeStepsCsv({ steps, reserves }: PlanDiff, options?: Pick<CsvOptions, "decimal">): Iterable<string>;

/** The largest files accepted. The limits on nodes, links and demands are the model's. */
declare const fileLimits: {
    /** A network or traffic file in JSON, which has room for the most demands that a problem may have. */
    readonly networkBytes: number;
    /** A network or traffic file in any other format, and all that is unpacked from a workbook. */
    readonly importBytes: number;
    /** A plan or a study: just under the longest array of bytes that Node 20 holds. */
    readonly planBytes: number;
    /** Levels of JSON, XML and GML. */
    readonly nesting: 64;
    /** Cells of a text table or a workbook. */
    readonly cells: 5000000;
    /** Elements and attributes of XML, and values of GML. */
    readonly elements: 2000000;
};

/** Decodes and parses any JSON file, such as a study. */
declare function readJson(file: InputFile): unknown;
/** Reads a plan file and checks its shape. `findPlanFaults` says whether the plan is valid. */
declare function readPlan(file: InputFile): Plan;

interface Reading {
    problem: Problem;
    /** One sentence for each thing that was inferred, converted or dropped. */
    notes: string[];
}
/** Reads a network in any supported format, and applies the options to it. */
declare function readProblem(network: InputFile, given?: ReadOptions): Promise<Reading>;
/** The same problem with its traffic replaced, scaled or mirrored. The problem given is not changed. */
declare function readTraffic(problem: Problem, given: TrafficOptions): Promise<Reading>;

interface RunningNetwork {
    /** For `solve`'s `from` and for `diff`. One that comes from a table is not valid for anything else. */
    plan: Plan;
    /** How a table was understood. */
    notes: string[];
}
/** Reads what runs on a network now: a plan file, or a table of tunnels as text or in a workbook. */
declare function readRunningNetwork(given: InputFile, problem: Problem, options?: Pick<ReadOptions, "encoding" | "decimal">): Promise<RunningNetwork>;

export { type CallLog, type CallOptions, type CallTraffic, type CsvOptions, type InputFile, type InputFormat, type PlanRow, type PlanTable, type ReadOptions, type Reading, type RunningNetwork, type TrafficOptions, fileLimits, inputFormats, optionalPlanTables, parseBitRate, planRows, planTables, planTablesOf, readCalls, readJson, readPlan, readProblem, readRunningNetwork, readTraffic, writeCallTraffic, writeCsv, writeGraphml, writeJson, writeStepsCsv };
