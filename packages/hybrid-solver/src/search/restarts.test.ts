import { indexProblem } from "@vplan/model";
import { mesh } from "@vplan/testing";
import { expect, test } from "vitest";
import { instanceOf } from "../plans/instance.js";
import { RESTARTS } from "../tuning.js";
import { leastBlocking } from "./least-blocking.js";
import { noiseAndPolish } from "./runs.js";
import { HybridSearch } from "./search.js";
import { findStartingPoints } from "./starting-points.js";

test("with too many demands for a tournament or perturbations, restarts block less than the first run", async () => {
  const instance = instanceOf(indexProblem(mesh(15, 60, 1, { maxLinks: 5 })));
  const maxSetupHops = 1.5;
  let meanRatio = 0;
  for (const seed of [1, 2, 3]) {
    const [once, again] = [1, 2].map(() => new HybridSearch(instance, { effort: 0.05, seed }));
    const starts = await findStartingPoints(again, {});
    const run = { from: starts.direct, maxSetupHops, effort: RESTARTS.effortPerRun, timeShare: 1 };
    await noiseAndPolish(once, starts, run);
    const { blocking } = await leastBlocking(again, starts, maxSetupHops);
    meanRatio += blocking / once.archive.bestWithin(maxSetupHops).blocking / 3;
  }
  expect(meanRatio).toBeLessThan(0.9);
});
