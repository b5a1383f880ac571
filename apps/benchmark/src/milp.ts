import { channelGain, erlangB, erlangBChannelsFor } from "@vplan/erlang";
import type { IndexedProblem } from "@vplan/model";
import loadHighs from "highs";
import { kShortestPaths } from "./shortest-paths.js";

export interface MilpOptions {
  paths: number;
  timeLimit: number;
  /** Stop on reaching this blocking. It also scales the objective, which HiGHS needs at low blocking. */
  targetBlocking: number;
}

/**
 * What one would build without vplan: whole channels on k shortest paths, and each demand's loss as a convex
 * piecewise-linear function. The clock covers HiGHS alone, not the search for paths.
 */
export async function solveMilp(problem: IndexedProblem, { paths, timeLimit, targetBlocking }: MilpOptions) {
  const { loads, capacities } = problem;
  const offered = loads.reduce((sum, load) => sum + load, 0);
  const scale = loads.length / (targetBlocking * offered);
  const [costs, uppers, integrality, rows, values]: number[][] = [[], [], [], [], []];
  const starts = [0];
  const addColumn = (
    cost: number,
    upper: number,
    isWhole: boolean,
    entries: [row: number, value: number][],
  ) => {
    costs.push(cost);
    uppers.push(upper);
    integrality.push(Number(isWhole));
    values.push(...entries.map(([, value]) => value));
    starts.push(rows.push(...entries.map(([row]) => row)));
  };

  const pathDemands = new Map<number, number>();
  kShortestPaths(problem, paths).forEach((list, demand) => {
    const row = capacities.length + demand;
    const load = loads[demand];
    const widest = erlangBChannelsFor(load, 1e-5 * targetBlocking);
    for (const path of list) {
      pathDemands.set(costs.length, demand);
      addColumn(0, widest, true, [...path.map((link): [number, number] => [link, 1]), [row, -1]]);
    }
    for (let channels = 0; channels < widest; channels++)
      addColumn(-scale * channelGain(load, channels), 1, false, [[row, 1]]);
  });

  const highs = await loadHighs();
  const [numCols, numRows] = [costs.length, capacities.length + loads.length];
  const began = performance.now();
  const seconds = () => (performance.now() - began) / 1000;
  const model = highs.createModel({
    numCols,
    numRows,
    offset: scale * offered,
    colCost: costs,
    colLower: costs.map(() => 0),
    colUpper: uppers,
    rowLower: new Float64Array(numRows).fill(-Infinity),
    rowUpper: [...capacities, ...loads.map(() => 0)],
    matrix: { format: "csc", numRows, numCols, starts, indices: rows, values },
    integrality: new Int32Array(integrality),
  });
  try {
    model.options.set({
      output_flag: false,
      time_limit: timeLimit,
      mip_rel_gap: 1e-5,
      objective_target: scale * offered * targetBlocking,
    });
    const trace: [seconds: number, blocking: number][] = [];
    model.run({
      [highs.constants.callbackType.mipImprovingSolution]: ({ data }) => {
        trace.push([seconds(), (data.mip_primal_bound ?? Infinity) / scale / offered]);
        return undefined;
      },
    });
    const widths = new Float64Array(loads.length);
    const isFeasible = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const { colValue } = model.getSolution();
    if (isFeasible)
      for (const [column, demand] of pathDemands) widths[demand] += Math.round(colValue[column]);
    const blocking =
      loads.reduce((sum, load, demand) => sum + load * erlangB(load, widths[demand]), 0) / offered;
    return { blocking, seconds: seconds(), trace };
  } finally {
    model.dispose();
  }
}
