import type { Evaluation, Plan } from "@vplan/model";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { read } from "../../test/samples.js";
import { planRows, writeCsv, writeGraphml } from "../index.js";

/** A two-way chain. Its trunk crosses link ab backwards, and its route crosses the trunk backwards. */
function chain(a = "A"): [Plan, Evaluation] {
  const links = [
    { id: "ab", source: a, target: "B", capacity: 5 },
    { id: "cb", source: "C", target: "B", capacity: 9 },
  ];
  const demand = { source: "C", target: a, load: 2 };
  const trunk = { id: "T", source: "C", target: a };
  const nodes = [{ id: a, x: 1, y: 2 }, { id: "B" }, { id: "C" }];
  const plan: Plan = {
    format: "vplan-plan",
    version: 1,
    scheme: "direct",
    problem: {
      format: "vplan-problem",
      version: 1,
      twoWay: true,
      channelRate: 64_000,
      nodes,
      links,
      demands: [demand],
    },
    trunks: [{ ...trunk, virtualPaths: [{ links: ["cb", "ab"], channels: 2 }] }],
    routes: [{ source: a, target: "C", trunks: ["T"], share: 1 }],
  };
  // Erlang B of 2 erlangs on 2 channels is 0.4.
  const evaluation: Evaluation = {
    ...{ scheme: "direct", offeredLoad: 2, lostLoad: 0.8, blocking: 0.4, meanSetupHops: 1, converged: true },
    overloadedLinks: [],
    misstatements: [],
    demands: [{ ...demand, blocking: 0.4, service: "routed" }],
    trunks: [{ ...trunk, channels: 2, offeredLoad: 2, blocking: 0.4 }],
    links: links.map((link) => ({ ...link, used: 2, spare: link.capacity - 2, carriedLoad: 1.2, price: 0 })),
  };
  return [plan, evaluation];
}

const text = (chunks: Iterable<string>) => [...chunks].join("");

test.each([
  ["paths", "trunk,source,target,channels,bitRate,nodes,links\nT,C,A,2,128000,C > B > A,cb > ab\n"],
  ["trunks", "id,source,target,channels,bitRate,virtualPaths,offeredLoad,blocking\nT,C,A,2,128000,1,2,0.4\n"],
  ["routes", "source,target,share,load,setupHops,nodes,trunks\nA,C,1,2,1,A > C,T\n"],
  ["demands", "source,target,load,blocking,lostLoad,maxBlocking,service\nC,A,2,0.4,0.8,,routed\n"],
  [
    "links",
    "id,source,target,capacity,used,spare,carriedLoad,price\nab,A,B,5,2,3,1.2,0\ncb,C,B,9,2,7,1.2,0\n",
  ],
] as const)("the %s table", (table, csv) => {
  expect(text(writeCsv(...chain(), { table }))).toBe(csv);
});

test("a decimal comma comes with semicolons", () => {
  expect(text(writeCsv(...chain(), { table: "demands", decimal: "comma" }))).toContain(
    "C;A;2;0,4;0,8;;routed",
  );
});

test.each([
  ["=1+1", "'=1+1"],
  [" @x", "' @x"],
  ['a,"b";-2', 'a,"b";\'-2'],
  ["\u001b[31m\n", "\\u001b[31m\\u000a"],
])("the name %j stays text in CSV, and exact in rows", (name, cell) => {
  expect(parse(text(writeCsv(...chain(name))))[1][2]).toBe(cell);
  expect([...planRows(...chain(name))][0].nodes).toEqual(["C", "B", name]);
});

test("GraphML reads back as the trunk network, whatever the names", async () => {
  const name = '<a href="x">&';
  const { problem, links } = await read(text(writeGraphml(...chain(name))));
  expect(problem.nodes[0]).toEqual({ id: name, x: 1, y: 2 });
  expect(links).toEqual([`C>${name} 2`, `${name}>C 2`]);
});
