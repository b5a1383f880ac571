import { PathFlows } from "@vplan/graph-paths";
import type { IndexedPlan, IndexedProblem } from "@vplan/model";
import { STORE_ROOM } from "./tuning.js";

type VirtualPaths = Pick<IndexedPlan, "trunkPathStarts" | "pathChannels" | "pathLinkStarts" | "pathLinks">;

/**
 * Low-level: the channels on each trunk's paths. They may be fractional, and links may be overfull. The store's
 * demands are the trunks, so `totals` holds the trunks' widths.
 */
export class Allocation extends PathFlows {
  constructor(
    readonly problem: IndexedProblem,
    pathRoom?: number,
    linkRoom?: number,
  ) {
    super(problem.loads.length, problem.capacities.length, pathRoom, linkRoom);
  }

  /** An empty allocation for this many paths and links on them, with room for those that a search will add. */
  static withRoom(problem: IndexedProblem, paths: number, links: number): Allocation {
    return new Allocation(problem, STORE_ROOM * paths + 1, STORE_ROOM * links + 1);
  }

  /** The channels by which links are overfull, in all. */
  get overflow(): number {
    return this.linkUse.reduce((sum, use, link) => sum + Math.max(0, use - this.problem.capacities[link]), 0);
  }

  /** The number of a path's links. */
  lengthOf(path: number): number {
    return this.linkStarts[path + 1] - this.linkStarts[path];
  }

  /** How many more channels fit on every link of a path. */
  spareAlong(path: number): number {
    let spare = Infinity;
    for (let i = this.linkStarts[path]; i < this.linkStarts[path + 1]; i++) {
      spare = Math.min(spare, this.problem.capacities[this.links[i]] - this.linkUse[this.links[i]]);
    }
    return spare;
  }

  /** A compact copy. `channelsOf` gives each path's channels in the copy; the default keeps them. */
  copy(channelsOf?: (path: number) => number): Allocation {
    return this.copyInto(this.#emptyLike(), channelsOf);
  }

  /** A copy in which paths keep their numbers. It is far quicker than `copy`. */
  clone(): Allocation {
    const { pathCount } = this;
    const clone = this.#emptyLike();
    clone.pathCount = pathCount;
    clone.firstPath.set(this.firstPath);
    clone.totals.set(this.totals);
    clone.linkUse.set(this.linkUse);
    clone.nextPath.set(this.nextPath.subarray(0, pathCount));
    clone.pathDemands.set(this.pathDemands.subarray(0, pathCount));
    clone.flows.set(this.flows.subarray(0, pathCount));
    clone.linkStarts.set(this.linkStarts.subarray(0, pathCount + 1));
    clone.links.set(this.links.subarray(0, this.linkStarts[pathCount]));
    return clone;
  }

  /** Works out the widths and the links' use again, after `flows` were written directly. */
  recount(): void {
    const { flows } = this;
    this.totals.fill(0);
    this.linkUse.fill(0);
    for (let path = 0; path < this.pathCount; path++) {
      const channels = flows[path];
      flows[path] = 0;
      if (channels > 0) this.change(path, channels);
    }
  }

  #emptyLike(): Allocation {
    return Allocation.withRoom(this.problem, this.pathCount, this.linkStarts[this.pathCount]);
  }

  /** How many of the trunk's paths have channels. */
  pathsInUse(trunk: number): number {
    let count = 0;
    for (let p = this.firstPath[trunk]; p >= 0; p = this.nextPath[p]) if (this.flows[p] > 0) count++;
    return count;
  }

  /** The trunk's path with the fewest channels but some, or its first if none has any. */
  narrowestPath(trunk: number): number {
    const { flows } = this;
    let narrowest = this.firstPath[trunk];
    for (let p = narrowest; p >= 0; p = this.nextPath[p]) {
      if (flows[p] > 0 && (flows[narrowest] === 0 || flows[p] < flows[narrowest])) narrowest = p;
    }
    return narrowest;
  }

  /** Moves the channels of the trunk's narrowest paths to its widest, until at most `most` are in use. */
  limitPaths(trunk: number, most: number): void {
    const { flows } = this;
    for (let extra = this.pathsInUse(trunk) - most; extra > 0; extra--) {
      const from = this.narrowestPath(trunk);
      const channels = flows[from];
      this.change(from, -channels);
      let widest = from;
      for (let p = this.firstPath[trunk]; p >= 0; p = this.nextPath[p])
        if (flows[p] > flows[widest]) widest = p;
      this.change(widest, channels);
    }
  }

  /** Forgets the trunk's empty paths, but for the `spares` that it got last. Returns how many paths are left. */
  pruneTo(trunk: number, spares: number): number {
    const { firstPath, nextPath, flows } = this;
    let kept = 0;
    for (let p = firstPath[trunk], previous = -1, left = spares; p >= 0; p = nextPath[p]) {
      if (flows[p] > 0 || left-- > 0) {
        previous = p;
        kept++;
      } else if (previous < 0) firstPath[trunk] = nextPath[p];
      else nextPath[previous] = nextPath[p];
    }
    return kept;
  }

  /** The paths that have channels, as a plan lists them. Trunks with none are left out, unless `keepsEmpty`. */
  toVirtualPaths(keepsEmpty: boolean): VirtualPaths {
    const { firstPath, nextPath, flows, linkStarts, links, totals } = this;
    let pathCount = 0;
    let linkCount = 0;
    for (let p = 0; p < this.pathCount; p++) {
      if (!(flows[p] > 0)) continue;
      pathCount++;
      linkCount += linkStarts[p + 1] - linkStarts[p];
    }
    const trunkPathStarts = new Int32Array(firstPath.length + 1);
    const pathChannels = new Int32Array(pathCount);
    const pathLinkStarts = new Int32Array(pathCount + 1);
    const pathLinks = new Int32Array(linkCount);
    let listed = 0;
    for (let trunk = 0, count = 0, at = 0; trunk < firstPath.length; trunk++) {
      if (totals[trunk] === 0 && !keepsEmpty) continue;
      for (let p = firstPath[trunk]; p >= 0; p = nextPath[p]) {
        if (!(flows[p] > 0)) continue;
        for (let i = linkStarts[p], end = linkStarts[p + 1]; i < end; i++) pathLinks[at++] = links[i];
        pathChannels[count++] = flows[p];
        pathLinkStarts[count] = at;
      }
      trunkPathStarts[++listed] = count;
    }
    return { trunkPathStarts: trunkPathStarts.slice(0, listed + 1), pathChannels, pathLinkStarts, pathLinks };
  }

  /**
   * The direct plan of an allocation in whole channels. Each demand whose trunk has channels gets a route.
   * Without `demandTrunks`, demand t takes trunk t.
   */
  toPlan(demandTrunks?: Int32Array): IndexedPlan {
    const { totals, problem } = this;
    const paths = this.toVirtualPaths(false);
    const trunkSources = new Int32Array(paths.trunkPathStarts.length - 1);
    const trunkTargets = new Int32Array(trunkSources.length);
    const numbers = new Int32Array(totals.length).fill(-1);
    for (let trunk = 0, count = 0; trunk < totals.length; trunk++) {
      if (totals[trunk] === 0) continue;
      trunkSources[count] = problem.demandSources[trunk];
      trunkTargets[count] = problem.demandTargets[trunk];
      numbers[trunk] = count++;
    }
    return { trunkSources, trunkTargets, ...paths, ...directRoutes(numbers, demandTrunks) };
  }
}

/** A route for each demand whose trunk has a number in the plan. */
function directRoutes(numbers: Int32Array, demandTrunks?: Int32Array) {
  const demandCount = (demandTrunks ?? numbers).length;
  const demands = new Int32Array(demandCount);
  const trunks = new Int32Array(demandCount);
  const starts = new Int32Array(demandCount + 1);
  let count = 0;
  for (let demand = 0; demand < demandCount; demand++) {
    const number = numbers[demandTrunks ? demandTrunks[demand] : demand];
    if (number < 0) continue;
    demands[count] = demand;
    trunks[count++] = number;
    starts[count] = count;
  }
  return {
    routeDemands: demands.slice(0, count),
    routeShares: new Float64Array(count).fill(1),
    routeTrunkStarts: starts.slice(0, count + 1),
    routeTrunks: trunks.slice(0, count),
  };
}
