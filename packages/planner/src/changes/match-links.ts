import type { Link, Pair } from "@vplan/model";
import { file } from "../plan-parts.js";

/** Tells pairs apart. In a two-way network the order of the ends does not count. */
export const pairKey = ({ source, target }: Pair, twoWay = false) =>
  twoWay && source > target ? `${target.length} ${target}${source}` : `${source.length} ${source}${target}`;

/** The ends of the demands, each pair once whatever its classes. */
export function pairsOf(demands: Pair[], twoWay?: boolean): Pair[] {
  const pairs = demands.map(({ source, target }) => ({ source, target }));
  return [...new Map(pairs.map((pair) => [pairKey(pair, twoWay), pair])).values()];
}

/**
 * For each old link, the same link among the new ones, or -1. It has the same id and ends. Failing that, as ids
 * that number rows shift when a row goes, it is the only one that is left with those ends in either list.
 */
export function matchLinks(olds: Link[], news: Link[], twoWay = false): Int32Array {
  const byId = new Map(news.map(({ id }, link) => [id, link]));
  const matches = Int32Array.from(olds, (old) => {
    const link = byId.get(old.id);
    return link !== undefined && pairKey(news[link], twoWay) === pairKey(old, twoWay) ? link : -1;
  });
  const leftByEnds = (links: Link[], isLeft: (link: number) => boolean) => {
    const groups = new Map<string, number[]>();
    for (const link of links.keys()) if (isLeft(link)) file(groups, pairKey(links[link], twoWay), link);
    return groups;
  };
  const taken = new Set(matches);
  const newsLeft = leftByEnds(news, (link) => !taken.has(link));
  for (const [ends, left] of leftByEnds(olds, (link) => matches[link] < 0)) {
    const others = newsLeft.get(ends);
    if (left.length === 1 && others?.length === 1) matches[left[0]] = others[0];
  }
  return matches;
}
