import { allPaths, sum } from "@vplan/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createGraph, diameter, fewestHops, PathFlows, PathOracle, PathTree } from "./index.js";

const listOf = (nodeCount, edges, extra = {}) => ({
  nodeCount,
  linkSources: edges.map(([source]) => source),
  linkTargets: edges.map(([, target]) => target),
  ...extra,
});

test("trees agree with listing every path, and break ties by fewest links", () => {
  const edges = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(4)), { maxLength: 16, size: "max" });
  const property = fc.property(
    edges,
    fc.boolean(),
    fc.integer({ min: 1, max: 5 }),
    (list, twoWay, maxLinks) => {
      const costs = Float64Array.from(list, ([, , cost]) => cost);
      const tree = new PathTree(createGraph(listOf(6, list, { twoWay }))).grow(3, costs).grow(0, costs, 5);
      const steps = list.map(([source, target]) => ({ source, target }));
      const costOf = (path) => sum(path.map((link) => costs[link]));
      for (let target = 1; target < 6; target++) {
        const paths = allPaths(steps, { source: 0, target }, { maxLinks, twoWay });
        const least = Math.min(...paths.map(costOf));
        const cheapest = paths.filter((path) => costOf(path) === least);
        const fewest = cheapest.filter((path) => cheapest.every((other) => path.length <= other.length));
        expect(tree.costTo(target, maxLinks)).toBe(least);
        expect(paths.length > 0 ? fewest : [undefined]).toContainEqual(tree.pathTo(target, maxLinks));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a tree grows its memory when every extra link is cheaper", () => {
  const edges = [];
  for (let from = 0; from < 40; from++) for (let to = from + 1; to < 40; to++) edges.push([from, to]);
  const tree = new PathTree(createGraph(listOf(40, edges))).grow(
    0,
    Float64Array.from(edges, ([a, b]) => (b - a) ** 2),
  );
  expect([1, 3, 13, 39].map((maxLinks) => tree.costTo(39, maxLinks))).toEqual([1521, 507, 117, 39]);
});

test("hops and the diameter skip dead links and pairs with no path", () => {
  const graph = createGraph(
    listOf(
      5,
      [
        [0, 1],
        [1, 2],
        [0, 2],
        [3, 4],
      ],
      { capacities: [1, 1, 0, 1] },
    ),
  );
  expect([...fewestHops(graph, 0)]).toEqual([0, 1, 2, -1, -1]);
  expect(diameter(graph)).toBe(2);
  expect(diameter(createGraph(listOf(0, [])))).toBe(0);
});

test("errors name the offending node", () => {
  expect(() => createGraph(listOf(2, [[0, 7]]))).toThrow("node 7");
  expect(() => fewestHops(createGraph(listOf(2, [])), 2)).toThrow("node 2");
});

test("an oracle holds each demand to its own limit", () => {
  const demands = {
    demandSources: [0, 1, 0],
    demandTargets: [2, 0, 2],
    maxLinks: 2,
    demandMaxLinks: Int32Array.of(2, 2, 1),
  };
  const costs = [];
  new PathOracle(
    listOf(
      3,
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
      demands,
    ),
  ).forEachCheapest(Float64Array.of(1, 1, 5), (demand, cost) => {
    costs[demand] = cost;
  });
  expect(costs).toEqual([2, Infinity, 5]);
});

test("path flows keep their sums through growth, pruning and copying", () => {
  const store = new PathFlows(2, 3, 1, 1);
  const add = (demand, links) => store.addPath(demand, Int32Array.from(links), links.length);
  store.change(add(0, [0, 1]), 2);
  store.change(add(1, [1, 2]), 3);
  store.change(add(0, [0, 1]), 1);
  add(0, [2]);
  expect(store.prune(0)).toBe(1);
  const copy = store.copyInto(new PathFlows(2, 3));
  expect([copy.pathCount, [...copy.totals], [...copy.linkUse]]).toEqual([2, [3, 3], [3, 6, 3]]);
});

test("compacting frees the room of forgotten paths, and keeps every other with its flow", () => {
  const paths = fc.array(fc.tuple(fc.nat(3), fc.array(fc.nat(5), { maxLength: 4 }), fc.nat(1)));
  const contents = (store) =>
    Array.from(store.firstPath, (first) => {
      const found = [];
      for (let p = first; p >= 0; p = store.nextPath[p])
        found.push([store.pathDemands[p], [...store.linksOf(p)], store.flows[p]]);
      return found;
    });
  const property = fc.property(fc.array(paths, { maxLength: 3 }), (rounds) => {
    const store = new PathFlows(4, 6, 1, 1);
    for (const round of rounds) {
      for (const [demand, links, flow] of round)
        store.change(store.addPath(demand, Int32Array.from(links), links.length), flow);
      for (const demand of [0, 1, 2]) store.prune(demand);
      const before = contents(store);
      store.compact();
      expect(contents(store)).toEqual(before);
      expect(store.pathCount).toBe(before.flat().length);
    }
  });
  fc.assert(property, { seed: 1 });
});
