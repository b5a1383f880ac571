import type { DimensionStudy, Evaluation, GrowthStudy } from "@vplan/model";
import { indexById } from "../lists.js";
import { networkMap } from "../network-map.js";
import type { Figures, Page, Summary } from "../page.js";
import { planPage } from "../plan/plan-page.js";
import { amount, count, pairName, percent } from "../wording.js";

type Answer = Pick<Summary, "headline" | "tiles" | "findings">;

function growthAnswer({ scale }: GrowthStudy, goal: string): Answer {
  const change =
    scale >= 1 ? `can grow by ${percent(scale - 1)} and still` : `must shrink by ${percent(1 - scale)} to`;
  return {
    headline: `Traffic ${change} ${goal}.`,
    tiles: [{ label: "Traffic", value: `× ${amount(scale)}`, note: "of today's, on every pair" }],
    findings: [["The figures below are those of the plan for that traffic."]],
  };
}

function dimensionAnswer(study: DimensionStudy, goal: string): Answer {
  const { mode, capacity = 0, upgrades, cost, costBound, moduleSize } = study;
  const modules = moduleSize > 1 ? `, in modules of ${amount(moduleSize)}` : "";
  const below = "The figures below are those of the plan on the new capacities.";
  if (mode === "uniform") {
    return {
      headline: `With ${count(capacity, "channel")} on every link, the network can ${goal}.`,
      tiles: [{ label: "Capacity", value: amount(capacity), note: `channels a link${modules}` }],
      findings: [[below]],
    };
  }
  if (upgrades.length === 0) return { headline: `The links as they are ${goal}.`, tiles: [], findings: [] };
  const channels = upgrades.reduce((sum, { from, to }) => sum + to - from, 0);
  const proof = costBound
    ? `No additions that cost less than ${amount(costBound < 100 ? costBound : Math.floor(costBound))} let a direct plan meet the target.`
    : "These are the cheapest additions that were found; cheaper ones may exist.";
  return {
    headline: `Add ${count(channels, "channel")} on ${count(upgrades.length, "link")} to ${goal}.`,
    tiles: [{ label: "Cost", value: amount(cost), note: `for ${count(channels, "channel")}${modules}` }],
    findings: [[`${proof} ${below}`]],
  };
}

function showUpgrades({ upgrades, plan: { problem } }: DimensionStudy, figures: Figures): void {
  const linkIndex = indexById(problem.links);
  const added = new Map(upgrades.map(({ id, from, to }) => [id, to - from]));
  figures.map ??= networkMap(problem, []);
  figures.map.layers.unshift({
    name: "Added",
    legend: "Channels added",
    format: "amount",
    on: "links",
    values: problem.links.map(({ id }) => added.get(id) ?? null),
  });
  figures.tables.push({
    title: "Changes in capacity",
    columns: [
      ["Link", "text"],
      ["Id", "text"],
      ["Now", "amount"],
      ["Needed", "amount"],
      ["Added", "amount"],
      ["Cost", "amount"],
    ],
    rows: upgrades.map((u) => ({
      cells: [pairName(u, problem.twoWay), u.id, u.from, u.to, u.to - u.from, u.cost],
      choice: linkIndex(u.id) >= 0 ? { kind: "link", index: linkIndex(u.id) } : undefined,
    })),
  });
}

/** A search for the capacity or the traffic that meets a target, followed by the plan that it ended with. */
export function targetPage(study: DimensionStudy | GrowthStudy, evaluation?: Evaluation): Page {
  const { plan, maxBlocking, met } = study;
  const inner = evaluation && planPage(plan, evaluation);
  const figures = inner?.figures ?? { tables: [] };
  const goal = `keep blocking within ${percent(maxBlocking)}`;
  const isGrowth = study.kind === "growth";
  const unmet: Answer = {
    headline: `No ${isGrowth ? "level of traffic" : "capacity"} was found that would ${goal}.`,
    tiles: [],
    findings: [
      ["The figures below are those of the plan that the search ended with, which misses the target."],
    ],
  };
  const answer = !met ? unmet : isGrowth ? growthAnswer(study, goal) : dimensionAnswer(study, goal);
  if (!isGrowth && study.upgrades.length > 0) showUpgrades(study, figures);

  const stated = plan.result
    ? [{ label: "Blocking", value: percent(plan.result.blocking), note: "as the plan states it" }]
    : [];
  return {
    summary: {
      title: isGrowth ? "Room for growth" : "Dimensioning",
      subtitle: `${plan.scheme} scheme${inner ? ` · ${inner.summary.subtitle}` : ""}`,
      headline: answer.headline,
      tiles: [...answer.tiles, ...(inner?.summary.tiles ?? stated)],
      findings: [...answer.findings, ...(inner?.summary.findings ?? [])],
      warnings: inner?.summary.warnings ?? [],
    },
    figures,
  };
}
