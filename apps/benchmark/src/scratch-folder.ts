import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "vplan-benchmark-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
