import { createGraph, PathTree } from "@vplan/graph-paths";
import { type Design, lengthOf } from "./design.js";

/**
 * The cheapest routes over a design's trunks that keep within `maxLinks` physical links. A trunk of k links
 * becomes a link to a waiting line k - 1 free steps before its end, so a hop-limited tree finds them.
 */
export class TrunkRouter {
  readonly #tree: PathTree;
  readonly #maxLinks: number;
  /** The trunk behind each of the first links; the waiting lines follow. */
  readonly #trunks: number[] = [];
  readonly #costs: Float64Array;
  readonly #buffer: Int32Array;

  constructor({ problem, trunks }: Design) {
    const { nodeCount, maxLinks, twoWay } = problem;
    const [linkSources, linkTargets]: number[][] = [[], []];
    let longest = 1;
    trunks.forEach((trunk, t) => {
      const length = lengthOf(trunk);
      longest = Math.max(longest, length);
      for (const reversed of twoWay ? [false, true] : [false]) {
        linkSources.push(reversed ? trunk.target : trunk.source);
        linkTargets.push((reversed ? trunk.source : trunk.target) + nodeCount * (length - 1));
        this.#trunks.push(t);
      }
    });
    for (let node = nodeCount; node < nodeCount * longest; node++) {
      linkSources.push(node);
      linkTargets.push(node - nodeCount);
    }
    this.#tree = new PathTree(createGraph({ nodeCount: nodeCount * longest, linkSources, linkTargets }));
    this.#maxLinks = maxLinks;
    this.#costs = new Float64Array(linkSources.length);
    this.#buffer = new Int32Array(maxLinks);
  }

  growFrom(source: number, costOf: (trunk: number) => number): void {
    for (let link = 0; link < this.#trunks.length; link++) this.#costs[link] = costOf(this.#trunks[link]);
    this.#tree.grow(source, this.#costs, this.#maxLinks);
  }

  /** The route's trunks; none if there is no route. */
  routeTo(target: number): number[] {
    const route: number[] = [];
    const length = this.#tree.writePath(target, this.#buffer);
    for (let i = 0; i < length; i++)
      if (this.#buffer[i] < this.#trunks.length) route.push(this.#trunks[this.#buffer[i]]);
    return route;
  }
}
