import { InputError } from "@vplan/model";
import CRC32 from "crc-32";
import { Gunzip } from "fflate";
import { damagedGzip } from "../gzip.js";
import { decoderFor, isGzip, isZip, markedEncoding, startsWith } from "../text.js";

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const PIECE_BYTES = 2 ** 16;
/** Gzip packs up to a thousandfold, so it is fed in small pieces. */
const PACKED_PIECE_BYTES = 2 ** 13;
const GZIP_TRAILER_BYTES = 8;
const LONGEST_LINE = 2 ** 20;
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The same bytes in pieces of one size, but for the last. */
async function* inPieces(chunks: Chunks, size: number): AsyncGenerator<Uint8Array> {
  let piece = new Uint8Array(size);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + size - filled);
      piece.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < size) continue;
      yield piece;
      [piece, filled] = [new Uint8Array(size), 0];
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

/** Unpacks the bytes if they are gzip. The platform's own stream would read far ahead of a slow reader. */
async function* unpacked(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let checksum = 0;
  let hasOneMember = true;
  const gunzip = new Gunzip((bytes) => {
    checksum = CRC32.buf(bytes, checksum);
    ready.push(bytes);
  });
  gunzip.onmember = () => {
    hasOneMember = false;
  };
  const push = (bytes: Uint8Array, isLast: boolean) => {
    try {
      gunzip.push(bytes, isLast);
    } catch {
      throw damagedGzip();
    }
    return ready.splice(0);
  };

  let isPacked: boolean | undefined;
  let trailer: Uint8Array = new Uint8Array();
  for await (const piece of inPieces(chunks, PACKED_PIECE_BYTES)) {
    isPacked ??= isGzip(piece);
    if (isPacked) trailer = concatenate(trailer, piece).slice(-GZIP_TRAILER_BYTES);
    yield* isPacked ? push(piece, false) : [piece];
  }
  if (!isPacked) return;
  yield* push(new Uint8Array(), true);
  if (trailer.length < GZIP_TRAILER_BYTES) throw damagedGzip();
  if (hasOneMember && new DataView(trailer.buffer).getInt32(0, true) !== checksum) throw damagedGzip();
}

/** Turns the next piece into text. The call with no piece is the last. */
type Decode = (piece?: Uint8Array) => string;

/** UTF-8, except for the lines that are not: telephones send names in any code page, and cut them anywhere. */
function mixedDecoder(onForeignLine: () => void): Decode {
  const [unicode, western] = [new TextDecoder(), new TextDecoder("windows-1252")];
  const isLineEnd = (byte: number) => byte === LINE_FEED || byte === CARRIAGE_RETURN;
  const decodeLine = (line: Uint8Array) => {
    const text = unicode.decode(line);
    if (!text.includes("\ufffd")) return text;
    onForeignLine();
    return western.decode(line, { stream: true });
  };
  let rest: Uint8Array = new Uint8Array();
  return (piece) => {
    const bytes = piece ? concatenate(rest, piece) : rest;
    const end = (piece && bytes.findLastIndex(isLineEnd) + 1) || bytes.length;
    rest = bytes.subarray(end);
    const whole = unicode.decode(bytes.subarray(0, end));
    if (!whole.includes("\ufffd")) return whole;
    let text = "";
    for (let from = 0, at = 0; at < end; at++) {
      if (!isLineEnd(bytes[at]) && at < end - 1) continue;
      text += decodeLine(bytes.subarray(from, at + 1));
      from = at + 1;
    }
    return text;
  };
}

interface LineOptions {
  encoding?: string;
  note(text: string): void;
}

function chooseDecoder(head: Uint8Array, { encoding, note }: LineOptions): Decode {
  if (isZip(head) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError("unsupported", "this is a workbook or a zip archive", "Save or unpack it as CSV");
  }
  const name = markedEncoding(head) ?? encoding ?? "utf-8";
  if (/^utf-?8$/i.test(name)) {
    return mixedDecoder(() =>
      note("lines that are not UTF-8 were read as Windows-1252; --encoding names another code page"),
    );
  }
  const decoder = decoderFor(name, { fatal: false });
  return (piece) => decoder.decode(piece, { stream: piece !== undefined });
}

/** A crash leaves NUL bytes in a log, and files joined end to end leave byte-order marks. */
function splitLines(text: string): string[] {
  const clean = text.replaceAll("\0", "").replaceAll("\ufeff", "").replaceAll("\x1a", "");
  return clean.split(clean.includes("\r") ? /\r\r?\n|\r|\n/ : "\n");
}

/** The lines of a text of any length, gzipped or not, in batches. */
export async function* readLines(chunks: Chunks, options: LineOptions): AsyncGenerator<string[]> {
  let decode: Decode | undefined;
  let rest = "";
  for await (const piece of inPieces(unpacked(chunks), PIECE_BYTES)) {
    decode ??= chooseDecoder(piece, options);
    const text = rest + decode(piece);
    // A carriage return may be the first half of a line end.
    const held = text.endsWith("\r") ? "\r" : "";
    const lines = splitLines(held ? text.slice(0, -1) : text);
    rest = lines.pop() + held;
    if (rest.length > LONGEST_LINE) {
      const reason = "a line has over a million characters, so this is no call log";
      throw new InputError("limit", reason, "Check that it is the right file");
    }
    yield lines;
  }
  yield splitLines(rest + (decode?.() ?? ""));
}
