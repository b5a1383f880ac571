import { findPlanFaults, indexProblem, namePlan } from "@vplan/model";
import { mesh } from "@vplan/testing";
import { afterEach, expect, test, vi } from "vitest";
import { solveDirect } from "./index.js";
import { SearchMonitor } from "./search-monitor.js";
import { FINISH } from "./tuning.js";

afterEach(() => vi.restoreAllMocks());

test("the time kept for the finish follows the quickest iteration, and a stop is final", () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const monitor = new SearchMonitor({ timeLimit: 100 });
  for (const seconds of [9, 1, 5, 4]) monitor.timeIteration(() => (now += 1000 * seconds));
  now = 1000 * (100 - FINISH.multiples[1]) - 1;
  expect(monitor.stopReason).toBeUndefined();
  now += 2;
  expect(monitor.stopReason).toBe("time-limit");
  monitor.timeIteration(() => now++);
  expect(monitor.stopReason).toBe("time-limit");
});

test("the first iterations may use the time that is kept for the finish, but not more", () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const monitor = new SearchMonitor({ timeLimit: FINISH.leastIterations + 1 });
  for (let iteration = 0; iteration < FINISH.leastIterations; iteration++) {
    expect(monitor.stopReason).toBeUndefined();
    monitor.timeIteration(() => (now += 1000));
  }
  expect(monitor.stopReason).toBe("time-limit");

  const overrun = new SearchMonitor({ timeLimit: 1 });
  overrun.timeIteration(() => (now += 1001));
  expect(overrun.stopReason).toBe("time-limit");
});

test("a search that runs out of time ends with a valid plan and a bound", async () => {
  // Each look at the clock takes a second.
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  const problem = mesh(20, 150, 1);
  const { status, plan, blocking, lowerBound } = await solveDirect(indexProblem(problem), {
    gap: 0,
    timeLimit: 60,
  });
  expect([status, lowerBound > 0, lowerBound < blocking]).toEqual(["time-limit", true, true]);
  expect(findPlanFaults({ scheme: "direct", problem, ...namePlan(plan, problem) })).toEqual([]);
});
