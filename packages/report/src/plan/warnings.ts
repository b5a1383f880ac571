import type { DemandFigures, Evaluation, Pair, Plan, SolverStatus } from "@vplan/model";
import { capitalised, count, firstFew, pairName } from "../wording.js";

const STATUS_WARNINGS: Partial<Record<SolverStatus, string>> = {
  "time-limit": "The search stopped at its time limit; this is the best plan that it had found.",
  interrupted: "The search was interrupted; this is the best plan that it had found.",
  infeasible: "The target is missed, and it is proved that no plan of this scheme can meet it.",
  "target-missed": "The target is missed. No plan that meets it was found, but one may exist.",
};

/** What a reader must know before trusting or using a plan. */
export function planWarnings({ problem, result }: Plan, evaluation: Evaluation): string[] {
  const pairs = (list: Pair[]) => firstFew(list, (pair) => pairName(pair, problem.twoWay));
  const byId = new Map(problem.links.map((link) => [link.id, link]));
  const links = (ids: string[]) => pairs(ids.flatMap((id) => byId.get(id) ?? []));
  const lacking = (service: DemandFigures["service"]) =>
    evaluation.demands.filter((demand) => demand.service === service && demand.load > 0);
  const [unreachable, starved] = [lacking("unreachable"), lacking("starved")];
  const { overloadedLinks, misstatements } = evaluation;
  const { links: tight = [], demands: above = [] } = result?.obstacles ?? {};
  const within = problem.maxLinks ? ` of at most ${count(problem.maxLinks, "link")}` : "";

  return [
    [
      result && STATUS_WARNINGS[result.status],
      above.length > 0 && `Pairs in the way: ${pairs(above)}.`,
      tight.length > 0 && `Bottleneck links: ${links(tight)}.`,
    ]
      .filter(Boolean)
      .join(" "),
    unreachable.length > 0 &&
      `No path${within} serves ${count(unreachable.length, "pair")}, whose calls are all lost: ${pairs(unreachable)}.`,
    starved.length > 0 &&
      `The plan gives no channel to ${count(starved.length, "pair")}, whose calls are all lost: ${pairs(starved)}.`,
    overloadedLinks.length > 0 &&
      `More erlangs than channels are offered to ${count(overloadedLinks.length, "link")}: ${links(overloadedLinks)}.`,
    !evaluation.converged && "The fixed point did not converge, so the blocking figures are approximate.",
    misstatements.length > 0 &&
      `The plan file misstates its result; the figures here are recomputed. ${capitalised(misstatements.join("; "))}`,
  ].filter((warning): warning is string => Boolean(warning));
}
