import { withoutAccents } from "../names.js";
import { parseUnit, type Unit } from "../values/units.js";

/** A column or attribute name, taken apart. */
export interface Heading {
  text: string;
  /** Lower-case words, without brackets and a closing unit. */
  words: string[];
  /** The words joined. */
  key: string;
  /** The same with a closing unit kept, for words such as "Hour" and "Trunk" that are also units. */
  name: string;
  unit?: Unit;
  /** Text in brackets that is no known unit. */
  remark?: string;
}

const LONGEST_HEADING = 120;
const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;

function wordsOf(text: string): string[] {
  const spaced = withoutAccents(text).replace(/([a-z]{2})([A-Z])/g, "$1 $2");
  return spaced.replace(/[/%]/g, " $& ").match(/[\p{L}\d/%]+/gu) ?? [];
}

/** All the words of a heading between single spaces, for patterns that must not match within a word. */
export const spacedWords = (text: string) => wordsOf(text.slice(0, LONGEST_HEADING)).join(" ");

export function parseHeading(text: string): Heading {
  const short = text
    .slice(0, LONGEST_HEADING)
    .normalize("NFKC")
    .replace(/(per|each)[ _](direction|way|pair)|^(number|no\.?)[ _]of[ _]/gi, "");
  const remarks = [...short.matchAll(BRACKETS)].map((match) => match[1].trim()).filter(Boolean);
  let unit = remarks.map(parseUnit).find(Boolean);
  const remark = unit ? undefined : remarks[0];
  let words = wordsOf(short.replace(BRACKETS, " "));
  const name = words.join("").toLowerCase().replace(/[/%]/g, "");
  // The longest ending that is a unit, as in "capacity_mbps" or "calls per hour". Lone letters are names.
  for (let from = Math.max(0, words.length - 5); from < words.length && !unit; from++) {
    const ending = words.slice(from).join(" ");
    unit = from > 0 || ending.length > 1 ? parseUnit(ending) : undefined;
    if (unit) words = words.slice(0, from);
  }
  words = words.map((word) => word.toLowerCase().replace("/", "per"));
  return { text, words, key: words.join(""), name, unit, remark };
}

/** The heading with the unit that a row under it gives, unless it states that one already. */
export const withUnit = ({ text }: Pick<Heading, "text">, unit: string) =>
  parseHeading(wordsOf(text).includes(unit) ? text : `${text} (${unit})`);
