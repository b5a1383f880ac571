// What `compare` would count, for direct plans with one trunk a pair, without listing the changes. A failure
// study counts them for every scenario, and at 200 nodes the list takes half as long as the solve.
import type { IndexedPlan } from "@vplan/model";
import { type Common, endsOf } from "./match-trunks.js";

const NONE = -1;

interface Routing {
  demandTrunks: Int32Array;
  /** Marks the trunks that some demand takes. */
  isUsed: Uint8Array;
}

/** Nothing, unless each demand has at most one route, of one trunk. */
function routingOf(plan: IndexedPlan, demandCount: number): Routing | undefined {
  const { routeDemands, routeShares, routeTrunkStarts, routeTrunks } = plan;
  if (plan.overflow) return undefined;
  const demandTrunks = new Int32Array(demandCount).fill(NONE);
  const isUsed = new Uint8Array(plan.trunkSources.length);
  for (let route = 0; route < routeDemands.length; route++) {
    const isPlain = routeTrunkStarts[route + 1] === route + 1 && routeShares[route] === 1;
    if (!isPlain || demandTrunks[routeDemands[route]] !== NONE) return undefined;
    demandTrunks[routeDemands[route]] = routeTrunks[route];
    isUsed[routeTrunks[route]] = 1;
  }
  return { demandTrunks, isUsed };
}

function hasSameLinks(before: IndexedPlan, old: number, after: IndexedPlan, next: number): boolean {
  const [from, to] = [before.pathLinkStarts[old], after.pathLinkStarts[next]];
  const length = before.pathLinkStarts[old + 1] - from;
  if (length !== after.pathLinkStarts[next + 1] - to) return false;
  for (let i = 0; i < length; i++) if (before.pathLinks[from + i] !== after.pathLinks[to + i]) return false;
  return true;
}

/** The changes to virtual paths, given each old trunk's new number. */
function countPathChanges(before: IndexedPlan, after: IndexedPlan, newTrunks: Int32Array): number {
  // Paths leave these as they pair off, and those with no channels were never there.
  const [olds, news] = [before.pathChannels.slice(), after.pathChannels.slice()];
  let resized = 0;
  // A trunk may have two paths over the same links, so those that stay as they are pair off first.
  for (const mustBeAsWide of [true, false]) {
    for (let trunk = 0; trunk < newTrunks.length; trunk++) {
      if (newTrunks[trunk] === NONE) continue;
      const [first, end] = [
        after.trunkPathStarts[newTrunks[trunk]],
        after.trunkPathStarts[newTrunks[trunk] + 1],
      ];
      for (let old = before.trunkPathStarts[trunk]; old < before.trunkPathStarts[trunk + 1]; old++) {
        for (let next = first; next < end && olds[old] > 0; next++) {
          if (news[next] === 0 || (mustBeAsWide && news[next] !== olds[old])) continue;
          if (!hasSameLinks(before, old, after, next)) continue;
          olds[old] = news[next] = 0;
          if (!mustBeAsWide) resized++;
        }
      }
    }
  }
  let unpaired = 0;
  for (const widths of [olds, news])
    for (let path = 0; path < widths.length; path++) if (widths[path] > 0) unpaired++;
  return resized + unpaired;
}

/** Two trunks with the same ends are one, unless each has demands and they have none in common. */
function dropStrangers(newTrunks: Int32Array, old: Routing, next: Routing): void {
  const keepsDemand = new Uint8Array(newTrunks.length);
  old.demandTrunks.forEach((trunk, demand) => {
    if (trunk !== NONE && next.demandTrunks[demand] === newTrunks[trunk]) keepsDemand[trunk] = 1;
  });
  newTrunks.forEach((match, trunk) => {
    if (match !== NONE && !keepsDemand[trunk] && old.isUsed[trunk] && next.isUsed[match])
      newTrunks[trunk] = NONE;
  });
}

/** A route that comes or goes with its trunk is no change of its own. */
function countRouteChanges(newTrunks: Int32Array, old: Routing, next: Routing): number {
  const isKept = new Uint8Array(next.isUsed.length);
  for (let trunk = 0; trunk < newTrunks.length; trunk++)
    if (newTrunks[trunk] !== NONE) isKept[newTrunks[trunk]] = 1;
  let changes = 0;
  old.demandTrunks.forEach((from, demand) => {
    const to = next.demandTrunks[demand];
    if (from === NONE ? to !== NONE && isKept[to] : newTrunks[from] !== to) changes++;
  });
  return changes;
}

/** Counts the changes from one plan to any other. The count is missing where either plan is not that plain. */
export function directChangeCounter(
  before: IndexedPlan,
  { twoWay, scheme }: Common,
  demandCount: number,
): (after: IndexedPlan) => number | undefined {
  const old = scheme === "direct" && routingOf(before, demandCount);
  const oldTrunks = new Map(
    Array.from(before.trunkSources, (_, trunk) => [endsOf(before, trunk, twoWay), trunk]),
  );
  if (!old || oldTrunks.size < before.trunkSources.length) return () => undefined;

  return (after) => {
    const next = routingOf(after, demandCount);
    if (!next) return undefined;
    const newTrunks = new Int32Array(oldTrunks.size).fill(NONE);
    for (let match = 0; match < after.trunkSources.length; match++) {
      const trunk = oldTrunks.get(endsOf(after, match, twoWay));
      if (trunk === undefined) continue;
      if (newTrunks[trunk] !== NONE || before.trunkSources[trunk] !== after.trunkSources[match])
        return undefined;
      newTrunks[trunk] = match;
    }
    dropStrangers(newTrunks, old, next);
    return countRouteChanges(newTrunks, old, next) + countPathChanges(before, after, newTrunks);
  };
}
