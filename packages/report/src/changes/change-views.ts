import { amount, count, describeStep } from "@vplan/claims";
import type { ChangeStep, Problem } from "@vplan/model";
import type { ChangeView } from "../page.js";
import { percent, unbroken } from "../wording.js";
import { type ChangesMap, choicesIn } from "./changes-map.js";

/** The steps of one trunk belong together, and so do those of one demand. */
const subjectOf = (step: ChangeStep) =>
  JSON.stringify("links" in step ? [step.oldTrunk, step.newTrunk] : [step.source, step.target, step.class]);

/** What the map shows for each trunk or demand among the first `shown` steps, and which each of those steps has. */
export function changeViews(steps: ChangeStep[], shown: number, problem: Problem, drawn: ChangesMap) {
  const views: ChangeView[] = [];
  const places = new Map<string, number>();
  const viewOfStep: number[] = [];
  steps.forEach((step, i) => {
    let place = places.get(subjectOf(step));
    if (place === undefined && i >= shown) return;
    const { whose, what, short } = describeStep(step, problem);
    const nodes = [step.source, step.target].map(drawn.nodeIndex).filter((node) => node >= 0);
    const title = unbroken(`${"links" in step ? "Trunk" : "Routes of"} ${whose}`);
    place ??= views.push({ title, facts: [], traces: [], nodes }) - 1;
    places.set(subjectOf(step), place);
    viewOfStep[i] = place;

    const { facts, traces } = views[place];
    if ("links" in step) {
      const { action, from, to } = step;
      const channels =
        action === "resize" ? `${amount(from)} to ${count(to, "channel")}` : count(from + to, "channel");
      const links = drawn.linksOf(step);
      traces.push({
        source: drawn.nodeIndex(step.source),
        links: links.length === step.links.length ? links : [],
        weight: Math.abs(to - from),
        name: what,
        note: `Step ${step.step}: ${action} ${channels}`,
      });
    } else if (step.newRoutes.length === 0) facts.push([`Step ${step.step}: ${step.action}`, what]);
    for (const { nodes, trunks, place, share } of choicesIn(step)) {
      const way = place > 0 ? `choice ${place + 1}` : "new route";
      traces.push({
        source: drawn.nodeIndex(step.source),
        links: drawn.linksUnder(trunks),
        weight: share / (place + 1),
        name: `${nodes.join(" > ")} (${trunks.join(", ")})`,
        note: `Step ${step.step}: ${way}${share < 1 ? `, for ${percent(share)} of the calls` : ""}`,
      });
    }
    if (short) facts.push([`Short from step ${step.step}`, unbroken(short)]);
  });
  return { views, viewOfStep };
}
