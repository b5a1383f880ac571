import type { Measurement } from "./measurement.js";

export const scientific = (value?: number) =>
  value === undefined ? "" : value === 0 ? "0" : value.toExponential(2);

/** A Markdown table, which reads well on a terminal too. */
export function table(headings: string[], rows: (string | number)[][]): string {
  const cells = [headings, headings.map(() => "---"), ...rows].map((row) =>
    row.map((cell) =>
      String(cell)
        .replace(/\p{Cc}/gu, " ")
        .replaceAll("|", "\\|"),
    ),
  );
  const widths = headings.map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  return cells.map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n");
}

/** The least-squares line y = factor × x^exponent through logarithms. */
export function fitPowerLaw(points: [x: number, y: number][]): { factor: number; exponent: number } {
  const mean = (of: (x: number, y: number) => number) =>
    points.reduce((sum, [x, y]) => sum + of(Math.log(x), Math.log(y)), 0) / points.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const exponent = mean((x, y) => (x - meanX) * (y - meanY)) / mean((x) => (x - meanX) ** 2);
  return { factor: Math.exp(meanY - exponent * meanX), exponent };
}

const twoDigits = (value: number) => Number(value.toPrecision(2));

function remarkOn({ against, seconds, status, remark }: Measurement, all: Measurement[]): string {
  const ours = all.find(({ name }) => name === against);
  if (!ours) return remark ?? "";
  if (status === "unsupported") return "has no model for this problem";
  // Times compare only where both reached the same goal.
  const ratio = seconds / ours.seconds;
  if (status === "optimal")
    return ours.status === "optimal" ? `${twoDigits(ratio)} times our time` : "we did not reach the gap";
  const isSlower = status === "time-limit" && ours.status === "optimal" && ratio >= 1;
  return isSlower ? `more than ${Math.floor(ratio)} times our time` : "did not reach the gap";
}

export function describe(measurements: Measurement[]): string {
  const rows = measurements.map((m) => [
    m.name,
    m.seconds.toFixed(2),
    m.megabytes?.toFixed(0) ?? "",
    scientific(m.blocking),
    scientific(m.gap),
    m.status ?? "",
    remarkOn(m, measurements),
  ]);
  const text = table(["case", "seconds", "MB", "blocking", "gap", "status", "remark"], rows);
  const series = measurements.filter(({ inSeries }) => inSeries);
  if (series.length < 3) return text;
  const [time, memory] = (["seconds", "megabytes"] as const).map((key) =>
    fitPowerLaw(series.map((m) => [m.size, m[key] ?? NaN])).exponent.toFixed(2),
  );
  return `${text}\n\nWith size as demands × path length, time grows as size^${time} and memory as size^${memory}.`;
}

/** What has got worse since a saved run. `tolerance` is the share by which time and memory may rise. */
export function regressions(now: Measurement[], saved: Measurement[], tolerance: number): string[] {
  return now.flatMap((current) => {
    const before = saved.find(({ name }) => name === current.name);
    if (!before || current.owner === "baseline") return [];
    // The constants keep noise in small figures from counting. Only a proved gap pins the blocking down.
    const allowed = {
      seconds: before.seconds * (1 + tolerance) + 0.05,
      megabytes: (before.megabytes ?? Infinity) * (1 + tolerance) + 10,
      blocking:
        (before.blocking ?? Infinity) *
          (before.gap === undefined ? 1 + tolerance : 1 + (current.gap ?? 0) + 1e-9) +
        1e-9,
    };
    const worse = (["seconds", "megabytes", "blocking"] as const)
      .filter((key) => (current[key] ?? 0) > allowed[key])
      .map((key) => `${key} rose from ${before[key]?.toPrecision(3)} to ${current[key]?.toPrecision(3)}`);
    if (before.status === "optimal" && current.status !== "optimal")
      worse.push(`the status is now ${current.status}`);
    return worse.map((text) => `${current.name}: ${text}`);
  });
}
