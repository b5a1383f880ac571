import { type Evaluation, InputError, type PlanResult, type Study } from "@vplan/model";
import { expect, test } from "vitest";
import { ring, studies } from "../test/samples.js";
import { renderPlanReport, renderStudyReport, renderView } from "./index.js";

const { plan, evaluation } = ring(["A", "B", "C", "D"]);
const { frontier, sweep, failures, dimension, growth } = studies(plan);
const unbounded = { lowerBound: undefined, gap: undefined };

const summaryIn = (html: string) =>
  html
    .slice(html.indexOf("<header>"), html.indexOf("<noscript>"))
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("&#34;", '"');

function says(figures: Partial<Evaluation>, result: Partial<PlanResult> = {}): string {
  const changed = { ...plan, result: { ...(plan.result as PlanResult), ...result } };
  return summaryIn(renderPlanReport(changed, { ...evaluation, ...figures }));
}

test("the summary gives blocking, gap, worst pairs and the dearest links in words", () => {
  const summary = says({});
  expect(summary).toContain("turns away 5 % of calls, about 1 in 20");
  expect(summary).toContain("No direct plan blocks less than 4 %, so this one loses at most 25 % more");
  expect(summary).toContain("Worst pairsErlangsBlockingD → C212 %D → B211 %D → A210 %");
  expect(summary).toContain("helps most onChannelsErlangs savedD → A (L-D)1000.4C → D");
});

test("a warning ends in one full stop, whether it brings its own or not", () => {
  const notes = ["a day is cut", "it has no price."].map((text) => ({ level: "warning", text }));
  const html = renderView({ title: "Trunks", subtitle: "", remarks: [], tiles: [], blocks: [], notes });
  expect(html).toContain("<li>A day is cut.</li><li>It has no price.</li>");
});

test("limits are rounded so that they stay true", () => {
  expect(says({ lowerBound: 0.049999, gap: 0.01001 })).toContain(
    "less than 4.99 %, so this one loses at most 1.1 %",
  );
});

test("only a gap of zero is called optimal, whatever the status says", () => {
  expect(says({ lowerBound: 0.05, gap: 0 })).toContain("It is optimal");
  expect(says({ lowerBound: 0, gap: undefined })).toContain("lower bound is zero, so it proves nothing");
  expect(says(unbounded)).toContain("Nothing is proved");
  expect(says(unbounded, { cutBound: 0.01 })).toContain(
    "not proved optimal. No plan of any scheme blocks less than 1 %",
  );
  expect(says({ ...unbounded, surrogate: 0.06, surrogateGap: 0 })).toContain(
    "no bound on the blocking itself",
  );
});

test("plans with goals for single pairs are measured against the bounds for those goals", () => {
  expect(says({ targetBound: 0.045, targetGap: 0.11 })).toContain(
    "meets every pair's target blocks less than 4.5 %",
  );
  expect(says({}, { worstPairBlocking: 0.12, worstPairBound: 0.1 })).toContain(
    "some pair with a path blocks at least 10 %. That is as the plan states it, unchecked.",
  );
});

test("a misstated result is reported and its bounds are not repeated", () => {
  const summary = says({ ...unbounded, misstatements: ["blocking is not 1 %"] }, { cutBound: 0.01 });
  expect(summary).toContain("misstates its result");
  expect(summary).toContain("Nothing is proved");
});

test("negligible blocking recommends no capacity", () => {
  const summary = says({ blocking: 1e-15 });
  expect(summary).toContain("practically no calls");
  expect(summary).not.toContain("helps most");
});

test("a missed target names its obstacles, and says whether that is proved", () => {
  const obstacles = { links: ["L-B"], demands: [{ source: "A", target: "C" }] };
  expect(says({}, { status: "target-missed", obstacles })).toContain(
    "one may exist; pairs in the way: A → C; bottleneck links: B → C (L-B). Relax the target",
  );
  expect(says({}, { status: "infeasible", obstacles })).toContain("it is proved that no direct plan");
});

test("approximate blocking is called so, with the simulated figure beside it", () => {
  const summary = says(
    { exact: false },
    { simulated: { blocking: 0.04, interval: [0.039, 0.041], calls: 1e6 } },
  );
  expect(summary).toContain("an approximation");
  expect(summary).toContain(
    "a simulation of 1,000,000 calls lost 4 %, with a 95 % interval of 3.9 % to 4.1 %",
  );
});

test("an evaluation of another plan is refused", () => {
  expect(() => renderPlanReport(plan, ring(["A", "B"]).evaluation)).toThrow(InputError);
});

test("a report is reproducible, and keeps the licences of its libraries", () => {
  const html = renderPlanReport(plan, evaluation);
  expect(renderPlanReport(plan, evaluation)).toBe(html);
  expect(html).toMatch(/@observablehq\/plot [\d.]+\s+Copyright/);
  expect(html).toMatch(/d3-zoom [\d.]+\s+Copyright/);
});

test.for<[string, Study]>([
  ["Going from 1 to 2 set-up hops a call cuts blocking from 10 % to 0.01 %", frontier],
  ["The frontier is one direct plan", { ...frontier, points: frontier.points.slice(0, 1) }],
  ["No point of the frontier was finished", { ...frontier, points: [] }],
  ["Direct blocking goes from 1 % at today's traffic to 20 %", sweep],
  [
    "No point of the sweep was finished.The study was interrupted",
    { ...sweep, points: [], status: "interrupted" },
  ],
  ["Losing link A – B hurts most: 40 %", failures],
  ["hurts most of those studied", { ...failures, total: 9, status: "time-limit" }],
  ["Failures that cut pairs off4of 4", failures],
  [
    "cut other nodes' pairs off0of 1",
    { ...failures, fail: "nodes", failures: [{ ...failures.failures[0], node: "A" }] },
  ],
  ["No failure was studied", { ...failures, failures: [] }],
  ["Add 30 channels on 1 link, at a cost of 60, to keep blocking within 6 % with a direct plan", dimension],
  ["cheaper ones may exist", dimension],
  ["No additions that cost less than 50", { ...dimension, costBound: 50 }],
  ["Every link needs 90 channels (3 modules)", { ...dimension, mode: "uniform", capacity: 90 }],
  ["The study ran out of time, so there is no answer", { ...growth, status: "time-limit" }],
  ["The links as they are keep blocking", { ...dimension, upgrades: [] }],
  ["No capacity was found", { ...dimension, met: false }],
  ["Traffic can grow by 25 %", growth],
  ["Traffic must shrink by 20 %", { ...growth, scale: 0.8 }],
])("a study says: %s", ([words, study]) => {
  expect(summaryIn(renderStudyReport(study))).toContain(words);
});
