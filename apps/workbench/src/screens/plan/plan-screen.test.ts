import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect } from "vitest";
import {
  downloaded,
  example,
  goTo,
  openExample,
  openFiles,
  press,
  see,
  settled,
  slowTest,
  takenAway,
  test,
} from "../../../test/browser.js";

async function planAgain(page) {
  await press(page, "Plan");
  await page.getByText("This plan is stale").waitFor({ state: "detached" });
  await settled(page);
}

/** The page's plan, and that of the command line which the page shows. */
async function bothPlans(page, folder, vplan) {
  await takenAway(page, "network file", folder);
  const plan = await takenAway(page, "plan", folder);
  const args = (await page.locator("code").innerText()).split(" ").slice(1, -2);
  return [plan, JSON.parse(vplan(...args, "--json"))];
}

test("a plan is explored, goes stale, and is the command's to the last digit", async ({
  page,
  folder,
  vplan,
}) => {
  await openExample(page);
  await see(page, "11.74 of 476 erlangs lost");
  await press(page, "Valencia → Bilbao");
  await page.locator(".panel").getByText("Valencia → Bilbao").waitFor();
  await page.getByLabel("Blocking target for each pair").fill("10%");
  await see(page, "This plan is stale");
  await planAgain(page);
  const [plan, commands] = await bothPlans(page, folder, vplan);
  expect(plan).toEqual(commands);
  expect(await page.locator("code").innerText()).toContain("--max-pair-blocking 0.1");
});

slowTest.for([
  ["ARPA2", "Direct"],
  ["Voice and video", "Shared"],
  ["Iberian backbone", "Hybrid", "0.05"],
  ["Through the day", "Direct"],
  ["Delays and ducts", "Overflow", "0.05"],
])("%s gets the command's %s plan", async ([name, scheme, effort], { page, folder, vplan }) => {
  await openExample(page, name);
  await page.getByRole("radio", { name: new RegExp(`^${scheme}`) }).check();
  if (effort) {
    await page.getByText("More options").click();
    await page.getByLabel("Find an option").fill("effort");
    await page.getByRole("textbox", { name: "Search effort" }).fill(effort);
  }
  await planAgain(page);
  const [plan, commands] = await bothPlans(page, folder, vplan);
  expect([plan.scheme, plan]).toEqual([scheme.toLowerCase(), commands]);
});

slowTest("HiGHS runs inside the one file", async ({ page, folder, vplan }) => {
  // Only the exact finish can tell that this problem's gap will not close.
  const triangle = example("../tools/checks/fixtures/triangle.json");
  await openFiles(page, triangle);
  await press(page, "Open as a new scenario");
  await press(page, "Plan this network");
  await see(page, "This plan turns away");
  expect(await page.getByText(/HiGHS (could not|broke)/).count()).toBe(0);
  expect(await takenAway(page, "plan", folder)).toEqual(JSON.parse(vplan("solve", triangle, "--json")));
});

slowTest("stopping a long search keeps a plan that the command accepts", async ({ page, folder, vplan }) => {
  await openExample(page, "ARPA2");
  await page.getByRole("radio", { name: /^Hybrid/ }).check();
  await page.getByText("More options").click();
  for (const [label, text] of [
    ["Search effort", "1000"],
    ["Channels on every link", "90"],
  ]) {
    await page.getByLabel("Find an option").fill(label);
    await page.getByRole("textbox", { name: label }).fill(text);
  }
  await press(page, "Plan");
  await see(page, "Best blocking so far");
  await press(page, "Stop");
  await see(page, "You stopped the search");
  const plan = await takenAway(page, "plan", folder);
  expect([plan.scheme, plan.result.status]).toEqual(["hybrid", "interrupted"]);
  expect(vplan("evaluate", "arpa2-plan.json")).toContain("Blocking");
});

slowTest("a remedy is a control, and a crashed worker loses nothing", async ({ page }) => {
  await openFiles(page, ["pair.csv", "from,to,channels\nA,B,2\n"]);
  await press(page, "Open as a new scenario");
  await press(page, "Plan this network");
  await page.getByRole("alert").getByLabel("Load between every pair").fill("2");
  await press(page, "Apply");
  await see(page, "turns away 40 % of calls");

  for (const worker of page.workers())
    await worker.evaluate(() => {
      self.onmessage = () => {
        throw new Error("out of order");
      };
    });
  await press(page, "Plan");
  await see(page, "The calculation broke down");
  await see(page, "turns away 40 % of calls");
  await press(page, "Plan");
  await page.getByRole("alert").waitFor({ state: "detached" });
});

slowTest(
  "the workbook, the report, a table and the router files are the command's",
  async ({ page, folder, vplan }) => {
    await openExample(page, "MPLS tunnels");
    await goTo(page, "Take away");
    const plan = await downloaded(page, "Save the plan", folder);
    const own = async (what) => readFileSync(await downloaded(page, `Save the ${what}`, folder));
    const written = (name, ...args) => {
      vplan(...args, "-o", name);
      return readFileSync(join(folder, name));
    };
    const sheets = (bytes) => Object.entries(unzipSync(bytes)).filter(([name]) => name.startsWith("xl/"));
    expect(sheets(await own("workbook"))).toEqual(sheets(written("theirs.xlsx", "export", plan)));
    expect(`${await own("report")}`).toBe(`${written("theirs.html", "report", plan)}`);
    expect(`${await own("table")}`).toBe(vplan("export", plan));

    vplan("export", plan, "--config", await page.getByLabel("Kind of router").inputValue(), "-o", "routers");
    const theirs = readdirSync(join(folder, "routers")).map((name) => join(folder, "routers", name));
    const ours = Object.entries(unzipSync(await own("router files"))).sort();
    expect(ours.map(([, bytes]) => `${Buffer.from(bytes)}`)).toEqual(
      theirs.map((path) => readFileSync(path, "utf8")),
    );

    // Dropped again, they are the running network, which needs no change.
    await openFiles(page, ...theirs);
    await press(page, "Update MPLS tunnels");
    await press(page, "Plan this network");
    await page.getByRole("textbox", { name: "Most changes" }).waitFor();
    await settled(page);
    await takenAway(page, "plan", folder);
    expect(await page.locator("code").innerText()).toContain("--from routers");
    expect(JSON.parse(readFileSync(plan, "utf8")).result.changes).toEqual(
      JSON.parse(
        vplan(
          "solve",
          await downloaded(page, "Save the network file", folder),
          "--from",
          "routers",
          "--json",
        ),
      ).result.changes,
    );
  },
);
