import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Figures } from "./measurement.js";
import { inScratchFolder } from "./scratch-folder.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** From the last of pnpm's lines of progress. */
function cacheState(log: string): string {
  const counts = [...log.matchAll(/reused (\d+), downloaded (\d+)/g)].at(-1);
  if (!counts) return "pnpm did not say whether its cache was warm";
  const [reused, downloaded] = counts.slice(1).map(Number);
  const state = downloaded === 0 ? "warm" : reused === 0 ? "cold" : "partly warm";
  return `${state} package cache: ${reused} reused, ${downloaded} downloaded`;
}

/** Times `npm start` in a fresh clone of the last commit, which installs and builds before it answers. */
export function firstStart(): Figures {
  return inScratchFolder((folder) => {
    execFileSync("git", ["clone", "--quiet", ROOT, folder]);
    const began = performance.now();
    // On Windows npm is a batch file, which needs a shell.
    const run = spawnSync("npm start -- --version", { cwd: folder, shell: true, encoding: "utf8" });
    const seconds = (performance.now() - began) / 1000;
    if (run.status !== 0) throw new Error(`npm start failed: ${run.stderr}`);
    return { seconds, megabytes: undefined, remark: cacheState(run.stderr) };
  });
}
