import { createRandom, type Problem } from "@vplan/model";
import { dimension } from "@vplan/planner";
import { leastModulesMilp } from "./least-modules-milp.js";
import type { Figures } from "./measurement.js";

const FAMILY_SIZE = 24;
const MODULE_SIZES = [1, 4, 10, 24, 30, 60];
const TARGETS = [0.05, 0.01, 0.005, 0.001];
/** Costs this close are the same. */
const TOLERANCE = 1e-6;

/**
 * A variation of a small network, with uneven capacities and loads. The seed also picks the size of modules and the
 * target, and whether links differ in cost, serve both ways or start with no channels, and whether pairs have caps.
 */
function moduleStudy(network: Problem, seed: number) {
  const random = createRandom(seed);
  const pick = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)];
  const twoWay = pick([false, true]);
  const isKept = ({ source, target }: { source: string; target: string }) => !twoWay || source < target;
  const costs = pick([[1], [1, 2, 3], [0.7, 1, 1.35, 2.9]]);
  const capacities = pick([
    [10, 20, 30],
    [0, 12, 17, 25, 40],
  ]);
  const caps = pick([[undefined], [undefined], [undefined, undefined, 0.002]]);
  const problem: Problem = {
    ...network,
    twoWay,
    maxLinks: (network.maxLinks ?? 2) + pick([0, 1]),
    links: network.links
      .filter(isKept)
      .map((link) => ({ ...link, capacity: pick(capacities), cost: pick(costs) })),
    demands: network.demands
      .filter(isKept)
      .map((demand) => ({ ...demand, load: 0.5 + 14 * random() ** 2, maxBlocking: pick(caps) })),
  };
  return { problem, moduleSize: MODULE_SIZES[seed % MODULE_SIZES.length], maxBlocking: pick(TARGETS) };
}

/** A study's cost and bound, and the optimum. Only the study is timed. */
export async function againstMilp(network: Problem, seed: number) {
  const { problem, moduleSize, maxBlocking } = moduleStudy(network, seed);
  const began = performance.now();
  const { cost, costBound = 0 } = await dimension(problem, { maxBlocking, moduleSize });
  const seconds = (performance.now() - began) / 1000;
  return { seconds, cost, costBound, optimum: await leastModulesMilp(problem, maxBlocking, moduleSize) };
}

/** Dimensions a seeded family of variations, and says how far costs and bounds are from the optima. */
export async function modulesRunner(network: Problem): Promise<Figures> {
  const results = [];
  for (let seed = 1; seed <= FAMILY_SIZE; seed++) results.push(await againstMilp(network, seed));
  const needy = results.filter(({ optimum }) => optimum > 0);
  const excesses = needy.map(({ cost, optimum }) => cost / optimum - 1);
  const shortfalls = needy.map(({ costBound, optimum }) => 1 - costBound / optimum);
  if (Math.min(...shortfalls) < -TOLERANCE) throw new Error("a bound on the cost is above the optimum");
  const worst = (shares: number[]) => (100 * Math.max(0, ...shares)).toFixed(2);
  const remarks = [
    `${excesses.filter((excess) => excess < TOLERANCE).length} of ${needy.length} studies at the MILP's optimum`,
    `costs at most ${worst(excesses)} % over it`,
    `bounds at most ${worst(shortfalls)} % under`,
  ];
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0) / results.length;
  return { seconds, remark: `a study; ${remarks.join(", ")}` };
}
