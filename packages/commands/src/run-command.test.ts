import { arraysOf } from "@vplan/model/internal";
import { mesh, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { desk } from "../test/desk.js";
import { runCommand } from "./run-command.js";

const { run, write } = desk();
const bytesOf = (text) => new TextEncoder().encode(text);
const links = { name: "links.txt", bytes: bytesOf("A B 2\n") };

test("a file may be a stream, and the result has a document, a view and the files that were asked for", async () => {
  const stream = { name: "links.txt", chunks: ["A B", " 2\n"].map(bytesOf) };
  const result = await runCommand("solve", [stream], { load: 2, output: "plan.json", report: "plan.html" });
  // Erlang B of 2 erlangs on 2 channels is 2 / 5.
  expect(result).toMatchObject({
    outcome: "done",
    document: { result: { blocking: expect.closeTo(0.4, 12) } },
  });
  expect(result.view.title).toContain("plan");
  expect(result.files).toMatchObject([
    { option: "output", name: "plan.json", kind: "plan" },
    { option: "report", name: "plan.html", kind: "report" },
  ]);
});

test.each([
  ["plan", [], {}, 'no command "plan"'],
  ["solve", [], {}, "too few files"],
  ["solve", [links, links], {}, "too many files"],
  ["solve", [links], { lode: 1 }, 'no option "lode"'],
  ["solve", [links], { gap: -1 }, "--gap is -1"],
  ["solve", [links], { maxLinks: 2, chooseMaxLinks: true }, "exclude each other"],
  ["sweep", [links], { vary: "scale" }, "sweep needs --values"],
])("%s, case %#, is refused", async (name, files, options, words) => {
  await expect(runCommand(name, files, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(words),
  });
});

test("the caller spells the options in errors and notes, and hears the notes that come before an error", async () => {
  const label = ({ option }) => `[${option}]`;
  const heard = [];
  const onNote = ({ text }) => heard.push(text.spell(label));
  const error = await runCommand("solve", [links], { trafficFormat: "table" }, { onNote }).catch(
    (error) => error,
  );
  expect(error.phrases.remedy.spell(label)).toBe(
    "Give demands with [traffic], or the same load for every pair with [load]",
  );
  expect(heard.filter((text) => text.includes("no effect"))).toEqual([
    "[trafficFormat] has no effect without [traffic]",
  ]);
});

test("a missed target is an outcome, with the result", async () => {
  const { outcome, notes, document } = await runCommand("solve", [links], { load: 2, maxPairBlocking: 0.1 });
  expect([outcome, notes.at(-1).level, document.result.status]).toEqual(["failed", "error", "infeasible"]);
});

test("the limit on time counts from when the caller says", async () => {
  write("town.json", mesh(6, 12, 1));
  const { document } = await run("solve town.json --time-limit 100", { startedAt: performance.now() - 1e5 });
  expect(document.result.stopped).toBe("time-limit");
});

test("simulating stops at the signal", async () => {
  const stop = new AbortController();
  write("plan.json", twoTrunkPlan());
  const { document } = await run("simulate plan.json --calls 1e12", {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect(document.status).toBe("interrupted");
});

test("evaluating by simulation stops at the signal, and nothing is exported from it", async () => {
  write("plan.json", {
    ...twoTrunkPlan(),
    version: 2,
    scheme: "overflow",
    trunks: twoTrunkPlan().trunks.map((t) => ({ ...t, reserve: 1 })),
  });
  const signal = AbortSignal.abort();
  expect((await run("evaluate plan.json", { signal })).document).toBeUndefined();
  expect((await run("export plan.json", { signal })).files).toEqual([]);
});

test("a plan is summed up and written without naming its trunks and routes", async () => {
  const { document } = await run("solve examples/arpa2.json -o plan.json");
  expect(arraysOf(document)).toBeDefined();
});
