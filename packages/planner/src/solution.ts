import type { IndexedPlan, IndexedProblem, PlanResult, Scheme } from "@vplan/model";

/** A problem as the solvers take it. */
export interface Task {
  problem: IndexedProblem;
  /** Each demand's most blocking, with 1 for no target. */
  pairTargets?: Float64Array;
}

/** A plan for a similar problem with the same links and demands, and its link prices. */
export interface Start {
  plan: IndexedPlan;
  linkPrices: Float64Array;
}

/** A solved task, before its nodes and links get their names back. */
export interface Solution extends Start {
  scheme: Scheme;
  result: Omit<PlanResult, "obstacles" | "overloadedLinks">;
  targetLinkPrices?: Float64Array;
  obstacles?: { links: number[]; demands: number[] };
  overloadedLinks?: number[];
}

/** The links whose price is at least a share of the highest, the dearest first. */
export function dearestLinks(prices: Float64Array, share: number): number[] {
  const order = [...prices.keys()].sort((a, b) => prices[b] - prices[a]);
  return order.filter((link) => prices[link] > share * prices[order[0]]);
}

/** The demands above their targets, the furthest first. */
export function demandsAboveTarget({ pairTargets }: Task, demandBlocking: Float64Array): number[] {
  if (!pairTargets) return [];
  const overshoot = (demand: number) => demandBlocking[demand] / pairTargets[demand];
  return [...pairTargets.keys()]
    .filter((demand) => overshoot(demand) > 1 + 1e-9)
    .sort((a, b) => overshoot(b) - overshoot(a));
}

/** The highest blocking among the demands that have a path. */
export function worstReachable(demandBlocking: Float64Array, reachable: Uint8Array): number {
  return demandBlocking.reduce((worst, blocking, demand) => Math.max(worst, blocking * reachable[demand]), 0);
}
