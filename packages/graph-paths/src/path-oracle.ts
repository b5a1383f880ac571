import { createGraph, type LinkList } from "./graph.js";
import { PathTree } from "./path-tree.js";

/** A network with pairs of nodes that want paths. */
export interface DemandList extends LinkList {
  demandSources: ArrayLike<number>;
  demandTargets: ArrayLike<number>;
  maxLinks: number;
  /** A tighter limit on the links of each demand's path. */
  demandMaxLinks?: Int32Array;
}

/** The cheapest hop-limited path of every demand, from one tree per source. */
export class PathOracle {
  readonly demandMaxLinks: Int32Array;
  /** Room for one path's links. */
  readonly pathBuffer: Int32Array;
  readonly #demands: DemandList;
  readonly #tree: PathTree;
  /** The demands that leave node v are `#members[#starts[v]]` to before `#members[#starts[v + 1]]`. */
  readonly #starts: Int32Array;
  readonly #members: Int32Array;

  constructor(demands: DemandList) {
    const { nodeCount, demandSources, maxLinks } = demands;
    this.#demands = demands;
    this.#tree = new PathTree(createGraph(demands));
    this.demandMaxLinks = demands.demandMaxLinks ?? new Int32Array(demandSources.length).fill(maxLinks);
    this.pathBuffer = new Int32Array(nodeCount);

    this.#starts = new Int32Array(nodeCount + 1);
    this.#members = new Int32Array(demandSources.length);
    for (let i = 0; i < demandSources.length; i++) this.#starts[demandSources[i] + 1]++;
    for (let node = 0; node < nodeCount; node++) this.#starts[node + 1] += this.#starts[node];
    const next = this.#starts.slice();
    for (let i = 0; i < demandSources.length; i++) this.#members[next[demandSources[i]]++] = i;
  }

  /** Grows the tree of one source, and returns the demands that leave it. */
  growFrom(source: number, linkCosts: Float64Array): Int32Array {
    const demands = this.#members.subarray(this.#starts[source], this.#starts[source + 1]);
    if (demands.length > 0) this.#tree.grow(source, linkCosts, this.#demands.maxLinks);
    return demands;
  }

  /** Visits every demand with the cost of its cheapest path, which `writeCheapestPath` can then fetch. */
  forEachCheapest(linkCosts: Float64Array, visit: (demand: number, cost: number) => void): void {
    for (let source = 0; source < this.#demands.nodeCount; source++) {
      const demands = this.growFrom(source, linkCosts);
      for (let i = 0; i < demands.length; i++) visit(demands[i], this.cheapestCost(demands[i]));
    }
  }

  /** The cost of the demand's path in the current tree, or Infinity if there is none. */
  cheapestCost(demand: number): number {
    return this.#tree.costTo(this.#demands.demandTargets[demand], this.demandMaxLinks[demand]);
  }

  /** Puts the demand's path in the current tree into `pathBuffer`. Returns its length, or -1 if there is none. */
  writeCheapestPath(demand: number): number {
    return this.#tree.writePath(
      this.#demands.demandTargets[demand],
      this.pathBuffer,
      this.demandMaxLinks[demand],
    );
  }
}

/** The fewest links of each demand, or Infinity if it has no path within its limit. */
export function demandHops(demands: DemandList): Float64Array {
  const hops = new Float64Array(demands.demandSources.length);
  new PathOracle(demands).forEachCheapest(
    new Float64Array(demands.linkSources.length).fill(1),
    (demand, cost) => {
      hops[demand] = cost;
    },
  );
  return hops;
}
