import { defaults, InputError, type Plan, type Problem, parsePlan, warn } from "@vplan/model";
import { checkOldPlan } from "../changes/diff.js";
import { withMaxLinks } from "../network.js";
import { hasLimit, refuse, type Settings, type SolveOptions } from "../options.js";

/** The gap that is worth changes, unless there is a budget for them. Forecasts of traffic are far rougher. */
const DEFAULT_GAP = 0.01;

/** Throws if the options make no sense together with a running network, or without one. */
export function checkReplanning({ from, maxChanges, method, chooseMaxLinks }: SolveOptions): void {
  if (!from) {
    if (maxChanges === undefined) return;
    throw refuse(
      "a limit on changes needs a running network to count them from",
      "Give the plan to start from",
    );
  }
  if (method === "paper")
    throw refuse(
      "the paper's method always starts afresh",
      'Use the method "auto", or leave out the running plan',
    );
  if (chooseMaxLinks) {
    throw refuse(
      "choosing the limit on links compares fresh plans, and ignores the running one",
      "Give the limit, or leave it out to allow the running paths",
    );
  }
}

/** A checked copy of the running plan. It need not be valid any longer. */
export function readRunning(from: Plan, problem: Problem): Plan {
  const old = parsePlan(from);
  checkOldPlan(old, problem);
  const nodes = new Set(problem.nodes.map(({ id }) => id));
  if (
    old.trunks.length > 0 &&
    !old.trunks.some(({ source, target }) => nodes.has(source) && nodes.has(target))
  ) {
    throw new InputError(
      "invalid-plan",
      `no trunk of the running plan joins nodes of this network: the first is from "${old.trunks[0].source}" to "${old.trunks[0].target}"`,
      "Give a plan of the same network, with the same names for nodes",
    );
  }
  return old;
}

/** The limit on links of a problem that states none: its own default, or the running plan's if that is more. */
export function inheritedMaxLinks(problem: Problem, { problem: old }: Plan): number {
  return problem.maxLinks ?? Math.max(withMaxLinks(problem).maxLinks, old.maxLinks ?? 1);
}

/** What the running plan was made for, where the options do not say otherwise. */
export function inheritedSettings(old: Plan, problem: Problem, options: SolveOptions): Settings {
  const isLimited = hasLimit(options);
  const { scheme = isLimited && old.scheme !== "overflow" ? "hybrid" : old.scheme } = options;
  const inherited: Settings = { scheme };
  if (scheme === "direct" && problem.classes) inherited.sharing = options.sharing ?? old.sharing;
  const { goal, meanSetupHops } = old.result ?? {};
  if (scheme === "hybrid" && old.scheme === "hybrid" && !isLimited) {
    // A plan that was made for the fewest hops, or does not say what for, has only its own hops to go by.
    const isFree = goal && goal.maxBlocking === undefined;
    const hops = goal?.maxSetupHops ?? (isFree ? undefined : meanSetupHops);
    inherited.maxSetupHops = hops === undefined ? undefined : Math.max(1, hops);
  }
  if (scheme === "overflow" && old.scheme === "overflow") {
    if (!isLimited)
      Object.assign(inherited, { maxSetupHops: goal?.maxSetupHops, maxBlocking: goal?.maxBlocking });
    inherited.overloadMargin = options.overloadMargin ?? old.result?.overload?.margin;
    const mostRoutes = old.routes.reduce((most, { overflow = [] }) => Math.max(most, 1 + overflow.length), 0);
    inherited.maxRoutes = options.maxRoutes ?? Math.max(defaults.maxRoutes, mostRoutes);
  }
  if (goal?.objective === "worst-pair" && !options.objective) {
    if (scheme !== "overflow" && options.maxBlocking === undefined) inherited.objective = goal.objective;
    else warn(options, "the running plan was made for its worst pair, but the new one is not");
  }
  return inherited;
}

/** How near to the best a plan must come before the number of changes counts for more. */
export const gapOf = ({ gap, maxChanges }: SolveOptions) =>
  gap ?? (maxChanges === undefined ? DEFAULT_GAP : defaults.gap);
