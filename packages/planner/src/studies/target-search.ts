import { createGraph, diameter } from "@vplan/graph-paths";
import { indexProblem, type Problem } from "@vplan/model";
import { reachableDemands, withMaxLinks } from "../network.js";
import { checkOption, prepare, probability, type Settings } from "../options.js";
import type { Solution, Start } from "../solution.js";
import { taskOf } from "../solve-task.js";
import { type StudyOptions, StudyRunner } from "./study-runner.js";

export interface TargetOptions extends Omit<StudyOptions, "objective"> {
  /** The most total blocking. Between 0 and 1. Targets per pair must be met as well. */
  maxBlocking: number;
}

export interface Trial {
  problem: Problem & { maxLinks: number };
  solution: Solution;
  met: boolean;
}

/** Tries variations of a problem against a blocking target. */
export class TargetSearch {
  readonly runner: StudyRunner;
  readonly problem: Trial["problem"];
  readonly settings: Settings;
  readonly maxBlocking: number;

  /** If `mayWiden`, links with no channels count toward the default `maxLinks`, as they may get some. */
  constructor(problem: Problem, options: TargetOptions, mayWiden: boolean) {
    checkOption("maxBlocking", options.maxBlocking ?? "missing", probability);
    const { problem: given, settings } = prepare(problem, { ...options, maxBlocking: undefined });
    this.runner = new StudyRunner(options);
    this.problem = withMaxLinks(given);
    if (mayWiden && given.maxLinks === undefined) {
      const whole = diameter(createGraph({ ...indexProblem(given), capacities: undefined }));
      this.problem.maxLinks = Math.max(this.problem.maxLinks, whole);
    }
    this.settings = settings;
    this.maxBlocking = options.maxBlocking;
  }

  /** Whether the demands with no path leave the targets within reach, given channels enough. */
  isWithinReach(problem: Problem): boolean {
    const reachable = reachableDemands(indexProblem(problem));
    const stranded = problem.demands.filter(({ load }, demand) => load > 0 && !reachable[demand]);
    const loadOf = (demands: Problem["demands"]) => demands.reduce((sum, { load }) => sum + load, 0);
    return (
      loadOf(stranded) < this.maxBlocking * loadOf(problem.demands) &&
      stranded.every(({ maxBlocking = 1 }) => maxBlocking === 1)
    );
  }

  #trial(problem: Trial["problem"], solution: Solution): Trial {
    return { problem, solution, met: !solution.obstacles && solution.result.blocking <= this.maxBlocking };
  }

  async tryHere(problem: Trial["problem"]): Promise<Trial> {
    return this.#trial(problem, await this.runner.solveBase(taskOf(problem), this.settings));
  }

  /** Tries several at once. One that failed or was stopped leaves a hole. */
  async tryAll(problems: Trial["problem"][], names: string[], from?: Trial): Promise<(Trial | undefined)[]> {
    // The hybrid search depends on where it starts, and an answer must hold when `solve` is asked to check it.
    const start: Start | undefined =
      from && this.settings.scheme !== "hybrid"
        ? { plan: from.solution.plan, linkPrices: from.solution.linkPrices }
        : undefined;
    const trials = problems.map((): Trial | undefined => undefined);
    await this.runner.run(
      "trials",
      problems.map((problem, i) => ({
        name: names[i],
        build: () => ({ task: taskOf(problem), settings: this.settings, start }),
        done: (solution) => {
          trials[i] = this.#trial(problem, solution);
        },
      })),
    );
    return trials;
  }

  /**
   * The least step in a range at which the target is met, where more steps make it easier; failing that, the
   * highest step tried. Each round tries the same few steps whatever the size of the pool.
   */
  async leastStep(
    range: { least: number; first: number; most: number; stride: number },
    vary: (step: number) => [Trial["problem"], string],
  ) {
    let best = { step: range.first, trial: await this.tryHere(vary(range.first)[0]) };
    let missed = best.trial.met ? undefined : best;
    for (let stride = range.stride; !(await this.runner.shouldStop()); stride *= 4) {
      const [low, high] = [missed?.step ?? range.least - 1, best.trial.met ? best.step : range.most + 1];
      const wanted = !missed
        ? [high - 2 * stride, high - stride]
        : best.trial.met
          ? [1, 2].map((third) => Math.round(low + ((high - low) * third) / 3))
          : [low + stride, low + 2 * stride];
      const steps =
        high - low > 1 ? [...new Set(wanted.map((step) => Math.min(high - 1, Math.max(low + 1, step))))] : [];
      const variations = steps.map(vary);
      const trials = await this.tryAll(
        variations.map(([problem]) => problem),
        variations.map(([, name]) => name),
        best.trial,
      );
      if (trials.every((trial) => !trial)) break;
      for (const [i, trial] of trials.entries()) {
        if (!trial) continue;
        if (trial.met || !best.trial.met) best = { step: steps[i], trial };
        if (trial.met) break;
        missed = { step: steps[i], trial };
      }
    }
    return best;
  }
}
