import type { Context, Draft } from "./draft.js";
import { inFile } from "./draft.js";
import { checkSize, fileLimits } from "./file-limits.js";
import { parseJson, withLine } from "./json.js";
import type { InputFile, InputFormat } from "./options.js";
import { readProblemJson } from "./problem-json.js";
import { decodeText } from "./text.js";

/** Reads a file in any format and hands its draft to `use`. Errors of both steps get the file and line. */
export async function withDraft<T>(
  file: InputFile,
  { format: _format, ...context }: Context & { format?: InputFormat },
  use: (draft: Draft) => T,
): Promise<T> {
  checkSize(file, fileLimits.networkBytes);
  let text = "";
  try {
    text = decodeText(file.bytes, { encoding: context.options.encoding, note: context.note });
    return use(readProblemJson(parseJson(text), context));
  } catch (error) {
    throw inFile(withLine(error, text), file.name);
  }
}
