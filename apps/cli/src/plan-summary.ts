import type { DemandFigures, Evaluation, Plan, SolverStatus } from "@vplan/model";
import { fail } from "./run-control.js";
import { tell } from "./terminal.js";
import { amount, count, firstFew, highest, pairName, percent, section, table } from "./text.js";

const ROWS = 4;

const STATUS_TEXT: Record<SolverStatus, string> = {
  optimal: "optimal, within the requested gap",
  feasible: "feasible: the best that the search found, with no proof of optimality",
  stalled: "stalled before the requested gap; the figures above are what is proved",
  "time-limit": "stopped at the time limit, with the best plan so far",
  interrupted: "interrupted, with the best plan so far",
  infeasible: "infeasible: it is proved that no plan meets the target",
  "target-missed": "target missed: no plan that meets it was found, but one may exist",
};

function boundRows(
  { result }: Plan,
  { lowerBound, gap, targetBound, targetGap, surrogate, surrogateGap, blocking }: Evaluation,
) {
  const withGap = (bound: number, ratio?: number) =>
    percent(bound) + (ratio === undefined || blocking <= 1e-15 ? "" : ` (gap ${percent(ratio, 2)})`);
  const rows: string[][] = [];
  if (lowerBound !== undefined)
    rows.push(["Lower bound", `${withGap(lowerBound, gap)}: no direct plan blocks less`]);
  if (targetBound !== undefined) {
    rows.push([
      "With targets",
      `${withGap(targetBound, targetGap)}: none that meets every pair's target blocks less`,
    ]);
  }
  if (result?.worstPairBlocking !== undefined) {
    const proof = result.worstPairBound
      ? `; at least ${percent(result.worstPairBound)} in every direct plan`
      : "";
    rows.push(["Worst pair", percent(result.worstPairBlocking) + proof]);
  }
  if (surrogate !== undefined) {
    const note = surrogate <= 1e-9 ? "negligible" : `within ${percent(surrogateGap ?? 0, 2)} of its minimum`;
    rows.push(["Surrogate", `${percent(surrogate)} (the sum of g·B(g) over links), ${note}`]);
  }
  if (result?.cutBound !== undefined)
    rows.push(["Cut bound", `${percent(result.cutBound)}: no routing at all blocks less`]);
  return rows;
}

/** One screen about a plan. */
export function summarise(plan: Plan, evaluation: Evaluation): string[] {
  const { problem, scheme, trunks, result } = plan;
  const { blocking, lostLoad, offeredLoad, meanSetupHops, demands, links } = evaluation;
  const paths = trunks.reduce((sum, trunk) => sum + trunk.virtualPaths.length, 0);
  const sizes = [
    count(problem.nodes.length, "node"),
    count(links.length, problem.twoWay ? "two-way link" : "link"),
    count(demands.length, "demand"),
  ];
  if (problem.maxLinks) sizes.push(`at most ${count(problem.maxLinks, "link")} a call`);
  const starved = demands.filter(({ service, load }) => service === "starved" && load > 0);
  const name = (demand: DemandFigures) => pairName(demand, problem);

  return [
    `${scheme[0].toUpperCase()}${scheme.slice(1)} plan${problem.name ? ` for ${problem.name}` : ""}: ${sizes.join(", ")}`,
    "",
    ...table(
      [
        ["Blocking", `${percent(blocking)} (${amount(lostLoad)} of ${amount(offeredLoad)} erlangs lost)`],
        ...boundRows(plan, evaluation),
        [
          "Set-up hops",
          `${amount(meanSetupHops)} per call, over ${count(trunks.length, "trunk")} of ${count(paths, "virtual path")}`,
        ],
        ...(result ? [["Status", STATUS_TEXT[result.status]]] : []),
        ...(starved.length > 0
          ? [["No channels", `${count(starved.length, "pair")}: ${firstFew(starved, name, 3)}`]]
          : []),
      ],
      2,
    ),
    ...section(
      ["Worst pairs", "erlangs", "blocking"],
      highest(
        demands,
        (demand) => (demand.service === "routed" && blocking > 1e-15 ? demand.blocking : 0),
        ROWS,
      ).map((demand) => [name(demand), amount(demand.load), percent(demand.blocking)]),
    ),
    ...section(
      ["One more channel helps most on", "channels", "saves about"],
      highest(links, ({ price }) => (blocking > 1e-15 ? price : 0), ROWS).map((link) => [
        `${pairName(link, problem)} (${link.id})`,
        amount(link.capacity),
        `${amount(link.price, 3)} erlangs`,
      ]),
    ),
  ];
}

const linkNames = ({ problem }: Plan, ids: string[]) => {
  const links = new Map(problem.links.map((link) => [link.id, pairName(link, problem)]));
  return firstFew(ids, (id) => `${links.get(id)} (${id})`, 6);
};

/** Tells on standard error what a user must know about a plan, whatever goes to standard output. */
export function warnAbout(plan: Plan, evaluation: Evaluation): void {
  const { problem } = plan;
  const lacking = (service: DemandFigures["service"]) =>
    evaluation.demands.filter((d) => d.service === service && d.load > 0);
  const [unreachable, starved] = [lacking("unreachable"), lacking("starved")];
  if (unreachable.length > 0) {
    const within = problem.maxLinks ? ` of at most ${count(problem.maxLinks, "link")}` : "";
    const names = firstFew(unreachable, (demand) => pairName(demand, problem), 10);
    tell(
      "warning",
      `${count(unreachable.length, "demand")} unreachable, with no path${within}, counted as lost: ${names}`,
    );
  }
  if (starved.length > 0) {
    const remedy =
      plan.result && !plan.result.obstacles
        ? "; least total blocking starves them, so try --max-pair-blocking or --objective worst-pair"
        : "";
    tell("warning", `${count(starved.length, "pair")} with no channel at all${remedy}`);
  }
  if (evaluation.overloadedLinks.length > 0) {
    tell(
      "warning",
      `offered more erlangs than they have channels: ${linkNames(plan, evaluation.overloadedLinks)}`,
    );
  }
  if (!evaluation.converged)
    tell("warning", "the fixed point did not converge, so the blocking figures are approximate");
  if (evaluation.longerPathsAreCheaper)
    tell("note", `a larger --max-links than ${problem.maxLinks} would open cheaper paths`);
}

/** Fails with what stands in the way of the plan's target. */
export function failOnObstacles(plan: Plan, maxBlocking?: number): void {
  const { problem, result } = plan;
  if (!result?.obstacles) return;
  const { links, demands } = result.obstacles;
  const verdict =
    result.status === "infeasible"
      ? "cannot be met (proved)"
      : "was not met (none found, not proved impossible)";
  const parts = [`the target ${verdict}`];
  if (maxBlocking !== undefined) parts.push(`the lowest blocking reached is ${percent(result.blocking)}`);
  if (demands.length > 0)
    parts.push(`pairs in the way: ${firstFew(demands, (pair) => pairName(pair, problem), 6)}`);
  if (links.length > 0) parts.push(`bottleneck links: ${linkNames(plan, links)}`);
  fail(`${parts.join("; ")}. Relax the target, or see what capacity it takes with "vplan dimension".`);
}
