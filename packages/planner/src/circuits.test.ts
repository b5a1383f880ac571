// Fixed demands, reserveFor, closed nodes and the measure of short paths, against exhaustive search.
import { statements } from "@vplan/claims";
import { findPlanFaults } from "@vplan/model";
import {
  allPaths,
  allWidths,
  mesh,
  naiveErlangB,
  network,
  seeded,
  seeds,
  sum,
  tinyMixedProblem,
  tinyProblem,
  trunkOutcome,
  trunksOfRows,
} from "@vplan/testing";
import { expect, test } from "vitest";
import { dimension, evaluate, growth, solve } from "./index.js";

const widthOf = ({ virtualPaths }) => sum(virtualPaths.map(({ channels }) => channels));
const pathsOf = (plan) => plan.trunks.flatMap(({ virtualPaths }) => virtualPaths);
const closing = (problem, ...ids) => ({
  ...problem,
  nodes: problem.nodes.map((node) => (ids.includes(node.id) ? { ...node, transit: false } : node)),
});

/** Each trunk with its loss at a width, straight from the definitions; Infinity beyond the most that it may have. */
function trunksByDefinition(problem, sharing) {
  const isFixed = (row) => problem.classes.find(({ id }) => id === row.class).fixed ?? problem.fixed;
  const only = (keeps) => ({ ...problem, demands: problem.demands.filter(keeps) });
  const circuits = trunksOfRows(only(isFixed), "apart").map((trunk) => {
    const short = ({ load, size }, width) => Math.max(0, load - Math.floor(width / size));
    const loss = (width) =>
      sum(trunk.rows.map((row) => row.load && (row.worth * short(row, width)) / row.load));
    return { ...trunk, loss, isEnough: (width) => loss(width) === 0 };
  });
  const calls = trunksOfRows(
    only((row) => !isFixed(row)),
    sharing,
  ).map((trunk) => {
    const rows = trunk.rows.map((row) => ({ ...row, maxBlocking: problem.reserveFor ?? -1 }));
    return {
      ...trunk,
      loss: (width) => trunkOutcome(trunk, width).loss,
      isEnough: (width) => trunkOutcome({ rows }, width).meets,
    };
  });
  return [...circuits, ...calls].map((trunk) => {
    const known = [];
    const isTooWide = (width) => seeds(width).some((wider) => trunk.isEnough(wider - 1));
    return {
      ...trunk,
      costAt: (width) => (known[width] ??= isTooWide(width) ? Infinity : trunk.loss(width)),
    };
  });
}

function leastBlocking(problem, sharing) {
  const trunks = trunksByDefinition(problem, sharing);
  const least = allWidths(problem, trunks).reduce(
    (best, widths) => Math.min(best, sum(widths.map((width, t) => trunks[t].costAt(width)))),
    Infinity,
  );
  return least / sum(trunks.flatMap(({ rows }) => rows.map(({ worth }) => worth)));
}

const KINDS = {
  "fixed demands": [{ sizes: [1] }, { fixed: true }],
  "fixed classes in periods": [{ sizes: [1, 2], periods: 2 }, { fixed: true }],
  "a fixed class beside pooled ones": [{ sizes: [2, 1, 2], demands: 2 }, {}, "c0"],
  "reserveFor in periods": [{ sizes: [1], periods: 2 }, { reserveFor: 0.2 }],
  "reserveFor with pooled sizes": [{ sizes: [1, 2], capacity: 6 }, { reserveFor: 0.3 }],
  "reserveFor beside a fixed class": [{ sizes: [1, 2] }, { reserveFor: 0.25 }, "c0"],
};

test.each(Object.keys(KINDS))(
  "with %s, bound ≤ optimum ≤ plan, and the plan is near the optimum",
  async (kind) => {
    const [shape, fields, fixedClass] = KINDS[kind];
    let [planned, best] = [0, 0];
    for (const seed of seeds(8)) {
      const base = tinyMixedProblem(seed, { links: 6, demands: 3, twoWay: seed % 2 === 0, ...shape });
      const classes = base.classes.map((own) => (own.id === fixedClass ? { ...own, fixed: true } : own));
      const problem = { ...base, ...fields, classes };
      const plan = await solve(problem, { sharing: "pooled" });
      const optimum = leastBlocking(problem, "pooled");
      expect(plan.version).toBe(3);
      expect(evaluate(plan).misstatements).toEqual([]);
      expect(plan.result.lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
      expect(plan.result.blocking).toBeGreaterThanOrEqual(optimum - 1e-12);
      planned += plan.result.blocking;
      best += optimum;
    }
    expect(planned).toBeLessThanOrEqual(1.005 * best);
  },
);

test("ten circuits fill ten wavelengths, and an eleventh does not fit", async () => {
  const planFor = (load) => solve(network("A>B:10", `A>B:${load}`, { fixed: true }));
  expect((await planFor(10)).result).toMatchObject({ blocking: 0, status: "optimal" });
  const { blocking, lowerBound } = (await planFor(11)).result;
  expect(blocking).toBeCloseTo(1 / 11, 12);
  expect(lowerBound).toBeCloseTo(1 / 11, 4);
});

test("a fixed load gets whole circuits for its highest period, and none for a rounding error", async () => {
  const problem = network("A>B:50 B>C:50", "", { fixed: true, periods: [{ id: "day" }, { id: "night" }] });
  problem.demands = [
    { source: "A", target: "B", period: "day", load: 7.2 },
    { source: "A", target: "B", period: "night", load: 2 },
    { source: "B", target: "C", period: "day", load: 1.1 * 10 },
  ];
  const plan = await solve(problem);
  expect([plan.result.blocking, ...plan.trunks.map(widthOf)]).toEqual([0, 8, 11]);
});

test("a trunk is reserved for the level, or for its own lower target", async () => {
  const problem = network("A>B:100 B>C:100", "A>B:10 B>C:10", { reserveFor: 0.01 });
  problem.demands[1].maxBlocking = 1e-4;
  const leastFor = (level) => seeds(100).find((channels) => naiveErlangB(10, channels) <= level);
  for (const objective of ["total", "worst-pair"])
    expect((await solve(problem, { objective })).trunks.map(widthOf)).toEqual([
      leastFor(0.01),
      leastFor(1e-4),
    ]);
});

test("the worst pair is optimal once no trunk may be wider, and not before", async () => {
  const problem = network("A>B:100 B>C:100", "A>B:10 B>C:3", { reserveFor: 0.01 });
  const plan = await solve(problem, { objective: "worst-pair" });
  const found = evaluate(plan);
  expect([plan.result.status, found.misstatements]).toEqual(["optimal", []]);
  expect(statements(plan, found).find(({ field }) => field === "status").brief).toBe(
    "optimal among direct plans for the worst pair, as every trunk is as wide as a reservation for 1 % blocking allows",
  );
  expect((await solve(problem, { objective: "worst-pair", from: plan })).result.status).toBe("optimal");
  plan.trunks[0].virtualPaths[0].channels--;
  expect(evaluate(plan).misstatements.join()).toContain("result.status is optimal");
});

test("a fixed demand that is short by less than the level is no proof for the worst pair", async () => {
  const problem = network("A>B:2000", "A>B:1000", { fixed: true, reserveFor: 0.01 });
  const plan = await solve(problem, { objective: "worst-pair" });
  plan.trunks[0].virtualPaths[0].channels--;
  expect(evaluate(plan).misstatements.join()).toContain("result.status is optimal");
});

test("evaluate finds a trunk that is wider than its certificate covers, and a fixed demand that shares one", async () => {
  const plan = await solve(network("A>B:100", "A>B:10", { fixed: true }));
  plan.trunks[0].virtualPaths[0].channels++;
  expect(evaluate(plan).misstatements).toEqual([expect.stringContaining("wider than its fixed load needs")]);

  const classes = [
    { id: "line", size: 1, fixed: true },
    { id: "voice", size: 1 },
  ];
  const demands = classes.map(({ id }) => ({ source: "A", target: "B", class: id, load: 3 }));
  const mixed = await solve({ ...network("A>B:20"), classes, demands });
  const routes = mixed.routes.map((route) => ({ ...route, trunks: ["T1"] }));
  expect(findPlanFaults({ ...mixed, routes })).toEqual([expect.stringContaining("carries a fixed demand")]);
});

test.each(["shared", "hybrid", "overflow"])("the %s scheme refuses them, and says why", async (scheme) => {
  const plain = network("A-B:5 B-C:5", 1);
  for (const problem of [{ ...plain, fixed: true }, { ...plain, reserveFor: 0.01 }, closing(plain, "B")])
    await expect(solve(problem, { scheme })).rejects.toThrow(/knows no .*, as .*Use the direct scheme/s);
});

test.each(seeds(12))("with a closed node, bound ≤ optimum ≤ plan on network %i", async (seed) => {
  const open = tinyProblem(seed, { links: 8, twoWay: seed % 2 === 0 });
  const shut = open.nodes[seed % open.nodes.length].id;
  // To the oracle, the node is two with no link between them: one that paths leave, and one at which they arrive.
  const [from, to] = [(id) => id, (id) => (id === shut ? "arrival" : id)];
  const ways = open.links.flatMap((link, i) =>
    [[link.source, link.target], ...(open.twoWay ? [[link.target, link.source]] : [])].map(([a, b]) => ({
      source: from(a),
      target: to(b),
      link: i,
    })),
  );
  const choices = open.demands.map(({ source, target }) =>
    allPaths(ways, { source, target: to(target) }, { maxLinks: open.maxLinks }).map((path) =>
      path.map((way) => ways[way].link),
    ),
  );
  const spare = open.links.map(({ capacity }) => capacity);
  const leastLoss = (demand, path = 0, width = 0) => {
    if (demand === choices.length) return 0;
    const { load } = open.demands[demand];
    const links = choices[demand][path];
    if (!links) return load * naiveErlangB(load, width) + leastLoss(demand + 1);
    const without = leastLoss(demand, path + 1, width);
    if (links.some((link) => spare[link] === 0)) return without;
    for (const link of links) spare[link]--;
    const withOneMore = leastLoss(demand, path, width + 1);
    for (const link of links) spare[link]++;
    return Math.min(without, withOneMore);
  };
  const optimum = leastLoss(0) / sum(open.demands.map(({ load }) => load));
  const plan = await solve(closing(open, shut));
  expect(evaluate(plan).misstatements).toEqual([]);
  expect(plan.result.lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
  expect(plan.result.blocking).toBeGreaterThanOrEqual(optimum - 1e-12);
  expect(plan.result.blocking).toBeLessThanOrEqual(1.01 * optimum);
});

test("paths, paths within a limit on delay, and backups all go round a closed node", async () => {
  const open = network("A-B:9 B-C:9 A-D:9 D-E:9 E-C:9 A-F:9 F-G:9 G-C:9", "A>C:4 A>B:1 B>C:1", {
    fixed: true,
  });
  for (const link of open.links) link.delay = 1;
  for (const fields of [{}, { maxDelay: 5 }, { protection: { against: "links", backup: "dedicated" } }]) {
    const plan = await solve({ ...closing(open, "B"), ...fields });
    expect([plan.result.blocking, findPlanFaults(plan)]).toEqual([0, []]);
    const { virtualPaths } = plan.trunks.find(({ source, target }) => source + target === "AC");
    expect(virtualPaths.flatMap(({ links, backup = [] }) => [...links, ...backup])).not.toContain("AB");
  }
  const through = await solve(open);
  expect(findPlanFaults({ ...through, problem: closing(through.problem, "B") })).toEqual([
    expect.stringContaining('passes through "B", which is closed to transit'),
  ]);
});

test.each(["delay", "metric"])(
  "paths are short by %s where all have room, however many links that takes",
  async (prefer) => {
    const random = seeded(3);
    const problem = mesh(7, 1000, 2, { fixed: true });
    for (const link of problem.links) link[prefer] = Math.ceil(100 * random() ** 4);
    const lengthOf = (links) => sum(links.map((link) => link[prefer]));
    const least = problem.demands.map((demand) =>
      Math.min(...allPaths(problem.links, demand).map((path) => lengthOf(path.map((i) => problem.links[i])))),
    );
    const byId = (id) => problem.links.find((link) => link.id === id);
    const found = pathsOf(await solve(problem, { prefer })).map(
      ({ links, channels }) => channels * lengthOf(links.map(byId)),
    );
    expect(sum(found)).toBe(2 * sum(least));
  },
);

test("a preference costs no blocking, and needs its measure on every link", async () => {
  const problem = mesh(6, 14, 1.5, { maxLinks: 4 });
  await expect(solve(problem, { prefer: "delay" })).rejects.toThrow('link "n0n1" has none');
  for (const [i, link] of problem.links.entries()) link.delay = 1 + ((7 * i) % 11);
  const [byHops, byDelay] = [await solve(problem), await solve(problem, { prefer: "delay" })];
  expect(byDelay.trunks.map(widthOf)).toEqual(byHops.trunks.map(widthOf));
});

test("with no target, dimension buys what places every circuit, and growth ends where one no longer fits", async () => {
  const problem = network("A>B:10 B>C:10 A>C:4", "A>C:17 A>B:2", { fixed: true, maxLinks: 2 });
  problem.links[2].cost = 5;
  // Of the 13 circuits that go by B, 5 lack room on AB and 3 on BC.
  const study = await dimension(problem, {});
  expect(study).toMatchObject({
    met: true,
    fixed: true,
    cost: 8,
    costBound: 8,
    plan: { result: { blocking: 0 } },
  });
  const { scale } = await growth(network("A>B:10", "A>B:4", { fixed: true }), {});
  expect(scale).toBeLessThanOrEqual(2.5);
  expect(scale).toBeGreaterThan(2.5 / 1.001);
  await expect(
    dimension({ ...problem, fixed: false, reserveFor: 0.1 }, { maxBlocking: 0.01 }),
  ).rejects.toThrow("stops widening");
});
