import { InputError, type Plan, type Problem, parsePlan, type Scheme, warn } from "@vplan/model";
import { option, say, schemeTraits } from "@vplan/model/internal";
import { checkOldPlan } from "../changes/diff.js";
import { withMaxLinks } from "../network.js";
import { hasLimit, LIMITED_SCHEME, refuse, type Settings, type SolveOptions } from "../options.js";
import { schemeDefinitions } from "../schemes/index.js";
import type { RunningNetwork } from "./running-network.js";

/** Throws if the options make no sense together with a running network, or without one. */
export function checkReplanning({ from, maxChanges, method, chooseMaxLinks }: SolveOptions): void {
  if (!from) {
    if (maxChanges === undefined) return;
    throw refuse(
      "a limit on changes needs a running network to count them from",
      say`Give the plan to start from, with ${option("from")}`,
    );
  }
  if (method === "paper")
    throw refuse(
      "the paper's method always starts afresh",
      say`Use ${option("method", "auto")}, or leave out the running plan`,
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

/** Throws if a path is pinned, and the new plan is of a kind that knows no pins. */
export function checkPinning(running: RunningNetwork, scheme: Scheme): void {
  const [first] = running.pinned;
  if (first === undefined || schemeDefinitions[scheme].keepsPinnedPaths) return;
  throw refuse(
    `the tunnel ${running.nameOf(first)} is pinned, which the ${scheme} scheme does not support`,
    say`Use ${option("scheme", "direct")}, or unpin the tunnels`,
  );
}

/** The limit on links of a problem that states none: its own default, or the running plan's if that is more. */
export function inheritedMaxLinks(problem: Problem, { problem: old }: Plan, settings: Settings): number {
  return problem.maxLinks ?? Math.max(withMaxLinks(problem, settings).maxLinks, old.maxLinks ?? 1);
}

/** What the running plan was made for, where the options do not say otherwise. */
export function inheritedSettings(old: Plan, problem: Problem, options: SolveOptions): Settings {
  const needsOther = hasLimit(options) && !schemeTraits[old.scheme].takesHopLimit;
  const { scheme = needsOther ? LIMITED_SCHEME : old.scheme } = options;
  const definition = schemeDefinitions[scheme];
  const inherited: Settings = { scheme, ...definition.inherit?.(old, problem, options) };
  if (old.result?.goal?.objective === "worst-pair" && !options.objective) {
    if (!definition.whyNoWorstPair && options.maxBlocking === undefined) inherited.objective = "worst-pair";
    else warn(options, "the running plan was made for its worst pair, but the new one is not");
  }
  return inherited;
}
