import {
  defaults,
  InputError,
  mergeDemands,
  type OptionName,
  type Problem,
  parseProblem,
  type RunOptions,
  type Scheme,
  schemes,
  warn,
} from "@vplan/model";
import {
  type Feature,
  featureNames,
  featuresOf,
  idleOptions,
  option,
  pickOptions,
  say,
  schemeTraits,
  settingOptions,
  solveOptions,
  type Words,
} from "@vplan/model/internal";
import { hasLimit, LIMITED_SCHEME, refuse, type Settings, type SolveOptions } from "./options.js";
import type { Abilities } from "./schemes/definition.js";
import { schemeDefinitions } from "./schemes/index.js";

const USE_AUTO = say`Use ${option("method", "auto")}`;

/** Why a way of solving may lack a feature, where that is not plain. */
const WHY_LACKING: Partial<Record<Feature, string>> = {
  fixed: "a circuit needs a trunk of its own, sized by its load and not by blocking",
  reserveFor: "that ends each pair's own trunk at the width that its blocking needs",
  noTransit: "its routes may join trunks at any node",
  protection: "its calls may cross several trunks, and a backup must guard a call from end to end",
};

/** What the settings' scheme can take with their method, and what to call it. */
function abilitiesOf({ scheme = defaults.scheme, method }: Settings): Abilities & { name: string } {
  const definition = schemeDefinitions[scheme];
  if (method !== "paper") return { ...definition, name: `the ${scheme} scheme` };
  if (!definition.paper) throw refuse(`the paper has no method for the ${scheme} scheme`, USE_AUTO);
  return { ...definition.paper, name: "the paper's method" };
}

/** The schemes that know all that a problem has. */
export function schemesFor(problem: Problem): Scheme[] {
  const features = [...featuresOf(problem)];
  return schemes.filter((scheme) => features.every((f) => schemeDefinitions[scheme].supports.includes(f)));
}

/**
 * Throws if the settings' way of solving lacks a feature of the problem. `instead` is the remedy where the scheme is
 * no choice, and `cause` the option that implied it.
 */
export function checkFeatures(
  problem: Problem,
  settings: Settings,
  instead?: Words,
  cause?: OptionName,
): void {
  const { supports, name } = abilitiesOf(settings);
  const features = featuresOf(problem);
  const isPaper = settings.method === "paper";
  if (isPaper && (features.has("pairTargets") || settings.objective === "worst-pair")) {
    throw refuse(
      `${name} only minimises the total blocking`,
      say`${USE_AUTO}, or leave out the goals per pair`,
    );
  }
  const lacking = [...features].find((feature) => !supports.includes(feature));
  if (!lacking) return;
  const able = schemesFor(problem);
  const remedy = able.length > 0 ? `Use the ${able.join(" or ")} scheme` : "Leave that out of the problem";
  const why = !isPaper && WHY_LACKING[lacking];
  throw refuse(
    say`${cause ? say`${option(cause)} asks for ${name}, which` : name} knows no ${featureNames[lacking]}${why ? `, as ${why}` : ""}`,
    instead ?? (isPaper ? USE_AUTO : remedy),
  );
}

/** The settings among the options, with the scheme filled in. Throws if they contradict each other or the problem. */
export function resolveSettings(problem: Problem, options: Settings): Settings & { scheme: Scheme } {
  const given = pickOptions(settingOptions, options);
  const { scheme = hasLimit(given) ? LIMITED_SCHEME : defaults.scheme, objective } = given;
  if (hasLimit(given) && !schemeTraits[scheme].takesHopLimit) {
    throw refuse(
      `the ${scheme} scheme takes no limit on set-up hops or total blocking`,
      `Use the ${schemes.filter((other) => schemeTraits[other].takesHopLimit).join(" scheme or the ")} one, or leave the limit out`,
    );
  }
  const settings = { ...given, scheme };
  if (given.scheme || !hasLimit(given)) checkFeatures(problem, settings);
  else {
    const cause = given.maxBlocking === undefined ? "maxSetupHops" : "maxBlocking";
    const instead = say`Leave the limit out; a direct plan takes a target for each pair, with ${option("maxPairBlocking")}`;
    checkFeatures(problem, settings, instead, cause);
  }
  const { whyNoWorstPair } = schemeDefinitions[scheme];
  if (objective === "worst-pair" && whyNoWorstPair)
    throw refuse(whyNoWorstPair, "Give a target per pair instead");
  return settings;
}

/** Warns of the settings that none of the ways of solving has a use for. */
export function reportIdleSettings(
  problem: Problem,
  ways: Settings[],
  run: RunOptions & Pick<SolveOptions, "simulate" | "hybridBound">,
): void {
  const [first] = ways;
  const { name: way } = abilitiesOf(first);
  const pairsMatter = () => first.objective === "worst-pair" || featuresOf(problem).has("pairTargets");
  const unused = (name: string) => {
    if (name === "simulate")
      return (
        schemeTraits[first.scheme ?? defaults.scheme].hasLaterChoices &&
        `on ${way}, whose figures are all simulated`
      );
    const takesIt = ({ options, pairGoalOptions }: Abilities) =>
      options.includes(name as OptionName) ||
      (pairGoalOptions?.includes(name as OptionName) && pairsMatter());
    return !ways.map(abilitiesOf).some(takesIt) && `on ${way}`;
  };
  // By now the problem holds `maxPairBlocking` as its demands' own targets.
  const options = {
    ...first,
    maxPairBlocking: undefined,
    simulate: run.simulate,
    hybridBound: run.hybridBound,
  };
  for (const words of idleOptions({ ...settingOptions, ...solveOptions }, { options, problem, unused }))
    warn(run, words);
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
    for (const words of idleOptions(settingOptions, { options: { maxPairBlocking }, problem }))
      warn(options, words);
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
