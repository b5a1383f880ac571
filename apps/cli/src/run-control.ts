import { closeSync } from "node:fs";
import { constants } from "node:os";
import { amount, percent } from "@vplan/claims";
import type { Progress, RunOptions } from "@vplan/model";
import { tuneEngine } from "./engine.js";
import { tell } from "./terminal.js";

const REDRAW_SECONDS = 0.1;
/** npm passes a terminal's Ctrl-C on, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 1000;
/** Shells report death by a signal as this plus its number. */
const SIGNAL_STATUS_BASE = 128;

function describe({ phase, iteration, total, objective, bound, gap, seconds }: Progress): string {
  return [
    total === undefined ? phase : `${phase} ${amount(iteration)} of ${amount(total)}`,
    objective !== undefined && `blocking ${percent(objective)}`,
    bound !== undefined && `bound ${percent(bound)}`,
    gap !== undefined && `gap ${percent(gap)}`,
    `${seconds.toFixed(0)} s`,
  ]
    .filter(Boolean)
    .join(", ");
}

let stopSignal: AbortSignal | undefined;

/** As it exits, Node restores the terminal's modes, and aborts if the terminal is gone but still open. */
function releaseTerminal(): void {
  for (const descriptor of [0, 1, 2]) closeSync(descriptor);
}

/** The handlers stay, so that a first signal cannot cut off the writing of the result either. */
function listenForStop(): AbortSignal {
  const controller = new AbortController();
  let stoppedAt = Infinity;
  let isHungUp = false;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(name, function onSignal() {
      const status = SIGNAL_STATUS_BASE + constants.signals[name];
      // A closing terminal and its shell each send a hang-up, and neither means "give up".
      if (name !== "SIGHUP" && performance.now() > stoppedAt + ECHO_MILLISECONDS) {
        // Unlike process.exit, the signal does not wait for a write to a pipe that nobody reads.
        process.off(name, onSignal).kill(process.pid, name);
      }
      if (name === "SIGHUP" && !isHungUp) process.once("exit", releaseTerminal);
      isHungUp ||= name === "SIGHUP";
      if (controller.signal.aborted) return;
      stoppedAt = performance.now();
      controller.abort();
      if (process.exitCode !== 2) process.exitCode = status;
      const cause = name === "SIGINT" ? "" : ` by ${name}`;
      const again = name === "SIGINT" ? " (Ctrl-C again gives it up)" : "";
      tell("note", `interrupted${cause}; keeping the best result so far${again}`);
    });
  }
  return controller.signal;
}

const warnings = new Set<string>();

/** Prints a library's warning once, however many scenarios run into it. */
export function warnOnce(message: string): void {
  if (!warnings.has(message)) tell("warning", message);
  warnings.add(message);
}

/**
 * Runs a computation with a progress line on a terminal, and with a signal as a request to wrap up. The time
 * limit counts from the start of the process.
 */
export async function controlled<T>(
  timeLimit: number | undefined,
  work: (options: RunOptions) => Promise<T>,
): Promise<T> {
  stopSignal ??= listenForStop();
  tuneEngine();
  const { stderr } = process;
  let drawnAt = -Infinity;
  const onProgress = (progress: Progress) => {
    if (process.uptime() < Math.max(0.3, drawnAt + REDRAW_SECONDS)) return;
    drawnAt = process.uptime();
    stderr.write(`\r${describe(progress).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  };
  try {
    return await work({
      timeLimit: timeLimit && Math.max(0, timeLimit - process.uptime()),
      signal: stopSignal,
      onProgress: stderr.isTTY ? onProgress : undefined,
      onWarning: warnOnce,
    });
  } finally {
    if (drawnAt > 0) stderr.write("\r\x1b[K");
  }
}

/** Says that a target was missed or a check failed, and exits with 1 unless the run was interrupted. */
export function fail(message: string): void {
  tell("error", message);
  process.exitCode ||= 1;
}
