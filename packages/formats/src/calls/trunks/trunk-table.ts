// The table of trunks: their names, the devices that belong to each, and what they have and cost today.
import { InputError, limits, type Range, ranges } from "@vplan/model";
import { parseGrade } from "@vplan/model/internal";
import type { TrunkTerms } from "@vplan/trunk-sizing";
import { type Heading, spacedWords } from "../../headings/heading.js";
import { type Fit, matchHeader, noteIgnored, ranked } from "../../headings/match.js";
import { foldName } from "../../names.js";
import type { InputFile } from "../../options.js";
import { carrierSlots, parseCarriers } from "../../values/carriers.js";
import { quote } from "../../wording.js";
import { amountOf } from "../durations.js";
import type { DeviceName, Purpose } from "../layout.js";
import { readSmallTable } from "../sheets.js";
import { trunkHeading } from "../table.js";

export interface ListedTrunk {
  name: string;
  terms: TrunkTerms;
  /** Its devices are no trunks. */
  isIgnored: boolean;
}

export interface TrunkTable {
  trunks: ListedTrunk[];
  /** The first trunk that has a pattern for a device. */
  find(device: Pick<DeviceName, "name" | "group">): ListedTrunk | undefined;
}

/** The channels of the carrier that a heading names, as in "E1s" or "Price per E1". */
const carrierIn = ({ text }: Heading) =>
  text
    .split(/[^\w-]+|_/)
    .map(carrierSlots)
    .find(Boolean);

const byWords =
  (pattern: RegExp): Fit =>
  ({ text }) =>
    Number(pattern.test(spacedWords(text)));
const CHANNELS =
  "(current|existing|installed|todays?)?(channels|circuits|lines|trunks|capacity|size|sessions)(today|now)?";

const VOCABULARY = {
  pattern: ranked("(device|channel)?patterns?|match(es)?|devices?|peers?|endpoints?"),
  overflowPrice: byWords(/overflow|(price|cost|rate).*\bmin(ute)?\b/i),
  channelPrice: byWords(/price|cost|\brent/i),
  moduleSize: ranked("modules?(size)?|step|increment"),
  channels: (heading: Heading) => 2 * ranked(CHANNELS)(heading) || Number(carrierIn(heading) !== undefined),
  sources: ranked("sources|telephones|phones|users|extensions|agents"),
  blocking: ranked("(target|max)?(blocking|gos|gradeofservice)(target)?|target"),
  name: (heading: Heading) => 3 * ranked("name")(heading) || trunkHeading(heading),
};
type Role = keyof typeof VOCABULARY;

const RANGES: Record<keyof TrunkTerms, Range<number>> = {
  channels: ranges.wholeFrom(0, limits.channels),
  moduleSize: ranges.wholeFrom(1, limits.channels),
  channelPrice: ranges.nonNegative,
  overflowPrice: ranges.nonNegative,
  sources: ranges.wholeFrom(1),
  blocking: ranges.probability,
};
const MONTHS_IN_YEAR = 12;

/** Whether a name fits a pattern, in which "*" is any text and "?" any character. It never backtracks far. */
function fits(pattern: string, name: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (next < name.length) {
    if (pattern[at] === "*") [star, resume] = [at++, next];
    else if (pattern[at] === "?" || pattern[at] === name[next]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

type Style = Parameters<typeof amountOf>[1];

function termsIn(
  cells: string[],
  headings: Heading[],
  columns: Partial<Record<Role, number>>,
  style: Style,
): TrunkTerms {
  const cellOf = (role: Role) => cells[columns[role] ?? -1] ?? "";
  const headingOf = (role: Role) => headings[columns[role] ?? -1];
  const counted = parseCarriers(cellOf("channels"));
  const slots = counted
    ? carrierSlots(counted.carrier)
    : headingOf("channels") && carrierIn(headingOf("channels"));
  const figureOf = (role: keyof TrunkTerms, text: string, heading: Heading) => {
    const amount = amountOf(text.replace(/\p{Sc}|%/gu, "").trim(), style);
    if (role === "moduleSize") return amount ?? carrierSlots(text);
    if (role === "channels") return (counted?.count ?? amount ?? NaN) * (slots ?? 1);
    if (role === "blocking")
      return parseGrade(text) ?? (amount ?? NaN) / (`${text}${heading.text}`.includes("%") ? 100 : 1);
    if (role !== "channelPrice" || amount === undefined) return amount;
    // A price beside a count of E1s is for an E1.
    const isPerModule = /module/i.test(heading.text);
    const channels = /channel/i.test(heading.text)
      ? 1
      : (carrierIn(heading) ?? (isPerModule ? terms.moduleSize : slots) ?? 1);
    return amount / channels / (/year|annual/i.test(heading.text) ? MONTHS_IN_YEAR : 1);
  };
  const terms: TrunkTerms = slots ? { moduleSize: slots } : {};
  for (const [role, range] of Object.entries(RANGES) as [keyof TrunkTerms, Range<number>][]) {
    if (cellOf(role) === "") continue;
    const value = figureOf(role, cellOf(role), headingOf(role));
    if (!range.holds(value))
      throw new InputError(
        "invalid-problem",
        `the cell under ${quote(headingOf(role).text)} cannot be right`,
        `Give ${range.wanted}`,
      );
    terms[role] = value;
  }
  return terms;
}

async function readTable(file: InputFile, purpose: Purpose): Promise<TrunkTable> {
  const lacking = ({ name, pattern }: Partial<Record<Role, number>>) =>
    (name ?? pattern) === undefined ? ["name"] : [];
  const found = (await readSmallTable(file, purpose))
    .map((table) => ({ ...table, header: matchHeader(table.rows, { vocabulary: VOCABULARY, lacking }) }))
    .find(({ header }) => header.lacks.length === 0);
  if (!found)
    throw new InputError(
      "syntax",
      "no heading shows the trunks' names",
      "Write headings such as Name,Pattern,Channels,Price",
    );
  const { rows, separator, header } = found;
  const { headings, columns } = header;
  for (const tied of header.ties.values()) {
    const reason = `the columns ${tied.map((i) => quote(headings[i].text)).join(" and ")} could mean the same`;
    throw new InputError("ambiguous", reason, "Rename or remove one of them", {
      line: rows[header.index].line,
    });
  }
  noteIgnored(header, (words) => purpose.note(`${file.name}: ${words}`));

  const byName = new Map<string, ListedTrunk>();
  const patterns = rows.slice(header.start).flatMap(({ line, cells }) => {
    const [written, given] = [cells[columns.pattern ?? -1], cells[columns.name ?? -1]];
    const name = given || written;
    try {
      if (!name) throw new InputError("syntax", "this row names no trunk", "Give it a name");
      const trunk = byName.get(foldName(name)) ?? { name, terms: {}, isIgnored: foldName(name) === "ignore" };
      const terms = termsIn(cells, headings, columns, { separator, decimal: purpose.options.decimal });
      if (
        Object.entries(terms).some(
          ([role, value]) => (trunk.terms[role as keyof TrunkTerms] ?? value) !== value,
        )
      )
        throw new InputError(
          "invalid-problem",
          "an earlier row gives this trunk other figures",
          "Give them once",
        );
      byName.set(foldName(name), Object.assign(trunk, { terms: { ...trunk.terms, ...terms } }));
      return (written || name).split(/[|;,]/).map((pattern) => ({ pattern: foldName(pattern), trunk }));
    } catch (error) {
      throw error instanceof InputError ? error.at({ line }) : error;
    }
  });
  return {
    trunks: [...byName.values()],
    find({ name, group = name }) {
      // A pattern may leave out the technology, as in "PJSIP/".
      const names = [name, name.slice(name.indexOf("/") + 1), group].map(foldName);
      return patterns.find(({ pattern }) => names.some((each) => fits(pattern, each)))?.trunk;
    },
  };
}

export async function readTrunkTable(file: InputFile | undefined, purpose: Purpose): Promise<TrunkTable> {
  if (!file) return { trunks: [], find: () => undefined };
  try {
    return await readTable(file, purpose);
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: file.name }) : error;
  }
}
