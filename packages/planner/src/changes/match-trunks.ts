import { type IndexedPlan, limits, type Scheme } from "@vplan/model";
import { demandsByTrunk, file, isSameList, pathsOf } from "../plan-parts.js";

/** What two plans have in common, beside the numbers of their nodes, links and demands. */
export interface Common {
  twoWay: boolean;
  /** The scheme of both; "hybrid" if they differ. */
  scheme: Scheme;
}

/** The new plan's nodes are numbered first, and then those that only the old one has. */
const MOST_NODES = 2 * limits.nodes;

/** A number that trunks share if they have the same ends. */
export function endsOf({ trunkSources, trunkTargets }: IndexedPlan, trunk: number, twoWay: boolean): number {
  const source = trunkSources[trunk];
  const target = trunkTargets[trunk];
  return twoWay && source > target ? target * MOST_NODES + source : source * MOST_NODES + target;
}

function trunksByEnds(plan: IndexedPlan, twoWay: boolean): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const trunk of plan.trunkSources.keys()) file(groups, endsOf(plan, trunk, twoWay), trunk);
  return groups;
}

/**
 * For each trunk of the old plan, the same trunk in the new one, or -1. Ids do not count. Trunks with the same
 * ends are told apart by the demands that they carry, and then by their paths.
 */
export function matchTrunks(before: IndexedPlan, after: IndexedPlan, { twoWay, scheme }: Common): Int32Array {
  const [oldDemands, newDemands] = [before, after].map(demandsByTrunk);

  /** Roughly the changes that it saves to take two trunks for one, or -1 if they cannot be one. */
  const likeness = (old: number, next: number): number => {
    const carried = new Set(oldDemands[old]);
    const demands = newDemands[next].filter((demand) => carried.has(demand)).length;
    const oldPaths = pathsOf(before, old, after.trunkSources[next]);
    let paths = 0;
    for (const { links, channels } of pathsOf(after, next, after.trunkSources[next])) {
      const same = oldPaths.find((path) => isSameList(path.links, links));
      if (same) paths += same.channels === channels ? 2 : 1;
    }
    if (scheme === "shared") return paths > 0 ? paths : -1;
    if (scheme !== "direct") return demands + paths;
    if (demands === 0 && carried.size > 0 && newDemands[next].length > 0) return -1;
    return demands + paths / (1 + paths);
  };

  const matches = new Int32Array(before.trunkSources.length).fill(-1);
  const isTaken = new Uint8Array(after.trunkSources.length);
  const newGroups = trunksByEnds(after, twoWay);
  for (const [ends, olds] of trunksByEnds(before, twoWay)) {
    const pairs = olds.flatMap((old) =>
      (newGroups.get(ends) ?? []).map((next) => ({ old, next, likeness: likeness(old, next) })),
    );
    for (const { old, next, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
      if (likeness < 0 || matches[old] >= 0 || isTaken[next]) continue;
      matches[old] = next;
      isTaken[next] = 1;
    }
  }
  return matches;
}
