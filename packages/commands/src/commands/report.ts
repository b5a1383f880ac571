import { type InputFile, readJson } from "@vplan/formats";
import { unpackDocument } from "@vplan/formats/internal";
import { InputError, parseStudy, type Study } from "@vplan/model";
import { flag, say } from "@vplan/model/internal";
import type { View } from "@vplan/views";
import { planView, studyView } from "@vplan/views";
import { type Context, defineCommand } from "../command.js";
import { documentKind } from "../inputs/kind.js";
import { withoutRow } from "../inputs/network.js";
import { checkPlan, checkPlanFile } from "../inputs/plan.js";
import { STANDARD_INPUT } from "../inputs/streams.js";
import { fileOutput } from "../outputs.js";

function readStudy(file: InputFile): Study {
  try {
    return parseStudy(readJson(file));
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: file.name }) : error;
  }
}

async function viewOf(
  file: InputFile,
  without: string[] | undefined,
  context: Context,
): Promise<View | undefined> {
  const kind = documentKind(file);
  if (kind === "plan") {
    const { plan, evaluation } = await checkPlanFile(file, { without }, context);
    return evaluation ? planView(plan, evaluation) : undefined;
  }
  if (kind !== "study") {
    const reason = `this is ${kind === "problem" ? "a problem, " : ""}not a plan or a study`;
    const remedy = say`To report on a network, run: vplan solve NETWORK ${flag("report", "report.html")}`;
    throw new InputError("invalid-plan", reason, remedy, { file: file.name });
  }
  if (without) {
    const reason = say`${flag("without")} applies to a plan, and this is a study`;
    throw new InputError("invalid-option", reason, "Give it to the command that makes the study", {
      file: file.name,
    });
  }
  const study = readStudy(file);
  if (!("plan" in study)) return studyView(study);
  const { evaluation } = await checkPlan(study.plan, file.name, context);
  return evaluation ? studyView(study, { evaluation }) : undefined;
}

const besideInput = ([name]: string[]) =>
  name === STANDARD_INPUT || name.startsWith("/dev/")
    ? "report.html"
    : `${name.replace(/(?<=[^\\/])\.[^.\\/]*$/, "")}.html`;

export const command = defineCommand({
  summary: "show a plan or a study as one HTML file that works offline",
  inputs: { file: { mayBeStudy: true, help: "a plan or a study, as solve and the studies write them" } },
  options: {
    output: {
      ...fileOutput("report", "write to this file (default: the input's name, ending in .html)"),
      fallback: besideInput,
    },
    without: withoutRow,
  },
  examples: ["plan.json", "study.json -o report.html"],
  listsOutputs: true,

  async run({ file }, options, context) {
    const view = await viewOf(await unpackDocument(file), options.without, context);
    // What the view warns of was told when the plan or the study was made, and is on the page.
    return { page: view };
  },
});
