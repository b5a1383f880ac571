import { type FailureStudy, InputError, type Problem } from "@vplan/model";

/** What fails together. */
export interface Outage {
  name: string;
  node?: string;
  links: number[];
}

/** Each link with one of its reverses, if it has any. Parallel links fail apart. */
export function linkOutages({ links, twoWay }: Problem): Outage[] {
  const outages: Outage[] = [];
  const unpaired = new Map<string, Outage[]>();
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
    const outage = { name: `${source} – ${target}${count > 1 ? ` (${count})` : ""}`, links: [link] };
    const key = JSON.stringify([source, target]);
    unpaired.set(key, [...(unpaired.get(key) ?? []), outage]);
    outages.push(outage);
  });
  return outages;
}

/** A node with all its links. */
export function nodeOutage({ links }: Problem, node: string): Outage {
  const touches = (link: number) => links[link].source === node || links[link].target === node;
  return { name: node, node, links: [...links.keys()].filter(touches) };
}

const nodeOutages = (problem: Problem) => problem.nodes.map(({ id }) => nodeOutage(problem, id));

/** Each risk group. A cut duct stops both directions, so a link's reverse fails with it unless it names risks of its own. */
export function riskOutages(problem: Problem): Outage[] {
  const groups = new Map<string, Set<number>>();
  const risksOf = (link: number) => problem.links[link].risks ?? [];
  for (const { links } of linkOutages(problem)) {
    for (const link of links) {
      for (const name of risksOf(link).length > 0 ? risksOf(link) : links.flatMap(risksOf)) {
        groups.set(name, (groups.get(name) ?? new Set<number>()).add(link));
      }
    }
  }
  return [...groups].map(([name, links]) => ({ name, links: [...links].sort((a, b) => a - b) }));
}

export function outagesOf(problem: Problem, fail: FailureStudy["fail"]): Outage[] {
  const outages = { links: linkOutages, nodes: nodeOutages, risks: riskOutages }[fail](problem);
  if (fail === "risks" && outages.length === 0) {
    throw new InputError("invalid-option", "no link names a risk group", 'Give the links a "risks" column');
  }
  return outages;
}
