import { InputError, type Problem, parseProblem, type RunOptions, type Scheme, schemes } from "@vplan/model";
import type { CellLoss } from "./network.js";

/** What to solve for. It is plain data, so it can travel with a job. */
export interface Settings {
  /** Default "direct", or "hybrid" if `maxSetupHops` or `maxBlocking` is given. */
  scheme?: Scheme;
  /** "paper" runs the published algorithms for the direct and shared schemes. Default "auto". */
  method?: "auto" | "paper";
  /** Hybrid: the most trunks per call, on average. At least 1. */
  maxSetupHops?: number;
  /** Hybrid: find the fewest set-up hops with at most this blocking. Between 0 and 1. */
  maxBlocking?: number;
  /** The most blocking for each demand that has no `maxBlocking` of its own. Between 0 and 1. */
  maxPairBlocking?: number;
  /** Minimise the "total" blocking (default), or that of the "worst-pair" and then the total. */
  objective?: "total" | "worst-pair";
  /** Direct and shared: stop once the plan is proved this close to optimal. At least 0; default 1e-4. */
  gap?: number;
  /** Hybrid: scales how long the search goes on. Above 0; default 1. */
  effort?: number;
  /** A whole number; default 1. */
  seed?: number;
}

export interface SolveOptions extends Settings, RunOptions {
  cellLoss?: CellLoss;
  /** Try each `maxLinks` from the network's default upward, and keep the best plan. */
  chooseMaxLinks?: boolean;
}

type Rule = [wanted: string, holds: (value: never) => boolean];
const number = (wanted: string, holds: (value: number) => boolean): Rule => [
  wanted,
  (value) => typeof value === "number" && holds(value),
];
export const oneOf = (choices: readonly string[]): Rule => [
  `one of ${choices.join(", ")}`,
  (value) => choices.includes(value),
];
export const wholeFrom = (least: number) =>
  number(`a whole number of at least ${least}`, (n) => Number.isSafeInteger(n) && n >= least);
export const positive = number("a finite number above 0", (value) => value > 0 && value < Infinity);
export const probability = number("a number between 0 and 1", (value) => value > 0 && value < 1);

/** Throws unless the value is absent or follows the rule. */
export function checkOption(name: string, value: unknown, [wanted, holds]: Rule): void {
  if (value !== undefined && !holds(value as never)) {
    throw new InputError("invalid-option", `${name} is ${String(value)}`, `Give ${wanted}`);
  }
}

const RULES: Record<keyof Settings, Rule> = {
  scheme: oneOf(schemes),
  method: oneOf(["auto", "paper"]),
  maxSetupHops: number("a number of at least 1", (value) => value >= 1),
  maxBlocking: probability,
  maxPairBlocking: probability,
  objective: oneOf(["total", "worst-pair"]),
  gap: number("a finite number of at least 0", (value) => value >= 0 && value < Infinity),
  effort: positive,
  seed: number("a whole number", Number.isSafeInteger),
};

/** Checks the options, and returns the settings among them with the scheme filled in. */
function resolveSettings(problem: Problem, options: SolveOptions): Settings & { scheme: Scheme } {
  const entries = Object.entries(RULES).flatMap(([name, rule]) => {
    const value = options[name as keyof Settings];
    checkOption(name, value, rule);
    return value === undefined ? [] : [[name, value]];
  });
  checkOption(
    "timeLimit",
    options.timeLimit,
    number("seconds, at least 0", (value) => value >= 0),
  );
  if (options.cellLoss) {
    const { peakRate, activity = "missing", endToEndLoss = "missing" } = options.cellLoss;
    checkOption("cellLoss.peakRate", peakRate, positive);
    checkOption(
      "cellLoss.activity",
      activity,
      number("a number above 0, at most 1", (p) => p > 0 && p <= 1),
    );
    checkOption("cellLoss.endToEndLoss", endToEndLoss, probability);
  }

  const settings: Settings = Object.fromEntries(entries);
  const isLimited = settings.maxSetupHops !== undefined || settings.maxBlocking !== undefined;
  const { scheme = isLimited ? "hybrid" : "direct", method, objective } = settings;
  const refuse = (reason: string, remedy: string) => new InputError("invalid-option", reason, remedy);
  if (isLimited && scheme !== "hybrid") {
    throw refuse(
      `the ${scheme} scheme takes no limit on set-up hops or total blocking`,
      "Use the hybrid scheme, or leave the limit out",
    );
  }
  if (method === "paper" && scheme === "hybrid") {
    throw refuse("the paper has no method for the hybrid scheme", 'Use the method "auto"');
  }
  if (method === "paper" && (objective === "worst-pair" || pairTargets(withPairTargets(problem, settings)))) {
    throw refuse(
      "the paper's method only minimises the total blocking",
      'Use the method "auto", or leave out the goals per pair',
    );
  }
  return { ...settings, scheme };
}

/** The problem with `maxPairBlocking` written into the demands that have no target of their own. */
function withPairTargets<P extends Problem>(problem: P, { maxPairBlocking }: Settings): P {
  if (maxPairBlocking === undefined) return problem;
  return {
    ...problem,
    demands: problem.demands.map((demand) => ({
      ...demand,
      maxBlocking: demand.maxBlocking ?? maxPairBlocking,
    })),
  };
}

/** Each demand's target, with 1 for none; or undefined if no demand has one. */
export function pairTargets({ demands }: Problem): Float64Array | undefined {
  if (!demands.some(({ maxBlocking = 1 }) => maxBlocking < 1)) return undefined;
  return new Float64Array(demands.map(({ maxBlocking = 1 }) => maxBlocking));
}

/** Validates a problem and options. The problem comes back with its targets per pair written in. */
export function prepare(given: Problem, options: SolveOptions) {
  const problem = parseProblem(given);
  if (!problem.demands.some(({ load }) => load > 0)) {
    throw new InputError(
      "invalid-problem",
      "the problem has no traffic",
      "Give at least one demand with a load above 0",
    );
  }
  const settings = resolveSettings(problem, options);
  return { problem: withPairTargets(problem, settings), settings };
}
