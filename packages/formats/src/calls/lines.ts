// From the bytes of a log to its text, piece by piece.
import { InputError } from "@vplan/model";
import { flag, say } from "@vplan/model/internal";
import { concatenate } from "../concatenate.js";
import { damagedGzip } from "../gzip.js";
import { decoderFor, isGzip, markedEncoding } from "../text.js";
import type { Note } from "./layout.js";

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const PIECE_BYTES = 2 ** 16;
/** Gzip packs up to a thousandfold, so it is fed in small pieces. */
const PACKED_PIECE_BYTES = 2 ** 13;
const GZIP_TRAILER_BYTES = 8;
/** Enough to tell a file's packing and its encoding. */
const HEAD_BYTES = 1024;
const LONGEST_LINE = 2 ** 20;
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

/** The same bytes, of which the first chunk holds the head. */
async function* withHead(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    if (head) head = concatenate([head, chunk]);
    if (head && head.length < HEAD_BYTES) continue;
    yield head ?? chunk;
    head = undefined;
  }
  if (head?.length) yield head;
}

/** Pieces of at most this size. They end with a line where they can, so that no rest has to be copied. */
function* piecesOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; ) {
    const most = bytes.subarray(at, at + size);
    const piece = most.subarray(0, most.lastIndexOf(LINE_FEED) + 1 || size);
    yield piece;
    at += piece.length;
  }
}

/** Takes packed pieces, and then none, and gives what they unpack to. The platform's own stream would read far ahead. */
async function gunzipper(): Promise<(piece?: Uint8Array) => Uint8Array[]> {
  const [{ default: CRC32 }, { Gunzip }] = await Promise.all([import("crc-32"), import("fflate")]);
  const ready: Uint8Array[] = [];
  let checksum = 0;
  let hasOneMember = true;
  let trailer: Uint8Array = new Uint8Array();
  const gunzip = new Gunzip((bytes) => {
    checksum = CRC32.buf(bytes, checksum);
    ready.push(bytes);
  });
  gunzip.onmember = () => {
    hasOneMember = false;
  };
  const isWhole = () =>
    trailer.length === GZIP_TRAILER_BYTES &&
    (!hasOneMember || new DataView(trailer.buffer).getInt32(0, true) === checksum);
  return (piece) => {
    try {
      // It keeps what it is given, and a caller may fill its chunk anew.
      gunzip.push(new Uint8Array(piece ?? []), !piece);
    } catch {
      throw damagedGzip();
    }
    if (piece) trailer = concatenate([trailer, piece]).slice(-GZIP_TRAILER_BYTES);
    else if (!isWhole()) throw damagedGzip();
    return ready.splice(0);
  };
}

async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let unpack: Awaited<ReturnType<typeof gunzipper>> | false | undefined;
  for await (const chunk of withHead(chunks)) {
    unpack ??= isGzip(chunk) && (await gunzipper());
    if (unpack) for (const piece of piecesOf(chunk, PACKED_PIECE_BYTES)) yield* unpack(piece);
    else yield chunk;
  }
  if (unpack) yield* unpack();
}

/** The bytes, unpacked if they are gzip, with the head in the first chunk. */
export const unpacked = (chunks: Chunks) => withHead(gunzipped(chunks));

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
    const bytes = piece && rest.length > 0 ? concatenate([rest, piece]) : (piece ?? rest);
    const lastLineEnd = bytes.findLastIndex(isLineEnd);
    const end = piece && (lastLineEnd >= 0 || bytes.length < PIECE_BYTES) ? lastLineEnd + 1 : bytes.length;
    rest = new Uint8Array(bytes.subarray(end));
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

function chooseDecoder(head: Uint8Array, encoding: string | undefined, note: Note): Decode {
  const name = markedEncoding(head) ?? encoding ?? "utf-8";
  if (/^utf-?8$/i.test(name)) {
    const foreign = say`lines that are not UTF-8 were read as Windows-1252; ${flag("encoding")} names another code page`;
    return mixedDecoder(() => note(foreign));
  }
  const decoder = decoderFor(name, { fatal: false });
  return (piece) => decoder.decode(piece, { stream: piece !== undefined });
}

/** A crash leaves NUL bytes in a log, and files joined end to end leave byte-order marks. */
function cleaned(text: string): string {
  const clean = text.replaceAll("\0", "").replaceAll("\ufeff", "").replaceAll("\x1a", "");
  return clean.includes("\r") ? clean.replace(/\r\r?\n|\r/g, "\n") : clean;
}

/** Turns a log's chunks, and then none, into pieces of whole lines that each end in "\n". */
export function lineReader(head: Uint8Array, encoding: string | undefined, note: Note) {
  const decode = chooseDecoder(head, encoding, note);
  let rest = "";
  return function* (chunk?: Uint8Array): Generator<string> {
    if (!chunk) yield cleaned(`${rest}${decode()}\n`);
    for (const piece of piecesOf(chunk ?? new Uint8Array(), PIECE_BYTES)) {
      const text = rest + decode(piece);
      // A carriage return may be the first half of a line end.
      const held = text.endsWith("\r") ? "\r" : "";
      const clean = cleaned(held ? text.slice(0, -1) : text);
      const end = clean.lastIndexOf("\n") + 1;
      rest = clean.slice(end) + held;
      if (rest.length > LONGEST_LINE) {
        const reason = "a line has over a million characters, so this is no call log";
        throw new InputError("limit", reason, "Check that it is the right file");
      }
      yield clean.slice(0, end);
    }
  };
}
