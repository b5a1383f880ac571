import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError } from "@vplan/model";
import { isStdin, isStdout } from "./files.js";

/** The same for all names of one file, links included. */
async function identify(path: string): Promise<string> {
  if (isStdin(path)) return "-";
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() && stats.ino > 0 ? `${stats.dev}:${stats.ino}` : resolve(path);
}

/** Refuses a file that would be counted twice. */
export async function checkDistinct(inputs: string[]): Promise<void> {
  const seen = new Set<string>();
  for (const file of inputs) {
    const id = await identify(file);
    if (seen.has(id)) throw new InputError("invalid-option", "this is given twice", "Give it once", { file });
    seen.add(id);
  }
}

/** Refuses an output that is one of the inputs. `what` names the output, and `flag` sets it. */
export async function checkInputsKept(
  inputs: string[],
  what: string,
  flag: string,
  output?: string,
): Promise<void> {
  if (output === undefined || isStdout(output)) return;
  const ids = await Promise.all(inputs.map(identify));
  if (!ids.includes(await identify(output))) return;
  const reason = `the ${what} would replace its own input`;
  throw new InputError("invalid-option", reason, `Give another file with ${flag}`, { file: output });
}
