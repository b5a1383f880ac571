import { type Evaluation, InputError, negligible, type Plan } from "@vplan/model";
import { networkMap } from "../network-map.js";
import type { Layer, Page } from "../page.js";
import { classTable, periodChart } from "./breakdowns.js";
import { convergence } from "./convergence.js";
import { heatMap } from "./heat-map.js";
import { mergePairs, weightingNote } from "./pairs.js";
import { planSummary, worstPairs } from "./plan-summary.js";
import { choosePairs, routingOf } from "./routing.js";

function checkMatch({ scheme, problem, trunks }: Plan, evaluation: Evaluation): void {
  const isMatch =
    evaluation?.scheme === scheme &&
    evaluation.demands.length === problem.demands.length &&
    evaluation.links.length === problem.links.length &&
    evaluation.trunks.length === trunks.length;
  if (!isMatch) {
    throw new InputError(
      "invalid-option",
      "this is not an evaluation of the plan",
      "Pass what evaluate(plan) returns",
      { path: ["evaluation"] },
    );
  }
}

function layersOf({ problem }: Plan, { links, blocking }: Evaluation): Layer[] {
  const shareOf = (field: "carriedLoad" | "used") =>
    links.map((link) => (link.capacity > 0 ? link[field] / link.capacity : null));
  const layers: Layer[] = [
    {
      name: "Use",
      legend: "Channels busy, on average",
      format: "percent",
      on: "links",
      values: shareOf("carriedLoad"),
    },
    {
      name: "Reserved",
      legend: "Channels reserved by virtual paths",
      format: "percent",
      on: "links",
      values: shareOf("used"),
    },
  ];
  if (blocking > negligible.blocking && links.some(({ price }) => price > 0)) {
    const values = links.map(({ price }) => price);
    layers.unshift({
      name: "Price",
      legend: "Erlangs saved by one more channel",
      format: "amount",
      on: "links",
      values,
    });
  }
  if (problem.links.some(({ delay }) => delay !== undefined)) {
    const values = problem.links.map(({ delay = null }) => delay);
    layers.push({
      name: "Delay",
      legend: "Delay one way, in milliseconds",
      format: "amount",
      on: "links",
      values,
    });
  }
  return layers;
}

export function planPage(plan: Plan, evaluation: Evaluation): Page {
  checkMatch(plan, evaluation);
  const map = networkMap(plan.problem, layersOf(plan, evaluation));
  const pairs = mergePairs(plan, evaluation);
  const heat = heatMap(map, pairs.figures);
  heat.note = `${heat.note} ${weightingNote(plan.problem)}`.trim();
  heat.isSimulated = evaluation.simulated && true;
  const required = [...worstPairs(pairs.figures), ...heat.cells.map((cell) => cell[3])];
  const chosen = choosePairs(pairs.figures, plan.problem.classes?.length ?? 1, required);
  const places = new Map(chosen.map((pair, place) => [pair, place]));
  const pairPlace = (pair: number) => places.get(pair) ?? 0;
  for (const cell of heat.cells) cell[3] = pairPlace(cell[3]);
  return {
    summary: planSummary(plan, evaluation, pairs.figures, pairPlace),
    figures: {
      map,
      routing: routingOf(plan, evaluation, pairs, chosen),
      heatMap: heat.cells.length > 0 ? heat : undefined,
      convergence: convergence(plan),
      periods: periodChart(evaluation),
      tables: classTable(plan, evaluation, pairs.figures),
    },
  };
}
