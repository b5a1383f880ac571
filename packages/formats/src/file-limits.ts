import { InputError, limits } from "@vplan/model";
import type { InputFile } from "./options.js";

const MIB = 2 ** 20;

/** The largest files accepted. The limits on nodes, links and demands are the model's. */
export const fileLimits = {
  /** A network or traffic file in JSON, which has room for the most demands that a problem may have. */
  networkBytes: 200 * MIB,
  /** A network or traffic file in any other format, and all that is unpacked from a workbook. */
  importBytes: 64 * MIB,
  /** A plan or a study: just under the longest array of bytes that Node 20 holds. */
  planBytes: 4000 * MIB,
  /** Levels of JSON, XML and GML. */
  nesting: 64,
  /** Cells of a text table or a workbook. */
  cells: 5_000_000,
  /** Elements and attributes of XML, and values of GML. */
  elements: 2_000_000,
} as const;

export function checkSize({ name, bytes }: InputFile, most: number): void {
  if (bytes.length <= most) return;
  const reason = `the file is larger than the limit of ${most / MIB} MiB`;
  throw new InputError("limit", reason, "Check that it is the right file", { file: name });
}

export function checkNesting(depth: number, line?: number): void {
  if (depth <= fileLimits.nesting) return;
  const reason = `the nesting is deeper than the limit of ${fileLimits.nesting} levels`;
  throw new InputError("limit", reason, "Check that it is the right file", { line });
}

export function checkItems(count: number, what: string, most: number): void {
  if (count <= most) return;
  throw new InputError(
    "limit",
    `there are more ${what} than the limit of ${most}`,
    "Plan the network in parts",
  );
}

export const checkCount = (list: "nodes" | "links" | "demands", count: number) =>
  checkItems(count, list, limits[list]);
