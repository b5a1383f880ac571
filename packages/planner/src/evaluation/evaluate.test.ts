import { statements } from "@vplan/claims";
import { mesh, naiveErlangB, network } from "@vplan/testing";
import { expect, test } from "vitest";
import { evaluate, solve } from "../index.js";

const ownTarget = () => {
  const problem = network("A>B:12 B>C:50", "A>B:3 A>C:3");
  problem.demands[1].maxBlocking = 0.001;
  return problem;
};
const PLANS = {
  direct: () => solve(mesh(5, 8, 1)),
  rough: () => solve(mesh(9, 40, 1), { method: "paper" }),
  targets: () => solve(ownTarget()),
  worst: () => solve(ownTarget(), { objective: "worst-pair" }),
  infeasible: () => solve(network("A>B:50 B>C:14", "A>C:3 B>C:3"), { maxPairBlocking: 0.01 }),
  shared: () => solve(mesh(5, 8, 1), { scheme: "shared", simulate: true }),
  overloaded: () => solve(network("A>B:5 B>C:50", "A>C:9"), { scheme: "shared" }),
  hybrid: () => solve(mesh(5, 3, 1), { maxSetupHops: 1.3, effort: 0.02 }),
  cutOff: () => solve(mesh(5, 3, 1), { maxBlocking: 1e-3, effort: 0.02 }),
};
const solved = new Map();
async function planOf(kind) {
  if (!solved.has(kind)) solved.set(kind, await PLANS[kind]());
  return structuredClone(solved.get(kind));
}
const stating = (fields) => (plan) => Object.assign(plan.result, fields);
const scaling = (field, factor) => (plan) => {
  plan.result[field] *= factor;
};

test.each(Object.keys(PLANS))(
  "of a true %s plan, only the search's own story goes unchecked",
  async (kind) => {
    const { misstatements, unchecked } = evaluate(await planOf(kind));
    const story = ["method", "trajectory", "simulated", "obstacles", "otherScheme"];
    expect([misstatements, unchecked.filter((field) => !story.includes(field))]).toEqual([[], []]);
  },
);

test.each([
  ["direct", stating({ blocking: 1e-3 }), "result.blocking"],
  ["direct", stating({ meanSetupHops: 1.1 }), "result.meanSetupHops"],
  ["direct", stating({ lowerBound: 0.9 }), "result.lowerBound"],
  ["direct", stating({ cutBound: 0.99 }), "this plan itself blocks"],
  ["direct", stating({ worstPairBlocking: 1e-4 }), "result.worstPairBlocking"],
  ["direct", stating({ worstPairBound: 0.99 }), "this plan's own worst pair"],
  ["direct", stating({ surrogateGap: 0 }), "result.surrogateGap"],
  ["direct", stating({ status: "infeasible" }), "every target is met"],
  ["direct", stating({ status: "target-missed" }), "every target is met"],
  ["direct", (plan) => Object.assign(plan.certificate.linkPrices, { n0n1: -1 }), "the price -1"],
  ["direct", (plan) => Object.assign(plan.certificate.linkPrices, { nowhere: 1 }), "not a link"],
  ["direct", (plan) => delete plan.certificate, "nothing in the plan supports it"],
  ["rough", stating({ status: "optimal" }), "was requested"],
  ["rough", stating({ gap: 0 }), "result.gap"],
  ["targets", scaling("targetBound", 1.01), "result.targetBound"],
  ["targets", stating({ targetsMet: false }), "every target is met"],
  ["worst", scaling("worstPairBound", 1.001), "do not prove it"],
  ["infeasible", stating({ status: "feasible" }), "a target is missed"],
  ["infeasible", stating({ targetsMet: true }), "a target is missed"],
  ["infeasible", (plan) => delete plan.evidence, "result.status"],
  ["infeasible", (plan) => plan.result.obstacles.links.push("nowhere"), "result.obstacles"],
  ["shared", stating({ surrogateGap: 0.3 }), "result.surrogateGap"],
  ["shared", scaling("surrogate", 0.9), "result.surrogate"],
  ["shared", (plan) => Object.assign(plan.result.simulated, { blocking: 0.9 }), "its own interval"],
  ["overloaded", stating({ status: "optimal" }), "under overload"],
  ["overloaded", stating({ overloadedLinks: [] }), "result.overloadedLinks"],
  ["hybrid", stating({ status: "optimal" }), "result.status"],
  ["hybrid", scaling("cutBound", 1.01), "result.cutBound"],
  ["hybrid", (plan) => Object.assign(plan.result.goal, { maxSetupHops: 0.9 }), "result.goal"],
])("a forged %s plan is caught: %#", async (kind, forge, message) => {
  const plan = await planOf(kind);
  forge(plan);
  expect(evaluate(plan).misstatements.join()).toContain(message);
  expect(evaluate(plan, { thinning: "upstream", onWarning() {} }).misstatements.join()).toContain(message);
});

const wordsOf = (plan) =>
  Object.fromEntries(statements(plan, evaluate(plan)).map(({ field, brief }) => [field, brief]));

test("the worst pair's bound is said to hold only among the plans that meet the targets", async () => {
  const plan = await planOf("worst");
  // The target takes 10 of the 12 channels. Without it, each pair could have 6.
  expect(plan.result.worstPairBound).toBeCloseTo(naiveErlangB(3, 2), 9);
  const words = wordsOf(plan);
  expect(words.worstPairBound).toBe("52.94 %: no direct plan that meets the targets has a better worst pair");
  expect(words.lowerBound).not.toContain("gap");
  expect(words.status).toContain("for the worst pair");
});

test("a bound without its evidence is shown as stated, not as proved", async () => {
  const { evidence: _, ...plan } = await planOf("worst");
  delete plan.result.goal;
  expect(evaluate(plan)).toMatchObject({
    misstatements: [],
    unchecked: expect.arrayContaining(["worstPairBound", "status"]),
  });
  expect(wordsOf(plan)).toMatchObject({
    worstPairBound: expect.stringContaining("as stated, unchecked"),
    status: expect.stringContaining("as stated, unchecked"),
  });
});

test("a proof that a target is out of reach says which plans it covers", async () => {
  expect(wordsOf(await planOf("infeasible")).status).toContain(
    "no direct plan with at most 2 links a call meets",
  );
  expect(wordsOf(await planOf("cutOff")).status).toMatch(
    /no plan of any scheme with at most \d links? a call meets/,
  );
  expect(wordsOf(await planOf("shared")).status).toContain("optimal for the surrogate");
});

test("the pairs that miss their targets are named, the furthest first", async () => {
  const { result: _, ...plan } = await planOf("direct");
  plan.problem.demands[3].maxBlocking = 1e-9;
  plan.problem.demands[7].maxBlocking = 1e-12;
  plan.problem.demands[9].maxBlocking = 0.999;
  const ends = (index) => ({
    source: plan.problem.demands[index].source,
    target: plan.problem.demands[index].target,
  });
  expect(evaluate(plan).missedTargets).toEqual([ends(7), ends(3)]);
});

test("a plan with targets is called optimal only among the plans within them", async () => {
  const plan = await planOf("targets");
  // Without the target, each pair would have 6 of the 12 channels.
  expect(plan.result.blocking).toBeGreaterThan(2 * naiveErlangB(3, 6));
  expect(wordsOf(plan).status).toContain("optimal among direct plans within the targets,");
  expect(wordsOf(await planOf("direct")).status).toContain("optimal among direct plans,");
});
