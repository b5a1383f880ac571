import type { DemandFigures, Evaluation, Pair, Plan, ShutOut } from "@vplan/model";
import { amount, count, firstFew, linkName, pairName, roundLimit } from "../text.js";
import { demandsAtWorst } from "./breakdowns.js";
import { undecidedTargets } from "./overflow.js";

export interface Warning {
  kind:
    | "unreachable"
    | "starved"
    | "missed"
    | "obstacles"
    | "overloaded"
    | "too-wide"
    | "unsettled"
    | "undecided";
  /** A clause, with no capital and no full stop. */
  text: string;
}

type Limit = keyof ShutOut["remedies"][number];

const MOST_NAMED = 6;

/** The least values of the limits that would let a pair through. */
export function remedyFor({ remedies }: ShutOut, nameOf: (limit: Limit) => string): string {
  const ways = remedies.map((remedy) =>
    (Object.entries(remedy) as [Limit, number][])
      .map(
        ([limit, least]) =>
          `${nameOf(limit)} ${limit === "maxDelay" ? Number(roundLimit(least, "upper", 5).toPrecision(5)) : amount(least)}`,
      )
      .join(" with "),
  );
  return ways.length > 0 ? `needs ${ways.join(", or ")}` : "no path at all";
}

/** Where the list is cut short: a value of one limit that lets every pair through that has a path at all. */
function forAll(shutOut: ShutOut[], nameOf: (limit: Limit) => string): string {
  const helpable = shutOut.filter(({ remedies }) => remedies.length > 0);
  if (helpable.length <= MOST_NAMED) return "";
  for (const limit of ["maxDelay", "maxDetour", "maxLinks"] as const) {
    const alone = ({ remedies }: ShutOut) =>
      remedies.find((remedy) => Object.keys(remedy).join() === limit)?.[limit];
    const least = helpable.reduce((most, pair) => Math.max(most, alone(pair) ?? Infinity), 0);
    if (least < Infinity)
      return `; to serve them all ${remedyFor({ ...helpable[0], remedies: [{ [limit]: least }] }, nameOf)}`;
  }
  return "";
}

/** A pair whose classes are all shut out alike stands once, with no class. */
function oncePerPair(shutOut: ShutOut[], { demands }: Evaluation): ShutOut[] {
  if (shutOut.every((pair) => pair.class === undefined)) return shutOut;
  const keyOf = ({ source, target }: Pair) => JSON.stringify([source, target]);
  const served = new Set(
    demands.filter(({ load, service }) => load > 0 && service !== "unreachable").map(keyOf),
  );
  const byPair = new Map<string, ShutOut[]>();
  for (const pair of shutOut) byPair.set(keyOf(pair), [...(byPair.get(keyOf(pair)) ?? []), pair]);
  return [...byPair].flatMap(([key, own]) => {
    const isAlike =
      !served.has(key) && new Set(own.map(({ remedies }) => JSON.stringify(remedies))).size === 1;
    return isAlike ? { ...own[0], class: undefined } : own;
  });
}

/** What a reader must know before trusting or using a plan. `nameOf` says how a limit is called. */
export function planWarnings(
  plan: Plan,
  evaluation: Evaluation,
  nameOf = (limit: Limit): string => limit,
): Warning[] {
  const { problem, result } = plan;
  const pairs = (list: Pair[]) => firstFew(list, (pair) => pairName(pair, problem), MOST_NAMED);
  const linksById = new Map(problem.links.map((link) => [link.id, link]));
  const links = (ids: string[]) =>
    firstFew(
      ids.flatMap((id) => linksById.get(id) ?? []),
      (link) => linkName(link, problem),
      MOST_NAMED,
    );
  const unrouted = evaluation.demands.filter(({ service }) => service !== "routed");
  const lost = unrouted.length > 0 ? demandsAtWorst(plan, { ...evaluation, demands: unrouted }) : [];
  const lacking = (service: DemandFigures["service"]) => lost.filter((demand) => demand.service === service);
  const [unreachable, starved] = [lacking("unreachable"), lacking("starved")];
  const { overloadedLinks, missedTargets = [], shutOut = [], tooWide = [], converged } = evaluation;
  const { links: tight = [], demands: trapped = [] } = result?.obstacles ?? {};

  const noun = problem.classes ? "demand" : "pair";
  const warnings: Warning[] = [];
  const add = (kind: Warning["kind"], text: string) => warnings.push({ kind, text });
  if (unreachable.length > 0) {
    // Pairs that a limit shuts out come first, as they can be helped.
    const helpable = oncePerPair(shutOut, evaluation).toSorted(
      (a, b) => Math.sign(b.remedies.length) - Math.sign(a.remedies.length),
    );
    const named = firstFew(
      helpable,
      (pair) => `${pairName(pair, problem)} (${remedyFor(pair, nameOf)})`,
      MOST_NAMED,
    );
    const heading = `${count(unreachable.length, "demand")} unreachable, with no allowed path, counted as lost`;
    add("unreachable", `${heading}: ${named || pairs(unreachable)}${forAll(helpable, nameOf)}`);
  }
  if (starved.length > 0) {
    add(
      "starved",
      `${count(starved.length, noun)} with no channel at all, counted as lost: ${pairs(starved)}`,
    );
  }
  if (missedTargets.length > 0) {
    add("missed", `${count(missedTargets.length, noun)} above target: ${pairs(missedTargets)}`);
  }
  const undecided = demandsAtWorst(plan, { ...evaluation, demands: undecidedTargets(evaluation) });
  if (undecided.length > 0) {
    add(
      "undecided",
      `too few calls were simulated to be sure of ${count(undecided.length, "target")}, judged by the estimates: ${pairs(undecided)}`,
    );
  }
  if (trapped.length > 0) add("obstacles", `pairs in the way: ${pairs(trapped)}`);
  if (tight.length > 0) add("obstacles", `bottleneck links: ${links(tight)}`);
  if (overloadedLinks.length > 0) {
    add("overloaded", `offered more erlangs than they have channels: ${links(overloadedLinks)}`);
  }
  if (tooWide.length > 0) {
    add("too-wide", `too wide for the one path that pooled classes allow: ${pairs(tooWide)}`);
  }
  if (!converged) add("unsettled", "the fixed point did not converge, so the blocking figures are rough");
  return warnings;
}
