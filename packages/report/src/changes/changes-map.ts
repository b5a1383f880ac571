import type { ChangeStep, Link, PathStep, Plan, Problem } from "@vplan/model";
import { indexById } from "../lists.js";
import { networkMap } from "../network-map.js";
import type { Layer, NetworkMap } from "../page.js";

export interface ChangesMap {
  map: NetworkMap;
  /** A node's place on the map, or -1. */
  nodeIndex(id: string): number;
  /** The places of a step's links, but for those whose ends neither plan knows. */
  linksOf(step: PathStep): number[];
  /** The places of the links under a route of the new plan, by its trunks' widest paths. */
  linksUnder(trunks: string[]): number[];
}

/** The ways that a step gives a demand, in the order tried within each route. */
export const choicesIn = (step: ChangeStep) =>
  "links" in step
    ? []
    : step.newRoutes.flatMap((route) =>
        [route, ...(route.overflow ?? [])].map(({ nodes, trunks }, place) => ({
          nodes,
          trunks,
          place,
          share: route.share,
        })),
      );

/** The new network, with the nodes that have gone and the lost links that a step crosses. */
export function changesMap(old: Problem, { problem: next, trunks }: Plan, steps: ChangeStep[]): ChangesMap {
  const known = new Set(next.nodes.map(({ id }) => id));
  const nodes = [...next.nodes, ...old.nodes.filter(({ id }) => !known.has(id))];
  const nodeIndex = indexById(nodes);
  const links: Link[] = [...next.links];
  // The id of a link that has gone may now stand for another.
  const keyOf = (id: string, a: string, b: string) => `${[nodeIndex(a), nodeIndex(b)].sort()} ${id}`;
  const places = new Map(links.map(({ id, source, target }, i) => [keyOf(id, source, target), i]));
  const linksOf = (step: PathStep) =>
    step.links.flatMap((id, i) => {
      const [source, target] = [step.nodes[i], step.nodes[i + 1]];
      if (nodeIndex(source) < 0 || nodeIndex(target) < 0) return [];
      const key = keyOf(id, source, target);
      const place = places.get(key) ?? links.push({ id, source, target, capacity: 0 }) - 1;
      places.set(key, place);
      return place;
    });

  const [linkIndex, trunkIndex] = [indexById(next.links), indexById(trunks)];
  const linksUnder = (ids: string[]) =>
    ids
      .flatMap(
        (id) =>
          trunks[trunkIndex(id)].virtualPaths.toSorted((a, b) => b.channels - a.channels)[0]?.links ?? [],
      )
      .map(linkIndex);

  const paths = steps.filter((step) => "links" in step);
  const crossed = paths.map(linksOf);
  const rerouted: Layer["values"] = links.map(() => null);
  for (const step of steps) {
    for (const link of new Set(choicesIn(step).flatMap(({ trunks }) => linksUnder(trunks))))
      rerouted[link] = (rerouted[link] ?? 0) + 1;
  }
  const onLinks = (name: string, legend: string, amountOf: (step: PathStep) => number): Layer => {
    const sums = new Float64Array(links.length);
    for (const [i, step] of paths.entries()) for (const link of crossed[i]) sums[link] += amountOf(step);
    return { name, legend, format: "amount", on: "links", values: Array.from(sums, (sum) => sum || null) };
  };
  const layers: Layer[] = [
    onLinks("Changes", "Virtual paths changed", () => 1),
    onLinks("Set up", "Channels set up", ({ from, to }) => Math.max(0, to - from)),
    onLinks("Released", "Channels released", ({ from, to }) => Math.max(0, from - to)),
    onLinks("Short", "Steps that leave a pair short", ({ short }) => (short ? 1 : 0)),
    {
      name: "Rerouted",
      legend: "Demands whose new routes cross it",
      format: "amount",
      on: "links",
      values: rerouted,
    },
  ];
  const filled = layers.filter(({ values }) => values.some((value) => value !== null));
  return {
    map: networkMap({ nodes, links, twoWay: next.twoWay }, filled.length > 0 ? filled : [layers[0]]),
    nodeIndex,
    linksOf,
    linksUnder,
  };
}
