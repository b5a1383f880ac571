import { isRecord } from "../json.js";
import { inChunks } from "./chunks.js";
import { escapeAll } from "./escapes.js";

const SHORT_LINE = 100;

/** The characters that steer a terminal and that JSON.stringify leaves as they are. */
const TERMINAL_CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const isNested = (value: unknown) => typeof value === "object" && value !== null;

/** Whether a list's element is a document of its own, as a plan within a study is. */
const isDocument = (value: unknown) => isRecord(value) && ("format" in value || "plan" in value);

function* pieces(value: unknown, indent: string): Generator<string> {
  const inner = `${indent}  `;
  if (Array.isArray(value) && value.length > 0) {
    const flat = value.length < SHORT_LINE && !value.some(isNested) ? JSON.stringify(value) : undefined;
    if (flat !== undefined && flat.length <= SHORT_LINE) return yield flat;
    for (let i = 0; i < value.length; i++) {
      const lead = `${i === 0 ? "[" : ","}\n${inner}`;
      if (isDocument(value[i])) {
        yield lead;
        yield* pieces(value[i], inner);
      } else yield lead + (JSON.stringify(value[i]) ?? "null");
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
