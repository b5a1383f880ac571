import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readPlan } from "@vplan/formats";
import { expect, test } from "vitest";
import { scratchFolder } from "../test/files.js";

// Files that a release wrote must open, whole, for ever. Add fixtures for a new version; never change these.
const folder = fileURLToPath(new URL("../fixtures/format-1/", import.meta.url));
const saved = (name) => JSON.parse(readFileSync(folder + name, "utf8"));
const { vplan } = scratchFolder();

test("a problem file of version 1 opens whole", () => {
  expect(JSON.parse(vplan("convert", `${folder}problem.json`).stdout)).toEqual(saved("problem.json"));
});

test.each(readdirSync(folder).filter((name) => name.endsWith(".plan.json")))(
  "%s opens whole, and its figures hold",
  (name) => {
    expect(readPlan({ name, bytes: readFileSync(folder + name) })).toEqual(saved(name));
    const run = vplan("evaluate", folder + name, "--json");
    expect([run.status, JSON.parse(run.stdout).blocking]).toEqual([
      0,
      expect.closeTo(saved(name).result.blocking, 9),
    ]);
  },
);

test("a study of version 1 can still be shown", () => {
  expect(vplan("report", `${folder}failures.study.json`, "-o", "-").stdout).toContain("four towns");
});
