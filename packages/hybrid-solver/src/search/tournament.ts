import { better, isWithin, type ScoredPlan } from "../plans/goal.js";
import { polish } from "../polishing/polish.js";
import { reshape } from "../reshaping/reshape.js";
import { RESTARTS, TOURNAMENT } from "../tuning.js";
import type { Search } from "./search.js";
import type { StartingPoints } from "./starting-points.js";

interface Tournament {
  maxSetupHops: number;
  /** Plans that take part in the first round beside fresh ones. They need not be within the limit. */
  entrants: ScoredPlan[];
  /** The share of the time left that it may use. */
  timeShare: number;
}

const byRank = (a: ScoredPlan, b: ScoredPlan) => Number(better(a, b) !== a) - Number(better(b, a) !== b);

/**
 * Reshapes many plans briefly, and the better ones again. A run's outline is settled while it is hot and cannot be
 * mended later, so the first round tries many outlines, and the later ones work out the best.
 */
export async function holdTournament(
  search: Search,
  { basis, choices, direct }: StartingPoints,
  { maxSetupHops, entrants, timeShare }: Tournament,
): Promise<void> {
  if (!choices) return;
  const { archive, monitor } = search;
  const deadline = monitor.seconds + timeShare * monitor.secondsLeft;
  // Effort goes half into more runs and half into longer ones.
  const scale = Math.sqrt(search.effort);
  const { opening, rounds } = TOURNAMENT;
  const play = async (from: ScoredPlan, heat: number, effort: number): Promise<ScoredPlan[]> => {
    if (search.isOver || isWithin(archive.bestWithin(maxSetupHops), RESTARTS.enoughBlocking)) return [];
    if (monitor.seconds > deadline) {
      search.noteHurry();
      return [];
    }
    const cooling = { maxSetupHops, heat, effort: effort * scale };
    const draft = await reshape(search, basis, choices, from.draft, cooling);
    return [await polish(search, draft, { maxSetupHops, effort: search.effort })];
  };

  let field: ScoredPlan[] = [];
  for (const entrant of new Set(entrants)) {
    const own = await play(entrant, opening.entrantHeat, opening.effort);
    if (entrant.meanSetupHops <= maxSetupHops) own.push(entrant);
    field.push(...own.sort(byRank).slice(0, 1));
  }
  for (let run = 0; run < Math.floor(scale * opening.runs); run++) {
    field.push(...(await play(direct, opening.heat, opening.effort)));
  }
  for (const { runs, heat, effort } of rounds) {
    const survivors = field.sort(byRank).slice(0, Math.round(scale * runs));
    field = field.slice(survivors.length);
    for (const plan of survivors) field.push([plan, ...(await play(plan, heat, effort))].reduce(better));
  }
}
