import { InvalidArgumentError } from "commander";

/** Makes a parser for a flag that takes a number, which must pass the test. */
function numberFlag(wanted: string, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
    if (!Number.isFinite(value) || !holds(value)) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export const positive = numberFlag("a number above 0", (value) => value > 0);

export const atLeast = (least: number) =>
  numberFlag(`a number of at least ${least}`, (value) => value >= least);

export const between = (least: number, most: number) =>
  numberFlag(`a number from ${least} to ${most}`, (value) => value >= least && value <= most);

export const wholeFrom = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  numberFlag(
    `a whole number ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

/** A probability, written as 0.01 or as 1%. */
export function probability(text: string): number {
  const whole = text.trim().endsWith("%") ? 100 : 1;
  const parse = numberFlag(
    "a number between 0 and 1, as in 0.01 or 1%",
    (value) => value > 0 && value < whole,
  );
  return parse(text.replace(/%\s*$/, "")) / whole;
}

/** The end of a command's help. */
export const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
