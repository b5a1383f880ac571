import { cutBound } from "@vplan/hybrid-solver";
import { lowerBound } from "@vplan/lagrangean-solver";
import { type Evaluation, negligible, type Plan, relativeGap } from "@vplan/model";
import { totalHours } from "../price-units.js";
import { withTargets } from "../schemes/direct-runs.js";
import type { Task } from "../schemes/task.js";
import { CAP_RESOLUTION, cappedTargets } from "../schemes/worst-pair.js";

/** Longer paths are worth a mention if they would lower the bound by this share. */
const MARKEDLY = 0.01;

/** A plan's sets of link prices in the order of its links. A faulty set proves nothing, and is left out. */
export function readPrices({ problem, certificate, evidence, scheme }: Plan) {
  const { links } = problem;
  const hours = totalHours(problem);
  const ids = new Set(links.map(({ id }) => id));
  const faults: string[] = [];
  const read = (name: string, given?: Record<string, number>) => {
    if (!given) return undefined;
    const own = Object.entries(given).flatMap(([id, price]) => {
      if (!ids.has(id)) return [`${name} names "${id}", which is not a link`];
      return price >= 0 && price < Infinity ? [] : [`${name} gives "${id}" the price ${price}`];
    });
    for (const fault of own) faults.push(fault);
    if (own.length > 0) return undefined;
    return new Float64Array(links.map(({ id }) => (Object.hasOwn(given, id) ? given[id] / hours : 0)));
  };
  const direct = scheme === "direct" ? certificate : undefined;
  const prices = {
    all: read("certificate.linkPrices", direct?.linkPrices),
    targets: read("certificate.targetLinkPrices", direct?.targetLinkPrices),
    infeasible: read("evidence.infeasible", evidence?.infeasible),
    worstPair: read("evidence.worstPairBound", evidence?.worstPairBound),
    cuts: read("evidence.cutBound", evidence?.cutBound),
  };
  return { prices, faults };
}

/** What the prices in a plan prove, by the same passes that anyone could make. */
export function provedBounds(
  { result }: Plan,
  task: Task,
  prices: ReturnType<typeof readPrices>["prices"],
  { blocking, reachable, missed }: { blocking: number; reachable: Uint8Array; missed: number[] },
): Partial<Evaluation> {
  const { problem, pairTargets } = task;
  const isOutOfReach = (targets: Float64Array, at: Float64Array) =>
    lowerBound(withTargets(problem, targets), at) === Infinity;
  const proved: Partial<Evaluation> = {};

  if (prices.all) {
    proved.lowerBound = lowerBound(problem, prices.all);
    proved.gap = relativeGap(blocking, proved.lowerBound);
    // The prices of a search that was cut short say little about which paths are cheap.
    proved.longerPathsAreCheaper =
      !result?.stopped &&
      blocking > negligible.forRouting &&
      lowerBound({ ...problem, maxLinks: problem.nodeCount }, prices.all) <
        (1 - MARKEDLY) * proved.lowerBound;
  }
  if (prices.targets && pairTargets) {
    proved.targetBound = lowerBound(withTargets(problem, pairTargets), prices.targets);
    proved.targetGap = relativeGap(blocking, proved.targetBound);
  }
  const { worstPairBound = 0, goal } = result ?? {};
  if (prices.worstPair && worstPairBound > 0 && worstPairBound <= 1) {
    const justUnder = cappedTargets(task, reachable, worstPairBound * (1 - CAP_RESOLUTION));
    if (isOutOfReach(justUnder, prices.worstPair)) proved.worstPairBound = worstPairBound;
  }
  if (result?.cutBound !== undefined) proved.cutBound = cutBound(problem, prices.cuts).blocking;

  if (missed.some((demand) => !reachable[demand]) || (proved.cutBound ?? 0) > (goal?.maxBlocking ?? 1)) {
    proved.infeasibleFor = "all";
  } else if (prices.infeasible && pairTargets && isOutOfReach(pairTargets, prices.infeasible)) {
    proved.infeasibleFor = "direct";
  }
  return proved;
}
