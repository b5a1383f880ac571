// What a command is. It touches no file, console or process: its caller does that.
import type { InputFile } from "@vplan/formats";
import type { RunOptions } from "@vplan/model";
import type { OptionRow, OptionValues, Words } from "@vplan/model/internal";
import type { Pool } from "@vplan/planner";
import type { View } from "@vplan/views";

/** A file of any length. The name is for messages. */
export interface InputStream {
  name: string;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** A file that a command takes by its place. */
export interface InputSpec {
  help: string;
  /** It stands for one file or more, which are read as streams. Only the last input may. */
  isMany?: boolean;
  /** It holds running tunnels, so it may be a folder with a file for each router. */
  mayBeFolder?: boolean;
  /** It may be a study, which is otherwise refused. */
  mayBeStudy?: boolean;
}

/** What an output holds. Only a plan may replace a plan that is read, and a problem a problem. */
export type OutputKind = "plan" | "problem" | "study" | "report" | "table" | "list of changes" | "way back";

/** An option of a command. */
export interface CommandRow extends OptionRow {
  isRequired?: boolean;
  /** The option names a file to write, or "-" for standard output. */
  writes?: OutputKind;
  /** With `writes`: it names a folder, in which files get such names. */
  fileNames?: RegExp;
  /** With `writes`: likewise, where only some other options make it a folder. */
  fileNamesWith?: (options: Record<string, unknown>) => RegExp | undefined;
  /** With `writes`: where the output goes if the option is left out. */
  fallback?: (inputNames: string[], options: Record<string, unknown>) => string | undefined;
  /** The option names a plan to read, which may be far larger than any other file, or a folder of tunnels. */
  readsPlan?: boolean;
  /** A switch that sends the document to standard output: whole, or on one "line". */
  prints?: "json" | "line";
}

export type CommandRows = Readonly<Record<string, CommandRow>>;
type InputSpecs = Readonly<Record<string, InputSpec>>;

export type Chunks = Iterable<string | Uint8Array>;

/** Makes the bytes of an output, anew each time. */
export type Content = () => Chunks | Promise<Chunks>;

/** What a command's function is given to tell its caller things, and to hear when to stop. */
export interface Context {
  /** How something was understood, or what was chosen. */
  note(words: Words): void;
  /** A trouble that the command survives. */
  warn(words: Words): void;
  /** A target that is missed or a check that fails. The results are still delivered. */
  fail(words: Words): void;
  /** Takes a library's warnings, for work that is not started with `start`. */
  onWarning: NonNullable<RunOptions["onWarning"]>;
  /** Call it as the long work begins, for its options. The limit on time counts from the start of the command. */
  start(timeLimit?: number, demands?: number): RunOptions;
  /** Where a study's scenarios run. */
  pool?: Pool;
}

/** What a command's function gives. */
export interface Answer<Rows = CommandRows> {
  /** The result as plain data. */
  document?: object;
  /** The result for people. Its notes are told too. */
  view?: View;
  /** What a report shows, if that is not the view. */
  page?: View;
  /** The content for each other option that `writes`, and for a folder by the files' names. */
  outputs?: { [Name in keyof Rows]?: Content | Record<string, Content> };
}

type Files<Inputs> = {
  [Name in keyof Inputs]: Inputs[Name] extends { isMany: true } ? InputStream[] : InputFile;
};

type Options<Rows> = OptionValues<Rows> &
  Required<
    OptionValues<{
      [Name in keyof Rows as Rows[Name] extends { isRequired: true } ? Name : never]: Rows[Name];
    }>
  >;

/** A command's row in the table: all that a command line or a form needs to offer it. */
export interface CommandSpec<Inputs = InputSpecs, Rows = CommandRows> {
  /** One line, in lower case. */
  summary: string;
  /** Whole sentences, where the summary leaves something out. */
  description?: string;
  inputs: Inputs;
  options: Rows;
  /** The options that most people need, in the order in which to offer them. Without it, all are. */
  common?: readonly string[];
  /** What may follow "vplan NAME". */
  examples: string[];
  /** What it can do side by side: the "runs" of a search on an executor, or a study's "scenarios" on a pool. */
  parallel?: "runs" | "scenarios";
  /** Its files are its result, so a caller says which it wrote. */
  listsOutputs?: boolean;
}

export interface Command<Inputs = InputSpecs, Rows = CommandRows> extends CommandSpec<Inputs, Rows> {
  /** The options are within their ranges, and those that have no effect have been warned of. */
  run(files: Files<Inputs>, options: Options<Rows>, context: Context): Promise<Answer<Rows>>;
}

/** Gives `run` the types of the inputs and the options. */
export const defineCommand = <const Inputs extends InputSpecs, const Rows extends CommandRows>(
  command: Command<Inputs, Rows>,
) => command as unknown as Command;
