import { checkOption, ranges } from "@vplan/model";

export interface Timing {
  /** Seconds between checks on jobs, workers and Redis. A dead worker's job is back after 10 to 15 of them. */
  interval?: number;
}

/** In milliseconds. */
export function intervalOf({ interval = 1 }: Timing): number {
  checkOption("interval", interval, ranges.between(0.01, 3600));
  return Math.round(1000 * interval);
}

/** Calls `step` after each pause, never twice at once, until the returned function is called. */
export function repeat(milliseconds: number, step: () => Promise<void>): () => void {
  let isBusy = false;
  const timer = setInterval(() => {
    if (isBusy) return;
    isBusy = true;
    step().finally(() => {
      isBusy = false;
    });
  }, milliseconds);
  return () => clearInterval(timer);
}

/** Commands wait for as long as Redis is away, and closing must not. */
const FAREWELL_MILLISECONDS = 3000;

/** Gives last words to Redis a moment. What they fail to remove expires. */
export async function farewell(words: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, FAREWELL_MILLISECONDS);
  });
  await Promise.race([words.catch(() => {}), late]);
  clearTimeout(timer);
}
