import { twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { checkTargetStudy, targetAnswer } from "./target-answer.js";

const upgrades = [{ id: "AB", source: "A", target: "B", from: 10, to: 20, cost: 10 }];
const common = { status: "complete", errors: [], maxBlocking: 0.2, met: true, plan: twoTrunkPlan() };
const dimension = { ...common, kind: "dimension", mode: "additions", moduleSize: 1, upgrades, cost: 10 };
const growth = { ...common, kind: "growth", scale: 1.5 };

test.each([
  [{ status: "time-limit" }, "The study ran out of time"],
  [{ status: "incomplete", errors: [{}, {}] }, "2 scenarios could not be solved"],
  [{ errors: [{}] }, "1 scenario could not be solved"],
])("with %j a search has no answer, only its best so far", (fields, cause) => {
  expect(targetAnswer({ ...growth, ...fields })).toEqual({
    headline: `${cause}, so there is no answer.`,
    remarks: ["1.5 times today's traffic can keep blocking within 20 % with a hybrid plan, and more may."],
  });
});

test("a bound on the cost is rounded down", () => {
  expect(targetAnswer({ ...dimension, costBound: 8.30499 }).remarks[0]).toContain(
    "less than 8.304 let a direct plan",
  );
});

test("a bound on the cost names the modules and the limits that it holds for", () => {
  const plan = { ...common.plan, problem: { ...common.plan.problem, maxLinks: 3 } };
  expect(targetAnswer({ ...dimension, plan, moduleSize: 5, costBound: 10 }).remarks).toEqual([
    "No additions that cost less than 10 and come in modules of 5 channels let a direct plan with at most 3 links a call meet the target.",
  ]);
});

test.each([
  [{}, []],
  [{ maxBlocking: 0.1 }, ["met is true, but its plan misses a target"]],
  [{ cost: 9 }, ["cost is 9, but its upgrades cost 10"]],
  [{ costBound: 11 }, ["costBound is 11, but its own upgrades cost 10"]],
  [{ upgrades: [{ ...upgrades[0], to: 19 }] }, ["its upgrades are not those of its plan"]],
])("a study with %j is held against its plan", (fields, faults) => {
  expect(checkTargetStudy({ ...dimension, ...fields }, { blocking: 0.16 })).toEqual(faults);
});
