import { expect, test } from "vitest";
import { scratchFolder } from "../test/files.js";

const { vplan } = scratchFolder();

test.each([
  ["solve links.csv traffic.csv", "A file of traffic goes after --traffic."],
  ["dimension links.csv --growth 20%", "--growth takes no value."],
  ["erlang 10 1%", "For example: vplan erlang --load 10 --blocking 1%"],
  ["diff plan.json", "For example: vplan diff running.json plan.json"],
  ["solve links.csv --blocking 1%", "Try --max-blocking or --max-pair-blocking"],
  ["erlang --erlangs=10", "Try --load"],
  ["solve links.csv --max-detuor 1", "(Did you mean --max-detour?)"],
  ["solve links.csv --max-delay 5ms", "at least 0, in ms and with no unit."],
  ["solve links.csv --time-limit 2min", "at least 0, in seconds and with no unit."],
  ["erlang --load 10 --blocking 2", "For 2 %, write 2%."],
])("vplan %s is told: %s", (line, remedy) => {
  const { status, stderr } = vplan(...line.split(" "));
  expect([status, stderr]).toEqual([2, expect.stringContaining(remedy)]);
  expect(stderr.match(/Add --help/g)).toHaveLength(1);
});
