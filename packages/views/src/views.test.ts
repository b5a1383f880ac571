import { asFlag } from "@vplan/model";
import { expect, test } from "vitest";
import { mixed } from "../test/mixed-sample.js";
import { ring, studies } from "../test/samples.js";
import {
  diffView,
  evaluationView,
  planView,
  problemView,
  simulationView,
  studyView,
  tableText,
} from "./index.js";
import { MOST_ROWS, pageOf, routingTables, spelled } from "./internal.js";

const tableIn = (view, title) => {
  const { headings, rows } = tableText(view.blocks.find((block) => block.title === title));
  return [headings, ...rows].map((row) => row.join("|"));
};
const notesOf = (view, spelling = asFlag) =>
  view.notes.map(({ level, text }) => `${level}: ${spelled(text, spelling)}`);

test("a link that would save next to nothing is not recommended", () => {
  const { plan, evaluation } = mixed();
  const recommended = (price) => {
    const links = evaluation.links.map((link, i) => ({ ...link, price: i === 0 ? 0.1 : price }));
    return tableIn(planView(plan, { ...evaluation, links }), "One more channel helps most on").length - 1;
  };
  expect(recommended(1e-4)).toBeGreaterThan(1);
  expect(recommended(1e-14)).toBe(1);
});

test("a plan's tile and table name the same worst pair, in its own class and period", () => {
  const { plan, evaluation } = mixed();
  const view = planView(plan, evaluation);
  expect(view.tiles.at(-1)).toMatchObject({ value: "30 %", note: "B ↔ A [video] in day" });
  expect(tableIn(view, "Worst pairs with channels").slice(1)).toEqual([
    "B ↔ A [video] in day|4|30 %",
    "A ↔ B [voice] in day|8|6 %",
  ]);
});

test("with a single period, the most blocked pairs still come first", () => {
  const { plan, evaluation } = ring(["A", "B", "C"]);
  plan.problem.periods = [{ id: "noon" }];
  for (const demand of [...plan.problem.demands, ...evaluation.demands]) demand.period = "noon";
  const { map, routing } = pageOf(planView(plan, evaluation)).figures;
  const [pairs] = routingTables(map, routing);
  expect(
    tableText(pairs)
      .rows.map(([, share]) => share)
      .join(),
  ).toBe("12 %,10 %,8 %,6 %,4 %,2 %");
});

test("only a page reads a plan's routes", () => {
  const { plan, evaluation } = ring(["A", "B", "C"]);
  Object.defineProperty(plan, "routes", {
    get: () => {
      throw new Error("read");
    },
  });
  const view = planView(plan, evaluation);
  expect(() => pageOf(view)).toThrow("read");
});

test("advice names the options that the plan's scheme and method take, as the caller spells them", () => {
  const { plan, evaluation } = ring(["A", "B", "C"]);
  evaluation.demands[0].service = "starved";
  const advice = (fields) =>
    notesOf(planView({ ...plan, ...fields }, evaluation), ({ option }) => `<${option}>`)[0].split(
      "so try ",
    )[1];
  expect(advice({})).toBe("<maxPairBlocking> or <objective>");
  expect(advice({ scheme: "overflow" })).toBe("<maxPairBlocking>");
  expect(advice({ result: { ...plan.result, method: "paper" } })).toBe(
    "<method> with <maxPairBlocking> or <objective>",
  );
});

test("a broken budget is an error for the planner, and a misstatement for the checker", () => {
  const { plan, evaluation } = ring(["A", "B", "C"]);
  const levels = (view) => view.notes.map(({ level }) => level);
  Object.assign(plan.result, { changes: 3, goal: { objective: "total", maxChanges: 3 } });
  expect(levels(planView(plan, evaluation))).toEqual([]);
  plan.result.changes = 4;
  expect([levels(planView(plan, evaluation)), levels(evaluationView(plan, evaluation))]).toEqual([
    ["error"],
    [],
  ]);
  evaluation.misstatements = ["it is wrong"];
  expect(notesOf(evaluationView(plan, evaluation, { file: "a.json" }))).toEqual([
    "error: a.json: it is wrong. Solve again, or remove the field.",
  ]);
});

test("pairs are listed as above a target only where the mean hides them", () => {
  const { plan, evaluation } = mixed();
  const listed = (maxBlocking) => {
    plan.result.goal = { objective: "total", maxBlocking };
    return pageOf(planView(plan, evaluation)).figures.alerts.flatMap(({ rows }) =>
      rows.map(({ cells }) => cells[0]),
    );
  };
  expect([0.04, 0.299, 0.3, 1].map(listed)).toEqual([
    [],
    ["A ↔ C [voice]", "B ↔ A [video]"],
    ["A ↔ C [voice]"],
    [],
  ]);
});

test("a cost beside a count of modules is for one module", () => {
  const { dimension } = studies(ring(["A", "B", "C"]).plan);
  const view = studyView({
    ...dimension,
    cost: 500,
    upgrades: [{ ...dimension.upgrades[0], from: 40, cost: 500 }],
  });
  expect(tableIn(view, "Changes in capacity")).toEqual([
    "Link|now|needed|added|modules|cost a module|cost",
    "A → B (L-A)|40|100|60|2|250|500",
  ]);
  expect(view.tiles[0]).toEqual({
    label: "Total cost",
    value: "500",
    note: "for 60 channels, in 2 modules of 30",
  });
});

test("a page does not depend on where its study was saved", () => {
  const { dimension } = studies(ring(["A", "B", "C"]).plan);
  expect(pageOf(studyView(dimension, { savedIn: "study.json" }))).toEqual(pageOf(studyView(dimension)));
});

test("a study of a running plan leads with that plan's losses", () => {
  const { failures } = studies(ring(["A", "B", "C"]).plan);
  const view = studyView({ ...failures, ofRunningPlan: true });
  expect(view.headline).toBe("Losing link A – B hurts most: 50 % blocking with the plan as it is.");
  expect(pageOf(view).figures.map.layers[0].name).toBe("Plan as it is");
});

test("a sweep sets its schemes side by side, and tells each cause of errors once", () => {
  const { sweep } = studies(ring(["A", "B", "C"]).plan);
  const view = studyView({ ...sweep, errors: ["x", "y"].map((scenario) => ({ scenario, message: "lost" })) });
  expect(tableIn(view, "Blocking and set-up hops")).toEqual([
    "scale|direct|shared|shared hops",
    "2|20 %|2 %|1.00",
    "1|1 %|0 %|1.00",
  ]);
  expect(notesOf(view).slice(1)).toEqual(['error: scenario "x" and 1 other failed: lost']);
});

test("each later choice of a step has a line, and a page holds only the first steps", () => {
  const { plan } = ring(["A", "B", "C"]);
  const newRoutes = [
    {
      trunks: ["T0-1"],
      nodes: ["A", "C"],
      share: 1,
      overflow: [{ trunks: ["T0-0", "T1-0"], nodes: ["A", "B", "C"] }],
    },
  ];
  const steps = Array.from({ length: MOST_ROWS + 1 }, (_, i) => ({
    step: i + 1,
    action: "reroute",
    source: "A",
    target: "C",
    oldRoutes: [],
    newRoutes,
  }));
  const view = diffView(plan, plan, { changes: steps.length, steps });
  expect(tableIn(view, "Steps").slice(1, 3)).toEqual([
    "1|reroute|A → C|A > C (T0-1),",
    "|||then A > B > C (T0-0, T1-0)",
  ]);
  const [{ rows, note }] = pageOf(view).blocks;
  expect([rows.length, note]).toEqual([MOST_ROWS, expect.stringContaining("the first 5,000 of 5,001")]);
});

test("a simulation that lost no call of a pair does not say that it blocks nothing", () => {
  const { plan, evaluation } = ring(["A", "B"]);
  const none = { blocking: 0, interval: [0, 0.1] };
  const demands = [{ source: "A", target: "B", ...none, analyticBlocking: 0.06 }];
  const run = { ...none, status: "complete", calls: 30, warmUpCalls: 3, tooShort: true, demands };
  const view = simulationView(plan, evaluation, run, { trustedCalls: 900 });
  expect(tableIn(view, "Worst pairs")[1]).toBe("A → B|none seen|0 % to 10 %|6 %");
  expect(notesOf(view)[0]).toContain("use --calls 900 or more");
});

test("a problem's load is the mean of its periods, by their hours", () => {
  // Three hours of 5 erlangs and one of 12.
  expect(problemView(mixed().plan.problem).blocks[0].facts).toContainEqual({
    label: "Demands",
    text: "4, 6.75 erlangs in the mean period",
  });
});
