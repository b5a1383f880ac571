// Flags that are accepted and then have no effect. Scripts may pass them, so they get a warning, not a refusal.
import { isDeepStrictEqual } from "node:util";
import type { Command, Option, OptionValues } from "commander";
import { changesTraffic } from "./network-input.js";
import { tell } from "./terminal.js";

interface Rule {
  /** All commands, unless named. */
  commands?: string[];
  flags: string[];
  /** Ends the sentence "FLAG has no effect …". */
  why: string;
  applies(values: OptionValues): boolean;
}

const RULES: Rule[] = [
  { flags: ["--traffic-format"], why: "without --traffic", applies: ({ traffic }) => traffic === undefined },
  {
    commands: ["evaluate", "simulate"],
    flags: [
      "--channel-rate",
      "--traffic-unit",
      "--holding-time",
      "--holding-unit",
      "--delay-unit",
      "--traffic-sheet",
      "--layer",
      "--columns",
      "--decimal",
      "--encoding",
      "--exact-names",
    ],
    why: "without other traffic, as from --traffic",
    applies: (flags) => !changesTraffic(flags),
  },
  {
    commands: ["export"],
    flags: ["--channel-rate"],
    why: "on this table",
    applies: ({ table }) => ["routes", "demands", "links", "classes", "periods", "routing"].includes(table),
  },
  {
    commands: ["sweep"],
    flags: ["--capacity", "--default-capacity"],
    why: "with --vary capacity",
    applies: ({ vary }) => vary === "capacity",
  },
  {
    commands: ["sweep"],
    flags: ["--max-links"],
    why: "with --vary max-links",
    applies: ({ vary }) => vary === "max-links",
  },
  {
    commands: ["export"],
    flags: ["--decimal"],
    why: "on JSON or GraphML",
    applies: ({ json, graphml, table, output = "" }) =>
      json || graphml || /\.json$/i.test(output) || (!table && /\.graphml$/i.test(output)),
  },
];

/** Whether the last value alone gives what all of them gave. If not, the flag gathers its values. */
function keepsOnlyLast(command: Command, option: Option, texts: string[]): boolean {
  const last = texts[texts.length - 1];
  const alone = option.parseArg ? option.parseArg(last, option.defaultValue) : last;
  return isDeepStrictEqual(alone, command.getOptionValue(option.attributeName()));
}

/** Makes a command warn, before it starts, of each flag or value that it will not use. */
export function warnOfIdleFlags(command: Command): void {
  const given = new Map<Option, string[]>();
  for (const option of command.options) {
    command.on(`option:${option.name()}`, (text = "") =>
      given.set(option, [...(given.get(option) ?? []), text]),
    );
  }
  command.hook("preAction", () => {
    const rules = RULES.filter(
      ({ commands, applies }) => (commands?.includes(command.name()) ?? true) && applies(command.opts()),
    );
    for (const [option, texts] of given) {
      const flag = `--${option.name()}`;
      const rule = rules.find(({ flags }) => flags.includes(flag));
      if (rule) tell("warning", `${flag} has no effect ${rule.why}`);
      else if (new Set(texts).size > 1 && keepsOnlyLast(command, option, texts))
        tell("warning", `${flag} is given ${texts.length} times, and only the last counts: ${texts.at(-1)}`);
    }
  });
}
