import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import {
  answered,
  expectReadable,
  keyIn,
  MARKUP,
  openWork,
  replayed,
  ring,
  shownAs,
} from "../../../test/answers.js";
import { downloaded, goTo, openExample, press, see, settled, slowTest, test } from "../../../test/browser.js";

const blockingIn = (page, name) =>
  page.getByRole("region", { name, exact: true }).locator(".what-if-figure").innerText();
const choose = (page, label) => page.getByLabel("Link, node or duct").selectOption({ label });

test("a failure with more traffic gives the figures of the commands", async ({ page, folder, vplan }) => {
  await openExample(page);
  await goTo(page, "What if");
  await page.locator('.canvas [data-node="Porto"]').click();
  await press(page, "Fail this node");
  await page.getByLabel("Multiply the traffic by", { exact: true }).fill("1.2");
  await answered(page, "--scale 1.2");

  const stem = "iberian-backbone";
  const [asIs, again] = await replayed({ page, folder, vplan }, [`${stem}.json`, `${stem}-plan.json`]);
  expect(again.problem.links.filter(({ source }) => source === "Porto")).toEqual([]);
  expect(again.result.blocking).toBeLessThan(asIs.blocking);
  expect(await blockingIn(page, "The plan as it is")).toBe(shownAs(asIs.blocking));
  expect(await blockingIn(page, "Planned again")).toBe(shownAs(again.result.blocking));
  expect(JSON.parse(readFileSync(await downloaded(page, `${stem}-what-if.json`, folder), "utf8"))).toEqual(
    again,
  );
});

slowTest("the share of fixed demands that is placed is not called blocking", async ({ page }) => {
  await openWork(page, [{ name: "Ring", problem: ring(), options: { fixed: true } }]);
  await goTo(page, "What if");
  await page.getByLabel("Multiply the traffic by", { exact: true }).fill("1.5");
  await answered(page, "--scale 1.5");
  expect(await page.getByRole("region", { name: "Today", exact: true }).innerText()).toMatch(/% placed/);
});

slowTest(
  "a duct fails and a link grows by keyboard, and the question survives a reload",
  async ({ page, folder, vplan }) => {
    await openWork(page, [{ name: "Ring", problem: ring(), options: { scale: "0.5", capacity: "20" } }]);
    await goTo(page, "What if");
    await keyIn(page.getByLabel("Link, node or duct"), "ArrowDown");
    await keyIn(page.getByRole("button", { name: "Fail duct river" }), "Enter");
    await choose(page, `C – ${MARKUP}`);
    await keyIn(page.getByLabel("Channels to add"), "ArrowUp", "Enter");
    await keyIn(page.getByLabel("Factor on the traffic"), "End");
    await settled(page);
    await page.reload();
    await answered(page, "--scale 1.5");
    await see(page, `C – ${MARKUP}`);
    await expectReadable(page);

    const [asIs, again] = await replayed({ page, folder, vplan }, ["widened-ring.json", "ring-plan.json"]);
    expect(again.problem.links.map(({ capacity }) => capacity)).toEqual([20, 20, 51, 51, 20, 20]);
    expect(again.problem.demands[0].load).toBe(18);
    expect(asIs.demands[0].load).toBe(18);
    expect(await blockingIn(page, "Planned again")).toBe(shownAs(again.result.blocking));

    await press(page, "Keep as a scenario");
    await see(page, "Links that differ");
    await see(page, shownAs(again.result.blocking, 4));
  },
);

slowTest("planning again keeps to a budget of changes, and lists them", async ({ page, folder, vplan }) => {
  await openExample(page);
  await goTo(page, "What if");
  await expectReadable(page);
  await page.getByLabel("Multiply the traffic by", { exact: true }).fill("much");
  await page.getByRole("alert").getByText('"much" cannot be used').waitFor();
  await page.getByLabel("Multiply the traffic by", { exact: true }).fill("");
  await choose(page, "Madrid – Zaragoza");
  await press(page, "Fail this link");
  await press(page, "With few changes");
  await page.getByLabel("Most changes", { exact: true }).fill("30");
  await answered(page, "--max-changes 30");
  await press(page, "The changes");
  await answered(page, "vplan diff");
  const [{ changes }] = await replayed({ page, folder, vplan }, [
    "iberian-backbone-plan.json",
    "iberian-backbone-what-if.json",
  ]);
  expect(changes).toBeGreaterThan(0);
  expect(changes).toBeLessThanOrEqual(30);
  await downloaded(page, "steps.csv", folder);
  const steps = vplan("diff", "iberian-backbone-plan.json", "iberian-backbone-what-if.json", "--csv");
  expect(readFileSync(join(folder, "steps.csv"), "utf8")).toBe(steps);
});

slowTest("a long search can be stopped", async ({ page }) => {
  await openWork(page, [
    { name: "Ring", problem: ring(), options: { maxSetupHops: "1.2", effort: "100000" } },
  ]);
  await goTo(page, "What if");
  await page.getByLabel("Multiply the traffic by", { exact: true }).fill("2");
  await see(page, "Planning today's network");
  await press(page, "Stop");
  await see(page, "Planning again…");
  await press(page, "Stop");
  await see(page, "This was stopped before its end.");
});
