import {
  checkOption,
  checkOptions,
  defaults,
  InputError,
  mergeDemands,
  type Plan,
  type Problem,
  parseProblem,
  type RunOptions,
  ranges,
  reportUnknownOptions,
  runOptionNames,
  type Scheme,
  type Sharing,
  warn,
} from "@vplan/model";
import type { CellLoss } from "./network.js";

/** What to solve for. It is plain data, so it can travel with a job. `optionSpecs` has ranges and defaults. */
export interface Settings {
  /** Direct, unless `maxSetupHops` or `maxBlocking` is given, which imply hybrid. */
  scheme?: Scheme;
  /** Direct with classes: one trunk for all of a pair's classes, or one each. */
  sharing?: Sharing;
  /** "paper" runs the published algorithms for the direct and shared schemes. */
  method?: "auto" | "paper";
  /** Hybrid and overflow: the most trunks per call, on average. */
  maxSetupHops?: number;
  /** Hybrid and overflow: find the fewest set-up hops with at most this blocking. */
  maxBlocking?: number;
  /** The most blocking for each demand that has no `maxBlocking`, of its own or of its class. */
  maxPairBlocking?: number;
  /** Overflow: the most routes that a call may try, the first included. */
  maxRoutes?: number;
  /** Overflow: with this share more traffic, the plan blocks no more than the direct one. 0 asks nothing. */
  overloadMargin?: number;
  /** Minimise the "total" blocking, or that of the "worst-pair" and then the total. */
  objective?: "total" | "worst-pair";
  /** Direct and shared: stop once the plan is proved this close to optimal. */
  gap?: number;
  /** Hybrid and overflow: scales how long the search goes on. */
  effort?: number;
  seed?: number;
}

export interface SolveOptions extends Settings, RunOptions {
  /** The running network, which is changed as little as it takes to come within `gap`, then 1 % by default. */
  from?: Plan;
  /** With `from`: the least blocking with at most this many changes, unless repairs take more. */
  maxChanges?: number;
  cellLoss?: CellLoss;
  /** Try each `maxLinks` from the network's default upward, and keep the best plan. */
  chooseMaxLinks?: boolean;
  /** Where the blocking is an approximation, simulate the plan briefly for `result.simulated`. */
  simulate?: boolean;
}

export const SETTINGS = [
  "scheme",
  "sharing",
  "method",
  "maxSetupHops",
  "maxBlocking",
  "maxPairBlocking",
  "maxRoutes",
  "overloadMargin",
  "objective",
  "gap",
  "effort",
  "seed",
] as const satisfies (keyof Settings)[];

/** Checks the options of a call that takes those of every long computation and the named ones. */
export function checkCall(
  caller: string,
  options: RunOptions & { cellLoss?: CellLoss },
  names: readonly string[],
): void {
  checkOptions(caller, options, [...names, ...runOptionNames]);
  if (!options.cellLoss || !names.includes("cellLoss")) return;
  const { peakRate, activity = "missing", endToEndLoss = "missing" } = options.cellLoss;
  const { onWarning } = options;
  reportUnknownOptions("cellLoss", { ...options.cellLoss, onWarning }, [
    "peakRate",
    "activity",
    "endToEndLoss",
  ]);
  checkOption("cellLoss.peakRate", peakRate, ranges.positive);
  checkOption("cellLoss.activity", activity, ranges.upToOne);
  checkOption("cellLoss.endToEndLoss", endToEndLoss, ranges.probability);
}

const hasPairGoal = ({ demands, classes = [] }: Problem, { objective }: Settings) =>
  objective === "worst-pair" || [...classes, ...demands].some(({ maxBlocking = 1 }) => maxBlocking < 1);

export const takesHopLimit = (scheme?: Scheme) => scheme === "hybrid" || scheme === "overflow";

/** Whether set-up hops or the total blocking are limited, which implies a scheme that takes such limits. */
export const hasLimit = ({ maxSetupHops, maxBlocking }: Settings) =>
  maxSetupHops !== undefined || maxBlocking !== undefined;

export const refuse = (reason: string, remedy: string) => new InputError("invalid-option", reason, remedy);

/** The settings among the options, with the scheme filled in. Throws if they contradict each other. */
export function resolveSettings(problem: Problem, options: Settings): Settings & { scheme: Scheme } {
  const settings: Settings = Object.fromEntries(
    SETTINGS.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  );
  const isLimited = hasLimit(settings);
  const { scheme = isLimited ? "hybrid" : defaults.scheme, method } = settings;
  if (isLimited && !takesHopLimit(scheme)) {
    throw refuse(
      `the ${scheme} scheme takes no limit on set-up hops or total blocking`,
      "Use the hybrid scheme or the overflow one, or leave the limit out",
    );
  }
  if (method === "paper" && takesHopLimit(scheme)) {
    throw refuse(`the paper has no method for the ${scheme} scheme`, 'Use the method "auto"');
  }
  if (scheme === "overflow" && settings.objective === "worst-pair") {
    throw refuse(
      "overflow plans are judged by simulation, which sees too few of each pair's losses to minimise the worst pair's",
      "Give a target per pair instead",
    );
  }
  if (method === "paper" && hasPairGoal(problem, settings)) {
    throw refuse(
      "the paper's method only minimises the total blocking",
      'Use the method "auto", or leave out the goals per pair',
    );
  }
  const beyondPaper = problem.classes
    ? "classes"
    : problem.periods
      ? "periods"
      : scheme === "direct" && problem.maxPaths && "limit on paths";
  if (method === "paper" && beyondPaper)
    throw refuse(`the paper's method knows no ${beyondPaper}`, 'Use the method "auto"');
  return { ...settings, scheme };
}

/** Warns of the settings that none of the ways of solving has a use for. */
export function reportIdleSettings(
  problem: Problem,
  ways: Settings[],
  run: RunOptions & { simulate?: boolean },
): void {
  if (ways[0].objective === "worst-pair" && ways[0].maxBlocking !== undefined)
    warn(run, "objective has no effect on what is minimised: with maxBlocking, that is the set-up hops");
  if (run.simulate === false && ways[0].scheme === "overflow")
    warn(run, "turning simulate off has no effect on the overflow scheme, whose figures are all simulated");
  if (ways[0].sharing && !problem.classes) warn(run, "sharing has no effect without classes");
  const uses = {
    sharing: ({ scheme }: Settings) => scheme === "direct" || !problem.classes,
    effort: ({ scheme, method }: Settings) => scheme !== "direct" && method !== "paper",
    gap: (way: Settings) => !takesHopLimit(way.scheme) || hasPairGoal(problem, way),
    seed: ({ scheme, method }: Settings) => scheme !== "direct" || method !== "paper",
    maxRoutes: ({ scheme }: Settings) => scheme === "overflow",
    overloadMargin: ({ scheme }: Settings) => scheme === "overflow",
  };
  for (const name of ["sharing", "effort", "gap", "seed", "maxRoutes", "overloadMargin"] as const) {
    const { scheme, method, [name]: value } = ways[0];
    if (value === undefined || ways.some(uses[name])) continue;
    warn(
      run,
      `${name} has no effect on ${method === "paper" ? "the paper's method" : `the ${scheme} scheme`}`,
    );
  }
}

/** A valid copy of a problem that has traffic, with `maxPairBlocking` in the demands that have no target. */
export function prepareProblem(
  given: Problem,
  options: Pick<Settings, "maxPairBlocking"> & RunOptions,
): Problem {
  const { maxPairBlocking } = options;
  const problem = parseProblem(given);
  if (!problem.demands.some(({ load }) => load > 0)) {
    throw new InputError(
      "invalid-problem",
      "the problem has no traffic",
      "Give at least one demand with a load above 0",
    );
  }
  if (maxPairBlocking !== undefined) {
    // A target in one period holds in all, so the others must not get a tighter one here.
    const { demands, rowDemands } = mergeDemands(problem);
    const hasOwn = demands.map(({ maxBlocking }) => maxBlocking !== undefined);
    if (hasOwn.every(Boolean))
      warn(options, "maxPairBlocking has no effect, as every demand has a target already");
    for (const [row, demand] of problem.demands.entries()) {
      if (!hasOwn[rowDemands[row]]) demand.maxBlocking = maxPairBlocking;
    }
  }
  return problem;
}

/** A problem and its settings, ready for solving in one way. */
export function prepare(given: Problem, options: Settings & RunOptions) {
  const problem = prepareProblem(given, options);
  const settings = resolveSettings(problem, options);
  reportIdleSettings(problem, [settings], options);
  return { problem, settings };
}
