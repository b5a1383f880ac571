import { createGraph, PathTree } from "@vplan/graph-paths";
import type { IndexedProblem } from "@vplan/model";

/** Up to k loop-free paths of fewest links for each demand of a one-way problem, by Yen's algorithm. */
export function kShortestPaths(problem: IndexedProblem, k: number): number[][][] {
  const { linkSources, linkTargets, demandSources, demandTargets, maxLinks } = problem;
  const tree = new PathTree(createGraph(problem));
  // Slightly uneven costs spread the ties over the network, which gives more varied paths.
  const lengths = Float64Array.from(linkSources, (_, link) => 1 + 0.01 * Math.sin(link) ** 2);
  const lengthOf = (path: number[]) => path.reduce((sum, link) => sum + lengths[link], 0);

  return Array.from(demandSources, (source, demand) => {
    const target = demandTargets[demand];
    const first = tree.grow(source, lengths, maxLinks).pathTo(target);
    const found = first ? [first] : [];
    const waiting = new Map<string, number[]>();
    for (let last = first; last && found.length < k; ) {
      const costs = lengths.slice();
      for (const [i, link] of last.entries()) {
        const root = last.slice(0, i);
        for (const path of found) if (root.every((step, j) => path[j] === step)) costs[path[i]] = Infinity;
        const spur = tree.grow(linkSources[link], costs, maxLinks - i).pathTo(target);
        if (spur) waiting.set([...root, ...spur].join(), [...root, ...spur]);
        for (let other = 0; other < costs.length; other++)
          if (linkTargets[other] === linkSources[link]) costs[other] = Infinity;
      }
      last = [...waiting.values()].sort((a, b) => lengthOf(a) - lengthOf(b))[0];
      if (last) waiting.delete(found[found.push(last) - 1].join());
    }
    return found;
  });
}
