import {
  type CommandRun,
  commandArguments,
  describeCommand,
  type InputStream,
  type OutputFile,
  runCommand,
} from "@vplan/commands";
import { checkSize } from "@vplan/commands/internal";
import { fileLimits, type InputFile } from "@vplan/formats";
import { pageOf } from "@vplan/views/internal";
import type { Outcome, Request } from "./messages.js";

export async function bytesOf(file: File, most: number = fileLimits.planBytes): Promise<InputFile> {
  checkSize(file.name, file.size, most);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Safari cannot iterate a stream itself. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) yield part.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

const streamOf = (file: File): InputStream => ({
  name: file.name,
  chunks: { [Symbol.asyncIterator]: () => chunksOf(file.stream()) },
});

/** The options with each `File` read. */
export async function withBytes(options: Request["options"]): Promise<Request["options"]> {
  const read = async (value: unknown): Promise<unknown> => {
    if (value instanceof File) return bytesOf(value);
    // A folder is a file with no bytes of its own.
    if (typeof value === "object" && value !== null && "files" in value)
      return { ...(await withBytes(value)), bytes: new Uint8Array() };
    return Array.isArray(value) ? Promise.all(value.map(read)) : value;
  };
  const entries = Object.entries(options).map(async ([name, value]) => [name, await read(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

const fileOf = async ({ name, content }: OutputFile) => new File([...(await content())] as BlobPart[], name);

/** Runs a command, and gives its result as plain data. A log is read as a stream, so it may be of any length. */
export async function runRequest(request: Request, run: CommandRun = {}): Promise<Outcome> {
  const { command, inputs } = request;
  const startedAt = performance.now();
  const spec = await describeCommand(command);
  const isStreamed = Object.values(spec.inputs).some(({ isMany }) => isMany);
  const files = isStreamed ? inputs.map(streamOf) : await Promise.all(inputs.map((file) => bytesOf(file)));
  const options = await withBytes(request.options);
  const result = await runCommand(command, files, options, run);
  const names = inputs.map(({ name }) => name);
  return {
    page: result.page && pageOf(result.page),
    document: request.wantsDocument ? result.document : undefined,
    files: await Promise.all(result.files.map(fileOf)),
    notes: result.notes,
    wasStopped: run.signal?.aborted ?? false,
    commandLine: [command, ...commandArguments(spec, names, options)],
    seconds: (performance.now() - startedAt) / 1000,
  };
}
