import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export const main = pathOf("../dist/main.js");
export const example = (name: string) => pathOf(`../../../examples/${name}`);

/** A folder that lasts for one test file, with ways to write into it and to run the built command there. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "vplan-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write(name: string, content: string) {
      writeFileSync(join(folder, name), content);
      return name;
    },
    vplan: (...args: string[]) =>
      spawnSync(process.execPath, [main, ...args], { cwd: folder, encoding: "utf8" }),
  };
}
