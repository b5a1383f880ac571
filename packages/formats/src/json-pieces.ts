import { InputError } from "@vplan/model";
import { checkItems, checkNesting } from "./file-limits.js";

// A large plan is longer than any string, so JSON.parse gets it a run of whole members at a time.

const [QUOTE, BACKSLASH, COMMA, COLON, NEWLINE] = [0x22, 0x5c, 0x2c, 0x3a, 0x0a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const isSpace = (byte: number) => byte === 0x20 || byte === NEWLINE || byte === 0x0d || byte === 0x09;

/** The offsets of a stretch of the file: from the first, up to but not including the second. */
type Span = [start: number, end: number];

export interface PieceOptions {
  /** Parses a piece, and throws an InputError with the line within it. */
  parse(text: string): unknown;
  pieceBytes: number;
  /** The most members of one list or object. */
  mostMembers: number;
}

/** Reads JSON in UTF-8, of any length. */
export class PieceReader {
  readonly #bytes: Uint8Array;
  readonly #options: PieceOptions;
  readonly #decoder = new TextDecoder("utf-8", { fatal: true });
  /** Each link's id stands in thousands of paths, and one copy of it is enough. */
  readonly #texts = new Map<string, string>();

  constructor(bytes: Uint8Array, options: PieceOptions) {
    this.#bytes = bytes;
    this.#options = options;
  }

  /** The value that a stretch holds. */
  read([from, to]: Span, depth = 1): unknown {
    const bytes = this.#bytes;
    let [start, end] = [from, to];
    while (start < end && isSpace(bytes[start])) start++;
    while (end > start && isSpace(bytes[end - 1])) end--;
    const isList = bytes[start] === OPEN_LIST;
    const isContainer = isList || bytes[start] === OPEN_OBJECT;
    if (end - start <= this.#options.pieceBytes || !isContainer) return this.#parse([start, end]);
    checkNesting(depth);
    if (bytes[end - 1] !== (isList ? CLOSE_LIST : CLOSE_OBJECT))
      throw this.#fault(end - 1, "the JSON ends too early", "Check that the file is complete");

    const members: unknown[] = [];
    const runs = this.#runs([start + 1, end - 1]);
    for (const run of runs) {
      const own = this.#members(run, isList, depth);
      if (own.length === 0 && runs.length > 1) throw this.#syntaxFault(run[1]);
      for (const member of own) members.push(member);
      checkItems(members.length, "values in one list", this.#options.mostMembers);
    }
    return isList ? members : Object.fromEntries(members as [string, unknown][]);
  }

  /** A list's values, or an object's entries. A run that is too long is a single member. */
  #members([start, end]: Span, isList: boolean, depth: number): unknown[] {
    if (end - start <= this.#options.pieceBytes || this.#bytes.subarray(start, end).every(isSpace)) {
      const parsed = this.#parse([start, end], isList ? "[]" : "{}");
      return isList ? (parsed as unknown[]) : Object.entries(parsed as object);
    }
    if (isList) return [this.read([start, end], depth + 1)];
    const colon = this.#find(COLON, [start, end]);
    const key = this.#parse([start, colon]);
    if (colon === end || typeof key !== "string") throw this.#syntaxFault(start);
    return [[key, this.read([colon + 1, end], depth + 1)]];
  }

  /** Cuts a container's inside at commas, into runs that fit a piece and single members that do not. */
  #runs([start, end]: Span): Span[] {
    const runs: Span[] = [];
    for (let at = start; at <= end; ) {
      const comma = this.#find(COMMA, [at, end]);
      const last = runs.at(-1);
      if (last && comma - last[0] <= this.#options.pieceBytes) last[1] = comma;
      else runs.push([at, comma]);
      at = comma + 1;
    }
    return runs;
  }

  /** The first such mark that is outside all strings and containers, or else the end. */
  #find(mark: number, [start, end]: Span): number {
    const bytes = this.#bytes;
    let depth = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        for (at++; at < end && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      } else if (byte === mark && depth === 0) return at;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    }
    return end;
  }

  #parse([start, end]: Span, brackets = ""): unknown {
    const [open = "", close = ""] = brackets;
    let text: string;
    try {
      text = open + this.#decoder.decode(this.#bytes.subarray(start, end)) + close;
    } catch {
      throw this.#fault(start, "the text from here on is not valid UTF-8", "Save the file as UTF-8");
    }
    try {
      return this.#shareTexts(this.#options.parse(text));
    } catch (error) {
      if (!(error instanceof InputError) || !error.place.line) throw error;
      throw error.at({ line: this.#lineAt(start) + error.place.line - 1 });
    }
  }

  /** Replaces each text in a list by the first copy of it. */
  #shareTexts(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (!Array.isArray(value)) {
      for (const key in value) this.#shareTexts(Reflect.get(value, key));
      return value;
    }
    for (let i = 0; i < value.length; i++) {
      const item: unknown = value[i];
      if (typeof item !== "string") this.#shareTexts(item);
      else if (this.#texts.has(item)) value[i] = this.#texts.get(item);
      else this.#texts.set(item, item);
    }
    return value;
  }

  #lineAt(offset: number): number {
    let line = 1;
    for (let at = 0; at < offset; at++) if (this.#bytes[at] === NEWLINE) line++;
    return line;
  }

  #fault(offset: number, reason: string, remedy: string): InputError {
    return new InputError("syntax", reason, remedy, { line: this.#lineAt(offset) });
  }

  #syntaxFault(offset: number): InputError {
    return this.#fault(
      offset,
      "this is not valid JSON",
      "Look for a missing or extra comma, quote or bracket",
    );
  }
}
