import { InputError, schemes } from "@vplan/model";
import type { CellLoss, Settings } from "@vplan/planner";
import { type Command, InvalidArgumentError, Option } from "commander";
import { atLeast, positive, probability, wholeFrom } from "./flags.js";
import { bitRate, loadProblem, type NetworkFlags } from "./network-input.js";

export interface SolverFlags extends Settings {
  timeLimit?: number;
}

const option = (flags: string, description: string, parse: (text: string) => number) =>
  new Option(flags, description).argParser(parse);

const SOLVER_FLAGS = {
  scheme: () =>
    new Option(
      "--scheme <name>",
      "one trunk a call, one trunk a link, or anything between (default: direct)",
    ).choices(schemes),
  maxSetupHops: () =>
    option("--max-setup-hops <mean>", "most trunks per call on average; implies hybrid", atLeast(1)),
  maxBlocking: () =>
    option(
      "--max-blocking <share>",
      "fewest set-up hops with at most this blocking; implies hybrid",
      probability,
    ),
  maxPairBlocking: () =>
    option(
      "--max-pair-blocking <share>",
      "most blocking for each pair with no target of its own",
      probability,
    ),
  objective: () =>
    new Option("--objective <name>", "which blocking to minimise (default: total)").choices([
      "total",
      "worst-pair",
    ]),
  method: () =>
    new Option("--method <name>", "our algorithms or the paper's (default: auto)").choices(["auto", "paper"]),
  gap: () => option("--gap <ratio>", "stop when proved this close to optimal (default: 1e-4)", atLeast(0)),
  effort: () => option("--effort <factor>", "how long the hybrid search goes on (default: 1)", positive),
  timeLimit: () => option("--time-limit <seconds>", "stop then, with the best result so far", atLeast(0)),
  seed: () => option("--seed <number>", "seed for the random choices (default: 1)", wholeFrom(0)),
} satisfies Record<keyof SolverFlags, () => Option>;

type FlagName = keyof typeof SOLVER_FLAGS;

/** Adds all the solver flags but those named, or only those named. */
export function addSolverFlags(
  command: Command,
  { except = [], only }: { except?: FlagName[]; only?: FlagName[] } = {},
): void {
  for (const name of only ?? (Object.keys(SOLVER_FLAGS) as FlagName[])) {
    if (!except.includes(name)) command.addOption(SOLVER_FLAGS[name]().helpGroup("Solving:"));
  }
}

export interface CellLossFlags {
  peakRate?: number;
  activity?: number;
  cellLoss?: number;
}

function activity(text: string): number {
  if (/^(1(\.0*)?|100\s*%)$/.test(text.trim())) return 1;
  try {
    return probability(text);
  } catch {
    throw new InvalidArgumentError("Give a number above 0 and at most 1.");
  }
}

export function addCellLossFlags(command: Command): void {
  for (const flag of [
    option("--cell-loss <share>", "end-to-end cell-loss target, from which channels follow", probability),
    option("--activity <share>", "share of the time that a source sends", activity),
    option(
      "--peak-rate <rate>",
      "a source's peak bit rate (without it, capacities count peak rates)",
      bitRate,
    ).conflicts("channelRate"),
  ]) {
    command.addOption(flag.helpGroup("Effective capacity:"));
  }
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
