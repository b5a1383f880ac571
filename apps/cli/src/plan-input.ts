import { findPlanFaults, type Plan } from "@vplan/model";
import { loadPlan } from "./files.js";
import { loadTraffic, type TrafficFlags } from "./network-input.js";
import { fail } from "./run-control.js";

const MOST_FAULTS = 20;

/** Fails with the plan's faults, and returns them. */
export function failOnFaults(plan: Plan, path: string): string[] {
  const faults = findPlanFaults(plan);
  for (const fault of faults.slice(0, MOST_FAULTS)) fail(`${path}: invalid plan: ${fault}`);
  if (faults.length > MOST_FAULTS) fail(`${path}: and ${faults.length - MOST_FAULTS} more faults`);
  return faults;
}

/** Reads a plan and puts it under the traffic that the flags give. If it has faults, they have been told. */
export async function loadPlanUnderTraffic(
  path: string,
  flags: TrafficFlags,
): Promise<{ plan: Plan; faults: string[] }> {
  const plan = await loadPlan(path);
  const faults = failOnFaults(plan, path);
  const problem = faults.length > 0 ? plan.problem : await loadTraffic(plan.problem, flags);
  if (problem === plan.problem) return { plan, faults };
  const { withTraffic } = await import("@vplan/planner");
  return { plan: withTraffic(plan, problem.demands), faults };
}
