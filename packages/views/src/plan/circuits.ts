// A plan of fixed demands at a glance.
import { linkName } from "@vplan/claims";
import { amount, bandwidth, count, highest, placement, unplacedDemands, useOf } from "@vplan/claims/internal";
import type { Evaluation, Plan, Problem } from "@vplan/model";
import { tabulate } from "../tables.js";
import type { Block, Tile } from "../view.js";
import { percent } from "../wording.js";
import { demandName, pairChoice, ROWS } from "./rankings.js";

export function placedHeadline(problem: Problem, evaluation: Evaluation): string {
  const { circuits, channels, isRoundedUp } = placement(problem, evaluation);
  const told = (share: number) =>
    problem.channelRate || problem.classes || isRoundedUp
      ? bandwidth(share * channels.asked, problem)
      : count(share * circuits.asked, "circuit");
  const mean = problem.periods ? ", on average" : "";
  if (channels.placed === channels.asked) return `This plan places everything: ${told(1)}${mean}.`;
  const share = channels.placed / channels.asked;
  return `This plan places ${percent(share)} of ${told(1)}${mean}, and has no room for ${told(1 - share)}.`;
}

export function placedTiles(problem: Problem, evaluation: Evaluation): Tile[] {
  const { channels } = placement(problem, evaluation);
  const placed = {
    label: "Placed",
    value: percent(channels.placed / channels.asked || 0),
    note: `of ${bandwidth(channels.asked, problem)}`,
  };
  const fullest = highest(evaluation.links, useOf, 1).map((index): Tile => {
    const link = evaluation.links[index];
    return {
      label: "Fullest link",
      value: percent(useOf(link)),
      note: linkName(link, problem),
      choice: { kind: "link", id: link.id },
    };
  });
  return [placed, ...fullest];
}

function unplacedTable({ problem }: Plan, evaluation: Evaluation): Block {
  const title = "What does not fit";
  const width = (channels: number) => ({
    text: problem.channelRate ? bandwidth(channels, problem) : amount(channels),
    value: channels,
  });
  const grid = tabulate(
    unplacedDemands(problem, evaluation).slice(0, ROWS),
    [
      [title, "text", (demand) => demandName(demand, problem)],
      [problem.channelRate ? "asked" : "channels asked", "amount", ({ asked }) => width(asked)],
      ["unplaced", "amount", ({ short }) => width(short)],
    ],
    (demand) => ({ choice: pairChoice(demand) }),
  );
  return { kind: "table", title, extent: "top", ...grid };
}

/** Of the full links, those on which a channel more would place most come first. */
function fullestLinkTable({ problem }: Plan, { links, blocking }: Evaluation): Block {
  const title = "Fullest links";
  const fullest = links
    .filter((link) => useOf(link) > 0)
    .sort((a, b) => useOf(b) - useOf(a) || b.price - a.price);
  const grid = tabulate(
    fullest.slice(0, ROWS),
    [
      [title, "text", (link) => linkName(link, problem)],
      ["channels", "amount", ({ capacity }) => capacity],
      ["use", "percent", useOf],
      ["one more places", "amount", ({ price }) => (blocking > 0 ? price : undefined), { digits: 2 }],
    ],
    ({ id }) => ({ choice: { kind: "link", id } }),
  );
  return { kind: "table", title, extent: "top", ...grid };
}

export const circuitTables = (plan: Plan, evaluation: Evaluation): Block[] => [
  unplacedTable(plan, evaluation),
  fullestLinkTable(plan, evaluation),
];
