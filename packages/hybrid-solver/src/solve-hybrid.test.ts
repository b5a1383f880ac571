import { solveShared } from "@vplan/frank-wolfe";
import { solveDirect } from "@vplan/heuristics";
import {
  findPlanFaults,
  indexProblem,
  missesTarget,
  namePlan,
  PlanBuilder,
  trunkChannels,
} from "@vplan/model";
import {
  bestDirectBlocking,
  bestSingleRouteBlocking,
  mesh,
  naiveErlangB,
  naiveFixedPoint,
  network,
  seeded,
  seeds,
  sum,
  tinyProblem,
} from "@vplan/testing";
import { expect, test } from "vitest";
import { cutBound, reroute, revisePlan, solveHybrid, traceFrontier } from "./index.js";

/** Checks a plan's validity, and recomputes its figures. */
function measure(problem, plan) {
  expect(findPlanFaults({ scheme: "hybrid", problem, ...namePlan(plan, problem) })).toEqual([]);
  const routes = Array.from(plan.routeDemands, (demand, r) => ({
    load: problem.demands[demand].load * plan.routeShares[r],
    trunks: [...plan.routeTrunks.subarray(plan.routeTrunkStarts[r], plan.routeTrunkStarts[r + 1])],
  }));
  const lost = naiveFixedPoint([...trunkChannels(plan)], routes);
  const demands = problem.demands.map(() => 1);
  for (const [r, demand] of plan.routeDemands.entries())
    demands[demand] -= plan.routeShares[r] * (1 - lost[r]);
  const loads = problem.demands.map(({ load }) => load);
  const hops =
    sum(routes.map(({ load, trunks }) => load * trunks.length)) / (sum(routes.map(({ load }) => load)) || 1);
  return { blocking: sum(loads.map((load, i) => load * demands[i])) / sum(loads), hops, demands };
}

async function solved(problem, options) {
  const solution = await solveHybrid(indexProblem(problem), { effort: 0.1, ...options });
  const { blocking, hops, demands } = measure(problem, solution.plan);
  expect(solution.blocking).toBeCloseTo(blocking, 8);
  expect(hops).toBeLessThanOrEqual((options.maxSetupHops ?? Infinity) + 1e-12);
  expect(cutBound(indexProblem(problem)).blocking).toBeLessThanOrEqual(blocking + 1e-8);
  return { ...solution, demands };
}

test.each(seeds(3))("matches exhaustive search over single routes on line %d", async (seed) => {
  const random = seeded(seed);
  const [width, load] = [() => 4 + Math.floor(4 * random()), () => (0.4 + 1.5 * random()).toFixed(2)];
  const problem = network(
    `A>B:${width()} B>C:${width()} C>D:${width()}`,
    `A>B:${load()} B>C:${load()} A>C:${load()} ${seed % 2 ? "B>D" : "C>D"}:${load()}`,
  );
  problem.links[2].capacity = 3;
  const maxSetupHops = [1.2, 1.4, 2][seed % 3];
  const { blocking } = await solved(problem, { maxSetupHops });
  expect(blocking).toBeLessThanOrEqual(1.001 * bestSingleRouteBlocking(problem, maxSetupHops));
});

test.each(seeds(8))("is valid and no worse than any direct plan on tiny network %d", async (seed) => {
  const problem = tinyProblem(
    seed,
    seed % 3 ? { links: 8, demands: 6 } : { twoWay: true, links: 5, demands: 6 },
  );
  const { blocking, status } = await solved(problem, { maxSetupHops: 1 + (seed % 4) / 5 });
  expect(status).toBe("feasible");
  expect(blocking).toBeLessThanOrEqual(1.0001 * bestDirectBlocking(problem));
});

const town = mesh(8, 22, 1, { maxLinks: 4 });
const pooledTown = await solved(town, { maxSetupHops: 1.4, effort: 0.03 });

test("a few hops cut the blocking, and enough of them match the shared plan", async () => {
  const [one, many] = await Promise.all(
    [1, 4].map((maxSetupHops) => solved(town, { maxSetupHops, effort: 0.02 })),
  );
  expect(pooledTown.blocking).toBeLessThan(one.blocking / 2);
  expect(many.blocking).toBeLessThanOrEqual(
    measure(town, (await solveShared(indexProblem(town))).plan).blocking + 1e-9,
  );
});

test("a blocking target is met with about the hops that give that blocking", async () => {
  const { blocking } = pooledTown;
  const hops = [];
  for (const seed of [1, 2, 3]) {
    const found = await solved(town, { maxBlocking: blocking, effort: 0.06, seed });
    expect([found.status, found.blocking <= blocking]).toEqual(["feasible", true]);
    hops.push(found.meanSetupHops);
  }
  expect(Math.min(...hops)).toBeLessThan(1.45);
  expect(Math.max(...hops)).toBeLessThan(1.52);
  expect((await solved(town, { maxBlocking: 0.5 })).meanSetupHops).toBe(1);
});

test("a target beyond a cut is proved out of reach, and the cut is named", async () => {
  const problem = network("A>B:50 B>C:5 C>D:50", "A>D:4 B>C:3");
  const { status, bottlenecks, cutBound: bound } = await solved(problem, { maxBlocking: 0.01 });
  expect([status, bottlenecks, bound]).toEqual(["infeasible", [1], expect.closeTo(naiveErlangB(7, 5), 9)]);
});

test("targets per pair are met where the least total blocking misses them", async () => {
  const target = 0.9 * Math.max(...pooledTown.demands);
  const held = await solved(town, {
    maxSetupHops: 1.4,
    effort: 0.15,
    pairTargets: new Float64Array(town.demands.length).fill(target),
  });
  expect(held.status).toBe("feasible");
  expect(Math.max(...held.demands)).toBeLessThanOrEqual(target);
});

test("rerouting keeps the trunks and lowers the worst pair", async () => {
  const problem = indexProblem(mesh(8, 12, 1));
  const { plan } = await solveShared(problem);
  const fair = await reroute(problem, plan, { objective: "worst-pair" });
  const worst = (of) => Math.max(...measure(mesh(8, 12, 1), of).demands);
  expect(fair.plan.pathChannels).toEqual(plan.pathChannels);
  expect(worst(fair.plan)).toBeLessThan(worst(plan));
});

test("a stopped search gives a valid plan", async () => {
  expect((await solved(town, { maxSetupHops: 1.5, timeLimit: 0 })).status).toBe("time-limit");
  const controller = new AbortController();
  const onProgress = ({ iteration }) => iteration === 20 && controller.abort();
  expect((await solved(town, { maxSetupHops: 1.5, signal: controller.signal, onProgress })).status).toBe(
    "interrupted",
  );
});

test("the frontier starts at one hop and has no dominated point", async () => {
  const { points } = await traceFrontier(indexProblem(town), { points: 5, effort: 0.01 });
  const figures = points.map(({ plan }) => measure(town, plan));
  expect([figures[0].hops, figures.length]).toEqual([1, 5]);
  for (let i = 1; i < figures.length; i++) {
    expect(figures[i].hops).toBeGreaterThan(figures[i - 1].hops);
    expect(figures[i].blocking).toBeLessThan(figures[i - 1].blocking);
  }
});

test("a missed target does not hide that time ran out", async () => {
  const hurried = await solved(town, { maxBlocking: 1e-7, maxSetupHops: 1.1, timeLimit: 0 });
  expect([missesTarget(hurried), hurried.stopped]).toEqual([true, "time-limit"]);
  expect(await solved(town, { maxSetupHops: 1 })).not.toHaveProperty("stopped");
});

test("the stated cut bound follows from the stated prices", async () => {
  const { cutBound: stated, cutPrices } = await solved(town, { maxSetupHops: 1 });
  const copied = Float64Array.from(JSON.parse(JSON.stringify([...cutPrices])));
  expect(cutBound(indexProblem(town), copied).blocking).toBe(stated);
});

test("rerouting leaves out a demand that displaces more than its worth", async () => {
  const problem = network("A>C:10 C>B:10", "A>B:10 A>C:10 C>B:10");
  const { plan } = await solveShared(indexProblem(problem));
  const found = await reroute(indexProblem(problem), plan);
  expect(measure(problem, plan).blocking).toBeGreaterThan(0.51);
  expect(found.blocking).toBeCloseTo((1 + 2 * naiveErlangB(10, 10)) / 3, 9);
  expect(findPlanFaults({ scheme: "shared", problem, ...namePlan(found.plan, problem) })).toEqual([]);
});

test("rerouting moves calls off a trunk that has no virtual path", async () => {
  const problem = indexProblem(network("A>B:9 A>C:9 C>B:9", "A>B:1"));
  const builder = new PlanBuilder();
  builder.addRoute(0, [builder.addTrunk(0, 1)], 1);
  builder.addTrunk(0, 1);
  builder.addVirtualPath([1, 2], 9);
  expect((await reroute(problem, builder.build())).blocking).toBeCloseTo(naiveErlangB(1, 9), 12);
});

test("a direct plan that is passed in is not solved again, and gives the same answer", async () => {
  const problem = indexProblem(mesh(5, 10, 1));
  const phases = new Set();
  const options = { maxSetupHops: 1.3, effort: 0.01 };
  const onProgress = ({ phase }) => phases.add(phase);
  const given = await solveHybrid(problem, {
    ...options,
    onProgress,
    direct: await solveDirect(problem, { tidy: false }),
  });
  expect(phases).not.toContain("direct plan");
  expect(given.plan).toEqual((await solveHybrid(problem, options)).plan);
});

test("the scale of the weights does not matter, even where a channel saves more than an erlang", async () => {
  const problem = indexProblem(mesh(8, 14, 1, { maxLinks: 4 }));
  const solveAt = (weight) =>
    solveHybrid(
      { ...problem, demandWeights: problem.loads.map(() => weight) },
      { maxSetupHops: 1.4, effort: 0.01 },
    );
  expect((await solveAt(64)).blocking / (await solveAt(1)).blocking).toBeCloseTo(1, 1);
});

test("an unknown option is reported", async () => {
  const warnings = [];
  await solved(town, { maxSetupHops: 1, maxHops: 2, onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('"maxHops"')]);
});

test.each([
  { effort: -1 },
  { objective: "worst" },
  { maxSetupHops: 0.5 },
  { pairTargets: Float64Array.of(0.1) },
])("%o is refused", (options) =>
  expect(solveHybrid(indexProblem(town), options)).rejects.toMatchObject({ code: "invalid-option" }),
);

test("every search refuses a problem that is not sound", async () => {
  const problem = indexProblem(town);
  problem.demandTargets[0] = 99;
  const { plan } = pooledTown;
  const revision = { scheme: "hybrid", countChanges: () => 0 };
  for (const search of [
    () => solveHybrid(problem),
    () => traceFrontier(problem),
    () => reroute(problem, plan),
    () => revisePlan(problem, plan, revision),
  ])
    await expect(search()).rejects.toMatchObject({ code: "invalid-problem" });
});
