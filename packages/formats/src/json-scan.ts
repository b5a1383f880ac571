import { checkItems, checkNesting, fileLimits } from "./file-limits.js";
import { lineAt } from "./text.js";

// JSON.parse does the reading. These scans supply what it lacks: limits, and positions for messages.

type Path = readonly (string | number)[];

/** The offset of the quote that closes the string opened at `start`, or the text's length. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) return at;
    if (code === 0x5c) at++;
  }
  return text.length;
}

/** How much a document may hold. Each piece of it that is checked draws on the same counts. */
export class JsonBudget {
  #containers = 0;
  #commas = 0;

  constructor(readonly most: { containers: number; values: number }) {}

  /** Refuses text that would take too much memory, before any of it is built. */
  check(text: string): void {
    let [depth, containers, commas] = [0, this.#containers, this.#commas];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x22) at = stringEnd(text, at);
      else if (code === 0x2c) commas++;
      else if (code === 0x5d || code === 0x7d) depth--;
      else if (code === 0x5b || code === 0x7b) {
        if (++depth > fileLimits.nesting) checkNesting(depth, lineAt(text, at));
        containers++;
      }
    }
    checkItems(containers, "objects and lists", this.most.containers);
    checkItems(commas, "values", this.most.values);
    [this.#containers, this.#commas] = [containers, commas];
  }
}

/** Puts quotes around each NaN and Infinity that is not within a string. */
export function quoteNonFinite(text: string): string {
  const marks = /"|NaN|-?Infinity/g;
  let [quoted, done] = ["", 0];
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    if (match[0] === '"') marks.lastIndex = stringEnd(text, match.index) + 1;
    else [quoted, done] = [`${quoted}${text.slice(done, match.index)}"${match[0]}"`, marks.lastIndex];
  }
  return quoted + text.slice(done);
}

function isJson(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** Calls `visit` at the start of each value, until it returns true. Returns where that or a fault stopped it. */
function walk(text: string, visit: (path: Path, offset: number) => boolean): number {
  const tokens = /[{}[\]:,"]|[^ \t\n\r{}[\]:,"]+/g;
  const path: (string | number)[] = [];
  let expected: "value" | "key" | "colon" | "comma" = "value";
  let justOpened = false;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { index } = match;
    if (match[0] === '"') tokens.lastIndex = stringEnd(text, index) + 1;
    const token = text.slice(index, tokens.lastIndex);
    const last = path.at(-1);
    const closer = typeof last === "number" ? "]" : "}";
    if (last !== undefined && token === closer && (justOpened || expected === "comma")) {
      path.pop();
      expected = "comma";
    } else if (expected === "comma") {
      if (token !== "," || last === undefined) return index;
      if (typeof last === "number") path[path.length - 1] = last + 1;
      expected = typeof last === "number" ? "value" : "key";
    } else if (expected === "colon") {
      if (token !== ":") return index;
      expected = "value";
    } else if (expected === "key") {
      if (token[0] !== '"' || !isJson(token)) return index;
      path[path.length - 1] = JSON.parse(token);
      expected = "colon";
    } else {
      if (visit(path, index)) return index;
      if (token === "{" || token === "[") path.push(token === "{" ? "" : 0);
      else if (!isJson(token)) return index;
      expected = token === "{" ? "key" : token === "[" ? "value" : "comma";
    }
    justOpened = token === "{" || token === "[";
  }
  return text.length;
}

/** The offset at which text stops being JSON. */
export const syntaxFaultAt = (text: string) => walk(text, () => false);

/** The line of the value at a path or, if that is missing, of the nearest value that would hold it. */
export function lineOfPath(text: string, wanted: Path): number {
  let nearest = 0;
  const strict = quoteNonFinite(text);
  walk(strict, (path, offset) => {
    if (!path.every((key, i) => key === wanted[i])) return false;
    nearest = offset;
    return path.length === wanted.length;
  });
  return lineAt(strict, nearest);
}
