import { count } from "@vplan/claims";
import type { SolvedPlan } from "@vplan/model";
import { type Command, Option } from "commander";
import { addFlags, examples, flagFor, only, SEARCH } from "../flags.js";
import { addNetworkFlags, type NetworkFlags } from "../network-input.js";
import { addOutputFlags, beforeDelivery, checkOutputs, deliver, type OutputFlags } from "../outputs.js";
import { failOnObstacles, summarise, warnAbout } from "../plan-summary.js";
import { controlled, fail } from "../run-control.js";
import { loadRunningNetwork } from "../running-input.js";
import {
  addCellLossFlags,
  addSimulateFlag,
  type CellLossFlags,
  loadWithCellLoss,
  type SolverFlags,
  solverFlags,
} from "../solver-flags.js";
import { tell } from "../terminal.js";

type Flags = NetworkFlags &
  SolverFlags &
  CellLossFlags &
  OutputFlags & { chooseMaxLinks?: boolean; simulate: boolean; from?: string; maxChanges?: number };

function failOnBudget({ result: { changes = 0, goal } }: SolvedPlan): void {
  if (changes <= (goal?.maxChanges ?? Infinity)) return;
  fail(
    `the repairs alone take ${count(changes, "change")}, and --max-changes is ${goal?.maxChanges}. The plan makes ` +
      "those and no others. Raise --max-changes, or relax the capacities or limits that the running network breaks.",
  );
}

/** The flags that would keep pairs from starving, among those that the scheme and the method take. */
function fairerFlags({ scheme }: SolvedPlan, { method }: Flags): string {
  const goals =
    scheme === "overflow" ? "--max-pair-blocking" : "--max-pair-blocking or --objective worst-pair";
  return method === "paper" ? `--method auto with ${goals}` : goals;
}

async function run(network: string, flags: Flags): Promise<void> {
  await checkOutputs(flags);
  const { problem, cellLoss } = await loadWithCellLoss(network, flags);
  const from = flags.from === undefined ? undefined : await loadRunningNetwork(flags.from, problem, flags);
  const { solveAndEvaluate } = await import("@vplan/planner");
  const { plan, evaluation } = await controlled(beforeDelivery(problem, flags), (control) =>
    solveAndEvaluate(problem, {
      ...only(flags, [...solverFlags(), "chooseMaxLinks", "simulate", "maxChanges"]),
      ...control,
      cellLoss,
      from,
    }),
  );

  if (flags.chooseMaxLinks) tell("note", `the best --max-links is ${plan.problem.maxLinks}`);
  if (cellLoss) {
    const sizes = [...new Set(plan.problem.links.map(({ capacity }) => capacity))].sort((a, b) => a - b);
    tell("note", `links have ${sizes.length > 1 ? `${sizes[0]} to ` : ""}${sizes.at(-1)} effective channels`);
  }
  warnAbout(plan, evaluation, fairerFlags(plan, flags));
  await deliver(plan, flags, () => summarise(plan, evaluation), evaluation);
  failOnBudget(plan);
  failOnObstacles(plan, evaluation);
}

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("choose virtual paths, their widths and the routes of calls")
    .argument("<network>", "a network file in any format that vplan reads");
  addFlags(command, solverFlags());
  command.addOption(flagFor("chooseMaxLinks").conflicts("maxLinks").helpGroup(SEARCH));
  addSimulateFlag(command);
  const running = "From the running network:";
  const fromHelp = "a plan or a table of tunnels: change as little as it takes to come within --gap, then 1%";
  command.addOption(new Option("--from <plan>", fromHelp).helpGroup(running));
  addFlags(command, ["maxChanges"], running);
  addOutputFlags(command, "plan");
  addNetworkFlags(command);
  addCellLossFlags(command);
  command
    .addHelpText(
      "after",
      examples(
        "vplan solve examples/arpa2.json -o plan.json",
        "vplan solve examples/links.csv --traffic examples/traffic.csv --max-pair-blocking 10%",
        "vplan solve examples/arpa2.json --capacity 90 --max-setup-hops 1.5",
        "vplan solve examples/arpa2.json --scale 1.5 --from plan.json --max-changes 20",
      ),
    )
    .action(run);
}
