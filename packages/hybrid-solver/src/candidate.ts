import type { Design } from "./design.js";

/** What makes one plan better than another, apart from its set-up hops. */
export interface Goal {
  /** The most blocking for each demand; 1 where there is no target. */
  pairTargets?: Float64Array;
  /** Default "total". */
  objective?: "total" | "worst-pair";
}

/** A valid design with its figures. */
export interface Candidate {
  design: Design;
  blocking: number;
  meanSetupHops: number;
  /** The most by which a pair's blocking is a multiple of its target; 1 if all are met. */
  overshoot: number;
  /** The blocking that the goal minimises. */
  score: number;
}

/** `demandBlocking` comes from the design's `assess`. `reachable` marks the demands that have any path. */
export function rate(
  design: Design,
  demandBlocking: Float64Array,
  goal: Goal,
  reachable: Uint8Array,
): Candidate {
  let [lost, offered, worst, overshoot] = [0, 0, 0, 1];
  design.problem.loads.forEach((load, demand) => {
    const blocking = demandBlocking[demand];
    lost += load * blocking;
    offered += load;
    if (!reachable[demand]) return;
    worst = Math.max(worst, blocking);
    // The margin covers the fixed point's tolerance.
    const target = goal.pairTargets?.[demand] ?? 1;
    if (target < 1) overshoot = Math.max(overshoot, (blocking * (1 + 1e-7)) / target);
  });
  const { routed, hops } = design.hopLoads();
  const blocking = lost / (offered || 1);
  const score = goal.objective === "worst-pair" ? worst + 1e-6 * blocking : blocking;
  return { design, blocking, meanSetupHops: routed > 0 ? hops / routed : 0, overshoot, score };
}

export function better(a: Candidate, b: Candidate): Candidate {
  if (a.overshoot !== b.overshoot) return b.overshoot < a.overshoot ? b : a;
  return b.score < a.score ? b : a;
}

/** Shifts the demands' weights toward those that stand in the way of the goal. */
export function reweigh(
  weights: Float64Array,
  demandBlocking: Float64Array,
  goal: Goal,
  reachable: Uint8Array,
): void {
  const worst = demandBlocking.reduce(
    (most, blocking, demand) => Math.max(most, blocking * reachable[demand]),
    0,
  );
  const level = goal.objective === "worst-pair" ? 0.8 * worst : 1;
  weights.forEach((weight, demand) => {
    const target = Math.min(level, goal.pairTargets?.[demand] ?? 1);
    if (target >= 1 || !reachable[demand]) return;
    const push = Math.min(1.5, Math.max(0.7, (demandBlocking[demand] / (0.97 * target)) ** 0.4 || 1));
    weights[demand] = Math.min(1e6, Math.max(1, weight * push));
  });
}
