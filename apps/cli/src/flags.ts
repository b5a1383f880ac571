// A command's line in the table, as commander's flags and help.
import { isDeepStrictEqual } from "node:util";
import { type CommandRow, type CommandSpec, parseValue } from "@vplan/commands";
import { checkRequired, flagOf } from "@vplan/commands/internal";
import { InputError } from "@vplan/model";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addHelp } from "./help.js";
import { explainSlips } from "./slips.js";
import { tell } from "./terminal.js";

const SHORT_FLAGS: Record<string, string> = { output: "-o, " };
/** The names of values that are units, which people then type too. */
const UNITS = ["ms", "seconds", "channels"];

/** A default is only shown: the library applies it, and so knows what was given. */
function optionFor(name: string, row: CommandRow): Option {
  const { range, placeholder, help } = row;
  const flag = (SHORT_FLAGS[name] ?? "") + flagOf(name, row);
  if (!range) return new Option(flag, row.default === true ? `do not ${help}` : help);
  const option = new Option(
    `${flag} <${placeholder}${range.notation === "series" ? "..." : ""}>`,
    "default" in row ? `${help} (default: ${row.default})` : help,
  );
  if (range.choices) return option.choices(range.choices);
  return option.argParser((text, earlier) => {
    try {
      return parseValue(range, text, earlier);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const hasUnit = UNITS.includes(placeholder ?? "") && !range.notation && /^[\d.]+ ?[a-df-z]/i.test(text);
      throw new InvalidArgumentError(
        `${error.remedy}${hasUnit ? `, in ${placeholder} and with no unit` : ""}.`,
      );
    }
  });
}

/** Scripts may pass a flag twice, so a value that a later one overrides gets a warning, not a refusal. */
function warnOfOverridden(command: Command, option: Option): void {
  const texts: string[] = [];
  command.on(`option:${option.name()}`, (text = "") => texts.push(text));
  command.hook("preAction", () => {
    if (new Set(texts).size < 2) return;
    const last = texts[texts.length - 1];
    const isAlone = isDeepStrictEqual(
      option.parseArg?.(last, undefined),
      command.getOptionValue(option.attributeName()),
    );
    if (isAlone)
      tell("warning", `${option.long} is given ${texts.length} times, and only the last counts: ${last}`);
  });
}

/** Adds a command, whose action gets the paths of its inputs and the values of its flags. */
export function addCommand(
  program: Command,
  name: string,
  spec: CommandSpec,
  action: (paths: string[], flags: Record<string, unknown>) => Promise<void>,
): void {
  const command = program
    .command(name)
    .summary(spec.summary)
    .description(spec.description ?? spec.summary);
  for (const [input, { help, isMany }] of Object.entries(spec.inputs))
    command.argument(`<${input}${isMany ? "..." : ""}>`, help);
  for (const [key, row] of Object.entries(spec.options)) {
    const option = optionFor(key, row).helpGroup(`${row.group}:`);
    warnOfOverridden(command.addOption(option), option);
  }
  addHelp(command, spec);
  explainSlips(command, spec, process.argv);
  command.action(() => {
    checkRequired(name, spec.options, command.opts());
    return action(command.args, command.opts());
  });
}
