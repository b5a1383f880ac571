import { InputFile } from './formats.js';
import { RunOptions } from './model.js';
import { OptionRow, OptionValues, Words } from './model.internal.js';
import { Pool } from './planner.js';
import { View } from './views.js';

/** A file of any length. The name is for messages. */
interface InputStream {
    name: string;
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}
/** A file that a command takes by its place. */
interface InputSpec {
    help: string;
    /** It stands for one file or more, which are read as streams. Only the last input may. */
    isMany?: boolean;
    /** It holds running tunnels, so it may be a folder with a file for each router. */
    mayBeFolder?: boolean;
    /** It may be a study, which is otherwise refused. */
    mayBeStudy?: boolean;
}
/** What an output holds. Only a plan may replace a plan that is read, and a problem a problem. */
type OutputKind = "plan" | "problem" | "study" | "report" | "table" | "list of changes" | "way back";
/** An option of a command. */
interface CommandRow extends OptionRow {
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
type CommandRows = Readonly<Record<string, CommandRow>>;
type InputSpecs = Readonly<Record<string, InputSpec>>;
type Chunks = Iterable<string | Uint8Array>;
/** Makes the bytes of an output, anew each time. */
type Content = () => Chunks | Promise<Chunks>;
/** What a command's function is given to tell its caller things, and to hear when to stop. */
interface Context {
    /** How something was understood, or what was chosen. */
    note(words: Words): void;
    /** A trouble that the command survives. */
    warn(words: Words): void;
    /** A target that is missed or a check that fails. The results are still delivered. */
    fail(words: Words): void;
    /** Takes a library's warnings, for work that is not started with `start`. */
    onWarning: NonNullable<RunOptions["onWarning"]>;
    /** Call it as the long work begins, for its options. The limit on time counts from the start of the command. */
    start(timeLimit?: number): RunOptions;
    /** Where a study's scenarios run. */
    pool?: Pool;
}
/** What a command's function gives. */
interface Answer<Rows = CommandRows> {
    /** The result as plain data. */
    document?: object;
    /** The result for people. Its notes are told too. */
    view?: View;
    /** What a report shows, if that is not the view. */
    page?: View;
    /** The content for each other option that `writes`, and for a folder by the files' names. */
    outputs?: {
        [Name in keyof Rows]?: Content | Record<string, Content>;
    };
}
type Files<Inputs> = {
    [Name in keyof Inputs]: Inputs[Name] extends {
        isMany: true;
    } ? InputStream[] : InputFile;
};
type Options<Rows> = OptionValues<Rows> & Required<OptionValues<{
    [Name in keyof Rows as Rows[Name] extends {
        isRequired: true;
    } ? Name : never]: Rows[Name];
}>>;
/** A command's row in the table: all that a command line or a form needs to offer it. */
interface CommandSpec<Inputs = InputSpecs, Rows = CommandRows> {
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
interface Command<Inputs = InputSpecs, Rows = CommandRows> extends CommandSpec<Inputs, Rows> {
    /** The options are within their ranges, and those that have no effect have been warned of. */
    run(files: Files<Inputs>, options: Options<Rows>, context: Context): Promise<Answer<Rows>>;
}

/** The name of standard output, or of the screen. */
declare const SHOWN = "-";
/** Where one output goes. */
interface Destination {
    /** The option that asks for it. */
    option: string;
    /** A path, or "-". */
    name: string;
    kind: OutputKind | "JSON";
    /** It is a folder, in which files get such names. */
    fileNames?: RegExp;
}
/** Whether an output is JSON, of which a stream can take one document after another. */
declare const isDocument: ({ kind }: Destination) => boolean;
/** All that a command would write, known before it runs. */
declare function destinationsOf(command: CommandSpec, inputNames: string[], options: Record<string, unknown>): Destination[];

/** A file for the caller to save. Its name is what its option gave, where "-" is standard output. */
interface OutputFile extends Omit<Destination, "fileNames"> {
    content: Content;
    /** Its option named a folder, which may not be there yet. */
    isInFolder?: boolean;
}
declare const jsonOf: (document: object) => Content;

/** A switch that is on by default has a flag that turns it off. */
declare function flagOf(option: string, row: CommandRow): string;
/** The arguments after "vplan NAME" that give the same result, with files by their names. They are not quoted. */
declare function commandArguments(command: CommandSpec, inputNames: string[], options: Record<string, unknown>): string[];

export { type Answer as A, type Command as C, type Destination as D, type InputSpec as I, type OutputFile as O, SHOWN as S, type CommandRow as a, type CommandSpec as b, type InputStream as c, commandArguments as d, type CommandRows as e, type Chunks as f, destinationsOf as g, flagOf as h, isDocument as i, jsonOf as j };
