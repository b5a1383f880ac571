export { inputFormats } from './model.internal.js';
import { T as Table, I as InputFile } from './formats.read-running-network-BPyYUUHb.js';
export { C as CallLog, a as CallOptions, b as CallTraffic, c as CsvOptions, d as InputFolder, e as InputFormat, P as PlanRow, f as PlanTable, R as ReadOptions, g as Reading, h as RunningNetwork, i as TrafficOptions, j as TrunkLog, k as TrunkLogOptions, o as optionalPlanTables, p as planRows, l as planTable, m as planTables, n as planTablesOf, r as readCalls, q as readProblem, s as readRunningNetwork, t as readTraffic, u as readTrunks, w as writeCallTraffic, v as writeCsv, x as writeJson, y as writeStepsCsv } from './formats.read-running-network-BPyYUUHb.js';
import { Plan, Evaluation } from './model.js';
import './trunk-sizing.js';

/** Bits per second in text such as "64kbps", "2.048 Mbit/s", "10G" or "64000". */
declare function parseBitRate(text: string): number;

/** A valid plan's nodes and trunks as GraphML, in chunks. */
declare function writeGraphml(plan: Plan, evaluation: Evaluation): Iterable<string>;

/** An .xlsx workbook with a sheet for each table. Numbers are numbers, text stays text, and no cell is a formula. */
declare function writeWorkbook(tables: Iterable<Table>): Promise<Uint8Array>;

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

export { InputFile, Table, fileLimits, parseBitRate, readJson, readPlan, writeGraphml, writeWorkbook };
