import { planWarnings, statements } from "@vplan/claims";
import { parsePlan, parseStudy } from "@vplan/model";
import { allPaths, naiveErlangB, network, seeded, seeds, sum, tinyProblem } from "@vplan/testing";
import { expect, test } from "vitest";
import { evaluate, failures, solve, without } from "./index.js";

const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** A slow direct link, and a quick way round of two links. */
function triangle(extra = {}) {
  const problem = network("A-B:4 A-C:6 C-B:6", "A>B:5", extra);
  for (const link of problem.links) link.delay = link.id === "AB" || link.id === "BA" ? 9 : 2;
  return problem;
}

test.each([
  [{ maxLinks: 2 }, 10, { links: 2, detour: 1, delay: 9 }],
  [{ maxDelay: 4 }, 6, { links: 2, detour: 1, delay: 4 }],
  [{ maxLinks: 2, maxDetour: 0 }, 4, { links: 1, detour: 0, delay: 9 }],
])(
  "with %j a direct plan gets %d channels, and says how far its calls go",
  async (limits, channels, reach) => {
    const plan = await solve(triangle(limits));
    expect(plan.result).toMatchObject({
      status: "optimal",
      blocking: expect.closeTo(naiveErlangB(5, channels), 12),
    });
    expect(evaluate(plan)).toMatchObject({ misstatements: [], demands: [reach], trunks: [reach] });
    expect([plan.version, parsePlan(viaJson(plan))]).toEqual([
      Object.keys(limits).join() === "maxLinks" ? 1 : 2,
      plan,
    ]);
  },
);

test.each([
  [{ maxDelay: 3.9 }, "needs maxDelay 4)"],
  [{ maxDelay: 5, maxDetour: 0, maxLinks: 2 }, "needs maxDelay 9, or maxDetour 1)"],
  [{ maxDelay: 5, maxLinks: 1 }, "needs maxDelay 9, or maxLinks 2)"],
])("a pair that %j shuts out is named with the least limit that would do", async (limits, words) => {
  const plan = await solve(triangle(limits));
  const evaluation = evaluate(plan);
  expect(planWarnings(plan, evaluation)[0].text).toContain(words);
  for (const remedy of evaluation.shutOut[0].remedies) {
    expect((await solve({ ...plan.problem, ...remedy })).result.blocking).toBeLessThan(0.5);
  }
});

test("a plan that breaks a limit is invalid, and a bound names the limits that it holds within", async () => {
  const plan = await solve(triangle({ maxLinks: 2, maxDelay: 9 }));
  const under = (limits) => () => evaluate({ ...plan, problem: { ...plan.problem, ...limits } });
  expect(under({ maxDelay: 8.9 })).toThrow("its delay is 9 ms, but maxDelay is 8.9");
  expect(under({ maxDetour: 0 })).toThrow("may cross 1");
  expect(
    statements(plan, evaluate(plan))
      .map(({ sentence }) => sentence)
      .join(),
  ).toContain("direct plan with at most 2 links a call and delays of up to 9 ms blocks less");
});

/** The least blocking over all ways to hand out channels on the paths that keep to the limits. */
function bestWithinLimits(problem) {
  const live = problem.links.filter(({ capacity }) => capacity > 0);
  const paths = problem.demands.flatMap((demand, owner) => {
    const fewest = Math.min(...allPaths(live, demand).map((path) => path.length));
    return allPaths(live, demand, { maxLinks: Math.min(problem.maxLinks, fewest + problem.maxDetour) })
      .filter((path) => sum(path.map((link) => live[link].delay)) <= (demand.maxDelay ?? problem.maxDelay))
      .map((links) => ({ owner, links }));
  });
  const spare = live.map(({ capacity }) => capacity);
  const widths = problem.demands.map(() => 0);
  const bestFrom = (p) => {
    if (p === paths.length)
      return sum(problem.demands.map(({ load }, i) => load * naiveErlangB(load, widths[i])));
    const { owner, links } = paths[p];
    const add = (by) => {
      for (const link of links) spare[link] -= by;
      widths[owner] += by;
    };
    const skipping = bestFrom(p + 1);
    if (links.some((link) => spare[link] === 0)) return skipping;
    add(1);
    const taking = bestFrom(p);
    add(-1);
    return Math.min(skipping, taking);
  };
  return bestFrom(0) / sum(problem.demands.map(({ load }) => load));
}

test.each(seeds(25))(
  "under limits on delay and detour, tiny network %d agrees with exhaustive search",
  async (seed) => {
    const random = seeded(seed);
    const problem = { ...tinyProblem(seed, { links: 10, demands: 3 }), maxDelay: 6, maxDetour: seed % 3 };
    for (const link of problem.links) link.delay = Math.ceil(5 * random());
    problem.demands[0].maxDelay = 9;
    const optimum = bestWithinLimits(problem);
    const { blocking, lowerBound } = (await solve(problem)).result;
    expect(blocking / optimum).toBeCloseTo(1, 3);
    expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-12);
    expect(lowerBound).toBeGreaterThan(0.99 * optimum);
    expect(evaluate(await solve(problem, { scheme: "shared" })).misstatements).toEqual([]);
  },
);

function square() {
  const problem = network("A-B:9 B-C:9 C-D:9 D-A:9", "A>B:4 C>D:1 B>D:2", { maxLinks: 3 });
  const risks = { AB: ["duct"], CD: ["duct", "bridge"] };
  for (const link of problem.links) if (risks[link.id]) link.risks = risks[link.id];
  return problem;
}

test("a risk group fails as one, in both directions", async () => {
  const study = await failures(square(), { fail: "risks" });
  expect(study.failures.map(({ name, links, cutOffLoad }) => [name, links.join(), cutOffLoad])).toEqual([
    ["duct", "AB,BA,CD,DC", 7],
    ["bridge", "CD,DC", 0],
  ]);
  expect(parseStudy(viaJson(study))).toStrictEqual(study);
  await expect(failures(triangle(), { fail: "risks" })).rejects.toThrow("no link names a risk group");
});

test.each([
  [["AB"], "BC,CB,CD,DC,DA,AD", 3],
  [["B-A", "bridge"], "BC,CB,DA,AD", 3],
  [["duct, DA"], "BC,CB", 3],
  [["node:B"], "CD,DC,DA,AD", 1],
])("without %j, the links %s are left", (names, links, demands) => {
  const left = without(square(), names);
  expect([left.links.map(({ id }) => id).join(), left.demands.length]).toEqual([links, demands]);
});

test("an unknown or ambiguous name is refused, and the advice works", () => {
  const problem = square();
  problem.links[0].risks = ["C"];
  expect(() => without(problem, ["E"])).toThrow('nothing named "E"');
  expect(() => without(problem, ["b-a"])).toThrow('Write "B-A"');
  expect(() => without(problem, ["C"])).toThrow('Write "node:C" or "risk:C"');
  expect(without(problem, ["risk:C"]).links).toHaveLength(6);
});

test("a plan without a link loses the paths over it, and no others", async () => {
  const plan = await solve(triangle({ maxLinks: 2 }));
  expect(evaluate(without(plan, ["AB"])).blocking).toBeCloseTo(naiveErlangB(5, 6), 12);
  expect(evaluate(without(plan, ["AB", "C"])).blocking).toBe(1);
  const shared = await solve(triangle({ maxLinks: 2 }), { scheme: "shared" });
  expect(evaluate(without(shared, ["C"])).blocking).toBeCloseTo(naiveErlangB(5, 4), 12);
});
