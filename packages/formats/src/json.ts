import { InputError, type Plan, parsePlan } from "@vplan/model";
import { inFile } from "./draft.js";
import { checkSize, fileLimits } from "./file-limits.js";
import { checkJsonLimits, lineOfPath, syntaxFaultAt } from "./json-scan.js";
import type { InputFile } from "./options.js";
import { decodeText, lineAt } from "./text.js";
import { quote } from "./wording.js";

const NETWORK_CONTAINERS = 2_500_000;
const PLAN_CONTAINERS = 16_000_000;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function parseJson(text: string, mostContainers = NETWORK_CONTAINERS): unknown {
  checkJsonLimits(text, mostContainers);
  try {
    return JSON.parse(text);
  } catch {
    const at = syntaxFaultAt(text);
    const found = text.slice(at, at + 30).split("\n")[0];
    const [reason, remedy] = found
      ? [`this is not valid JSON at ${quote(found)}`, "Look for a missing or extra comma, quote or bracket"]
      : ["the JSON ends too early", "Check that the file is complete"];
    throw new InputError("syntax", reason, remedy, { line: lineAt(text, Math.min(at, text.length - 1)) });
  }
}

/** Adds the line to an error that has only a path into the JSON text. */
export function withLine(error: unknown, text: string): unknown {
  if (!(error instanceof InputError) || !error.place.path || error.place.line) return error;
  return error.at({ line: lineOfPath(text, error.place.path) });
}

function readDocument<T>(file: InputFile, interpret: (data: unknown) => T): T {
  checkSize(file, fileLimits.planBytes);
  let text = "";
  try {
    text = decodeText(file.bytes);
    return interpret(parseJson(text, PLAN_CONTAINERS));
  } catch (error) {
    throw inFile(withLine(error, text), file.name);
  }
}

/** Decodes and parses any JSON file, such as a study. */
export function readJson(file: InputFile): unknown {
  return readDocument(file, (data) => data);
}

/** Reads a plan file and checks its shape. `findPlanFaults` says whether the plan is valid. */
export function readPlan(file: InputFile): Plan {
  return readDocument(file, (data) => {
    if (isRecord(data) && data.format === "vplan-plan") return parsePlan(data);
    const isProblem = isRecord(data) && data.format === "vplan-problem";
    const reason = isProblem
      ? "this is a problem, not a plan"
      : 'this is not a plan: "format" is not "vplan-plan"';
    throw new InputError("invalid-plan", reason, "Make one with: vplan solve NETWORK -o plan.json");
  });
}
