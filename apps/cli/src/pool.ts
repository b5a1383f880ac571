import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import type { RunOptions } from "@vplan/model";
import type { Pool } from "@vplan/planner";
import { type Command, Option } from "commander";
import { wholeFrom } from "./flags.js";
import { controlled } from "./run-control.js";

export interface PoolFlags {
  jobs?: number;
  timeLimit?: number;
}

export function addPoolFlags(command: Command): void {
  const jobs = new Option("--jobs <count>", "scenarios to solve at once (default: one a core)");
  command.addOption(jobs.argParser(wholeFrom(1, 1024)).helpGroup("Solving:"));
}

/** Runs a study on worker threads, with progress and Ctrl-C. */
export async function onPool<T>(
  { jobs: size = availableParallelism(), timeLimit }: PoolFlags,
  study: (options: RunOptions & { pool?: Pool }) => Promise<T>,
): Promise<T> {
  if (size === 1) return controlled(timeLimit, study);
  const { Tinypool } = await import("tinypool");
  const filename = new URL("./worker.js", import.meta.url).href;
  const threads = new Tinypool({ filename, minThreads: 0, maxThreads: size, idleTimeout: 600_000 });
  // Each job under way listens for the abort.
  setMaxListeners(size + 10);
  const pool: Pool = { size, run: (job, { signal }) => threads.run(job, { signal }) };
  try {
    return await controlled(timeLimit, (options) => study({ ...options, pool }));
  } finally {
    await threads.destroy();
  }
}
