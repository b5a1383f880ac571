import type { Allocation } from "@vplan/lagrangean-solver";

/**
 * The moves that take channels from a path that has gained since the start to one of its trunk's paths that has
 * lost. Each lists only the *tight* links that it leaves or enters, so that thousands can be judged quickly.
 */
export class WaysBack {
  readonly froms: number[] = [];
  readonly tos: number[] = [];
  /** Move m has the `links` from `starts[m]` to the next start. One that it leaves stands as its complement. */
  readonly starts = [0];
  readonly links: number[] = [];
  /** The moves that leave each tight link; undefined for the other links. */
  readonly leaving: (number[] | undefined)[];

  /** A link is tight if it has room for fewer channels than `margin`. */
  constructor(allocation: Allocation, startFlows: Float64Array, margin: number) {
    const { firstPath, nextPath, flows, linkUse, problem } = allocation;
    this.leaving = Array.from(linkUse, (use, link) =>
      use + margin > problem.capacities[link] ? [] : undefined,
    );
    const marks = new Uint8Array(linkUse.length);
    for (let trunk = 0; trunk < firstPath.length; trunk++) {
      for (let from = firstPath[trunk]; from >= 0; from = nextPath[from]) {
        if (flows[from] <= startFlows[from]) continue;
        for (let to = firstPath[trunk]; to >= 0; to = nextPath[to]) {
          if (flows[to] < startFlows[to]) this.#add(allocation, from, to, marks);
        }
      }
    }
  }

  #add({ links, linkStarts }: Allocation, from: number, to: number, marks: Uint8Array): void {
    const move = this.froms.push(from) - 1;
    this.tos.push(to);
    for (let i = linkStarts[to]; i < linkStarts[to + 1]; i++) marks[links[i]] = 1;
    for (let i = linkStarts[from]; i < linkStarts[from + 1]; i++) {
      const link = links[i];
      if (!marks[link] && this.leaving[link]?.push(move)) this.links.push(~link);
      marks[link] = 0;
    }
    for (let i = linkStarts[to]; i < linkStarts[to + 1]; i++) {
      const link = links[i];
      if (marks[link] && this.leaving[link]) this.links.push(link);
      marks[link] = 0;
    }
    this.starts.push(this.links.length);
  }
}
