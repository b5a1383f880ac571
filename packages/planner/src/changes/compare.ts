import { type IndexedPlan, laterChoices } from "@vplan/model";
import { file, isSameList, type PathPart, pathsOf, type RoutePart, trunksOfRoute } from "../plan-parts.js";
import { type Common, matchTrunks } from "./match-trunks.js";

/** Shares that differ by less are the same: a plan's own shares need add up to 1 no more closely. */
const SHARE_TOLERANCE = 1e-9;

export interface PathChange {
  trunk: number;
  links: Int32Array;
  from: number;
  to: number;
}

export interface RouteChange {
  demand: number;
  from: RoutePart[];
  to: RoutePart[];
}

/** The changes between two plans. Trunks are numbered as in the new plan, and then come those that go. */
export interface Comparison {
  /** Each trunk's number in the old plan, or -1. */
  oldTrunks: number[];
  paths: PathChange[];
  routes: RouteChange[];
  /** For the new plan's trunks. */
  reserves: { trunk: number; from: number; to: number }[];
}

function comparePaths(trunk: number, olds: PathPart[], news: PathPart[], changes: PathChange[]): void {
  const take = (isIt: (path: PathPart) => boolean) => {
    const at = olds.findIndex(isIt);
    return at < 0 ? undefined : olds.splice(at, 1)[0];
  };
  // A trunk may have two paths over the same links, so those that stay as they are pair off first.
  const altered = news.filter(
    ({ links, channels }) => !take((old) => old.channels === channels && isSameList(old.links, links)),
  );
  for (const { links, channels } of altered) {
    const from = take((old) => isSameList(old.links, links))?.channels ?? 0;
    changes.push({ trunk, links, from, to: channels });
  }
  for (const { links, channels } of olds) changes.push({ trunk, links, from: channels, to: 0 });
}

const hasSameChoices = (a: Omit<RoutePart, "share">, b: Omit<RoutePart, "share">) =>
  isSameList(a.trunks, b.trunks) &&
  a.later.length === b.later.length &&
  a.later.every((choice, i) => isSameList(choice, b.later[i]));

/** Each demand's routes. Routes over the same trunks are one. */
function routesByDemand(plan: IndexedPlan, numbers?: Int32Array): Map<number, RoutePart[]> {
  const routes = new Map<number, RoutePart[]>();
  plan.routeDemands.forEach((demand, route) => {
    const own = trunksOfRoute(plan, route);
    const trunks = numbers ? own.map((trunk) => numbers[trunk]) : own;
    const later = laterChoices(plan, route).map((choice) => choice.map((trunk) => numbers?.[trunk] ?? trunk));
    const same = routes.get(demand)?.find((other) => hasSameChoices(other, { trunks, later }));
    if (same) same.share += plan.routeShares[route];
    else file(routes, demand, { trunks, later, share: plan.routeShares[route] });
  });
  return routes;
}

const isSameRouting = (from: RoutePart[], to: RoutePart[]) =>
  from.length === to.length &&
  from.every((old) =>
    to.some((route) => hasSameChoices(route, old) && Math.abs(route.share - old.share) <= SHARE_TOLERANCE),
  );

/**
 * The one definition of a change: it adds, removes or resizes one virtual path, or alters one demand's routes
 * or one trunk's reserve. Both plans must number nodes, links and demands alike.
 */
export function compare(before: IndexedPlan, after: IndexedPlan, common: Common): Comparison {
  const newCount = after.trunkSources.length;
  const oldTrunks = new Array<number>(newCount).fill(-1);
  const numbers = matchTrunks(before, after, common).map((match, old) => {
    const trunk = match < 0 ? oldTrunks.length : match;
    oldTrunks[trunk] = old;
    return trunk;
  });

  const paths: PathChange[] = [];
  oldTrunks.forEach((old, trunk) => {
    const start = trunk < newCount ? after.trunkSources[trunk] : before.trunkSources[old];
    const news = trunk < newCount ? pathsOf(after, trunk, start) : [];
    comparePaths(trunk, pathsOf(before, old, start), news, paths);
  });

  // In direct plans, a route comes and goes with its trunk.
  const followsTrunks = (from: RoutePart[], to: RoutePart[]) =>
    common.scheme === "direct" &&
    ((from.length === 0 && to.every(({ trunks }) => oldTrunks[trunks[0]] < 0)) ||
      (to.length === 0 && from.every(({ trunks }) => trunks[0] >= newCount)));
  const [oldRoutes, newRoutes] = [routesByDemand(before, numbers), routesByDemand(after)];
  const routes: RouteChange[] = [];
  for (const demand of new Set([...newRoutes.keys(), ...oldRoutes.keys()])) {
    const [from, to] = [oldRoutes.get(demand) ?? [], newRoutes.get(demand) ?? []];
    if (!isSameRouting(from, to) && !followsTrunks(from, to)) routes.push({ demand, from, to });
  }
  const reserves = Array.from(before.overflow || after.overflow ? after.trunkSources : [], (_, trunk) => ({
    trunk,
    from: before.overflow?.trunkReserves[oldTrunks[trunk]] ?? 0,
    to: after.overflow?.trunkReserves[trunk] ?? 0,
  }));
  return { oldTrunks, paths, routes, reserves: reserves.filter(({ from, to }) => from !== to) };
}

/** How many changes lead from one plan to another of the same network. It is what `diff` would count. */
export function countChanges(before: IndexedPlan, after: IndexedPlan, common: Common): number {
  const { paths, routes, reserves } = compare(before, after, common);
  return paths.length + routes.length + reserves.length;
}
