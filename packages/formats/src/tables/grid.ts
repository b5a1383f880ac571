import type { Cell } from "../values/numbers.js";

export interface Row {
  line: number;
  /** Trimmed. */
  cells: Cell[];
  /** The line starts with "#". It may still be the header. */
  isComment?: boolean;
}

/** The rows of a text table or a worksheet that are not blank. */
export interface Grid {
  rows: Row[];
  /** " " stands for aligned text, in which an empty cell cannot be seen. A worksheet has none. */
  separator?: string;
  /** The worksheet's name. */
  name?: string;
}

/** Titles and export details may take this many rows. */
export const HEADER_SEARCH_ROWS = 60;

export const textAt = ({ cells }: Row, index: number) => String(cells[index] ?? "");

export const filledCells = ({ cells }: Row) => cells.filter((cell) => cell !== "");

export const isTotal = (text: string) =>
  /^((grand|row|column|sub) ?)?(totals?|sum|summe|gesamt|totale|somme|suma|Σ):?$/i.test(text);

/** Drops the invisible characters that come with pasted text, and the spaces around it. */
export const cleanCell = (text: string) => text.replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "").trim();
