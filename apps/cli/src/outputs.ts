import { resolve } from "node:path";
import { writeJson } from "@vplan/formats";
import { type Evaluation, InputError, type Plan, type Study } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, isStdout, printChunks, writeAtomically } from "./files.js";
import { fail } from "./run-control.js";
import { print, tell } from "./terminal.js";

export interface OutputFlags {
  output?: string;
  json?: boolean;
  report?: string;
}

export function addOutputFlags(command: Command, what: "plan" | "study"): void {
  for (const option of [
    new Option("-o, --output <file>", `write the ${what} to this file, as JSON`),
    new Option("--json", `print the ${what} as JSON in place of the summary`),
    new Option("--report <file>", `write a report on the ${what} to this file, as HTML`),
  ]) {
    command.addOption(option.helpGroup("Output:"));
  }
}

/** Fails before the work starts if its results could not be saved. */
export async function checkOutputs({ output, json, report }: OutputFlags): Promise<void> {
  if (output !== undefined) await checkWritable(output);
  if (report === undefined) return;
  const isTaken = isStdout(report)
    ? json || (output !== undefined && isStdout(output))
    : output !== undefined && resolve(output) === resolve(report);
  if (isTaken) {
    const file = isStdout(report) ? "standard output" : report;
    throw new InputError(
      "invalid-option",
      "both the JSON and the report would go here",
      "Give --report a file of its own",
      { file },
    );
  }
  await checkWritable(report);
}

/** Writes the HTML report. The plan that it shows is evaluated here unless that has been done. */
export async function writeReport(
  path: string,
  document: Plan | Study,
  evaluation?: Evaluation,
): Promise<void> {
  const { renderPlanReport, renderStudyReport } = await import("@vplan/report");
  const evaluated = async (plan: Plan) => evaluation ?? (await import("@vplan/planner")).evaluate(plan);
  const html =
    document.format === "vplan-plan"
      ? renderPlanReport(document, await evaluated(document))
      : renderStudyReport(document, "plan" in document ? await evaluated(document.plan) : undefined);
  await writeAtomically(path, [html]);
}

/** Writes the files that the flags ask for, and prints the document or its summary. */
export async function deliver(
  document: Plan | Study,
  flags: OutputFlags,
  summary: () => string[],
  evaluation?: Evaluation,
): Promise<void> {
  const isPiped = flags.output !== undefined && isStdout(flags.output);
  if (flags.output !== undefined && !isPiped) await writeAtomically(flags.output, writeJson(document));
  if (flags.report !== undefined) await writeReport(flags.report, document, evaluation);
  if (flags.json || isPiped) await printChunks(writeJson(document));
  else if (flags.report === undefined || !isStdout(flags.report)) print(summary());

  if (document.format !== "vplan-study") return;
  if (document.status !== "complete") {
    tell(
      "warning",
      `${document.status === "time-limit" ? "the time ran out" : "interrupted"}; this is what was finished`,
    );
  }
  for (const { scenario, message } of document.errors) fail(`scenario "${scenario}" failed: ${message}`);
}
