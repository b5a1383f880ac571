import { solveDirect } from "@vplan/heuristics";
import { indexProblem } from "@vplan/model";
import { bestDirectBlocking, network, seeds, tinyProblem } from "@vplan/testing";
import { expect, test } from "vitest";
import { ARPA2, loadSource } from "../problems.js";
import { solveRival } from "./solve-rival.js";

const goal = { gap: 1e-4, timeLimit: 600 };

test.each(seeds(6))("its plan and its bound enclose the optimum of tiny network %d", async (seed) => {
  const problem = tinyProblem(seed, { links: 9, demands: 6, twoWay: seed % 3 === 0 });
  const best = bestDirectBlocking(problem);
  const { status, blocking, lowerBound } = await solveRival(indexProblem(problem), goal);
  expect(status).toBe("optimal");
  expect(lowerBound).toBeLessThanOrEqual(best * (1 + 1e-12));
  expect(blocking).toBeGreaterThanOrEqual(best * (1 - 1e-12));
  expect(blocking / lowerBound - 1).toBeLessThanOrEqual(goal.gap);
});

test("where only half channels reach the bound, the MIP finds the best whole plan and claims no more", async () => {
  // Each demand crosses two links of the ring, and each link has one channel for two demands.
  const problem = network("a>b:1 b>c:1 c>a:1", "a>c:1 b>a:1 c>b:1");
  const { status, blocking, lowerBound } = await solveRival(indexProblem(problem), goal);
  expect(status).toBe("stalled");
  expect(blocking).toBeCloseTo(2.5 / 3, 9);
  expect(lowerBound).toBeCloseTo(2.25 / 3, 4);
});

test("on ARPA2 it and the direct solver each keep above the other's bound", async () => {
  const problem = indexProblem(await loadSource({ file: ARPA2 }));
  const [rival, ours] = [await solveRival(problem, goal), await solveDirect(problem, { tidy: false })];
  expect(rival.status).toBe("optimal");
  expect(rival.blocking).toBeGreaterThanOrEqual(ours.lowerBound);
  expect(rival.lowerBound).toBeLessThanOrEqual(ours.blocking);
});

test("out of time, it says so", async () => {
  const problem = indexProblem(await loadSource({ file: ARPA2 }));
  expect((await solveRival(problem, { ...goal, timeLimit: 0 })).status).toBe("time-limit");
});
