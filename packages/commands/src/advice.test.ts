// Advice is tested by following it: the options that a note names are given, and the note must be gone.
import { asFlag } from "@vplan/model";
import { network, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { desk } from "../test/desk.js";

const { run, write } = desk();

const delayed = network("A>B:60", "A>B:5");
delayed.links[0].delay = 10;
write("delayed.json", delayed);
write("classes.json", {
  ...delayed,
  version: 2,
  classes: [
    { id: "voice", size: 1 },
    { id: "video", size: 6 },
  ],
  demands: [
    { ...delayed.demands[0], class: "voice", maxDelay: 5 },
    { ...delayed.demands[0], class: "video" },
  ],
});
write("line.json", network("A>B:2 B>C:2", "A>B:9 B>C:9 A>C:1"));
write("pool.json", network("A>B:50 B>C:14", "A>C:3 B>C:3"));
write("short.json", network("A-B:5 B-C:20 C-A:20", "A>B:8"));
write("plan.json", twoTrunkPlan());

/** The notes of a command line that have these words. */
async function told(line, words) {
  const { notes } = await run(line);
  return notes.map(({ text }) => text).filter((text) => `${text}`.includes(words));
}

test.each([
  ["solve delayed.json --max-delay 5", "needs"],
  ["solve line.json --max-links 1", "needs"],
  ["solve classes.json --sharing pooled", "pooled with a class"],
  ["solve line.json", "no channel at all"],
  ["solve line.json --method paper", "no channel at all"],
  ["solve pool.json --max-pair-blocking 1% --no-simulate", "meets the target"],
  ["simulate plan.json --calls 100", "too few holding times"],
])("%s tells of %j, and following its advice ends that", async (line, words) => {
  const [note] = await told(line, words);
  const advice = note.mentions.filter(({ value }) => value !== undefined).map(asFlag);
  expect(advice).not.toEqual([]);
  expect(await told(`${line} ${advice.join(" ")}`, words)).toEqual([]);
});

test("a larger limit on links does open cheaper paths where a note says so", async () => {
  const [{ mentions }] = await told("solve short.json", "cheaper paths");
  const blockingOf = async (flags) => (await run(`solve short.json${flags}`)).document.result.blocking;
  expect(await blockingOf(` ${asFlag({ ...mentions[0], value: 2 })}`)).toBeLessThan(
    (await blockingOf("")) / 10,
  );
});

test("a target that is met only as a mean names the option that meets it in every period", async () => {
  write("links.txt", "A B 1\n");
  const line = `dimension links.txt --traffic ${write("day.csv", "A,B,10\n")} --traffic ${write("night.csv", "A,B,4\n")}`;
  const { view, document } = await run(`${line} --max-blocking 1%`);
  const [advice] = [view.headline, ...view.remarks].flatMap((words) => words.mentions ?? []);
  // By Erlang B, 10 erlangs need 18 channels for 1 %.
  const channelsOf = ({ plan }) => plan.problem.links[0].capacity;
  expect([channelsOf(document), channelsOf((await run(`${line} ${asFlag(advice)}`)).document)]).toEqual([
    17, 18,
  ]);
});

test("a study that is given as a plan or a network is told how to save its plan", async () => {
  await run("dimension short.json --max-blocking 1% -o study.json");
  for (const name of ["evaluate", "solve", "failures short.json --from"])
    await expect(run(`${name} study.json`)).rejects.toThrow(/this is a study.*dimension --plan FILE/);
});

test("a channel's rate with no unit gets a warning", async () => {
  expect(await told("convert line.json --channel-rate 100", "100 bit/s; for more, add a unit")).toHaveLength(
    1,
  );
  expect(await told("convert line.json --channel-rate 100Mbps", "add a unit")).toEqual([]);
});

test.each([
  [
    "--fixed --max-blocking 1%",
    /^maxBlocking asks for the hybrid scheme, which knows no fixed.*Leave the limit out/,
  ],
  ["--max-changes 3", /Give the plan to start from, with from/],
])("solve %s is refused with the option to change", async (flags, words) => {
  await expect(run(`solve line.json ${flags}`)).rejects.toThrow(words);
});
