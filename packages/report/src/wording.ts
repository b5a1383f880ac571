import * as text from "@vplan/claims";
import { negligible, type Pair } from "@vplan/model";
import type { Format } from "./page.js";

/** Keeps a line from breaking before a percent sign or around an arrow. */
export const unbroken = (words: string) =>
  words.replace(/ %| [→↔] /g, (joint) => joint.replaceAll(" ", "\u00a0"));

/** A page has less room than a terminal, so it shows fewer digits. */
export const percent = (share: number, digits = 3) =>
  share > 0 && share <= negligible.blocking ? "negligible" : unbroken(text.percent(share, digits));

/** A blocking that may be from a simulation, which shows no more than that it lost no call. */
export const partPercent = (share: number, isSimulated = false) =>
  share > 0 ? percent(share) : text.partBlocking(share, isSimulated);

/** The same for a table, where it stays a number if it can. */
export const partCell = (share: number | null | undefined, isSimulated = false) =>
  share === 0 && isSimulated ? partPercent(share, isSimulated) : share;

export const pairName = (pair: Pair, twoWay?: boolean) => unbroken(text.pairName(pair, { twoWay }));

export const asSentence = (clause: string) => `${unbroken(text.capitalised(clause))}.`;

export function formatted(value: string | number | null, format: Format): string {
  if (typeof value !== "number") return value ?? "–";
  return format === "percent" ? percent(value) : text.amount(value);
}

export const shortened = (words: string, most: number) =>
  [...words].length > most ? `${[...words].slice(0, most - 1).join("")}…` : words;
