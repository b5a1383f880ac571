import type { Choice, Figures } from "../page.js";
import { lineChart, rankingChart } from "./charts.js";
import { dataTable } from "./data-table.js";
import { type Child, html } from "./dom.js";
import { explorer } from "./explorer.js";
import { heatGrid } from "./heat-grid.js";
import { periodChart, periodTable } from "./period-chart.js";
import { planTables, shutOutTable } from "./plan-tables.js";

const figures: Figures = JSON.parse(document.getElementById("figures")?.textContent ?? "");
const { lead, map, routing, heatMap, periods, convergence = [], tables } = figures;
const network = map && explorer(map, figures);
const reveal = (choice: Choice) => network?.reveal(choice);
const leadWidth = Math.max(340, Math.min(1040, innerWidth - 80));

const heat = heatMap && map && heatGrid(heatMap, map.twoWay, reveal);
const progress =
  convergence.length > 0 &&
  html(
    "div",
    { class: "stack" },
    ...convergence.map((chart) =>
      lineChart(chart, Math.min(520, leadWidth), convergence.length > 1 ? 250 : 400),
    ),
  );

const parts: Child[] = [
  lead && (lead.kind === "ranking" ? rankingChart(lead, leadWidth) : lineChart(lead, leadWidth, 400)),
  network?.element,
  ...[...(map && routing ? shutOutTable(map, routing) : []), ...tables].map((table) =>
    dataTable(table, reveal),
  ),
  periods && periodChart(periods, leadWidth),
  (heat || progress) && html("div", { class: "columns" }, heat, progress),
  ...(map && routing ? planTables(map, routing) : []).map((table) => dataTable(table, reveal)),
  periods && dataTable(periodTable(periods, routing?.isSimulated), reveal),
];
document.querySelector("main")?.replaceWith(html("main", {}, ...parts));

for (const pick of document.querySelectorAll<HTMLElement>("header .pick")) {
  const choice = { kind: pick.dataset.kind as Choice["kind"], index: Number(pick.dataset.index) };
  pick.addEventListener("click", () => reveal(choice));
}
