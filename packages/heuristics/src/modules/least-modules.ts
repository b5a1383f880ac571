import { type DirectProblem, type TrunkProblem, trunkProblemOf } from "@vplan/lagrangean-solver";
import { Monitor, type RunOptions, reportUnknownOptions, runOptionNames } from "@vplan/model";
import { withHighs } from "../exact-finish/highs-loader.js";
import { SparseProgram } from "../exact-finish/sparse-program.js";
import { moduleProgram } from "./module-program.js";
import { BRANCHING, PLAIN_BRANCHING } from "./tuning.js";

export interface ModuleOptions extends RunOptions {
  /** What one more channel costs on each link; at least 0. */
  linkCosts: Float64Array;
  /** The most erlangs that may be lost; above 0. */
  maxLoss: number;
  /** The channels in a module. */
  moduleSize: number;
  /** Dearer additions are not sought, and the bound goes no higher. */
  maxCost?: number;
  /** Whether to allow for whole channels, limits on a trunk's paths and lumpy losses. It is slower. Default false. */
  exact?: boolean;
}

export interface LeastModules {
  /** The modules for each link, if any were found. They meet a relaxation, so a solve must confirm them. */
  counts?: number[];
  /** No whole modules that cost less let a direct plan meet the targets. It is 0 for a network that is too large. */
  costBound: number;
}

const OPTION_NAMES = [...runOptionNames, "linkCosts", "maxLoss", "moduleSize", "maxCost", "exact"];

/**
 * The cheapest whole modules with which a direct plan loses at most `maxLoss`, by branch and cut over all allowed
 * paths. It is for small networks, and does a limited amount of work.
 */
export async function leastModules(
  problem: DirectProblem | TrunkProblem,
  options: ModuleOptions,
): Promise<LeastModules> {
  reportUnknownOptions("leastModules", options, OPTION_NAMES);
  const monitor = new Monitor(options);
  const found: LeastModules = { costBound: 0 };
  const program = moduleProgram(trunkProblemOf(problem), options);
  if (!program || (await monitor.shouldStop())) return found;
  const { rows, columns, costUnit } = program;
  const cutoff = (options.maxCost ?? Infinity) / costUnit;

  await withHighs(monitor, async (highs) =>
    highs.withModel((lp) => {
      const builder = new SparseProgram(lp);
      for (const [lower, upper] of rows) builder.addRow(lower, upper);
      for (const column of columns) builder.addColumn(column);
      builder.flush();
      const indices = [...columns.keys()].filter((column) => columns[column].isWhole);
      lp.changeColsIntegrality({ kind: "set", indices }, new Int32Array(indices.length).fill(1));
      lp.options.set({
        ...PLAIN_BRANCHING,
        output_flag: false,
        mip_rel_gap: BRANCHING.gap,
        mip_max_nodes: Math.ceil(BRANCHING.mostWork / columns.length),
        ...(cutoff < Infinity && { objective_bound: cutoff }),
        ...(monitor.secondsLeft < Infinity && { time_limit: Math.max(0, monitor.secondsLeft) }),
      });

      const { modelStatus, solutionStatus } = highs.constants;
      const status = lp.run().modelStatus;
      const ends: number[] = [modelStatus.optimal, modelStatus.solutionLimit, modelStatus.timeLimit];
      const reached = ends.includes(status) ? Number(lp.info.get("mip_dual_bound")) : 0;
      const bound = Math.min(cutoff, status === modelStatus.infeasible ? Infinity : reached);
      found.costBound = Math.max(0, bound * costUnit * (1 - BRANCHING.boundMargin));
      if (
        lp.info.get("primal_solution_status") !== solutionStatus.feasible ||
        lp.getObjectiveValue() > cutoff
      )
        return;
      found.counts = Array.from(lp.getSolution().colValue.subarray(0, problem.capacities.length), Math.round);
    }),
  );
  return found;
}
