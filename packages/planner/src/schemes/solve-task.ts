import { defaults, Monitor, type RunOptions } from "@vplan/model";
import type { Settings } from "../options.js";
import { planDirect } from "./direct.js";
import { planHybrid } from "./hybrid.js";
import { retryMissedTargets } from "./missed-targets.js";
import { planOverflow } from "./overflow.js";
import { planShared } from "./shared.js";
import type { Solution, Start, Task } from "./task.js";

async function planScheme(task: Task, settings: Settings, run: RunOptions, start?: Start): Promise<Solution> {
  const { scheme = defaults.scheme } = settings;
  if (scheme === "shared") return planShared(task, settings, run, start);
  if (scheme === "hybrid") return planHybrid(task, settings, run, start);
  if (scheme === "overflow") return planOverflow(task, settings, run);
  const { unconstrained: _, ...solution } = await planDirect(task, settings, run, start);
  return solution;
}

/** Solves a task with the scheme that the settings name. */
export async function solveTask(
  task: Task,
  settings: Settings,
  run: RunOptions,
  start?: Start,
): Promise<Solution> {
  const monitor = new Monitor(run);
  const first = await planScheme(task, settings, run, start);
  const timeLeft = () => ({ ...monitor.nested(), onProgress: run.onProgress });
  return retryMissedTargets(task, settings, first, { planScheme, timeLeft, isFresh: !start });
}
