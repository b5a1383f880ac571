import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { Pool } from "@vplan/planner";
import { warnOnce } from "./run-control.js";
import { share } from "./shared-texts.js";
import type { WorkerJob, WorkerReply } from "./worker.js";

/** The address space that Node and each of its threads may reserve, whether or not they use it. */
const THREAD_ADDRESS_SPACE = 2 ** 30;

/** How many threads fit under `ulimit -v`. One too many would end the whole process, past catching. */
function threadsThatFit(): number {
  if (process.platform !== "linux") return Infinity;
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1];
    return limit ? Math.max(1, Math.floor(Number(limit) / THREAD_ADDRESS_SPACE) - 2) : Infinity;
  } catch {
    return Infinity;
  }
}

/** The threads to use for `--jobs`. */
export function threadCount(jobs: number | undefined): number {
  const size = Math.min(jobs ?? availableParallelism(), threadsThatFit());
  if (jobs !== undefined && size < jobs)
    warnOnce(`--jobs is lowered to ${size}, to fit the limit on virtual memory (ulimit -v)`);
  return size;
}

/** Lends a pool of worker threads. An abort ends a job's thread, so it stops even a busy loop. */
export async function withThreads<T>(size: number, use: (pool: Pool) => Promise<T>): Promise<T> {
  const { Tinypool } = await import("tinypool");
  const filename = new URL("./worker.js", import.meta.url).href;
  const threads = new Tinypool({ filename, minThreads: 0, maxThreads: size, idleTimeout: 600_000 });
  // A thread's trouble between jobs or at the end must not take the finished scenarios with it.
  const survive = (error: Error) => warnOnce(`a worker thread failed: ${error.message}`);
  threads.on("error", survive);
  const pool: Pool = {
    size,
    async run(job, { signal, onWarning = warnOnce }) {
      const sent: WorkerJob = { ...job, shared: job.shared?.map(share) };
      const { result, warnings }: WorkerReply = await threads.run(sent, { signal });
      for (const message of warnings) onWarning(message);
      return result;
    },
  };
  try {
    return await use(pool);
  } finally {
    await threads.destroy().catch(survive);
  }
}
