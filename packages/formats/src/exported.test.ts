// Tables as other programs export them, by what could go wrong with them.
import { describe, expect, test } from "vitest";
import { CHAIN, read, refusal, workbook } from "../test/samples.js";
import { joinedText } from "./export/table.js";

/** A slash ends a row. */
const rows = (text) => text.replaceAll(" / ", "\n");
const GIGABIT = { channelRate: 1e9 };
const oneWay = async (text, options) =>
  (await read(rows(text), { links: "one-way", ...options })).links.join(", ");
const demands = async (text, options) =>
  (await read(CHAIN, { traffic: rows(text), ...options })).demands.join(", ");

describe("columns that change what a link is", () => {
  test.each([
    ["Oper status", "up", "down"],
    ["ifOperStatus", "up(1)", "lowerLayerDown(7)"],
    ["ifOperStatus", "1", "2"],
    ["State", "Up", "administratively down"],
    ["Status", "Active", "Decommissioned"],
    ["Status", "Active", "Not active"],
    ["Enabled", "TRUE", "FALSE"],
    ["Shutdown", "no", "yes"],
    ["Line protocol", "up", "down"],
  ])("under %s, a link that is %s counts and one that is %s does not", async (heading, up, down) => {
    const text = `from,to,channels,${heading} / A,B,10,${up} / B,C,20,${down}`;
    expect(await read(rows(text))).toMatchObject({
      nodes: ["A", "B", "C"],
      links: ["A>B 10", "B>A 10"],
      notes: expect.stringContaining("--columns status=none"),
    });
    expect(await oneWay(text, { columns: { status: "none" } })).toBe("A>B 10, B>C 20");
  });

  test("a state of the union, and the up and down of a radio link, are no status", async () => {
    expect(await oneWay("from,to,channels,State / A,B,10,TX / B,C,20,IN")).toBe("A>B 10, B>C 20");
    expect(await oneWay("from,to,channels,Dir / A,B,10,up / B,C,20,down")).toBe("A>B 10, B>C 20");
  });

  test("a link that is down needs no capacity, and leaves the others their ids and directions", async () => {
    const { problem } = await read(
      rows("from,to,speed,admin,oper / A,B,,up,down / B,A,1G,up,up / A,B,2G,up,up / B,A,2G,up,up"),
      GIGABIT,
    );
    expect(problem.links.map(({ id, reverse }) => [id, reverse])).toEqual([
      ["B-A", undefined],
      ["A-B#2", "B-A#2"],
      ["B-A#2", "A-B#2"],
    ]);
    expect(await refusal(rows("from,to,channels,status / A,B,1,down"))).toContain("every link is down");
  });

  test("an edge of a graph may be down too", async () => {
    const edges = [
      { src: "A", dst: "B", capacity: 5, enabled: true },
      { src: "B", dst: "C", capacity: 6, enabled: false },
    ];
    expect(await oneWay(JSON.stringify({ nodes: ["A", "B", "C"], edges }))).toBe("A>B 5");
  });

  test.each([
    ["Speed", "100GE", 100],
    ["Speed", "10 GigE", 10],
    ["Capacity", "10GBASE-LR", 10],
    ["Capacity", "1000BASE-T", 1],
    ["Capacity", "4x10G", 40],
    ["Capacity", "2 × 100 Gbit/s", 200],
    ["Capacity", "10GE x 3", 30],
    ["Bandwidth (bps)", "99999997952", 100],
    ["Bandwidth (kbps)", "7999999", 8],
    ["Bandwidth (kbps)", "7999000", 7],
    ["Speed,Count", "10G,4", 40],
    ["Port speed,LAG members", "10G,4", 40],
    ["Speed (Gbps),Number of links", "10,3", 30],
    ["Bandwidth,Reservable bandwidth", "10G,7G", 7],
    ["Max BW (Mbps),Bandwidth (Mbps),Max reservable,Unreserved bandwidth", "1,10000,8000,500", 8],
    ["Bandwidth,Reservable (%)", "10G,80", 8],
    ["Bandwidth,Reservable bandwidth", "10G,0", 10],
    ["Bandwidth,Reservable bandwidth", "10G,", 10],
    ["Reservable bandwidth (Mbps)", "6000", 6],
  ])("%s of %s is %d Gbit/s", async (headings, cells, channels) => {
    expect(await oneWay(`from,to,${headings} / A,B,${cells}`, GIGABIT)).toBe(`A>B ${channels}`);
  });

  test("one bad count is an error, and does not drop the others", async () => {
    const text = "from,to,Speed,Count / A,B,10G,4 / B,C,10G,#REF!";
    expect(await refusal(rows(text), GIGABIT)).toMatch(/:3: .* is not a count.* --columns count=none/);
    expect(await oneWay(text, { ...GIGABIT, columns: { count: "none" } })).toBe("A>B 10, B>C 10");
  });

  test("a capacity beside a count may be the total, so the user is asked", async () => {
    const text = "from,to,Capacity,Members / A,B,40G,4";
    expect(await refusal(rows(text), GIGABIT)).toMatch(/--columns "count=Members" .* --columns count=none/);
    expect(await oneWay(text, { ...GIGABIT, columns: { count: "Members" } })).toBe("A>B 160");
    expect(await oneWay(text, { ...GIGABIT, columns: { count: "none" } })).toBe("A>B 40");
  });

  test.each(["Transport capacity", "Operational capacity", "Capacity per direction"])(
    "%s does not say that it is of one link",
    async (heading) => {
      const text = `from,to,${heading},Members / A,B,40G,4`;
      expect(await refusal(rows(text), GIGABIT)).toMatch(/may be for each of the links/);
    },
  );

  test.each(["Capacity per link", "PortCapacity", "member_capacity", "Capacity (each)"])(
    "%s says that it is of one link",
    async (heading) => {
      const options = { ...GIGABIT, columns: { capacity: heading } };
      expect(await oneWay(`from,to,${heading},Members / A,B,40G,4`, options)).toBe("A>B 160");
    },
  );

  test.each([
    ["E1s,Cost", "4,600", 20],
    ["Capacity,Unit cost", "2 x T1,48", 2],
    ["Channels,Cost per E1", "60,90", 3],
    ["E1s,Cost per channel", "4,7", 7],
  ])("%s of %s cost %d a channel", async (headings, cells, cost) => {
    const { problem } = await read(rows(`from,to,${headings} / A,B,${cells}`), { capacityUnit: "E1" });
    expect(problem.links[0].cost).toBe(cost);
  });

  test("an inventory's circuits with one end are left out, but a blank elsewhere is an error", async () => {
    const text = rows("Circuit ID,Side A,Side Z,Channels / K1,A,B,10 / K2,—,B,20 / K3,B,,30");
    expect(await read(text)).toMatchObject({
      nodes: ["A", "B"],
      notes: expect.stringContaining("line 3, 4"),
    });
    expect(await refusal(rows("From,To,Channels / A,B,10 / ,C,20"))).toContain("has no source");
  });
});

describe("parallel links", () => {
  const reverses = async (text, options) => {
    const { problem, notes } = await read(rows(text), options);
    return {
      pairs: problem.links.map(({ id, reverse }) => `${id}:${reverse}`).join(" "),
      isGuess: notes.includes("paired"),
      problem,
    };
  };
  const CROSSED = "a:d b:c c:b d:a";

  test.each([
    [
      "local address,remote address",
      ["10.0.0.1,10.0.9.9", "10.0.0.2,10.0.8.8", "10.0.8.8,10.0.0.2", "10.0.9.9,10.0.0.1"],
      false,
    ],
    ["local IP", ["10.0.0.1/30", "10.0.0.5/30", "10.0.0.6/30", "10.0.0.2/30"], false],
    ["SRLG", ["north", "south", "South", "north"], true],
    ["delay (ms)", ["1", "9", "9", "1"], true],
  ])("find their ways back by %s", async (headings, [a, b, c, d], isGuess) => {
    const text = `id,from,to,channels,${headings} / a,A,B,5,${a} / b,A,B,5,${b} / c,B,A,5,${c} / d,B,A,5,${d}`;
    expect(await reverses(text)).toMatchObject({ pairs: CROSSED, isGuess });
  });

  test("addresses stay with their ends, and a problem file keeps what routers need", async () => {
    const { problem } = await read(
      rows("from,to,channels,local IP,remote IP / A,B,5,10.0.0.1/31,10.0.0.0 / B,C,5,fe80::1,10.0.0.256"),
    );
    expect(
      problem.links.map(({ localAddress, remoteAddress }) => `${localAddress} ${remoteAddress}`),
    ).toEqual(["10.0.0.1 10.0.0.0", "10.0.0.0 10.0.0.1", "undefined undefined", "undefined undefined"]);
    const links = problem.links.map((link) => ({ ...link, metric: 7 }));
    const whole = { ...problem, version: 3, protection: { against: "links", backup: "shared" }, links };
    expect((await read(JSON.stringify(whole))).problem).toEqual(whole);
  });

  test("risks weigh more than capacities, also in a two-way network", async () => {
    const text = "id,from,to,channels,duct / a,A,B,9,n / b,A,B,2,s / c,B,A,9,s / d,B,A,3,n";
    expect((await reverses(text)).pairs).toBe(CROSSED);
    expect((await read(rows(text), { twoWay: true })).links).toEqual(["A>B 3", "A>B 2"]);
  });

  test("the pairs last through a problem file, and lone links state none", async () => {
    const { problem } = await reverses("id,from,to,channels / a,A,B,9 / b,A,B,2 / c,B,A,2 / d,B,A,9");
    expect((await reverses(JSON.stringify(problem))).pairs).toBe(CROSSED);
    expect((await reverses("id,from,to,channels / x,A,B,1 / y,A,B,2 / z,B,C,3")).pairs).toBe(
      "x:x-reverse x-reverse:x y:y-reverse y-reverse:y z:undefined z-reverse:undefined",
    );
  });
});

describe("rows that an unread column tells apart", () => {
  const table = (heading, one, other) =>
    `from,to,load,${heading} / A,B,3,${one} / A,C,1,${one} / A,B,5,${other} / A,C,2,${other}`;

  test.each([
    ["x", "1772355600", "1772359200"],
    ["x", "1772355600000", "1772359200000"],
    ["timestep", "0", "1"],
    ["Hr", "9", "10"],
    ["x", "08-09", "09-10"],
  ])("times under %s, such as %s, are periods", async (heading, one, other) => {
    expect(await demands(table(heading, one, other), { period: other })).toBe("A>B 5, A>C 2");
  });

  test.each([
    ["Metric", "avg", "peak"],
    ["Lauf", "1", "2"],
    ["Customer", "Acme", "Zeta"],
  ])("the user is asked about %s, and both answers work", async (heading, one, other) => {
    const text = table(heading, one, other);
    expect(await refusal(CHAIN, { traffic: rows(text) })).toMatch(
      new RegExp(`:4: .*--columns "period=${heading}".*--period.*--add-up`),
    );
    expect(await demands(text, { columns: { period: heading }, period: other })).toBe("A>B 5, A>C 2");
    expect(await demands(text, { addUp: true })).toBe("A>B 8, A>C 3");
  });

  test("the same holds within hours", async () => {
    const text = "Hour,Tag,from,to,load / 9,a,A,B,1 / 9,b,A,B,2 / 10,a,A,B,4 / 10,b,A,B,8";
    expect(await refusal(CHAIN, { traffic: rows(text) })).toContain('"period=Hour+Tag"');
    expect(await demands(text, { columns: { period: "Hour+Tag" }, period: "10 a" })).toBe("A>B 4");
    expect(await demands(text, { addUp: true })).toBe("A>B 10 12, A>B 9 3");
    expect(await demands(text.replace("Tag", "Minute"), { period: "9 b" })).toBe("A>B 2");
  });

  test("times that each pair has to itself are refused", async () => {
    const text =
      "poll,from,to,load / 1772355601,A,B,3 / 1772355603,B,C,2 / 1772359202,A,B,5 / 1772359204,B,C,4";
    expect(await refusal(CHAIN, { traffic: rows(text) })).toMatch(/Round them .* --columns "period=poll"/);
    expect(await demands(text, { columns: { period: "poll" }, period: "busiest" })).toBe("A>B 5");
    expect(await demands(text.replace(/0[1-4],/g, "00,"), { period: "busiest" })).toBe("A>B 5, B>C 4");
  });

  test("a pair's own busy hour is no period, but files that were joined are", async () => {
    expect(await demands("from,to,load,x / A,B,1,9:00 / B,C,2,10:00")).toBe("A>B 1, B>C 2");
    expect(await demands("from,to,load / A,B,1 / from,to,load / A,B,2", { period: "busiest" })).toBe("A>B 2");
  });

  test("one pair's mean and peak are not added up either", async () => {
    expect(await refusal(CHAIN, { traffic: rows("from,to,x,load / A,B,Mean,1 / A,B,Max,2") })).toContain(
      "--add-up",
    );
  });

  test("ids, remarks and classes with no size explain nothing", async () => {
    expect(await demands("no,from,to,load,note / 1,A,B,3,old / 2,A,B,5,new / 3,A,C,1,")).toBe("A>B 8, A>C 1");
    expect(await demands(table("Service", "voice", "video"))).toBe("A>B 8, A>C 3");
  });

  test("demands in JSON have their times too", async () => {
    const list = [9, 10].map((hour) => ({ src: "A", dst: "B", demand: hour / 2, hour }));
    const graph = {
      directed: true,
      nodes: ["A", "B"],
      links: [{ src: "A", dst: "B", slots: 9 }],
      demands: list,
    };
    expect((await read(JSON.stringify(graph))).demands).toEqual(["A>B 10 5", "A>B 9 4.5"]);
  });

  test.each(["08-09,09-10", "8am-9am,9am-10am", "8h-9h,9h-10h", "0800-0900,0900-1000"])(
    "columns for %s are periods",
    async (bands) => {
      expect(await demands(`from,to,${bands} / A,B,1,2`, { period: "busiest" })).toBe("A>B 2");
    },
  );
});

describe("totals", () => {
  test.each(["Daily total", "All", "Whole day", "Ganztags", "00-24"])(
    "the row %s of a pair's hours is no period",
    async (label) => {
      const text = `from,to,Hour,load / A,B,09:00,3 / A,B,10:00,5 / A,B,${label},8`;
      expect(await demands(text)).toBe("A>B 09:00 3, A>B 10:00 5");
      expect(await demands(text, { columns: { period: "none" } })).toBe("A>B 8");
    },
  );

  test.each([
    ["from,to,service,load / A,B,voice,3 / A,B,video,5 / A,B,Total,8", "A>B 8"],
    ["from,to,load / A,B,3 / A,C,5 / A,Total,8 / All,All,8", "A>B 3, A>C 5"],
    ["from,to,load / A,B,3 / A,C,5 / A Total,,8", "A>B 3, A>C 5"],
    ["src,B,C,All / A,3,5,8 / B,,1,1 / All,3,6,9", "A>B 3, A>C 5, B>C 1"],
    ["src,B,C,Out / A,3,5,8 / B,,1,1 / In,3,6,9", "A>B 3, A>C 5, B>C 1"],
    ["src,B,C,All / A,3,5,4 / B,,1,1 / All,3,3,3", "A>B 3, A>C 5, B>C 1"],
    ["from,to,year,load / A,B,1,3 / A,B,2,5 / A,B,3,8", "A>B 1 3, A>B 2 5, A>B 3 8"],
    ["from,to,scenario,load / A,B,low,3 / A,B,mid,5 / A,B,all,7", "A>B all 7, A>B low 3, A>B mid 5"],
  ])("%s", async (text, expected) => {
    expect(await demands(text)).toBe(expected);
  });

  test("a margin of links is no node, but a node may be called All", async () => {
    expect((await read(rows(",A,B,C,All / A,,1,2,3 / B,1,,4,5 / C,2,4,,6 / All,3,5,6,14"))).nodes).toEqual([
      "A",
      "B",
      "C",
    ]);
    expect((await read(rows("from,to,channels / A,B,10 / A,C,10 / A,All Saints,30"))).nodes).toContain(
      "All Saints",
    );
  });
});

describe("risk groups", () => {
  const risks = async (heading, ...cells) => {
    const text = [
      `from;to;channels;${heading}`,
      ...cells.map((cell, i) => `A;N${i};1;"${cell.replaceAll('"', '""')}"`),
    ];
    return (await read(text.join("\n"), { links: "one-way" })).problem.links.map((link) => link.risks);
  };

  test("match as nodes do", async () => {
    expect(await risks("Duct", "Mill Lane", "mill  lane", "101", "101.0")).toEqual([
      ["Mill Lane"],
      ["Mill Lane"],
      ["101"],
      ["101"],
    ]);
  });

  test("are neither ticks nor lengths", async () => {
    expect(await risks("Shared duct", "Y", "N")).toEqual([undefined, undefined]);
    expect(await risks("Shared duct", "1", "0")).toEqual([undefined, undefined]);
    expect(await risks("Duct (km)", "12", "4")).toEqual([undefined, undefined]);
  });

  test("read back as they were exported", async () => {
    const lists = [["Mill Lane, north", "a;b"], ["D1 D2"], ['the "cut"', "none", "(old)"], ["(a)"], ["'x'"]];
    expect(await risks("risks", ...lists.map((names) => joinedText(names, "risks")))).toEqual(lists);
  });

  test("come from Net2Plan's srg elements", async () => {
    const link = (id, from, to) =>
      `<link id="${id}" originNodeId="${from}" destinationNodeId="${to}" capacity="5"/>`;
    const nodes = [1, 2, 3].map((id) => `<node id="${id}" name="N${id}"/>`).join("");
    const text = `<network version="5">${nodes}<layer>${link(7, 1, 2)}${link(8, 2, 1)}${link(9, 2, 3)}</layer><srg nodes="" links="7 8"/><srg nodes="3" links=""/></network>`;
    expect((await read(text)).problem.links.map((own) => own.risks)).toEqual([
      ["SRG 1"],
      ["SRG 1"],
      ["SRG 2"],
    ]);
  });
});

describe("what a file says of itself", () => {
  const SQUARE = "0 7 2 / 4 0 5 / 1 8 0";

  test("NumPy's commented header names a matrix's nodes, and a title does not", async () => {
    expect(await demands(`# C B A / ${SQUARE}`)).toContain("C>B 7");
    expect(await oneWay(`# Orlo,Pemb,Quay / ${SQUARE.replace(/(\d) (?=\d)/g, "$1,")}`)).toContain(
      "Orlo>Pemb 7",
    );
    expect(await oneWay("# made by hand / 0 7 2 / 7 0 5 / 2 5 0")).toContain("1>2 7");
  });

  test("under a corner of dst, the rows are targets", async () => {
    expect(await demands("dst,A,B,C / A,,, / B,3,, / C,,4,")).toBe("A>B 3, B>C 4");
  });

  test("a square with a row for each node has no names, whatever its first row holds", async () => {
    const { demands } = await read(rows("1,2,9 / 2,3,9 / 3,4,9 / 4,1,9"), {
      traffic: rows("0 2 3 4 / 2 0 5 1 / 3 5 0 6 / 4 1 6 0"),
    });
    expect(demands).toHaveLength(12);
  });

  test.each([
    ["from,to,channels,avgRTT", 4],
    ["from,to,channels,RTT avg (ms)", 4],
    ["Round-trip delays in ms / from,to,channels,Delay", 4],
    ["From ping tests / from,to,channels,One-way delay", 8],
  ])("8 under %s is %d ms", async (head, delay) => {
    expect((await read(rows(`${head} / A,B,1,8`))).problem.links[0].delay).toBe(delay);
  });

  test("a number format may scale a length and name its unit", async () => {
    const styles =
      '<styleSheet><numFmts><numFmt numFmtId="200" formatCode="0.0,&quot; km&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="200"/></cellXfs></styleSheet>';
    const sheet = [
      ["from", "to", "channels", "length"],
      ["A", "B", 1, '<c r="D2" s="1"><v>400000</v></c>'],
    ];
    const { problem } = await read(workbook({ Links: sheet }, { "xl/styles.xml": styles }), { maxDelay: 9 });
    expect(problem.links[0].delay).toBe(2);
  });

  test("TNTP's trips are held against their stated total", async () => {
    const notes = async (total) =>
      (
        await read(rows("1,2,9 / 2,3,8"), {
          traffic: rows(`<NUMBER OF ZONES> 3 / <TOTAL OD FLOW> ${total} / Origin 1 / 2 : 10; 3 : 20;`),
        })
      ).notes;
    expect(await notes(210)).toContain("add up to 30, but the file states a total of 210");
    expect(await notes(30)).not.toContain("add up");
  });

  test("delays that no network has cast doubt on a guessed unit", async () => {
    const doubts = async (text, options) => (await read(rows(text), options)).notes.includes("median delay");
    const repetita = (delay) =>
      `NODES 2 / label x y / a 0 0 / b 0 0 / EDGES 1 / label src dest weight bw delay / e 0 1 1 2000000 ${delay}`;
    expect(await doubts(repetita(29), GIGABIT)).toBe(true);
    expect(await doubts(repetita(29), { ...GIGABIT, delayUnit: "ms" })).toBe(false);
    expect(await doubts(repetita(2900), GIGABIT)).toBe(false);
    expect(await doubts("from,to,channels,delay / A,B,1,3600")).toBe(true);
    expect(await doubts("from,to,channels,delay / A,B,1,3.6")).toBe(false);
  });
});

test.each([
  ['# racks,"19 inch / from,to,channels / "A",B,10', "A>B 10"],
  ['from,to,channels,note / A,B,10,"two / # lines" / B,C,5,', "A>B 10, B>C 5"],
  ['from,to,channels / ="001","=""002""",10', "001>002 10"],
  ["from,to,channels / '+44,'@home,10", "+44>@home 10"],
])("the quotes in %s", async (text, links) => {
  expect(await oneWay(text)).toBe(links);
});

test("a Rocketfuel map may list its external routers first", async () => {
  const externals = "-1   =peer.example.net r1\n".repeat(700);
  const map = `${externals}1 @Orlo,+XA + (1) -> <2> =a.example r0\n2 @Pemb,+XA + (1) -> <1> =b.example r0`;
  expect((await read(map, { capacity: 1 })).links).toEqual(["1>2 1", "2>1 1"]);
});

test("traffic of 3G is a rate only where channels have one", async () => {
  expect(await demands("from,to,traffic / A,B,3G", { channelRate: 1e8 })).toBe("A>B 30");
  expect(await refusal(CHAIN, { traffic: rows("from,to,traffic / A,B,3G") })).toContain("unknown unit");
});

describe("advice", () => {
  test("ends that are named after a row of data do not make it a header", async () => {
    const text = rows("east,west,100,5 / west,north,100,3");
    expect(await refusal(text, { columns: { source: "east", target: "west" } })).toContain(
      "--columns source=1,target=2",
    );
  });

  test("a matrix on each line is called that", async () => {
    expect(await refusal(CHAIN, { traffic: rows("0 1 2 3 0 4 5 6 0 / 0 2 2 3 0 4 5 7 0") })).toContain(
      "a whole matrix of the 3 nodes",
    );
  });

  test("limits on delay can be ignored in a problem file too", async () => {
    const { problem } = await read(CHAIN, {
      traffic: rows("from,to,load,max delay / A,B,1,5"),
      defaultDelay: 1,
    });
    const traffic = JSON.stringify(problem);
    expect(await refusal(CHAIN, { traffic })).toContain("--columns max-delay=none");
    expect((await read(CHAIN, { traffic, columns: { "max-delay": "none" } })).demands).toEqual(["A>B 1"]);
  });
});
