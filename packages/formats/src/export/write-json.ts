import { isRecord } from "../json.js";
import { inChunks } from "./chunks.js";
import { escapeAll } from "./escapes.js";

const SHORT_LINE = 100;
/** A long list is written in runs of this many elements. */
const RUN = 128;

/** The characters that steer a terminal and that JSON.stringify leaves as they are. */
const TERMINAL_CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const isNested = (value: unknown) => typeof value === "object" && value !== null;

/** Whether a list's element is a document of its own, as a plan within a study is. */
const isDocument = (value: unknown) => isRecord(value) && ("format" in value || "plan" in value);

function firstKey(value: unknown): string | undefined {
  if (isRecord(value)) for (const key in value) return key;
  return undefined;
}

/**
 * Records that start with the same key, on a line each. One call for all is twice as quick as one for each. Quotes
 * within a string are escaped, so the text that is replaced is never part of one.
 */
function likeRecords(run: unknown[], indent: string): string | undefined {
  const key = firstKey(run[0]);
  if (!key || !/^\w+$/.test(key) || run.some((item) => firstKey(item) !== key || isDocument(item)))
    return undefined;
  const lines = JSON.stringify(run).slice(1, -1).split(`},{"${key}":`);
  return lines.length === run.length ? lines.join(`},\n${indent}{"${key}":`) : undefined;
}

function* elements(run: unknown[], indent: string): Generator<string> {
  const lines = likeRecords(run, indent);
  if (lines) return yield lines;
  for (const [i, item] of run.entries()) {
    if (i > 0) yield `,\n${indent}`;
    if (isDocument(item)) yield* pieces(item, indent);
    else yield JSON.stringify(item) ?? "null";
  }
}

function* pieces(value: unknown, indent: string): Generator<string> {
  const inner = `${indent}  `;
  if (Array.isArray(value) && value.length > 0) {
    const flat = value.length < SHORT_LINE && !value.some(isNested) ? JSON.stringify(value) : undefined;
    if (flat !== undefined && flat.length <= SHORT_LINE) return yield flat;
    for (let i = 0; i < value.length; i += RUN) {
      yield `${i === 0 ? "[" : ","}\n${inner}`;
      yield* elements(value.slice(i, i + RUN), inner);
    }
    yield `\n${indent}]`;
  } else if (isRecord(value) && typeof value.toJSON !== "function") {
    const entries = Object.entries(value).filter(([, item]) => isNested(item) || JSON.stringify(item));
    for (const [i, [key, item]] of entries.entries()) {
      yield `${i === 0 ? "{" : ","}\n${inner}${JSON.stringify(key)}: `;
      yield* pieces(item, inner);
    }
    yield entries.length > 0 ? `\n${indent}}` : "{}";
  } else yield JSON.stringify(value) ?? "null";
}

/** A problem, plan or study as JSON, in chunks, with one element of each list on a line. */
export function* writeJson(document: unknown): Iterable<string> {
  for (const chunk of inChunks(pieces(document, ""))) yield escapeAll(chunk, TERMINAL_CONTROLS);
  yield "\n";
}
