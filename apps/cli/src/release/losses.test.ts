import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { findPlanFaults, parsePlan } from "@vplan/model";
import { mesh, network } from "@vplan/testing";
import { describe, expect, test } from "vitest";
import { example, main, scratchFolder } from "../../test/files.js";

const { folder, write } = scratchFolder();
const text = (name) => readFileSync(join(folder, name), "utf8");
const expectPlan = (json) => expect(findPlanFaults(parsePlan(JSON.parse(json)))).toEqual([]);
const rescued = join(folder, "rescued");
mkdirSync(rescued);

// Its demand with no path brings a warning.
write("pair.json", JSON.stringify(network("A>B:1", "A>B:1 B>A:0.1")));
// It has a duality gap, so the solver turns to HiGHS.
write("triangle.json", JSON.stringify(network("A>B:1 B>C:1 C>A:1", "A>C:1 B>A:1 C>B:1")));
write("big.json", JSON.stringify(mesh(60, 1500, 1)));

/** Runs a line of bash in which `vplan` is the command. No line may end in a stack trace. */
function shell(line, nodeFlags = "") {
  const script = `set -o pipefail; vplan() { "$NODE" ${nodeFlags} "$MAIN" "$@"; }; ${line}`;
  const env = {
    ...process.env,
    NODE: process.execPath,
    MAIN: main,
    ARPA2: example("arpa2.json"),
    TMPDIR: rescued,
  };
  const run = spawnSync("bash", ["-c", script], { cwd: folder, encoding: "utf8", env });
  expect(run.stderr).not.toMatch(/^\s+at /m);
  return run;
}

/** Starts the command, and waits for a second of processor time, by when it is at work on any machine. */
async function busy(...args) {
  const child = spawn(process.execPath, [main, ...args], { cwd: folder });
  const ticks = () => Number(readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ")[11]);
  while (ticks() < 100) await pause(50);
  return child;
}

const ENDLESS = ["big.json", "--max-setup-hops", "1.5", "--effort", "100"];

describe.skipIf(process.platform !== "linux")("the result survives", () => {
  test.concurrent.each([
    ["SIGINT", 130],
    ["SIGHUP", 129],
  ])("%s, even with no one left to read", async (signal, status) => {
    const child = await busy("solve", ...ENDLESS, "-o", `${signal}.json`);
    child.stdout.destroy();
    child.stderr.destroy();
    child.kill(signal);
    expect((await once(child, "exit"))[0]).toBe(status);
    expectPlan(text(`${signal}.json`));
    expect(JSON.parse(text(`${signal}.json`)).result.status).toBe("interrupted");
  });

  test.concurrent("SIGTERM while worker threads run", async () => {
    const values = ["--vary", "scale", "--values", "1:2:0.002", "--schemes", "direct"];
    const child = await busy("sweep", example("arpa2.json"), ...values, "--jobs", "2", "-o", "sweep.json");
    child.kill("SIGTERM");
    expect((await once(child, "exit"))[0]).toBe(143);
    expect(JSON.parse(text("sweep.json")).status).toBe("interrupted");
  });

  test.concurrent("any number of hang-ups, but a second SIGTERM gives it up", async () => {
    shell("mkfifo unread");
    const child = await busy("solve", ...ENDLESS, "-o", "unread");
    for (const signal of ["SIGHUP", "SIGHUP"]) {
      child.kill(signal);
      await pause(1500);
    }
    expect([child.exitCode, child.signalCode]).toEqual([null, null]);
    const again = setInterval(() => child.kill("SIGTERM"), 200);
    const [, signal] = await once(child, "exit").finally(() => clearInterval(again));
    expect(signal).toBe("SIGTERM");
  });

  test.each(["2>&1 | true", ">&- 2>&-", "2>/dev/full"])("streams that take nothing: %s", (redirection) => {
    expect(shell(`rm -f kept.json; vplan solve pair.json -o kept.json ${redirection}`).status).toBe(0);
    expectPlan(text("kept.json"));
  });

  test.each([
    ["solve pair.json -o a.json >/dev/full", "standard output", "a.json"],
    ["solve pair.json --json --report b.html >/dev/full", "standard output", "b.html"],
    ["solve pair.json -o /dev/full --report c.html", "/dev/full", "c.html"],
    ["solve pair.json --report /dev/full --json >d.json", "/dev/full", "d.json"],
    ["dimension pair.json --max-blocking 0.2 --jobs 1 --plan /dev/full -o e.json", "/dev/full", "e.json"],
  ])("a full disk in the other outputs of %s", (line, place, other) => {
    const { status, stderr } = shell(`vplan ${line}`);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`${place}: cannot write: the disk is full`),
    ]);
    expect(text(other)).toContain('"trunks"');
  });

  test.each([
    ["solve pair.json -o /dev/full", "plan", "vplan-plan"],
    ["solve pair.json --report /dev/full", "plan", "vplan-plan"],
    ["dimension pair.json --max-blocking 0.2 --jobs 1 -o f.json --plan /dev/full", "plan", "vplan-plan"],
    ["export a.json -o /dev/full", "table", "trunk,source"],
  ])("a full disk under %s, in the temporary folder", (line, kind, content) => {
    const { status, stderr } = shell(`vplan ${line}`);
    expect(status).toBe(2);
    expect(readFileSync(new RegExp(`the ${kind} is saved in (.*)`).exec(stderr)[1], "utf8")).toContain(
      content,
    );
  });

  test.each([
    ["no WebAssembly", "", "--no-expose-wasm", 2],
    ["a limit on virtual memory", "ulimit -v 8000000;", "", 24],
  ])("%s, on threads too", (_, limit, flags, jobs) => {
    const solved = shell(`${limit} vplan solve triangle.json --json`, flags);
    expectPlan(solved.stdout);
    const swept = shell(
      `${limit} vplan sweep triangle.json --vary scale --values 1:1.2:0.1 --jobs ${jobs} --json`,
      flags,
    );
    expect([solved.status, swept.status, JSON.parse(swept.stdout).points.length]).toEqual([0, 0, 6]);
    // Whether WebAssembly fits under the limit depends on the version of Node.
    if (flags)
      expect(swept.stderr.match(/.*HiGHS could not be loaded/g)).toEqual([
        "warning: HiGHS could not be loaded",
      ]);
  });
});

describe.skipIf(process.platform !== "linux")("an output", () => {
  test.each(["erlang --load 1 --channels 1", "--help"])("of %s to a full disk is an error", (line) => {
    const { status, stderr } = shell(`vplan ${line} >/dev/full`);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("standard output: cannot write: the disk is full"),
    ]);
  });

  test("that is cut short is an error, and leaves the earlier file as it was", () => {
    write("earlier.json", "earlier");
    for (const line of ["solve $ARPA2 -o earlier.json", "solve --help >part.txt"]) {
      const { status, stderr } = shell(`ulimit -f 1; vplan ${line}`);
      expect([status, stderr]).toEqual([2, expect.stringContaining("the limit on its size")]);
    }
    expect(text("earlier.json")).toBe("earlier");
    expect([...readdirSync(folder), ...readdirSync(rescued)].filter((name) => name.endsWith(".tmp"))).toEqual(
      [],
    );
  });

  test.each([
    ["/dev/fd/3", 3],
    ["link-to-3", 3],
    ["/dev/stdout", 1],
  ])("to %s goes through the descriptor", (path, descriptor) => {
    const line = `echo before >&${descriptor}; vplan solve pair.json -o ${path}; echo after >&${descriptor}`;
    shell(`ln -sf /dev/fd/3 link-to-3; { ${line}; } ${descriptor}>log.txt`);
    expectPlan(/^before\n(.*)after\n$/s.exec(text("log.txt"))[1]);
  });

  test("to a pipe arrives whole, however slow the reader, and the pipe stays", () => {
    expectPlan(shell("mkfifo pipe; cat pipe & vplan solve pair.json -o pipe >/dev/null; wait").stdout);
    expect(lstatSync(join(folder, "pipe")).isFIFO()).toBe(true);
    expectPlan(shell("vplan solve $ARPA2 -o /dev/fd/3 3>&1 2>&1 >/dev/null | (sleep 2; cat)").stdout);
  });

  test("to a descriptor that is not open for writing is refused before the work", () => {
    const { status, stdout, stderr } = shell("vplan solve pair.json -o /dev/fd/3 3<pair.json");
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("not open for writing")]);
  });
});
