// From what people type, on a command line or in a form, to an option's value.
import { parseBitRate } from "@vplan/formats";
import { InputError } from "@vplan/model";
import { CCS_PER_ERLANG, type Notation, parseGrade, type Values } from "@vplan/model/internal";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_IN_SERIES = 1000;

const refuse = (text: string, remedy: string) =>
  new InputError("invalid-option", `"${text}" cannot be used`, remedy);

const plainNumber = (text: string) => (NUMBER.test(text.trim()) ? Number(text) : NaN);

function share(text: string): number {
  const percentage = /^(.*)%\s*$/.exec(text)?.[1];
  return percentage === undefined ? (parseGrade(text) ?? plainNumber(text)) : plainNumber(percentage) / 100;
}

function load(text: string): number {
  const [, digits, ccs] = /^(.*?)(?:(ccs)|erl(?:angs?)?)?\s*$/is.exec(text) ?? [];
  return plainNumber(digits) / (ccs ? CCS_PER_ERLANG : 1);
}

function within(range: Values, text: string, value: number, examples = ""): number {
  if (Number.isFinite(value) && range.holds(value)) return value;
  throw refuse(text, `Give ${range.wanted}${examples}`);
}

function numberOrChoice(range: Values, text: string): unknown {
  if (range.isShare) {
    const meant = plainNumber(text);
    const hint = range.holds(meant / 100) ? `. For ${meant} %, write ${meant}%` : "";
    return within(range, text, share(text), `, as in 0.01 or 1%${hint}`);
  }
  if (!range.choices) return within(range, text, plainNumber(text));
  if (range.holds(text.trim())) return text.trim();
  throw refuse(text, `Give ${range.wanted}`);
}

type Parser = (range: Values, text: string, earlier: unknown) => unknown;

const item = ({ each }: Values, text: string) => parseValue(each as Values, text);
const after = (earlier: unknown, items: unknown[]) => [...((earlier as unknown[]) ?? []), ...items];

const byClass: Parser = (range, text, earlier) => {
  const pairs = text.split(",").map((pair): [string, unknown] => {
    const [, name, value] = /^\s*(\S.*?)\s*=\s*([^=]+)$/.exec(pair) ?? [];
    if (!name) throw refuse(text, `Give each class its figure, as in ${range.example}`);
    return [name, item(range, value.trim())];
  });
  const twice = pairs.find(([name], i) => pairs.findIndex(([other]) => other === name) < i);
  if (twice) throw refuse(text, `Name "${twice[0]}" once`);
  return { ...(typeof earlier === "object" && earlier), ...Object.fromEntries(pairs) };
};

const columns: Parser = (_, text, earlier) => {
  const pairs = text.split(/,(?=\s*[\w-]+\s*=)/).map((pair) => {
    const [, role, name] = /^\s*([\w-]+)\s*=(.+)$/.exec(pair) ?? [];
    if (!role) throw refuse(text, 'Give ROLE=NAME, as in "source=Site A,capacity=Installed"');
    return [role.toLowerCase(), name.trim()];
  });
  return { ...(earlier as object), ...Object.fromEntries(pairs) };
};

/** Numbers and FROM:TO[:STEP] ranges. */
const series: Parser = (range, text, earlier) => {
  const values = text.split(",").flatMap((part) => {
    const numbers = part.split(":").map((number) => item(range, number) as number);
    const [from, to = from, step = 1] = numbers;
    const length = Math.floor((to - from) / step + 1e-9) + 1;
    if (numbers.length > 3 || !(length >= 1 && length <= MOST_IN_SERIES))
      throw refuse(text, `Give a range as FROM:TO:STEP, rising, of at most ${MOST_IN_SERIES} values`);
    return Array.from({ length }, (_, i) => Number((from + i * step).toPrecision(12)));
  });
  return [...new Set(after(earlier, values))];
};

const parsers: Record<Notation, Parser> = {
  text: (_, text) => text,
  file: (_, path) => path,
  load: (range, text) => within(range, text, load(text), ", as in 10 or 360ccs"),
  "bit-rate": (_, text) => parseBitRate(text),
  // A plain number is channels. The reader turns a bit rate into channels.
  "call-size": (_, text) => (Number.isFinite(Number(text)) ? Number(text) : parseBitRate(text) && text),
  columns,
  "by-class": byClass,
  "one-or-by-class": (range, text, earlier) =>
    text.includes("=") ? byClass(range, text, earlier) : item(range, text),
  list: (range, text) => text.split(",").map((part) => item(range, part)),
  series,
  repeated: (range, text, earlier) => after(earlier, [item(range, text)]),
};

/**
 * The value that a text stands for. Lists add to an `earlier` value. A file stays its path, for the caller to read.
 * It throws an `InputError` whose remedy says what may be typed.
 */
export function parseValue(range: Values, text: string, earlier?: unknown): unknown {
  return range.notation ? parsers[range.notation](range, text, earlier) : numberOrChoice(range, text);
}
