import { solveDirectAsPublished } from "@vplan/heuristics";
import type { DirectProblem } from "@vplan/lagrangean-solver";
import { assess } from "@vplan/loss-models";
import { type IndexedProblem, Monitor, type RunOptions, type StopReason } from "@vplan/model";
import { stopAmong } from "@vplan/model/internal";
import type { Settings } from "../../options.js";
import { type Start, startOf } from "../../solving/solution.js";
import { demandsAboveTarget } from "../../solving/targeted-problem.js";
import { engineOf, type PricedSolution } from "./engine.js";

/** The direct problem in which each demand must meet its target. */
export function withTargets(problem: IndexedProblem, targets: Float64Array): DirectProblem {
  return { ...problem, targets };
}

/** Runs of the direct solver on one problem, which share a time limit. */
export class DirectRuns {
  readonly monitor: Monitor;
  #stopped: StopReason | undefined;

  constructor(
    readonly problem: IndexedProblem,
    readonly settings: Settings,
    readonly run: RunOptions,
  ) {
    this.monitor = new Monitor(run);
  }

  /** Why any run so far was cut short. */
  get stopped(): StopReason | undefined {
    return this.#stopped;
  }

  #runOptions(timeShare: number) {
    return { gap: this.settings.gap, onProgress: this.run.onProgress, ...this.monitor.nested(timeShare) };
  }

  #noted(solution: PricedSolution): PricedSolution {
    this.#stopped = stopAmong({ stopped: this.#stopped }, solution);
    return solution;
  }

  /** The least total blocking, with no regard to targets. */
  async unconstrained(timeShare: number, start?: Start): Promise<PricedSolution> {
    const { problem, settings } = this;
    const options = this.#runOptions(timeShare);
    if (settings.method === "paper") return this.#noted(await solveDirectAsPublished(problem, options));
    // The solver tidies sooner than `tidyPlan` can, but splits a trunk with classes less freely. Other plans are mostly steps.
    const tidy = timeShare === 1 && !start && !problem.demandSizes;
    return this.#noted(
      await engineOf(problem).solve(problem, { ...options, seed: settings.seed, start, tidy }),
    );
  }

  /** The least total blocking among the plans that meet the targets. */
  async within(
    targets: Float64Array,
    start: Start,
    timeShare: number,
    gap = this.settings.gap,
  ): Promise<PricedSolution> {
    const options = { ...this.#runOptions(timeShare), gap, seed: this.settings.seed, start: startOf(start) };
    return this.#noted(await engineOf(this.problem).solve(withTargets(this.problem, targets), options));
  }

  /** A stopped search may end short of its minimums whatever its status, so they are checked on the plan. */
  meets({ plan }: Start, targets: Float64Array): boolean {
    return demandsAboveTarget(targets, assess(this.problem, plan).worstBlocking).length === 0;
  }
}
