import { formatVersion, InputError, type Link, type Plan, type Problem } from "@vplan/model";
import { cablesOf, linksAtNode, riskGroupsOf } from "@vplan/model/internal";
import { compact } from "../compact.js";
import { applyNamedOutage } from "./apply-outage.js";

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
  if (own >= 0) return cablesOf(problem).find((cable) => cable.includes(own)) ?? [own];
  const joins = ({ source, target }: Link) =>
    JOINTS.some((joint) => name === source + joint + target || name === target + joint + source);
  return [...links.keys()].filter((link) => joins(links[link]));
}

function partsNamed(problem: Problem, name: string): Part[] {
  const parts: Part[] = [];
  const named = linksNamed(problem, name);
  if (named.length > 0) parts.push({ kind: "link", links: named });
  if (problem.nodes.some(({ id }) => id === name))
    parts.push({ kind: "node", node: name, links: linksAtNode(problem, name) });
  const risk = riskGroupsOf(problem).get(name);
  return risk ? [...parts, { kind: "risk", links: risk }] : parts;
}

/** The name that differs from a text only in its capitals, if there is one. */
function likelyMeant(problem: Problem, text: string): string | undefined {
  const { nodes, links } = problem;
  const names = [
    ...[...nodes, ...links].map(({ id }) => id),
    ...riskGroupsOf(problem).keys(),
    ...links.flatMap(({ source, target }) => [`${source}-${target}`, `${target}-${source}`]),
  ];
  return names.find((name) => name.toLowerCase() === text.toLowerCase());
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
  const meant = likelyMeant(problem, text);
  const remedy = meant
    ? `Write "${meant}"`
    : 'Give the id of a link or a node, the name of a risk group, or the ends of a link as in "A-B"';
  throw new InputError("invalid-option", `there is nothing named "${text}" to take out of service`, remedy);
}

function problemWithout(problem: Problem, names: readonly string[]): Problem {
  const parts = names.flatMap((name) => resolve(problem, name));
  const [links, nodes] = [
    new Set(parts.flatMap((part) => part.links)),
    new Set(parts.map(({ node }) => node)),
  ];
  const gone = new Set([...links].map((link) => problem.links[link].id));
  // A risk group may take one direction only.
  const withReverseLeft = (link: Link) =>
    link.reverse !== undefined && gone.has(link.reverse) ? compact({ ...link, reverse: undefined }) : link;
  const left = {
    ...problem,
    links: problem.links.flatMap((link, i) => (links.has(i) ? [] : withReverseLeft(link))),
    demands: problem.demands.filter(({ source, target }) => !nodes.has(source) && !nodes.has(target)),
  };
  return { ...left, version: formatVersion(left) };
}

/**
 * A problem or a plan with links, nodes or risk groups out of service. A link goes with its reverse, and a node
 * with its links and its own demands. "link:", "node:" or "risk:" before a name says which is meant.
 */
export function without(problem: Problem, names: readonly string[]): Problem;
export function without(plan: Plan, names: readonly string[]): Plan;
export function without(document: Problem | Plan, names: readonly string[]): Problem | Plan {
  return document.format === "vplan-plan"
    ? applyNamedOutage(document, problemWithout(document.problem, names))
    : problemWithout(document, names);
}
