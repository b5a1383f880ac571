/** Room that is never written takes no memory, while each copy to a larger array takes fresh pages. */
const GROWTH = 3;

function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/**
 * Low-level, for solvers: flow on a few paths per demand, in flat arrays, with its sums per demand and link.
 * Walk a demand's paths with `for (let p = firstPath[demand]; p >= 0; p = nextPath[p])`.
 * Adding a path may replace the arrays.
 */
export class PathFlows {
  readonly firstPath: Int32Array;
  /** Flow per demand. */
  readonly totals: Float64Array;
  /** Flow per link. */
  readonly linkUse: Float64Array;
  pathCount = 0;
  nextPath: Int32Array;
  pathDemands: Int32Array;
  flows: Float64Array;
  /** Path p is `links[linkStarts[p]]` to before `links[linkStarts[p + 1]]`. */
  linkStarts: Int32Array;
  links: Int32Array;

  constructor(
    demandCount: number,
    linkCount: number,
    pathRoom = 2 * demandCount + 1,
    linkRoom = 4 * pathRoom,
  ) {
    this.firstPath = new Int32Array(demandCount).fill(-1);
    this.totals = new Float64Array(demandCount);
    this.linkUse = new Float64Array(linkCount);
    this.nextPath = new Int32Array(pathRoom);
    this.pathDemands = new Int32Array(pathRoom);
    this.flows = new Float64Array(pathRoom);
    this.linkStarts = new Int32Array(pathRoom + 1);
    this.links = new Int32Array(linkRoom);
  }

  /** The demand's path over the first `length` of these links, or -1. */
  findPath(demand: number, path: Int32Array, length: number): number {
    const { links, linkStarts, nextPath } = this;
    for (let p = this.firstPath[demand]; p >= 0; p = nextPath[p]) {
      const start = linkStarts[p];
      if (linkStarts[p + 1] - start !== length) continue;
      let i = 0;
      while (i < length && links[start + i] === path[i]) i++;
      if (i === length) return p;
    }
    return -1;
  }

  /** Like `findPath`, but adds the path, with no flow, if it is new. */
  addPath(demand: number, path: Int32Array, length: number): number {
    const found = this.findPath(demand, path, length);
    return found >= 0 ? found : this.appendPath(demand, path, 0, length);
  }

  /** Adds a path with no flow, from `from[start]` to before `from[end]`. The demand must not have it yet. */
  appendPath(demand: number, from: Int32Array, start: number, end: number): number {
    const p = this.pathCount++;
    let at = this.linkStarts[p];
    if (p === this.nextPath.length || at + end - start > this.links.length) this.#grow(at + end - start);
    const { links } = this;
    for (let i = start; i < end; i++) links[at++] = from[i];
    this.linkStarts[p + 1] = at;
    this.pathDemands[p] = demand;
    this.flows[p] = 0;
    this.nextPath[p] = this.firstPath[demand];
    this.firstPath[demand] = p;
    return p;
  }

  #grow(linkCount: number): void {
    if (linkCount > this.links.length) this.links = grown(this.links, GROWTH * linkCount);
    if (this.pathCount <= this.nextPath.length) return;
    const room = GROWTH * this.pathCount;
    this.nextPath = grown(this.nextPath, room);
    this.pathDemands = grown(this.pathDemands, room);
    this.flows = grown(this.flows, room);
    this.linkStarts = grown(this.linkStarts, room + 1);
  }

  /** Frees the room of forgotten paths, in place. The others keep their order, but get new numbers. */
  compact(): void {
    const { firstPath, nextPath, pathDemands, flows, linkStarts, links, pathCount } = this;
    // A demand's list runs from its newest path to its oldest, so it can be built again from the numbers alone.
    for (let demand = 0; demand < firstPath.length; demand++) {
      for (let p = firstPath[demand]; p >= 0; p = nextPath[p]) pathDemands[p] = ~demand;
    }
    firstPath.fill(-1);
    let count = 0;
    let at = 0;
    for (let p = 0; p < pathCount; p++) {
      const demand = ~pathDemands[p];
      if (demand < 0) continue;
      const start = linkStarts[p];
      const end = linkStarts[p + 1];
      linkStarts[count] = at;
      if (at === start) at = end;
      else for (let i = start; i < end; i++) links[at++] = links[i];
      pathDemands[count] = demand;
      flows[count] = flows[p];
      nextPath[count] = firstPath[demand];
      firstPath[demand] = count++;
    }
    linkStarts[count] = at;
    this.pathCount = count;
  }

  /** Forgets the demand's paths that have no flow, except `keep`. Returns how many paths are left. */
  prune(demand: number, keep = -1): number {
    const { firstPath, nextPath, flows } = this;
    let kept = 0;
    for (let p = firstPath[demand], previous = -1; p >= 0; p = nextPath[p]) {
      if (flows[p] > 0 || p === keep) {
        previous = p;
        kept++;
      } else if (previous < 0) firstPath[demand] = nextPath[p];
      else nextPath[previous] = nextPath[p];
    }
    return kept;
  }

  /** A view of a path's links. */
  linksOf(path: number): Int32Array {
    return this.links.subarray(this.linkStarts[path], this.linkStarts[path + 1]);
  }

  /** The sum of a per-link value along a path. */
  sumAlong(path: number, values: Float64Array): number {
    const { links, linkStarts } = this;
    let sum = 0;
    for (let i = linkStarts[path], end = linkStarts[path + 1]; i < end; i++) sum += values[links[i]];
    return sum;
  }

  /** Adds flow to a path, or with a negative amount takes it away. */
  change(path: number, amount: number): void {
    const { links, linkStarts, linkUse } = this;
    for (let i = linkStarts[path], end = linkStarts[path + 1]; i < end; i++) linkUse[links[i]] += amount;
    this.flows[path] += amount;
    this.totals[this.pathDemands[path]] += amount;
  }

  /** Fills an empty store with a compact copy. `flowOf` gives each path's flow there, a demand at a time. */
  copyInto<T extends PathFlows>(copy: T, flowOf = (path: number) => this.flows[path]): T {
    for (let demand = 0; demand < this.firstPath.length; demand++) {
      for (let p = this.firstPath[demand]; p >= 0; p = this.nextPath[p]) {
        const path = copy.appendPath(demand, this.links, this.linkStarts[p], this.linkStarts[p + 1]);
        const flow = flowOf(p);
        if (flow > 0) copy.change(path, flow);
      }
    }
    return copy;
  }
}
