import type { Problem } from "./problem.js";

/** A problem as solvers see it: nodes, links and demands are numbered in the order of the file. */
export interface IndexedProblem {
  nodeCount: number;
  maxLinks: number;
  /** Every link may be crossed either way, and both ways draw on its one capacity. */
  twoWay: boolean;
  linkSources: Int32Array;
  linkTargets: Int32Array;
  capacities: Int32Array;
  demandSources: Int32Array;
  demandTargets: Int32Array;
  loads: Float64Array;
}

/** Numbers a valid problem. Without `maxLinks`, any loop-free path is allowed. */
export function indexProblem({ nodes, links, demands, maxLinks, twoWay = false }: Problem): IndexedProblem {
  const indexes = new Map(nodes.map(({ id }, i) => [id, i]));
  const indexOf = (id: string) => indexes.get(id) ?? -1;
  const longestPath = Math.max(1, nodes.length - 1);
  return {
    nodeCount: nodes.length,
    maxLinks: Math.min(maxLinks ?? longestPath, longestPath),
    twoWay,
    linkSources: new Int32Array(links.map((link) => indexOf(link.source))),
    linkTargets: new Int32Array(links.map((link) => indexOf(link.target))),
    capacities: new Int32Array(links.map((link) => link.capacity)),
    demandSources: new Int32Array(demands.map((demand) => indexOf(demand.source))),
    demandTargets: new Int32Array(demands.map((demand) => indexOf(demand.target))),
    loads: new Float64Array(demands.map((demand) => demand.load)),
  };
}
