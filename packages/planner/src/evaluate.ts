import { measureSurrogate } from "@vplan/frank-wolfe";
import { lowerBound } from "@vplan/lagrangean-solver";
import {
  type Demand,
  type Evaluation,
  findPlanFaults,
  type IndexedPlan,
  type IndexedProblem,
  InputError,
  indexPlan,
  indexProblem,
  type LinkFigures,
  type Pair,
  type Plan,
  relativeGap,
} from "@vplan/model";
import { type Assessment, assess, estimateLinkPrices, forEachPathLink, sharedLinkLoads } from "./assess.js";
import { channelsForTargets } from "./direct-scheme.js";
import { reachableDemands } from "./network.js";
import { checkOption, oneOf, pairTargets } from "./options.js";
import { compact } from "./solve-task.js";

export interface EvaluateOptions {
  /** Which trunks of a route thin its load: "all" others (default), or those "upstream" as in the paper's (2.2). */
  thinning?: "all" | "upstream";
}

/** Longer paths are worth a mention if they would lower the bound by this share. */
const MARKEDLY = 0.01;

/** The prices in the order of the links, or undefined if they prove nothing. */
function readPrices(plan: Plan, name: "linkPrices" | "targetLinkPrices", misstatements: string[]) {
  const given = plan.certificate?.[name];
  if (!given) return undefined;
  const { links } = plan.problem;
  const ids = new Set(links.map(({ id }) => id));
  const before = misstatements.length;
  for (const [id, price] of Object.entries(given)) {
    if (!ids.has(id)) misstatements.push(`certificate.${name} names "${id}", which is not a link`);
    else if (!(price >= 0 && price < Infinity))
      misstatements.push(`certificate.${name} gives "${id}" the price ${price}`);
  }
  if (misstatements.length > before) return undefined;
  return new Float64Array(links.map(({ id }) => (Object.hasOwn(given, id) ? given[id] : 0)));
}

function checkCertificate(plan: Plan, problem: IndexedProblem, blocking: number, misstatements: string[]) {
  const prices = readPrices(plan, "linkPrices", misstatements);
  const targetPrices = readPrices(plan, "targetLinkPrices", misstatements);
  const targets = pairTargets(plan.problem);
  const bounds: Partial<Evaluation> = {};
  if (prices) {
    bounds.lowerBound = lowerBound(problem, prices);
    bounds.gap = relativeGap(blocking, bounds.lowerBound);
    const unlimited = lowerBound({ ...problem, maxLinks: problem.nodeCount }, prices);
    bounds.longerPathsAreCheaper = blocking > 1e-12 && unlimited < (1 - MARKEDLY) * bounds.lowerBound;
  }
  if (targetPrices && targets) {
    bounds.targetBound = lowerBound(
      { ...problem, minChannels: channelsForTargets(problem, targets) },
      targetPrices,
    );
    bounds.targetGap = relativeGap(blocking, bounds.targetBound);
  }
  return { bounds, prices: targetPrices ?? prices };
}

function linkFigures(
  plan: Plan,
  indexed: IndexedPlan,
  figures: Assessment,
  prices: Float64Array,
): LinkFigures[] {
  const [used, carried] = [new Float64Array(prices.length), new Float64Array(prices.length)];
  forEachPathLink(indexed, (link, path, trunk) => {
    const channels = indexed.pathChannels[path];
    used[link] += channels;
    carried[link] +=
      (channels / figures.channels[trunk]) * figures.trunkLoads[trunk] * (1 - figures.trunkBlocking[trunk]);
  });
  return plan.problem.links.map(({ id, source, target, capacity }, link) => ({
    id,
    source,
    target,
    capacity,
    used: used[link],
    spare: capacity - used[link],
    carriedLoad: carried[link],
    price: prices[link],
  }));
}

function contradictions({ result }: Plan, evaluation: Evaluation): string[] {
  const names = [
    "blocking",
    "meanSetupHops",
    "lowerBound",
    "gap",
    "targetBound",
    "targetGap",
    "surrogate",
  ] as const;
  return names.flatMap((name) => {
    const [stated, found] = [result?.[name], evaluation[name]];
    const isGap = name === "gap" || name === "targetGap";
    if (stated === undefined || (isGap && evaluation.blocking < 1e-14)) return [];
    if (found === undefined) return [`result.${name} is ${stated}, but nothing in the plan supports it`];
    const agrees = Math.abs(stated - found) <= 1e-6 * found + (isGap ? 2e-6 : 1e-15);
    return agrees ? [] : [`result.${name} is ${stated}, but recomputing gives ${found}`];
  });
}

/** What a plan blocks, and what its certificate proves, from the plan alone. Throws if the plan is invalid. */
export function evaluate(plan: Plan, { thinning = "all" }: EvaluateOptions = {}): Evaluation {
  checkOption("thinning", thinning, oneOf(["all", "upstream"]));
  const [fault] = findPlanFaults(plan);
  if (fault) throw new InputError("invalid-plan", fault, "Correct the plan");
  const problem = indexProblem(plan.problem);
  const indexed = indexPlan(plan);
  const figures = assess(problem, indexed, { thinning });
  const { offeredLoad, lostLoad, blocking, meanSetupHops, converged, routed, demandBlocking } = figures;

  const misstatements: string[] = [];
  const certified =
    plan.scheme === "direct" ? checkCertificate(plan, problem, blocking, misstatements) : undefined;
  const linkLoads = plan.scheme === "shared" ? sharedLinkLoads(problem, indexed, figures) : undefined;
  const shared = linkLoads && measureSurrogate(problem, linkLoads);
  const reachable = routed.includes(0) ? reachableDemands(problem) : routed;
  const evaluation: Evaluation = compact({
    scheme: plan.scheme,
    offeredLoad,
    lostLoad,
    blocking,
    meanSetupHops,
    converged,
    ...certified?.bounds,
    surrogate: shared?.surrogate,
    surrogateGap: shared?.gap,
    overloadedLinks: plan.problem.links
      .filter(({ capacity }, link) => linkLoads && linkLoads[link] > capacity)
      .map(({ id }) => id),
    misstatements,
    demands: plan.problem.demands.map(({ source, target, load, maxBlocking }, demand) => {
      const service = routed[demand] ? "routed" : reachable[demand] ? "starved" : "unreachable";
      const row = { source, target, load, blocking: demandBlocking[demand], service } as const;
      return maxBlocking === undefined ? row : { ...row, maxBlocking };
    }),
    trunks: plan.trunks.map(({ id, source, target }, t) => ({
      id,
      source,
      target,
      channels: figures.channels[t],
      offeredLoad: figures.trunkLoads[t],
      blocking: figures.trunkBlocking[t],
    })),
    links: linkFigures(
      plan,
      indexed,
      figures,
      certified?.prices ?? estimateLinkPrices(problem, indexed, figures),
    ),
  });
  // A plan's result is by the default thinning.
  if (thinning === "all") misstatements.push(...contradictions(plan, evaluation));
  return evaluation;
}

/** The same trunks and routes under other traffic. New pairs have no route; the result and certificate go. */
export function withTraffic(
  { format, version, scheme, problem, trunks, routes }: Plan,
  demands: Demand[],
): Plan {
  const keyOf = ({ source, target }: Pair) =>
    JSON.stringify(problem.twoWay && target < source ? [target, source] : [source, target]);
  const pairs = new Set(demands.map(keyOf));
  return {
    format,
    version,
    scheme,
    problem: { ...problem, demands },
    trunks,
    routes: routes.filter((route) => pairs.has(keyOf(route))),
  };
}
