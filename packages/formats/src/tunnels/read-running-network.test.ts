import { findPlanFaults, parsePlan } from "@vplan/model";
import { network } from "@vplan/testing";
import { expect, test } from "vitest";
import { file, workbook } from "../../test/samples.js";
import { readRunningNetwork, writeCsv } from "../index.js";

const problem = network("A-B:10 B-C:10 A>C:10", "A>C:3 A>B:1 C>A:2", { channelRate: 64000 });
const read = (content, on = problem) => readRunningNetwork(file(content, "tunnels"), on);
const outline = ({ plan }) =>
  plan.trunks.map(({ id, source, target, virtualPaths }) => {
    const paths = virtualPaths.map(({ links, channels }) => `${links.join(" ")}: ${channels}`);
    return `${id} ${source}>${target} ${paths.join(", ")}`;
  });

test.each([
  "nodes,channels\nA > B > C,4\nA > C,2\n",
  "Tunnels in service\n\nName;Path;Circuits\nfirst;a-b-c;4\nsecond;A->C;2\nTotal;;6\n",
  'from,to,path,width\nA,C,"AB, BC",4\nA,C,AC,2\nA,B,AB,0\n',
  "links\tbandwidth\nAB BC\t256 kbps\nAC\t128000\n",
  workbook({
    Notes: [["nothing"]],
    LSPs: [
      ["Nodes", "Channels"],
      ["A → B → C", 4],
      ["A → C", 2],
    ],
  }),
])("tunnels with the same ends are one trunk, which their pair takes: table %#", async (table) => {
  const running = await read(table);
  expect(outline(running)).toEqual(["T1 A>C AB BC: 4, AC: 2"]);
  expect(running.plan.routes).toEqual([{ source: "A", target: "C", trunks: ["T1"], share: 1 }]);
});

test.each(["point", "comma"])(
  "an export with a decimal %s reads back, whatever the names",
  async (decimal) => {
    const ids = ["=SUM(1)", "Paris, Nord", "a>b\u001b", "New York"];
    const links = ids.slice(1).map((target, i) => ({ id: `-${i} x`, source: ids[i], target, capacity: 9 }));
    const ends = { source: ids[0], target: ids[3] };
    const odd = { ...problem, nodes: ids.map((id) => ({ id })), links, demands: [{ ...ends, load: 1 }] };
    const trunks = [
      { id: "@west", ...ends, virtualPaths: [{ links: links.map(({ id }) => id), channels: 7 }] },
    ];
    const routes = [{ ...ends, trunks: ["@west"], share: 1 }];
    const plan = { format: "vplan-plan", version: 1, scheme: "direct", problem: odd, trunks, routes };
    const csv = [...writeCsv(plan, { demands: [], trunks: [] }, { decimal })].join("");
    expect((await read(csv, odd)).plan).toMatchObject({ trunks, routes });
    expect((await read(JSON.stringify(plan), odd)).plan).toEqual(plan);
  },
);

test("a two-way tunnel may be written from either end", async () => {
  const twoWay = network("A>B:9 C>B:9", "C>A:1", { twoWay: true });
  const running = await read("links,nodes,channels\nAB > CB,,4\n,C > B > A,2\n", twoWay);
  expect(outline(running)).toEqual(["T1 A>C AB CB: 4, AB CB: 2"]);
  expect(running.plan.routes).toHaveLength(1);
});

test("tunnels over what the network lacks are down, with a note", async () => {
  const { plan, notes } = await read("nodes,channels\nA > B,1\nC > A,2\nA > X > C,3\n");
  expect(plan.trunks).toHaveLength(3);
  expect(notes[0]).toBe(
    'tunnels: took 2 tunnels to be down, as the network has no link from "C" to "A" on line 3, node "X" on line 4',
  );
});

const classes = ["voice", "video"].map((id, i) => ({ id, size: 1 + i }));
const classed = {
  ...problem,
  classes,
  demands: classes.map(({ id }) => ({ ...problem.demands[0], class: id })),
};

test("a column of classes keeps them apart", async () => {
  const { plan } = await read("nodes,channels,class\nA > C,4,video\nA > C,3,voice\n", classed);
  expect(plan.sharing).toBe("apart");
  expect(plan.routes.map((route) => `${route.class} ${route.trunks}`)).toEqual(["voice T2", "video T1"]);
});

test("a table is a plan that can be read again, though the problem limits delay and a link is gone", async () => {
  const links = problem.links.map((link) => ({ ...link, delay: 1 }));
  const demands = problem.demands.map((demand) => ({ ...demand, maxDelay: 3 }));
  const limited = { ...problem, version: 2, maxDelay: 5, links, demands };
  const { plan } = await read("LSP name,nodes,channels\neast,A > B,1\nwest,C > A,2\n", limited);
  expect(parsePlan(plan).trunks.map(({ id }) => id)).toEqual(["east", "west"]);
});

const GROUPS = "Trunk group,A end,B end,Circuits,Overflow via,Reserve\n";

test("trunk groups lie on the links between their ends, and overflow as listed, from either end", async () => {
  const square = network("A>B:9 B>C:9 C>D:9 D>A:9 A>C:9", "B>A:1 A>C:1 B>D:1", { twoWay: true });
  const rows = 'G1,A,B,5,D > C; C,2\nG2,B,C,5\nG3,C,D,5\nG4,D,A,5\nG5,A,C,5\n,B,D,0,"A, C"\n';
  const { plan } = await read(GROUPS + rows, square);
  expect(plan).toMatchObject({ scheme: "overflow", version: 2, problem: { maxLinks: 3 } });
  expect(plan.trunks[0]).toMatchObject({ reserve: 2, virtualPaths: [{ links: ["AB"], channels: 5 }] });
  expect(plan.routes.map(({ trunks, overflow = [] }) => [trunks, ...overflow].join(" then "))).toEqual([
    "G1 then G2,G3,G4 then G2,G5",
    "G5",
    "G1,G4 then G2,G3",
  ]);
  expect(findPlanFaults({ ...plan, problem: { ...square, maxLinks: 3 } })).toEqual([]);
});

test.each([
  [`${GROUPS}G,A,C,5,X\n`, /:2: the network has no node "X"/],
  [`${GROUPS}G,A,C,5,B\n`, /:2: calls overflow from "A" to "B", but no trunk leads there/],
  [`${GROUPS}G,A,C,5,,few\n`, /:2: "few" is no reserve/],
  [
    "from,to,channels\nA,B,1\nC,A,1\n",
    /:3: the table has no column of paths, and .* no link from "C" to "A"/,
  ],
  [`${GROUPS}G,A,,5\n`, /:2: the tunnel lacks an end/],
  ["source,target,load\nA,B,1\n", /^tunnels:1: this is neither a plan nor a table of tunnels/],
  ["nodes,channels\nA > B,1.5\n", /^tunnels:2: the width "1.5" is 1.5 channels/],
  ["nodes,channels\nA > B,\n", /:2: the tunnel has no width/],
  ["nodes,channels\nA > B,many\n", /:2: "many" is no width/],
  ["nodes,channels\nA > B,2 Mbps\n", /--channel-rate/, { ...problem, channelRate: undefined }],
  [
    "source,target,nodes,channels\nA,C,A > B,1\n",
    /:2: .* from "A" to "C", but its path leads from "A" to "B"/,
  ],
  ["links,channels\nBC > AB,1\n", /:2: the links "BC", "AB" do not follow one another/],
  ["links,channels\nAB > BD,1\n", /:2: the network has no link "BD"/],
  ["nodes,links,channels\nA > B,AB > BC,1\n", /:2: the path has 2 nodes and 2 links/],
  ["trunk,nodes,channels\nT,A > B,1\nT,A > C,1\n", /:3: trunk "T" leads from "A" to "C" here/],
  ["nodes,channels\nX > Y,1\n", /no tunnel lies in this network/],
  ["nodes,channels\nA > B,1\n", /:2: 2 links lead from "A" to "B"/, network("A>B:1 A>B:1", "A>B:1")],
  ["trunk,nodes,channels\nT,A > C,2\nU,A > C,2\n", /:3: .* nothing says which class/, classed],
])("%j is refused", async (table, reason, on) => {
  await expect(read(table, on)).rejects.toThrow(reason);
});
