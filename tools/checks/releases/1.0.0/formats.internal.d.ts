import { T as Table, I as InputFile } from './formats.read-running-network-BPyYUUHb.js';
export { z as Inspection, U as UnderstoodColumn, A as UnderstoodFile, B as UnderstoodTable, D as callTrafficTable, E as csvChunks, F as inspectProblem, G as inspectRunningNetwork, H as inspectTraffic, J as jsonChunks, K as logHead, L as stepsTable, M as tallyCalls, N as tallyTrunks } from './formats.read-running-network-BPyYUUHb.js';
import { TrunkSizing } from './trunk-sizing.js';
import { Plan } from './model.js';
import './model.internal.js';

/** A row for each trunk and for their pool, and then their erlangs by the hour. */
declare function sizingTables({ trunks, pooled }: TrunkSizing): Table[];

declare function concatenate(parts: Uint8Array[]): Uint8Array;

/** One option serves all files, so the roles in a table of tunnels start with this. */
declare const TUNNEL_ROLE = "tunnel-";

/** A plan or a study, unpacked if it is gzipped. */
declare function unpackDocument(file: InputFile): Promise<InputFile>;
/** As `readPlan`, but the file may be gzipped, and a plan that vplan wrote comes on its arrays. */
declare function readPlanOnArrays(given: InputFile): Promise<Plan>;

/** A tunnel as a router's configuration states it, before it is looked up in a network. */
interface ConfiguredTunnel {
    name: string;
    /** The router ids of its head end, where that is stated, and of its tail end. */
    source?: string;
    target: string;
    bitRate: number;
    /** Addresses, without the head end. There are none if it has no explicit path. */
    hops: string[];
    backup?: string[];
    /** The backup holds its bandwidth before any failure. Absent where the format cannot say. */
    isStandby?: boolean;
    isDown?: boolean;
    line?: number;
}

/** The tunnels in the configuration of one router, or of several in a row. Undefined if the text is none. */
declare function readTunnelConfig(text: string): Promise<ConfiguredTunnel[] | undefined>;

export { TUNNEL_ROLE, concatenate, readPlanOnArrays, readTunnelConfig, sizingTables, unpackDocument };
