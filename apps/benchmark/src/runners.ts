import { erlangB } from "@vplan/erlang";
import { readPlan, writeJson } from "@vplan/formats";
import { solveShared } from "@vplan/frank-wolfe";
import { PathOracle } from "@vplan/graph-paths";
import { solveDirect } from "@vplan/heuristics";
import { boundAt, findHybridBound } from "@vplan/hybrid-bound";
import { solveHybrid } from "@vplan/hybrid-solver";
import { AugmentedLagrangean, coldStart, DirectModel } from "@vplan/lagrangean-solver";
import { createRandom, findPlanFaults, indexProblem, type Problem, parsePlan } from "@vplan/model";
import { diff, evaluate, solve } from "@vplan/planner";
import { renderPlanReport } from "@vplan/report";
import { simulate } from "@vplan/simulator";
import { runSolver } from "./arena/run-solver.js";
import { dumpCommand, failuresCommand, solveCommand, trafficCommand } from "./command-runners.js";
import { firstStart } from "./first-start.js";
import { GapTrace } from "./gap-trace.js";
import type { Case, Figures } from "./measurement.js";
import { modulesRunner } from "./modules-runner.js";
import { queueRunner } from "./queue-runner.js";
import { tidyRunner } from "./tidy-runner.js";
import {
  workbenchLogFreeze,
  workbenchNetworkFreeze,
  workbenchPlan,
  workbenchStart,
} from "./workbench-runners.js";

type Runner = (problem: Problem, spec: Case) => Figures | Promise<Figures>;

async function timed<T>(work: (onProgress: GapTrace["onProgress"]) => T | Promise<T>) {
  const trace = new GapTrace();
  const result = await work(trace.onProgress);
  return { result, seconds: trace.seconds, trace: trace.points };
}

async function repeated(times: number, unit: string, work: (i: number) => unknown): Promise<Figures> {
  const { seconds } = await timed(() => {
    for (let i = 0; i < times; i++) work(i);
  });
  return {
    seconds,
    remark: `${Number((times / seconds).toPrecision(3)).toLocaleString("en")} ${unit} a second`,
  };
}

const shared =
  (variant: "newton" | "plain"): Runner =>
  async (problem, { gap, timeLimit }) => {
    const options = { variant, gap, timeLimit, maxIterations: Infinity };
    const { result, ...figures } = await timed((onProgress) =>
      solveShared(indexProblem(problem), { ...options, onProgress }),
    );
    return {
      ...figures,
      status: result.status,
      blocking: result.surrogate,
      gap: result.gap,
      remark: `${result.iterations} iterations`,
    };
  };
const CALLS = 2e7;
const roughPlan = (problem: Problem) => solve(problem, { gap: 0.1 });

/** Each measures one thing on a problem. Work that only prepares for it is not timed. */
export const runners = {
  solveCommand,
  failuresCommand,
  dumpCommand,
  trafficCommand,
  firstStart,
  workbenchStart,
  workbenchPlan,
  workbenchNetworkFreeze,
  workbenchLogFreeze,
  queue: queueRunner,
  modules: modulesRunner,
  solver: runSolver,
  tidy: tidyRunner,
  shared: shared("newton"),
  plainFrankWolfe: shared("plain"),

  /** The search and the bound are timed apart. */
  async hybrid(problem, { maxSetupHops = 1 }) {
    const indexed = indexProblem(problem);
    const { result, seconds } = await timed(() => solveHybrid(indexed, { maxSetupHops }));
    const { blocking, linkPrices } = await solveDirect(indexed, { gap: 1e-3 });
    const found = await timed(() =>
      findHybridBound(indexed, { maxSetupHops, blocking: result.blocking, linkPrices }),
    );
    const bound = boundAt(found.result, maxSetupHops);
    const ratio = bound > 0 ? `${(result.blocking / bound).toFixed(2)} times the bound` : "the bound is 0";
    const remark = `direct blocks ${blocking.toExponential(2)}; ${ratio}, which took ${found.seconds.toFixed(1)} s`;
    return { seconds, status: result.status, blocking: result.blocking, remark };
  },

  /** Each load shifts by up to a third, and the plan for the old loads is brought within 1 % of the bound. */
  async fewChanges(problem) {
    const random = createRandom(1);
    const demands = problem.demands.map((demand) => ({
      ...demand,
      load: (demand.load * (2 + 2 * random())) / 3,
    }));
    const [from, shifted] = [await solve(problem), { ...problem, demands }];
    const { result: plan, seconds } = await timed(() => solve(shifted, { from }));
    const { status, blocking, gap, changes } = plan.result;
    const remark = `${changes} changes; a fresh plan takes ${diff(from, await solve(shifted)).changes}`;
    return { seconds, status, blocking, gap, remark };
  },

  async simulator(problem, { maxSetupHops }) {
    const plan = await solve(problem, { maxSetupHops, effort: 0.1 });
    const rates = [];
    for (const holding of ["exponential", "fixed", "lognormal"] as const) {
      const { result, seconds } = await timed(() => simulate(plan, { calls: CALLS, holding }));
      rates.push({
        seconds,
        blocking: result.blocking,
        text: `${(CALLS / seconds / 1e6).toFixed(1)} ${holding}`,
      });
    }
    return {
      seconds: rates[0].seconds,
      blocking: rates[0].blocking,
      remark: `million calls a second: ${rates.map(({ text }) => text).join(", ")}`,
    };
  },

  erlang: ({ demands }) =>
    repeated(2e6, "values", (i) =>
      erlangB(demands[i % demands.length].load, Math.ceil(1.1 * demands[i % demands.length].load)),
    ),

  trees(problem) {
    const oracle = new PathOracle(indexProblem(problem));
    const costs = Float64Array.from(problem.links, createRandom(1));
    return repeated(20_000, "trees", (i) => oracle.growFrom(i % problem.nodes.length, costs));
  },

  sweeps(problem) {
    const model = new DirectModel(indexProblem(problem));
    const descent = new AugmentedLagrangean(model, coldStart(model));
    return repeated(30, "iterations", () => descent.iterate({ stiffness: 6, priceStep: 0.5 }));
  },

  async validation(problem) {
    const plan = await roughPlan(problem);
    return repeated(5, "plans", () => findPlanFaults(parsePlan(plan)));
  },

  async evaluation(problem) {
    const plan = await roughPlan(problem);
    return repeated(5, "plans", () => evaluate(plan));
  },

  async report(problem) {
    const plan = await roughPlan(problem);
    const evaluation = evaluate(plan);
    return repeated(3, "reports", () => renderPlanReport(plan, evaluation));
  },

  async planFile(problem) {
    const plan = await roughPlan(problem);
    return repeated(3, "round trips", () =>
      readPlan({ name: "plan", bytes: Buffer.from([...writeJson(plan)].join("")) }),
    );
  },
} satisfies Record<string, Runner>;

export type RunnableCase = Case<keyof typeof runners>;
