import {
  dot,
  gridX,
  line,
  link,
  type Markish,
  plot,
  pointer,
  ruleX,
  type ScaleOptions,
  text,
  tip,
} from "@observablehq/plot";
import { amount } from "@vplan/claims";
import { negligible } from "@vplan/model";
import type { LineChart, RankingChart } from "../page.js";
import { percent, shortened } from "../wording.js";
import { MUTED, PALETTE } from "./colours.js";
import { card, html } from "./dom.js";

const SYMBOLS = ["circle", "square", "triangle", "diamond"] as const;
const GLYPHS = ["●", "■", "▲", "◆"];
export const style = { fontSize: "12px", fontFamily: "inherit", overflow: "visible" };

export function linearShareScale(label: string, low: number, high: number): ScaleOptions {
  const isEmpty = high <= negligible.blocking;
  return {
    label,
    domain: isEmpty ? [0, 0.01] : [low, high],
    nice: true,
    ticks: 5,
    tickFormat: (share: number) => (high < 1e-5 ? amount(share) : percent(share, 5)),
  };
}

/** An axis for shares: logarithmic when they span decades, and then with the negligible ones on its floor. */
function shareAxis(values: number[], label: string, isFromZero = true) {
  const floored = values.map((value) => Math.max(negligible.blocking, value));
  const [low, high] = [Math.min(...floored), Math.max(...floored)];
  if (high <= 30 * low) {
    const room = Math.max(0.05 * (high - low), 1e-3 * high);
    const isTight = !isFromZero && high > negligible.blocking;
    const scale = isTight
      ? linearShareScale(label, Math.max(0, low - room), high + room)
      : linearShareScale(label, 0, high);
    return { scale, place: (value: number) => value };
  }
  const [bottom, top] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.ceil((top - bottom) / 6);
  const ticks = Array.from({ length: Math.floor((top - bottom) / stride) + 1 }, (_, i) =>
    Number(`1e${top - i * stride}`),
  );
  // Percentages and plain ratios on one axis would mislead.
  const tickFormat = (share: number) =>
    bottom >= -6
      ? percent(share)
      : share <= negligible.blocking
        ? "≤ 1e-15"
        : share.toExponential(0).replace("e+0", "");
  const scale: ScaleOptions = {
    type: "log",
    label: `${label} (log scale)`,
    domain: [10 ** bottom, 10 ** top],
    ticks,
    tickFormat,
  };
  return { scale, place: (value: number) => Math.max(negligible.blocking, value) };
}

export const key = (entries: [glyph: string, name: string, colour: string][]) =>
  html(
    "div",
    { class: "key" },
    ...entries.map(([glyph, name, colour]) =>
      html("span", {}, html("span", { style: `color:${colour}`, "aria-hidden": "true" }, glyph), ` ${name}`),
    ),
  );

export function lineChart(
  { kind, title, note, xLabel, yLabel, series }: LineChart,
  width: number,
  height: number,
): HTMLElement {
  const all = series.flatMap(({ name, points }) => points.map((point) => ({ ...point, name })));
  const { scale, place } = shareAxis(
    all.map((point) => point.y),
    yLabel,
    kind === "curves",
  );
  const xs = all.map((point) => point.x);
  const isLogX = kind === "curves" && Math.min(...xs) > 0 && Math.max(...xs) >= 100 * Math.min(...xs);
  const isWhole = xs.every(Number.isInteger);
  const position = { x: "x", y: (point: { y: number }) => place(point.y) };
  const marks = series.flatMap(({ points, isBound }, i): Markish[] => [
    line(points, {
      ...position,
      stroke: PALETTE[i],
      strokeWidth: 2,
      strokeDasharray: isBound ? "5 4" : undefined,
      curve: kind === "steps" ? "step-after" : "linear",
    }),
    dot(points, {
      ...position,
      fill: PALETTE[i],
      r: isBound ? 2.5 : 4,
      symbol: SYMBOLS[i],
    }),
    text(points, { ...position, text: "label", dy: -14, dx: 8 }),
  ]);
  const describe = (point: (typeof all)[number]) =>
    `${point.name}: ${percent(point.y, 4)}\n${xLabel}: ${amount(point.x)}`;
  const chart = plot({
    width,
    height,
    style,
    marginLeft: 74,
    marginTop: 30,
    marginBottom: 42,
    ariaLabel: `${yLabel} against ${xLabel.toLowerCase()}`,
    x: {
      type: isLogX ? "log" : "linear",
      label: xLabel + (isLogX ? " (log scale)" : ""),
      labelAnchor: "center",
      labelArrow: "none",
      inset: 12,
      tickSpacing: 70,
      tickFormat: isLogX ? undefined : (x: number) => (isWhole && !Number.isInteger(x) ? "" : amount(x)),
    },
    y: { ...scale, grid: true, labelArrow: "none", insetTop: kind === "curves" ? 20 : 4 },
    marks: [...marks, tip(all, pointer({ ...position, title: describe }))],
  });
  const legend = series.length > 1 && key(series.map(({ name }, i) => [GLYPHS[i], name, PALETTE[i]]));
  return card(title, note, legend, chart);
}

export function rankingChart({ title, note, intact, rows }: RankingChart, width: number): HTMLElement {
  const { scale, place } = shareAxis(
    [intact, ...rows.flatMap((row) => [row.asIs, row.replanned])],
    "Blocking",
  );
  const names = rows.map(({ name }) => shortened(name, 30));
  const data = rows.map((row, rank) => ({
    ...row,
    rank,
    before: place(row.asIs),
    after: place(row.replanned),
  }));
  const describe = (row: (typeof data)[number]) =>
    `${row.name}\nPlan as it is: ${percent(row.asIs)}\nPlanned again: ${percent(row.replanned)}`;
  const chart = plot({
    width,
    height: 56 + 19 * rows.length,
    style,
    marginLeft: 20 + 7 * Math.max(...names.map((name) => name.length)),
    marginRight: 30,
    marginTop: 44,
    marginBottom: 8,
    ariaLabel: "Blocking after each failure",
    x: { ...scale, axis: "top", labelAnchor: "center", labelArrow: "none", inset: 10 },
    y: { type: "point", label: null, tickSize: 0, tickFormat: (rank: number) => names[rank], grid: true },
    marks: [
      gridX({ ticks: scale.ticks }),
      ruleX([place(intact)], { strokeDasharray: "4 3" }),
      link(data, { x1: "before", x2: "after", y: "rank", stroke: MUTED, strokeWidth: 3 }),
      dot(data, { x: "before", y: "rank", fill: PALETTE[1], symbol: "square", r: 4.5 }),
      dot(data, { x: "after", y: "rank", fill: PALETTE[0], r: 4.5 }),
      tip(data, pointer({ x: "after", y: "rank", title: describe })),
    ],
  });
  const legend = key([
    ["●", "Planned again", PALETTE[0]],
    ["■", "Plan as it is", PALETTE[1]],
    ["┆", "Intact", "inherit"],
  ]);
  return card(title, note, legend, chart);
}
