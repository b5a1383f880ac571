import { solveDirect } from "@vplan/heuristics";
import { solveHybrid } from "@vplan/hybrid-solver";
import { choicesOf, findPlanFaults, indexProblem, Monitor, namePlan } from "@vplan/model";
import { measure } from "@vplan/simulator";
import { mesh, naiveErlangB, network, seeds, tinyProblem } from "@vplan/testing";
import { expect, test } from "vitest";
import { instanceOf } from "./plans/instance.js";
import { TrialArchive } from "./search/archive.js";
import { solveWithRuns } from "./solve-overflow.js";

/** Shorter runs, which blocking of some percent allows. */
const runs = {
  final: { fewestCalls: 1e5, mostCalls: 2e5, precision: 0.05, seed: 0 },
  trial: { fewestCalls: 4e4, mostCalls: 6e4, precision: 0.05 },
  wideTrial: { holdingTimes: 100, mostCalls: 1e5 },
  overload: { fewestCalls: 4e4, mostCalls: 1e5, precision: 0.015 },
  closeOverload: { fewestCalls: 1e5, mostCalls: 3e5, precision: 0.004 },
  mostCallsAfterStop: 4e5,
};

const archiveOf = (problem, options, baseline, run = {}) =>
  TrialArchive.open(instanceOf(indexProblem(problem), options, runs), new Monitor(run), 1, baseline);

const replay = (problem, plan, scale = 1) =>
  measure(indexProblem(problem), plan, { fewestCalls: 3e5, mostCalls: 3e5, precision: 0, seed: 99, scale });

async function solved(problem, options = {}) {
  const solution = await solveWithRuns(indexProblem(problem), { effort: 0.05, ...options }, runs);
  expect(findPlanFaults({ scheme: "overflow", problem, ...namePlan(solution.plan, problem) })).toEqual([]);
  const choices = Array.from(solution.plan.routeDemands, (_, route) => choicesOf(solution.plan, route));
  return { ...solution, mostRoutes: Math.max(...choices.map(({ length }) => length)) };
}

const thin = mesh(6, 12, 1.5, { maxLinks: 4 });
const thinSolution = await solved(thin, { maxSetupHops: 1.35 });

test("it blocks far less than the hybrid plan for the same hops, and its figures hold on other calls", async () => {
  const { plan, figures, status, mostRoutes } = thinSolution;
  const again = replay(thin, plan);
  const hybrid = await solveHybrid(indexProblem(thin), { maxSetupHops: 1.35, effort: 0.1 });
  expect([status, mostRoutes]).toEqual(["feasible", 4]);
  expect(figures.meanSetupHops).toBeLessThanOrEqual(1.35);
  expect(again.meanSetupHops).toBeCloseTo(figures.meanSetupHops, 1);
  expect(Math.abs(figures.blocking / again.blocking - 1)).toBeLessThan(0.1);
  // So short a search varies much with its seed.
  const other = replay(thin, (await solved(thin, { maxSetupHops: 1.35, seed: 2 })).plan);
  expect((again.blocking + other.blocking) / 2).toBeLessThan(0.8 * replay(thin, hybrid.plan).blocking);
});

test("wide trunks get reserves, without which the same routes would collapse under overload", async () => {
  const wide = network("A-B:60 A-C:50 A-D:60 B-C:66 B-D:56 C-D:70", 50, { maxLinks: 2 });
  const { plan, figures, overload } = await solved(wide);
  const direct = await solveDirect(indexProblem(wide));
  const baseline = replay(wide, direct.plan, 1.3).blocking;
  const trunkReserves = plan.overflow.trunkReserves.map(() => 0);
  expect(figures.blocking).toBeLessThan(0.8 * direct.blocking);
  expect(overload).toEqual({
    margin: 0.3,
    blocking: expect.closeTo(baseline, 1),
    baseline: expect.closeTo(baseline, 2),
  });
  expect(replay(wide, plan, 1.3).blocking).toBeLessThan(1.02 * baseline);
  const unguarded = { ...plan, overflow: { ...plan.overflow, trunkReserves } };
  expect(replay(wide, unguarded, 1.3).blocking).toBeGreaterThan(1.2 * baseline);

  // The search must never prefer such a plan, unless it is told to ignore overload.
  const breaksLimit = async (overloadMargin) =>
    (await (await archiveOf(wide, { overloadMargin }, direct.plan)).offer(unguarded)).rank[0] > 0;
  expect([await breaksLimit(0.3), await breaksLimit(0)]).toEqual([true, false]);
});

test("the margin says how much more traffic the overload is", async () => {
  const problem = network("A>B:12", "A>B:5");
  const { overload } = await solved(problem, { overloadMargin: 1 });
  const blocking = expect.closeTo(naiveErlangB(10, 12), 12);
  expect(overload).toEqual({ margin: 1, blocking, baseline: blocking });
  expect((await solved(problem, { overloadMargin: 0 })).overload).toBeUndefined();
});

test("a target for the blocking is met with few hops, and one that is out of reach is missed", async () => {
  const direct = await solveDirect(indexProblem(thin));
  const { status, figures } = await solved(thin, { maxBlocking: direct.blocking / 2 });
  expect(status).toBe("feasible");
  expect(figures.blocking).toBeGreaterThan(direct.blocking / 3);
  expect((await solved(thin, { maxBlocking: 1.1 * direct.blocking })).figures.meanSetupHops).toBe(1);
  expect((await solved(network("A>B:5", "A>B:5"), { maxBlocking: 0.1 })).status).toBe("target-missed");
});

test("a pair's target is met at the others' cost", async () => {
  const problem = mesh(4, 5, 2, { maxLinks: 3 });
  const free = (await solved(problem)).figures.worstBlocking;
  const worst = free.indexOf(Math.max(...free));
  const pairTargets = free.map((blocking, demand) => (demand === worst ? blocking / 3 : 1));
  const { status, figures } = await solved(problem, { pairTargets });
  expect(status).toBe("feasible");
  expect(figures.worstBlocking[worst]).toBeLessThanOrEqual(pairTargets[worst]);
});

test("running trunks stay as they are, and a call tries no more routes than it may", async () => {
  const { plan: running, blocking } = await solveDirect(indexProblem(thin));
  const { plan, figures, mostRoutes } = await solved(thin, { running, maxRoutes: 2 });
  expect(plan).toMatchObject(running);
  expect(mostRoutes).toBe(2);
  expect(figures.blocking).toBeLessThan(0.8 * blocking);
});

test("a budget of changes goes to the pairs that have outgrown their trunks", async () => {
  const { plan: running } = await solveDirect(indexProblem(thin));
  const grown = structuredClone(thin);
  for (const demand of [7, 20]) grown.demands[demand].load *= 3;
  const { plan } = await solved(grown, { running, maxChanges: 2, overloadMargin: 0 });
  expect([...plan.routeDemands.filter((_, route) => choicesOf(plan, route).length > 1)]).toEqual([7, 20]);
  expect(Math.max(...plan.overflow.trunkReserves)).toBe(0);
  expect((await solved(thin, { running: plan, maxChanges: 0 })).plan).toEqual(plan);
  await expect(solved(thin, { maxChanges: 2 })).rejects.toThrow("needs a running plan");
});

test("classes, periods, two-way links and limits on paths hold together", async () => {
  const problem = network("A>B:24 B>C:24 C>D:24 D>A:24 A>C:24", "A>B:3 A>C:3 A>D:3 B>C:3 B>D:3 C>D:3", {
    ...{ twoWay: true, maxDelay: 7, maxDetour: 1, maxPaths: 2, periods: [{ id: "day" }, { id: "night" }] },
    classes: [
      { id: "voice", size: 1 },
      { id: "video", size: 4 },
    ],
  });
  for (const [i, link] of problem.links.entries()) link.delay = 1 + i;
  problem.demands = problem.demands.flatMap((row, i) =>
    ["day", "night"].flatMap((period, p) => {
      const load = row.load * (i % 2 === p ? 3 : 1);
      return [
        { ...row, period, class: "voice", load },
        { ...row, period, class: "video", load: load / 5 },
      ];
    }),
  );
  const { figures, mostRoutes } = await solved(problem);
  expect(mostRoutes).toBeGreaterThan(1);
  expect(figures.blocking).toBeLessThan(0.8 * (await solveDirect(indexProblem(problem))).blocking);
});

test.each(seeds(3))(
  "an odd little network gets a valid plan, no worse than the direct one (seed %d)",
  async (seed) => {
    const problem = tinyProblem(seed, { twoWay: seed % 2 === 0, links: 9 });
    const { figures } = await solved(problem, { effort: 0.1 });
    expect(figures.blocking).toBeLessThanOrEqual(
      1.03 * (await solveDirect(indexProblem(problem))).blocking + 1e-12,
    );
  },
);

test("it is seeded, reports progress, and gives a valid plan when it is stopped", async () => {
  const small = mesh(4, 8, 2);
  const options = { seed: 5, maxSetupHops: 1.3 };
  expect((await solved(small, options)).plan).toEqual((await solved(small, options)).plan);
  expect(await solved(small, { timeLimit: 0 })).toMatchObject({
    status: "time-limit",
    stopped: "time-limit",
  });
  const stop = new AbortController();
  const onProgress = ({ phase, iteration }) => phase === "overflow routes" && iteration > 10 && stop.abort();
  expect(await solved(small, { signal: stop.signal, onProgress })).toMatchObject({ status: "interrupted" });
});

test("a plan that lacks only the margin under the limit on hops is the next for a final run", async () => {
  const direct = (await solveDirect(indexProblem(thin))).plan;
  const found = [await solved(thin, { maxSetupHops: 1.1 }), thinSolution];
  const archiveWithin = async (maxSetupHops) => {
    const archive = await archiveOf(thin, { maxSetupHops }, direct);
    return { archive, trials: [await archive.offer(found[0].plan), await archive.offer(found[1].plan)] };
  };
  const hops = (await archiveWithin(2)).trials[1].normal.meanSetupHops;

  const { archive, trials } = await archiveWithin(hops + 1e-9);
  const plansOf = (list) => list.map(({ plan }) => [direct, ...found.map((own) => own.plan)].indexOf(plan));
  expect(trials[1].rank[0]).toBeGreaterThan(0);
  expect(plansOf(archive.trials)).toEqual([1, 0, 2]);
  expect(plansOf(archive.finalists)).toEqual([1, 2, 0]);
  expect(plansOf((await archiveWithin(hops - 1e-9)).archive.finalists)).toEqual([1, 0]);
});

test("a target too small for a simulation to see is not met by seeing no loss", async () => {
  const quiet = network("A-B:7 B-C:7 A-C:7", 0.7, { maxLinks: 2 });
  const { status, figures } = await solved(quiet, { maxBlocking: 1e-10 });
  expect([status, figures.blocking]).toEqual(["target-missed", 0]);
});

test("a stopped search gives up a trial that is long, and finishes one that is brief", async () => {
  const { plan } = await solved(mesh(4, 8, 2));
  const trialAt = async (load) => {
    const problem = mesh(4, 8, load);
    const direct = await solveDirect(indexProblem(problem));
    return (await archiveOf(problem, {}, direct.plan, { timeLimit: 0 })).offer(plan);
  };
  expect([await trialAt(2), await trialAt(1e5)]).toEqual([expect.objectContaining({ plan }), undefined]);
});

test("a problem that is not sound is refused", async () => {
  const problem = indexProblem(thin);
  problem.loads[3] = Number.NaN;
  await expect(solveWithRuns(problem, {}, runs)).rejects.toMatchObject({ code: "invalid-problem" });
});
