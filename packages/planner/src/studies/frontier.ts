import { type FrontierStudy, indexProblem, type Problem, type RunOptions, type Scheme } from "@vplan/model";
import { assess } from "../assess.js";
import { withMaxLinks } from "../network.js";
import { checkOption, prepare, type Settings, wholeFrom } from "../options.js";
import { compact, toPlan } from "../solve-task.js";

export interface FrontierOptions extends Pick<Settings, "effort" | "seed">, RunOptions {
  /** How many limits on hops to try, the two extremes included. At least 2; default 9. */
  points?: number;
  /** Whether each point comes with its plan. */
  withPlans?: boolean;
}

/** Total blocking against mean set-up hops, from the direct plan to the shared one, with no dominated point. */
export async function frontier(problem: Problem, options: FrontierOptions = {}): Promise<FrontierStudy> {
  checkOption("points", options.points, wholeFrom(2));
  const solved = withMaxLinks(prepare(problem, options).problem);
  const indexed = indexProblem(solved);
  const { traceFrontier } = await import("@vplan/hybrid-solver");
  const { status, points } = await traceFrontier(indexed, options);
  return compact({
    format: "vplan-study",
    version: 1,
    kind: "frontier",
    name: solved.name,
    status: status === "interrupted" || status === "time-limit" ? status : "complete",
    errors: [],
    maxLinks: solved.maxLinks,
    points: points.map(({ plan }) => {
      const { blocking, meanSetupHops } = assess(indexed, plan);
      const trunks = plan.trunkSources.length;
      const isShared =
        plan.pathLinks.length === trunks &&
        plan.pathChannels.every((c, p) => c === indexed.capacities[plan.pathLinks[p]]);
      const scheme: Scheme = meanSetupHops <= 1 ? "direct" : isShared ? "shared" : "hybrid";
      const point = { scheme, meanSetupHops, blocking, trunks };
      if (!options.withPlans) return point;
      const result = { status: "feasible", method: "auto", blocking, meanSetupHops } as const;
      const { certificate: _, ...named } = toPlan(solved, {
        scheme,
        plan,
        result,
        linkPrices: new Float64Array(solved.links.length),
      });
      return { ...point, plan: named };
    }),
  });
}
