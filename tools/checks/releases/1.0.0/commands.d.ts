import { C as Command, I as InputSpec, a as CommandRow, b as CommandSpec, A as Answer, O as OutputFile, c as InputStream } from './commands.command-line-CEjMpbED.js';
export { d as commandArguments } from './commands.command-line-CEjMpbED.js';
import { InputFile } from './formats.js';
import { Phrase, RunOptions } from './model.js';
import { Pool } from './planner.js';
import { Values } from './model.internal.js';
import './views.js';

declare const command$d: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_erlang_js {
  export { command$d as command };
}

declare const command$c: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_traffic_js {
  export { command$c as command };
}

declare const command$b: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_trunks_js {
  export { command$b as command };
}

declare const command$a: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_convert_js {
  export { command$a as command };
}

declare const command$9: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_export_js {
  export { command$9 as command };
}

declare const command$8: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_report_js {
  export { command$8 as command };
}

declare const command$7: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_sweep_js {
  export { command$7 as command };
}

declare const command$6: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_failures_js {
  export { command$6 as command };
}

declare const command$5: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_dimension_js {
  export { command$5 as command };
}

declare const command$4: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_frontier_js {
  export { command$4 as command };
}

declare const command$3: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_diff_js {
  export { command$3 as command };
}

declare const command$2: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_simulate_js {
  export { command$2 as command };
}

declare const command$1: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare namespace __commands_evaluate_js {
  export { command$1 as command };
}

declare const command: Command<Readonly<Record<string, InputSpec>>, Readonly<Record<string, CommandRow>>>;

declare const __commands_solve_js_command: typeof command;
declare namespace __commands_solve_js {
  export { __commands_solve_js_command as command };
}

declare const table: {
    solve: () => Promise<typeof __commands_solve_js>;
    evaluate: () => Promise<typeof __commands_evaluate_js>;
    simulate: () => Promise<typeof __commands_simulate_js>;
    diff: () => Promise<typeof __commands_diff_js>;
    frontier: () => Promise<typeof __commands_frontier_js>;
    dimension: () => Promise<typeof __commands_dimension_js>;
    failures: () => Promise<typeof __commands_failures_js>;
    sweep: () => Promise<typeof __commands_sweep_js>;
    report: () => Promise<typeof __commands_report_js>;
    export: () => Promise<typeof __commands_export_js>;
    convert: () => Promise<typeof __commands_convert_js>;
    trunks: () => Promise<typeof __commands_trunks_js>;
    traffic: () => Promise<typeof __commands_traffic_js>;
    erlang: () => Promise<typeof __commands_erlang_js>;
};
type CommandName = keyof typeof table;
/** The commands, in the order of the help. */
declare const commandNames: readonly CommandName[];
/** A command's help, inputs and options, from which a command line or a form is made. */
declare const describeCommand: (name: CommandName) => Promise<CommandSpec>;

/** Something that a command tells beside its result. An "error" is a target that is missed, or a check that fails. */
interface Note {
    level: "note" | "warning" | "error";
    text: Phrase;
}
/** How a caller follows and stops a command, and where its work is done. */
interface CommandRun extends Pick<RunOptions, "signal" | "onProgress" | "executor"> {
    /** Hears each note and warning as it arises, also those that come before a refusal. */
    onNote?: (note: Note) => void;
    /** Hears that the input is read, and that work begins which `signal` can stop. */
    onStart?: () => void;
    pool?: Pool;
    /** When the limit on time began to count, by `performance.now()`. The default is the call. */
    startedAt?: number;
}
interface CommandResult extends Omit<Answer, "outputs"> {
    files: OutputFile[];
    notes: Note[];
    /** It is "failed" if a note is an error. Bad input is thrown as an `InputError` instead. */
    outcome: "done" | "failed";
}
/** Runs a command on files, with its flags in camel case as options. It throws an `InputError` for bad input. */
declare function runCommand(name: CommandName, inputs: (InputFile | InputStream)[], options?: Record<string, unknown>, run?: CommandRun): Promise<CommandResult>;

/**
 * The value that a text stands for. Lists add to an `earlier` value. A file stays its path, for the caller to read.
 * It throws an `InputError` whose remedy says what may be typed.
 */
declare function parseValue(range: Values, text: string, earlier?: unknown): unknown;

export { type CommandName, type CommandResult, CommandRow, type CommandRun, CommandSpec, InputSpec, InputStream, type Note, OutputFile, commandNames, describeCommand, parseValue, runCommand };
