import { InputError, optionSpecs, ranges } from "@vplan/model";
import type { CellLoss, Settings } from "@vplan/planner";
import { type Command, Option } from "commander";
import { addGroups, flag, numberIn, probability, SEARCH } from "./flags.js";
import { bitRate, loadProblem, type NetworkFlags } from "./network-input.js";

export interface SolverFlags extends Settings {
  timeLimit?: number;
}

const SOLVER_FLAGS = [
  "scheme",
  "sharing",
  "maxSetupHops",
  "maxBlocking",
  "maxPairBlocking",
  "maxRoutes",
  "overloadMargin",
  "objective",
  "method",
  "gap",
  "effort",
  "timeLimit",
  "seed",
] as const satisfies (keyof SolverFlags)[];

type SolverFlag = (typeof SOLVER_FLAGS)[number];

/** The names of the flags that say what to solve for, but for those given. */
export const solverFlags = <Left extends SolverFlag = never>(...except: Left[]) =>
  SOLVER_FLAGS.filter((name): name is Exclude<SolverFlag, Left> => !except.includes(name as Left));

export function addSimulateFlag(command: Command): void {
  command.addOption(new Option("--no-simulate", `do not ${optionSpecs.simulate.help}`).helpGroup(SEARCH));
}

export interface CellLossFlags {
  peakRate?: number;
  activity?: number;
  cellLoss?: number;
}

export function addCellLossFlags(command: Command): void {
  addGroups(command, {
    "Effective capacity:": [
      flag("--cell-loss <share>", "end-to-end cell-loss target, from which channels follow", probability),
      flag("--activity <share>", "share of the time that a source sends", numberIn(ranges.upToOne)),
      flag(
        "--peak-rate <rate>",
        "a source's peak bit rate (without it, capacities count peak rates)",
        bitRate,
      ).conflicts("channelRate"),
    ],
  });
}

/** Reads a network whose bit rates may be meant for effective capacity. */
export async function loadWithCellLoss(path: string, flags: NetworkFlags & CellLossFlags) {
  const { peakRate, activity, cellLoss: endToEndLoss } = flags;
  let cellLoss: CellLoss | undefined;
  if (activity !== undefined && endToEndLoss !== undefined) cellLoss = { peakRate, activity, endToEndLoss };
  else if ((peakRate ?? activity ?? endToEndLoss) !== undefined) {
    throw new InputError(
      "invalid-option",
      "effective capacity needs both --cell-loss and --activity",
      "Add what is missing",
    );
  }
  const problem = await loadProblem(
    path,
    { ...flags, channelRate: peakRate ?? flags.channelRate },
    { needsTraffic: true },
  );
  return { problem, cellLoss };
}
