import { InputError } from "@vplan/model";
import type { Context, Draft } from "../draft.js";
import { checkCount } from "../file-limits.js";
import { isRecord } from "../json.js";
import { fillFigures } from "../values/declared-units.js";
import { type Cell, machineCell } from "../values/numbers.js";
import {
  type Attributes,
  describeNode,
  edgeLinks,
  type GraphEdge,
  type GraphNode,
  geographicIds,
  holdsRisks,
  nameNodes,
  renameEnds,
} from "./graph.js";

type Path = (string | number)[];

const fault = (path: Path, reason: string, remedy: string) =>
  new InputError("invalid-problem", reason, remedy, { path });

/** NetworkX writes a tuple as a list, and d3 replaces an end by its node. */
function keyOf(value: unknown, path: Path): string {
  const key = isRecord(value) ? (value.id ?? value.index ?? value.name) : value;
  if (typeof key === "string" || typeof key === "number") return String(key);
  if (Array.isArray(key)) return JSON.stringify(key);
  throw fault(path, "this is missing or is not a node id", "Give text or a number");
}

const entriesOf = (item: Record<string, unknown>) =>
  Object.entries({ ...item, ...(isRecord(item.attributes) ? item.attributes : {}) });

function attributesOf(item: Record<string, unknown>): Attributes {
  const plain = entriesOf(item).filter(([, value]) => typeof value === "string" || typeof value === "number");
  return new Map(plain as [string, Cell][]);
}

const toCell = (value: unknown): Cell =>
  typeof value === "number"
    ? value
    : machineCell(typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

function readNode(item: unknown, index: number): GraphNode {
  const path = ["nodes", index];
  if (!isRecord(item)) return { key: keyOf(item, path), path };
  const node = describeNode(attributesOf(item));
  const [x = node.x, y = node.y] =
    Array.isArray(item.pos) && node.x === undefined ? item.pos.slice(0, 2).map(toCell) : [];
  return { ...node, x, y, path, key: keyOf(item.id ?? item.key ?? node.label ?? index, [...path, "id"]) };
}

/**
 * d3 and early NetworkX give an end as a position in the list of nodes. Numbers mean that where nodes have no ids,
 * and so does any figure that is no node's id.
 */
function endsArePositions(ends: string[], nodes: GraphNode[], hasIds: boolean, areNumbers: boolean): boolean {
  if (ends.length === 0 || !ends.every((end) => /^\d+$/.test(end))) return false;
  const keys = new Set(nodes.map(({ key }) => key));
  const inRange = ends.every((end) => Number(end) < nodes.length);
  if (!hasIds && areNumbers && inRange) return nodes.some(({ key }, i) => key !== String(i));
  if (!nodes.some(({ key }) => /^\d+$/.test(key))) return true;
  // Ids that count from 1, and ends that count from 0.
  return inRange && ends.includes("0") && !keys.has("0");
}

/** Demands as TopoHub nests them, by source and then target, or as a list. */
function readDemands(
  given: unknown,
  path: Path,
): { source: string; target: string; cell: Cell; path: Path }[] {
  if (Array.isArray(given)) {
    return given.map((item, i) => {
      const { source, target, load, demand, traffic, value } = isRecord(item)
        ? item
        : ({} as Record<string, unknown>);
      const at = [...path, i];
      return {
        source: keyOf(source, [...at, "source"]),
        target: keyOf(target, [...at, "target"]),
        cell: toCell(load ?? demand ?? traffic ?? value),
        path: at,
      };
    });
  }
  return Object.entries(isRecord(given) ? given : {}).flatMap(([source, row]) => {
    if (!isRecord(row))
      throw fault([...path, source], "this is not a row of demands", 'Write { "target": load }');
    return Object.entries(row).map(([target, load]) => ({
      source,
      target,
      cell: toCell(load),
      path: [...path, source, target],
    }));
  });
}

/** Reads node-link JSON, as NetworkX, TopoHub, d3 and graphology write it. */
export function readNodeLink(data: unknown, context: Context): Draft {
  const document = isRecord(data) ? data : {};
  const list = Array.isArray(document.links) ? "links" : "edges";
  const { nodes: givenNodes, [list]: givenEdges, graph: about, options: settings } = document;
  if (!Array.isArray(givenNodes) || !Array.isArray(givenEdges)) {
    const remedy = 'Give a problem file, or node-link JSON with the lists "nodes" and "links"';
    throw new InputError("invalid-problem", "this JSON is not a network", remedy);
  }
  checkCount("nodes", givenNodes.length);
  checkCount("links", givenEdges.length);
  const graph = isRecord(about) ? about : {};
  const type = isRecord(settings) ? settings.type : undefined;
  const directed = document.directed ?? (type === undefined ? undefined : type !== "undirected");

  // JSON.parse keeps no lines, so an edge's or demand's number stands in until an error needs its path.
  const edges = givenEdges.map((item, i): GraphEdge => {
    const edge: Record<string, unknown> = isRecord(item)
      ? item
      : Array.isArray(item) && item.length === 2
        ? { source: item[0], target: item[1] }
        : {};
    const source = keyOf(edge.source ?? edge.from, [list, i, "source"]);
    const target = keyOf(edge.target ?? edge.to, [list, i, "target"]);
    const written = attributesOf(edge);
    const attributes: Attributes = new Map([...written].map(([name, value]) => [name, toCell(value)]));
    for (const [name, value] of entriesOf(edge))
      if (Array.isArray(value) && holdsRisks(name, context))
        attributes.set(name, value.map(toCell).join(";"));
    for (const name of ["source", "target", "id"]) attributes.delete(name);
    const duplex = edge.undirected === true || (typeof directed === "boolean" ? !directed : undefined);
    return { id: written.get("id")?.toString(), source, target, duplex, attributes, line: i + 1 };
  });
  const graphNodes = givenNodes.map(readNode);
  const hasIds = givenNodes.some((node) => !isRecord(node) || (node.id ?? node.key) !== undefined);
  const areNumbers = givenEdges.every(
    (edge) => typeof (isRecord(edge) ? (edge.source ?? edge.from) : edge[0]) !== "string",
  );
  const ends = edges.flatMap(({ source, target }) => [source, target]);
  const byPosition = endsArePositions(ends, graphNodes, hasIds, areNumbers);
  // Names need not be unique where nothing refers to them.
  const keyed =
    byPosition && !hasIds ? graphNodes.map((node, i) => ({ ...node, key: String(i) })) : graphNodes;
  const { nodes, ids } = nameNodes(keyed, context);
  if (byPosition) {
    context.note("the ends of links were read as positions in the list of nodes, from 0");
    for (const [i, { id }] of nodes.entries()) ids.set(graphNodes[i].key, id);
    for (const [i, { id }] of nodes.entries()) ids.set(String(i), id);
  }
  const atPath = <T>(pathOf: (index: number) => Path, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || !error.place.line) throw error;
      throw error.at({ line: undefined, path: pathOf(error.place.line - 1) });
    }
  };
  const [holder, root] = "demands" in document ? [document, ["demands"]] : [graph, ["graph", "demands"]];
  const demands = context.wanted === "links" ? [] : readDemands(holder.demands, root);
  checkCount("demands", demands.length);
  // A "pos" is a layout in NetworkX and a place in TopoHub, whereas "x" and "y" are d3's screen.
  const hasPos =
    givenNodes.some((node) => isRecord(node) && node.pos) && !graphNodes.some((node) => node.isGeographic);
  const draft: Draft = {
    name: typeof graph.name === "string" && graph.name ? graph.name : undefined,
    nodes,
    geographic: hasPos ? undefined : geographicIds(graphNodes, nodes),
    linksGuessed: byPosition,
    ...atPath(
      (i) => [list, i],
      () => edgeLinks(edges, context),
    ),
    demands: demands.map(({ source, target }, i) => ({ source, target, load: 0, line: i + 1 })),
    placeOf: (which, i) => ({ path: which === "links" ? [list, i] : demands[i].path }),
  };
  atPath(
    (i) => demands[i].path,
    () => fillFigures(draft, { loads: { cells: demands.map(({ cell }) => cell) } }, context),
  );
  renameEnds(draft, ids);
  return draft;
}
