// Nearly all of a large plan file is its trunks and routes. Where they stand exactly as `writeJson` left them, they
// go from the bytes into arrays. Anything else, and every fault, is left to the general reader and its messages.
import {
  InputError,
  limits,
  mergeDemands,
  type Plan,
  PlanBuilder,
  type Problem,
  parsePlan,
} from "@vplan/model";
import { planOnArrays, schemeTraits } from "@vplan/model/internal";
import { concatenate } from "../concatenate.js";
import { isRecord, readJson } from "../json.js";
import { ByteScanner, bytesOf, IdTable, Unexpected } from "./byte-scanner.js";

const NEWLINE = 0x0a;
const COMMA = bytesOf(",");
const TRUNKS = bytesOf(',\n  "trunks": [');
const ROUTES = bytesOf('\n  ],\n  "routes": [');
const LIST_END = bytesOf("\n  ]");
const TRUNK = bytesOf('\n    {"id":"T');
const TRUNK_SOURCE = bytesOf('","source":');
const TARGET = bytesOf(',"target":');
const PATHS = bytesOf(',"virtualPaths":[');
const PATH = bytesOf('{"links":[');
const CHANNELS = bytesOf('],"channels":');
const OBJECT_END = bytesOf("}");
const TRUNK_END = bytesOf("]}");
const ROUTE = bytesOf('\n    {"source":');
const CLASS = bytesOf(',"class":');
const STEPS = bytesOf(',"trunks":[');
const STEP = bytesOf('"T');
const STEP_END = bytesOf('"');
const WHOLE_SHARE = bytesOf('],"share":1}');
const SHARE = bytesOf('],"share":');

function findTrunks(bytes: Uint8Array): ByteScanner {
  const scanner = new ByteScanner(bytes, 0);
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
    scanner.at = at - 1;
    if (scanner.skips(TRUNKS)) return scanner;
  }
  throw new Unexpected();
}

/** Returns how many there are. */
function scanTrunks(scanner: ByteScanner, problem: Problem, builder: PlanBuilder): number {
  const [nodes, links] = [new IdTable(problem.nodes), new IdTable(problem.links)];
  const pathLinks = new Int32Array(problem.nodes.length);
  // A view for each length, so that a path makes no object.
  const paths = Array.from({ length: pathLinks.length + 1 }, (_, length) => pathLinks.subarray(0, length));
  let count = 0;
  do {
    scanner.expect(TRUNK);
    if (scanner.whole() !== ++count) throw new Unexpected();
    scanner.expect(TRUNK_SOURCE);
    const source = scanner.id(nodes);
    scanner.expect(TARGET);
    builder.addTrunk(source, scanner.id(nodes));
    scanner.expect(PATHS);
    if (scanner.skips(TRUNK_END)) continue;
    do {
      scanner.expect(PATH);
      const path = paths[scanner.ids(links, pathLinks)];
      scanner.expect(CHANNELS);
      builder.addVirtualPath(path, scanner.whole(limits.channels));
      scanner.expect(OBJECT_END);
    } while (scanner.skips(COMMA));
    scanner.expect(TRUNK_END);
  } while (scanner.skips(COMMA));
  return count;
}

function scanShare(scanner: ByteScanner): number {
  if (scanner.skips(WHOLE_SHARE)) return 1;
  scanner.expect(SHARE);
  const share = scanner.lastNumber();
  scanner.expect(OBJECT_END);
  return share;
}

function scanRoutes(scanner: ByteScanner, problem: Problem, builder: PlanBuilder, trunkCount: number): void {
  const { nodes, classes = [] } = problem;
  const [nodeTable, classTable] = [new IdTable(nodes), new IdTable(classes)];
  const { demands, find } = mergeDemands(problem);
  let demand = -1;
  do {
    scanner.expect(ROUTE);
    const source = nodes[scanner.id(nodeTable)].id;
    scanner.expect(TARGET);
    const target = nodes[scanner.id(nodeTable)].id;
    const name = scanner.skips(CLASS) ? classes[scanner.id(classTable)].id : undefined;
    // Routes mostly come in the order of their demands.
    const next = demands[demand + 1];
    const isNext = next?.source === source && next.target === target && next.class === name;
    demand = isNext ? demand + 1 : find({ source, target, class: name });
    if (demands[demand]?.source !== source) throw new Unexpected();
    scanner.expect(STEPS);
    const trunks: number[] = [];
    do {
      scanner.expect(STEP);
      trunks.push(scanner.whole(trunkCount) - 1);
      scanner.expect(STEP_END);
    } while (scanner.skips(COMMA));
    builder.addRoute(demand, trunks, scanShare(scanner));
  } while (scanner.skips(COMMA));
}

/** The members that stand before or after the lists. That they parse alone shows the lists to be the plan's own. */
function members(open: string, bytes: Uint8Array, close: string): Record<string, unknown> {
  const data = readJson({ name: "", bytes: concatenate([bytesOf(open), bytes, bytesOf(close)]) });
  if (!isRecord(data)) throw new Unexpected();
  return data;
}

function scan(bytes: Uint8Array): Plan {
  const scanner = findTrunks(bytes);
  const head = members("", bytes.subarray(0, scanner.at - TRUNKS.length), "}");
  const { problem, scheme } = parsePlan({ ...head, trunks: [], routes: [] });
  if (schemeTraits[scheme].hasLaterChoices) throw new Unexpected();
  const builder = new PlanBuilder();
  const trunkCount = scanTrunks(scanner, problem, builder);
  scanner.expect(ROUTES);
  scanRoutes(scanner, problem, builder, trunkCount);
  scanner.expect(LIST_END);
  const tail = members('{"":[]', bytes.subarray(scanner.at), "");
  if (["scheme", "problem", "trunks", "routes"].some((key) => key in tail)) throw new Unexpected();
  // The demands have been checked, and are too many to check again.
  const others = parsePlan({
    ...head,
    ...tail,
    problem: { ...problem, demands: [] },
    trunks: [],
    routes: [],
  });
  return planOnArrays({ ...others, problem }, builder.build());
}

/** The plan on its arrays, or undefined if the file is not laid out as we write it, or has a fault. */
export function scanPlan(bytes: Uint8Array): Plan | undefined {
  try {
    return scan(bytes);
  } catch (error) {
    if (error instanceof Unexpected || error instanceof InputError) return undefined;
    throw error;
  }
}
