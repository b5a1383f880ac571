import { dearestLinks } from "@vplan/loss-models";
import { Monitor, type RunOptions } from "@vplan/model";
import { type OverflowOptions, overflowLinkPrices, solveOverflow } from "@vplan/overflow-solver";
import type { Settings } from "../options.js";
import { planDirect } from "./direct.js";
import { BOTTLENECK_SHARE } from "./pooled.js";
import { type Solution, startOf, type Task } from "./task.js";
import { tidied } from "./tidied.js";
import { stopAmong, verdict } from "./verdict.js";

const RIVAL_TIME_SHARE = 0.3;

/** The overflow scheme. Given a `running` plan, it adds only later choices and reserves to that. */
export async function planOverflow(
  task: Task,
  settings: Settings,
  run: RunOptions,
  { running, maxChanges }: Pick<OverflowOptions, "running" | "maxChanges"> = {},
): Promise<Solution> {
  const { problem, pairTargets } = task;
  const { maxSetupHops, maxBlocking, maxRoutes, overloadMargin, effort, seed, gap } = settings;
  const monitor = new Monitor(run);
  // The direct plan for the same targets is the one to beat.
  const rival =
    pairTargets && !running
      ? await planDirect(task, { seed, gap }, monitor.nested(RIVAL_TIME_SHARE))
      : undefined;
  const { plan, figures, overload, trajectory, ...found } = await solveOverflow(problem, {
    ...monitor.nested(),
    ...{
      maxSetupHops,
      maxBlocking,
      pairTargets,
      maxRoutes,
      overloadMargin,
      effort,
      seed,
      running,
      maxChanges,
    },
    onProgress: run.onProgress,
    direct: rival && startOf(await tidied(task, rival, monitor.nested())),
  });
  const end = { status: found.status, stopped: stopAmong(found, rival?.result) };
  const { result, isMet, above } = verdict(task, { ...settings, scheme: "overflow" }, figures, end);
  const linkPrices = overflowLinkPrices(problem, plan);
  return {
    scheme: "overflow",
    plan,
    linkPrices,
    result: { ...result, simulated: figures.simulated, overload, trajectory },
    obstacles: isMet ? undefined : { links: dearestLinks(linkPrices, BOTTLENECK_SHARE), demands: above },
  };
}
