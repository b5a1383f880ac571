import { dot, line, plot, pointerX, rectY, ruleX, ruleY, text, tip } from "@observablehq/plot";
import { amount } from "@vplan/claims";
import type { PeriodChart, Table } from "../page.js";
import { type Column, highestFirst, onlyIf, tabulate } from "../tables.js";
import { partCell, percent, shortened } from "../wording.js";
import { key, linearShareScale, style } from "./charts.js";
import { INK, MUTED, PALETTE } from "./colours.js";
import { card } from "./dom.js";

/** With more periods than this, bars touch and lines have no dots. */
const MOST_APART = 60;
const LETTER_WIDTH = 7;
const MARGINS = { marginLeft: 74, marginRight: 20 };
const WORST_COLOUR = "#566074";
/** Steps between named periods that fall on round times, for hours and for parts of them. */
const STRIDES = [1, 2, 3, 4, 6, 12, 24, 36, 48, 72, 96];
/** Names are cut to the room of their period, but not below this; then only some are shown. */
const FEWEST_LETTERS = 12;
const MOST_WORST_LETTERS = 24;

function periodAxis(periods: PeriodChart["periods"], width: number) {
  const slot = (width - MARGINS.marginLeft - MARGINS.marginRight) / periods.length;
  const letters = Math.max(FEWEST_LETTERS, Math.floor(slot / LETTER_WIDTH) - 2);
  const names = periods.map(({ id }) => shortened(id, letters));
  const least = Math.ceil((LETTER_WIDTH * (2 + Math.max(...names.map((name) => name.length)))) / slot);
  const stride = STRIDES.find((step) => step >= least) ?? least;
  return {
    domain: [-0.5, periods.length - 0.5],
    label: null,
    ticks: [...periods.keys()].filter((place) => place % stride === 0),
    tickFormat: (place: number) => names[place],
  };
}

/** Load above and blocking below, on one axis of periods. */
export function periodChart(
  { note, periods, classes, overall, worst }: PeriodChart,
  width: number,
): HTMLElement {
  const places = [...periods.keys()];
  const x = periodAxis(periods, width);
  const isApart = periods.length <= MOST_APART;
  const common = { width, style, ...MARGINS, marginTop: 30 };
  const half = isApart ? 0.4 : 0.5;

  // The table has every class, and the chart as many as can be told apart.
  const series = [
    ...classes.slice(0, PALETTE.length).map((own, k) => ({ ...own, colour: PALETTE[k] })),
    { name: "All", blocking: periods.map(({ blocking }) => blocking), colour: INK },
  ];
  const describe = (place: number) =>
    [
      periods[place].id,
      `Offered: ${amount(periods[place].offeredLoad)} erlangs`,
      `Blocking: ${percent(periods[place].blocking)}`,
      ...classes.flatMap(({ name, blocking: { [place]: share } }) =>
        share === null ? [] : `${name}: ${percent(share)}`,
      ),
    ].join("\n");
  const at = (place: number) => place;
  const loadAt = (place: number) => periods[place].offeredLoad;
  const blockingAt = (place: number) => periods[place].blocking;

  const load = plot({
    ...common,
    height: 130,
    marginBottom: 6,
    ariaLabel: "Load in each period",
    x: { ...x, axis: null },
    y: {
      label: "Erlangs offered",
      labelArrow: "none",
      grid: true,
      nice: true,
      ticks: 3,
      tickFormat: (value) => amount(value),
    },
    marks: [
      rectY(places, {
        x1: (place) => place - half,
        x2: (place) => place + half,
        y: loadAt,
        fill: (place) => (place === worst ? WORST_COLOUR : MUTED),
        shapeRendering: "crispEdges",
      }),
      tip(places, pointerX({ x: at, y: loadAt, title: describe })),
    ],
  });

  const highest = series.reduce(
    (most, own) => own.blocking.reduce<number>((a, b) => Math.max(a, b ?? 0), most),
    0,
  );
  const worstPlaces = worst === undefined ? [] : [worst];
  // The label grows away from the nearer edge.
  const third = Math.floor((3 * ((worst ?? 0) + 0.5)) / periods.length);
  const blocking = plot({
    ...common,
    height: 240,
    marginBottom: 28,
    ariaLabel: "Blocking in each period",
    x,
    y: { ...linearShareScale("Blocking", 0, highest), labelArrow: "none", grid: true, insetTop: 18 },
    marks: [
      ruleY([overall], { strokeDasharray: "4 3", stroke: INK }),
      ruleX(worstPlaces, { stroke: WORST_COLOUR, insetTop: 14 }),
      ...series.flatMap(({ blocking: shares, colour }) => {
        const position = { x: at, y: (place: number) => shares[place] };
        return [
          line(places, { ...position, stroke: colour, strokeWidth: colour === INK ? 2.2 : 1.4 }),
          ...onlyIf(isApart, dot(places, { ...position, fill: colour, r: 2.6 })),
        ];
      }),
      text(worstPlaces, {
        x: at,
        text: (place) =>
          `Worst: ${shortened(periods[place].id, MOST_WORST_LETTERS)}, ${percent(blockingAt(place))}`,
        frameAnchor: "top",
        textAnchor: (["start", "middle", "end"] as const)[third],
        fontWeight: 600,
      }),
      tip(places, pointerX({ x: at, y: blockingAt, title: describe })),
    ],
  });

  const legend = key([
    ...onlyIf(
      series.length > 1,
      ...series.map(({ name, colour }): [string, string, string] => ["●", shortened(name, 20), colour]),
    ),
    ["┄", "Over all periods", INK],
  ]);
  const rest = classes.length > PALETTE.length ? ` The first ${PALETTE.length} classes are drawn.` : "";
  return card("Load and blocking by period", note + rest, legend, load, blocking);
}

export function periodTable({ periods, classes }: PeriodChart, isSimulated?: boolean): Table {
  type Period = (typeof periods)[number];
  const table = tabulate(periods, [
    ["Period", "text", ({ id }) => id],
    [
      "Blocking",
      "percent",
      ({ offeredLoad, blocking }) => (offeredLoad > 0 ? partCell(blocking, isSimulated) : null),
    ],
    ...classes.map(
      ({ name, blocking }): Column<Period> => [
        name,
        "percent",
        (_, place) => partCell(blocking[place], isSimulated),
      ],
    ),
    ["Hours", "amount", ({ hours }) => hours],
    ["Erlangs offered", "amount", ({ offeredLoad }) => offeredLoad],
    ["Erlangs lost", "amount", ({ lostLoad }) => lostLoad],
  ]);
  return { title: "Periods", note: "The most blocked come first.", ...highestFirst(table, "Blocking") };
}
