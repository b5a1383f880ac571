import { demandFinder, formatVersion, InputError, type Link, type Plan, type Problem } from "@vplan/model";
import { withTraffic } from "./evaluation/with-traffic.js";
import { linkOutages, nodeOutage, riskOutages } from "./outages.js";

const KINDS = ["link", "node", "risk"] as const;
/** What people write between the ends of a link. */
const JOINTS = ["-", " - ", " – "];

interface Part {
  kind: (typeof KINDS)[number];
  links: number[];
  node?: string;
}

/** The link of this id with its reverse, or else all links between two nodes written as "A-B". */
function linksNamed(problem: Problem, name: string): number[] {
  const { links } = problem;
  const own = links.findIndex(({ id }) => id === name);
  if (own >= 0) return linkOutages(problem).find((outage) => outage.links.includes(own))?.links ?? [own];
  const joins = ({ source, target }: Link) =>
    JOINTS.some((joint) => name === source + joint + target || name === target + joint + source);
  return [...links.keys()].filter((link) => joins(links[link]));
}

function partsNamed(problem: Problem, name: string): Part[] {
  const parts: Part[] = [];
  const named = linksNamed(problem, name);
  if (named.length > 0) parts.push({ kind: "link", links: named });
  if (problem.nodes.some(({ id }) => id === name)) parts.push({ kind: "node", ...nodeOutage(problem, name) });
  const risk = riskOutages(problem).find((outage) => outage.name === name);
  return risk ? [...parts, { kind: "risk", links: risk.links }] : parts;
}

/** The parts that one name means. A text that names nothing as a whole may be a list with commas. */
function resolve(problem: Problem, text: string): Part[] {
  const kind = KINDS.find((prefix) => text.startsWith(`${prefix}:`));
  const chosen = kind
    ? partsNamed(problem, text.slice(kind.length + 1)).filter((part) => part.kind === kind)
    : [];
  const parts = chosen.length > 0 ? chosen : partsNamed(problem, text);
  if (parts.length === 1) return parts;
  if (parts.length > 1) {
    const kinds = parts.map((part) => part.kind);
    const remedy = `Write ${kinds.map((prefix) => `"${prefix}:${text}"`).join(" or ")}`;
    throw new InputError("ambiguous", `"${text}" names both a ${kinds.join(" and a ")}`, remedy);
  }
  if (text.includes(",")) return text.split(",").flatMap((name) => resolve(problem, name.trim()));
  const remedy =
    'Give the id of a link or a node, the name of a risk group, or the ends of a link as in "A-B"';
  throw new InputError("invalid-option", `there is nothing named "${text}" to take out of service`, remedy);
}

function problemWithout(problem: Problem, names: readonly string[]): Problem {
  const parts = names.flatMap((name) => resolve(problem, name));
  const [links, nodes] = [
    new Set(parts.flatMap((part) => part.links)),
    new Set(parts.map(({ node }) => node)),
  ];
  const left = {
    ...problem,
    links: problem.links.filter((_, link) => !links.has(link)),
    demands: problem.demands.filter(({ source, target }) => !nodes.has(source) && !nodes.has(target)),
  };
  return { ...left, version: formatVersion(left) };
}

/**
 * The plan without the virtual paths over links that are gone. A dead choice gives way to the next, and a
 * demand's other routes take the calls of a route with none left.
 */
function planWithout(plan: Plan, names: readonly string[]): Plan {
  const problem = problemWithout(plan.problem, names);
  const left = new Set(problem.links.map(({ id }) => id));
  const trunks = plan.trunks
    .map((trunk) => ({
      ...trunk,
      virtualPaths: trunk.virtualPaths.filter(({ links }) => links.every((id) => left.has(id))),
    }))
    .filter(({ virtualPaths }) => virtualPaths.length > 0);
  const alive = new Set(trunks.map(({ id }) => id));
  const routes = plan.routes.flatMap(({ overflow = [], ...route }) => {
    const [first, ...later] = [route.trunks, ...overflow].filter((ids) => ids.every((id) => alive.has(id)));
    return first ? { ...route, trunks: first, ...(later.length > 0 && { overflow: later }) } : [];
  });
  const kept = withTraffic({ ...plan, problem, trunks, routes }, problem.demands);
  const demandOf = demandFinder(problem);
  const shares = new Float64Array(problem.demands.length);
  for (const route of kept.routes) shares[demandOf(route)] += route.share;
  return {
    ...kept,
    routes: kept.routes.map((route) => ({ ...route, share: route.share / shares[demandOf(route)] })),
  };
}

/**
 * A problem or a plan with links, nodes or risk groups out of service. A link goes with its reverse, and a node
 * with its links and its own demands. "link:", "node:" or "risk:" before a name says which is meant.
 */
export function without(problem: Problem, names: readonly string[]): Problem;
export function without(plan: Plan, names: readonly string[]): Plan;
export function without(document: Problem | Plan, names: readonly string[]): Problem | Plan {
  return document.format === "vplan-plan" ? planWithout(document, names) : problemWithout(document, names);
}
