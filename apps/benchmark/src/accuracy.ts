import { solve } from "@vplan/planner";
import { simulate } from "@vplan/simulator";
import { scientific, table } from "./analysis.js";
import { ARPA2, loadSource, type Source } from "./problems.js";

const PROBLEMS: [string, Source][] = [
  ["ARPA2 (90, 1)", { file: ARPA2, capacity: 90 }],
  ["mesh-26", { topology: "mesh", nodes: 26, room: 0.9 }],
  ["grid-36, gravity", { topology: "grid", nodes: 36, traffic: "gravity", room: 0.65 }],
  ["ring-16", { topology: "ring", nodes: 16, room: 0.45 }],
];

/** An optimiser can exploit an approximation's errors, so hybrid plans are simulated beside their fixed point. */
export async function fixedPointErrors(calls: number, tell: (step: string) => void): Promise<string> {
  const rows = [];
  for (const [label, source] of PROBLEMS) {
    for (const maxSetupHops of [1.25, 1.5, 2]) {
      tell(`${label}, ${maxSetupHops} hops`);
      const plan = await solve(await loadSource(source), { maxSetupHops });
      const { blocking, interval } = await simulate(plan, { calls });
      const error = 100 * (plan.result.blocking / blocking - 1);
      const margin = (50 * (interval[1] - interval[0])) / blocking;
      rows.push([
        label,
        maxSetupHops,
        scientific(plan.result.blocking),
        scientific(blocking),
        margin < 20
          ? `${error > 0 ? "+" : ""}${error.toFixed(1)} ± ${margin.toFixed(1)} %`
          : "too rare to measure",
      ]);
    }
  }
  return table(["problem", "hops", "fixed point", "simulated", "error of the fixed point"], rows);
}
