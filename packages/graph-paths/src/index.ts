export { createGraph, type Graph, type LinkList } from "./graph.js";
export { diameter, fewestHops } from "./hops.js";
export { PathFlows } from "./path-flows.js";
export { type DemandList, demandHops, PathOracle } from "./path-oracle.js";
export { PathTree } from "./path-tree.js";
