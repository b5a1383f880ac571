import {
  createRandom,
  defaults,
  type IndexedPlan,
  type IndexedProblem,
  Monitor,
  negligible,
  type RunOptions,
  ranksBefore,
  reportUnknownOptions,
  runOptionNames,
  type StopReason,
} from "@vplan/model";
import { scorePlan } from "../plans/goal.js";
import { instanceOf } from "../plans/instance.js";
import { Reviser, type Setting } from "./reviser.js";
import { type PooledScheme, RunningDraft } from "./running-draft.js";
import { ROUNDS } from "./tuning.js";

export interface RevisionOptions extends RunOptions {
  /** In a shared plan every trunk stays one link. */
  scheme: PooledScheme;
  /** How many changes lead from the running plan to another. */
  countChanges: (plan: IndexedPlan) => number;
  /** The most changes, unless the repairs take more. */
  maxChanges?: number;
  /** A plan that meets the targets and blocks at most this is good enough: make few changes to get one. */
  enough?: number;
  maxSetupHops?: number;
  /** The most blocking for each demand; 1 where there is no target. */
  pairTargets?: Float64Array;
  seed?: number;
}

export interface RevisedPlan {
  /** Valid, and within the limit on set-up hops. */
  plan: IndexedPlan;
  blocking: number;
  changes: number;
  /** The fewest changes that were found to give any valid plan. */
  repairs: number;
  stopped?: StopReason;
}

interface Candidate extends Omit<RevisedPlan, "repairs"> {
  overshoot: number;
}

/** The best of the plans that revisers have reached. */
class Candidates {
  best: Candidate | undefined;
  repairs = Infinity;

  constructor(
    readonly setting: Setting,
    readonly options: RevisionOptions,
  ) {}

  /** The most changes, or the repairs if they take more. */
  get budget(): number {
    return Math.max(this.options.maxChanges ?? Infinity, this.repairs);
  }

  isEnough({ overshoot, blocking }: Candidate): boolean {
    return overshoot === 1 && blocking <= (this.options.enough ?? negligible.forRouting);
  }

  #ranksOf(candidate: Candidate): number[] {
    const { changes, overshoot, blocking } = candidate;
    const overBudget = Math.max(0, changes - (this.options.maxChanges ?? Infinity));
    return [overBudget, this.isEnough(candidate) ? changes : Infinity, overshoot, blocking];
  }

  offer(reviser: Reviser): Candidate | undefined {
    const draft = reviser.snapshot();
    if (!draft) return undefined;
    const plan = this.setting.running.toPlan(draft);
    const { blocking, overshoot } = scorePlan(draft, this.options);
    const candidate = { plan, blocking, overshoot, changes: this.options.countChanges(plan) };
    this.repairs = Math.min(this.repairs, candidate.changes);
    if (!this.best || ranksBefore(this.#ranksOf(candidate), this.#ranksOf(this.best))) this.best = candidate;
    return candidate;
  }
}

/** The running plan made valid. Trunks that have lost all their paths get new ones, if the budget allows. */
async function repaired(candidates: Candidates) {
  const { setting } = candidates;
  const attempt = async (revivals: number) => {
    const reviser = new Reviser(setting);
    await reviser.repair(revivals);
    const bare = candidates.offer(reviser) as Candidate;
    if (bare.changes > 0) reviser.reroute(0, Infinity);
    return { reviser, candidate: candidates.offer(reviser) ?? bare };
  };
  const plain = await attempt(0);
  const lost = setting.running.trunks.filter(({ channels }) => channels === 0).length;
  if (lost === 0) return plain;
  const revived = await attempt(lost);
  return revived.candidate.changes <= candidates.budget ? revived : plain;
}

/** Rounds of resizing and rerouting at a falling charge for each change, so that the best changes are made first. */
async function improve(candidates: Candidates, reviser: Reviser, start: Candidate): Promise<void> {
  const { monitor, running, scheme } = candidates.setting;
  const { offeredLoad } = running.start.instance.traffic;
  const { budget } = candidates;
  let latest = start;
  let charge = start.blocking * offeredLoad;
  for (let round = 1, idle = 0; round <= ROUNDS.most && idle < ROUNDS.patience && budget > 0; round++) {
    const best = candidates.best ?? start;
    if (candidates.isEnough(best) || (await monitor.shouldStop())) return;
    const growth = Math.max(ROUNDS.leastGrowth, Math.ceil(ROUNDS.growth * latest.changes));
    const room = Math.max(0, budget - latest.changes);
    const opened = scheme === "hybrid" && round > 1 ? reviser.openTrunks(Math.min(growth, room), charge) : 0;
    const resized = await reviser.resize(Math.min(growth + opened, room - opened), charge);
    const savings = reviser.reroute(Math.min(growth, room - opened - resized), charge);
    latest = candidates.offer(reviser) ?? latest;
    monitor.report({ phase: "choosing changes", iteration: round, objective: candidates.best?.blocking });

    const leastCharge = ROUNDS.leastCharge * latest.blocking * offeredLoad;
    const isSpent = latest.changes >= budget || charge <= leastCharge;
    const hasGained =
      latest.overshoot < best.overshoot || latest.blocking < (1 - ROUNDS.settled) * best.blocking;
    idle = isSpent && !hasGained ? idle + 1 : 0;
    // The charge waits for as long as a round cannot make all the changes that are worth it.
    if (resized >= growth) continue;
    charge = Math.max(leastCharge, ROUNDS.chargeFall * charge, Math.min(charge, savings[growth] ?? 0));
  }
}

/**
 * A valid shared or hybrid plan that differs from a running one in few virtual paths and routes. The running plan
 * need not fit or be allowed, and its nodes and links that are gone have numbers beyond the problem's.
 */
export async function revisePlan(
  problem: IndexedProblem,
  plan: IndexedPlan,
  options: RevisionOptions,
): Promise<RevisedPlan> {
  const own = ["scheme", "countChanges", "maxChanges", "enough", "maxSetupHops", "pairTargets", "seed"];
  reportUnknownOptions("revisePlan", options, [...runOptionNames, ...own]);
  const { scheme, pairTargets, maxSetupHops = Infinity, seed = defaults.seed } = options;
  const instance = instanceOf(problem);
  const setting = {
    running: new RunningDraft(instance, plan, scheme),
    scheme,
    maxSetupHops: Math.min(maxSetupHops, instance.mostHops),
    pairTargets,
    monitor: new Monitor(options),
    random: createRandom(seed),
  };
  const candidates = new Candidates(setting, options);
  const { reviser, candidate } = await repaired(candidates);
  await improve(candidates, reviser, candidate);
  const { overshoot: _, ...best } = candidates.best ?? candidate;
  return { ...best, repairs: candidates.repairs, stopped: setting.monitor.stopReason };
}
