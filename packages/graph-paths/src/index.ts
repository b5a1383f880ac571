export { createGraph, type Graph, type LinkList } from "./graph.js";
export { groupBySource, type SourceGroups } from "./group-by-source.js";
export { diameter, fewestHops } from "./hops.js";
export { PathTree } from "./path-tree.js";
