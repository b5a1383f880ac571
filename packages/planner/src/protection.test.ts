import { planWarnings, statements } from "@vplan/claims";
import { findPlanFaults, parsePlan } from "@vplan/model";
import {
  bestProtectedBlocking,
  mesh,
  naiveErlangB,
  network,
  seeds,
  tinyProtectedProblem,
} from "@vplan/testing";
import { expect, test } from "vitest";
import { diff, dimension, evaluate, failures, growth, runJob, solve, sweep } from "./index.js";

const KINDS = ["dedicated", "shared"];
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const protect = (problem, backup = "dedicated", against = "links") => ({
  ...problem,
  version: 3,
  protection: { against, backup },
});
const scaled = (problem, scaleOf) => ({
  ...problem,
  demands: problem.demands.map((demand, i) => ({ ...demand, load: demand.load * scaleOf(i) })),
});
const pathsOf = ({ trunks }) => trunks.flatMap(({ virtualPaths }) => virtualPaths);

/** Holds a plan, as it comes back from a file, to the rules and to its own certificate. */
function checked(solved) {
  const plan = parsePlan(viaJson(solved));
  expect(findPlanFaults(plan)).toEqual([]);
  const found = evaluate(plan);
  expect(found.misstatements).toEqual([]);
  expect(plan.result.lowerBound).toBeLessThanOrEqual(found.lowerBound);
  expect(plan.result.targetBound ?? 0).toBeLessThanOrEqual(found.targetBound ?? 0);
  return { plan, found, warnings: planWarnings(plan, found).map(({ text }) => text) };
}
const solved = async (problem, options) => checked(await solve(problem, options));

test.each(seeds(12))("bound ≤ optimum ≤ plan on tiny network %d", async (seed) => {
  const { plan, found } = await solved(tinyProtectedProblem(seed));
  const best = bestProtectedBlocking(plan.problem);
  expect(found.lowerBound).toBeLessThanOrEqual(best * (1 + 1e-12));
  expect(found.lowerBound).toBeGreaterThan(0.7 * best);
  expect(found.blocking).toBeGreaterThanOrEqual(best * (1 - 1e-12));
  expect(found.blocking).toBeLessThanOrEqual(best * 1.01);
});

test.each([
  ["dedicated", 6, 6],
  ["shared", 8, 4],
])(
  "the figures count what %s backups hold, and what that costs",
  async (backup, workingChannels, backupChannels) => {
    const { plan, found } = await solved(protect(network("A>B:4 A>B:4 A>B:4", "A>B:5"), backup));
    expect(found.protection).toMatchObject({
      workingChannels,
      backupChannels,
      unprotected: [],
      fatalFailures: [],
    });
    expect(found.links).toMatchObject(new Array(3).fill({ used: 4, spare: 0 }));
    expect(plan.result.unprotectedBlocking).toBeCloseTo(naiveErlangB(5, 12), 9);
    const words = statements(plan, found)
      .map(({ sentence }) => sentence)
      .join(" ");
    expect(words).toContain(
      `protected direct plan with at most 1 link a call and ${backup} backups against the failure of any one link`,
    );
  },
);

const withoutBackups = ({ plan, found }) =>
  statements(plan, found).find(({ field }) => field === "unprotectedBlocking");

test("the bound without backups names the plans that it holds for", async () => {
  // Within one link a call, 5 erlangs have 8 channels and block 7.005 %. Through C they would have more.
  const problem = protect(network("A>B:4 A>B:4 A>C:9 C>B:9", "A>B:5", { maxLinks: 1 }));
  expect(naiveErlangB(5, 8)).toBeCloseTo(0.07005, 5);
  const { brief, sentence } = withoutBackups(await solved(problem));
  expect(brief).toMatch(
    /^the search found a direct plan that blocks 7 %; it is proved that none within the same limits blocks less than (7|6\.99) %$/,
  );
  expect(sentence).toMatch(/it is proved that no direct plan with at most 1 link a call blocks less than/);

  const classes = [{ id: "voice", size: 1, maxBlocking: 0.9 }];
  const demands = problem.demands.map((demand) => ({ ...demand, class: "voice" }));
  const apart = withoutBackups(await solved({ ...problem, classes, demands }, { sharing: "apart" }));
  expect(apart.brief).toContain("a class-by-class direct plan, with no goal per pair, that blocks");
  expect(apart.sentence).toContain("no class-by-class direct plan with at most 1 link a call blocks less");
});

test.each([
  [8, /that places everything$/],
  [10, /that leaves out 20 %; it is proved that none within the same limits leaves out less than/],
])("without backups, %d circuits are placed or left out, and never blocked", async (load, words) => {
  const problem = protect(network("A>B:4 A>B:4", `A>B:${load}`, { fixed: true }));
  expect(withoutBackups(await solved(problem)).brief).toMatch(words);
});

test("a certificate in hours is read back to the last bit, and a forged one is caught", async () => {
  const base = protect(mesh(6, 30, 1.5), "shared", "nodes");
  const periods = [
    { id: "day", hours: 7 },
    { id: "night", hours: 0.3 },
  ];
  const { plan, found } = await solved({
    ...base,
    periods,
    demands: base.demands.flatMap((demand) =>
      periods.map(({ id }, i) => ({ ...demand, period: id, load: 1 + i })),
    ),
  });
  expect(plan.result.lowerBound).toBe(found.lowerBound);
  const faultsOf = (change) => evaluate({ ...plan, ...change }).misstatements.join();
  expect(faultsOf({ result: { ...plan.result, lowerBound: 1.001 * found.lowerBound } })).toContain(
    "lowerBound",
  );
  expect(faultsOf({ result: { ...plan.result, unprotectedBlocking: 0 } })).toContain("unprotectedBlocking");
  const withPrices = (failurePrices) => ({ certificate: { ...plan.certificate, failurePrices } });
  expect(faultsOf(withPrices({}))).toContain("lowerBound");
  expect(faultsOf(withPrices({ "link:none": {} }))).toContain("not a failure");
});

const TRAP = "s>a:9 a>b:9 b>t:9 s>c:9 c>d:9 d>b:9 a>e:9 e>f:9 f>t:9";

test("the default limit on links grows past a trap, and a given one is named as the cause", async () => {
  const oneWay = protect(network(TRAP, "s>t:1"));
  const free = await solved(oneWay);
  expect([free.plan.problem.maxLinks, free.warnings]).toEqual([4, []]);
  const { found, warnings } = await solved({ ...oneWay, maxLinks: 3 });
  expect(found.protection.unprotected).toEqual([{ source: "s", target: "t", remedies: [{ maxLinks: 4 }] }]);
  expect([found.blocking < 1e-5, warnings]).toEqual([
    true,
    [expect.stringContaining("s → t (needs maxLinks 4)")],
  ]);
});

test("a limit on delay that leaves no backup is named with the least that would do", async () => {
  const problem = protect(network("A>B:9 A>C:9 C>B:9 A>D:9 D>B:9", "A>B:1", { maxDelay: 2 }));
  for (const [link, delay] of [1, 20, 20, 2, 3].entries()) problem.links[link].delay = delay;
  expect((await solved(problem)).found.protection.unprotected).toMatchObject([
    { remedies: [{ maxDelay: 5 }] },
  ]);
});

test("bridges, cut nodes and missing risk groups are named", async () => {
  const rings = network("a-b:9 b-c:9 c-a:9 c-d:9", "a>d:1 a>b:1");
  const { found } = await solved(protect(rings, "shared", "nodes"));
  expect(found.protection.fatalFailures).toEqual(
    ["link:cd", "node:c"].map((id) => ({ id, pairs: [{ source: "a", target: "d" }] })),
  );
  expect((await solved(protect(rings, "shared", "risks"))).warnings[0]).toContain(
    "no link names a risk group",
  );
});

test.each([{ scheme: "shared" }, { scheme: "hybrid" }, { scheme: "overflow" }, { method: "paper" }])(
  "%o refuses protection",
  (options) => expect(solve(protect(mesh(4, 9, 1)), options)).rejects.toThrow("knows no protection"),
);

test.each(KINDS)(
  "with %s backups, targets are met or proved out of reach, and the worst pair is bounded",
  async (backup) => {
    const problem = protect(network("A-B:6 B-C:6 C-A:6", "A>B:1 A>C:9"), backup);
    const within = (channels) =>
      solved({
        ...problem,
        demands: problem.demands.with(0, {
          ...problem.demands[0],
          maxBlocking: 1.001 * naiveErlangB(1, channels),
        }),
      });
    expect((await within(5)).plan.result).toMatchObject({
      targetsMet: true,
      targetBound: expect.any(Number),
    });
    expect((await within(7)).found.infeasibleFor).toBe("direct");
    const { plan, found } = await solved(problem, { objective: "worst-pair" });
    expect(found.worstPairBound).toBeGreaterThan(0.8 * plan.result.worstPairBlocking);
    expect(found.worstPairBound).toBeLessThanOrEqual(plan.result.worstPairBlocking * (1 + 1e-9));
  },
);

test.each(KINDS)(
  "fixed demands and capped trunks take no more than they need, with %s backups",
  async (backup) => {
    const problem = protect(mesh(6, 90, 2), backup);
    const widthsOf = async (more) =>
      new Set((await solved({ ...problem, ...more })).found.trunks.map(({ channels }) => channels));
    expect(await widthsOf({ fixed: true })).toEqual(new Set([2]));
    expect(await widthsOf({ reserveFor: 1.001 * naiveErlangB(2, 4) })).toEqual(new Set([4]));
    const { found } = await solved({ ...protect(mesh(6, 12, 2), backup), fixed: true });
    expect([found.blocking > 0, found.gap < 0.1]).toEqual([true, true]);
  },
);

test.each(KINDS)("few changes keep %s backups, and a budget is kept and spent", async (backup) => {
  const before = protect(mesh(5, 30, 2), backup);
  const problem = scaled(before, (i) => (i % 5 === 0 ? 2 : 0.8));
  const from = await solve(before);
  const revised = async (maxChanges) => {
    const { plan } = await solved(problem, { from, maxChanges });
    expect(diff(from, plan).changes).toBe(plan.result.changes);
    expect(plan.result.changes).toBeLessThanOrEqual(maxChanges ?? diff(from, await solve(problem)).changes);
    return plan.result;
  };
  const [none, few, free] = [await revised(0), await revised(6), await revised()];
  expect(none.blocking).toBeCloseTo(none.blockingAsIs, 12);
  expect(few.blocking - free.blocking).toBeLessThan(0.7 * (none.blocking - free.blocking));
  expect(free.blocking).toBeLessThan(1.011 * free.blockingAtBest);
  expect((await solve(before, { from })).result.changes).toBe(0);
});

test("a plan with no backups gets them at one change a path, and a pinned path keeps its links and width", async () => {
  const plain = mesh(5, 30, 2);
  const from = await solve(plain);
  const [pinned] = pathsOf(from);
  Object.assign(pinned, { pinned: true, name: "gold" });
  const { plan, found } = await solved(protect(plain, "shared"), { from, maxChanges: 0 });
  expect(plan.result).toMatchObject({ changes: pathsOf(from).length, status: "target-missed" });
  expect(found.gap).toBeLessThan(1);
  for (const own of [plan, (await solved(protect(plain, "shared"), { from })).plan])
    expect(pathsOf(own)).toContainEqual(
      expect.objectContaining({ links: pinned.links, channels: pinned.channels, backup: expect.any(Array) }),
    );
  const warnings = [];
  await solve(plain, { from: plan, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining("the new one is not")]);
});

test.each([
  ["dedicated", 24],
  ["shared", 18],
])("dimension buys what %s backups need, and proves it", async (backup, channels) => {
  const study = await dimension(protect(network("A>B:2 A>B:2 A>B:2", "A>B:5"), backup), {
    maxBlocking: 1.001 * naiveErlangB(5, 12),
  });
  checked(study.plan);
  expect(study).toMatchObject({ met: true, cost: channels - 6 });
  expect(study.costBound).toBeLessThanOrEqual(study.cost);
  expect(study.costBound).toBeGreaterThan(0.9 * study.cost);
});

test("dimension does not save on backups by leaving links unbought", async () => {
  const study = await dimension(protect(network("A>B:0 A>C:0 C>B:0", "A>B:5")), {
    maxBlocking: 1.001 * naiveErlangB(5, 9),
  });
  expect(study.upgrades.map(({ to }) => to)).toEqual([9, 9, 9]);
});

test("growth, sweeps and failures plan with backups, on a pool too", async () => {
  const problem = protect(network("A>B:4 A>B:4 A>B:4", "A>B:5"), "shared");
  const pool = { size: 1, run: async (job) => viaJson(await runJob(viaJson(job))) };
  expect((await growth(problem, { maxBlocking: naiveErlangB(6, 8), pool })).scale).toBeCloseTo(1.2, 2);
  const { points } = await sweep(problem, { vary: "capacity", values: [4, 6], pool });
  expect(points.map(({ blocking }) => blocking)).toEqual(
    [8, 12].map((width) => expect.closeTo(naiveErlangB(5, width), 9)),
  );
  const [worst] = (await failures(problem, { pool })).failures;
  expect([worst.blockingAsIs, worst.replanned.blocking]).toEqual(
    [8, 4].map((width) => expect.closeTo(naiveErlangB(5, width), 9)),
  );
});

test("a time limit or a signal leaves a valid plan with true claims", async () => {
  const problem = protect(mesh(7, 30, 1), "shared");
  const from = (await solved(problem, { timeLimit: 0 })).plan;
  await solved(
    scaled(problem, () => 2),
    { from, timeLimit: 0 },
  );
  const stop = new AbortController();
  const onProgress = ({ iteration }) => iteration === 40 && stop.abort();
  expect((await solved(problem, { signal: stop.signal, onProgress })).plan.result.status).toBe("interrupted");
});
