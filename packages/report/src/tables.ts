import type { Cell, Choice, Format, Table } from "./page.js";

/** Items for a list that only some reports have. */
export const onlyIf = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

export type Column<T> = [
  heading: string,
  format: Format,
  cellOf: (item: T, index: number) => Cell | undefined,
];

/** A row for each item. A column that is undefined in every row is left out, so one table serves all kinds of plan. */
export function tabulate<T>(
  items: T[],
  columns: Column<T>[],
  choiceOf?: (item: T, index: number) => Choice,
): Pick<Table, "columns" | "rows"> {
  const kept = columns.filter(([, , cellOf], i) =>
    items.length > 0 ? items.some((item, index) => cellOf(item, index) !== undefined) : i === 0,
  );
  return {
    columns: kept.map(([heading, format]) => [heading, format]),
    rows: items.map((item, index) => ({
      cells: kept.map(([, , cellOf]) => cellOf(item, index) ?? null),
      choice: choiceOf?.(item, index),
    })),
  };
}

/** Among figures, words such as "none seen" sort as 0. */
export const figureIn = (cell: Cell) => (typeof cell === "number" ? cell : 0);

/** Sorts the rows by the first column with a heading. */
export function highestFirst({ columns, rows }: Pick<Table, "columns" | "rows">, heading: string) {
  const column = columns.findIndex(([name]) => name === heading);
  return { columns, rows: rows.toSorted((a, b) => figureIn(b.cells[column]) - figureIn(a.cells[column])) };
}
