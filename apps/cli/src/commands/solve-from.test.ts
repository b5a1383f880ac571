import { readFileSync } from "node:fs";
import { join } from "node:path";
import { network } from "@vplan/testing";
import { expect, test } from "vitest";
import { scratchFolder } from "../../test/files.js";

const { folder, write, vplan } = scratchFolder();
const file = (name, document) => write(name, JSON.stringify(document));
const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

test("a plan and its exported tunnels lead to the same changes, and repairs beyond the budget fail", () => {
  vplan("solve", file("before.json", network("A>B:20 B>C:20", "A>B:8 B>C:8 A>C:8")), "-o", "old.json");
  vplan("export", "old.json", "-o", "tunnels.csv");
  const after = file("after.json", network("A>B:15 B>C:15", "A>B:12 B>C:8 A>C:2"));

  const run = vplan("solve", after, "--from", "old.json", "-o", "new.json");
  expect(run.status).toBe(0);
  expect(run.stdout).toMatch(/Changes +3 to the running network; repairs alone take 1\n/);
  expect(run.stdout).toMatch(/% blocking as it is, .* % after the changes, .* % at best/);
  expect(JSON.parse(vplan("diff", "tunnels.csv", "new.json", "--json").stdout).changes).toBe(3);

  const short = vplan("solve", after, "--from", "tunnels.csv", "--max-changes", "0", "-o", "repaired.json");
  expect(short.status).toBe(1);
  expect(short.stderr).toContain("the repairs alone take 1 change, and --max-changes is 0");
  expect(read("repaired.json").result).toMatchObject({
    changes: 1,
    blockingAsIs: read("new.json").result.blockingAsIs,
  });
});

test("a starved pair earns the advice of the worst-pair objective, unless the scheme refuses that", () => {
  const line = file("line.json", network("A>B:2 B>C:2", "A>B:9 B>C:9 A>C:1"));
  const tunnels = write("line.csv", "nodes,channels\nA > B,2\nB > C,2\n");
  const told = (...flags) => vplan("solve", line, "--from", tunnels, "--max-changes", "0", ...flags).stderr;
  expect(told()).toContain("so try --max-pair-blocking or --objective worst-pair\n");
  expect(told("--scheme", "overflow")).toContain("so try --max-pair-blocking\n");
});
