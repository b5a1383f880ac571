import fc from "fast-check";
import { expect, test } from "vitest";
import { file, samples } from "../test/samples.js";
import { readJson, readPlan, writeJson } from "./index.js";

const written = (document: unknown) => [...writeJson(document)].join("");

test("any document reads back as it was written", () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }), (document) => {
      expect(JSON.stringify(readJson(file(written(document))))).toBe(JSON.stringify(document));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test("each element of a list has a line, and absent fields have none", () => {
  expect(written({ name: undefined, range: [1, 2], nodes: [{ id: "A" }, { id: "\u202e" }], none: [] })).toBe(
    '{\n  "range": [1,2],\n  "nodes": [\n    {"id":"A"},\n    {"id":"\\u202e"}\n  ],\n  "none": []\n}\n',
  );
});

test("records have a line each, whatever they hold and whichever key comes first", () => {
  const text = fc.constantFrom("A", '},{"id":', "},{", "\\");
  const leaf = fc.record({ id: text, to: text }, { requiredKeys: [] });
  const record = fc.record({ id: text, parts: fc.array(leaf, { maxLength: 2 }) });
  const lists = fc.oneof(
    ...[leaf, record].map((item) => fc.array(item, { minLength: 1, maxLength: 300, size: "max" })),
  );
  fc.assert(
    fc.property(fc.oneof(lists, fc.array(record, { minLength: 1, maxLength: 3 })), (list) => {
      expect(written(list)).toBe(`[\n  ${list.map((item) => JSON.stringify(item)).join(",\n  ")}\n]\n`);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("a long list comes in bounded chunks, even in a plan within a study", () => {
  const routes = Array.from({ length: 30_000 }, (_, id) => ({ id }));
  const chunks = [...writeJson({ points: [{ plan: { routes } }] })];
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(70_000);
  expect(JSON.parse(chunks.join("")).points[0].plan.routes).toEqual(routes);
});

test("faults in a plan name file, line and field", () => {
  const plan = {
    format: "vplan-plan",
    version: 1,
    scheme: "direct",
    problem: JSON.parse(samples.problem),
    trunks: [],
    routes: [],
  };
  expect(readPlan(file(written(plan)))).toEqual(plan);
  expect(() => readPlan(file("from,to,channels\nA,B,3", "t.csv"))).toThrow(
    /^t.csv:1: .*not a plan.*--from FILE/,
  );
  expect(() => readPlan(file(written({ ...plan, scheme: "mesh" }), "p.json"))).toThrow(
    /^p\.json:4: scheme: /,
  );
  expect(() => readPlan(file(samples.problem))).toThrow("a problem, not a plan");
  expect(() => readJson(file('{\n"a": [1,\n2', "s.json"))).toThrow(/^s\.json:3: the JSON ends too early/);
});
