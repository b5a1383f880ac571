import { writeJson } from "@vplan/formats";
import type { EvaluateOptions } from "@vplan/planner";
import { type Command, Option } from "commander";
import { printChunks } from "../files.js";
import { examples } from "../flags.js";
import { addTrafficFlags, type TrafficFlags } from "../network-input.js";
import { loadPlanUnderTraffic } from "../plan-input.js";
import { summarise, warnAbout } from "../plan-summary.js";
import { fail } from "../run-control.js";
import { print } from "../terminal.js";
import { amount, highest, pairName, percent, section } from "../text.js";

type Flags = TrafficFlags & EvaluateOptions & { json?: boolean };

async function run(path: string, flags: Flags): Promise<void> {
  const { plan, faults } = await loadPlanUnderTraffic(path, flags);
  if (faults.length > 0) return flags.json ? printChunks(writeJson({ valid: false, faults })) : undefined;
  const { evaluate } = await import("@vplan/planner");
  const evaluation = evaluate(plan, flags);
  const { misstatements, lowerBound } = evaluation;

  warnAbout(plan, evaluation);
  if (flags.json) await printChunks(writeJson({ valid: true, faults, ...evaluation }));
  else {
    // In a direct plan the worst trunks are the worst pairs.
    const trunks = plan.scheme === "direct" ? [] : highest(evaluation.trunks, (trunk) => trunk.blocking, 4);
    const verdict =
      misstatements.length > 0
        ? ", but misstates its figures"
        : lowerBound === undefined
          ? ""
          : ", and its certificate holds";
    print([
      ...summarise(plan, evaluation),
      ...section(
        ["Worst trunks", "channels", "erlangs", "blocking"],
        trunks.map((t) => [
          `${pairName(t, plan.problem)} (${t.id})`,
          amount(t.channels),
          amount(t.offeredLoad),
          percent(t.blocking),
        ]),
      ),
      "",
      `The plan is valid${verdict}.`,
    ]);
  }
  for (const misstatement of misstatements)
    fail(`${path}: ${misstatement}. Solve again, or remove the field.`);
}

export function registerEvaluate(program: Command): void {
  const thinning = new Option(
    "--thinning <which>",
    "trunks that thin a route's load: all others, or as in the paper's (2.2)",
  );
  const command = program
    .command("evaluate")
    .description("check a plan and its certificate, and compute what it blocks")
    .argument("<plan>", "a plan file, from solve or written by hand")
    .addOption(thinning.choices(["all", "upstream"]).default("all"))
    .option("--json", "print the figures of every demand, trunk and link as JSON");
  addTrafficFlags(command)
    .addHelpText("after", examples("vplan evaluate plan.json", "vplan evaluate plan.json --scale 1.2 --json"))
    .action(run);
}
