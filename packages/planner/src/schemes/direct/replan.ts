import { solveDirect, solveFewChanges } from "@vplan/heuristics";
import { assess } from "@vplan/loss-models";
import { type IndexedPlan, Monitor, negligible, type RunOptions, relativeGap } from "@vplan/model";
import { stopAmong } from "@vplan/model/internal";
import { reviseProtected } from "@vplan/protection-solver/internal";
import { worstPairOf } from "../../replanning/ranks.js";
import type { ReplanRequest, Revised, Revision, RevisionSearch } from "../../replanning/request.js";
import { reviseRunning } from "../../replanning/revise.js";
import type { FoundPlan } from "../../solving/estimated-solution.js";
import type { Solution } from "../../solving/solution.js";
import { verdict, withStopOf } from "../../solving/verdict.js";
import { withoutExcess } from "./direct-trunks.js";
import { withShortNewPaths } from "./new-paths.js";
import { Pins } from "./pins.js";
import { withTargets } from "./runs.js";
import { withShortPaths } from "./solve.js";
import { isReservedInFull } from "./worst-pair.js";

/** The share of a fresh plan's time that goes to its certificate, where the plan itself must keep pinned paths. */
const UNPINNED_TIME_SHARE = 0.5;

/** What the searches are given. As in a fresh plan, targets that are out of reach are set aside. */
function problemToRevise({ problem, pairTargets }: ReplanRequest["targeted"], fresh: Solution, pins?: Pins) {
  const held = pairTargets && !fresh.obstacles ? withTargets(problem, pairTargets) : problem;
  return pins?.around(held) ?? held;
}

/** The best plan that keeps the pinned paths, with the proofs of the best that need not: those hold for all plans. */
async function solveAroundPins(
  request: ReplanRequest,
  pins: Pins,
  settings: ReplanRequest["settings"],
  run: RunOptions,
): Promise<Solution> {
  const monitor = new Monitor(run);
  const timeLeft = (share?: number) => ({ onProgress: run.onProgress, ...monitor.nested(share) });
  const free = await request.solveAfresh(settings, timeLeft(UNPINNED_TIME_SHARE));
  const { gap, seed } = settings;
  const solveBeside = async () => {
    const found = await solveDirect(problemToRevise(request.targeted, free, pins), {
      ...timeLeft(),
      gap,
      seed,
    });
    return { plan: pins.into(found.plan), guidePrices: found.linkPrices, stopped: stopAmong(found) };
  };
  const { plan, guidePrices, stopped }: Pick<Revised, "plan" | "stopped"> & Pick<Solution, "guidePrices"> =
    await (request.problem.protection
      ? protectedSearch({ ...request, fresh: free, enough: 0 }, Infinity, timeLeft())
      : solveBeside());
  const { blocking } = assess(request.targeted.problem, plan);
  return withStopOf(
    {
      ...free,
      plan,
      hasShortPaths: true,
      guidePrices,
      result: { ...free.result, blocking },
    },
    { stopped },
  );
}

/** A search that counts only virtual paths, within a budget of those. */
type PathSearch = (
  revision: Revision,
  budget: number,
  run: RunOptions,
) => Promise<Revised & { changes: number }>;

/** Trunks that are wider than they may be are narrowed first. */
const plainSearch =
  (pins?: Pins): PathSearch =>
  async ({ targeted, settings, running, fresh, enough }, maxChanges, run) => {
    const held = problemToRevise(targeted, fresh, pins);
    const guide = {
      linkPrices: fresh.guidePrices ?? fresh.targetLinkPrices ?? fresh.linkPrices,
      blocking: fresh.result.blocking,
    };
    const monitor = new Monitor(run);
    const start = withoutExcess(held, pins?.others ?? running.firstChoices);
    const found = await solveFewChanges(held, {
      ...run,
      running: start,
      guide,
      maxChanges,
      enough,
      seed: settings.seed,
    });
    const narrowed = withoutExcess(held, found.plan);
    const whole = pins?.into(narrowed) ?? narrowed;
    const plan = held.linkLengths
      ? await withShortNewPaths(targeted.problem, whole, running.plan, monitor.nested())
      : whole;
    return { ...found, plan };
  };

/** It holds pinned paths itself, as taking them out of the network would change which failures count. */
const protectedSearch: PathSearch = ({ targeted, settings, running, fresh, enough }, maxChanges, run) =>
  reviseProtected(problemToRevise(targeted, fresh), {
    ...run,
    running: running.withReusableBackups,
    pinned: running.pinned,
    guide: {
      linkPrices: fresh.targetLinkPrices ?? fresh.linkPrices,
      failurePrices: fresh.targetFailurePrices ?? fresh.failurePrices,
      blocking: fresh.result.blocking,
    },
    maxChanges,
    enough,
    seed: settings.seed,
  });

/**
 * Routes change too where the scheme, the sharing or the classes do. If the changes that a search does not count break
 * the budget, it searches again with room for them.
 */
const withAllChanges =
  (searchPaths: PathSearch): RevisionSearch =>
  async (revision, run) => {
    const { running, maxChanges = Infinity } = revision;
    const monitor = new Monitor(run);
    for (let budget = maxChanges; ; ) {
      const { plan, changes, repairs, stopped } = await searchPaths(revision, budget, {
        ...monitor.nested(),
        onProgress: run.onProgress,
      });
      const rerouted = running.changesTo(plan) - changes;
      if (changes + rerouted <= maxChanges || changes <= repairs)
        return { plan, repairs: repairs + rerouted, stopped };
      // Once stopped, only the repairs are sure to end this at the next try.
      budget = (await monitor.shouldStop()) ? 0 : Math.max(0, Math.min(budget - 1, maxChanges - rerouted));
    }
  };

/** The fresh plan on short paths, unless that takes more changes. */
async function adoptFresh({ targeted, running, fresh }: Revision, run: RunOptions): Promise<IndexedPlan> {
  const { plan } = await withShortPaths(targeted, fresh, run);
  return running.changesTo(plan) <= running.changesTo(fresh.plan) ? plan : fresh.plan;
}

/** The fresh plan's prices bound every direct plan, so they certify this one too. */
function conclude({ targeted, settings, fresh }: Revision, { plan, status, stopped }: FoundPlan): Solution {
  const figures = assess(targeted.problem, plan);
  const { lowerBound = 0, targetBound, worstPairBound } = fresh.result;
  const gap = relativeGap(figures.blocking, lowerBound);
  const targetGap = targetBound === undefined ? undefined : relativeGap(figures.blocking, targetBound);
  const [minimised, bound = 0] =
    settings.objective === "worst-pair"
      ? [worstPairOf(targeted, plan, figures), worstPairBound]
      : [figures.blocking, targetBound ?? lowerBound];
  const isProved =
    (relativeGap(minimised, bound) ?? Infinity) <= (settings.gap ?? 0) ||
    minimised <= negligible.blocking ||
    (settings.objective === "worst-pair" && isReservedInFull(targeted.problem, figures.worstBlocking));
  const end = { status: isProved && status !== "infeasible" ? "optimal" : status, stopped } as const;
  const { result, isMet, above } = verdict(targeted, { ...settings, scheme: "direct" }, figures, end);
  const trappedAfresh = new Set(fresh.obstacles?.demands);
  const trapped = above.filter((demand) => trappedAfresh.has(demand));
  return {
    ...fresh,
    plan,
    result: { ...result, lowerBound, gap, targetBound, targetGap, worstPairBound },
    obstacles: isMet
      ? undefined
      : { links: fresh.obstacles?.links ?? [], demands: trapped.length > 0 ? trapped : above },
  };
}

export function replanDirect(request: ReplanRequest, run: RunOptions): Promise<Solution> {
  const { problem, targeted, running } = request;
  const searchWith = (pins?: Pins) =>
    withAllChanges(problem.protection ? protectedSearch : plainSearch(pins));
  if (running.pinned.size === 0)
    return reviseRunning(request, run, { search: searchWith(), adoptFresh, conclude });
  const pins = new Pins(
    targeted.problem,
    running,
    problem.links.map(({ id }) => id),
  );
  return reviseRunning(
    { ...request, solveAfresh: (settings, own) => solveAroundPins(request, pins, settings, own) },
    run,
    { search: searchWith(pins), conclude },
  );
}
