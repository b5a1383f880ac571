import { InputError } from "@vplan/model";
import { type Context, type Draft, inFile } from "./draft.js";
import { checkSize, fileLimits } from "./file-limits.js";
import { isRecord, parseJson, withLine } from "./json.js";
import type { InputFile, InputFormat } from "./options.js";
import { readProblemJson } from "./problem-json.js";
import { decodeText, startsWith } from "./text.js";

// Each reader is imported when it is needed, so that opening a problem file loads no other.

const FOREIGN_BYTES: [mark: number[], what: string, remedy: string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "an .xls or password-protected workbook",
    "Save it as .xlsx with no password, or as CSV",
  ],
  [[0x1f, 0x8b], "compressed with gzip", "Unpack it first"],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF", "Save its tables as CSV"],
];

const FOREIGN_TEXT = /^(?:(?:strict )?(?:di)?graph\b[^\n[]{0,80}\{|\*vertices\b|%%MatrixMarket)/im;

function recognise(text: string, name: string): InputFormat | "json" | "xml" {
  const head = text.trimStart().slice(0, 2 ** 14);
  if (/^(\{|\[\s*[{["\]])/.test(head) || (/\.json$/i.test(name) && /^\/[/*]/.test(head))) return "json";
  if (/^<[?!]|^<[\w:]+(\s+[\w:]+\s*=|>\s*<|\/>)/.test(head)) return "xml";
  if (/^\?SNDlib|^[ \t]{0,40}(NODES|LINKS|DEMANDS) ?\([ \t]*$/m.test(head)) return "sndlib";
  if (/(^|\s)graph\s*\[\s*(#|\w+\s|\]|$)/i.test(head) && !FOREIGN_TEXT.test(head)) return "gml";
  if (!FOREIGN_TEXT.test(head)) return "table";
  throw new InputError(
    "unsupported",
    "DOT, Pajek and Matrix Market files are not read",
    "Export it as GraphML, GML or CSV",
  );
}

/** A problem file that lacks its "format" must not pass as node-link JSON, whose links may be duplex. */
function isOurs(data: unknown): boolean {
  if (!isRecord(data)) return false;
  if (typeof data.format === "string" && /^vplan/i.test(data.format.trim())) return true;
  return (
    !("directed" in data) &&
    ("maxLinks" in data ||
      "twoWay" in data ||
      Array.isArray(data.demands) ||
      ("format" in data && "version" in data))
  );
}

async function readText(
  file: InputFile,
  text: string,
  given: InputFormat | undefined,
  context: Context,
): Promise<Draft> {
  const format = given ?? recognise(text, file.name);
  if (format === "json" || format === "vplan" || format === "node-link") {
    const data = parseJson(text);
    if (format === "vplan" || (format === "json" && isOurs(data))) return readProblemJson(data, context);
    return (await import("./graphs/node-link.js")).readNodeLink(data, context);
  }
  checkSize(file, fileLimits.importBytes);
  if (format === "table") return (await import("./tables/table.js")).readTable(text, context);
  if (format === "gml") return (await import("./graphs/gml.js")).readGml(text, context);
  if (format === "sndlib") return (await import("./graphs/sndlib.js")).readSndlib(text, context);
  return (await import("./graphs/xml-formats.js")).readXml(text, given, context);
}

/** Takes off the code fence that comes with text copied from Markdown. Lines keep their numbers. */
function unfence(text: string): string {
  const opened = text.replace(/^(\s*)```[\w-]*[ \t]*(?=\n)/, "$1");
  return opened.length < text.length && opened.trimEnd().endsWith("```")
    ? opened.trimEnd().slice(0, -3)
    : opened;
}

/** Reads a file in any format and hands its draft to `use`. Errors of both steps get the file and line. */
export async function withDraft<T>(
  file: InputFile,
  { format, ...context }: Context & { format?: InputFormat },
  use: (draft: Draft) => T,
): Promise<T> {
  const { name, bytes } = file;
  let text = "";
  try {
    checkSize(file, fileLimits.networkBytes);
    for (const [mark, what, remedy] of FOREIGN_BYTES) {
      if (startsWith(bytes, ...mark)) throw new InputError("unsupported", `the file is ${what}`, remedy);
    }
    if (format === "xlsx" || (!format && startsWith(bytes, 0x50, 0x4b, 3, 4))) {
      checkSize(file, fileLimits.importBytes);
      return use((await import("./tables/workbook.js")).readWorkbook(bytes, name, context));
    }
    text = unfence(decodeText(bytes, { encoding: context.options.encoding, note: context.note }));
    return use(await readText(file, text, format, context));
  } catch (error) {
    throw inFile(withLine(error, text), name);
  }
}
