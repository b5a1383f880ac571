import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import {
  example,
  goTo,
  openFiles,
  press,
  see,
  settled,
  slowTest,
  takenAway,
  test,
} from "../../../test/browser.js";

const converted = (vplan, ...args) => JSON.parse(vplan("convert", ...args));
const roleOf = (page, name) => page.getByLabel(`What ${name} holds`).inputValue();

async function accepted(page, folder) {
  await press(page, "Open as a new scenario");
  await see(page, "Plan this network");
  return takenAway(page, "network file", folder);
}

test("faults in a file are mended with lists and in their cell, and names stay text", async ({
  page,
  folder,
}) => {
  const name = "<img src=x onerror=alert(1)>";
  await openFiles(page, ["sites.csv", `from,to,Installed\n${name},B,2\nB,C,ten\n`]);
  await page.getByRole("alert").getByLabel("Column with the capacity").selectOption("Installed");
  await see(page, "sites.csv, cell C3");
  expect(await page.getByRole("alert").innerText()).not.toContain("--");
  await page.getByLabel("Cell C3").fill("3");
  await press(page, "Correct the cell");
  await page.locator(".read-facts").waitFor();
  await page.getByLabel("Unit of capacity").selectOption("E1");
  await see(page, "300 channels");
  expect(await page.locator("main img").count()).toBe(0);
  const { nodes, links } = await accepted(page, folder);
  expect([nodes[0].id, links.map(({ capacity }) => capacity)]).toEqual([name, [60, 60, 90, 90]]);
});

slowTest(
  "dropped files are told apart, and the commands that are shown give the same plan",
  async ({ page, folder, vplan }) => {
    const names = ["tunnels.csv", "demands.csv", "circuits.csv"];
    for (const name of names) copyFileSync(example(`mpls/${name}`), join(folder, name));
    const dataTransfer = await page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, text] of files) transfer.items.add(new File([text], name));
        return transfer;
      },
      names.map((name) => [name, readFileSync(join(folder, name), "utf8")]),
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await page
      .getByRole("alert")
      .getByRole("combobox", { name: "Bit rate of a channel" })
      .pressSequentially("100Mbps");
    await press(page, "Apply");
    expect(await Promise.all(names.map((name) => roleOf(page, name)))).toEqual([
      "running",
      "traffic",
      "network",
    ]);
    await press(page, "Open as a new scenario");
    await press(page, "Plan this network");
    await see(page, "This plan turns away");
    const plan = await takenAway(page, "plan", folder);
    for (const line of (await page.locator("code").innerText()).split("\n"))
      vplan(...line.split(" ").slice(1));
    expect(JSON.parse(readFileSync(join(folder, "circuits-plan.json"), "utf8"))).toEqual(plan);
    expect(plan.result.changes).toBeDefined();
  },
);

slowTest(
  "a workbook is read as the command reads it, and its sheets are chosen from lists",
  async ({ page, folder, vplan }) => {
    await openFiles(page, example("network.xlsx"));
    const sheets = await page.getByLabel("Sheet with the links").innerText();
    await page.getByLabel("Sheet with the links").selectOption({ index: 1 });
    expect(sheets.split("\n").length).toBeGreaterThan(2);
    expect(await accepted(page, folder)).toEqual(converted(vplan, example("network.xlsx")));
  },
);

slowTest("traffic comes from a log, whose rows are not stored", async ({ page, folder, vplan }) => {
  const [log, sites] = [example("voice/march.csv.gz"), example("voice/sites.csv")];
  vplan("traffic", log, "--sites", sites, "-o", "day.csv");
  await openFiles(page, log, sites, example("voice/trunk-groups.csv"));
  await page.locator(".read-facts").waitFor();
  expect([await roleOf(page, "march.csv.gz"), await roleOf(page, "sites.csv")]).toEqual(["log", "sites"]);
  const problem = await accepted(page, folder);
  expect(problem).toEqual(converted(vplan, example("voice/trunk-groups.csv"), "--traffic", "day.csv"));
  await settled(page);
  const stored = await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("vplan-workbench"));
    return done(database.transaction("work").objectStore("work").getAll());
  });
  expect(stored).toEqual([expect.objectContaining({ problem, typed: {} })]);
  expect(JSON.stringify(stored).length).toBeLessThan(JSON.stringify(problem).length + 1000);
});

slowTest(
  "a saved plan opens with its figures, a study opens, and a bad file loses nothing",
  async ({ page, folder, vplan }) => {
    vplan("solve", example("network.xlsx"), "--scheme", "shared", "-o", "shared.json");
    vplan("failures", example("network.xlsx"), "-o", "study.json");
    await openFiles(page, join(folder, "shared.json"));
    await see(page, "Shared plan");
    await openFiles(page, join(folder, "study.json"));
    await page.locator(".vplan-report").getByText("Network", { exact: true }).waitFor();
    await see(page, "A saved study");
    await openFiles(page, ["notes.pdf", "%PDF-1.7"]);
    await see(page, "The file is a PDF");
    await openFiles(page, ["work.json", '{"format":"vplan-workbench","version":1,"scenarios":[{']);
    await see(page, "This saved work is damaged");
    await goTo(page, "Plan");
    await see(page, "Shared plan");
  },
);

slowTest("saved work that is opened with a call log is not taken for another log", async ({ page }) => {
  const work = '{"format":"vplan-workbench","version":1,"scenarios":[]}';
  await openFiles(page, ["work.json", work], example("voice/pbx.csv.gz"));
  await see(page, "Add a log");
  expect(await page.locator(".trunks-logs .clipped").allInnerTexts()).toEqual(["pbx.csv.gz"]);
});
