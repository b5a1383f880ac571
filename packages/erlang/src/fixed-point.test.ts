import { naiveErlangB, naiveFixedPoint, seeded, seeds } from "@vplan/testing";
import { expect, test } from "vitest";
import { reducedLoadFixedPoint } from "./index.js";

function solve(channels, routes, options?) {
  const routeTrunkStarts = [0];
  for (const { trunks } of routes) routeTrunkStarts.push(routeTrunkStarts.at(-1) + trunks.length);
  const routeTrunks = routes.flatMap((route) => route.trunks);
  return reducedLoadFixedPoint(
    { channels, routeLoads: routes.map((route) => route.load), routeTrunkStarts, routeTrunks },
    options,
  );
}

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// From 50-digit arithmetic. Plain iteration oscillates on the first.
test.each([
  [[10, 10, 10], [{ load: 100, trunks: [0, 1, 2] }], [0.9073454149]],
  [[1, 1], [{ load: 1, trunks: [0, 1] }], [0.6180339887]],
  [
    [20, 20],
    [
      { load: 11, trunks: [0] },
      { load: 9, trunks: [1] },
      { load: 10, trunks: [0, 1] },
    ],
    [0.1601602338, 0.0949768298, 0.2399255524],
  ],
])("trunks of %j channels give the known values", (channels, routes, expected) => {
  const { routeBlocking, converged } = solve(channels, routes);
  expect([...routeBlocking]).toEqual(near(expected, 9));
  expect(converged).toBe(true);
});

test.each(seeds(10))("agrees with damped iteration on random network %d", (seed) => {
  const random = seeded(seed);
  const channels = [0, 1, 2, 3].map(() => Math.floor(8 * random()));
  const routes = [0, 1, 2, 3, 4].map(() => ({
    load: 6 * random(),
    trunks: [0, 1, 2, 3].filter(() => random() < 0.5),
  }));
  expect([...solve(channels, routes).routeBlocking]).toEqual(near(naiveFixedPoint(channels, routes), 9));
});

test.each([1e3, 1e6])("converges with %d erlangs on 100 channels, which then carry about 100", (load) => {
  const { routeBlocking, converged } = solve([100, 100, 100, 100], [{ load, trunks: [0, 1, 2, 3] }]);
  expect(converged).toBe(true);
  expect(load * (1 - routeBlocking[0])).toBeGreaterThan(95);
  expect(load * (1 - routeBlocking[0])).toBeLessThan(100);
});

test("says so when it has not converged", () => {
  expect(solve([10, 10, 10], [{ load: 100, trunks: [0, 1, 2] }], { maxSweeps: 2 }).converged).toBe(false);
});

test("the paper's (2.2) thins only by the trunks before", () => {
  const { trunkBlocking } = solve([4, 5], [{ load: 6, trunks: [1, 0] }], { thinning: "upstream" });
  const first = naiveErlangB(6, 5);
  expect([...trunkBlocking]).toEqual(near([naiveErlangB(6 * (1 - first), 4), first], 12));
});

test("takes loads that are array-like but no array", () => {
  const { routeBlocking } = reducedLoadFixedPoint({
    channels: [1, 1],
    routeLoads: { length: 1, 0: 1 },
    routeTrunkStarts: [0, 2],
    routeTrunks: [0, 1],
  });
  expect(routeBlocking[0]).toBeCloseTo((Math.sqrt(5) - 1) / 2, 9);
});
