import { indexProblem } from "@vplan/model";
import { mesh, naiveErlangB, network, seeds, sum } from "@vplan/testing";
import { expect, test } from "vitest";
import { AugmentedLagrangean, coldStart, DirectModel, dualValue } from "../index.js";
import { CoordinateDescent } from "./coordinate-descent.js";

function descended(problem, iterations) {
  const model = new DirectModel(indexProblem(problem));
  const descent = new CoordinateDescent(model, coldStart(model));
  for (let i = 0; i < iterations; i++) descent.iterate({ penalty: 2, priceStep: 0.5 });
  return { model, descent };
}

test("a trunk gets more paths, and longer ones, than there were slots for", () => {
  const parallel = seeds(11).map(() => "A>B:5");
  const detour = "A>C:5 C>D:5 D>E:5 E>F:5 F>G:5 G>B:5";
  const { model, descent } = descended(
    network([...parallel, detour].join(" "), "A>B:70", { maxLinks: 6 }),
    150,
  );
  expect(descent.toAllocation().pathsInUse(0)).toBe(12);
  expect(descent.widths[0]).toBeCloseTo(60, 2);
  expect(dualValue(model, descent.linkPrices)).toBeGreaterThan(0.99 * 70 * naiveErlangB(70, 60));
});

test("links beyond the first 65,536 keep their numbers", () => {
  const capacities = new Int32Array(70_000).fill(9, -1);
  const links = { capacities, linkSources: capacities.map(() => 0), linkTargets: capacities.map(() => 1) };
  const model = new DirectModel({ ...indexProblem(network("A>B:1", "A>B:4")), ...links });
  expect([...new CoordinateDescent(model, coldStart(model)).toAllocation().linksOf(0)]).toEqual([69_999]);
});

test("the links' use that the descent tracks is that of its paths, before and after rounding", () => {
  const { descent } = descended(mesh(12, 70, 1), 6);
  const before = sum(descent.widths);
  expect([...descent.linkUse]).toEqual(
    [...descent.toAllocation().linkUse].map((use) => expect.closeTo(use, 6)),
  );
  expect(descent.widths.every(Number.isInteger)).toBe(false);
  descent.round();
  expect(Math.abs(sum(descent.widths) - before)).toBeLessThan(12);
  descent.iterate({ penalty: 5, priceStep: 0.5, whole: true, linkCharge: 1e-4, pathCharge: 1e-3 });
  const { linkUse, totals, flows } = descent.toAllocation();
  expect(flows.every((channels) => Number.isInteger(channels) && channels >= 0)).toBe(true);
  expect([[...descent.linkUse], [...descent.widths]]).toEqual([[...linkUse], [...totals]]);
});

test("a descent that starts again does what a new one does", () => {
  const { model, descent } = descended(mesh(12, 70, 1), 5);
  const charged = { penalty: 5, priceStep: 0.5, whole: true, linkCharge: 1e-4, pathCharge: 1e-3 };
  descent.round();
  descent.iterate(charged);
  descent.restart(coldStart(model), 7);
  const fresh = new CoordinateDescent(model, coldStart(model), 7);
  for (const own of [descent, fresh]) for (const _ of seeds(4)) own.iterate({ penalty: 8, priceStep: 0.5 });
  expect([descent.widths, descent.linkPrices]).toEqual([fresh.widths, fresh.linkPrices]);
});

test("a saved descent comes back from other work, and goes on as if there had been none", () => {
  const [{ model, descent }, { descent: undisturbed }] = seeds(2).map(() => descended(mesh(12, 70, 1), 5));
  const restore = descent.save();
  descent.restart(coldStart(model), 7);
  for (const _ of seeds(3)) descent.iterate({ penalty: 9, priceStep: 0.5 });
  restore();
  undisturbed.save()();
  for (const own of [descent, undisturbed]) own.iterate({ penalty: 2, priceStep: 0.5 });
  expect([descent.widths, descent.linkPrices]).toEqual([undisturbed.widths, undisturbed.linkPrices]);
});

test("a sample of all sources finds the distance from the Lagrangean to the bound", () => {
  const { model, descent } = descended(mesh(12, 70, 1), 3);
  const { linkPrices, linkUse, widths } = descent;
  const loss = model.totalHullLoss(widths);
  const lagrangean = loss + sum(linkPrices.map((price, link) => price * (linkUse[link] - 70)));
  expect(descent.sampleSubproblems(1)).toEqual({
    loss: expect.closeTo(loss, 9),
    excess: expect.closeTo(lagrangean - dualValue(model, linkPrices), 9),
    share: expect.closeTo(1, 9),
  });
});

test("AugmentedLagrangean works on its caller's allocation, and sees the caller's changes", () => {
  const model = new DirectModel(indexProblem(network("A>B:50 A>B:50", "A>B:1")));
  const start = coldStart(model);
  const descent = new AugmentedLagrangean(model, start);
  const [width] = start.allocation.totals;
  start.allocation.change(0, -width);
  start.allocation.change(start.allocation.addPath(0, Int32Array.of(1), 1), width + 9);
  descent.iterate({ penalty: 2, priceStep: 0.5 });
  expect([...start.allocation.linkUse]).toEqual([0, expect.closeTo(width, 0)]);
});
