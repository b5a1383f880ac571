import type { PathRules } from "@vplan/graph-paths";
import type { Evaluation, IndexedPlan, OptionName, Plan, Problem, RunOptions, Trunk } from "@vplan/model";
import type { Feature, Words } from "@vplan/model/internal";
import type { PlanPrices } from "../evaluation/prices.js";
import type { PlanFigures } from "../evaluators/index.js";
import type { Settings, SolveOptions } from "../options.js";
import type { ReplanRequest } from "../replanning/request.js";
import type { Solution, Start } from "../solving/solution.js";
import type { TargetedProblem } from "../solving/targeted-problem.js";

/** What a way of solving can take. */
export interface Abilities {
  /** A problem with any other feature is refused. */
  supports: readonly Feature[];
  /** The options that steer its search. Any other is said to have no effect. */
  options: readonly OptionName[];
  /** Those that steer it only where single pairs matter. */
  pairGoalOptions?: readonly OptionName[];
}

/** A valid plan, and what has been recomputed from it. */
export interface EvaluatedPlan {
  head: Omit<Plan, "trunks" | "routes">;
  /** Whether a solver has just made it, so that the bound that it states is the one that its prices prove. */
  isJustSolved: boolean;
  targeted: TargetedProblem;
  plan: IndexedPlan;
  /** A trunk with its names. The first call may name the whole plan, which is slow. */
  trunkAt(trunk: number): Trunk;
  figures: PlanFigures;
  prices: PlanPrices;
  rules: PathRules;
  /** Marks the demands that have an allowed path. */
  reachable: Uint8Array;
  /** Marks those with an allowed path that has room for one of their calls. */
  carriable: Uint8Array;
}

type Step = (
  targeted: TargetedProblem,
  settings: Settings,
  run: RunOptions,
  from: Solution,
) => Promise<Solution>;

/** All that the planner knows of a scheme. What its plans are like is in the model's `schemeTraits`. */
export interface SchemeDefinition extends Abilities {
  /** What the paper's method can take, if it has one for this scheme. */
  paper?: Abilities;
  /** Why it cannot minimise the worst pair's blocking, if it cannot. */
  whyNoWorstPair?: string;
  /** Whether `solve` can start from a similar problem's plan, and then ends about where a fresh search would. */
  takesStart: boolean;
  /** Whether `replan` leaves the pinned paths of the running plan as they are. If not, a plan that has any is refused. */
  keepsPinnedPaths?: boolean;
  /** About how long a plan's final simulation takes, which a time limit must leave room for. */
  simulationSeconds(problem: Problem, simulate?: boolean): number;
  /** What else to try, in this order, on a problem whose targets it misses. */
  alternatives?(targeted: TargetedProblem): Settings[];
  /** Settings to try too, where a default may serve this problem badly, and what to tell if they do better. */
  insteadOfDefaults?(
    targeted: TargetedProblem,
    given: Settings,
  ): { settings: Settings; why: Words } | undefined;

  solve(targeted: TargetedProblem, settings: Settings, run: RunOptions, start?: Start): Promise<Solution>;
  /** Goes on from a plan that meets the targets. Without it, a search that misses them is not tried again. */
  improve?: Step;
  /** The last touches, for a solution that is to be shown and is no mere step of a search. */
  finish?(targeted: TargetedProblem, solution: Solution, run: RunOptions): Promise<Solution>;
  /** Adds a proof that takes a search of its own, to the plan that `solve` gives. */
  prove?(
    targeted: TargetedProblem,
    options: SolveOptions,
    run: RunOptions,
    solution: Solution,
  ): Promise<Solution>;
  /** What a new plan takes over from the running one, which may be of another scheme, unless `given` says otherwise. */
  inherit?(running: Plan, problem: Problem, given: Settings): Settings;
  /** Plans from a running network. */
  replan(request: ReplanRequest, run: RunOptions): Promise<Solution>;
  /** What only its plans prove or show, by passes that anyone could make. */
  proofs?(evaluated: EvaluatedPlan): Partial<Evaluation>;
}
