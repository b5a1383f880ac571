import { Allocation, DirectModel, warmStart } from "@vplan/lagrangean-solver";
import { findPlanFaults, indexPlan, indexProblem, Monitor, namePlan, trunkChannels } from "@vplan/model";
import { allPaths, mesh, network, seeded, seeds, sum, tinyProblem, twoTrunkPlan } from "@vplan/testing";
import { expect, test } from "vitest";
import { solveDirect, tidyPlan } from "../index.js";
import { FeasibilityRepair } from "./feasibility-repair.js";
import { shortenPaths } from "./shorten-paths.js";

const channelLinks = ({ pathChannels, pathLinkStarts }) =>
  sum(pathChannels.map((channels, path) => channels * (pathLinkStarts[path + 1] - pathLinkStarts[path])));

function expectSameButPaths(problem, before, after, scheme = "direct") {
  expect(findPlanFaults({ scheme, problem, ...namePlan(after, problem) })).toEqual([]);
  expect(trunkChannels(after)).toEqual(trunkChannels(before));
  expect([after.routeDemands, after.routeTrunks]).toEqual([before.routeDemands, before.routeTrunks]);
}

/** The fewest channel-links of all ways to give the trunks their widths, a channel at a time. */
function leastChannelLinks(problem, trunks) {
  const spare = problem.links.map(({ capacity }) => capacity);
  const channels = trunks.flatMap((trunk) => {
    const paths = allPaths(problem.links, trunk, problem).sort((a, b) => a.length - b.length);
    return new Array(sum(trunk.virtualPaths.map((path) => path.channels))).fill(paths);
  });
  const shortestLeft = channels.map((_, i) => sum(channels.slice(i).map(([path]) => path.length)));
  let least = Infinity;
  const place = (i, first, used) => {
    if (i === channels.length) least = Math.min(least, used);
    if (i === channels.length || used + shortestLeft[i] >= least) return;
    channels[i].forEach((path, k) => {
      if (k < first || path.some((link) => spare[link] === 0)) return;
      for (const link of path) spare[link]--;
      place(i + 1, channels[i + 1] === channels[i] ? k : 0, used + path.length);
      for (const link of path) spare[link]++;
    });
  };
  place(0, 0, 0);
  return least;
}

/** A direct plan that fills the links along random allowed paths. */
function scattered(problem, seed, tries) {
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const spare = problem.links.map(({ capacity }) => capacity);
  const delayOf = (path) => sum(path.map((link) => problem.links[link].delay ?? 0));
  const choices = problem.demands.map((demand, i) => ({
    trunk: { id: `T${i}`, source: demand.source, target: demand.target, virtualPaths: [] },
    size: problem.classes?.find(({ id }) => id === demand.class).size ?? 1,
    paths: allPaths(problem.links, demand, problem).filter(
      (p) => delayOf(p) <= (problem.maxDelay ?? Infinity),
    ),
  }));
  for (let i = 0; i < tries; i++) {
    const { trunk, size, paths } = pick(choices);
    const path = pick(paths);
    if (!path || path.some((link) => spare[link] < size)) continue;
    const links = path.map((link) => problem.links[link].id);
    const same = trunk.virtualPaths.find((other) => `${other.links}` === `${links}`);
    if (!same && trunk.virtualPaths.length === problem.maxPaths) continue;
    for (const link of path) spare[link] -= size;
    if (same) same.channels += size;
    else trunk.virtualPaths.push({ links, channels: size });
  }
  const used = [...choices.keys()].filter((i) => choices[i].trunk.virtualPaths.length > 0);
  const routes = used.map((i) => ({ ...problem.demands[i], trunks: [`T${i}`], share: 1 }));
  return { scheme: "direct", problem, trunks: used.map((i) => choices[i].trunk), routes };
}

test("small plans come within 1 % of the fewest channel-links that brute force finds", async () => {
  const totals = { before: 0, after: 0, least: 0 };
  for (const seed of seeds(80)) {
    const problem = tinyProblem(seed, { nodes: 5, links: 12, demands: 5, twoWay: seed % 2 === 0 });
    const plan = scattered(problem, seed, 14);
    const before = indexPlan(plan);
    const after = await tidyPlan(indexProblem(problem), before);
    expectSameButPaths(problem, before, after);
    totals.before += channelLinks(before);
    totals.after += channelLinks(after);
    totals.least += leastChannelLinks(problem, plan.trunks);
  }
  expect(totals.before).toBeGreaterThan(1.05 * totals.least);
  expect(totals.after).toBeGreaterThanOrEqual(totals.least);
  expect(totals.after).toBeLessThan(1.01 * totals.least);
});

test("two trunks trade places on full links, though neither can move alone", async () => {
  const problem = network("A>M:5 A>N:5 B>M:5 B>N:5 M>X:5 N>Y:5 X>Y:5 Y>X:5", "A>X:1 B>Y:1", { maxLinks: 3 });
  const trunks = [
    { id: "1", source: "A", target: "X", virtualPaths: [{ links: ["AN", "NY", "YX"], channels: 5 }] },
    { id: "2", source: "B", target: "Y", virtualPaths: [{ links: ["BM", "MX", "XY"], channels: 5 }] },
  ];
  const routes = trunks.map(({ id, source, target }) => ({ source, target, trunks: [id], share: 1 }));
  const after = await tidyPlan(
    indexProblem(problem),
    indexPlan({ scheme: "direct", problem, trunks, routes }),
  );
  expect([channelLinks(after), ...after.pathChannels]).toEqual([20, 5, 5]);
});

const ring = mesh(8, 24, 1, { maxLinks: 6 });
const sized = { classes: [2, 3].map((size) => ({ id: `by ${size}`, size })) };

test.each([
  ["one path", { maxPaths: 1 }],
  ["two paths", { maxPaths: 2 }],
  ["delay", { maxDelay: 7, links: ring.links.map((link, i) => ({ ...link, delay: i < 16 ? 1 : 6 })) }],
  ["whole calls", { ...sized, demands: ring.demands.map((d, i) => ({ ...d, class: `by ${2 + (i % 2)}` })) }],
])("full networks get shorter paths, and keep to %s", async (_, limits) => {
  const problem = { ...ring, ...limits };
  for (const seed of seeds(6)) {
    const before = indexPlan(scattered(problem, seed, 300));
    const after = await tidyPlan(indexProblem(problem), before);
    expectSameButPaths(problem, before, after);
    expect(channelLinks(after)).toBeLessThan(channelLinks(before));
  }
});

test("a trunk with calls of several sizes is not split, and one with calls of one size is", async () => {
  const plain = network("A>B:6 B>C:6 A>C:4", "A>C:1");
  const pathsWith = async (sizes) => {
    const classes = sizes.map((size, i) => ({ id: `${i}`, size }));
    const demands = classes.map(({ id }) => ({ ...plain.demands[0], class: id }));
    const problem = { ...plain, classes, demands };
    const trunks = [
      { id: "T", source: "A", target: "C", virtualPaths: [{ links: ["AB", "BC"], channels: 6 }] },
    ];
    const routes = demands.map((demand) => ({ ...demand, trunks: ["T"], share: 1 }));
    return [
      ...(await tidyPlan(indexProblem(problem), indexPlan({ scheme: "direct", problem, trunks, routes })))
        .pathChannels,
    ];
  };
  expect([await pathsWith([1, 2]), await pathsWith([3, 3])]).toEqual([[6], [3, 3]]);
});

test("a trunk does not lengthen beyond what a route over several trunks allows", async () => {
  // The trunk from A to D would save two links on AB, if the trunk from A to B went round by E.
  const problem = network("A>B:2 B>C:2 A>E:2 E>B:2 B>D:2 A>F:2 F>G:2 G>H:2 H>D:2", "A>C:1 A>D:1", {
    maxLinks: 4,
  });
  const { trunks, routes } = twoTrunkPlan(2);
  const long = {
    id: "L",
    source: "A",
    target: "D",
    virtualPaths: [{ links: ["AF", "FG", "GH", "HD"], channels: 2 }],
  };
  const plan = {
    trunks: [...trunks, long],
    routes: [routes[2], { source: "A", target: "D", trunks: ["L"], share: 1 }],
  };
  const tight = { ...problem, demands: [{ ...problem.demands[0], maxDelay: 0 }, problem.demands[1]] };
  tight.links = problem.links.map((link) => ({ ...link, delay: Number(link.id === "AE") }));
  const before = indexPlan({ ...plan, scheme: "hybrid", problem: tight });
  const after = await tidyPlan(indexProblem(tight), before);
  expectSameButPaths(tight, before, after, "hybrid");
  expect(channelLinks(after)).toBe(channelLinks(before) - 2);
});

test("solveDirect tidies unless told not to, with the same widths and fewer paths", async () => {
  const problem = mesh(16, 150, 1, { maxLinks: 8 });
  const options = { gap: 1e-3, exactFinish: false };
  const rough = await solveDirect(indexProblem(problem), { ...options, tidy: false });
  const tidy = await solveDirect(indexProblem(problem), options);
  expectSameButPaths(problem, rough.plan, tidy.plan);
  expect([tidy.blocking, tidy.lowerBound]).toEqual([rough.blocking, rough.lowerBound]);
  expect(channelLinks(tidy.plan)).toBeLessThan(channelLinks(rough.plan));
  expect(tidy.plan.pathChannels.length).toBeLessThan(rough.plan.pathChannels.length);
});

test.each([2, 9])(
  "the repair mends overfull links with at most %i paths a trunk, and keeps some shifts",
  async (most) => {
    const problem = { ...ring, maxPaths: most };
    const indexed = indexProblem(problem);
    for (const seed of seeds(6)) {
      const before = indexPlan(scattered(problem, seed, 300));
      const allocation = new Allocation(indexed);
      before.routeDemands.forEach((demand, trunk) => {
        for (let p = before.trunkPathStarts[trunk]; p < before.trunkPathStarts[trunk + 1]; p++) {
          const links = before.pathLinks.slice(before.pathLinkStarts[p], before.pathLinkStarts[p + 1]);
          allocation.change(allocation.addPath(demand, links, links.length), before.pathChannels[p]);
        }
      });
      const startFlows = allocation.flows.slice(0, allocation.pathCount);
      const random = seeded(seed);
      for (const demand of before.routeDemands) {
        const paths = allPaths(problem.links, problem.demands[demand], problem);
        const links = Int32Array.from(paths[Math.floor(random() * paths.length)]);
        const [from, to] = [allocation.firstPath[demand], allocation.addPath(demand, links, links.length)];
        const channels = allocation.flows[from];
        allocation.change(from, -channels);
        allocation.change(to, channels);
      }
      expect(Math.max(...allocation.linkUse)).toBeGreaterThan(24);

      const options = { startFlows, multipliers: new Float64Array(problem.links.length), pathCharge: 1 };
      expect(
        await new FeasibilityRepair(new DirectModel(indexed), allocation, options).run(new Monitor({})),
      ).toBe(true);
      expectSameButPaths(problem, before, allocation.toPlan());
      expect(allocation.flows.slice(0, startFlows.length)).not.toEqual(startFlows);
    }
  },
);

test("a plan fits its links even where the descent, with no prices to start from, leaves some overfull", async () => {
  for (const seed of seeds(4)) {
    const random = seeded(seed);
    const problem = mesh(20, 300, 1, { maxLinks: 12 });
    for (const demand of problem.demands) demand.load = 12 * random() ** 3;
    const { plan } = await solveDirect(indexProblem(problem), { gap: 1e-2, exactFinish: false, tidy: false });
    expectSameButPaths(problem, plan, await tidyPlan(indexProblem(problem), plan));
  }
});

test("if every repair gives up, the plan is valid and no longer", async () => {
  let repaired = 0;
  for (const seed of seeds(5)) {
    const random = seeded(seed);
    // Trunks that must move whole seldom fit the links again without a repair.
    const problem = mesh(12, 120, 1, { maxLinks: 8, maxPaths: 1 });
    for (const demand of problem.demands) demand.load = 12 * random() ** 3;
    const model = new DirectModel(indexProblem(problem));
    const solution = await solveDirect(model.problem, { gap: 1e-2, exactFinish: false, tidy: false });
    const lengthWith = async (repairEffort) => {
      const { allocation } = warmStart(model, solution);
      await shortenPaths(model, allocation, new Float64Array(problem.links.length), new Monitor(), {
        repairEffort,
      });
      expectSameButPaths(problem, solution.plan, allocation.toPlan());
      return channelLinks(allocation.toPlan());
    };
    const givenUp = await lengthWith(0);
    expect(givenUp).toBeLessThanOrEqual(channelLinks(solution.plan));
    if (givenUp !== (await lengthWith(1))) repaired++;
  }
  expect(repaired).toBeGreaterThan(0);
});
