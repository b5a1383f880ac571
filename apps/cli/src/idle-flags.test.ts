import { network, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { scratchFolder } from "../test/files.js";

const { write, vplan } = scratchFolder();
write("net.json", JSON.stringify(network("A-B:5", "A>B:2 B>A:2")));
write("plan.json", JSON.stringify(twoTrunkPlan()));
vplan("solve", "net.json", "--scheme", "overflow", "-o", "overflow.json");
write("traffic.csv", "source,target,load\nA,B,1\n");

function warnings(line) {
  const { status, stderr } = vplan(...line.split(" "));
  expect(status).toBe(0);
  return stderr.split("\n").filter((told) => /no effect|only the last/.test(told));
}

test.each([
  ["solve net.json --capacity 3 --capacity=4", "--capacity is given 2 times, and only the last counts: 4"],
  ["solve net.json -o a.json --output b.json", "--output is given 2 times"],
  ["solve net.json --scheme shared --scheme direct", "--scheme is given 2 times"],
  ["convert net.json --traffic-format table", "--traffic-format has no effect without --traffic"],
  ["convert net.json --layer 2", "--layer has no effect on this input"],
  ["convert net.json --traffic traffic.csv --traffic-sheet 1", "--traffic-sheet has no effect on this input"],
  ["evaluate plan.json --scale 2 --columns load=Peak", "--columns has no effect on this input"],
  ["evaluate plan.json --decimal comma", "--decimal has no effect without other traffic"],
  ["sweep net.json --vary capacity --values 4 --capacity 9 --jobs 1", "--capacity has no effect with --vary"],
  ["export plan.json --json --decimal comma", "--decimal has no effect on JSON"],
  ["export plan.json --table routes --channel-rate 64kbps", "--channel-rate has no effect on this table"],
  [
    "export overflow.json --table routing --channel-rate 64kbps",
    "--channel-rate has no effect on this table",
  ],
])("%s runs, with a warning", (line, warning) => {
  expect(warnings(line)).toEqual([expect.stringContaining(warning)]);
});

test.each([
  "solve net.json --capacity 3 --capacity 3 --json --json",
  "sweep net.json --vary scale --values 1 2 --values 3 --capacity 9 --jobs 1",
  "evaluate plan.json --traffic traffic.csv --traffic-format table --columns source=source --columns load=load",
  "export plan.json --decimal comma --channel-rate 64kbps",
])("%s uses all its flags", (line) => {
  expect(warnings(line)).toEqual([]);
});

test.each(["solve net.json net.json", "erlang 3 --load 1 --channels 1"])(
  "%s has an argument too many",
  (line) => {
    expect(vplan(...line.split(" "))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("too many"),
    });
  },
);
