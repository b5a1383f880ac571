import {
  amount,
  blockingCell,
  capitalised,
  closeness,
  count,
  highest,
  limitsInForce,
  type Statement,
  statements,
} from "@vplan/claims";
import { type Evaluation, negligible, type Plan, type Scheme } from "@vplan/model";
import type { Sentence, Summary, Tile } from "../page.js";
import { onlyIf } from "../tables.js";
import { pairName, partPercent, percent, unbroken } from "../wording.js";
import { worstOf } from "./breakdowns.js";
import type { MergedFigures } from "./pairs.js";
import { warningsOf } from "./warnings.js";

const NAMED = 3;

const SET_UP: Record<Scheme, string> = {
  direct: "Each call is admitted once, on its pair's own trunk.",
  shared: "Each call is admitted link by link, and all pairs share the channels.",
  hybrid: "A call crosses one trunk or several, which it shares with other pairs.",
  overflow:
    "A call tries its pair's routes in order, and takes the first with room. Every trunk tried counts as a hop.",
};
const SET_UP_APART = "Each call is admitted once, on the trunk that its pair has for its class.";

/** The indexes of the pairs that the summary names. */
export const worstPairs = (pairs: MergedFigures[]) =>
  highest(pairs, ({ load, blocking }) => (load > 0 && blocking > negligible.blocking ? blocking : 0), NAMED);

const listed = (items: Sentence[]): Sentence =>
  items.flatMap((item, i) => (i === 0 ? item : [i === items.length - 1 ? " and " : ", ", ...item]));

function headline({ offeredLoad, blocking, classes, periods = [], simulated }: Evaluation): string {
  if (offeredLoad === 0) return "No traffic is offered, so no call is turned away.";
  if (simulated && blockingCell(simulated).startsWith("under")) {
    return `This plan turns away ${blockingCell(simulated)} of ${classes ? "its traffic" : "calls"}, too little to measure.`;
  }
  if (blocking <= negligible.blocking) return "This plan turns away practically no calls.";
  if (blocking >= 1) return "This plan turns away every call.";
  const over = periods.length > 1 ? ` over ${count(periods.length, "period")}` : "";
  // With classes it is no share of the calls, as a wide one counts for more.
  if (classes) return `This plan turns away ${percent(blocking)} of its traffic${over}, weighted by class.`;
  if (blocking < 1e-6)
    return `This plan turns away about one call in ${(1 / blocking).toExponential(1).replace("+", "")}.`;
  const odds =
    blocking < 0.3 ? `, about 1 in ${amount(Math.round(Number((1 / blocking).toPrecision(2))))}` : "";
  return `This plan turns away ${percent(blocking)} of calls${over}${odds}.`;
}

function worstTile(label: string, parts: { id: string; blocking: number }[] = []): Tile[] {
  const worst = parts.length > 1 ? worstOf(parts) : undefined;
  return worst === undefined ? [] : [{ label, value: percent(parts[worst].blocking), note: parts[worst].id }];
}

/** What the plan states of its changes and its overload, as far as that is believed. */
function statedTiles({ result }: Plan, said: Statement[]): { changes?: Tile; overload?: Tile } {
  const isSaid = (name: Statement["field"]) => said.some(({ field }) => field === name);
  const { changes = 0, blockingAsIs, overload } = result ?? {};
  const asIs = blockingAsIs === undefined ? "" : `, which blocks ${percent(blockingAsIs)}`;
  return {
    changes: isSaid("changes")
      ? { label: "Changes", value: amount(changes), note: `to the running network${asIs}` }
      : undefined,
    overload:
      overload && isSaid("overload")
        ? {
            label: "Under overload",
            value: partPercent(overload.blocking, true),
            note: `with ${percent(overload.margin)} more traffic`,
          }
        : undefined,
  };
}

/** `pairPlace` gives a pair's place among the pairs that the report holds. */
export function planSummary(
  plan: Plan,
  evaluation: Evaluation,
  pairs: MergedFigures[],
  pairPlace: (pair: number) => number,
): Summary {
  const { problem, scheme } = plan;
  const { blocking, lostLoad, offeredLoad, meanSetupHops, links, classes, periods } = evaluation;
  const { sentence, label, value, note } = closeness(plan, evaluation);
  const said = statements(plan, evaluation);
  const about = (...fields: Statement["field"][]) =>
    said.filter(({ field }) => fields.includes(field)).map((statement) => statement.sentence);
  const simulated = said.some(({ field }) => field === "simulated") ? plan.result?.simulated : undefined;
  const worst = worstPairs(pairs);
  const limits = limitsInForce(problem);
  const dearest = highest(links, ({ price }) => (blocking > negligible.blocking ? price : 0), NAMED);

  const findings: Sentence[] = [
    evaluation.exact === false ? about("blocking", "simulated", "overload") : [],
    [...about("worstPairBlocking"), sentence],
    about("classes", "periods"),
    [plan.sharing === "apart" ? SET_UP_APART : SET_UP[scheme], ...about("meanSetupHops")],
    about("changes", "blockingAsIs"),
    [
      ...onlyIf(limits.length > 0, `The plan is held to ${listed(limits.map((limit) => [limit])).join("")}.`),
      ...about("trunks"),
    ],
  ].flatMap((sentences) => (sentences.length > 0 ? [[unbroken(sentences.join(" "))]] : []));
  if (worst.length > 0) {
    const items = worst.map(
      (i): Sentence => [
        { text: pairName(pairs[i], problem.twoWay), choice: { kind: "pair", index: pairPlace(i) } },
        ` (${percent(pairs[i].blocking)})`,
      ],
    );
    const level = pairs[worst[worst.length - 1]].blocking;
    const ties = pairs.filter((pair) => pair.load > 0 && pair.blocking >= level).length - worst.length;
    findings.push([
      `Blocking${periods ? " over all periods" : ""} is worst for `,
      ...listed(items),
      ties > 1 ? `; ${amount(ties)} other pairs block as much.` : ".",
    ]);
  }
  if (dearest.length > 0) {
    const items = dearest.map(
      (index): Sentence => [
        { text: pairName(links[index], problem.twoWay), choice: { kind: "link", index } },
      ],
    );
    const saving = count(Number(links[dearest[0]].price.toPrecision(2)), "erlang");
    findings.push([
      "Capacity helps most on ",
      ...listed(items),
      `. One more channel${dearest.length > 1 ? " on the first" : ""} saves about ${saving}.`,
    ]);
  }
  if (evaluation.longerPathsAreCheaper) {
    findings.push([
      `Allowing more than ${count(problem.maxLinks ?? 0, "link")} a call would open cheaper paths.`,
    ]);
  }

  const { changes, overload } = statedTiles(plan, said);
  const breakdownTiles = [
    ...(changes ? [changes] : []),
    ...worstTile("Worst class", classes),
    ...worstTile("Worst period", periods),
  ];
  const tiles = [
    {
      label: "Blocking",
      value: evaluation.simulated ? unbroken(blockingCell(evaluation.simulated, 3)) : percent(blocking),
      note: `${amount(lostLoad, 3)} of ${amount(offeredLoad)} ${classes ? "weighted " : ""}erlangs lost${periods ? ", on average" : ""}`,
    },
    ...(simulated
      ? [
          {
            label: "Simulated",
            value: percent(simulated.blocking),
            note: `of ${count(simulated.calls, "call")}`,
          },
        ]
      : []),
    // An overflow plan has no gap to show.
    overload ?? { label, value: unbroken(value), note: unbroken(note) },
    ...breakdownTiles,
    // A direct plan always has one, so this tile gives way.
    ...onlyIf(scheme !== "direct" || breakdownTiles.length === 0, {
      label: "Set-up hops",
      value: amount(meanSetupHops, 3),
      note: "trunks per call, on average",
    }),
    ...worst.slice(0, 1).map((i) => ({
      label: "Worst pair",
      value: percent(pairs[i].blocking),
      // A narrow tile should break after the arrow, not within a name.
      note: pairName(pairs[i], problem.twoWay).replace(/(?<=[→↔])\u00a0/, " "),
    })),
  ];
  return {
    title: `${capitalised(scheme)} plan${problem.name ? ` for ${problem.name}` : ""}`,
    subtitle: [
      count(problem.nodes.length, "node"),
      count(links.length, problem.twoWay ? "two-way link" : "link"),
      count(pairs.length, "pair"),
      ...(classes ? [`${classes.length} ${classes.length === 1 ? "class" : "classes"}`] : []),
      ...(periods ? [count(periods.length, "period")] : []),
    ].join(" · "),
    headline: headline(evaluation),
    tiles,
    findings,
    warnings: warningsOf(plan, evaluation, said),
  };
}
