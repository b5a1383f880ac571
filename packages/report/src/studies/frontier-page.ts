import { amount, blockingCell, count } from "@vplan/claims";
import { type FrontierPoint, type FrontierStudy, negligible } from "@vplan/model";
import type { Page, Sentence, Summary } from "../page.js";
import { onlyIf, tabulate } from "../tables.js";
import { partCell, percent } from "../wording.js";
import { breakdownColumns, breakdownFinding, plotted } from "./breakdown.js";

const hops = (point: FrontierPoint) => amount(point.meanSetupHops, 3);

const tileOf = (label: string, point: FrontierPoint) => ({
  label,
  value: percent(point.blocking),
  note: `${point.scheme}, ${count(point.trunks, "trunk")}; set-up hops ${hops(point)}`,
});

function answer(points: FrontierPoint[]): Pick<Summary, "headline" | "tiles" | "findings"> {
  if (points.length === 0)
    return { headline: "No point of the frontier was finished.", tiles: [], findings: [] };
  const [first, last] = [points[0], points[points.length - 1]];
  const findings: Sentence[] = [
    ["Each point is the best plan that was found for its set-up hops; better ones may exist."],
  ];
  if (points.length === 1) {
    const headline = `The frontier is one ${first.scheme} plan, ${first.blocking <= negligible.blocking ? "with negligible blocking" : `which turns away ${percent(first.blocking)} of ${first.classes ? "its traffic" : "calls"}`}.`;
    return { headline, tiles: [tileOf("Blocking", first)], findings };
  }
  const tiles = [tileOf("Fewest set-up hops", first), tileOf("Least blocking", last)];
  const gain = (point: FrontierPoint) => (first.blocking - point.blocking) / (first.blocking - last.blocking);
  const knee = points.slice(1, -1).find((point) => gain(point) >= 0.9);
  if (knee) {
    tiles.splice(1, 0, tileOf("Most of the gain", knee));
    findings.unshift([`${hops(knee)} set-up hops a call are enough for ${percent(gain(knee))} of that cut.`]);
  }
  const headline = `Going from ${hops(first)} to ${hops(last)} set-up hops a call cuts blocking from ${percent(first.blocking)} to ${percent(last.blocking)}.`;
  return { headline, tiles, findings };
}

export function frontierPage({ points, overflow = [], maxLinks }: FrontierStudy): Page {
  const subtitle = `${count(points.length + overflow.length, "plan")} · at most ${count(maxLinks, "link")} a call`;
  const summary = { title: "Frontier", subtitle, warnings: [], ...answer(points) };
  if (points.length === 0) return { summary, figures: { tables: [] } };
  const ends = points.length > 1 ? [points[0], points[points.length - 1]] : points;
  summary.findings.push(...ends.flatMap((end) => breakdownFinding(`With set-up hops of ${hops(end)}`, end)));
  const best = overflow.at(-1);
  if (best) {
    summary.findings.push([
      `With overflow, blocking is ${blockingCell(best, 3)} at ${hops(best)} set-up hops a call, by simulation.`,
    ]);
  }
  const overflowLine = overflow.map((point) => ({ x: point.meanSetupHops, ...plotted(point) }));
  const line = points.map(({ meanSetupHops, blocking, scheme }) => ({
    x: meanSetupHops,
    y: blocking,
    label: scheme === "hybrid" ? undefined : scheme,
  }));
  return {
    summary,
    figures: {
      lead: {
        kind: "curves",
        title: "Blocking against set-up hops",
        note: "More hops let more pairs share each trunk, but every call takes longer to set up.",
        xLabel: "Set-up hops per call",
        yLabel: "Blocking",
        series: [
          { name: best ? "Without overflow" : "Best plan found", points: line },
          ...onlyIf(best, { name: "With overflow", points: overflowLine }),
        ],
      },
      tables: [
        {
          title: "Points",
          ...tabulate(
            [...points, ...overflow],
            [
              ["Point", "text", (_, i) => `${i + 1}`],
              ["Scheme", "text", (p) => p.scheme],
              ["Set-up hops", "amount", (p) => p.meanSetupHops],
              ["Blocking", "percent", (p) => partCell(p.blocking, p.interval !== undefined)],
              ["95 % upper limit", "percent", (p) => p.interval?.[1]],
              ...breakdownColumns(points, (p) => p),
              ["Trunks", "amount", (p) => p.trunks],
            ],
          ),
        },
      ],
    },
  };
}
