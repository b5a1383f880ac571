import type { Ends, NetworkMap } from "../page.js";
import { pairName } from "../wording.js";

export const endsName = ({ nodes, twoWay }: NetworkMap, { source, target }: Ends) =>
  pairName({ source: nodes[source].name, target: nodes[target].name }, twoWay);

/** The nodes along links, which may be two-way and so stored in either direction. */
export function nodesAlong({ links }: NetworkMap, source: number, path: number[]): number[] {
  const nodes = [source];
  for (const link of path)
    nodes.push(links[link].source === nodes.at(-1) ? links[link].target : links[link].source);
  return nodes;
}

export const pathName = (map: NetworkMap, source: number, path: number[]) =>
  nodesAlong(map, source, path)
    .map((node) => map.nodes[node].name)
    .join(" › ");
