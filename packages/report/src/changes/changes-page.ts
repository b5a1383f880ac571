import { amount, count, describeDiff, describeStep, pairName } from "@vplan/claims";
import type { ChangeStep, Plan, PlanDiff } from "@vplan/model";
import type { Page, Table, Tile } from "../page.js";
import { tabulate } from "../tables.js";
import { unbroken } from "../wording.js";
import { changeViews } from "./change-views.js";
import { changesMap } from "./changes-map.js";

/** Keeps the file to a few megabytes. The map's colours count every step. */
const MOST_STEPS = 5000;

function tilesOf({ changes, steps }: PlanDiff): Tile[] {
  const channels = (sign: number) =>
    steps.reduce((sum, step) => sum + ("links" in step ? Math.max(0, sign * (step.to - step.from)) : 0), 0);
  // With only routes to change, the headline has said it all.
  if (!steps.some((step) => "links" in step)) return [];
  return [
    { label: "Changes", value: amount(changes), note: `in ${count(steps.length, "step")}` },
    { label: "Set up", value: amount(channels(1)), note: "channels, on new or wider paths" },
    { label: "Released", value: amount(channels(-1)), note: "channels, from old or narrower paths" },
    {
      label: "Leave a pair short",
      value: amount(steps.filter(({ short }) => short).length),
      note: `of ${count(steps.length, "step")}`,
    },
  ];
}

function stepsTable(steps: ChangeStep[], total: number, { problem }: Plan, viewOfStep: number[]): Table {
  const cut =
    steps.length < total ? `The first ${amount(steps.length)}; "vplan diff --csv" lists them all. ` : "";
  return {
    title: "Steps",
    note: `${cut}Choose a step to see all that changes for its trunk or demand.`,
    ...tabulate(
      steps.map((step) => ({ step, ...describeStep(step, problem) })),
      [
        ["Step", "amount", ({ step }) => step.step],
        ["Action", "text", ({ step }) => step.action],
        ["Pair", "text", ({ whose }) => unbroken(whose)],
        ["Path or routes", "text", ({ what }) => what],
        ["Channels before", "amount", ({ step }) => ("links" in step ? step.from : undefined)],
        ["After", "amount", ({ step }) => ("links" in step ? step.to : undefined)],
        ["Short meanwhile", "text", ({ short }) => unbroken(short) || undefined],
      ],
      (_, i) => ({ kind: "change", index: viewOfStep[i] }),
    ),
  };
}

export function changesPage(old: Plan, next: Plan, diff: PlanDiff): Page {
  const { headline, remarks } = describeDiff(diff);
  const { name } = next.problem;
  const summary = {
    title: name ? `Changes for ${name}` : "Changes",
    subtitle:
      old.scheme === next.scheme ? `${next.scheme} scheme` : `from ${old.scheme} to ${next.scheme} scheme`,
    headline,
    tiles: tilesOf(diff),
    findings: remarks.map((remark) => [remark]),
    warnings: [],
  };
  if (diff.changes === 0) return { summary, figures: { tables: [] } };

  const drawn = changesMap(old.problem, next, diff.steps);
  const shown = diff.steps.slice(0, MOST_STEPS);
  const { views, viewOfStep } = changeViews(diff.steps, shown.length, next.problem, drawn);
  const tables = [stepsTable(shown, diff.steps.length, next, viewOfStep)];
  if (diff.reserves) {
    const rows = tabulate(diff.reserves, [
      ["Trunk", "text", ({ trunk }) => trunk],
      ["Pair", "text", (change) => unbroken(pairName(change, next.problem))],
      ["From", "amount", ({ from }) => from],
      ["To", "amount", ({ to }) => to],
    ]);
    tables.push({ title: "Reserves", note: "Set each as soon as its trunk exists.", ...rows });
  }
  return { summary, figures: { map: drawn.map, changes: views, tables } };
}
