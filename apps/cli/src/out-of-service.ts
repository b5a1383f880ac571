import { amount, count, firstFew } from "@vplan/claims";
import { mergeDemands, type Problem } from "@vplan/model";
import { Option } from "commander";
import { collect } from "./flags.js";
import { tell } from "./terminal.js";

export interface WithoutFlags {
  without?: string[];
}

export const withoutFlag = () =>
  new Option("--without <names>", "take links, nodes or risk groups out of service").argParser(collect);

/** Says what was taken out, since one name may stand for many links. */
export function tellTakenOut(before: Problem, after: Problem): void {
  const left = new Set(after.links.map(({ id }) => id));
  const links = before.links.filter(({ id }) => !left.has(id));
  const loadOf = (problem: Problem) => mergeDemands(problem).demands.reduce((sum, { load }) => sum + load, 0);
  const traffic =
    after.demands.length < before.demands.length
      ? `; the nodes' own ${amount(loadOf(before) - loadOf(after))} erlangs are left out, not counted as lost`
      : "";
  tell(
    "note",
    `out of service: ${count(links.length, "link")} (${firstFew(links, ({ id }) => id, 6)})${traffic}`,
  );
}

export async function inService(problem: Problem, { without: names }: WithoutFlags): Promise<Problem> {
  if (!names) return problem;
  const left = (await import("@vplan/planner")).without(problem, names);
  tellTakenOut(problem, left);
  return left;
}
