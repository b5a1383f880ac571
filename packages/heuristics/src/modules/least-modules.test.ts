import { trunkProblemOf } from "@vplan/lagrangean-solver";
import { indexProblem } from "@vplan/model";
import { mesh, naiveErlangB, network, sum } from "@vplan/testing";
import { expect, test } from "vitest";
import { leastModules } from "./least-modules.js";
import { tangentsOf } from "./tangents.js";

test.each([
  [3, 12, 1e-3],
  [900, 12, 0.01],
  [900, 2, 0.3],
])("the tangents for %d erlangs, %d to a bend, lie just under Erlang B", (load, perBend, slack) => {
  const { curves } = trunkProblemOf(indexProblem(network("A>B:1", `A>B:${load}`)));
  const maxLoss = 0.02 * load;
  const { narrowest, widest, stretches } = tangentsOf(curves, 0, maxLoss, perBend);
  expect(load * naiveErlangB(load, narrowest - 1)).toBeGreaterThan(maxLoss);
  expect(sum(stretches.map(({ channels }) => channels))).toBeCloseTo(widest - narrowest, 9);
  for (let width = narrowest; width <= widest; width++) {
    let [lacking, loss] = [widest - width, 0];
    for (const { channels, gain } of stretches.toReversed()) {
      loss += gain * Math.min(channels, lacking);
      lacking -= Math.min(channels, lacking);
    }
    const exact = load * naiveErlangB(load, width);
    expect(loss).toBeLessThanOrEqual(exact * (1 + 1e-9));
    expect(loss).toBeGreaterThan(exact * (1 - slack) - 1e-4 * maxLoss);
  }
});

// The ITU table has 30 channels for 20 erlangs at 1 %, and the detour has 10 of them on one link and none on the other.
const triangle = indexProblem(network("A>B:8 A>C:10 C>B:0", "A>B:20", { maxLinks: 2 }));
const terms = { linkCosts: Float64Array.of(5, 5, 1), maxLoss: 0.2, moduleSize: 12 };

test("it opens a dead link where that is cheapest, and proves the cost", async () => {
  const { counts, costBound } = await leastModules(triangle, terms);
  expect([counts, costBound]).toEqual([[1, 0, 1], expect.closeTo(72, 3)]);
});

test("it finds nothing under a cost that is too low, and proves only that", async () => {
  expect(await leastModules(triangle, { ...terms, maxCost: 70 })).toEqual({
    costBound: expect.closeTo(70, 3),
  });
});

test("a network that is too large, or no time, gives no bound", async () => {
  const large = indexProblem(mesh(30, 5, 1, { maxLinks: 9 }));
  const linkCosts = Float64Array.from(large.capacities, () => 1);
  expect(await leastModules(large, { ...terms, linkCosts })).toEqual({ costBound: 0 });
  expect(await leastModules(triangle, { ...terms, timeLimit: 0 })).toEqual({ costBound: 0 });
});
