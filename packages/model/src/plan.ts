import * as v from "valibot";
import { limits } from "./limits.js";
import { type SolverStatus, solverStatuses, type TrajectoryPoint } from "./monitor.js";
import { checkReferences, type Pair, type Problem, problemEntries } from "./problem.js";
import { ends, finite, nonNegative, validate } from "./validate.js";

export const schemes = ["direct", "shared", "hybrid"] as const;
export type Scheme = (typeof schemes)[number];

export interface VirtualPath {
  /** Link ids, from the trunk's source to its target. */
  links: string[];
  channels: number;
}

/** Virtual paths with the same ends, pooled. */
export interface Trunk extends Pair {
  id: string;
  virtualPaths: VirtualPath[];
}

export interface Route extends Pair {
  /** Trunk ids, from the source to the target. */
  trunks: string[];
  /** The part of the demand's calls that take this route. */
  share: number;
}

/** What stands in the way of a target that was missed. */
export interface Obstacles {
  /** Link ids, the tightest first. */
  links: string[];
  /** The pairs that are above their own targets. */
  demands: Pair[];
}

export interface PlanResult {
  status: SolverStatus;
  method?: "auto" | "paper";
  /** Lost erlangs over offered erlangs. */
  blocking: number;
  /** Trunks per routed call, weighted by offered load. */
  meanSetupHops: number;
  /** Direct: no direct plan blocks less. Follows from `certificate.linkPrices`. */
  lowerBound?: number;
  /** Direct: `blocking / lowerBound - 1`. Absent when the bound is zero and the blocking is not. */
  gap?: number;
  /** Direct with targets per pair: no direct plan that meets them blocks less. */
  targetBound?: number;
  /** `blocking / targetBound - 1`. */
  targetGap?: number;
  /** With the worst-pair objective: the highest blocking of a pair that has a path. */
  worstPairBlocking?: number;
  /** Direct with that objective: in every direct plan some such pair blocks at least this much. */
  worstPairBound?: number;
  /** Shared: the sum of g B(g) over links, per offered erlang. */
  surrogate?: number;
  /** Shared: the surrogate is at most this fraction of itself above its minimum. */
  surrogateGap?: number;
  /** Hybrid: no plan of any scheme blocks less, by Erlang B on cuts of the network. */
  cutBound?: number;
  /** Shared: ids of the links that are offered more erlangs than they have channels. */
  overloadedLinks?: string[];
  obstacles?: Obstacles;
  /** How the plan and its bound converged. */
  trajectory?: TrajectoryPoint[];
}

export interface Certificate {
  /** Link id to the erlangs that one more channel there would save. A link left out has price zero. */
  linkPrices: Record<string, number>;
  /** The prices from which `result.targetBound` follows. */
  targetLinkPrices?: Record<string, number>;
}

export interface Plan {
  format: "vplan-plan";
  version: 1;
  scheme: Scheme;
  problem: Problem;
  trunks: Trunk[];
  routes: Route[];
  result?: PlanResult;
  certificate?: Certificate;
}

/** A plan as a solver returns it. */
export interface SolvedPlan extends Plan {
  problem: Problem & { maxLinks: number };
  result: PlanResult;
}

const figure = v.optional(finite);
const prices = v.record(v.string(), finite);

const resultSchema = v.object({
  status: v.picklist(solverStatuses),
  method: v.optional(v.picklist(["auto", "paper"])),
  blocking: nonNegative,
  meanSetupHops: nonNegative,
  lowerBound: figure,
  gap: figure,
  targetBound: figure,
  targetGap: figure,
  worstPairBlocking: figure,
  worstPairBound: figure,
  surrogate: figure,
  surrogateGap: figure,
  cutBound: figure,
  overloadedLinks: v.optional(v.array(v.string())),
  obstacles: v.optional(v.object({ links: v.array(v.string()), demands: v.array(v.object(ends)) })),
  trajectory: v.optional(v.array(v.object({ iteration: finite, objective: figure, bound: figure }))),
});

// Channels and shares are only typed here: a wrong value makes an invalid plan, not an unreadable file.
export const planSchema = v.object({
  format: v.literal("vplan-plan"),
  version: v.literal(1),
  scheme: v.picklist(schemes),
  problem: v.object(problemEntries),
  trunks: v.array(
    v.object({
      id: v.string(),
      ...ends,
      virtualPaths: v.array(
        v.object({ links: v.array(v.string()), channels: v.pipe(finite, v.maxValue(limits.channels)) }),
      ),
    }),
  ),
  routes: v.array(v.object({ ...ends, trunks: v.array(v.string()), share: finite })),
  result: v.optional(resultSchema),
  certificate: v.optional(v.object({ linkPrices: prices, targetLinkPrices: v.optional(prices) })),
});

/** Validates a plan document's shape and its problem. `findPlanFaults` says whether the plan itself is valid. */
export function parsePlan(data: unknown): Plan {
  const plan: Plan = validate(planSchema, data, "invalid-plan");
  checkReferences(plan.problem, ["problem"]);
  if (plan.certificate) {
    // The schema library drops keys such as "constructor", which are fair link ids.
    const { linkPrices, targetLinkPrices } = (data as Required<Plan>).certificate;
    const copy = (from: object) => Object.fromEntries(Object.entries(from).map(([id, u]) => [id, Number(u)]));
    plan.certificate = { linkPrices: copy(linkPrices) };
    if (targetLinkPrices) plan.certificate.targetLinkPrices = copy(targetLinkPrices);
  }
  return plan;
}
