import type { ChangeStep, Pair, PathStep, Plan, RouteStep, StepRoute } from "@vplan/model";
import { compact } from "../compact.js";
import { demandsByTrunk, type RoutePart } from "../plan-parts.js";
import type { Aligned } from "./align.js";
import type { Comparison, PathChange } from "./compare.js";
import { pairsOf } from "./match-links.js";
import type { IndexedShortage } from "./shortages.js";
import type { Move } from "./transition.js";

/** The nodes along some links or trunks. Two-way ones may be crossed backwards. */
function nodesAlong(start: string, steps: Pair[]): string[] {
  const nodes = [start];
  for (const { source, target } of steps) nodes.push(source === nodes.at(-1) ? target : source);
  return nodes;
}

/** Gives the moves their names back. */
export function nameSteps(
  moves: Move[],
  shortages: Map<number, IndexedShortage>,
  { old, next, links, demands, after, oldTrunks }: Aligned & Comparison & { old: Plan; next: Plan },
): ChangeStep[] {
  const carried = next.problem.classes && demandsByTrunk(after);
  const classesOf = (trunk: number) =>
    carried?.[trunk] && [...new Set(carried[trunk].flatMap((demand) => demands[demand].class ?? []))];

  const pathStep = (step: number, { trunk, links: path, from, to }: PathChange): PathStep => {
    const { source, target } = next.trunks[trunk] ?? old.trunks[oldTrunks[trunk]];
    const crossed = Array.from(path, (link) => links[link]);
    return compact({
      step,
      action: from === 0 ? "add" : to === 0 ? "remove" : "resize",
      source,
      target,
      oldTrunk: old.trunks[oldTrunks[trunk]]?.id,
      newTrunk: next.trunks[trunk]?.id,
      classes: classesOf(trunk),
      links: crossed.map(({ id }) => id),
      nodes: [...nodesAlong(source, crossed).slice(0, -1), target],
      from,
      to,
    });
  };

  const suspended = new Set<number>();
  const routeStep = (step: number, { kind, change }: Exclude<Move, { kind: "path" }>): RouteStep => {
    const { source, target, class: name } = demands[change.demand];
    const named = (routes: RoutePart[], trunkOf: (trunk: number) => Plan["trunks"][number]) =>
      routes.map(({ trunks, later, share }): StepRoute => {
        const [first, ...overflow] = [trunks, ...later].map((choice) => {
          const taken = Array.from(choice, trunkOf);
          return { trunks: taken.map(({ id }) => id), nodes: nodesAlong(source, taken) };
        });
        return { ...first, share, ...(overflow.length > 0 && { overflow }) };
      });
    const from = suspended.has(change.demand) ? [] : change.from;
    if (kind === "suspend") suspended.add(change.demand);
    const oldRoutes = named(from, (trunk) => old.trunks[oldTrunks[trunk]]);
    const newRoutes = named(kind === "suspend" ? [] : change.to, (trunk) => next.trunks[trunk]);
    return compact({ step, action: kind, source, target, class: name, oldRoutes, newRoutes });
  };

  const shortPairs = (short: Set<number>) =>
    pairsOf(
      Array.from(short, (demand) => demands[demand]),
      next.problem.twoWay,
    );
  return moves.map((move, index) => {
    const step = move.kind === "path" ? pathStep(index + 1, move.change) : routeStep(index + 1, move);
    const shortage = shortages.get(index);
    if (shortage) step.short = { pairs: shortPairs(shortage.demands), until: shortage.until + 1 };
    return step;
  });
}
