import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { example, scratchFolder } from "../../test/files.js";

const { folder, write, vplan } = scratchFolder();
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const headline = (html: string) => html.match(/<h1>(.*)<\/h1>/)?.[1].replaceAll("\u00a0", " ");

const ends = { source: "A", target: "B" };
const problem = {
  format: "vplan-problem",
  version: 1,
  nodes: [{ id: "A" }, { id: "B" }],
  links: [{ id: "L", ...ends, capacity: 2 }],
  demands: [{ ...ends, load: 1 }],
};
const network = write("network.json", JSON.stringify(problem));

const handWritten = (channels: number) =>
  JSON.stringify({
    scheme: "direct",
    format: "vplan-plan",
    version: 1,
    problem,
    trunks: [{ id: "T", ...ends, virtualPaths: [{ links: ["L"], channels }] }],
    routes: [{ ...ends, trunks: ["T"], share: 1 }],
  });

test.for([
  ["solve", "This plan turns away 20 % of calls"],
  ["frontier", "turns away 20 % of calls"],
  ["sweep --vary scale --values 1,2", "goes from 20 %"],
  ["failures", "Losing link A – B"],
  ["dimension --max-blocking 10%", "Add 1 channel on 1 link"],
  ["dimension --max-blocking 10% --growth", "Traffic must shrink"],
])("%s --report writes what report makes of its file", ([command, words]) => {
  const [name, ...flags] = command.split(" ");
  expect(vplan(name, network, ...flags, "-o", "result.json", "--report", "first.html").status).toBe(0);
  expect(vplan("report", "result.json").stdout).toBe("Wrote result.html\n");
  expect(headline(read("first.html"))).toContain(words);
  expect(read("result.html") === read("first.html")).toBe(true);
});

test("a hand-written plan is evaluated, and can go to standard output", () => {
  const { status, stdout } = vplan("report", write("hand.json", handWritten(1)), "-o", "-");
  expect([status, headline(stdout)]).toEqual([0, "This plan turns away 50 % of calls."]);
  expect(stdout.endsWith("</html>\n")).toBe(true);
});

test("an invalid plan exits 1 and writes nothing", () => {
  const { status, stderr } = vplan("report", write("wide.json", handWritten(3)));
  expect([status, existsSync(join(folder, "wide.html"))]).toEqual([1, false]);
  expect(stderr).toContain("wide.json: invalid plan");
});

test.for([
  ["this is a problem, not a plan or a study", ["report", network]],
  ["vplan solve NETWORK --report", ["report", example("links.csv")]],
  ["study.json: ", ["report", write("study.json", '{"format":"vplan-study","kind":"sweep"}')]],
  ["would replace its own input", ["report", write("plan.html", handWritten(1))]],
  ["missing/r.html: cannot write", ["solve", "absent.json", "--report", "missing/r.html"]],
  ["a file of its own", ["solve", network, "-o", "same", "--report", "./same"]],
  ["standard output: both", ["solve", network, "--json", "--report", "-"]],
] as const)("bad usage exits 2 with: %s", ([words, args]) => {
  const { status, stderr } = vplan(...args);
  expect(stderr).toContain(words);
  expect(status).toBe(2);
});
