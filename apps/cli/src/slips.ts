// What to do about a slip on the command line, where the parser only says what is wrong.
import type { CommandSpec } from "@vplan/commands";
import type { Command, CommanderError } from "commander";

export const SEE_HELP = "Add --help for the flags and examples.";
const MOST_FLAGS = 4;

/** The flags that have an unknown one among their words, or as the name of their value. */
function akinTo(unknown: string, { options }: Command): string[] {
  const word = unknown.replace(/^--|=.*/gs, "");
  return options.flatMap(({ long = "", flags }) =>
    `${long}-`.includes(`-${word}-`) || flags.endsWith(`<${word}>`) ? long : [],
  );
}

function remedyFor({ code, message }: CommanderError, command: Command, spec: CommandSpec, typed: string[]) {
  const example = `For example: vplan ${command.name()} ${spec.examples[0]}`;
  if (code === "commander.missingArgument") return example;
  if (code === "commander.unknownOption") {
    const akin = akinTo(/'(.*?)'/.exec(message)?.[1] ?? "", command).filter(
      (long) => !message.includes(long),
    );
    return akin.length > 0 && akin.length <= MOST_FLAGS ? `Try ${akin.join(" or ")}.` : undefined;
  }
  if (code !== "commander.excessArguments") return undefined;
  const before = typed[typed.lastIndexOf(command.args[command.registeredArguments.length]) - 1];
  if (command.options.some(({ long, required }) => long === before && !required))
    return `${before} takes no value.`;
  const isSecondFile = "network" in spec.inputs && before === command.args[0];
  return isSecondFile ? "A file of traffic goes after --traffic." : example;
}

/** Has the command follow each of the parser's errors with a remedy. `typed` are the words of the command line. */
export function explainSlips(command: Command, spec: CommandSpec, typed: string[]): void {
  command.showHelpAfterError(false).exitOverride((error) => {
    if (error.exitCode !== 0) {
      const lines = [remedyFor(error, command, spec, typed) ?? [], SEE_HELP].flat();
      command.configureOutput().writeErr?.(`${lines.join("\n")}\n`);
    }
    throw error;
  });
}
