import { count } from "@vplan/claims";
import type { Command } from "commander";
import { examples } from "../flags.js";
import { jobsFlag, queueAddress, queueFlag } from "../pool.js";
import { tell } from "../terminal.js";
import { threadCount, withThreads } from "../threads.js";

/** The handlers stay, as npm may pass a Ctrl-C on twice. Closing takes seconds at most. */
const stopSignal = () =>
  new Promise((resolve) => {
    for (const name of ["SIGINT", "SIGTERM"]) process.on(name, resolve);
  });

async function run({ queue, jobs }: { queue: string; jobs?: number }): Promise<void> {
  const { startWorker } = await import("@vplan/queue");
  // Even one job gets a thread: this one must stay free to renew the locks.
  await withThreads(threadCount(jobs), async (pool) => {
    const onWarning = (message: string) => tell("warning", message);
    const worker = await startWorker({ ...queueAddress(queue), pool, onWarning });
    const stopped = stopSignal();
    tell(
      "note",
      `solving ${count(pool.size, "scenario")} at a time from ${worker.address}, for release ${worker.release}`,
    );
    await stopped;
    await worker.close();
  });
}

export function registerWorker(program: Command): void {
  program
    .command("worker")
    .description("solve the scenarios of studies that run with --queue, until it is stopped")
    .addOption(queueFlag("the queue to take scenarios from").makeOptionMandatory())
    .addOption(jobsFlag("scenarios to solve at once (default: one a core)"))
    .addHelpText("after", examples("vplan worker --queue redis://HOST:6379 --jobs 8"))
    .action(run);
}
