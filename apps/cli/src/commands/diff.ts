import { extname } from "node:path";
import { amount, describeDiff, describeStep, pairName } from "@vplan/claims";
import { type CsvOptions, writeJson, writeStepsCsv } from "@vplan/formats";
import type { Plan, PlanDiff, Problem } from "@vplan/model";
import { type Command, Option } from "commander";
import { isStdout, loadPlan, writeAtomically } from "../files.js";
import { examples } from "../flags.js";
import { checkOutputs, isWritten, type OutputFlags } from "../outputs.js";
import { failOnFaults } from "../plan-input.js";
import { loadRunningNetwork } from "../running-input.js";
import { checkInputsKept } from "../same-file.js";
import { plain, print } from "../terminal.js";
import { table } from "../text.js";

type Flags = OutputFlags & Pick<CsvOptions, "decimal"> & { csv?: boolean };

function summarise(diff: PlanDiff): string[] {
  const { headline, remarks } = describeDiff(diff);
  return [headline, ...remarks];
}

/** Nodes do not tell parallel links apart, so a path over one is given by its links too. */
function parallelLinks(problems: Problem[]): Set<string> {
  return new Set(
    problems.flatMap(({ links, twoWay }) => {
      const ends = links.map(({ source, target }) =>
        JSON.stringify(twoWay ? [source, target].sort() : [source, target]),
      );
      const counts = new Map<string, number>();
      for (const key of ends) counts.set(key, (counts.get(key) ?? 0) + 1);
      return links.filter((_, i) => counts.get(ends[i]) !== 1).map(({ id }) => id);
    }),
  );
}

function listing(diff: PlanDiff, old: Plan, next: Plan): string[] {
  if (diff.changes === 0) return summarise(diff);
  const parallel = parallelLinks([old.problem, next.problem]);
  const rows = diff.steps.flatMap((step) => {
    const { whose, what, short } = describeStep(step, next.problem);
    const isPath = "links" in step;
    const links = isPath && step.links.some((id) => parallel.has(id)) ? ` (${step.links.join(", ")})` : "";
    const channels = isPath ? `${amount(step.from)} to ${amount(step.to)}` : "";
    // Each route and each later choice has a line of its own.
    const [first, ...more] = `${what}${links}${short && `; short: ${short}`}`.split(
      /(?<=\)[,;]) (?=then |[\d.]+ % )/,
    );
    return [
      [`${step.step}`, step.action, whose, channels, first],
      ...more.map((text) => ["", "", "", "", text]),
    ];
  });
  for (const { trunk, from, to, ...ends } of diff.reserves ?? []) {
    rows.push(["", "reserve", pairName(ends, next.problem), `${amount(from)} to ${amount(to)}`, trunk]);
  }
  const headings = ["Step", "action", "pair", "channels", "path or routes"];
  return [...summarise(diff), "", ...table([headings, ...rows], headings.length)];
}

function formatOf({ json, csv, decimal, output = "" }: Flags): "json" | "csv" | "text" {
  const extension = extname(output).toLowerCase();
  if (csv || decimal) return "csv";
  if (json || extension === ".json") return "json";
  return extension === ".csv" ? "csv" : "text";
}

function contentOf(diff: PlanDiff, old: Plan, next: Plan, flags: Flags): Iterable<string> {
  const format = formatOf(flags);
  if (format === "json") return writeJson(diff);
  if (format === "text") return [`${listing(diff, old, next).map(plain).join("\n")}\n`];
  const chunks = [...writeStepsCsv(diff, { decimal: flags.decimal })];
  // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
  const needsMark = !isStdout(flags.output ?? "-") && chunks.some((chunk) => /\P{ASCII}/u.test(chunk));
  return needsMark ? ["\ufeff", ...chunks] : chunks;
}

async function run(oldPath: string, newPath: string, flags: Flags): Promise<void> {
  const { output = "-", report } = flags;
  await checkInputsKept([oldPath, newPath], "list of changes", "-o", output);
  await checkInputsKept([oldPath, newPath], "report", "--report", report);
  await checkOutputs({ output: flags.output, json: isStdout(output) && formatOf(flags) !== "text", report });
  const next = await loadPlan(newPath);
  if (failOnFaults(next, newPath).length > 0) return;
  const old = await loadRunningNetwork(oldPath, next.problem);
  const diff = (await import("@vplan/planner")).diff(old, next);

  const isReportPiped = isStdout(report ?? "");
  if (!(isReportPiped && isStdout(output)))
    await isWritten(writeAtomically(output, contentOf(diff, old, next, flags)));
  if (report !== undefined) {
    const { renderDiffReport } = await import("@vplan/report");
    await isWritten(writeAtomically(report, [renderDiffReport(old, next, diff)]));
  }
  if (!isStdout(output) && !isReportPiped) print(summarise(diff));
}

export function registerDiff(program: Command): void {
  program
    .command("diff")
    .summary("list the changes from one plan to another, in a safe order")
    .description(
      "Lists the changes from one plan to another, in an order that never overfills a link, and that sets a new path up before its old one goes wherever there is room.",
    )
    .argument("<old>", "the running plan, or a table of tunnels")
    .argument("<new>", "the plan to change to")
    .optionsGroup("Format:")
    .option("--json", "the steps as JSON")
    .addOption(new Option("--csv", "the steps as CSV").conflicts("json"))
    .addOption(
      new Option("--decimal <mark>", "as CSV; comma puts semicolons between cells")
        .choices(["point", "comma"])
        .conflicts("json"),
    )
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write to this file; a name ending in .csv or .json sets the format")
    .option("--report <file>", "show the changes on the map, in this HTML file")
    .addHelpText(
      "after",
      examples(
        "vplan diff running.json plan.json",
        "vplan diff running.json plan.json -o steps.csv --report changes.html",
      ),
    )
    .action(run);
}
