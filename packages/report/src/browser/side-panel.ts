import { amount } from "@vplan/claims";
import type { Choice, NetworkMap, Routing, Trace } from "../page.js";
import { formatted } from "../wording.js";
import { ramp } from "./colours.js";
import type { Details } from "./details.js";
import { button, html } from "./dom.js";
import { type Scene, traceColour } from "./map-drawing.js";
import { endsName } from "./names.js";

const MOST_LEADERS = 8;
const MOST_TRACES = 50;

/** A link, node or risk group with its value in the current layer. */
export interface Ranked {
  name: string;
  value: number;
  choice: Choice;
}

export function leadersView(
  { layer, level }: Scene,
  ranking: Ranked[],
  choose: (choice: Choice) => void,
): Node[] {
  const items = ranking.slice(0, MOST_LEADERS).map(({ name, value, choice }) => {
    const width = (100 * Math.max(0, value)) / (ranking[0].value || 1);
    const row = button(
      {},
      () => choose(choice),
      html("span", {}, name),
      html("span", { class: "number" }, formatted(value, layer.format)),
      html("span", { class: "bar", style: `width:${width}%;background:${ramp(level(value))}` }),
    );
    return html("li", {}, row);
  });
  return [
    html("h3", {}, `Highest ${layer.outageValues ? "risk groups" : layer.on}`),
    html("ol", { class: "leaders" }, ...items),
  ];
}

export function detailsView(details: Details, clear: () => void, showOnly: (trace?: Trace) => void): Node[] {
  const { title, facts, caption = "", traces } = details;
  const items = traces.slice(0, MOST_TRACES).map((trace) => {
    const item = html(
      "li",
      { tabindex: 0, style: `border-color:${traceColour(details, trace)}` },
      html("div", {}, trace.name),
      html("div", { class: "note" }, trace.note),
    );
    for (const type of ["mouseenter", "focus"]) item.addEventListener(type, () => showOnly(trace));
    for (const type of ["mouseleave", "blur"]) item.addEventListener(type, () => showOnly());
    return item;
  });
  const rest = traces.length > MOST_TRACES ? `; the largest ${MOST_TRACES} are listed` : "";
  return [
    html("div", { class: "panel-head" }, html("h3", {}, title), button({ class: "control" }, clear, "Clear")),
    html(
      "dl",
      { class: "facts" },
      ...facts.map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))),
    ),
    html("p", { class: "caption" }, caption + rest),
    html("ol", { class: "paths" }, ...items),
  ];
}

/** Two lists of nodes that pick a pair. */
export function pairPicker(map: NetworkMap, routing: Routing, onPick: (outcome: Choice | Details) => void) {
  const [from, to] = [0, 1].map(() =>
    html(
      "select",
      {},
      html("option", { value: -1 }, "…"),
      ...map.nodes.map(({ name }, i) => html("option", { value: i }, name)),
    ),
  );
  const show = (source = -1, target = -1) => {
    [from.value, to.value] = [String(source), String(target)];
  };
  const pick = () => {
    const [source, target] = [Number(from.value), Number(to.value)];
    const nodes = [source, target].filter((node) => node >= 0);
    if (nodes.length === 0) return;
    const index = routing.pairs.findIndex(
      (pair) =>
        (pair.source === source && pair.target === target) ||
        (map.twoWay && pair.source === target && pair.target === source),
    );
    const lack =
      routing.pairs.length < routing.totalPairs
        ? `This pair is not among the ${amount(routing.pairs.length)} that this report holds. "vplan export" lists them all.`
        : "No traffic is offered to this pair.";
    const [title, caption] =
      nodes.length < 2
        ? [`Node ${map.nodes[nodes[0]].name}`, "Choose the other end."]
        : [`Pair ${endsName(map, { source, target })}`, lack];
    onPick(
      index >= 0 ? { kind: "pair", index } : { title, caption, facts: [], traces: [], nodes, links: [] },
    );
    show(source, target);
  };
  const element = html(
    "div",
    { class: "picker" },
    html("label", {}, "From", from),
    html("label", {}, "To", to),
  );
  element.addEventListener("change", pick);
  return {
    element,
    show,
    /** A first node starts a pair, and a second completes it. */
    addEnd(node: number) {
      if (from.value !== "-1" && to.value === "-1") show(Number(from.value), node);
      else show(node);
      pick();
    },
  };
}
