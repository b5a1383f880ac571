import { amount, linkName, targetAnswer } from "@vplan/claims";
import { writeJson } from "@vplan/formats";
import type { DimensionStudy, Evaluation, GrowthStudy } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, writeAtomically } from "../files.js";
import { addFlags, addGroups, examples, flagFor, only } from "../flags.js";
import { addNetworkFlags, loadProblem, type NetworkFlags } from "../network-input.js";
import { addOutputFlags, checkOutputs, deliver, isWritten, type OutputFlags } from "../outputs.js";
import { statementRows, warnAbout } from "../plan-summary.js";
import { addPoolFlags, onPool, type PoolFlags } from "../pool.js";
import { fail } from "../run-control.js";
import { oneScreen, type Part } from "../screen.js";
import { addSimulateFlag, type SolverFlags, solverFlags } from "../solver-flags.js";
import { section } from "../text.js";

type Flags = NetworkFlags &
  SolverFlags &
  PoolFlags &
  OutputFlags & {
    maxBlocking: number;
    uniform?: boolean;
    growth?: boolean;
    moduleSize?: number;
    simulate: boolean;
    plan?: string;
  };

const SETTINGS = solverFlags("maxBlocking", "objective");

/** The additions are the answer, so the list is cut only if a file holds all of it. */
function upgrades(study: DimensionStudy | GrowthStudy, { output, report }: Flags): Part {
  if (study.kind === "growth" || study.mode === "uniform") return [];
  const headings = ["Link", "now", "needed", "added", "cost"];
  const rows = study.upgrades.map((u) => [
    linkName(u, study.plan.problem),
    ...[u.from, u.to, u.to - u.from, u.cost].map((value) => amount(value)),
  ]);
  const restIn = output ?? report;
  return restIn === undefined ? section(headings, rows) : { headings, rows, restIn };
}

function summarise(study: DimensionStudy | GrowthStudy, evaluation: Evaluation, flags: Flags): string[] {
  const { headline, remarks } = targetAnswer(study);
  return oneScreen([
    headline,
    ...remarks,
    upgrades(study, flags),
    "",
    ...statementRows(study.plan, evaluation),
  ]);
}

async function run(network: string, flags: Flags): Promise<void> {
  await checkOutputs(flags);
  if (flags.plan !== undefined) await checkWritable(flags.plan);
  // One capacity for all links needs none from the file.
  const defaultCapacity =
    flags.defaultCapacity ?? (flags.uniform && flags.capacity === undefined ? 0 : undefined);
  const problem = await loadProblem(network, { ...flags, defaultCapacity }, { needsTraffic: true });
  const { dimension, evaluate, growth } = await import("@vplan/planner");
  const options = only(flags, [...SETTINGS, "maxBlocking", "simulate"]);
  const study = await onPool<DimensionStudy | GrowthStudy>(flags, (control) =>
    flags.growth
      ? growth(problem, { ...options, ...control })
      : dimension(problem, {
          ...options,
          ...control,
          moduleSize: flags.moduleSize,
          mode: flags.uniform ? "uniform" : "additions",
        }),
  );

  const evaluation = evaluate(study.plan);
  warnAbout(study.plan, evaluation, "--max-pair-blocking");
  if (flags.plan !== undefined) await isWritten(writeAtomically(flags.plan, writeJson(study.plan)));
  await deliver(study, flags, () => summarise(study, evaluation, flags), evaluation);
  if (study.met) return;
  const remedy =
    study.status === "complete"
      ? "Connect the unreachable demands, raise --max-links or relax the target"
      : "The search is unfinished, so one may exist: run it again, with time to finish";
  fail(`no ${flags.growth ? "scale" : "capacity"} was found that meets the target. ${remedy}.`);
}

export function registerDimension(program: Command): void {
  const growth = new Option("--growth", "the reverse: how far traffic can grow on the links as they are");
  const command = program
    .command("dimension")
    .description("find the cheapest capacity that meets a blocking target, or how far traffic can grow")
    .argument("<network>", "a network file; a cost column prices each link's added channels")
    .optionsGroup("Question:")
    .addOption(flagFor("maxBlocking", "the target for the total blocking").makeOptionMandatory())
    .option("--uniform", "one capacity for all links, in place of additions to each")
    .addOption(growth.conflicts(["uniform", "moduleSize"]))
    .addOption(flagFor("moduleSize"));
  addFlags(command, SETTINGS);
  addSimulateFlag(command);
  addPoolFlags(command);
  addOutputFlags(command, "study");
  addGroups(command, {
    "Output:": [new Option("--plan <file>", "write the plan that meets the target to this file")],
  });
  addNetworkFlags(command)
    .addHelpText(
      "after",
      examples(
        "vplan dimension examples/links.csv --traffic examples/traffic.csv --max-blocking 1% --module-size 30",
        "vplan dimension examples/arpa2.json --max-blocking 1% --uniform",
        "vplan dimension examples/arpa2.json --max-blocking 1% --growth",
      ),
    )
    .action(run);
}
