import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main, scratchFolder } from "../../test/files.js";

const { folder, write, vplan } = scratchFolder();
// Half an hour from 09:00 UTC, and a call to a number that is not listed.
const text = "from,to,start,seconds\n2177,3177,1772442000,1800\n2177,9177,1772442000,60\n";
const log = write("log.csv", text);
const sites = ["--sites", write("sites.csv", "2,Oslo\n3,Bergen\n")];

test("the summary says what was left out, and the table is written", () => {
  const { status, stdout, stderr } = vplan("traffic", log, ...sites, "--busy-hour", "-o", "busy.csv");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Left out +1 call with an unknown number$/m);
  expect(stdout).toContain("carried traffic");
  expect(stdout + stderr).not.toContain("177");
  expect(readFileSync(join(folder, "busy.csv"), "utf8")).toBe("source,target,erlangs\nOslo,Bergen,0.5\n");
});

test("standard input is read, on the clock of UTC and not of the machine", () => {
  const { stdout, stderr } = spawnSync(process.execPath, [main, "traffic", "-", ...sites, "--json"], {
    cwd: folder,
    input: text,
    encoding: "utf8",
    env: { ...process.env, TZ: "Asia/Tokyo" },
  });
  expect(JSON.parse(stdout).demands).toEqual([
    { source: "Oslo", target: "Bergen", period: "09:00", load: 0.5 },
  ]);
  expect(stderr).toMatch(/--time-zone.*unknown number.*carried traffic/s);
});

test.each([
  [[log, "-o", `./${log}`], "would replace its own input"],
  [[log, `./${log}`], "given twice"],
  [["missing.csv"], "missing.csv: cannot read"],
])("%j is refused, and the log is kept", (args, message) => {
  const { status, stderr } = vplan("traffic", ...args, ...sites);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readFileSync(join(folder, log), "utf8")).toBe(text);
});
