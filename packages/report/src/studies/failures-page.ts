import { amount, capitalised, count, firstFew, searchEnd } from "@vplan/claims";
import type { Failure, FailureStudy, Link } from "@vplan/model";
import { indexById } from "../lists.js";
import { networkMap } from "../network-map.js";
import type { Layer, Outage, Page, Sentence, Summary } from "../page.js";
import { tabulate } from "../tables.js";
import { pairName, partCell, partPercent, percent } from "../wording.js";
import { breakdownColumns, breakdownFacts, breakdownFinding } from "./breakdown.js";

const MOST_RANKED = 30;
const MOST_NAMED = 8;
const WHAT_FAILS = { links: "link", nodes: "node", risks: "risk group" };

/** The links between two nodes make one line on the map, unless they fail apart. */
function linesOf({ network, fail, failures }: FailureStudy) {
  const nodes = new Set(network.nodes.map(({ id }) => id));
  const failuresOf = new Map<string, number[]>();
  failures.forEach(({ links }, i) => {
    for (const id of fail === "nodes" ? [] : links) failuresOf.set(id, [...(failuresOf.get(id) ?? []), i]);
  });
  const lines: Link[] = [];
  const [lineByKey, lineByLink] = [new Map<string, number>(), new Map<string, number>()];
  for (const link of network.links) {
    if (!nodes.has(link.source) || !nodes.has(link.target)) continue;
    const key = JSON.stringify([[link.source, link.target].sort(), failuresOf.get(link.id)]);
    const line = lineByKey.get(key) ?? lines.push(link) - 1;
    lineByKey.set(key, line);
    lineByLink.set(link.id, line);
  }
  return {
    lines,
    linesDown: ({ links }: Failure) => [...new Set(links.flatMap((id) => lineByLink.get(id) ?? []))],
  };
}

function factsOf(
  { blockingAsIs, replanned, others, cutOff, cutOffLoad, tooFar, changes }: Failure,
  twoWay?: boolean,
): Outage["facts"] {
  const isSimulated = replanned.interval !== undefined;
  const facts: Outage["facts"] = [
    ["Plan as it is", partPercent(blockingAsIs, isSimulated)],
    ["Planned again", partPercent(replanned.blocking, isSimulated)],
    ...breakdownFacts(replanned),
    ["Set-up hops", amount(replanned.meanSetupHops, 3)],
    ["Max links", amount(replanned.maxLinks)],
  ];
  if (changes !== undefined) facts.splice(2, 0, ["Changes", amount(changes)]);
  if (others) facts.splice(2, 0, ["Other nodes' calls", partPercent(others.blocking, isSimulated)]);
  if (cutOff.length > 0) {
    facts.push(
      ["Erlangs cut off", amount(cutOffLoad)],
      ["Pairs cut off", firstFew(cutOff, (pair) => pairName(pair, twoWay), MOST_NAMED)],
    );
  }
  if (tooFar > 0) facts.push(["Only by the limits on paths", count(tooFar, "pair")]);
  return facts;
}

function summaryOf({ fail, intact, total, failures }: FailureStudy): Summary {
  const what = WHAT_FAILS[fail];
  const summary: Summary = {
    title: `${capitalised(what)} failures`,
    subtitle: `${intact.scheme} scheme · ${amount(failures.length)} of ${count(total, "failure")} studied`,
    headline: "No failure was studied.",
    tiles: [
      {
        label: "Intact",
        value: partPercent(intact.blocking, intact.interval !== undefined),
        note: "blocking with nothing down",
      },
    ],
    findings: [],
    warnings: [],
  };
  if (failures.length === 0) return summary;

  const [worst] = failures;
  const sharpest = failures.reduce((a, b) => (b.blockingAsIs > a.blockingAsIs ? b : a));
  // A failed node always loses its own calls, which is no news.
  const strandedBy = ({ cutOff, node }: Failure) =>
    cutOff.filter(({ source, target }) => source !== node && target !== node).length;
  const cutting = failures.filter(strandedBy).sort((a, b) => strandedBy(b) - strandedBy(a));
  const pairs = fail === "nodes" ? "other nodes' pairs" : "pairs";
  const pick = (failure: Failure): Sentence[number] => ({
    text: failure.name,
    choice: { kind: "outage", index: failures.indexOf(failure) },
  });
  const among = failures.length < total ? " of those studied" : "";
  const [whom, harm] = worst.others
    ? [" the other nodes", worst.others.blocking]
    : ["", worst.replanned.blocking];
  summary.headline = `Losing ${what} ${worst.name} hurts${whom} most${among}: ${percent(harm)} blocking, planned again.`;
  summary.tiles.push(
    { label: "Worst, plan as it is", value: percent(sharpest.blockingAsIs), note: `${sharpest.name} down` },
    {
      label: "Worst, planned again",
      value: percent(harm),
      note: `${worst.name} down${whom && "; other nodes' calls"}`,
    },
    {
      label: `Cut ${pairs} off`,
      value: amount(cutting.length),
      note: `of ${count(failures.length, "failure")}`,
    },
  );
  summary.findings.push(
    [
      "Until the plan is changed, losing ",
      pick(sharpest),
      ` is worst, with ${percent(sharpest.blockingAsIs)} blocking. Planning again makes that ${percent(sharpest.replanned.blocking)}.`,
    ],
    cutting.length > 0
      ? [
          `Some failures leave ${pairs} with no path: losing `,
          pick(cutting[0]),
          ` cuts off ${amount(strandedBy(cutting[0]))}.`,
        ]
      : [`No failure${among} leaves ${pairs} without a path.`],
    ...breakdownFinding("With nothing down", intact),
    ...breakdownFinding(`Without ${worst.name}, planned again`, worst.replanned),
  );
  if (failures.some(({ tooFar }) => tooFar > 0)) {
    summary.warnings.push("Some pairs are cut off only by the limits on paths; longer detours exist.");
  }
  return summary;
}

export function failuresPage(study: FailureStudy): Page {
  const { fail, network, intact, failures } = study;
  const summary = summaryOf(study);
  if (failures.length === 0) return { summary, figures: { tables: [] } };

  const { lines, linesDown } = linesOf(study);
  const nodeIndex = indexById(network.nodes);
  const lineName = (line: number) => `${lines[line].source} – ${lines[line].target}`;
  const outages = failures.map((failure): Outage => {
    const links = linesDown(failure);
    const facts = factsOf(failure, network.twoWay);
    if (fail === "risks") facts.unshift(["Links down", firstFew(links, lineName, MOST_NAMED)]);
    const node =
      failure.node !== undefined && nodeIndex(failure.node) >= 0 ? nodeIndex(failure.node) : undefined;
    return { name: failure.name, node, links, facts };
  });
  const layer = (name: string, when: string, blockingOf: (failure: Failure) => number): Layer => {
    const values: Layer["values"] = (fail === "nodes" ? network.nodes : lines).map(() => null);
    outages.forEach(({ node, links }, i) => {
      for (const place of fail === "nodes" ? [node] : links) {
        if (place !== undefined) values[place] = Math.max(values[place] ?? 0, blockingOf(failures[i]));
      }
    });
    return {
      name,
      legend: `Blocking without ${fail === "risks" ? "its worst risk group" : "it"}, ${when}`,
      format: "percent",
      on: fail === "nodes" ? fail : "links",
      values,
      outageValues: fail === "risks" ? failures.map(blockingOf) : undefined,
    };
  };
  const isSimulated = intact.interval !== undefined;
  const isForOthers = failures.every(({ others }) => others);
  const shown =
    failures.length > MOST_RANKED
      ? `The worst ${MOST_RANKED} of ${amount(failures.length)}; the table has them all.`
      : "The worst after planning again comes first.";

  return {
    summary,
    figures: {
      lead: {
        kind: "ranking",
        title: "Failures, ranked",
        note: isForOthers ? `Blocking of the other nodes' calls. ${shown}` : shown,
        intact: intact.blocking,
        rows: failures.slice(0, MOST_RANKED).map((f) => ({
          name: f.name,
          asIs: (f.others ?? f).blockingAsIs,
          replanned: (f.others ?? f.replanned).blocking,
        })),
      },
      map: networkMap({ nodes: network.nodes, links: lines, twoWay: true }, [
        layer("Planned again", "planned again", (f) => f.replanned.blocking),
        layer("Plan as it is", "plan unchanged", (f) => f.blockingAsIs),
      ]),
      outages,
      tables: [
        {
          title: "Failures",
          ...tabulate(
            failures,
            [
              ["Down", "text", (f) => f.name],
              ["Links", "amount", (_, i) => (fail === "risks" ? outages[i].links.length : undefined)],
              ["Plan as it is", "percent", (f) => partCell(f.blockingAsIs, isSimulated)],
              ["Planned again", "percent", (f) => partCell(f.replanned.blocking, isSimulated)],
              ...breakdownColumns(failures, (f) => f.replanned),
              ["Changes", "amount", (f) => f.changes],
              ["Max links", "amount", (f) => f.replanned.maxLinks],
              ["Pairs cut off", "amount", (f) => f.cutOff.length],
              ["Erlangs cut off", "amount", (f) => f.cutOffLoad],
              ["Search", "text", (f) => searchEnd(f.replanned)],
            ],
            (_, index) => ({ kind: "outage", index }),
          ),
        },
      ],
    },
  };
}
