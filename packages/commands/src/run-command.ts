import { fileLimits, type InputFile } from "@vplan/formats";
import { asFlag, InputError, type Phrase, type RunOptions } from "@vplan/model";
import { checkRows, flag, idleOptions, phraseOf, type Words } from "@vplan/model/internal";
import type { Pool } from "@vplan/planner";
import type { Answer, Command, Context, InputStream } from "./command.js";
import { checkIsNoStudy } from "./inputs/kind.js";
import { asStream, readWhole } from "./inputs/streams.js";
import { misnamed } from "./misnamed.js";
import { filesAt, type OutputFile } from "./output-files.js";
import { destinationsOf, withFallbacks } from "./outputs.js";
import { checkRequired } from "./required.js";
import { type CommandName, commandNames, loadCommand } from "./table.js";

/** Something that a command tells beside its result. An "error" is a target that is missed, or a check that fails. */
export interface Note {
  level: "note" | "warning" | "error";
  text: Phrase;
}

/** How a caller follows and stops a command, and where its work is done. */
export interface CommandRun extends Pick<RunOptions, "signal" | "onProgress" | "executor"> {
  /** Hears each note and warning as it arises, also those that come before a refusal. */
  onNote?: (note: Note) => void;
  /** Hears that the input is read, and that work begins which `signal` can stop. A solve tells its rows of demands. */
  onStart?: (demands?: number) => void;
  pool?: Pool;
  /** When the limit on time began to count, by `performance.now()`. The default is the call. */
  startedAt?: number;
}

export interface CommandResult extends Omit<Answer, "outputs"> {
  files: OutputFile[];
  notes: Note[];
  /** It is "failed" if a note is an error. Bad input is thrown as an `InputError` instead. */
  outcome: "done" | "failed";
}

const refuse = (reason: Words, remedy: Words) => new InputError("invalid-option", reason, remedy);

function contextOf(run: CommandRun, notes: Note[]): Context {
  const { signal, onProgress, executor, pool, startedAt = performance.now() } = run;
  const told = new Set<string>();
  const teller = (level: Note["level"]) => (words: Words) => {
    const note = { level, text: phraseOf(words) };
    // Many scenarios run into the same trouble, and a library may find an option idle that was found so here.
    const key = note.text.spell(asFlag);
    if (level !== "error" && told.has(key)) return;
    told.add(key);
    notes.push(note);
    run.onNote?.(note);
  };
  const warn = teller("warning");
  const onWarning = (message: string, phrase?: Phrase) => warn(phrase ?? message);
  let hasStarted = false;
  function start(limit?: number, demands?: number): RunOptions {
    if (!hasStarted) run.onStart?.(demands);
    hasStarted = true;
    const timeLimit = limit && Math.max(0, limit - (performance.now() - startedAt) / 1000);
    return { timeLimit, signal, onProgress, onWarning, executor };
  }
  return { note: teller("note"), warn, fail: teller("error"), onWarning, start, pool };
}

function checkOptions(name: string, { options: rows }: Command, options: Record<string, unknown>): void {
  const unknown = Object.keys(options).find((key) => options[key] !== undefined && !Object.hasOwn(rows, key));
  if (unknown)
    throw refuse(`${name} has no option "${unknown}"`, `Give some of ${Object.keys(rows).join(", ")}`);
  checkRequired(name, rows, options);
  checkRows(rows, options, flag);
}

async function filesByName(name: string, { inputs }: Command, given: (InputFile | InputStream)[]) {
  const specs = Object.entries(inputs);
  if (given.length < specs.length || (given.length > specs.length && !specs.at(-1)?.[1].isMany)) {
    const remedy = specs.length > 0 ? `Give these files: ${Object.keys(inputs).join(", ")}` : "Give none";
    throw refuse(`${name} is given too ${given.length < specs.length ? "few" : "many"} files`, remedy);
  }
  const files: Record<string, InputFile | InputStream[]> = {};
  for (const [i, [key, { isMany, mayBeStudy }]] of specs.entries()) {
    const file = isMany ? given.slice(i).map(asStream) : await readWhole(given[i], fileLimits.planBytes);
    if (!Array.isArray(file) && !mayBeStudy) checkIsNoStudy(file);
    files[key] = file;
  }
  return files as Parameters<Command["run"]>[0];
}

/** Runs a command on files, with its flags in camel case as options. It throws an `InputError` for bad input. */
export async function runCommand(
  name: CommandName,
  inputs: (InputFile | InputStream)[],
  options: Record<string, unknown> = {},
  run: CommandRun = {},
): Promise<CommandResult> {
  const notes: Note[] = [];
  const context = contextOf(run, notes);
  if (!commandNames.includes(name))
    throw refuse(`there is no command "${name}"`, `Give one of ${commandNames.join(", ")}`);
  const command = await loadCommand(name);
  checkOptions(name, command, options);
  for (const warning of idleOptions(command.options, { options }, flag)) context.warn(warning);

  const names = inputs.map((input) => input.name);
  const destinations = destinationsOf(command, names, options);
  for (const warning of misnamed(destinations, command, options)) context.warn(warning);
  const files = await filesByName(name, command, inputs);
  const answer = await command.run(files, withFallbacks(command, names, options) as never, context);
  const tell = { note: context.note, warning: context.warn, error: context.fail };
  for (const { level, text } of answer.view?.notes ?? []) tell[level](text);
  return {
    // Some documents are large, and are made only when they are read.
    get document() {
      return answer.document;
    },
    view: answer.view,
    page: answer.page ?? answer.view,
    files: destinations.flatMap((place) => filesAt(place, command, answer)),
    notes,
    outcome: notes.some(({ level }) => level === "error") ? "failed" : "done",
  };
}
