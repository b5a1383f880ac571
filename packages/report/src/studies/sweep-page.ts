import { amount, blockingCell, capitalised, count, searchEnd } from "@vplan/claims";
import { type SweepStudy, schemes } from "@vplan/model";
import type { Page, Summary } from "../page.js";
import { tabulate } from "../tables.js";
import { partCell, partPercent, percent, unbroken } from "../wording.js";
import { breakdownColumns, breakdownFinding, plotted } from "./breakdown.js";

const VARIABLES: Record<SweepStudy["vary"], { label: string; at: (value: number) => string }> = {
  scale: {
    label: "Factor on the traffic",
    at: (value) => (value === 1 ? "today's traffic" : `${amount(value)} times the traffic`),
  },
  capacity: { label: "Channels per link", at: (value) => `${count(value, "channel")} a link` },
  "max-links": { label: "Most links per call", at: (value) => `a limit of ${count(value, "link")}` },
};

export function sweepPage({ vary, points, maxSetupHops }: SweepStudy): Page {
  const { label, at } = VARIABLES[vary];
  const curves = schemes
    .map((scheme) => points.filter((point) => point.scheme === scheme).sort((a, b) => a.value - b.value))
    .filter((curve) => curve.length > 0);
  const values = [...new Set(points.map(({ value }) => value))];
  const summary: Summary = {
    title: `Sweep of ${vary}`,
    subtitle: `${count(values.length, "value")} · ${count(curves.length, "scheme")}`,
    headline: "No point of the sweep was finished.",
    tiles: [],
    findings: [],
    warnings: [],
  };
  if (curves.length === 0) return { summary, figures: { tables: [] } };

  const [headline, ...others] = curves.map((curve) => {
    const [from, to] = [curve[0], curve[curve.length - 1]].map(
      (p) => `${p.interval ? unbroken(blockingCell(p, 3)) : percent(p.blocking)} at ${at(p.value)}`,
    );
    return `${capitalised(curve[0].scheme)} blocking ${curve.length > 1 ? `goes from ${from} to ${to}` : `is ${from}`}.`;
  });
  summary.headline = headline;
  summary.findings = others.map((sentence) => [sentence]);
  if (maxSetupHops)
    summary.findings.push([
      `${points.some(({ scheme }) => scheme === "overflow") ? "Overflow and hybrid" : "Hybrid"} plans are held to ${amount(maxSetupHops)} set-up hops a call.`,
    ]);
  const peaks = curves.map((curve) => curve.reduce((a, b) => (b.blocking > a.blocking ? b : a)));
  summary.findings.push(
    ...peaks.flatMap((p) => breakdownFinding(`In the ${p.scheme} plan at ${at(p.value)}`, p)),
  );
  summary.tiles = peaks.map(({ scheme, blocking, interval, value, meanSetupHops }) => ({
    label: `${capitalised(scheme)}, at worst`,
    value: partPercent(blocking, interval !== undefined),
    note: `at ${at(value)}; set-up hops ${amount(meanSetupHops, 3)}`,
  }));

  return {
    summary,
    figures: {
      lead: {
        kind: "curves",
        title: "Blocking by scheme",
        note: "Each point is planned afresh.",
        xLabel: label,
        yLabel: "Blocking",
        series: curves.map((curve) => ({
          name: capitalised(curve[0].scheme),
          points: curve.map((point) => ({ x: point.value, ...plotted(point) })),
        })),
      },
      tables: [
        {
          title: "Points",
          ...tabulate(points, [
            ["Scheme", "text", (p) => p.scheme],
            [label, "amount", (p) => p.value],
            ["Blocking", "percent", (p) => partCell(p.blocking, p.interval !== undefined)],
            ["95 % upper limit", "percent", (p) => p.interval?.[1]],
            ["Lower bound", "percent", (p) => p.lowerBound],
            ...breakdownColumns(points, (p) => p),
            ["Set-up hops", "amount", (p) => p.meanSetupHops],
            ["Max links", "amount", (p) => p.maxLinks],
            ["Search", "text", searchEnd],
          ]),
        },
      ],
    },
  };
}
