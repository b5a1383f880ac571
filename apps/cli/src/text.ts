import type { Pair, Problem } from "@vplan/model";
import { plain } from "./terminal.js";

/** A number to a few significant digits, with thousands set apart. */
export function amount(value: number, digits = 4): string {
  if (value !== 0 && Math.abs(value) < 1e-3) return value.toExponential(2);
  if (Math.abs(value) < 10 ** digits) return String(Number(value.toPrecision(digits)));
  return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A share as a percentage, or as a plain ratio when it is tiny. */
export function percent(share: number, digits = 4): string {
  if (share !== 0 && share < 1e-6) return share.toExponential(2);
  return `${Number((100 * share).toPrecision(digits))} %`;
}

export const count = (n: number, noun: string) => `${amount(n)} ${noun}${n === 1 ? "" : "s"}`;

export const pairName = ({ source, target }: Pair, { twoWay }: Pick<Problem, "twoWay">) =>
  `${source} ${twoWay ? "↔" : "→"} ${target}`;

/** The first few names, and how many more there are. */
export function firstFew<T>(items: T[], nameOf: (item: T) => string, most = 4): string {
  const rest = items.length > most ? ` and ${amount(items.length - most)} more` : "";
  return items.slice(0, most).map(nameOf).join(", ") + rest;
}

/** The items with the highest positive scores, highest first, without sorting them all. */
export function highest<T>(items: T[], scoreOf: (item: T) => number, most: number): T[] {
  const top: T[] = [];
  for (const item of items) {
    if (!(scoreOf(item) > (top.length < most ? 0 : scoreOf(top[most - 1])))) continue;
    top.push(item);
    top.sort((a, b) => scoreOf(b) - scoreOf(a)).splice(most);
  }
  return top;
}

/** Aligns rows in columns: the first `textColumns` to the left, the others to the right. */
export function table(rows: string[][], textColumns = 1): string[] {
  const cells = rows.map((row) => row.map(plain));
  const widths = cells[0].map((_, i) => cells.reduce((most, row) => Math.max(most, row[i].length), 0));
  return cells.map((row) =>
    row
      .map((cell, i) => (i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join("  ")
      .trimEnd(),
  );
}

/** A table under its headings after a blank line, or nothing if there are no rows. */
export const section = (headings: string[], rows: string[][], textColumns?: number) =>
  rows.length > 0 ? ["", ...table([headings, ...rows], textColumns)] : [];
