import type { DirectProblem } from "@vplan/lagrangean-solver";
import { runningTrunks } from "@vplan/lagrangean-solver/internal";
import {
  defaults,
  type IndexedPlan,
  Monitor,
  negligible,
  type RunOptions,
  type StopReason,
} from "@vplan/model";
import { between, ranksBefore } from "@vplan/model/internal";
import type { ProtectedPrices } from "../bound.js";
import { dropAndAdd } from "../drop-and-add.js";
import { type EarlierPath, earlierPaths } from "../earlier-paths.js";
import { Flows, type Snapshot } from "../flows.js";
import { ProtectedModel } from "../protected-model.js";
import { takePrices } from "../starting-point.js";
import { Sweeps } from "../sweeps.js";
import { CHANGES } from "../tuning.js";
import { ChargedMoves } from "./charged-moves.js";
import { placeRunning } from "./repairs.js";

interface RevisionOptions extends RunOptions {
  /** What runs now. It need not fit, be allowed or have backups. Nodes and links that are gone have numbers beyond the problem's. */
  running: IndexedPlan;
  /** The numbers of its paths that must keep its links and channels. */
  pinned?: ReadonlySet<number>;
  /** The prices and the blocking of a plan that may change anything. */
  guide: ProtectedPrices & { blocking: number };
  /** The most virtual paths to add, remove or alter, unless the repairs take more. */
  maxChanges?: number;
  /** A plan that meets the targets and blocks at most this is good enough: make the fewest changes to get one. */
  enough?: number;
  seed?: number;
}

interface Revised {
  snapshot: Snapshot;
  changes: number;
  loss: number;
  shortfall: number;
}

const meanOf = (values: Float64Array | Int32Array) =>
  [...values].reduce((sum, value) => sum + value, 0) / (values.length || 1);

function stiffnessAt({ curves, trunks }: ProtectedModel, progress: number): number {
  // Traffic varies by about the root of its load, and so do the widths of paths.
  const typicalMove = Math.max(1, meanOf(curves.loads.map(Math.sqrt)));
  const penalty = between(CHANGES.firstPenalty / typicalMove, CHANGES.lastPenalty, progress);
  return penalty * Math.max(1, meanOf(trunks.capacities));
}

/** Ramps of the penalty at one charge after another, and the best valid plan that they have reached. */
class ChargeSearch {
  best: Revised;
  readonly repairs: number;
  readonly #start: { snapshot: Snapshot; prices: Float64Array; level: number };
  #ramps = 0;

  constructor(
    readonly moves: ChargedMoves,
    /** In erlangs. */
    readonly enough: number,
  ) {
    const { flows } = moves.sweeps;
    this.#start = { snapshot: flows.snapshot(), prices: flows.rows.prices.slice(), level: flows.level };
    this.repairs = moves.changes;
    this.best = this.#fit();
  }

  #fit(): Revised {
    const { flows } = this.moves.sweeps;
    dropAndAdd(flows);
    return { ...flows.outcome(), changes: this.moves.changes, snapshot: flows.snapshot() };
  }

  isEnough({ loss, shortfall }: Revised): boolean {
    return shortfall === 0 && loss <= this.enough;
  }

  #ranksOf(revised: Revised): number[] {
    return [
      revised.shortfall,
      this.isEnough(revised) ? revised.changes : Infinity,
      revised.loss,
      revised.changes,
    ];
  }

  async ramp(charge: number, budget: number): Promise<Revised> {
    const { moves } = this;
    const { sweeps } = moves;
    const { flows, monitor } = sweeps;
    flows.rows.prices.set(this.#start.prices);
    flows.level = this.#start.level;
    flows.restore(this.#start.snapshot);
    moves.charge = charge;
    moves.limit(budget);
    for (let sweep = 1; sweep <= CHANGES.sweeps && !monitor.stopReason; sweep++) {
      sweeps.setPenalties(stiffnessAt(flows.model, sweep / CHANGES.sweeps));
      await sweeps.visitAll((_, trunk) => moves.visit(trunk), CHANGES.seekShare);
      flows.rows.stepPrices(CHANGES.priceStep);
    }
    const revised = this.#fit();
    if (revised.changes <= budget && ranksBefore(this.#ranksOf(revised), this.#ranksOf(this.best)))
      this.best = revised;
    monitor.report({ phase: "choosing changes", iteration: ++this.#ramps });
    return revised;
  }

  /** Seeks the highest charge that gives a plan that is good enough, or else the lowest that keeps within the budget. */
  async bisect(leastCharge: number, budget: number): Promise<void> {
    const { flows, monitor } = this.moves.sweeps;
    const ramps = Math.max(
      CHANGES.leastRamps,
      Math.min(CHANGES.mostRamps, CHANGES.trunksRamped / flows.model.trunkCount),
    );
    let [low, high] = [leastCharge, Math.max(leastCharge, this.best.loss)];
    const isOver = () =>
      monitor.stopReason || (this.isEnough(this.best) && this.best.changes <= this.repairs);
    for (let ramp = 0; ramp < ramps && !isOver(); ramp++) {
      const charge = Math.sqrt(low * high);
      const revised = await this.ramp(charge, budget);
      if (this.isEnough(revised) || revised.changes >= budget) low = charge;
      else high = charge;
    }
  }
}

/**
 * A valid protected plan that differs from the running one in few virtual paths. Repairs come first, a missing backup
 * among them, then the budget, then the targets, then blocking. Nothing is proved about the number of changes.
 */
export async function reviseProtected(
  problem: DirectProblem,
  options: RevisionOptions,
): Promise<{ plan: IndexedPlan; changes: number; repairs: number; stopped?: StopReason }> {
  const { running: plan, pinned, guide, maxChanges = Infinity, enough = 0, seed = defaults.seed } = options;
  const { problem: withIdle, trunks, demandTrunks } = runningTrunks(problem, plan);
  const model = new ProtectedModel({ ...withIdle, demandTrunks, protection: problem.protection });
  const running = Array.from({ length: model.trunkCount }, (): EarlierPath[] => []);
  let gone = 0;
  trunks.forEach((trunk, earlier) => {
    if (trunk >= 0) running[trunk] = earlierPaths(model, trunk, plan, earlier);
    else gone += plan.trunkPathStarts[earlier + 1] - plan.trunkPathStarts[earlier];
  });

  const flows = new Flows(model, true);
  const sweeps = new Sweeps(flows, new Monitor(options), seed);
  await sweeps.start();
  takePrices(flows, guide);
  sweeps.setPenalties(stiffnessAt(model, 0));
  placeRunning(flows, sweeps.proposals, running, pinned);

  const { offeredLoad } = model.curves;
  const leastLoss = Math.max(guide.blocking, negligible.forRouting) * offeredLoad;
  const leastCharge = (CHANGES.leastCharge * leastLoss) / model.trunkCount;
  const search = new ChargeSearch(new ChargedMoves(sweeps, running), enough * offeredLoad);
  const { repairs } = search;
  const budget = Math.max(repairs, maxChanges - gone);
  if (repairs > 0 && !search.isEnough(search.best)) await search.ramp(leastCharge, repairs);
  if (budget > repairs) await search.bisect(leastCharge, budget);

  const { snapshot, changes } = search.best;
  flows.restore(snapshot);
  return {
    plan: flows.toPlan(),
    changes: changes + gone,
    repairs: Math.min(repairs, changes) + gone,
    stopped: sweeps.monitor.stopReason,
  };
}
