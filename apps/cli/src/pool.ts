import { setMaxListeners } from "node:events";
import type { RunOptions, Study } from "@vplan/model";
import type { Pool } from "@vplan/planner";
import type { QueueAddress } from "@vplan/queue";
import { type Command, Option } from "commander";
import { wholeFrom } from "./flags.js";
import { controlled, warnOnce } from "./run-control.js";
import { threadCount, withThreads } from "./threads.js";

export interface PoolFlags {
  jobs?: number;
  queue?: string;
  timeLimit?: number;
}

const HEADING = "Where to run:";

export const jobsFlag = (help: string) =>
  new Option("--jobs <count>", help).argParser(wholeFrom(1, 1024)).helpGroup(HEADING);

// It has no parser, as commander would quote a URL that is refused, with its password.
export const queueFlag = (help: string) =>
  new Option(
    "--queue <url>",
    `${help}, as in redis://HOST:6379; a password may be in VPLAN_QUEUE_PASSWORD`,
  ).helpGroup(HEADING);

export const queueAddress = (url: string): QueueAddress => ({
  url,
  password: process.env.VPLAN_QUEUE_PASSWORD,
});

export function addPoolFlags(command: Command): void {
  command.addOption(jobsFlag("scenarios to solve at once (default: one a core, or 1024 with --queue)"));
  command.addOption(queueFlag("leave the scenarios to the workers on this queue"));
}

/** Runs a study on worker threads or on a queue, with progress and signals. */
export async function onPool<T extends Pick<Study, "status">>(
  { jobs, queue, timeLimit }: PoolFlags,
  study: (options: RunOptions & { pool?: Pool }) => Promise<T>,
): Promise<T> {
  const runOn = (pool: Pool) =>
    controlled(timeLimit, (options) => {
      // Each job under way listens for the abort.
      if (options.signal) setMaxListeners(pool.size + 10, options.signal);
      return study({ ...options, pool });
    });
  if (queue === undefined) {
    const size = threadCount(jobs);
    return size === 1 ? controlled(timeLimit, study) : withThreads(size, runOn);
  }

  const { openQueue } = await import("@vplan/queue");
  const pool = await openQueue({ ...queueAddress(queue), size: jobs, onWarning: warnOnce });
  let isFinished = false;
  try {
    const result = await runOn(pool);
    isFinished = result.status === "complete";
    return result;
  } finally {
    await pool.close({ isFinished });
  }
}
