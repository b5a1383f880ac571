import { extname } from "node:path";
import { type InputFile, readJson, readPlan } from "@vplan/formats";
import { InputError, type Plan, parseStudy, type Study } from "@vplan/model";
import type { Command } from "commander";
import { checkWritable, isStdout, readInput } from "../files.js";
import { examples } from "../flags.js";
import { writeReport } from "../outputs.js";
import { failOnFaults } from "../plan-input.js";
import { checkInputsKept } from "../same-file.js";
import { print } from "../terminal.js";

function readPlanOrStudy(file: InputFile): Plan | Study {
  // A plan can be huge, so one that says what it is at the start is parsed only once.
  const start = new TextDecoder().decode(file.bytes.subarray(0, 200));
  if (/^\s*\{\s*"format"\s*:\s*"vplan-plan"/.test(start)) return readPlan(file);
  const data = start.includes("{") ? readJson(file) : undefined;
  const format = (data as { format?: unknown } | undefined)?.format;
  if (format === "vplan-plan") return readPlan(file);
  if (format !== "vplan-study") {
    const reason = `this is ${format === "vplan-problem" ? "a problem, " : ""}not a plan or a study`;
    const remedy = "To report on a network, run: vplan solve NETWORK --report report.html";
    throw new InputError("invalid-plan", reason, remedy, { file: file.name });
  }
  try {
    return parseStudy(data);
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: file.name }) : error;
  }
}

const besideInput = (path: string) =>
  path === "-" || path.startsWith("/dev/")
    ? "report.html"
    : `${path.slice(0, path.length - extname(path).length)}.html`;

async function report(path: string, { output = besideInput(path) }: { output?: string }): Promise<void> {
  const file = await readInput(path);
  await checkInputsKept([path], "report", "-o", output);
  await checkWritable(output);
  const document = readPlanOrStudy(file);
  const plan = document.format === "vplan-plan" ? document : "plan" in document ? document.plan : undefined;
  if (plan && failOnFaults(plan, path).length > 0) return;
  await writeReport(output, document);
  if (!isStdout(output)) print([`Wrote ${output}`]);
}

export function registerReport(program: Command): void {
  program
    .command("report")
    .description("show a plan or a study as one HTML file that works offline")
    .argument("<file>", "a plan or a study, as written by -o")
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write to this file (default: the input's name, ending in .html)")
    .addHelpText("after", examples("vplan report plan.json", "vplan report study.json -o report.html"))
    .action(report);
}
