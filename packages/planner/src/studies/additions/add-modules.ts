import type { SolvedVariation } from "../target-search.js";
import type { Modules } from "./modules.js";
import { ADDING } from "./tuning.js";

/** Adds modules to a proposal where they are worth most, until the target is met. */
export async function addUntilMet(
  modules: Modules,
  proposal: number[],
  from: SolvedVariation,
): Promise<SolvedVariation | undefined> {
  let counts = proposal;
  let latest = from;
  for (let round = 0; round < ADDING.mostRounds; round++) {
    const [solved] = await modules.tryAll([counts], latest);
    if (!solved || solved.met) return solved;
    const worth = modules.worthIn(solved);
    const worthy = ADDING.worthyShare * worth.reduce((most, value) => Math.max(most, value), 0);
    const blamed = new Set(solved.solution.obstacles?.links);
    const isTight = (link: number) => (blamed.size > 0 ? blamed.has(link) : worth[link] >= worthy);
    const step = Math.ceil(ADDING.stepGrowth ** round / 2);
    counts = counts.map((count, link) =>
      round >= ADDING.roundsByPrice || isTight(link) ? count + step : count,
    );
    latest = solved;
  }
  return undefined;
}
