import { InputError } from "@vplan/model";
import { type Context, type Draft, inFile } from "./draft.js";
import { checkSize, fileLimits } from "./file-limits.js";
import { isRecord, parseJson, readDocument, withLine } from "./json.js";
import { quoteNonFinite } from "./json-scan.js";
import type { InputFile, InputFormat } from "./options.js";
import { readProblemJson } from "./problem-json.js";
import { decodeText, headOf, isGzip, isZip, startsWith } from "./text.js";

// Each reader is imported when it is needed, so that opening a problem file loads no other.

const FOREIGN_BYTES: [mark: number[], what: string, remedy: string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "an .xls or password-protected workbook",
    "Save it as .xlsx with no password, or as CSV",
  ],
  [[0x1f, 0x8b], "compressed twice", "Unpack it first"],
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a], "compressed with xz", "Unpack it first"],
  [[0x28, 0xb5, 0x2f, 0xfd], "compressed with zstd", "Unpack it first"],
  [[0x37, 0x7a, 0xbc, 0xaf], "a 7z archive", "Unpack it first"],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF", "Save its tables as CSV"],
];

const TAR_MARK_AT = 257;
const OWN_HEAD_BYTES = 64;

const FOREIGN_TEXT = /^(?:(?:strict )?(?:di)?graph\b[^\n[]{0,80}\{|\*vertices\b|%%MatrixMarket)/im;

/** Lists in the layouts that research tools write, each told by a line that only it has. */
const DIALECT_MARKS = [
  ["tntp", /^<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>/im],
  ["repetita", /^(NODES|DEMANDS)( +\d+)?[ \t]*\nlabel[ \t]+(x[ \t]+y|src[ \t]+dest)\b/],
  ["rocketfuel", /^\d+ +@\S+[^\n(]{0,20}\(\d+\)[^\n>]{0,20}->|^[^\s,]+,\+[^\s,]+ [^\s,]+,\+[^\s,]+ [\d.]+$/m],
  ["edgelist", /^(?:#.*\n|\s)*[^\n{"]+[\s,;|]\{(['"].*)?\}[ \t]*(\n|$)/],
] as const;

function recognise(text: string, name: string): InputFormat | "json" | "xml" {
  const head = text.trimStart().slice(0, 2 ** 14);
  if (/^(\{|\[\s*[{["\]])/.test(head) || (/\.json$/i.test(name) && /^\/[/*]/.test(head))) return "json";
  const dialect = DIALECT_MARKS.find(([, mark]) => mark.test(head))?.[0];
  if (/^<[?!]|^<[\w:]+(\s+[\w:]+\s*=|>\s*<|\/>)/.test(head)) return "xml";
  if (/^\?SNDlib|^[ \t]{0,40}(NODES|LINKS|DEMANDS) ?\([ \t]*(#|$)/m.test(head)) return "sndlib";
  if (/(^|\s)graph\s*\[\s*(#|\w+\s|\]|$)/i.test(head) && !FOREIGN_TEXT.test(head)) return "gml";
  if (!FOREIGN_TEXT.test(head)) return dialect ?? "table";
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

/** Python writes NaN and Infinity, which JSON lacks. They may stand in a graph, but not in a problem file. */
function parseNetworkJson(text: string, mayBeGraph: boolean): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (!mayBeGraph || !(error instanceof InputError) || error.code !== "syntax") throw error;
    const data = parseJson(quoteNonFinite(text));
    if (isOurs(data)) throw error;
    return data;
  }
}

async function readText(
  file: InputFile,
  text: string,
  given: InputFormat | undefined,
  context: Context,
): Promise<Draft> {
  const format = given ?? recognise(text, file.name);
  if (format === "json" || format === "vplan" || format === "node-link") {
    const data = parseNetworkJson(text, format !== "vplan");
    if (format === "vplan" || (format === "json" && isOurs(data))) return readProblemJson(data, context);
    return (await import("./graphs/node-link.js")).readNodeLink(data, context);
  }
  checkSize(file, fileLimits.importBytes);
  if (format === "table") return (await import("./tables/table.js")).readTable(text, context);
  if (format === "edgelist") return (await import("./dialects/edge-list.js")).readEdgeList(text, context);
  if (format === "repetita") return (await import("./dialects/repetita.js")).readRepetita(text, context);
  if (format === "rocketfuel")
    return (await import("./dialects/rocketfuel.js")).readRocketfuel(text, context);
  if (format === "tntp") return (await import("./dialects/tntp.js")).readTntp(text, context);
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

/** The file's content, unpacked if it is gzipped. Other packings are refused by name. */
export async function unpack(file: InputFile): Promise<InputFile> {
  const bytes = isGzip(file.bytes)
    ? await (await import("./gzip.js")).gunzip(file.bytes, fileLimits.networkBytes)
    : file.bytes;
  const refuse = (what: string, remedy: string) =>
    new InputError("unsupported", `the file is ${what}`, remedy);
  for (const [mark, what, remedy] of FOREIGN_BYTES)
    if (startsWith(bytes, ...mark)) throw refuse(what, remedy);
  const head = headOf(bytes, TAR_MARK_AT + 5);
  if (/^BZh\d1AY&SY/.test(head)) throw refuse("compressed with bzip2", "Unpack it first");
  if (head.includes("\0") && head.startsWith("ustar", TAR_MARK_AT))
    throw refuse("a tar archive", "Unpack it first");
  return { name: file.name, bytes };
}

/** A problem or a plan that starts as vplan writes it. It may be far larger than any other network. */
const isOwnFile = ({ bytes }: InputFile) =>
  bytes.length > fileLimits.importBytes &&
  /^\{\s*"format":\s*"vplan-(plan|problem)"/.test(headOf(bytes, OWN_HEAD_BYTES));

/** Reads a file in any format and hands its draft to `use`. Errors of both steps get the file and line. */
export async function withDraft<T>(
  given: InputFile,
  { format, ...rest }: Context & { format?: InputFormat },
  use: (draft: Draft) => T,
): Promise<T> {
  const { name } = given;
  const context = { ...rest, fileName: name };
  if ((format ?? "vplan") === "vplan" && isOwnFile(given))
    return readDocument(given, (data) => use(readProblemJson(data, context)));
  let text = "";
  try {
    checkSize(given, fileLimits.networkBytes);
    const file = await unpack(given);
    const { bytes } = file;
    if (format === "xlsx" || (!format && isZip(bytes))) {
      checkSize(file, fileLimits.importBytes);
      return use((await import("./workbooks/workbook.js")).readWorkbook(bytes, name, context));
    }
    text = unfence(decodeText(bytes, { encoding: context.options.encoding, note: context.note }));
    return use(await readText(file, text, format, context));
  } catch (error) {
    throw inFile(withLine(error, text), name);
  }
}
