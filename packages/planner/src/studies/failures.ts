import { demandHops } from "@vplan/graph-paths";
import type { Failure, FailureStudy, IndexedProblem, Problem } from "@vplan/model";
import { assess } from "../assess.js";
import { squeeze } from "../damage.js";
import { reachableDemands, withMaxLinks } from "../network.js";
import { checkOption, oneOf, prepare } from "../options.js";
import { compact, outcomeOf, taskOf } from "../solve-task.js";
import { type NamedScenario, type StudyOptions, StudyRunner } from "./study-runner.js";

export interface FailureOptions extends StudyOptions {
  /** What fails, one at a time: "links" (default), both directions together, or "nodes". */
  fail?: "links" | "nodes";
  /** Hold detours to the intact network's `maxLinks`. By default it grows as far as each failure needs. */
  keepMaxLinks?: boolean;
}

interface Event {
  name: string;
  node?: string;
  links: number[];
}

/** Each link with one of its reverses, if it has any. Parallel links fail apart. */
function linkEvents({ links, twoWay }: Problem): Event[] {
  const events: Event[] = [];
  const unpaired = new Map<string, Event[]>();
  const counts = new Map<string, number>();
  links.forEach(({ source, target, capacity }, link) => {
    if (capacity === 0) return;
    const partner = twoWay ? undefined : unpaired.get(JSON.stringify([target, source]))?.shift();
    if (partner) {
      partner.links.push(link);
      return;
    }
    const ends = JSON.stringify([source, target].sort());
    const count = (counts.get(ends) ?? 0) + 1;
    counts.set(ends, count);
    const event = { name: `${source} – ${target}${count > 1 ? ` (${count})` : ""}`, links: [link] };
    const key = JSON.stringify([source, target]);
    unpaired.set(key, [...(unpaired.get(key) ?? []), event]);
    events.push(event);
  });
  return events;
}

function nodeEvents({ nodes, links }: Problem): Event[] {
  return nodes.map(({ id }) => ({
    name: id,
    node: id,
    links: [...links.keys()].filter((link) => links[link].source === id || links[link].target === id),
  }));
}

/** For each link or node, the blocking when it is down: with the plan left as it is, and after planning again. */
export async function failures(problem: Problem, options: FailureOptions = {}): Promise<FailureStudy> {
  const { problem: given, settings } = prepare(problem, options);
  const { fail = "links", keepMaxLinks } = options;
  checkOption("fail", fail, oneOf(["links", "nodes"]));
  const intact = withMaxLinks(given);
  const task = taskOf(intact);
  const runner = new StudyRunner(options);
  const base = await runner.solveBase(task, settings);
  const start = { plan: base.plan, linkPrices: base.linkPrices };
  const reachedBefore = reachableDemands(task.problem);

  const without = (links: number[]): IndexedProblem => {
    const damaged = { ...task.problem, capacities: task.problem.capacities.slice() };
    for (const link of links) damaged.capacities[link] = 0;
    // Just enough for the demands that had a path and still have a detour.
    if (!keepMaxLinks) {
      demandHops({ ...damaged, maxLinks: damaged.nodeCount }).forEach((length, demand) => {
        if (reachedBefore[demand] && length < Infinity) damaged.maxLinks = Math.max(damaged.maxLinks, length);
      });
    }
    return damaged;
  };
  const cutOffIn = (damaged: IndexedProblem) => {
    const reached = reachableDemands(damaged);
    return intact.demands.filter(({ load }, demand) => load > 0 && reachedBefore[demand] && !reached[demand]);
  };

  const events = fail === "links" ? linkEvents(intact) : nodeEvents(intact);
  const found: Failure[] = [];
  const scenarios = events.map(
    ({ name, node, links }, i): NamedScenario => ({
      name,
      build: () => {
        const damaged = without(links);
        // A pair that is cut off cannot meet its target, and must not stop the others from meeting theirs.
        const reached = task.pairTargets && reachableDemands(damaged);
        const pairTargets = task.pairTargets?.map((target, demand) => (reached?.[demand] ? target : 1));
        return { task: { problem: damaged, pairTargets }, settings, start };
      },
      done: (solution, { task: { problem: damaged } }) => {
        const cutOff = cutOffIn(damaged);
        found[i] = compact({
          name,
          node,
          links: links.map((link) => intact.links[link].id),
          blockingAsIs: assess(damaged, squeeze(base.plan, damaged)).blocking,
          replanned: outcomeOf(solution, Math.max(intact.maxLinks, damaged.maxLinks)),
          cutOff: cutOff.map(({ source, target }) => ({ source, target })),
          cutOffLoad: cutOff.reduce((sum, { load }) => sum + load, 0),
          tooFar:
            cutOff.length && cutOff.length - cutOffIn({ ...damaged, maxLinks: damaged.nodeCount }).length,
        });
      },
    }),
  );
  await runner.run("failures", scenarios, scenarios.length);

  return {
    ...runner.heading("failures", intact),
    fail,
    intact: outcomeOf(base, intact.maxLinks),
    total: events.length,
    failures: found
      .flat()
      .sort((a, b) => b.replanned.blocking - a.replanned.blocking || b.blockingAsIs - a.blockingAsIs),
    network: compact({ nodes: intact.nodes, links: intact.links, twoWay: intact.twoWay }),
  };
}
