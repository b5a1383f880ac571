import { InputError } from "@vplan/model";
import { unzipSync } from "fflate";
import { tidy } from "../bit-rate.js";
import { checkItems, fileLimits } from "../file-limits.js";
import { decodeText } from "../text.js";
import { type Cell, machineCell } from "../values/numbers.js";
import { parseUnit } from "../values/units.js";
import { childrenOf, findIn, parseXml, visitXml } from "../xml.js";
import { cleanCell, type Grid, type Row } from "./grid.js";

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Unpacks and parses the sheet on first use. */
  grid(): Grid;
}

const MOST_SHEETS = 200;

const damaged = (reason: string) =>
  new InputError("syntax", reason, "Save it again as an Excel workbook (.xlsx), or as CSV");

/** Makes a function that unpacks one part as text. All parts share one budget, checked before unpacking. */
function partReader(bytes: Uint8Array): (path: string) => string | undefined {
  let budget = fileLimits.importBytes;
  return (path) => {
    let [entries, size] = [0, 0];
    let parts: Uint8Array[];
    try {
      const unpacked = unzipSync(bytes, {
        filter: ({ name, originalSize, size: packed }) => {
          checkItems(++entries, "parts in the workbook", 10_000);
          if (name.replaceAll("\\", "/").toLowerCase() !== path.toLowerCase()) return false;
          size = originalSize;
          // Packing never grows a part by this much, so the size that it declares is false.
          if (packed > 1.1 * originalSize + 100) throw damaged("the workbook is damaged or incomplete");
          budget -= originalSize;
          if (budget >= 0) return true;
          const reason = `the workbook unpacks to more than the limit of ${fileLimits.importBytes / 2 ** 20} MiB`;
          throw new InputError("limit", reason, "Save the sheets with the links and the traffic as CSV");
        },
      });
      parts = Object.values(unpacked);
    } catch (error) {
      throw error instanceof InputError ? error : damaged("the workbook is damaged or incomplete");
    }
    if (parts.length > 0 && parts[0].length !== size) throw damaged("the workbook is damaged or incomplete");
    return parts.length > 0 ? decodeText(parts[0]) : undefined;
  };
}

/** Excel writes characters that XML forbids as _x000D_. */
const cellText = (text: string) =>
  cleanCell(text.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))));

/** Calls `onItem` with each element of a name and the text of its value, leaving out phonetic guides. */
function visitItems(
  xml: string,
  item: string,
  handlers: {
    onOpen?(name: string, attributes: Record<string, string | undefined>): void;
    onItem(text: string): void;
  },
): void {
  let [text, inValue, inGuide, items] = ["", false, false, 0];
  visitXml(xml, {
    open(name, attributes) {
      if (name === item) text = "";
      inGuide ||= name === "rPh";
      inValue = name === "t" || name === "v";
      handlers.onOpen?.(name, attributes);
    },
    text(piece) {
      if (inValue && !inGuide) text += piece;
    },
    close(name) {
      inValue = false;
      if (name === "rPh") inGuide = false;
      if (name !== item) return;
      checkItems(++items, "cells", fileLimits.cells);
      handlers.onItem(text);
    },
  });
}

const BUILT_IN_FORMATS: [code: string, ...ids: number[]][] = [
  ["0%", 9, 10],
  ["d", 14, 15, 16, 17, 22],
  ["h:mm", 18, 19, 20, 21, 45, 46, 47],
];

/** Makes the function that gives a number as its format shows it, where the format changes its meaning. */
function displayOf(code: string): (value: number) => Cell {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  const literal = (code.split(";")[0].match(/"[^"]*"|\\./g) ?? []).join("").replace(/["\\]/g, "").trim();
  if (bare.includes("%")) return (value) => `${tidy(value * 100)}%`;
  if (/[dy]|mmm/i.test(bare)) return (value) => `date ${value}`;
  if (/[hs]/i.test(bare))
    return (value) =>
      `0:${Math.floor(Math.round(value * 86_400) / 60)}:${String(Math.round(value * 86_400) % 60).padStart(2, "0")}`;
  if (/^00+$/.test(code))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, "0") : value;
  // A comma before the unit scales what is shown, so the stored value is not in that unit.
  if (parseUnit(literal) && !/,\s*(;|$)/.test(bare)) return (value) => `${value.toExponential()} ${literal}`;
  return (value) => value;
}

function readDisplays(xml: string | undefined): ((value: number) => Cell)[] {
  const styles = xml === undefined ? undefined : parseXml(xml);
  const displays = new Map(
    BUILT_IN_FORMATS.flatMap(([code, ...ids]) => ids.map((id) => [String(id), displayOf(code)])),
  );
  for (const { attributes } of childrenOf(findIn(styles, "numFmts"), "numFmt")) {
    displays.set(attributes.numFmtId ?? "", displayOf(attributes.formatCode?.slice(0, 255) ?? ""));
  }
  const plain = displayOf("");
  return childrenOf(findIn(styles, "cellXfs"), "xf").map(
    ({ attributes }) => displays.get(attributes.numFmtId ?? "0") ?? plain,
  );
}

function columnIndex(reference = ""): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function readRows(
  xml: string,
  strings: string[],
  displays: ReturnType<typeof readDisplays>,
  count: (cells: number) => void,
): Row[] {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let [column, hasFormula] = [-1, false];
  let attributes: Record<string, string | undefined> = {};
  const cellOf = (text: string): Cell => {
    const { t: type = "n", s: style = 0 } = attributes;
    // A program that writes formulas may leave their values out, and those cells must not pass as blank.
    if (text === "") return hasFormula && type !== "str" ? "formula without a saved value" : "";
    if (type === "s") return strings[Number(text)] ?? "#REF!";
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    const value = type === "n" ? machineCell(text) : cellText(text);
    return typeof value === "number" ? (displays[Number(style)]?.(tidy(value)) ?? tidy(value)) : value;
  };
  visitItems(xml, "c", {
    onOpen(name, given) {
      if (name === "row") [row, column] = [{ line: Number(given.r) || row.line + 1, cells: [] }, -1];
      else if (name === "c")
        [attributes, column, hasFormula] = [given, columnIndex(given.r) ?? column + 1, false];
      else if (name === "f") hasFormula = true;
    },
    onItem(text) {
      const cell = cellOf(text);
      if (cell === "") return;
      if (row.cells.length === 0) rows.push(row);
      count(Math.max(0, column + 1 - row.cells.length));
      while (row.cells.length < column) row.cells.push("");
      row.cells[column] = cell;
    },
  });
  return rows;
}

/** The worksheets of an .xlsx file, in the order of their tabs. */
export function openWorkbook(bytes: Uint8Array): Sheet[] {
  const part = partReader(bytes);
  const [book, relations] = [part("xl/workbook.xml"), part("xl/_rels/workbook.xml.rels")];
  if (book === undefined || relations === undefined) throw damaged("this archive is not an .xlsx workbook");
  const targets = parseXml(relations).children.map(({ attributes: { Id, Type = "", Target = "" } }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf("/") + 1),
    path: Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
  }));
  const partOfType = (type: string) =>
    part(targets.find((target) => target.type === type)?.path ?? `xl/${type}.xml`);
  const strings: string[] = [];
  visitItems(partOfType("sharedStrings") ?? "<sst/>", "si", {
    onItem: (text) => strings.push(cellText(text)),
  });
  const displays = readDisplays(partOfType("styles"));
  const tabs = childrenOf(findIn(parseXml(book), "sheets"), "sheet");
  checkItems(tabs.length, "sheets", MOST_SHEETS);

  let cells = 0;
  const count = (added: number) => {
    cells += added;
    checkItems(cells, "cells", fileLimits.cells);
  };
  return tabs.map(({ attributes }) => {
    const { name = "", state = "visible" } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    let grid: Grid | undefined;
    const read = (): Grid => {
      const xml = part(targets.find((target) => target.id === id)?.path ?? "");
      if (xml === undefined) throw damaged("a sheet is missing from the workbook");
      return { name, rows: readRows(xml, strings, displays, count) };
    };
    return { name, hidden: state !== "visible", grid: () => (grid ??= read()) };
  });
}
