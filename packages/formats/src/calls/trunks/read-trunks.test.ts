import { expect, test } from "vitest";
import { asteriskRow, bytesOf, stamp } from "../../../test/calls.js";
import { acc, freePbx, smdr, teams, threeCx } from "../../../test/switch-logs.js";
import { readTrunks } from "../../index.js";

async function read(logs, { table, ...options } = {}) {
  const warnings = [];
  const { tally, notes } = await readTrunks(
    [logs].flat().map((log, i) => ({ name: `log${i + 1}.csv`, chunks: [bytesOf(log)] })),
    {
      ...options,
      trunks: table && { name: "trunks.csv", bytes: bytesOf(table) },
      onWarning: (text) => warnings.push(text),
    },
  );
  const sum = (days, name) => days.reduce((total, day) => total + day[name], 0);
  const held = Object.fromEntries(
    tally.trunks.map(({ id, days }) => [id, [sum(days, "calls"), sum(days, "seconds")]]),
  );
  return { tally, held, told: [...notes, ...warnings].join("\n") };
}

let counter = 0;
const outside = (i) => `0113496${1770 + i}`;
const named = (device) =>
  /-|;/.test(device.slice(-2)) || device === ""
    ? device
    : `${device}-${(counter++).toString(16).padStart(8, "0")}`;
/** Calls of a minute, each of which is `[src, device, dst, device]`. */
const master = (calls, gap = 100) =>
  calls
    .map(([src, from, dst, to], i) =>
      asteriskRow({ src, dst, channel: named(from), peer: named(to), start: gap * i, end: gap * i + 60 }),
    )
    .join("");
const many = (n, callOf) => Array.from({ length: n }, (_, i) => callOf(i));

const cucm = `globalCallID_callId,origLegCallIdentifier,destLegIdentifier,dateTimeOrigination,dateTimeDisconnect,callingPartyNumber,finalCalledPartyNumber,origDeviceName,destDeviceName
1,11,12,1772442000,1772442060,01134961770,2001,London_SIP,SEP001122334455
2,12,14,1772442040,1772442050,2001,2002,SEP001122334455,CSFBOLAKE
3,11,14,1772442060,1772442100,01134961770,2002,London_SIP,CSFBOLAKE
4,15,16,1772442200,1772442230,2002,01134961771,CSFBOLAKE,London_SIP`;

test.each([
  ["3CX", threeCx, { 10000: [3, 400], 10001: [2, 188] }],
  ["FreePBX", freePbx, { "SIP/acme": [2, 200] }],
  ["SMDR", smdr, { T9001: [1, 128], T9002: [1, 52] }],
  ["Teams", teams, { "sbc1.example.com": [4, 282] }],
  ["acc", acc, { "sip.example.net": [2, 300] }],
  ["CUCM", cucm, { London_SIP: [2, 130] }],
  ["a table", `Trunk,Start,Duration (s)\nA,${stamp(0)},5\n,${stamp(0)},7\nNULL,${stamp(0)},9`, { A: [1, 5] }],
  [
    "a table of both sides",
    `srctrunk,dsttrunk,start,seconds,call id\nA,A,${stamp(0)},5,x\n,B,${stamp(0)},7,y`,
    { A: [2, 10], B: [1, 7] },
  ],
  [
    "a table with no trunks",
    `from,to,start,seconds\n2001,${outside(0)},${stamp(0)},5\n2001,2002,${stamp(0)},7`,
    { "outside calls": [1, 5] },
  ],
  ["a table with no ends", `start,seconds\n${stamp(0)},5`, { "all calls": [1, 5] }],
])("the trunks of %s hold their calls and seconds", async (_, log, held) => {
  expect((await read(log)).held).toEqual(held);
});

test.each([
  [
    "named telephones that send the main number",
    many(30, (i) => [outside(99), `PJSIP/${["ann", "bo"][i % 2]}`, outside(i), "PJSIP/acme"]),
    ["PJSIP/acme"],
  ],
  [
    "named telephones that are dialled in",
    many(30, (i) => [outside(i), "SIP/acme", outside(90 + (i % 4)), `SIP/${["ann", "bo"][i % 2]}`]),
    ["SIP/acme"],
  ],
  [
    "telephones named by their public numbers",
    many(30, (i) => [outside(99), `SIP/${outside(99)}`, outside(i), "SIP/acme"]),
    ["SIP/acme"],
  ],
  [
    "a trunk named by its account",
    many(30, (i) => [outside(i), "SIP/441134961799", "2001", "SIP/2001"]),
    ["SIP/…99"],
  ],
  [
    "a gateway that is an extension",
    many(30, (i) => ["2001", "SIP/2001", outside(i), "SIP/8000"]),
    ["SIP/8000"],
  ],
  ["a line named by its short number", many(3, () => [outside(0), "SIP/200177", "200177", ""]), ["SIP/…77"]],
  ["a tie line", many(30, (i) => ["2001", "SIP/2001", `${3000 + i}`, "IAX2/bergen"]), ["IAX2/bergen"]],
  [
    "ISDN, whose channels hold numbers",
    many(3, (i) => [outside(i), `DAHDI/i1/${outside(i)}`, "s", "SIP/2001"]),
    ["DAHDI/i1"],
  ],
  [
    "a card's lines and telephones",
    many(6, (i) => ["2001", "DAHDI/9-1", outside(i), `DAHDI/${1 + i}-1`]),
    ["DAHDI"],
  ],
])("with %s, only trunks are found, and no number is shown", async (_, calls, ids) => {
  const { tally, held, told } = await read(master(calls, 10));
  expect(Object.keys(held)).toEqual(ids);
  expect(Object.values(held)[0][0]).toBe(calls.length);
  expect(JSON.stringify(tally.trunks.map(({ id }) => id)) + told).not.toMatch(/496|ann|2001/);
});

test("a ring group holds one channel, and a call that goes out again holds two", async () => {
  const row = (peer, end, dst = "600") =>
    asteriskRow({ src: outside(0), dst, channel: "SIP/trunk-01", peer, start: 0, end });
  const { tally, held } = await read(
    row("SIP/2001-02", 9) + row("Local/7@out-01;1", 60) + row("SIP/trunk-03", 50, outside(1)),
  );
  expect(held).toEqual({ "SIP/trunk": [2, 110] });
  expect(tally.trunks[0].days[0].replay).toEqual({ peakCalls: 2, callsByChannel: [1, 1] });
});

test("days are the log's, within the filters, and the pool is replayed as one", async () => {
  const log = `trunk,start,seconds\nA,${stamp(0)},60\nB,${stamp(59)},60\nB,${stamp(119)},9\nA,${stamp(86400)},60\nA,${stamp(5 * 86400)},60`;
  const { tally } = await read(log, { weekdays: "mon-fri" });
  expect(tally.dates).toEqual(["2026-03-02", "2026-03-03"]);
  expect(tally.trunks.map(({ days }) => days.map(({ calls }) => calls))).toEqual([
    [1, 1],
    [2, 0],
  ]);
  expect(tally.pooled.map(({ peakCalls }) => peakCalls)).toEqual([2, 1]);
});

test("dates that read both ways are counted in the order that a later row shows", async () => {
  const { tally, held } = await read(
    "trunk,start,seconds\nA,2026-03-01 09:00,1\nA,02/03/2026 09:00,2\nB,13/03/2026 09:00,4",
  );
  expect([tally.dates, held]).toEqual([["2026-03-01", "2026-03-02", "2026-03-13"], { A: [2, 3], B: [1, 4] }]);
});

test("the hours before a log starts in mid-traffic are not covered", async () => {
  const { tally, told } = await read(
    ["trunk,start,seconds", ...many(360, (i) => `A,${stamp(43200 + 360 * i)},60`)].join("\n"),
  );
  expect([47, 48].map((quarter) => tally.trunks[0].days[0].loads[quarter])).toEqual([NaN, 0.2]);
  expect(told).toContain("starts in mid-traffic");
});

test("a table names and joins devices, makes one a trunk, and sets one aside", async () => {
  const devices = ["SIP/acme1", "PJSIP/ACME2", "SIP/2009", "SIP/test-trunk", "SIP/other-trunk"];
  const log = master(devices.map((device) => ["2001", "SIP/2001", "2009", device]));
  const { held, told } = await read(log, {
    table: "Our trunks\nName;Pattern;Site\nAcme;acme?;x\nGSM;SIP/2009|gsm*\nignore;test-*\nOld;gone",
  });
  expect(held).toEqual({ Acme: [2, 120], GSM: [1, 60], "SIP/other-trunk": [1, 60] });
  expect(told).toMatch(/ignored 1 column: "Site".*lacks "SIP\/other-trunk".*no calls for "Old"/s);
});

const ONE_CALL = `trunk,start,seconds\nA,${stamp(0)},60`;

test.each([
  [
    "Trunk,Channels,Price,Overflow per minute\nA,30,£12.50,0.02",
    { channels: 30, channelPrice: 12.5, overflowPrice: 0.02 },
  ],
  ["Name,E1s,Cost\nA,2,300", { channels: 60, moduleSize: 30, channelPrice: 10 }],
  [
    "Name,Circuits,Price per channel a year\nA,2 x T1,120",
    { channels: 48, moduleSize: 24, channelPrice: 10 },
  ],
  [
    "Name;Module;Price per module;GoS;Users\nA;10;7,5;P.02;40",
    { moduleSize: 10, channelPrice: 0.75, blocking: 0.02, sources: 40 },
  ],
  ["Name,Current channels\nA,30", { channels: 30 }],
  ["Name,Current channels,MonthlyRental\nA,30,12", { channels: 30, channelPrice: 12 }],
  ["name,price_per_min\nA,0.02", { overflowPrice: 0.02 }],
  ["Name,Blocking\nA,0.5%", { blocking: 0.005 }],
])("%j gives the terms %j", async (table, terms) => {
  expect((await read(ONE_CALL, { table })).tally.trunks[0].terms).toEqual(terms);
});

const counters = (heading, ...rows) =>
  [`Date,Hour,Trunk group,${heading}`, ...rows.map((row) => `2026-03-02,${row}`)].join("\n");

test.each([
  ["Attempts,Overflow,Usage (CCS)", ["10:00,A,500,100,720"], 0.2],
  ["Peg count,Overflow (%),Erlangs", ["10,A,500,20,20", "10,Total,500,20,20"], 0.2],
  ["Seizures,Blocked,Usage (minutes)", ["1000-1100,A,400,100,1200"], 0.2],
  ["Calls offered,Calls carried,Traffic (erl)", ["10:00,A,250,200,20", "10:30,A,250,200,20"], 0.2],
  ["Calls,Total minutes", ["10:00,A,200,600", "10:30,A,200,600"], NaN],
])("counters under %s are 400 calls and 20 erlangs from ten", async (heading, rows, share) => {
  const { tally, held } = await read(counters(heading, ...rows));
  const [{ loads, counters: counted }] = tally.trunks[0].days;
  expect(held).toEqual({ A: [400, 72000] });
  expect([...loads.slice(39, 45)]).toEqual([NaN, 20, 20, 20, 20, NaN]);
  expect(counted.overflowShares[40]).toBe(share);
});

test("counters give today's channels, may lack dates, and count once where exports overlap", async () => {
  const log = "Hour,Circuits,Erlangs\n9,24,10\n10,30,40";
  const { tally, told } = await read([log, log]);
  expect(tally).toMatchObject({
    dates: [""],
    trunks: [{ terms: { channels: 30 }, days: [{ calls: undefined, seconds: 180000 }] }],
  });
  expect(told).toMatch(/2 rows that came twice.*more erlangs than it has channels/s);
});

test.each([
  [master([["2177", "SIP/2177", "2002", "SIP/2002"]]), {}, /no call was found on a trunk.*--trunks/],
  [ONE_CALL, { weekdays: "sun" }, /chosen days.*--weekdays/],
  [ONE_CALL, { table: "A,30" }, /trunks.csv: no heading/],
  [ONE_CALL, { table: "Name,Channels\nA,2177.5" }, /trunks.csv:2: .*"Channels".*whole number/],
  [ONE_CALL, { table: "Name,Channels\nA,1\na,2" }, /trunks.csv:3: .*other figures/],
  [ONE_CALL, { table: "Name,Price,Cost\nA,1,2" }, /"Price" and "Cost"/],
  [counters("Attempts,Usage", "10,A,5,3"), {}, /log1.csv:1: .*erlangs, CCS or minutes/],
  [counters("Erlangs", "10,A,5", "10,A,6"), {}, /log1.csv:3: .*other counters/],
  [counters("Attempts,Overflow,Erlangs", "10,A,5,6,1"), {}, /more calls are counted than attempts/],
  [[ONE_CALL, counters("Erlangs", "10,A,5")], {}, /log2.csv: .*mixed/],
])("fault %# names its place or remedy, and no number", async (log, options, message) => {
  const error = await read(log, options).catch((fault) => fault);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("177");
});
