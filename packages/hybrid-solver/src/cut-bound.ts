import { erlangB } from "@vplan/erlang";
import { createGraph, demandHops, PathTree } from "@vplan/graph-paths";
import type { IndexedProblem } from "@vplan/model";

const MOST_CENTRES = 50;
const MOST_CUTS = 12;

export interface CutBound {
  /** No plan of any scheme blocks less. */
  blocking: number;
  /** The links of the cut that loses the most. */
  links: number[];
}

/** For each k, the amount on the pairs that leave the first k nodes of an order, and on those that enter them. */
function crossings(
  ranks: Int32Array,
  sources: Int32Array,
  targets: Int32Array,
  amounts: ArrayLike<number>,
  twoWay: boolean,
) {
  const [leaving, entering] = [new Float64Array(ranks.length + 1), new Float64Array(ranks.length + 1)];
  for (let i = 0; i < sources.length; i++) {
    const [from, to] = [ranks[sources[i]], ranks[targets[i]]];
    const steps = from < to || twoWay ? leaving : entering;
    steps[Math.min(from, to) + 1] += amounts[i];
    steps[Math.max(from, to) + 1] -= amounts[i];
  }
  for (const steps of [leaving, entering]) for (let k = 1; k < steps.length; k++) steps[k] += steps[k - 1];
  return [leaving, entering];
}

/**
 * A bound for any routing. The calls that must cross a cut lose at least what Erlang B gives for all the
 * cut's channels pooled, and cuts add up if no demand counts twice. The cuts tried are the balls around
 * nodes, measured in links and, if given, in link prices.
 */
export function cutBound(problem: IndexedProblem, linkPrices?: Float64Array): CutBound {
  const { nodeCount, linkSources, linkTargets, capacities, demandSources, demandTargets, twoWay } = problem;
  const offered = problem.loads.reduce((sum, load) => sum + load, 0);
  const loads = problem.loads.slice();
  const hops = new Float64Array(capacities.length).fill(1);
  let lost = 0;
  demandHops(problem).forEach((length, demand) => {
    if (length < Infinity) return;
    lost += loads[demand];
    loads[demand] = 0;
  });

  const tree = new PathTree(createGraph({ ...problem, twoWay: true }));
  const orders = (linkPrices ? [hops, linkPrices] : [hops]).flatMap((costs) =>
    Array.from({ length: Math.min(nodeCount, MOST_CENTRES) }, (_, i) => {
      tree.grow(Math.floor((i * nodeCount) / Math.min(nodeCount, MOST_CENTRES)), costs);
      const distances = Array.from({ length: nodeCount }, (_, node) =>
        Math.min(tree.costTo(node), Number.MAX_VALUE),
      );
      const ranks = new Int32Array(nodeCount);
      [...distances.keys()]
        .sort((a, b) => distances[a] - distances[b])
        .forEach((node, rank) => {
          ranks[node] = rank;
        });
      return { ranks, channels: crossings(ranks, linkSources, linkTargets, capacities, twoWay) };
    }),
  );

  let links: number[] | undefined;
  for (let cut = 0; cut < MOST_CUTS; cut++) {
    let best = { lost: 1e-6 * lost, ranks: new Int32Array(0), size: 0, side: 0, channels: 0 };
    for (const { ranks, channels } of orders) {
      crossings(ranks, demandSources, demandTargets, loads, twoWay).forEach((offeredTo, side) => {
        for (let size = 1; size < nodeCount; size++) {
          const loss = offeredTo[size] * erlangB(Math.max(0, offeredTo[size]), channels[side][size]);
          if (loss > best.lost) best = { lost: loss, ranks, size, side, channels: channels[side][size] };
        }
      });
    }
    if (best.size === 0) break;
    const isInside = (node: number) => best.ranks[node] < best.size === (best.side === 0);
    const crosses = (from: number, to: number) =>
      isInside(from) !== isInside(to) && (twoWay || isInside(from));
    let load = 0;
    for (let demand = 0; demand < loads.length; demand++) {
      if (!crosses(demandSources[demand], demandTargets[demand])) continue;
      load += loads[demand];
      loads[demand] = 0;
    }
    lost += load * erlangB(load, best.channels);
    links ??= [...capacities.keys()].filter((link) => crosses(linkSources[link], linkTargets[link]));
  }
  return { blocking: offered > 0 ? lost / offered : 0, links: links ?? [] };
}
