import { naiveErlangB } from "@vplan/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  blockingSlope,
  channelGain,
  erlangB,
  erlangBChannelsFor,
  erlangBInterpolated,
  erlangBLoadFor,
  LossTables,
  lossCurvature,
  lossSlope,
} from "./index.js";

const expectNear = (value, expected, tolerance) =>
  void expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance * expected);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const loads = fc.integer({ min: 1, max: 30_000 }).map((n) => n / 100);

// From 50-digit arithmetic.
test.each([
  [1, 0, 1],
  [1, 1, 0.5],
  [2, 5, 0.03669724770642202],
  [10, 17, 0.01294887522472657],
  [10, 17.5, 0.009678626170199446],
  [143, 144, 0.059622533163802324],
  [180, 200, 0.010324995204982297],
  [711, 711, 0.029334424240679245],
  [1, 100, 3.941866060050479e-159],
  [0.000001, 3, 1.666665000000833e-19],
  [5000, 10, 0.9980004006407364],
  [99000, 100000, 0.000008225775598504222],
  [1000000, 1000000, 0.000797460306855561],
])("B(%d, %d) is right to ten digits", (load, channels, blocking) => {
  expectNear(erlangB(load, channels), blocking, 1e-10);
});

test("whole channels agree with the recursion", () => {
  check(loads, fc.nat(100), (load, n) =>
    expectNear(erlangB(load, n) + 1e-290, naiveErlangB(load, n) + 1e-290, 1e-12),
  );
});

test("half a channel agrees with the closed form 1 + √π exp(a) erfc(√a) / (2√a)", () => {
  expectNear(1 / erlangB(1, 0.5), 1 + (Math.sqrt(Math.PI) * Math.E * 0.15729920705028513) / 2, 1e-12);
  expectNear(
    1 / erlangB(1e-6, 0.5),
    1 + (Math.sqrt(Math.PI) * Math.exp(1e-6) * 0.998871621209031) / 2e-3,
    1e-11,
  );
});

test("no load loses nothing, unless there are no channels", () => {
  expect([erlangB(0, 0), erlangB(0, 0.5), erlangB(0, 3), erlangBChannelsFor(0, 0.01)]).toEqual([1, 0, 0, 0]);
  expect(erlangB(1, 1e9)).toBe(0);
});

test("bad arguments are refused", () => {
  for (const bad of [-1, Number.NaN, Infinity]) expect(() => erlangB(bad, 1)).toThrow(RangeError);
  expect(() => erlangBLoadFor(10, 1)).toThrow(RangeError);
  expect(() => erlangBChannelsFor(10, 0)).toThrow(RangeError);
});

test("interpolation joins whole numbers by straight lines", () => {
  expectNear(erlangBInterpolated(1, 1.25), 0.75 * 0.5 + 0.25 * 0.2, 1e-14);
});

// The ITU table, to five digits.
test.each([
  [10, 0.001, 3.092],
  [10, 0.01, 4.4612],
  [30, 0.01, 20.337],
  [100, 0.02, 87.972],
  [300, 0.001, 258.65],
])("%d channels at blocking %d take %d erlangs", (channels, blocking, load) => {
  expectNear(erlangBLoadFor(channels, blocking), load, 5e-5);
});

test.each([
  [10, 0.02, 17],
  [10, 0.01, 18],
  [250, 0.001, 291],
])("%d erlangs at blocking %d need %d channels", (load, blocking, channels) => {
  expect(erlangBChannelsFor(load, blocking)).toBe(channels);
});

test("the channels for a target are the fewest that meet it", () => {
  check(loads, fc.constantFrom(0.9, 0.3, 0.013, 1e-12), (load, target) => {
    const channels = erlangBChannelsFor(load, target);
    expect(naiveErlangB(load, channels)).toBeLessThanOrEqual(target * (1 + 1e-12));
    expect(naiveErlangB(load, channels - 1)).toBeGreaterThan(target * (1 - 1e-12));
  });
});

test.each([
  [2, 5],
  [30, 25],
  [180, 200],
])("slopes at (%d, %d) agree with differences", (load, n) => {
  const lost = (a) => a * naiveErlangB(a, n);
  const h = 1e-3;
  expectNear(lossSlope(load, n), (lost(load + h) - lost(load - h)) / (2 * h), 1e-5);
  expectNear(lossCurvature(load, n), (lost(load + h) - 2 * lost(load) + lost(load - h)) / h ** 2, 1e-4);
  expectNear(blockingSlope(load, n), (naiveErlangB(load + h, n) - naiveErlangB(load - h, n)) / (2 * h), 1e-5);
  expectNear(channelGain(load, n), lost(load) - load * naiveErlangB(load, n + 1), 1e-12);
});

test("loss tables find the cheapest width from any start", () => {
  check(loads, fc.constantFrom(2, 0.9, 0.1, 1e-9), fc.nat(600), (load, price, from) => {
    const cost = (n) => load * naiveErlangB(load, n) + price * n;
    const best = new LossTables([load]).bestChannels(0, price, from);
    expect(cost(best)).toBeLessThanOrEqual(Math.min(cost(best + 1), cost(Math.max(0, best - 1))) + 1e-11);
  });
});

test("loss tables reach a million erlangs without tabulating them", () => {
  expectNear(new LossTables([1, 1e6]).loss(1, 1e6), 797.460306855561, 1e-10);
});
