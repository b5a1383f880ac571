// A command's help explains its common flags and names the others. --help-all explains every flag.
import type { CommandSpec } from "@vplan/commands";
import { type Command, Help, type Option } from "commander";

const WIDTH = 80;

/** The names of the flags, in a paragraph for each heading. */
function namesByGroup(options: Option[]): string {
  const help = new Help();
  const groups = help.groupItems(options, options, (option) => option.helpGroupHeading ?? "");
  const paragraphs = [...groups].map(([heading, members]) => {
    const line = [heading, ...members.map(({ long }) => long)].join(" ");
    return `  ${help.boxWrap(line, WIDTH - 4).replaceAll("\n", "\n    ")}`;
  });
  return paragraphs.join("\n");
}

/** Call it once the command has its options. */
export function addHelp(command: Command, { common, examples }: CommandSpec): void {
  const call = `vplan ${command.name()}`;
  let others = "";
  if (common) {
    const shown = common.flatMap((name) => command.options.filter((flag) => flag.attributeName() === name));
    const rest = command.options.filter((flag) => !shown.includes(flag));
    others = `\nOther options, which "${call} --help-all" explains:\n${namesByGroup(rest)}\n`;
    // The others stay "visible", as a misspelt flag is only held against those that are.
    command.configureHelp({
      groupItems: (_, visible) =>
        new Map([["Common options:", shown.flatMap((flag) => visible.filter((item) => item === flag))]]),
      longestOptionTermLength: (_, help) => Math.max(...shown.map((flag) => help.optionTerm(flag).length)),
    });
  }
  command
    .option("--help-all", "explain every option")
    .on("option:help-all", () => {
      others = "";
      command.configureHelp({}).help();
    })
    .addHelpText(
      "after",
      () => `${others}\nExamples:${examples.map((line) => `\n  ${call} ${line}`).join("")}`,
    );
}
