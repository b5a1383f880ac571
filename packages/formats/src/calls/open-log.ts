// From a file to its rows, in whatever way it is packed, encoded and parted.
import { InputError } from "@vplan/model";
import { concatenate } from "../concatenate.js";
import { checkSize, fileLimits } from "../file-limits.js";
import { isZip } from "../text.js";
import { quote, some } from "../wording.js";
import type { Head, Purpose } from "./layout.js";
import { lineReader, unpacked } from "./lines.js";
import type { CallLog } from "./options.js";
import { listRows, type Row, RowSplitter, rowOf, SEPARATORS } from "./rows.js";
import { readSheets, refuseForeign } from "./sheets.js";

/** The lines in which the format must show. */
const HEAD_LINES = 50;

/** One way to part a log's first rows into cells. */
export type Parting = Pick<Head, "rows" | "separator">;

/** Chooses among the partings, and takes the rows. It throws if it knows none of them. */
export type Open = <Way extends Parting>(
  file: string,
  partings: Way[],
) => { parting: Way; visit(row: Row): void };

type Split = (piece: string, isLast: boolean, visit: (row: Row) => void) => void;

function plainSplit(separator: string): Split {
  const splitter = new RowSplitter(separator);
  return (piece, isLast, visit) => splitter.split(piece, isLast, visit);
}

/** A spreadsheet that expects another separator saves each row as one quoted cell. */
function wrappedSplit(separator: string): Split {
  const [outer, inner] = [new RowSplitter(separator === ";" ? "," : ";"), new RowSplitter(separator)];
  return (piece, isLast, visit) =>
    outer.split(piece, isLast, (row) => {
      inner.line = row.line;
      if (row.width === 0) visit(row);
      else inner.split(`${row.text(0)}\n`, true, visit);
    });
}

/** Takes the pieces of a text, and opens it once its first lines are there. */
function textOpener(name: string, open: Open, { note }: Purpose) {
  let waiting = "";
  let take: ((piece: string, isLast: boolean) => void) | undefined;
  return (piece: string, isLast: boolean) => {
    if (take) return take(piece, isLast);
    waiting += piece;
    const lines = waiting.split("\n", HEAD_LINES + 1);
    if (lines.length <= HEAD_LINES && !isLast) return;
    if (isLast && waiting.trim() === "") return note(`${name} is empty`);
    const head = `${lines.slice(0, HEAD_LINES).join("\n")}\n`;
    const partedBy = (splitOf: typeof plainSplit) =>
      SEPARATORS.filter((separator) => head.includes(separator))
        .map((separator) => ({
          separator,
          splitOf,
          rows: listRows((visit) => splitOf(separator)(head, true, visit)),
        }))
        .filter(({ rows }) => rows.some(({ cells }) => cells.length > 1));
    const mayBeWrapped = lines
      .slice(0, HEAD_LINES)
      .some((line) => /^"[^"]+"[,;]*$/.test(line.replaceAll('""', "'")));
    const { parting, visit } = open(name, [
      ...partedBy(plainSplit),
      ...(mayBeWrapped ? partedBy(wrappedSplit) : []),
    ]);
    const split = parting.splitOf(parting.separator);
    take = (text, isEnd) => split(text, isEnd, visit);
    take(waiting, isLast);
  };
}

/** Reads each sheet that holds a log. */
async function readWorkbook(name: string, bytes: Uint8Array, open: Open, { note }: Purpose): Promise<void> {
  const sheets = await readSheets({ name, bytes });
  const passed: { sheet: string; error: InputError }[] = [];
  for (const { name: sheet, rows } of sheets) {
    let visit: (row: Row) => void;
    try {
      ({ visit } = open(`${name}[${sheet}]`, [{ separator: ",", rows: rows.slice(0, HEAD_LINES) }]));
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== "syntax") throw error;
      passed.push({ sheet, error });
      continue;
    }
    // A sheet leaves out the empty cells at the end of a row.
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    for (const { line, cells } of rows) visit({ ...rowOf(line, cells), width });
  }
  if (sheets.length === 0) note(`${name} is empty`);
  else if (passed.length === sheets.length) throw passed[0].error;
  else if (passed.length > 0)
    note(`${name}: no log was found on ${some(passed, ({ sheet }) => quote(sheet))}`);
}

/** Hands the rows of a log to what `open` gives. Text is streamed, and a workbook is read whole. */
export async function readRows({ name, chunks }: CallLog, open: Open, purpose: Purpose): Promise<void> {
  const takeText = textOpener(name, open, purpose);
  const workbook: Uint8Array[] = [];
  let size = 0;
  let linesOf: ReturnType<typeof lineReader> | undefined;
  try {
    for await (const chunk of unpacked(chunks)) {
      if (size === 0 && !isZip(chunk)) {
        refuseForeign(chunk);
        linesOf = lineReader(chunk, purpose.options.encoding, purpose.note);
      }
      size += chunk.length;
      if (linesOf) for (const piece of linesOf(chunk)) takeText(piece, false);
      else if (size <= fileLimits.importBytes) workbook.push(new Uint8Array(chunk));
      else checkSize({ name, bytes: concatenate([...workbook, chunk]) }, fileLimits.importBytes);
    }
    if (workbook.length > 0) await readWorkbook(name, concatenate(workbook), open, purpose);
    else takeText([...(linesOf?.() ?? [])].join(""), true);
  } catch (error) {
    throw error instanceof InputError && !error.place.file ? error.at({ file: name }) : error;
  }
}
