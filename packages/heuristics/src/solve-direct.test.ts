import { findPlanFaults, indexProblem, namePlan, trunkChannels } from "@vplan/model";
import {
  allWidths,
  bestDirectBlocking,
  mesh,
  naiveErlangB,
  network,
  seeds,
  sum,
  tinyProblem,
} from "@vplan/testing";
import { expect, test } from "vitest";
import { leastModules, solveDirect, solveDirectAsPublished, solveFewChanges, tidyPlan } from "./index.js";

/** Solves, and checks the plan's validity and its stated blocking. */
async function solved(problem, options = {}, solver = solveDirect, extra = {}) {
  const solution = await solver({ ...indexProblem(problem), ...extra }, options);
  const named = namePlan(solution.plan, problem);
  expect(findPlanFaults({ scheme: "direct", problem, ...named })).toEqual([]);
  const widths = problem.demands.map(() => 0);
  for (const [t, channels] of trunkChannels(solution.plan).entries())
    widths[solution.plan.routeDemands[t]] = channels;
  const loads = problem.demands.map(({ load }) => load);
  const blocking = sum(loads.map((load, i) => load * naiveErlangB(load, widths[i]))) / sum(loads);
  expect(Math.abs(solution.blocking - blocking)).toBeLessThanOrEqual(1e-9 * blocking);
  return { ...solution, ...named, widths };
}

test.each(seeds(120))(
  "bound ≤ optimum ≤ plan on tiny network %d, and the plan is the optimum",
  async (seed) => {
    const problem = tinyProblem(
      seed,
      seed % 3 === 0 ? { twoWay: true, links: 5, demands: 5 } : { links: 9, demands: 6 },
    );
    const optimum = bestDirectBlocking(problem);
    const { blocking, lowerBound, status } = await solved(problem);
    expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
    expect(blocking).toBeGreaterThanOrEqual(optimum - 1e-12);
    expect(blocking).toBeLessThanOrEqual(optimum * 1.0001);
    expect(status).toBe(blocking <= lowerBound * 1.0001 ? "optimal" : "stalled");
  },
);

test.each(seeds(15))("the paper's method brackets the optimum of tiny network %d", async (seed) => {
  const problem = tinyProblem(seed);
  const optimum = bestDirectBlocking(problem);
  const { blocking, lowerBound } = await solved(problem, {}, solveDirectAsPublished);
  expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
  expect(blocking).toBeGreaterThanOrEqual(optimum - 1e-12);
});

test("the paper's method ends within the paper's own 9 % of its bound", async () => {
  const { blocking, lowerBound } = await solved(mesh(10, 60, 1), {}, solveDirectAsPublished);
  expect(blocking / lowerBound).toBeLessThan(1.09);
});

test.each([
  ["an ordinary load", mesh(12, 70, 1)],
  ["heavy overload", mesh(12, 10, 50)],
  ["blocking near 1e-12", mesh(9, 108, 1)],
  ["thousands of erlangs", mesh(7, 14_000, 3000)],
  ["a thousandth of an erlang", mesh(9, 25, 0.001)],
])("proves a gap of 1e-4 under %s", async (_, problem) => {
  const { status, blocking, lowerBound } = await solved(problem);
  expect(status).toBe("optimal");
  expect(blocking).toBeLessThanOrEqual(lowerBound * 1.0001);
});

test("the exact finish closes a gap that the price search leaves", async () => {
  const problem = mesh(12, 45, 1.3);
  const phases = new Set();
  const { blocking, lowerBound } = await solved(problem, {
    gap: 1e-9,
    onProgress: ({ phase }) => phases.add(phase),
  });
  expect(phases).toContain("exact finish");
  expect(blocking / lowerBound - 1).toBeLessThan(1e-8);
});

// A ring's symmetry makes many moves tie, which leaves the price search short of the gap.
test("the exact finish proves plans for rings that the price search leaves open", async () => {
  const statusesWith = async (exactFinish) => {
    const statuses = [];
    for (const capacity of [619, 620]) {
      const links = Array.from({ length: 30 }, (_, i) => `n${i}-n${(i + 1) % 30}:${capacity}`).join(" ");
      const { blocking, lowerBound, status } = await solved(network(links, 1, { maxLinks: 15 }), {
        exactFinish,
      });
      expect(status).toBe(blocking / lowerBound - 1 <= 1e-4 ? "optimal" : "stalled");
      statuses.push(status);
    }
    return statuses.filter((status) => status === "optimal").length;
  };
  expect(await statusesWith(true)).toBeGreaterThan(await statusesWith(false));
}, 60_000);

test("where trunks keep to one path, the search gives up on the gap after one cycle", async () => {
  let steps = 0;
  const options = { exactFinish: false, onProgress: () => steps++ };
  const { blocking, lowerBound } = await solved(mesh(8, 60, 5, { maxPaths: 1 }), options);
  expect(steps).toBeLessThan(70);
  expect(blocking).toBeLessThan(1.04 * lowerBound);
});

/** Solves loads too large for the recursion, checks the plan, and counts the steps. */
async function solvedHuge(problem) {
  const phases = [];
  const solution = await solveDirect(indexProblem(problem), {
    onProgress: ({ phase }) => phases.push(phase),
  });
  expect(findPlanFaults({ scheme: "direct", problem, ...namePlan(solution.plan, problem) })).toEqual([]);
  return { ...solution, steps: phases.length };
}

test.each([
  [1e9, 1e9],
  [1e9, 1e3],
  [1e8, 1.5e8],
])("%d erlangs a pair on a line of %d channels lose what does not fit", async (load, capacity) => {
  // The short pairs come first, since the long one would take two channels to carry an erlang.
  const problem = network(`A>B:${capacity} B>C:${capacity}`, `A>B:${load} B>C:${load} A>C:${load}`);
  const carried = 2 * Math.min(load, capacity) + Math.max(0, capacity - load);
  const fluid = 1 - carried / (3 * load);
  const { status, blocking, lowerBound } = await solvedHuge(problem);
  expect(status).toBe("optimal");
  expect(lowerBound).toBeLessThanOrEqual(blocking * (1 + 1e-12));
  expect(blocking).toBeGreaterThanOrEqual(fluid);
  expect(blocking).toBeLessThan(fluid * 1.001);
});

test.each([
  [1e6, 3],
  [1e6, 7],
  [1e6, 9],
  [1e8, 7],
  [1e9, 1],
])("a mesh with %d erlangs a pair and %d times the channels is proved in few steps", async (load, ratio) => {
  const { status, steps } = await solvedHuge(mesh(12, ratio * load, load));
  expect(status).toBe("optimal");
  expect(steps).toBeLessThan(250);
});

test("with minimums, bound and plan are both the best that meets them", async () => {
  for (const seed of seeds(30)) {
    const problem = tinyProblem(seed, { links: 9, demands: 5 });
    const widths = allWidths(problem, problem.demands);
    const minChannels = Int32Array.from(widths[(7 * seed) % widths.length], (width) => Math.min(width, 3));
    const lossOf = (list) => sum(problem.demands.map(({ load }, i) => load * naiveErlangB(load, list[i])));
    const allowed = widths.filter((list) => list.every((width, i) => width >= minChannels[i]));
    const optimum = Math.min(...allowed.map(lossOf)) / lossOf(problem.demands.map(() => 0));
    const { blocking, lowerBound } = await solved(problem, {}, solveDirect, { minChannels });
    expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
    expect(lowerBound).toBeGreaterThan(optimum * 0.999);
    expect(blocking / optimum).toBeCloseTo(1, 3);
  }
});

test("unknown options are reported", async () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await solveDirect(indexProblem(network("A>B:5", "A>B:1")), { gapp: 1, onWarning });
  expect(warnings).toEqual([expect.stringContaining('no option "gapp"')]);
});

test("every entry refuses a bad option or problem, and names it", async () => {
  const problem = indexProblem(network("A>B:5", "A>B:1"));
  const guide = await solveDirect(problem);
  const linkCosts = Float64Array.of(1);
  const entries = {
    direct: (given, options) => solveDirect(given, options),
    published: (given, options) => solveDirectAsPublished(given, options),
    tidy: (given, options) => tidyPlan(given, guide.plan, options),
    changes: (given, options) => solveFewChanges(given, { running: guide.plan, guide, ...options }),
    modules: (given, options) => leastModules(given, { linkCosts, maxLoss: 0.1, moduleSize: 2, ...options }),
  };
  const refusal = (name) => ({ name: "InputError", message: expect.stringContaining(name) });
  for (const solve of Object.values(entries)) {
    await expect(solve(problem, { timeLimit: -1 })).rejects.toMatchObject(refusal("timeLimit"));
    await expect(solve({ ...problem, maxPaths: 0 })).rejects.toMatchObject(refusal("maxPaths"));
    const astray = { ...problem, demandTargets: Int32Array.of(-1) };
    await expect(solve(astray)).rejects.toMatchObject(refusal("demandTargets"));
  }
  for (const [entry, options] of [
    ["direct", { gap: Number.NaN }],
    ["direct", { start: { ...guide, linkPrices: Float64Array.of(Number.NaN) } }],
    ["tidy", { linkPrices: Float64Array.of(1, 1) }],
    ["changes", { maxChanges: -1 }],
    ["modules", { moduleSize: 0 }],
    ["modules", { linkCosts: Float64Array.of(-1) }],
    ["modules", { maxLoss: Number.NaN }],
  ])
    await expect(entries[entry](problem, options)).rejects.toMatchObject(refusal(Object.keys(options)[0]));
});

test("a real duality gap ends as stalled, with the optimal plan", async () => {
  // Any two of the three paths share a link, so only one fits; the relaxation fits three halves.
  const { status, blocking, lowerBound } = await solved(network("A>B:1 B>C:1 C>A:1", "A>C:1 B>A:1 C>B:1"));
  expect([status, blocking, lowerBound]).toEqual([
    "stalled",
    expect.closeTo(2.5 / 3, 12),
    expect.closeTo(0.75, 5),
  ]);
});

test("a wide pair takes parallel links and a detour, but no dead link", async () => {
  const { trunks, widths } = await solved(network("A>B:5 A>B:5 A>B:0 A>C:4 C>B:9", "A>B:12"));
  expect(widths).toEqual([14]);
  expect(trunks[0].virtualPaths.map(({ links }) => links.join()).sort()).toEqual(["AB", "AB2", "AC,CB"]);
});

test("with ample capacity each pair gets one shortest path and no idle channels", async () => {
  const { status, trunks, widths } = await solved(network("A-B:9999 B-C:9999 C-A:9999", 1));
  expect(status).toBe("optimal");
  expect(trunks.map(({ virtualPaths }) => virtualPaths.map(({ links }) => links.length))).toEqual(
    Array(6).fill([1]),
  );
  expect(naiveErlangB(1, Math.max(...widths) - 2)).toBeGreaterThan(1e-16);
});

test("minimums, limits per demand and weights are respected", async () => {
  const problem = network("A>B:10 A>C:10 C>B:10 D>A:99", "A>B:9 D>B:9");
  const { widths } = await solved(problem, {}, solveDirect, { minChannels: Int32Array.of(13, 0) });
  expect(widths).toEqual([13, 7]);
  const short = await solved(problem, {}, solveDirect, { demandMaxLinks: Int32Array.of(1, 2) });
  expect(sum(short.widths)).toBe(10);
  expect((await solved(problem, {}, solveDirect, { minChannels: Int32Array.of(13, 8) })).status).toBe(
    "infeasible",
  );
  const { plan } = await solveDirect({ ...indexProblem(problem), weights: Float64Array.of(1, 20) });
  expect(trunkChannels(plan).at(-1)).toBeGreaterThan(15);
});

test("a search whose minimums fit only in fractions ends, with the target missed", async () => {
  // Each pair has two ways round the ring, and each of them crosses both ways of the other pair.
  const square = network("A>B:1 B>C:1 C>D:1 D>A:1", "A>C:1 B>D:5", { twoWay: true });
  const { status } = await solved(square, {}, solveDirect, { minChannels: Int32Array.of(1, 1) });
  expect(status).toBe("target-missed");
});

test.each([solveDirect, solveDirectAsPublished])(
  "a stopped search gives a valid plan: %o",
  async (solver) => {
    const controller = new AbortController();
    const onProgress = ({ iteration }) => iteration === 3 && controller.abort();
    expect((await solved(mesh(12, 70, 1), { signal: controller.signal, onProgress }, solver)).status).toBe(
      "interrupted",
    );
    expect((await solved(mesh(12, 70, 1), { timeLimit: 0 }, solver)).status).toBe("time-limit");
  },
);

test("the same seed gives the same plan, and a warm start the same blocking", async () => {
  const start = await solved(mesh(12, 70, 1));
  expect((await solved(mesh(12, 70, 1))).trunks).toEqual(start.trunks);
  const damaged = mesh(12, 70, 1);
  damaged.links[0].capacity = 0;
  const [warm, cold] = [await solved(damaged, { start }), await solved(damaged)];
  expect(Math.abs(warm.blocking / cold.blocking - 1)).toBeLessThan(1e-4);
});
