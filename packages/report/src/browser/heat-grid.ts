import type { Choice, HeatMap } from "../page.js";
import { pairName, partPercent, shortened } from "../wording.js";
import { ramp, shading } from "./colours.js";
import { card, html, svg } from "./dom.js";
import { ARROWS } from "./explorer.js";

const SIZE = Math.max(340, Math.min(520, innerWidth - 60));
const MOST_ENLARGED = 1.2;

export function heatGrid(
  { labels, cells, note, isSimulated }: HeatMap,
  twoWay: boolean,
  choose: (choice: Choice) => void,
): HTMLElement {
  const { level, legend } = shading(
    cells.map((cell) => cell[2]),
    "Blocking",
    "percent",
  );
  const names = labels.map((label) => shortened(label, 14));
  const longest = Math.max(...names.map((name) => name.length));
  const fontSize = Math.max(7.5, Math.min(11, (0.73 * SIZE) / labels.length));
  const margin = 10 + 0.62 * fontSize * longest;
  const step = Math.min(56, (SIZE - margin) / labels.length);
  const isUpright = 0.62 * fontSize * longest < step;
  const top = isUpright ? 20 : margin;
  const side = step - (step > 8 ? 1 : 0);
  const width = margin + step * labels.length + 1;
  const grid = svg("svg", {
    class: "heat",
    style: `max-width:${MOST_ENLARGED * width}px`,
    viewBox: `0 0 ${width} ${top + step * labels.length + 1}`,
    "font-size": fontSize,
    tabindex: 0,
    role: "application",
    "aria-label": "Blocking of each pair. Arrow keys move, Enter shows the pair on the map.",
  });

  const stride = Math.ceil(fontSize / step);
  names.forEach((name, i) => {
    if (i % stride !== 0) return;
    const middle = (i + 0.5) * step;
    const transform = `translate(${margin + middle},${top - (isUpright ? 10 : 5)}) rotate(${isUpright ? 0 : -90})`;
    grid.append(
      svg("text", { x: margin - 6, y: top + middle, "text-anchor": "end" }, name),
      svg("text", { transform, "text-anchor": isUpright ? "middle" : "start" }, name),
    );
  });
  let crosses = "";
  for (const [row, column, blocking] of cells) {
    const [x, y] = [margin + column * step, top + row * step];
    grid.append(svg("rect", { x, y, width: side, height: side, fill: ramp(level(blocking)) }));
    const [near, reach] = [0.3 * side, 0.4 * side];
    if (blocking >= 1) crosses += `M${x + near},${y + near}l${reach},${reach}m0,${-reach}l${-reach},${reach}`;
  }
  const cursor = svg("rect", { class: "cursor", width: side, height: side, visibility: "hidden" });
  grid.append(svg("path", { d: crosses, stroke: "#fff", "stroke-width": Math.min(1.5, side / 10) }), cursor);

  const readout = html("p", { class: "readout", "aria-live": "polite" }, "Point, or use the arrow keys.");
  const byPlace = new Map(cells.map((cell) => [cell[0] * labels.length + cell[1], cell]));
  let current = cells.reduce((a, b) => (b[2] > a[2] ? b : a)).slice(0, 2);
  const cellHere = () => byPlace.get(current[0] * labels.length + current[1]);
  const moveTo = (...place: number[]) => {
    current = place.map((at) => Math.max(0, Math.min(labels.length - 1, Math.floor(at))));
    const [row, column] = current;
    const cell = cellHere();
    cursor.setAttribute("transform", `translate(${margin + column * step},${top + row * step})`);
    cursor.removeAttribute("visibility");
    readout.textContent = `${pairName({ source: labels[row], target: labels[column] }, twoWay)}: ${cell ? partPercent(cell[2], isSimulated) : "no traffic"}`;
  };
  const chooseHere = () => {
    const cell = cellHere();
    if (cell) choose({ kind: "pair", index: cell[3] });
  };
  const follow = ({ clientX, clientY }: MouseEvent) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(grid.getScreenCTM()?.inverse());
    moveTo((y - top) / step, (x - margin) / step);
  };
  grid.addEventListener("mousemove", follow);
  grid.addEventListener("click", chooseHere);
  grid.addEventListener("focus", () => moveTo(...current));
  grid.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (arrow) moveTo(current[0] + arrow[1], current[1] + arrow[0]);
    else if (event.key === "Enter" || event.key === " ") chooseHere();
    else return;
    event.preventDefault();
  });
  const marks = crosses ? " A cross marks where every call is lost." : "";
  return card(
    "Blocking by pair",
    note + marks,
    undefined,
    grid,
    html("div", { class: "heat-foot" }, legend, readout),
  );
}
