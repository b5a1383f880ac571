import { indexProblem } from "@vplan/model";
import {
  allWidths,
  bestDirectBlocking,
  naiveErlangB,
  network,
  seeded,
  seeds,
  sum,
  tinyProblem,
} from "@vplan/testing";
import { expect, test } from "vitest";
import {
  AugmentedLagrangean,
  coldStart,
  DirectModel,
  leastAdditions,
  lowerBound,
  SubgradientMethod,
  warmStart,
} from "./index.js";

test.each(seeds(30))("no prices prove more than the optimum of tiny network %d", (seed) => {
  const problem = tinyProblem(seed, { twoWay: seed % 3 === 0, links: seed % 3 === 0 ? 5 : 7 });
  const optimum = bestDirectBlocking(problem);
  const random = seeded(seed);
  for (let i = 0; i < 20; i++) {
    const prices = Float64Array.from(problem.links, () => random() ** 3);
    expect(lowerBound(indexProblem(problem), prices)).toBeLessThanOrEqual(optimum + 1e-12);
  }
});

test("the bound holds for a pair that is wider than any one link", () => {
  const problem = indexProblem(network("A>B:5 A>B:5 A>B:5", "A>B:12"));
  const price = 12 * (naiveErlangB(12, 15) - naiveErlangB(12, 16));
  expect(lowerBound(problem, Float64Array.of(price, price, price))).toBeCloseTo(naiveErlangB(12, 15), 12);
});

test("prices can prove that minimums do not fit, and must not be negative", () => {
  const problem = indexProblem(network("A>B:5", "A>B:1"));
  expect(lowerBound({ ...problem, minChannels: Int32Array.of(6) }, Float64Array.of(1))).toBe(Infinity);
  expect(() => lowerBound(problem, Float64Array.of(-1))).toThrow("link 0");
});

// On a line every path is an interval, so the relaxation has no gap.
const line = network("A>B:6 B>C:5 C>D:7", "A>B:2 A>C:1.5 B>D:1 A>D:0.7 C>D:3");
const lineLoss = (widths) => sum(line.demands.map(({ load }, i) => load * naiveErlangB(load, widths[i])));

test("the augmented Lagrangean finds the optimal prices on a line", () => {
  const model = new DirectModel(indexProblem(line));
  const descent = new AugmentedLagrangean(model, coldStart(model));
  for (let i = 0; i < 60; i++) descent.iterate({ stiffness: 2, priceStep: 0.5 });
  expect(lowerBound(model.problem, descent.linkPrices)).toBeCloseTo(bestDirectBlocking(line), 6);
});

test("the subgradient method gets close to them, and keeps its prices from going negative", () => {
  const optimum = bestDirectBlocking(line);
  const model = new DirectModel(indexProblem(line));
  const method = new SubgradientMethod(model);
  let best = 0;
  for (let i = 0; i < 500; i++) {
    method.step(1.02 * optimum * model.offeredLoad);
    best = Math.max(best, lowerBound(model.problem, method.linkPrices));
  }
  expect(best / optimum).toBeCloseTo(1, 3);
});

test("additions go to the cheaper of two parallel links, as many as Erlang B asks for", async () => {
  const problem = indexProblem(network("A>B:4 A>B:4", "A>B:10"));
  const maxLoss = 10 * naiveErlangB(10, 18);
  const { channels, costBound } = await leastAdditions(problem, {
    linkCosts: Float64Array.of(3, 2),
    maxLoss,
  });
  expect([...channels]).toEqual([expect.closeTo(0, 1), expect.closeTo(10, 0)]);
  expect(costBound).toBeLessThanOrEqual(20 + 1e-9);
  expect(costBound).toBeGreaterThan(19.5);
});

test("with a minimum, the best prices prove the best plan that meets it, and no prices more", () => {
  const minChannels = Int32Array.of(0, 0, 0, 3, 0);
  const problem = { ...indexProblem(line), minChannels };
  const optimum =
    Math.min(
      ...allWidths(line, line.demands)
        .filter((widths) => widths[3] >= 3)
        .map(lineLoss),
    ) / 8.2;
  const model = new DirectModel(problem);
  const descent = new AugmentedLagrangean(model, coldStart(model));
  for (let i = 0; i < 60; i++) {
    descent.iterate({ penalty: 2, priceStep: 0.5 });
    expect(lowerBound(problem, descent.linkPrices)).toBeLessThanOrEqual(optimum + 1e-12);
  }
  expect(lowerBound(problem, descent.linkPrices)).toBeCloseTo(optimum, 6);
  expect(optimum).toBeGreaterThan(1.1 * bestDirectBlocking(line));
});

test.each([0.5, 0.7, 0.85])(
  "the bound on the cost of %d times the loss is just under the cheapest additions",
  async (share) => {
    const linkCosts = Float64Array.of(1, 3, 2);
    const maxLoss = share * 8.2 * bestDirectBlocking(line);
    const additions = allWidths(
      network("A>B:4 C>D:4 E>F:4"),
      ["AB", "CD", "EF"].map(([source, target]) => ({ source, target })),
    );
    const costOf = (channels) => sum(linkCosts.map((cost, link) => cost * channels[link]));
    const cheapest = additions
      .sort((a, b) => costOf(a) - costOf(b))
      .find((channels) => {
        const links = line.links.map((link, i) => ({ ...link, capacity: link.capacity + channels[i] }));
        return 8.2 * bestDirectBlocking({ ...line, links }) <= maxLoss;
      });
    const { channels, costBound } = await leastAdditions(indexProblem(line), { linkCosts, maxLoss });
    expect(costBound).toBeLessThanOrEqual(costOf(cheapest));
    // Fractions of channels save less than one channel on the dearest link, and the proposal costs what is proved.
    expect(costBound).toBeGreaterThan(costOf(cheapest) - 3);
    expect(costBound / costOf(channels)).toBeCloseTo(1, 1);
  },
);

test("prices stay finite however long the minimums fail to fit", () => {
  const model = new DirectModel({
    ...indexProblem(network("a>b:2", "a>b:1")),
    minChannels: Int32Array.of(9),
  });
  const descent = new AugmentedLagrangean(model, coldStart(model));
  for (let i = 0; i < 500; i++) descent.iterate({ penalty: 50, priceStep: 0.9 });
  expect(descent.linkPrices[0]).toBeGreaterThan(1e50);
  expect(descent.linkPrices[0]).toBeLessThan(Infinity);
});

test("a warm start sends a broken path's channels on a detour, and drops those that have none", () => {
  const intact = { ...indexProblem(network("a>b:50 a>c:50 c>b:50 b>d:50", "a>b:1 b>d:1")), maxLinks: 2 };
  const { allocation, linkPrices } = coldStart(new DirectModel(intact));
  const [width] = allocation.totals;
  expect([...allocation.linkUse]).toEqual([width, 0, 0, width]);
  const damaged = new DirectModel({ ...intact, capacities: Int32Array.of(0, 50, 50, 0) });
  const start = warmStart(damaged, { plan: allocation.toPlan(), linkPrices });
  expect(width).toBeGreaterThan(0);
  expect([...start.allocation.linkUse]).toEqual([0, width, width, 0]);
  expect([...start.allocation.totals]).toEqual([width, 0]);
});
