import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { count, whyUnfinished } from "@vplan/claims";
import { writeJson } from "@vplan/formats";
import { type Evaluation, InputError, type Plan, type Problem, type Study } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, isStdout, writeAtomically } from "./files.js";
import { addGroups } from "./flags.js";
import { fail } from "./run-control.js";
import { print, tell, tellRefusal } from "./terminal.js";

export interface OutputFlags {
  output?: string;
  json?: boolean;
  report?: string;
}

/** About what it takes to write a large plan as JSON, and as a report. */
const SECONDS_A_DEMAND = { json: 4e-6, report: 10e-6 };

/** The part of a time limit that leaves time to write the problem's plan, but at least half of it. */
export function beforeDelivery(
  { demands }: Problem,
  { output, json, report, timeLimit }: OutputFlags & { timeLimit?: number },
): number | undefined {
  if (timeLimit === undefined) return undefined;
  const each = (output || json ? SECONDS_A_DEMAND.json : 0) + (report ? SECONDS_A_DEMAND.report : 0);
  return Math.max(timeLimit / 2, timeLimit - each * demands.length);
}

export function addOutputFlags(command: Command, what: "plan" | "study"): void {
  addGroups(command, {
    "Output:": [
      new Option("-o, --output <file>", `write the ${what} to this file, as JSON`),
      new Option("--json", `print the ${what} as JSON in place of the summary`),
      new Option("--report <file>", `write a report on the ${what} to this file, as HTML`),
    ],
  });
}

/** Fails before the work starts if its results could not be saved. `plan` is a study's plan file. */
export async function checkOutputs({
  output,
  json,
  report,
  plan,
}: OutputFlags & { plan?: string }): Promise<void> {
  const placeOf = (path: string) => (isStdout(path) ? "-" : resolve(path));
  const clash = (flag: string, path: string, other: string) =>
    new InputError(
      "invalid-option",
      `both ${other} and the ${flag} would go here`,
      `Give --${flag} a file of its own`,
      {
        file: isStdout(path) ? "standard output" : path,
      },
    );
  const taken = new Map(json ? [["-", "the JSON"]] : []);
  if (output !== undefined) {
    await checkWritable(output);
    taken.set(placeOf(output), "the JSON");
  }
  if (report !== undefined) {
    const other = taken.get(placeOf(report));
    if (other) throw clash("report", report, other);
    await checkWritable(report);
    taken.set(placeOf(report), "the report");
  }
  // A device or a pipe takes one document after another, but a file would keep only the last.
  const other = plan !== undefined && !plan.startsWith("/dev/") && plan !== "-" && taken.get(placeOf(plan));
  if (other) throw clash("plan", plan, other);
}

/** Waits for one of several outputs, and says if it worked. A refusal is told, and does not stop the others. */
export async function isWritten(writing: Promise<void>): Promise<boolean> {
  try {
    await writing;
    return true;
  } catch (error) {
    tellRefusal(error);
    return false;
  }
}

/** Puts a result that could not be written into the temporary folder, which is often on another disk. */
async function rescue(document: Plan | Study): Promise<void> {
  const what = document.format === "vplan-plan" ? "plan" : "study";
  const path = join(tmpdir(), `vplan-${what}-${randomUUID()}.json`);
  try {
    await writeAtomically(path, writeJson(document));
    tell("note", `the ${what} is saved in ${path}`);
  } catch (error) {
    tell("error", `the ${what} is lost, as a copy failed too: ${(error as Error).message}`);
  }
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

/** One line for each cause, as a lost queue fails every scenario alike. */
function failOnErrors({ errors }: Study): void {
  for (const message of new Set(errors.map((error) => error.message))) {
    const [{ scenario }, ...others] = errors.filter((error) => error.message === message);
    const more = others.length > 0 ? ` and ${count(others.length, "other")}` : "";
    fail(`scenario "${scenario}"${more} failed: ${message}`);
  }
}

/** Writes the files that the flags ask for, and prints the document or its summary. */
export async function deliver(
  document: Plan | Study,
  flags: OutputFlags,
  summary: () => string[],
  evaluation?: Evaluation,
): Promise<void> {
  const isPiped = flags.output !== undefined && isStdout(flags.output);
  const places = [
    ...(flags.output === undefined || isPiped ? [] : [flags.output]),
    ...(flags.json || isPiped ? ["-"] : []),
  ];
  let copies = 0;
  for (const place of places) if (await isWritten(writeAtomically(place, writeJson(document)))) copies++;
  if (places.length > 0 && copies === 0) await rescue(document);
  if (flags.report !== undefined) {
    const isShown = await isWritten(writeReport(flags.report, document, evaluation));
    if (!isShown && places.length === 0) await rescue(document);
  }
  if (!places.includes("-") && !isStdout(flags.report ?? "")) print(summary());

  if (document.format !== "vplan-study") return;
  const unfinished = whyUnfinished(document);
  if (unfinished) tell("warning", `${unfinished}; this is what was finished`);
  failOnErrors(document);
}
