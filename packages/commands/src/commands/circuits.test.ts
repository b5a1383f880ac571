// What a user is told of fixed demands, in every summary, report and table.
import { planRows, planTablesOf } from "@vplan/formats";
import { dimension, evaluate, failures, growth, solve, sweep } from "@vplan/planner";
import { network } from "@vplan/testing";
import { planView, studyView } from "@vplan/views";
import { detailsOf, pageOf, periodTable, routingTables } from "@vplan/views/internal";
import { expect, test } from "vitest";

const triangle = network("A-B:10 B-C:10 A-C:4", "A>C:17 B>A:3", {
  fixed: true,
  channelRate: 1e9,
  maxLinks: 2,
});
const inPeriods = {
  ...triangle,
  classes: [
    { id: "line", size: 1 },
    { id: "wave", size: 2 },
  ],
  periods: [{ id: "day" }, { id: "night" }],
  demands: triangle.demands.flatMap((row) => [
    { ...row, class: "line", period: "day" },
    { ...row, class: "wave", period: "night", load: 2 },
  ]),
};

/** All the words of a value, without its keys. */
const wordsIn = (value) =>
  typeof value === "string" ? [value] : Object.values(value instanceof Object ? value : {}).flatMap(wordsIn);

function pageWords(view) {
  const page = pageOf(view);
  const { map, routing, periods } = page.figures;
  const choices = [
    { kind: "pair", source: "A", target: "C" },
    { kind: "link", id: "AB" },
  ];
  const drawn = [
    routing && routingTables(map, routing),
    periods && periodTable(periods),
    choices.map((choice) => detailsOf(page.figures, choice)),
  ];
  return wordsIn([page, drawn]);
}

test("a plan tells the bandwidth that is placed, the use of the links, and what has no room where", async () => {
  const plan = await solve(triangle);
  const evaluation = evaluate(plan);
  const { headline, blocks, notes } = planView(plan, evaluation);
  expect(headline).toBe("This plan places 85 % of 20 Gbit/s, and has no room for 3 Gbit/s.");
  expect(blocks[0].facts.slice(0, 2).map(({ text }) => text)).toEqual([
    "17 of 20 circuits, 17 Gbit/s of 20 Gbit/s (85 %)",
    "56.3 % of all capacity; 3 of 6 links full",
  ]);
  expect(notes[0].text).toMatch(
    /^1 fixed demand does not fit in full: A → C \(3 Gbit\/s short\); the links that are full: .*A → C/,
  );
  const [row] = planRows(plan, evaluation, { table: "demands" });
  expect(row).toMatchObject({ placed: 14, unplaced: 3, placedBitRate: 14e9, unplacedBitRate: 3e9 });
});

test.each([
  ["A>B:2.5 B>A:1.2", { channelRate: 1e9 }, "everything: 3.7 Gbit/s", "all 5 circuits, for 3.7 Gbit/s"],
  ["A>B:2.5 B>A:1.2", {}, "everything: 3.7 channels", "all 5 circuits, for 3.7 channels"],
  ["A>B:12.5", {}, "no room for 1.5 channels", "11 of 13 circuits, for 11 channels of 12.5 channels (88 %)"],
  [`A>B:${1.1 * 10}`, {}, "everything: 11 circuits", "all 11 circuits"],
])("the loads %s take whole circuits", async (demands, fields, headline, placed) => {
  const plan = await solve(network("A-B:11", demands, { fixed: true, ...fields }));
  const view = planView(plan, evaluate(plan));
  expect([view.headline, view.blocks[0].facts[0].text]).toEqual([expect.stringContaining(headline), placed]);
});

test.each([triangle, inPeriods])(
  "no summary, page or table of circuits speaks of blocking or calls",
  async (problem) => {
    const plan = await solve(problem, { from: await solve({ ...problem, maxLinks: 1 }) });
    const evaluation = evaluate(plan);
    const studies = [
      await dimension(problem, {}),
      await growth(problem, { maxBlocking: 0.3 }),
      await failures(problem, { fail: "nodes" }),
      await sweep(problem, { vary: "scale", values: [1, 2], schemes: ["direct"] }),
    ];
    const views = studies.map((study) =>
      studyView(study, { evaluation: study.plan && evaluate(study.plan) }),
    );
    const columns = planTablesOf(plan).flatMap((table) =>
      Object.keys([...planRows(plan, evaluation, { table })][0]),
    );
    const words = [...[planView(plan, evaluation), ...views].flatMap(pageWords), ...columns];
    expect(words.filter((text) => /\b(block(s|ed|ing)|erlangs?|calls?)\b/i.test(text))).toEqual([]);
  },
);

test("a plan that chases negligible blocking gets a hint, and one that does not gets none", async () => {
  const hints = async (capacity, fields) => {
    const plan = await solve(network(`A>B:${capacity}`, "A>B:10", fields));
    return planView(plan, evaluate(plan)).notes.filter(({ text }) => String(text).includes("--reserve-for"));
  };
  expect(await hints(100)).toHaveLength(1);
  expect([
    await hints(20),
    await hints(100, { reserveFor: 1e-9 }),
    await hints(100, { fixed: true }),
  ]).toEqual([[], [], []]);
});
