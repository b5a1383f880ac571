import type { InputFile } from "@vplan/formats";
import { concatenate } from "@vplan/formats/internal";
import { InputError } from "@vplan/model";
import type { InputStream } from "../command.js";

/** What messages call the input that is given as "-". */
export const STANDARD_INPUT = "standard input";

export const asStream = (input: InputFile | InputStream): InputStream =>
  "chunks" in input ? input : { name: input.name, chunks: [input.bytes] };

/** Refuses a file of more than `most` bytes. */
export function checkSize(file: string, size: number, most: number): void {
  if (size <= most) return;
  const reason = `the file is larger than the limit of ${most / 2 ** 20} MiB`;
  throw new InputError("limit", reason, "Check that it is the right file", { file });
}

/** All of a stream, which tells no size and may never end. */
export async function readWhole(input: InputFile | InputStream, most: number): Promise<InputFile> {
  if ("bytes" in input) return input;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.chunks) {
    size += chunk.length;
    checkSize(input.name, size, most);
    chunks.push(chunk);
  }
  return { name: input.name, bytes: concatenate(chunks) };
}
