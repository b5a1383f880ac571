import { findPlanFaults, type Plan, type Problem, parseProblem } from "@vplan/model";
import type { Command } from "commander";
import { loadPlan } from "./files.js";
import { addGroups, only } from "./flags.js";
import { addTrafficFlags, limitFlags, loadTraffic, type TrafficFlags } from "./network-input.js";
import { tellTakenOut, type WithoutFlags, withoutFlag } from "./out-of-service.js";
import { fail } from "./run-control.js";

const MOST_FAULTS = 20;
const LIMITS = ["maxLinks", "maxDetour", "maxDelay", "maxPaths"] as const;

export type PlanFlags = TrafficFlags & WithoutFlags & Pick<Problem, (typeof LIMITS)[number]>;

/** Adds the flags with which a command that takes a plan can try it in other conditions. */
export function addPlanFlags(command: Command): Command {
  addGroups(command, { "Other limits and links:": [...limitFlags(), withoutFlag()] });
  return addTrafficFlags(command);
}

/** Fails with the plan's faults, and returns them. */
export function failOnFaults(plan: Plan, path: string): string[] {
  const faults = findPlanFaults(plan);
  for (const fault of faults.slice(0, MOST_FAULTS)) fail(`${path}: invalid plan: ${fault}`);
  if (faults.length > MOST_FAULTS) fail(`${path}: and ${faults.length - MOST_FAULTS} more faults`);
  return faults;
}

/** The plan in the conditions that the flags give, or the very same object if they give none. */
async function underFlags(plan: Plan, flags: PlanFlags): Promise<Plan> {
  const limits = Object.entries(only(flags, LIMITS)).filter(([, value]) => value !== undefined);
  const offered = await loadTraffic(plan.problem, flags);
  if (offered === plan.problem && limits.length === 0 && !flags.without) return plan;
  const { without, withTraffic } = await import("@vplan/planner");
  const problem = parseProblem({ ...offered, ...Object.fromEntries(limits) });
  const changed = withTraffic({ ...plan, problem }, problem.demands);
  if (!flags.without) return changed;
  const left = without(changed, flags.without);
  tellTakenOut(problem, left.problem);
  return left;
}

/** Reads a plan and puts it under the traffic and limits that the flags give. If it has faults, they have been told. */
export async function loadPlanUnderFlags(
  path: string,
  flags: PlanFlags,
): Promise<{ plan: Plan; faults: string[] }> {
  const saved = await loadPlan(path);
  const faults = failOnFaults(saved, path);
  const plan = faults.length > 0 ? saved : await underFlags(saved, flags);
  return { plan, faults: plan === saved ? faults : failOnFaults(plan, path) };
}
