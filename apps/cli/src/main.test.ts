import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { mesh, network } from "@vplan/testing";
import { expect, test } from "vitest";
import { main, scratchFolder } from "../test/files.js";

const { folder, write, vplan } = scratchFolder();
const links = write("links.csv", "from,to,bandwidth\nA,B,2 Mbps\nB,C,1 Mbps\n");

test("takes a folder of traffic files in their order, splits them into classes, and sums them up", () => {
  fs.mkdirSync(join(folder, "day"));
  for (const name of ["h10.csv", "h9.csv", ".hidden"]) write(join("day", name), "A,C,24\n");
  const flags =
    "--channel-rate 64k --classes voice=1 --classes video=768kbps --bandwidth-shares voice=50%,video=0.5";
  const run = vplan("convert", links, "--traffic", "day", ...flags.split(" "), "-o", "day.json");
  expect(run.stdout).toContain(
    "Demands  4, 13 erlangs in the mean period\nClasses  2: voice of 1 channel, video of 12 channels\nPeriods  2: h9, h10\n",
  );
});

test("takes a folder of tunnels, with their columns named, for --from and for diff", () => {
  fs.mkdirSync(join(folder, "lsps"));
  write("line.csv", "from,to,channels\nA,B,9\n");
  write(join("lsps", "a.csv"), "name,Way,channels\neast,A B,4\n");
  write(join("lsps", "b.csv"), "name,Way,channels\nwest,B A,5\n");
  const columns = ["--columns", "tunnel-path=Way"];
  const flags = "--load 1 --from lsps --max-changes 0 -o lsps.json".split(" ");
  expect(vplan("solve", "line.csv", ...flags, ...columns).stderr).not.toContain("warning");
  expect(fs.readFileSync(join(folder, "lsps.json"), "utf8")).toMatch(/"name":"east".*"name":"west"/s);
  expect(vplan("diff", "lsps", "lsps.json", ...columns).stdout).toContain("No changes");
});

test("reads standard input", () => {
  const run = spawnSync(process.execPath, [main, "convert", "-"], { input: "A B 3\n", encoding: "utf8" });
  expect(JSON.parse(run.stdout).links).toHaveLength(2);
});

test.each([
  [
    ["trunks", "missing.csv"],
    /^error: trunks needs --blocking\. Give the grade of service: .* as in 1% or P\.01\.$/,
  ],
  [["sweep", links, "--values", "1"], /^error: sweep needs --vary\. Give what a sweep changes: .*scale/],
  [["worker"], /^error: worker needs --queue\. Give the queue .* redis:/],
])("%j lacks a flag, and is told what to give before anything is read", (args, message) => {
  const { status, stderr } = vplan(...args);
  expect([status, stderr.trimEnd()]).toEqual([2, expect.stringMatching(message)]);
});

test("bad input exits 2 with one line that names the place", () => {
  fs.truncateSync(join(folder, write("huge.csv", "")), 201 * 2 ** 20);
  for (const [args, message] of [
    [["missing.csv"], /^error: missing\.csv: cannot read: there is no such file/],
    [["."], /^error: \.: cannot read: this is a folder/],
    [["huge.csv"], /^error: huge\.csv: .*limit of 200 MiB/],
    [[write("bad.csv", "from,to,capacity\nA,B,\u001b[2J")], /^error: bad\.csv:2: "\\u001b\[2J"/],
    [[links, "-o", "no/such.json"], /^error: no\/such\.json: cannot write/],
  ] as const) {
    const run = vplan("convert", ...args);
    expect([run.status, run.stdout, run.stderr.trimEnd().split("\n")]).toEqual([
      2,
      "",
      [expect.stringMatching(message)],
    ]);
  }
});

test.skipIf(process.platform === "win32")(
  "-o writes through a link, keeps permissions, and leaves devices alone",
  () => {
    const target = join(folder, write("target.json", "old"));
    fs.chmodSync(target, 0o600);
    fs.symlinkSync("target.json", join(folder, "link.json"));
    expect(vplan("convert", links, "--capacity", "5", "-o", "link.json").stdout).toContain(
      "4 one-way, 20 channels",
    );
    expect(JSON.parse(fs.readFileSync(target, "utf8")).format).toBe("vplan-problem");
    expect(fs.statSync(target).mode & 0o777).toBe(0o600);
    expect(fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    expect(vplan("convert", links, "--capacity", "5", "-o", "/dev/null").status).toBe(0);
    expect(fs.statSync("/dev/null").isCharacterDevice()).toBe(true);
  },
);

test("a reader that leaves early is no failure", async () => {
  const ring = write("ring.txt", Array.from({ length: 150 }, (_, i) => `${i} ${(i + 1) % 150} 5`).join("\n"));
  const child = spawn(process.execPath, [main, "convert", ring, "--load", "1"], { cwd: folder });
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("logs are streamed from standard input, on the clock of UTC and not of the machine", () => {
  const sites = write("sites.csv", "2,Oslo\n3,Bergen\n");
  const { stdout } = spawnSync(process.execPath, [main, "traffic", "-", "--sites", sites, "--json"], {
    cwd: folder,
    input: "from,to,start,seconds\n2177,3177,1772442000,1800\n",
    encoding: "utf8",
    env: { ...process.env, TZ: "Asia/Tokyo" },
  });
  expect(JSON.parse(stdout).demands).toEqual([
    { source: "Oslo", target: "Bergen", period: "09:00", load: 0.5 },
  ]);
});

test.each([
  ["plan", "unknown command"],
  ["solve links.csv --gap tiny", "--gap"],
  ["solve links.csv links.csv", "too many"],
  ["sweep links.csv --values 1 2", "--vary"],
])("the usage %s exits 2", (line, message) => {
  expect(vplan(...line.split(" "))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a value that a later one overrides gets a warning, and a list that grows does not", () => {
  const flags = "--capacity 3 --capacity=4 --load 1 --load 1 --without A --without B".split(" ");
  expect(vplan("convert", links, ...flags).stderr.match(/.*only the last.*/g)).toEqual([
    "warning: --capacity is given 2 times, and only the last counts: 4",
  ]);
});

test("a missed target exits 1 after the summary, and names cannot steer the terminal", () => {
  const problem = JSON.stringify(network("A>B:2", "A>B:2 B>A:1")).replaceAll('"A"', '"\\u001b[2J"');
  const { status, stdout, stderr } = vplan(
    "solve",
    write("escape.json", problem),
    "--max-pair-blocking",
    "P.01",
  );
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining("Blocking"),
    expect.stringMatching(/error: .*\n$/),
  ]);
  expect(stdout + stderr).not.toContain("\x1b");
});

test.each(["solve --max-setup-hops 1.3 --effort 0.4", "dimension --max-blocking 1% --module-size 3"])(
  "%s gives the same result on any number of threads",
  (line) => {
    const town = write("town.json", JSON.stringify(mesh(4, 12, 1)));
    const [alone, three] = ["1", "3"].map((jobs) =>
      vplan(...line.split(" "), town, "--json", "--jobs", jobs),
    );
    expect([alone.status, three.stdout]).toEqual([0, alone.stdout]);
  },
);
