import { fstatSync, writeFileSync } from "node:fs";
import { InputError } from "@vplan/model";
import { codeOf, fileFault } from "./file-faults.js";

/** A reader such as `head` may leave early; that is not a failure. */
const READER_LEFT = ["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"];

/** Keeps a broken standard stream from ending the run, which may have files left to write. */
export function outliveStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  // With a listener, a write past `ulimit -f` fails like any other; signal-exit would let it end the process.
  process.on("SIGXFSZ", () => {});
}

/** Makes users' text safe to print: control and text-direction characters are shown, not obeyed. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    JSON.stringify(character).length > 3
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes to standard output. It returns whether anyone still reads, and throws if the text was lost. */
export async function writeOut(text: string): Promise<boolean> {
  const { stdout } = process;
  try {
    // Into a file, the stream takes a partial write for a whole one, and so misses a disk that fills up.
    if (fstatSync(stdout.fd).isFile()) writeFileSync(stdout.fd, text);
    else await new Promise((done, fail) => stdout.write(text, (error) => (error ? fail(error) : done(true))));
    return true;
  } catch (error) {
    const code = codeOf(error) ?? "an error";
    const isHungUp = code === "EIO" && stdout.isTTY;
    if (isHungUp || READER_LEFT.includes(code)) return false;
    throw fileFault(code, "write", "standard output");
  }
}

/** Prints lines for people on standard output. */
export function print(lines: string[]): void {
  writeOut(`${lines.map(plain).join("\n")}\n`).catch(tellRefusal);
}

/** Hides the user and the password of a queue's URL. */
export const withoutPasswords = (text: string) => text.replace(/\b(rediss?:\/*)[^\n]*@/gi, "$1***@");

/** Prints one line on standard error. */
export function tell(kind: "note" | "warning" | "error", message: string): void {
  const clear = process.stderr.isTTY ? "\r\x1b[K" : "";
  process.stderr.write(`${clear}${kind}: ${plain(withoutPasswords(message))}\n`);
}

/** Tells of bad input or a file that cannot be written, and exits with 2 in the end. Anything else is thrown. */
export function tellRefusal(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  tell("error", error.message);
  process.exitCode = 2;
}
