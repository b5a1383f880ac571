import { writeJson } from "@vplan/formats";
import type { Plan, Study } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, printChunks, writeAtomically } from "./files.js";
import { fail } from "./run-control.js";
import { print, tell } from "./terminal.js";

export interface OutputFlags {
  output?: string;
  json?: boolean;
}

export function addOutputFlags(command: Command, what: "plan" | "study"): void {
  for (const option of [
    new Option("-o, --output <file>", `write the ${what} to this file, as JSON`),
    new Option("--json", `print the ${what} as JSON in place of the summary`),
  ]) {
    command.addOption(option.helpGroup("Output:"));
  }
}

/** Fails before the work starts if its results could not be saved. */
export async function checkOutputs({ output }: OutputFlags): Promise<void> {
  if (output !== undefined) await checkWritable(output);
}

/** Writes the files that the flags ask for, and prints the document or its summary. */
export async function deliver(
  document: Plan | Study,
  flags: OutputFlags,
  summary: () => string[],
): Promise<void> {
  const isPiped = flags.output === "-";
  if (flags.output !== undefined && !isPiped) await writeAtomically(flags.output, writeJson(document));
  if (flags.json || isPiped) await printChunks(writeJson(document));
  else print(summary());

  if (document.format !== "vplan-study") return;
  if (document.status !== "complete") {
    tell(
      "warning",
      `${document.status === "time-limit" ? "the time ran out" : "interrupted"}; this is what was finished`,
    );
  }
  for (const { scenario, message } of document.errors) fail(`scenario "${scenario}" failed: ${message}`);
}
