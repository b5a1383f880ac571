// The options that name outputs, and where each output goes.
import { values } from "@vplan/model/internal";
import type { CommandRow, CommandSpec, OutputKind } from "./command.js";

/** The name of standard output, or of the screen. */
export const SHOWN = "-";

const group = "Output";
const path = values.name("a path");

/** The row of an option that names a file to write. */
export const fileOutput = (writes: OutputKind, help: string) =>
  ({ help, group, writes, range: path, placeholder: "file" }) satisfies CommandRow;

/** The row of an option that names a folder, in which the files get such names. */
export const folderOutput = (writes: OutputKind, fileNames: RegExp, help: string) =>
  ({ ...fileOutput(writes, help), fileNames, placeholder: "folder" }) satisfies CommandRow;

/** The row of `json`, which prints the document in place of the view. */
export const jsonOutput = (help: string, prints: CommandRow["prints"] = "json") =>
  ({ help, group, prints }) satisfies CommandRow;

/** The options of a command whose result is a plan or a study. */
export const documentOutputs = (kind: "plan" | "study") => ({
  output: fileOutput(kind, `write the ${kind} to this file, as JSON`),
  json: jsonOutput(`print the ${kind} as JSON in place of the summary`),
  report: fileOutput("report", `write a report on the ${kind} to this file, as HTML`),
});

/** Whether a name ends in this extension. */
export const endsIn = (name: string | undefined, extension: string) =>
  name?.toLowerCase().endsWith(`.${extension}`) ?? false;

export const isWorkbook = (name: string | undefined) => endsIn(name, "xlsx");

/** Where one output goes. */
export interface Destination {
  /** The option that asks for it. */
  option: string;
  /** A path, or "-". */
  name: string;
  kind: OutputKind | "JSON";
  /** It is a folder, in which files get such names. */
  fileNames?: RegExp;
}

const DOCUMENTS: Destination["kind"][] = ["plan", "problem", "study", "JSON"];

/** Whether an output is JSON, of which a stream can take one document after another. */
export const isDocument = ({ kind }: Destination) => DOCUMENTS.includes(kind);

/** The options, with those outputs filled in that go somewhere unless they are told otherwise. */
export function withFallbacks(command: CommandSpec, inputNames: string[], options: Record<string, unknown>) {
  const filled = { ...options };
  for (const [name, { fallback }] of Object.entries(command.options))
    if (fallback) filled[name] ??= fallback(inputNames, options);
  return filled;
}

/** All that a command would write, known before it runs. */
export function destinationsOf(
  command: CommandSpec,
  inputNames: string[],
  options: Record<string, unknown>,
): Destination[] {
  const given = withFallbacks(command, inputNames, options);
  const rows = Object.entries(command.options);
  const files = rows.flatMap(([option, { writes, fileNames, fileNamesWith }]): Destination[] =>
    writes && given[option] !== undefined
      ? [{ option, name: `${given[option]}`, kind: writes, fileNames: fileNames ?? fileNamesWith?.(given) }]
      : [],
  );
  // Where there is a `json`, an `output` that is JSON holds the same document.
  const isPrinted = files.some((file) => file.option === "output" && file.name === SHOWN && isDocument(file));
  const printing = rows.filter(([option, { prints }]) => prints && given[option] && !isPrinted);
  return [...printing.map(([option]): Destination => ({ option, name: SHOWN, kind: "JSON" })), ...files];
}
