import { expect, test } from "vitest";
import { parseBitRate } from "./bit-rate.js";

test.each([
  ["64kbps", 64_000],
  ["2.048 Mbit/s", 2_048_000],
  ["10G", 1e10],
  ["64000", 64_000],
  ["1.1 Mb/s", 1_100_000],
  ["1e3 BPS", 1000],
])("%s is %d bit/s", (text, rate) => {
  expect(parseBitRate(text)).toBe(rate);
});

test.each(["", "0", "-1k", "fast", "8 MB/s", "8MBps", "1,5M", "1e999"])("%j is no bit rate", (text) => {
  expect(() => parseBitRate(text)).toThrow("not a bit rate");
});
