import { InputError } from "@vplan/model";
import type { Context } from "../draft.js";
import { foldName } from "../names.js";
import type { ReadOptions } from "../options.js";
import { isBlank } from "../values/amounts.js";
import { chosenColumn, type Heading, parseHeading, SURE, scoreOf } from "../values/headings.js";
import { isPlainNumber, parseFigure } from "../values/numbers.js";
import { quote, some } from "../wording.js";
import { filledCells, type Grid, HEADER_SEARCH_ROWS, isTotal, type Row, textAt } from "./grid.js";

/** A list whose columns are named in the row at `index`. */
export interface ListLayout {
  kind: "list";
  index: number;
  headings: Heading[];
}

/** A matrix whose column names are in the row at `index`, and whose row names are in column `labelColumn`. */
export interface MatrixLayout {
  kind: "matrix";
  index: number;
  labelColumn: number;
  /** The header has no cell above the row names. */
  lacksCorner: boolean;
}

/** A list with no header, from the row at `index` on. */
export interface BareLayout {
  kind: "bare";
  index: number;
}

export type Layout = ListLayout | MatrixLayout | BareLayout;

const WIDEST_LIST = 300;
const SAMPLE_ROWS = 200;

const rowsBelow = ({ rows }: Grid, index: number) =>
  rows.slice(index + 1, index + 1 + SAMPLE_ROWS).filter((row) => !row.isComment);

function listAt(grid: Grid, index: number, { columns = {} }: ReadOptions): ListLayout | undefined {
  const row = grid.rows[index];
  if (row.cells.length < 2 || row.cells.length > WIDEST_LIST) return undefined;
  const headings = row.cells.map((cell) => parseHeading(String(cell)));
  const [source, target] = (["source", "target"] as const).map((role) => {
    if (columns[role] !== undefined && (chosenColumn(headings, columns[role]) ?? -1) >= 0) return SURE;
    return Math.max(...headings.map((heading) => (isPlainNumber(heading.text) ? 0 : scoreOf(heading, role))));
  });
  if (source === 0 || target === 0) return undefined;
  const below = rowsBelow(grid, index);
  // A title such as "Traffic from Bern to Basel" has the right words, but not the table's width.
  const fits = below.length === 0 || below.slice(0, 3).some(({ cells }) => cells.length === row.cells.length);
  if ((grid.separator === " " || row.isComment) && !fits) {
    const leadsWithEnds = scoreOf(headings[0], "source") >= SURE && scoreOf(headings[1], "target") >= SURE;
    if (row.isComment || !leadsWithEnds) return undefined;
  }
  if (Math.min(source, target) < SURE) {
    // "A, B" and "start, end" may be a header or the first link.
    const names = filledCells(row);
    const hasValues = headings.some((heading) => scoreOf(heading, "capacity") + scoreOf(heading, "load") > 0);
    const recurs = below.some(({ cells }) => cells.some((cell) => names.includes(cell)));
    const isData = recurs || below.length === 0 || names.some((cell) => parseFigure(cell));
    if (!hasValues && isData) return undefined;
    if (
      !hasValues &&
      grid.rows.slice(0, index).some((above) => !above.isComment && filledCells(above).length > 1)
    )
      return undefined;
  }
  return { kind: "list", index, headings };
}

/** The first row that names both ends of a link or demand. Comments and export details come second. */
export function findHeader(grid: Grid, options: ReadOptions): ListLayout | undefined {
  let fallback: ListLayout | undefined;
  let hasData = false;
  for (let index = 0; index < Math.min(grid.rows.length, HEADER_SEARCH_ROWS); index++) {
    const { isComment } = grid.rows[index];
    const list = isComment && hasData ? undefined : listAt(grid, index, options);
    // "From:, 1 May, To:, 31 May" gives a period.
    const isDetail = list?.headings.some(({ text }) => text.endsWith(":"));
    if (list && !isComment && !isDetail) return list;
    fallback = list ?? fallback;
    hasData ||= !isComment && filledCells(grid.rows[index]).length > 1;
  }
  return fallback;
}

function matrixAt(grid: Grid, index: number, known: Set<string>): MatrixLayout | undefined {
  const header = grid.rows[index];
  const below = rowsBelow(grid, index);
  if (header.isComment || below.length === 0) return undefined;
  const firstFilled = ({ cells }: Row) => cells.findIndex((cell) => cell !== "");
  // A caption such as "From" may stand to the left of the row names.
  const labelColumn = Math.max(
    firstFilled(below[0]),
    below.length > 1 && firstFilled(below[1]) === firstFilled(header) - 1 ? firstFilled(below[1]) : 0,
  );
  const lacksCorner =
    grid.separator !== undefined &&
    textAt(header, labelColumn) !== "" &&
    below.every(({ cells }) => cells.length === header.cells.length + 1 || grid.separator === " ") &&
    below[0].cells.length === header.cells.length + 1;
  const names = (texts: string[]) => texts.filter((text) => text !== "" && !isTotal(text)).map(foldName);
  const across = names(header.cells.slice(labelColumn + (lacksCorner ? 0 : 1)).map(String));
  const down = names(below.map((row) => textAt(row, labelColumn)));
  if (across.length < 2 || down.length === 0) return undefined;
  const firstFigures = below
    .filter((row) => !isTotal(textAt(row, labelColumn)))
    .map((row) => row.cells[labelColumn + 1] ?? "");
  const numeric = firstFigures.filter(
    (cell) => isBlank(cell) || parseFigure(cell) || /^(x|n\/?a)$/i.test(String(cell)),
  );
  if (numeric.length * 2 < firstFigures.length) return undefined;

  const columns = new Set(across);
  const most = (list: string[], set: Set<string>) =>
    list.filter((name) => set.has(name)).length * 2 > list.length;
  const corner = lacksCorner ? "" : textAt(header, labelColumn);
  // "1,2,10" and "A,B,10" start a list, unless the names line up too well for chance.
  const likeListRow =
    isPlainNumber(corner) || (corner !== "" && across.length === 2 && isPlainNumber(across[1]));
  const matches = likeListRow
    ? (across.length > 2 || !isPlainNumber(corner)) && across.slice(0, SAMPLE_ROWS).join() === down.join()
    : most(down, columns) || (most(across, known) && !known.has(foldName(corner)));
  return matches ? { kind: "matrix", index, labelColumn, lacksCorner } : undefined;
}

/** The table's layout, if a header shows it. */
export function findLayout(
  grid: Grid,
  { options, knownNodes = [] }: Context,
): ListLayout | MatrixLayout | undefined {
  const list = findHeader(grid, options);
  const known = new Set(knownNodes.map(foldName));
  // Nodes named A and B make a matrix's header look like a list's, so that row is tried too.
  const last = Math.min(list?.index ?? HEADER_SEARCH_ROWS, grid.rows.length - 1);
  for (let index = 0; index <= last; index++) {
    const matrix = matrixAt(grid, index, known);
    if (matrix) return matrix;
    const cells = filledCells(grid.rows[index]);
    // Past the first row of data, a chance likeness to a header means nothing.
    if (!list && !grid.rows[index].isComment && cells.length > 2 && cells.slice(2).every(isPlainNumber))
      break;
  }
  return list;
}

/** Takes a table with no known header as two ends and perhaps a figure, if nothing speaks against that. */
export function bareLayout({ rows }: Grid): BareLayout {
  const data = rows.filter((row) => !row.isComment);
  const start = data.findIndex((row) => filledCells(row).length > 1);
  const first = data[Math.max(0, start)] ?? rows[0];
  const refuse = (reason: string, remedy: string) =>
    new InputError("ambiguous", reason, remedy, { line: first?.line });
  if (start < 0) {
    throw refuse(
      "this is neither a table nor a known format",
      "Check that it is the right file, or give --format",
    );
  }
  const body = data.slice(start);
  const cells = filledCells(first);
  const isFigure = (row: Row, column: number) =>
    isBlank(textAt(row, column)) || isPlainNumber(textAt(row, column));
  const isSquare =
    body.length === cells.length && body.every((row) => row.cells.every((_, i) => isFigure(row, i)));
  if (isSquare && (cells.length > 3 || body.every((row, i) => !Number(textAt(row, i))))) {
    throw refuse(
      "this looks like a matrix without node names",
      "Put the names in its first row and first column",
    );
  }
  const ends = cells.slice(0, 2).map((cell) => foldName(String(cell)));
  const recurs = body.slice(1).some((row) => [0, 1].some((i) => ends.includes(foldName(textAt(row, i)))));
  const isData =
    cells.length === 2 ? recurs || body.length === 1 || cells.every(isPlainNumber) : parseFigure(cells[2]);
  if (cells.length > 3 || !isData) {
    throw refuse(
      `the columns of the two ends are not among ${some(cells, (cell) => quote(String(cell)), 8)}`,
      'Head them "source" and "target", or name them with --columns source=NAME,target=NAME',
    );
  }
  return { kind: "bare", index: rows.indexOf(first) };
}
