import { type OptionName, type OptionSpec, optionSpecs, type Range, ranges } from "@vplan/model";
import { type Command, InvalidArgumentError, Option } from "commander";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Makes a parser for a flag that takes a number in the range. A share may be written as 0.01 or as 1%. */
export function numberIn({ wanted, holds, isShare }: Range): (text: string) => number {
  return (text) => {
    const isPercentage = isShare && text.trim().endsWith("%");
    const digits = (isPercentage ? text.replace(/%\s*$/, "") : text).trim();
    const value = NUMBER.test(digits) ? Number(digits) / (isPercentage ? 100 : 1) : NaN;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}${isShare ? ", as in 0.01 or 1%" : ""}.`);
  };
}

export const positive = numberIn(ranges.positive);
export const probability = numberIn(ranges.probability);
export const atLeast = (least: number) => numberIn(ranges.atLeast(least));
export const between = (least: number, most: number) => numberIn(ranges.between(least, most));
export const wholeFrom = (least: number, most?: number) => numberIn(ranges.wholeFrom(least, most));

/** Makes a parser for lists such as "voice=1,video=12". A flag that is given again adds to its list. */
export function byClass<T>(parse: (text: string) => T, example: string) {
  return (text: string, earlier: Record<string, T> = {}): Record<string, T> => {
    const pairs = text.split(",").map((pair): [string, T] => {
      const [, name, value] = /^\s*(\S.*?)\s*=\s*([^=]+)$/.exec(pair) ?? [];
      if (!name) throw new InvalidArgumentError(`Give each class its figure, as in ${example}.`);
      return [name, parse(value.trim())];
    });
    const twice = pairs.find(([name], i) => pairs.findIndex(([other]) => other === name) < i);
    if (twice) throw new InvalidArgumentError(`Name "${twice[0]}" once.`);
    return { ...earlier, ...Object.fromEntries(pairs) };
  };
}

export const classShares = byClass(
  numberIn({ ...ranges.between(0, 1), isShare: true }),
  "voice=80%,video=20%",
);

/** The parser of a flag that may be given several times. */
export const collect = (text: string, earlier: string[] = []) => [...earlier, text];

export const flag = <T>(flags: string, description: string, parse?: (text: string, earlier: T) => T) =>
  parse ? new Option(flags, description).argParser(parse) : new Option(flags, description);

export const flagName = (name: string) =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The flag of a library option. Its default is only shown: the library applies it, and so knows what was given. */
export function flagFor(name: OptionName, help?: string): Option {
  const spec: OptionSpec = optionSpecs[name];
  const description = (help ?? spec.help) + ("default" in spec ? ` (default: ${spec.default})` : "");
  if (!spec.range) return new Option(flagName(name), description);
  const option = new Option(`${flagName(name)} <${spec.placeholder}>`, description);
  return spec.range.choices ? option.choices(spec.range.choices) : option.argParser(numberIn(spec.range));
}

/** Adds flags under headings of the help, which shows the headings in the order of their first use. */
export function addGroups(command: Command, groups: Record<string, Option[]>): Command {
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

/** The purposes of the options that several commands take. The others tune the search. */
const HEADINGS: Partial<Record<OptionName, string>> = {
  scheme: "Scheme:",
  sharing: "Scheme:",
  maxSetupHops: "Goals:",
  maxBlocking: "Goals:",
  maxPairBlocking: "Goals:",
  objective: "Goals:",
  maxRoutes: "Overflow:",
  overloadMargin: "Overflow:",
};

export const SEARCH = "Search:";

/** Adds the flags of library options, under the given heading or else each under its own. */
export function addFlags(command: Command, names: readonly OptionName[], heading?: string): void {
  for (const name of names) command.addOption(flagFor(name).helpGroup(heading ?? HEADINGS[name] ?? SEARCH));
}

/** The named values alone, since a library reports any option that it does not take. */
export function only<Flags extends object, Name extends keyof Flags>(
  flags: Flags,
  names: readonly Name[],
): Pick<Flags, Name> {
  return Object.fromEntries(names.map((name) => [name, flags[name]])) as Pick<Flags, Name>;
}

/** The end of a command's help. */
export const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
