import { constants, promises as fs, rmSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileLimits, type InputFile, readPlan } from "@vplan/formats";
import { InputError, type Plan } from "@vplan/model";
import { onExit } from "signal-exit";
import { checkDescriptor, descriptorOf, writeDescriptor } from "./descriptors.js";
import { asFileFault, attempt, codeOf, fileFault } from "./file-faults.js";
import { writeOut } from "./terminal.js";

/** Node reads no longer file in one call. */
const READ_AT_ONCE_BYTES = 2 ** 31;

export const isStdin = (path: string) => path === "-" || path === "/dev/stdin";
const inputName = (path: string) => (isStdin(path) ? "standard input" : path);

/** A file or a pipe of any length, which is opened when its first chunk is wanted. "-" is standard input. */
export function streamInput(path: string): { name: string; chunks: AsyncIterable<Buffer> } {
  const name = inputName(path);
  async function* chunks() {
    try {
      yield* isStdin(path) ? process.stdin : (await fs.open(path)).createReadStream();
    } catch (error) {
      throw asFileFault(error, "read", name);
    }
  }
  return { name, chunks: chunks() };
}

/** Reads a file or a pipe of at most `most` bytes. "-" is standard input. */
export function readInput(path: string, most: number = fileLimits.planBytes): Promise<InputFile> {
  const name = inputName(path);
  const checkSize = (size: number) => {
    if (size <= most) return;
    const reason = `the file is larger than the limit of ${most / 2 ** 20} MiB`;
    throw new InputError("limit", reason, "Check that it is the right file", { file: name });
  };
  return attempt("read", name, async () => {
    const stats = isStdin(path) ? undefined : await fs.stat(path);
    if (stats?.isFile()) {
      checkSize(stats.size);
      if (stats.size < READ_AT_ONCE_BYTES) return { name, bytes: await fs.readFile(path) };
    }
    // A pipe tells no size and may never end.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of streamInput(path).chunks) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  });
}

export async function loadPlan(path: string): Promise<Plan> {
  return readPlan(await readInput(path));
}

export const isStdout = (path: string) => ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"].includes(path);

/** What a write to the path reaches, with symbolic links followed even if they lead to no file yet. */
async function destination(path: string): Promise<{ target: string; stats?: Stats }> {
  const stats = await fs.stat(path).catch((error) => {
    if (codeOf(error) !== "ENOENT" || path === "") throw error;
    return undefined;
  });
  if (stats?.isDirectory() || /[\\/]$/.test(path)) throw fileFault("EISDIR", "write", path);
  if (stats) {
    await fs.access(path, constants.W_OK);
    return { target: stats.isFile() ? await fs.realpath(path) : path, stats };
  }
  const link = await fs.readlink(path).catch(() => undefined);
  return link === undefined ? { target: path } : destination(resolve(await fs.realpath(dirname(path)), link));
}

/** Fails now if `writeAtomically` would be refused later. */
export async function checkWritable(path: string): Promise<void> {
  if (isStdout(path)) return;
  await attempt("write", path, async () => {
    const descriptor = await descriptorOf(path);
    if (descriptor !== undefined) return checkDescriptor(descriptor, path);
    const { target, stats } = await destination(path);
    if (!stats || stats.isFile()) await fs.access(dirname(target), constants.W_OK | constants.X_OK);
  });
}

export async function makeFolder(path: string): Promise<void> {
  await attempt("write", path, () => fs.mkdir(path, { recursive: true }));
}

async function writeNewFile(path: string, chunks: Iterable<string>, mode?: number): Promise<void> {
  const file = await fs.open(path, "wx", mode);
  let writing: Promise<void> | undefined;
  try {
    // Each chunk is made while the one before it is written.
    for (const chunk of chunks) {
      await writing;
      writing = file.writeFile(chunk);
    }
    await writing;
    // Some file systems tell of a full disk only at the flush.
    await file.sync();
  } finally {
    await Promise.allSettled([writing]);
    await file.close();
  }
}

async function replace(target: string, chunks: Iterable<string>, mode?: number): Promise<void> {
  const suffix = Math.random().toString(36).slice(2);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${suffix}.tmp`);
  const remove = () => rmSync(temporary, { force: true });
  const forget = onExit(remove);
  try {
    await writeNewFile(temporary, chunks, mode);
    if (mode !== undefined) await fs.chmod(temporary, mode);
    await fs.rename(temporary, target).catch((error) => {
      // A file that is mounted into a container cannot be replaced, only written.
      if (codeOf(error) !== "EBUSY") throw error;
      return fs.copyFile(temporary, target);
    });
  } finally {
    forget();
    remove();
  }
}

/**
 * Replaces a file whole or not at all. Open descriptors, devices and pipes are written through, and "-" is
 * standard output.
 */
export async function writeAtomically(path: string, chunks: Iterable<string>): Promise<void> {
  if (isStdout(path)) return printChunks(chunks);
  await attempt("write", path, async () => {
    const descriptor = await descriptorOf(path);
    if (descriptor !== undefined) return writeDescriptor(descriptor, chunks);
    const { target, stats } = await destination(path);
    return stats && !stats.isFile() ? fs.writeFile(target, chunks) : replace(target, chunks, stats?.mode);
  });
}

/** Prints at the reader's pace, and stops quietly if the reader leaves. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (!(await writeOut(chunk))) return;
  }
}
