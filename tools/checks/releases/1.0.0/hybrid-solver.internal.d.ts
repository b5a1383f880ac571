import { IndexedProblem, StopReason } from './model.js';
import { Routine } from './model.internal.js';
import { G as Goal, S as ScoredPlan, P as PlanDraft } from './hybrid-solver.goal-C2h5-YTG.js';
import './loss-models.js';
import './graph-paths.js';

/** What one run of noising or polishing aims for, and may spend. */
interface Stage {
    maxSetupHops: number;
    /** 1 for a full run. */
    effort: number;
}

/** How a run begins. */
interface Schedule {
    /** The temperature, as a share of the trunks' overhead per demand. */
    temperature: number;
    /** The share of the true penalty on a link's excess that moves pay. A small one lets large moves through. */
    linkPenalty: number;
    /** As in `ANNEALING.hopPenalty`. */
    hopPenalty: number;
    /** Whether hops cost nothing at first, so that the plan pools too much and is then pressed back to its limit. */
    hasFreeHops?: boolean;
    /** Whether only the flows that stop at one random hub are heated, so that the rest of the plan keeps its shape. */
    isLocal?: boolean;
}

/** A scored plan as plain data. */
interface PackedPlan extends Omit<ScoredPlan, "draft"> {
    draft: Pick<PlanDraft, "trunks" | "routes" | "linkPrices" | "hopPrice">;
}
interface AnnealingRun extends Stage, Schedule {
    from: PackedPlan;
    /** One seeds the moves, and the other the paths that they draw from. */
    seed: number;
    pathSeed: number;
}
interface AnnealingResult {
    /** Absent if the run had no time to begin. */
    best?: PackedPlan;
    /** Its plans that no other of them beats in both the goal and set-up hops. */
    plans: PackedPlan[];
    stopped?: StopReason;
}
declare const annealingRoutine: Routine<{
    problem: IndexedProblem;
    goal: Goal;
}, AnnealingRun, AnnealingResult>;

export { annealingRoutine };
