import { InputError } from "@vplan/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileLimits, readJson, readProblem } from "./index.js";
import { parseInPieces } from "./json.js";

const bytesOf = (text) => new TextEncoder().encode(text);
const texts = fc
  .tuple(fc.jsonValue({ stringUnit: fc.constantFrom(...'",:[]{}\\ é😀a') }), fc.integer({ min: 0, max: 2 }))
  .map(([value, indent]) => JSON.stringify(value, null, indent));
const pieceSizes = fc.integer({ min: 1, max: 40 });

test("pieces of any size give what JSON.parse does", () => {
  fc.assert(
    fc.property(texts, pieceSizes, fc.constantFrom("", "\ufeff"), (text, size, mark) => {
      expect(parseInPieces(bytesOf(`${mark}${text}\r\n`), size)).toEqual(JSON.parse(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("damaged text is refused exactly if JSON.parse refuses it", () => {
  const outcome = (parse) => {
    try {
      return { value: parse() };
    } catch (error) {
      return {
        refused: error instanceof SyntaxError || (error instanceof InputError && error.code === "syntax"),
      };
    }
  };
  const edits = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...'",:[]{} 1'));
  fc.assert(
    fc.property(texts, pieceSizes, edits, (text, size, [place, cut, put]) => {
      const letters = [...text];
      const damaged = letters.toSpliced(place % letters.length, cut, put).join("");
      expect(outcome(() => parseInPieces(bytesOf(damaged), size))).toEqual(
        outcome(() => JSON.parse(damaged)),
      );
    }),
    { seed: 2, numRuns: 3000 },
  );
});

test("a fault is told with its line in the whole file", () => {
  const text = `{"a": [\n${"[1, 2],\n".repeat(50)}[1 2],\n[3]\n]}`;
  expect(() => parseInPieces(bytesOf(text), 30)).toThrow(/^line 52: this is not valid JSON/);
});

test("nesting is limited across pieces", () => {
  expect(() => parseInPieces(bytesOf(`${"[".repeat(200)}${"]".repeat(200)}`), 8)).toThrow(
    "nesting is deeper",
  );
});

test("a plan that is larger than any network file opens, also as a network", async () => {
  const problem = {
    format: "vplan-problem",
    version: 1,
    nodes: [{ id: "A" }, { id: "B" }],
    links: [{ id: "AB", source: "A", target: "B", capacity: 3 }],
    demands: [{ source: "A", target: "B", load: 1 }],
  };
  const text = JSON.stringify({ format: "vplan-plan", problem });
  const bytes = new Uint8Array(fileLimits.networkBytes + 1).fill(0x20);
  bytes.set(bytesOf(text));
  const file = { name: "plan.json", bytes };
  expect(readJson(file)).toEqual(JSON.parse(text));
  expect((await readProblem(file)).problem).toEqual(problem);
});
