import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mesh, naiveErlangB, network, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { example, main, scratchFolder } from "../../test/files.js";

const { folder, write, vplan } = scratchFolder();
const file = (name, document) => write(name, JSON.stringify(document));
const json = (...args) => JSON.parse(vplan(...args, "--json").stdout);
const arpa2 = example("arpa2.json");

test("ARPA2 gets the known optimum on one screen, and the same plan every time", () => {
  const run = vplan("solve", arpa2, "-o", "plan.json");
  expect([run.status, run.stderr]).toEqual([0, ""]);
  expect(run.stdout).toMatch(/Blocking +0.02388 %/);
  expect(run.stdout.split("\n").length).toBeLessThanOrEqual(24);
  expect(vplan("solve", arpa2, "--json").stdout).toBe(readFileSync(join(folder, "plan.json"), "utf8"));
  expect(vplan("evaluate", "plan.json").stdout).toContain("its certificate holds");
});

test("unreachable and starved pairs and cheaper long paths are told on standard error", () => {
  const { stderr } = vplan("solve", file("line.json", network("A>B:2 B>C:2", "A>B:9 B>C:9 A>C:1 C>A:1")));
  expect(stderr).toMatch(/warning: 1 demand unreachable.*C → A/);
  expect(stderr).toMatch(/1 pair with no channel at all.*A → C.*--objective/);
  expect(vplan("solve", file("short.json", network("A-B:5 B-C:20 C-A:20", "A>B:8"))).stderr).toContain(
    "a larger --max-links",
  );
});

test("names cannot steer the terminal", () => {
  const problem = JSON.stringify(network("A>B:2", "A>B:2 B>A:1")).replaceAll('"A"', '"\\u001b[2J\\nA"');
  const { stdout, stderr } = vplan("solve", write("escape.json", problem));
  expect(stdout).toContain("\\u001b[2J\\nA → B");
  expect(stdout + stderr).not.toContain("\x1b");
});

test.each([
  [["--max-pair-blocking", "1%"], "pairs in the way: "],
  [["--max-blocking", "0.01"], "the lowest blocking reached is "],
])("the missed target %j exits 1, names the link and still writes a plan", (flags, message) => {
  const run = vplan("solve", file("tight.json", network("A>B:50 B>C:5", "A>C:4 B>C:3")), ...flags, "--json");
  expect([run.status, JSON.parse(run.stdout).result.status]).toEqual([1, "infeasible"]);
  expect(run.stderr).toContain(message);
  expect(run.stderr).toMatch(/it is proved.*B → C \(BC\)/);
});

test("bit rates become effective channels", () => {
  const links = write("atm.csv", "source,target,capacity\nA,B,600 Mbps\n");
  const flags = ["--peak-rate", "10Mbps", "--activity", "0.1", "--cell-loss", "1e-9"];
  expect(
    json("solve", links, "--load", "250", ...flags, "--choose-max-links").problem.links[0].capacity,
  ).toBe(289);
});

test.each([
  [["solve", "missing.json"], "missing.json"],
  [["solve", arpa2, "--gap", "tiny"], "--gap"],
  [["solve", arpa2, "--scheme", "shared", "--max-setup-hops", "2"], "hybrid scheme"],
  [["solve", arpa2, "--activity", "0.5"], "--cell-loss"],
  [["solve", arpa2, "-o", "no/such/folder.json"], "cannot write"],
  [["evaluate", arpa2], "arpa2.json"],
  [["sweep", arpa2, "--vary", "capacity", "--values", "1.5"], "whole number"],
  [["dimension", arpa2], "--max-blocking"],
  [["erlang", "--load", "3"], "exactly two"],
  [["plan"], "unknown command"],
])("%j exits 2 with a message and no stack", (args, message) => {
  const { status, stdout, stderr } = vplan(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.skipIf(process.platform !== "linux").each([
  ["solve", ["--method", "paper", "--gap", "0"], (plan) => plan.result.status],
  ["failures", ["--jobs", "2", "--max-setup-hops", "1.5"], (study) => study.status],
])("Ctrl-C in a busy %s exits 130 with the result so far", async (command, flags, statusOf) => {
  const args = [main, command, file("big.json", mesh(60, 1500, 1)), ...flags, "-o", `${command}.json`];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  // Wait for a second of processor time, by when the solver is at work however slow the machine is.
  for (let ticks = 0; ticks < 100; await new Promise((resume) => setTimeout(resume, 50))) {
    ticks = Number(readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ")[11]);
  }
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  expect(statusOf(JSON.parse(readFileSync(join(folder, `${command}.json`), "utf8")))).toBe("interrupted");
  if (command === "solve") expect(vplan("evaluate", "solve.json").status).toBe(0);
});

test("evaluate takes a plan written by hand, other traffic and the paper's thinning", () => {
  const plan = file("hand.json", twoTrunkPlan());
  expect(json("evaluate", plan).demands[2].blocking).toBeCloseTo(0.2399255524, 9);
  expect(json("evaluate", plan, "--scale", "2", "--thinning", "upstream").trunks[0].blocking).toBeCloseTo(
    naiveErlangB(42, 20),
    12,
  );
  const traffic = write("other.csv", "source,target,load\nB,C,15\n");
  expect(json("evaluate", plan, "--traffic", traffic).blocking).toBeCloseTo(naiveErlangB(15, 20), 12);
});

test("an invalid plan and a misstated result exit 1", () => {
  const invalid = vplan("evaluate", file("bad.json", { ...twoTrunkPlan(), scheme: "direct" }), "--json");
  expect([invalid.status, JSON.parse(invalid.stdout).valid]).toEqual([1, false]);
  const result = { status: "optimal", blocking: 0.01, meanSetupHops: 4 / 3 };
  const forged = vplan("evaluate", file("forged.json", { ...twoTrunkPlan(), result }));
  expect([forged.status, forged.stderr]).toEqual([1, expect.stringContaining("result.blocking is 0.01")]);
});

test("simulate prints the analytic figure beside its own", () => {
  const { demands, calls } = json("simulate", file("hand.json", twoTrunkPlan()), "--calls", "2e6");
  expect([calls, demands[2].blocking, demands[2].analyticBlocking]).toEqual([
    2e6,
    expect.closeTo(0.232, 2),
    expect.closeTo(0.23993, 5),
  ]);
});

test("a shared plan shows its simulated blocking too, unless that is turned off", () => {
  const chain = file("chain.json", network("A>B:1 B>C:1", "A>C:1"));
  expect(vplan("solve", chain, "--scheme", "shared").stdout).toMatch(
    /61.8 %.*approximation\nSimulated +(50|49.9|50.1) %/,
  );
  expect(json("solve", chain, "--scheme", "shared", "--no-simulate").result).not.toHaveProperty("simulated");
});

test("a direct plan that cannot meet its target points to the scheme that can", () => {
  const run = vplan(
    "solve",
    file("pool.json", network("A>B:50 B>C:14", "A>C:3 B>C:3")),
    "--max-pair-blocking",
    "1%",
    "-o",
    "missed.json",
  );
  expect(run.stderr).toMatch(
    /no direct plan with at most 2 links a call meets the target.*Use --scheme shared/,
  );
  expect(vplan("evaluate", "missed.json")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("2 pairs above target: "),
    stdout: expect.stringContaining("Stated and unchecked: obstacles, otherScheme"),
  });
});
