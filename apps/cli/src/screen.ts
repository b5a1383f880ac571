// A summary fits one screen: its sentences wrap, and its rankings share the lines that are left.
import { amount } from "@vplan/claims";
import { plain } from "./terminal.js";
import { section } from "./text.js";

const SCREEN_LINES = 24;
/** Files and pipes get the wider one, and so do wider terminals, since long lines are hard to read. */
const [LEAST_COLUMNS, MOST_COLUMNS] = [80, 100];
/** A blank line and the headings. */
const LINES_ABOVE_ROWS = 2;

/** Rows in order of interest, of which the last may be left out. */
export interface Ranking {
  headings: string[];
  rows: string[][];
  textColumns?: number;
  /** If given, a last line counts the rows that are left out, and says that these flags give them. */
  restIn?: string;
}

/** A line of words, a label with its words, lines that stand as they are, or a ranking. */
export type Part = string | { label: string; text: string } | string[] | Ranking;

const isRanking = (part: Part): part is Ranking => typeof part === "object" && "rows" in part;

const columns = () => Math.max(LEAST_COLUMNS, Math.min(MOST_COLUMNS, process.stdout.columns || MOST_COLUMNS));

/** Breaks text at spaces, but not between a figure and its unit, or within a pair or short brackets. */
function wrap(text: string, lead: string): string[] {
  const [first, ...words] = plain(text).split(/(?<![→↔]) (?![%→↔]|ms\b|[^()]{0,60}\))/);
  const lines = [lead + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (longer.length <= columns()) lines[lines.length - 1] = longer;
    else lines.push(" ".repeat(lead.length) + word);
  }
  return lines;
}

function firstRows({ headings, rows, textColumns, restIn }: Ranking, shown: number): string[] {
  const lines = section(headings, rows.slice(0, shown), textColumns);
  const rest = rows.length - shown;
  return restIn && shown > 0 && rest > 0 ? [...lines, `and ${amount(rest)} more, in ${restIn}`] : lines;
}

const linesFor = ({ rows, restIn }: Ranking, shown: number) =>
  shown === 0 ? 0 : LINES_ABOVE_ROWS + shown + Number(restIn !== undefined && shown < rows.length);

/** How many rows of each ranking fit in so many lines. They take turns, and the first always gets one. */
function shareRows(rankings: Ranking[], room: number): number[] {
  const shown = rankings.map(({ rows }, i) => (i === 0 ? Math.min(1, rows.length) : 0));
  const used = () => rankings.reduce((sum, ranking, i) => sum + linesFor(ranking, shown[i]), 0);
  for (let turn = 1; turn <= SCREEN_LINES; turn++) {
    rankings.forEach(({ rows }, i) => {
      if (shown[i] !== turn - 1 || rows.length < turn) return;
      shown[i]++;
      if (used() > room) shown[i]--;
    });
  }
  return shown;
}

/** Lays the parts out in order. Only rankings are cut, so other parts that need more than a screen get it. */
export function oneScreen(parts: Part[]): string[] {
  const labels = parts.map((part) => (typeof part === "object" && "label" in part ? part.label.length : 0));
  const indent = Math.max(...labels) + 2;
  const fixed = parts.map((part) => {
    if (typeof part === "string") return wrap(part, "");
    if (Array.isArray(part)) return part;
    return isRanking(part) ? [] : wrap(part.text, part.label.padEnd(indent));
  });
  const rankings = parts.filter(isRanking);
  const shown = shareRows(rankings, SCREEN_LINES - fixed.flat().length);
  return parts.flatMap((part, i) =>
    isRanking(part) ? firstRows(part, shown[rankings.indexOf(part)]) : fixed[i],
  );
}
