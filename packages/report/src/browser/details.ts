import { amount, count } from "@vplan/claims";
import type { Choice, DemandView, Figures, NetworkMap, PairView, Routing, Trace } from "../page.js";
import { onlyIf } from "../tables.js";
import { formatted, partPercent, percent } from "../wording.js";
import { endsName } from "./names.js";
import { milliseconds } from "./reach.js";
import { choiceTraces, classNames, demandsOf, pathTraces, routeTraces, trunkTraces } from "./traces.js";

type Fact = [label: string, value: string];

/** What is said and drawn about a choice. */
export interface Details {
  title: string;
  facts: Fact[];
  caption?: string;
  traces: Trace[];
  /** The nodes and links that were chosen themselves. */
  nodes: number[];
  links: number[];
}

/** A fact, if its value is known. */
const factIf = <T>(label: string, value: T | undefined, word: (value: T) => string): Fact[] =>
  value === undefined ? [] : [[label, word(value)]];

function classFact(
  routing: Routing,
  { class: place = 0, load, blocking, worst, maxBlocking }: DemandView,
): Fact {
  const lines = [
    `${partPercent(blocking, routing.isSimulated)} of ${count(Number(load.toPrecision(3)), "erlang")}`,
    ...(worst?.blocking ? [`at worst ${percent(worst.blocking)} in ${routing.periods?.[worst.period]}`] : []),
    ...(maxBlocking === undefined ? [] : [`target ${percent(maxBlocking)}`]),
  ];
  return [classNames(routing, [place]), lines.join("\n")];
}

/** Trunks per routed call. */
function setupHops(demands: DemandView[]): number | undefined {
  const routed = demands.filter(({ routes }) => routes.length > 0);
  const offered = routed.reduce((sum, { load }) => sum + load, 0);
  const partOf = ({ load }: DemandView) => (offered > 0 ? load / offered : 1 / routed.length);
  const hopsOf = ({ routes }: DemandView) =>
    routes.reduce((sum, { share, trunks }) => sum + share * trunks.length, 0);
  return routed.length > 0 ? routed.reduce((sum, own) => sum + partOf(own) * hopsOf(own), 0) : undefined;
}

function whyNoPath(pair: PairView): string {
  if (pair.service !== "unreachable") return "The plan gives this pair no channel.";
  const remedy = demandsOf(pair).find((own) => own.remedy)?.remedy;
  return remedy ? `It has no allowed path (${remedy}).` : "No path is short enough for this pair.";
}

function pairDetails(map: NetworkMap, routing: Routing, pair: PairView): Details {
  const { load, blocking, worst, maxBlocking, detour, delay, classes } = pair;
  const erlangs = classes ? "Weighted erlangs" : "Erlangs";
  const facts: Fact[] = [
    ["Blocking", partPercent(blocking, routing.isSimulated)],
    ...factIf(
      "At worst",
      worst?.blocking ? worst : undefined,
      (own) => `${percent(own.blocking)} in ${routing.periods?.[own.period]}`,
    ),
    [`${erlangs} offered`, amount(load)],
    [`${erlangs} lost`, amount(load * blocking, 3)],
    ...factIf("Target", maxBlocking, percent),
    ...(classes ?? []).flatMap((own) => onlyIf(own.load > 0, classFact(routing, own))),
    ...factIf(
      routing.isOverflow ? "First choice's hops" : "Set-up hops",
      setupHops(demandsOf(pair)),
      (hops) => amount(hops, 3),
    ),
    ...factIf("Longest detour", detour, (links) => (links > 0 ? count(links, "link") : "none")),
    ...factIf("Longest delay", delay, milliseconds),
  ];
  const traces = (routing.isOverflow ? choiceTraces : routing.isShared ? routeTraces : pathTraces)(
    map,
    routing,
    pair,
  );
  const caption = routing.isOverflow
    ? `${count(traces.length, "route")}, in the order tried`
    : count(traces.length, routing.isShared ? "route" : "virtual path");
  return {
    title: `Pair ${endsName(map, pair)}`,
    facts,
    caption: traces.length > 0 ? caption : whyNoPath(pair),
    traces,
    nodes: [pair.source, pair.target],
    links: [],
  };
}

function linkDetails(map: NetworkMap, routing: Routing | undefined, index: number): Details {
  const link = map.links[index];
  const basics = { title: `Link ${endsName(map, link)}`, nodes: [link.source, link.target], links: [index] };
  if (!routing) {
    return {
      ...basics,
      facts: map.layers.map(({ legend, values, format }) => [legend, formatted(values[index], format)]),
      traces: [],
    };
  }
  const { capacity, used, carriedLoad, price, paths, delay, risks } = routing.links[index];
  const crosses = ({ links }: { links: number[] }) => links.includes(index);
  const isCrossing = routing.trunks.map((trunk) => trunk.paths.some(crosses));
  const isOnLink = ({ routes }: DemandView) =>
    routes.some(({ trunks }) => trunks.some((trunk) => isCrossing[trunk]));
  const candidates = routing.isShared
    ? routing.pairs
        .filter((pair) => demandsOf(pair).some(isOnLink))
        .flatMap((pair) => routeTraces(map, routing, pair))
    : routing.trunks.flatMap((trunk, i) => (isCrossing[i] ? trunkTraces(map, routing, trunk) : []));
  const traces = candidates.filter(crosses).sort((a, b) => b.weight - a.weight);
  const caption = routing.isShared
    ? count(traces.length, "route") +
      (routing.pairs.length < routing.totalPairs ? " of the pairs in this report" : "")
    : count(paths, "virtual path") +
      (traces.length < paths ? `, of which this report holds ${amount(traces.length)}` : "");
  const facts: Fact[] = [
    ["Id", link.id],
    ["Channels reserved", `${amount(used)} of ${amount(capacity)}`],
    ["Busy, on average", amount(carriedLoad)],
    ["Erlangs saved by one more", amount(price, 3)],
    ...factIf("Delay", delay, milliseconds),
    ...factIf("Risk groups", risks, (names) => names.join(", ")),
  ];
  return { ...basics, facts, caption, traces };
}

export function detailsOf(
  map: NetworkMap,
  { routing, outages, changes }: Figures,
  { kind, index }: Choice,
): Details {
  if (kind === "change" && changes) return { ...changes[index], links: [] };
  if (kind === "pair" && routing) return pairDetails(map, routing, routing.pairs[index]);
  if (kind === "outage" && outages) {
    const { name, node, links, facts } = outages[index];
    return { title: `${name} down`, facts, traces: [], nodes: node === undefined ? [] : [node], links };
  }
  return linkDetails(map, routing, index);
}
