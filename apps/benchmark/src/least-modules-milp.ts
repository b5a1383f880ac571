import { erlangB } from "@vplan/erlang";
import type { Demand, Problem } from "@vplan/model";
import loadHighs from "highs";

/** A trunk needs no more channels once it blocks this share of the target. */
const NEGLIGIBLE_SHARE = 1e-6;

/** Every path without a loop and within `maxLinks`, also over links with no channels. */
function pathsOf({ links, twoWay, maxLinks = Infinity }: Problem, { source, target }: Demand): number[][] {
  const extend = (nodes: string[], path: number[]): number[][] => {
    const here = nodes[path.length];
    if (here === target) return [path];
    if (path.length === maxLinks) return [];
    return links.flatMap((link, i) => {
      const next =
        link.source === here ? link.target : twoWay && link.target === here ? link.source : undefined;
      return next === undefined || nodes.includes(next) ? [] : extend([...nodes, next], [...path, i]);
    });
  };
  return extend([source], []);
}

/**
 * The least cost of whole modules with which a direct plan in whole channels meets the targets, for a problem with
 * one class and one period. It is the textbook program, and shares nothing with the planner but Erlang B and HiGHS.
 */
export async function leastModulesMilp(
  problem: Problem,
  maxBlocking: number,
  moduleSize: number,
): Promise<number> {
  const { links, demands } = problem;
  const offered = demands.reduce((sum, { load }) => sum + load, 0);
  const users = links.map((): string[] => []);
  const rows: string[] = [];
  const modules = links.map((_, link) => `m${link}`);
  const flows: string[] = [];
  demands.forEach((demand, d) => {
    const { load, maxBlocking: cap = 1 } = demand;
    const names = pathsOf(problem, demand).map((path, p) => {
      for (const link of path) users[link].push(`+ x${d}_${p}`);
      return `x${d}_${p}`;
    });
    flows.push(...names);
    rows.push(`w${d} ${names.map((name) => `- ${name}`).join(" ")} = 0`);
    // The loss, in shares of what is allowed, lies above each chord of its convex curve.
    const lossAt = (width: number) => (load * erlangB(load, width)) / (maxBlocking * offered);
    for (let width = 0; erlangB(load, width) > Math.min(cap, NEGLIGIBLE_SHARE * maxBlocking); width++) {
      const gain = lossAt(width) - lossAt(width + 1);
      if (erlangB(load, width) > cap) rows.push(`w${d} >= ${width + 1}`);
      else rows.push(`l${d} + ${gain} w${d} >= ${lossAt(width) + gain * width}`);
    }
  });
  rows.push(`${demands.map((_, d) => `l${d}`).join(" + ")} <= 1`);
  rows.push(
    ...links.map(({ capacity }, link) => `${users[link].join(" ")} - ${moduleSize} m${link} <= ${capacity}`),
  );

  const objective = links.map(({ cost = 1 }, link) => `${cost * moduleSize} m${link}`).join(" + ");
  const highs = await loadHighs();
  const solve = (wholes: string[], moreRows: string[] = []) => {
    const lines = ["Minimize", objective, "Subject To", ...rows, ...moreRows, "General", ...wholes, "End"];
    return highs.solve(lines.join("\n"), { output_flag: false, mip_rel_gap: 1e-6 });
  };
  // The best modules for fractional flows are found far sooner, and are optimal if whole flows fit them too.
  const relaxed = solve(modules);
  if (relaxed.Status !== "Optimal") throw new Error(`the reference program ended as ${relaxed.Status}`);
  const fixed = modules.map((name) => `${name} = ${Math.round(relaxed.Columns[name].Primal)}`);
  if (solve(flows, fixed).Status === "Optimal") return relaxed.ObjectiveValue;
  const whole = solve([...modules, ...flows]);
  if (whole.Status !== "Optimal") throw new Error(`the reference program ended as ${whole.Status}`);
  return whole.ObjectiveValue;
}
