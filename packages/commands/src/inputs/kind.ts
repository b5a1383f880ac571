import { type InputFile, readJson } from "@vplan/formats";
import { InputError } from "@vplan/model";
import { flag, say } from "@vplan/model/internal";

const HEAD_BYTES = 200;
const KINDS = ["plan", "problem", "study"] as const;

const headOf = ({ bytes }: InputFile) => new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
const statedFormat = (head: string) => /^\s*\{\s*"format"\s*:\s*"([\w-]*)"/.exec(head)?.[1];

/** Which of vplan's own documents a file is, if any. It throws if the file is JSON, but faulty. */
export function documentKind(file: InputFile): (typeof KINDS)[number] | undefined {
  // A plan can be huge, so one that says what it is at the start is not parsed for this.
  const head = headOf(file);
  const format = statedFormat(head) ?? (head.includes("{") && Object(readJson(file)).format);
  return KINDS.find((kind) => format === `vplan-${kind}`);
}

/** Whether a file is a sound document of this kind. */
export function isOfKind(kind: string, file: InputFile): boolean {
  try {
    return documentKind(file) === kind;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether an output of this kind may replace a file that is read: only a newer plan or problem may. */
export const mayReplace = (kind: string, file: InputFile) =>
  (kind === "plan" || kind === "problem") && isOfKind(kind, file);

/** Refuses a study, which is easily saved in the belief that it is a plan. */
export function checkIsNoStudy(file: InputFile): void {
  if (statedFormat(headOf(file)) !== "vplan-study") return;
  const remedy = say`Save a study's plan with dimension ${flag("plan", "FILE")} or frontier ${flag("plans", "FOLDER")}; "vplan report" shows the study itself`;
  throw new InputError("invalid-plan", "this is a study, not a plan or a network", remedy, {
    file: file.name,
  });
}
