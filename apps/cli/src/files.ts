import { constants, promises as fs, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileLimits, type InputFile, readPlan } from "@vplan/formats";
import { InputError, type Plan } from "@vplan/model";

const CAUSES: Record<string, [reason: string, remedy: string]> = {
  ENOENT: ["there is no such file or folder", "Check the path"],
  ENOTDIR: ["a part of the path is not a folder", "Check the path"],
  EEXIST: ["a file of this name is in the way", "Use another path"],
  EISDIR: ["this is a folder", "Give the path of a file"],
  EACCES: ["permission is denied", "Change the permissions or use another path"],
  EPERM: ["permission is denied", "Change the permissions or use another path"],
  EROFS: ["the file system is read-only", "Use another path"],
  ENOSPC: ["the disk is full", "Free some space or use another path"],
  ELOOP: ["its symbolic links form a loop", "Check the path"],
  ENAMETOOLONG: ["the name is too long", "Use a shorter one"],
};

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code;

function fileFault(code: string, action: "read" | "write", file: string): InputError {
  const [reason, remedy] = CAUSES[code] ?? [`the system reports ${code}`, "Check the path and try again"];
  return new InputError("file", `cannot ${action}: ${reason}`, remedy, { file });
}

/** Runs file operations, and turns the system's refusals into InputErrors. */
async function attempt<T>(action: "read" | "write", path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const code = codeOf(error);
    throw error instanceof Error && "syscall" in error && code ? fileFault(code, action, path) : error;
  }
}

/** Reads a file or a pipe of at most `most` bytes. "-" is standard input. */
export function readInput(path: string, most: number = fileLimits.planBytes): Promise<InputFile> {
  const isStdin = path === "-" || path === "/dev/stdin";
  const name = isStdin ? "standard input" : path;
  const checkSize = (size: number) => {
    if (size <= most) return;
    const reason = `the file is larger than the limit of ${most / 2 ** 20} MiB`;
    throw new InputError("limit", reason, "Check that it is the right file", { file: name });
  };
  return attempt("read", name, async () => {
    const stats = isStdin ? undefined : await fs.stat(path);
    if (stats?.isFile()) {
      checkSize(stats.size);
      return { name, bytes: await fs.readFile(path) };
    }
    // A pipe tells no size and may never end.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of isStdin ? process.stdin : (await fs.open(path)).createReadStream()) {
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

export const isStdout = (path: string) => ["-", "/dev/stdout", "/dev/fd/1"].includes(path);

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
    const { target, stats } = await destination(path);
    if (!stats || stats.isFile()) await fs.access(dirname(target), constants.W_OK | constants.X_OK);
  });
}

export async function makeFolder(path: string): Promise<void> {
  await attempt("write", path, () => fs.mkdir(path, { recursive: true }));
}

/** Replaces a file whole or not at all. Devices and pipes are written in place, and "-" is standard output. */
export async function writeAtomically(path: string, chunks: Iterable<string>): Promise<void> {
  if (isStdout(path)) return printChunks(chunks);
  await attempt("write", path, async () => {
    const { target, stats } = await destination(path);
    if (stats && !stats.isFile()) return fs.writeFile(target, chunks);
    const suffix = Math.random().toString(36).slice(2);
    const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${suffix}.tmp`);
    try {
      await fs.writeFile(temporary, chunks, { flag: "wx", mode: stats?.mode });
      if (stats) await fs.chmod(temporary, stats.mode);
      await fs.rename(temporary, target);
    } catch (error) {
      await fs.rm(temporary, { force: true });
      throw error;
    }
  });
}

/** Prints at the reader's pace, and stops quietly if the reader leaves. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    const error = await new Promise((done) => process.stdout.write(chunk, done));
    if (!error) continue;
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ERR_STREAM_DESTROYED") return;
    throw fileFault(codeOf(error) ?? "an error", "write", "standard output");
  }
}
