import type { PathFlows } from "@vplan/graph-paths";

/** How an erlang moved by each exchange changes the loads of the surrogate's cells. */
export interface ExchangeRows {
  /** How much more the path of exchange k costs than its demand's basic path. */
  extraCost(k: number, prices: Float64Array): number;
  /** Adds to `sums` the change in load if an amount moves from the basic path to exchange k's. */
  spread(k: number, sums: Float64Array, amount: number): void;
}

export interface ExchangeMatrix extends ExchangeRows {
  /** The rows and the curvatures without the cells that are too flat to hold a step back. */
  stiffPart(
    mobilities: Float64Array,
    curvatures: Float64Array,
  ): { rows: ExchangeRows; curvatures: Float64Array };
}

/**
 * The variables of a Newton step. A demand's path with the most flow is its basic path, and each of its other
 * paths in use can exchange flow with that. An exchange touches only the links in which the two differ.
 * With one period, those links are its row of the matrix.
 */
export class Exchanges implements ExchangeMatrix {
  readonly count: number;
  readonly paths: Int32Array;
  readonly basicPaths: Int32Array;
  /** In `links`, exchange k's own links start at `starts[2k]`, and its basic path's at `starts[2k + 1]`. */
  readonly starts: Int32Array;
  links: Int32Array;

  constructor(store: PathFlows) {
    const { firstPath, nextPath, flows, pathCount } = store;
    this.paths = new Int32Array(pathCount);
    this.basicPaths = new Int32Array(pathCount);
    this.starts = new Int32Array(2 * pathCount + 1);
    this.links = new Int32Array(store.linkStarts[pathCount] + store.linkUse.length);
    const seen = new Int32Array(store.linkUse.length).fill(-1);
    let count = 0;
    for (let demand = 0; demand < firstPath.length; demand++) {
      let basic = firstPath[demand];
      for (let p = basic; p >= 0; p = nextPath[p]) if (flows[p] > flows[basic]) basic = p;
      for (let p = firstPath[demand]; p >= 0; p = nextPath[p]) {
        if (p === basic || flows[p] === 0) continue;
        this.#addDifference(store, p, basic, 2 * count, seen);
        this.#addDifference(store, basic, p, 2 * count + 1, seen);
        this.paths[count] = p;
        this.basicPaths[count++] = basic;
      }
    }
    this.count = count;
  }

  /** Lists the links of `path` that are not on `other`. `seen` holds the last list that ruled out each link. */
  #addDifference(
    { links, linkStarts }: PathFlows,
    path: number,
    other: number,
    list: number,
    seen: Int32Array,
  ) {
    let at = this.starts[list];
    if (at + seen.length > this.links.length) {
      const full = this.links;
      this.links = new Int32Array(2 * full.length);
      this.links.set(full);
    }
    for (let i = linkStarts[other]; i < linkStarts[other + 1]; i++) seen[links[i]] = list;
    for (let i = linkStarts[path]; i < linkStarts[path + 1]; i++) {
      if (seen[links[i]] !== list) this.links[at++] = links[i];
    }
    this.starts[list + 1] = at;
  }

  extraCost(k: number, prices: Float64Array): number {
    const starts = this.starts;
    const links = this.links;
    let extra = 0;
    let i = starts[2 * k];
    for (const end = starts[2 * k + 1]; i < end; i++) extra += prices[links[i]];
    for (const end = starts[2 * k + 2]; i < end; i++) extra -= prices[links[i]];
    return extra;
  }

  spread(k: number, sums: Float64Array, amount: number): void {
    const starts = this.starts;
    const links = this.links;
    let i = starts[2 * k];
    for (const end = starts[2 * k + 1]; i < end; i++) sums[links[i]] += amount;
    for (const end = starts[2 * k + 2]; i < end; i++) sums[links[i]] -= amount;
  }

  stiffPart(_mobilities: Float64Array, curvatures: Float64Array): ReturnType<ExchangeMatrix["stiffPart"]> {
    return { rows: this, curvatures };
  }
}
