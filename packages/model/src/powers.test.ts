import { expect, test } from "vitest";
import { between, power } from "./powers.js";

test("powers are those of the operator, to rounding, and also at the edges", () => {
  for (const base of [1e-9, 0.3, 1, 7, 1e6])
    for (const exponent of [-2, 0.4, 3]) expect(power(base, exponent) / base ** exponent).toBeCloseTo(1, 12);
  expect([power(0, 0), power(0, 2), power(Infinity, 0), power(Infinity, 1)]).toEqual([1, 0, 1, Infinity]);
});

test("half of the way by even ratios is the geometric mean", () => {
  expect([0, 0.5, 1].map((progress) => between(2, 50, progress))).toEqual(
    [2, 10, 50].map((value) => expect.closeTo(value, 12)),
  );
});
