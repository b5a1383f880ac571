import { expect } from "vitest";
import { test } from "../../test/browser.js";
import { HOSTILE } from "../../test/samples.js";
import { renderDiffReport } from "../index.js";

function planOn(...ids) {
  const nodes = [...new Set(ids.join(""))].map((id) => ({ id }));
  const links = ids.map((id) => ({ id, source: id[0], target: id[1], capacity: 4 }));
  return {
    scheme: "direct",
    problem: { name: HOSTILE, nodes, links },
    trunks: ids.map((id) => ({ id, virtualPaths: [{ links: [id], channels: 4 }] })),
  };
}

const trunk = { source: "A", target: "C", oldTrunk: "T1", newTrunk: "T2" };
const steps = [
  { step: 1, action: "add", ...trunk, links: ["AB", "BC"], nodes: ["A", "B", "C"], from: 0, to: 3 },
  { step: 2, action: "remove", ...trunk, links: ["AD", "DC"], nodes: ["A", "D", "C"], from: 4, to: 0 },
];

test("a step shows its trunk's new path and its old one, over links that have gone too", async ({ open }) => {
  const [old, next] = [planOn("AB", "BC", "AD", "DC"), planOn("AB", "BC", "CA")];
  const page = await open(renderDiffReport(old, next, { changes: 2, steps }));
  expect(await page.locator("h1").textContent()).toBe("2 changes: 1 virtual path added, 1 removed.");
  expect(await page.locator("[data-link]").count()).toBe(5);
  await page.locator("td .pick").first().click();
  expect(await page.locator(".paths .note").allTextContents()).toEqual([
    "Step 1: add 3 channels",
    "Step 2: remove 4 channels",
  ]);
  const traced = page.locator(".trace").evaluateAll((lines) => lines.map((line) => line.dataset.on));
  expect(await traced).toEqual(["0", "1", "3", "4"]);
});

test("a step that gives a demand new routes draws each choice", async ({ open }) => {
  const plan = planOn("AB", "BC", "AC");
  const overflow = [{ trunks: ["AB", "BC"], nodes: ["A", "B", "C"] }];
  const newRoutes = [{ trunks: ["AC"], nodes: ["A", "C"], share: 1, overflow }];
  const step = { step: 1, action: "reroute", source: "A", target: "C", oldRoutes: [], newRoutes };
  const page = await open(renderDiffReport(plan, plan, { changes: 1, steps: [step] }));
  await page.locator("td .pick").first().click();
  expect(await page.locator(".paths .note").allTextContents()).toEqual([
    "Step 1: new route",
    "Step 1: choice 2",
  ]);
  const traced = page.locator(".trace").evaluateAll((lines) => lines.map((line) => line.dataset.on));
  expect(await traced).toEqual(["2", "0", "1"]);
});
