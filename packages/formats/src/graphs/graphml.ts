import { InputError } from "@vplan/model";
import type { Context, Draft } from "../draft.js";
import { checkCount, checkItems, fileLimits } from "../file-limits.js";
import { required } from "../values/declared-units.js";
import { machineCell } from "../values/numbers.js";
import { childrenOf, findIn, textIn, type XmlElement } from "../xml.js";
import { describeNode, type GraphEdge, type GraphNode, graphDraft } from "./graph.js";

/** Makes a function that gives an element's data by attribute name, with the keys' defaults. */
function dataReader(root: XmlElement): (element: XmlElement) => Map<string, string> {
  const keys = childrenOf(root, "key");
  const names = new Map(
    keys.map(({ attributes }) => [attributes.id, attributes["attr.name"] ?? attributes.id]),
  );
  const defaults = keys.flatMap((key) => {
    const [name, value] = [names.get(key.attributes.id), textIn(key, "default")];
    return name && value ? [{ name, value, domain: key.attributes.for ?? "all" }] : [];
  });
  let filled = 0;
  return (element) => {
    filled += defaults.length;
    checkItems(filled, "default values", fileLimits.elements);
    const data = new Map<string, string>();
    for (const { name, value, domain } of defaults)
      if (domain === element.name || domain === "all") data.set(name, value);
    for (const { attributes, text } of childrenOf(element, "data")) {
      if (text.trim() !== "") data.set(names.get(attributes.key) ?? attributes.key ?? "", text.trim());
    }
    return data;
  };
}

/** yEd keeps labels, positions and arrows in elements of its own within the data. */
const drawn = (element: XmlElement, name: string) =>
  childrenOf(element, "data")
    .map((data) => findIn(data, name))
    .find(Boolean);

function readNode(element: XmlElement, data: Map<string, string>): GraphNode {
  const { line } = element;
  const node = { ...describeNode(data), key: required(element.attributes.id, "the node's id", line), line };
  node.label ??= drawn(element, "NodeLabel")?.text;
  const box = drawn(element, "Geometry")?.attributes;
  if (node.x !== undefined || !box) return node;
  // On yEd's screen, y grows downwards.
  return {
    ...node,
    x: Number(box.x) + Number(box.width ?? 0) / 2,
    y: 0 - Number(box.y) - Number(box.height ?? 0) / 2,
  };
}

function readEdge(element: XmlElement, data: Map<string, string>, edgeDefault?: string): GraphEdge {
  const { line, attributes: given } = element;
  let [source, target] = ["source", "target"].map((end) => required(given[end], `the edge's ${end}`, line));
  const attributes = new Map([...data].map(([name, value]) => [name, machineCell(value)]));
  const label = drawn(element, "EdgeLabel")?.text;
  if (label && !attributes.has("label")) attributes.set("label", machineCell(label));
  const stated =
    given.directed === undefined
      ? edgeDefault
      : /^(true|1)$/.test(given.directed)
        ? "directed"
        : "undirected";
  let duplex = stated === "directed" ? false : stated === "undirected" ? true : undefined;
  // yEd calls every graph directed. What its user drew shows in the arrows.
  const arrows = drawn(element, "Arrows")?.attributes;
  if (arrows && !duplex) {
    const [atSource, atTarget] = [arrows.source, arrows.target].map((arrow = "none") => arrow !== "none");
    duplex = atSource === atTarget;
    if (atSource && !atTarget) [source, target] = [target, source];
  }
  return { id: given.id, source, target, duplex, attributes, line };
}

/** Reads GraphML, as the Internet Topology Zoo, yEd, Gephi and NetworkX write it. Groups are flattened. */
export function readGraphml(root: XmlElement, context: Context): Draft {
  const graphs = childrenOf(root, "graph");
  if (graphs.length === 0)
    throw new InputError("syntax", "there is no <graph>", "Check that the file is GraphML");
  if (graphs.length > 1) context.note(`read the first of ${graphs.length} graphs`);
  const dataOf = dataReader(root);
  const nodes: GraphNode[] = [];
  const groups = new Set<GraphNode>();
  const edges: GraphEdge[] = [];
  const visit = (graph: XmlElement, inherited?: string) => {
    const edgeDefault = graph.attributes.edgedefault ?? inherited;
    for (const element of graph.children) {
      if (element.name === "edge")
        checkCount("links", edges.push(readEdge(element, dataOf(element), edgeDefault)));
      else if (element.name === "hyperedge") {
        throw new InputError("unsupported", "a hyperedge is no link", "Replace it by a node with edges", {
          line: element.line,
        });
      } else if (element.name === "node") {
        const node = readNode(element, dataOf(element));
        checkCount("nodes", nodes.push(node));
        for (const inner of childrenOf(element, "graph")) {
          groups.add(node);
          visit(inner, edgeDefault);
        }
      }
    }
  };
  visit(graphs[0]);
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const kept = nodes.filter((node) => !groups.has(node) || ends.has(node.key));
  return graphDraft({ name: describeNode(dataOf(graphs[0])).label, nodes: kept, edges }, context);
}
