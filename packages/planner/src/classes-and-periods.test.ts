import { planWarnings, statements } from "@vplan/claims";
import { naiveErlangB, network, productForm, seeds } from "@vplan/testing";
import { expect, test } from "vitest";
import { dimension, evaluate, solve, withTraffic } from "./index.js";

const ends = { source: "A", target: "B" };

const twoClasses = (links, video = {}) =>
  network(links, "", {
    classes: [
      { id: "voice", size: 1 },
      { id: "video", size: 4, ...video },
    ],
    demands: [
      { ...ends, class: "voice", load: 5 },
      { ...ends, class: "video", load: 1 },
    ],
  });
/** The exact blocking of voice and of video on one trunk. */
const pooled = (channels) =>
  productForm(
    [channels],
    [
      { load: 5, trunks: [0] },
      { load: 1, size: 4, trunks: [0] },
    ],
  );

const twoPeriods = (links) =>
  network(links, "", {
    periods: [{ id: "day", hours: 2 }, { id: "evening" }, { id: "night" }],
    demands: [
      { ...ends, period: "day", load: 3 },
      { ...ends, period: "evening", load: 8 },
    ],
  });

test("each class's blocking is exact, and the total weighs them by size", async () => {
  const plan = await solve(twoClasses("A>B:14"));
  const [voice, video] = pooled(14);
  expect([plan.version, plan.sharing, plan.result.blocking]).toEqual([
    2,
    "pooled",
    expect.closeTo((5 * voice + 4 * video) / 9, 12),
  ]);
  expect(evaluate(plan).classes.map(({ blocking }) => blocking)).toEqual(
    [voice, video].map((share) => expect.closeTo(share, 12)),
  );
  expect(statements(plan, evaluate(plan)).find(({ field }) => field === "lowerBound").brief).toContain(
    "no pooled direct plan",
  );
});

test("a pair that is too wide for one path is told so, and spreads when its classes are apart", async () => {
  const problem = twoClasses("A>B:8 A>B:8 A>B:8");
  const plan = await solve(problem);
  expect(planWarnings(plan, evaluate(plan)).map(({ kind }) => kind)).toEqual(["too-wide"]);
  const apart = await solve(problem, { sharing: "apart" });
  const splits = [2, 3, 4].map(
    (calls) => (5 * naiveErlangB(5, 24 - 4 * calls) + 4 * naiveErlangB(1, calls)) / 9,
  );
  expect(apart.result.blocking).toBeCloseTo(Math.min(...splits), 12);
  expect(evaluate(await solve(twoClasses("A>B:8"))).tooWide).toEqual([]);
});

test("a class's target wins over the common one, and decides the capacity", async () => {
  const options = { maxBlocking: 0.5, maxPairBlocking: 0.2, mode: "uniform" };
  const least = seeds(40).find((channels) => pooled(channels)[1] <= 0.01 && pooled(channels)[0] <= 0.2);
  expect((await dimension(twoClasses("A>B:1", { maxBlocking: 0.01 }), options)).capacity).toBe(least);
  const missed = await solve(twoClasses("A>B:14", { maxBlocking: 0.01 }));
  expect(missed.result).toMatchObject({
    status: "infeasible",
    obstacles: { demands: [{ ...ends, class: "video" }] },
  });
  expect(evaluate(missed).misstatements).toEqual([]);
});

test("periods count by their hours, each row has its own blocking, and the worst period is named", async () => {
  const plan = await solve(twoPeriods("A>B:9"));
  const [day, evening] = [naiveErlangB(3, 9), naiveErlangB(8, 9)];
  const evaluation = evaluate(plan);
  expect(evaluation.blocking).toBeCloseTo((6 * day + 8 * evening) / 14, 12);
  expect(evaluation.demands.map(({ blocking }) => blocking)).toEqual(
    [day, evening].map((share) => expect.closeTo(share, 12)),
  );
  expect(evaluation.periods.map(({ offeredLoad }) => offeredLoad)).toEqual([3, 8, 0]);
  expect(statements(plan, evaluation).find(({ field }) => field === "periods").brief).toMatch(/^evening/);
});

test("a target holds in the busiest period, not on average", async () => {
  const least = seeds(40).find((channels) => naiveErlangB(8, channels) <= 0.01);
  expect((await dimension(twoPeriods("A>B:1"), { maxBlocking: 0.5, maxPairBlocking: 0.01 })).cost).toBe(
    least - 1,
  );
});

test("a plan with no classes serves them all on its routes, and the reverse is refused", async () => {
  const { demands, classes } = twoClasses("A>B:14");
  const plain = await solve(network("A>B:14", "A>B:9"));
  expect(evaluate(withTraffic(plain, demands, { classes })).classes[1].blocking).toBeCloseTo(
    pooled(14)[1],
    12,
  );
  const classy = await solve(twoClasses("A>B:14"));
  expect(() => withTraffic(classy, plain.problem.demands, {})).toThrow("the traffic has no classes");
});

test.each([
  [twoClasses("A>B:9"), { method: "paper" }, "knows no classes"],
  [twoPeriods("A>B:9"), { method: "paper", scheme: "shared" }, "knows no periods"],
  [network("A>B:9", "A>B:1", { maxPaths: 1 }), { method: "paper" }, "knows no limit on paths"],
  [twoClasses("A>B:9"), { cellLoss: { activity: 0.5, endToEndLoss: 0.01 } }, "sources of one kind"],
])("what makes no sense is refused with its reason: %#", async (problem, options, reason) => {
  await expect(solve(problem, options)).rejects.toThrow(reason);
});
