import { network, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { desk } from "../test/desk.js";

const { vplan, write } = desk();
write("pair.json", network("A>B:2", "A>B:1"));
write("plan.json", twoTrunkPlan());

test.each([
  [
    "solve pair.json -o x.xlsx",
    "the plan as JSON, whatever its name. Name it x.json, and write its tables with: vplan export x.json -o x.xlsx",
  ],
  ["convert pair.json -o x.csv", "the problem as JSON, whatever its name. Name it x.json"],
  ["solve pair.json -o x.html", "the plan as JSON, whatever its name. For a page, give --report x.html"],
  [
    "solve pair.json --report x.pdf",
    "the report as HTML, whatever its name. Name it x.html, and print it from a browser",
  ],
  ["export plan.json -o x.set", "the table, which no router can load. For commands, add --config FORMAT"],
  [
    "diff plan.json plan.json -o x.cfg",
    "the list of changes, which no router can load. For commands, add --config FORMAT",
  ],
])("%s warns, and names the remedy", async (line, words) => {
  const { status, stderr } = await vplan(line);
  expect([status, stderr]).toEqual([0, `warning: ${line.split(" ").at(-1)} gets ${words}\n`]);
});

test.each(["solve pair.json -o x.json --report x.html", "diff plan.json plan.json --config junos -o x.set"])(
  "%s is named rightly",
  async (line) => expect((await vplan(line)).stderr).not.toContain(" gets "),
);
