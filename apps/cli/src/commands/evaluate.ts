import { amount, highest, pairName, percent } from "@vplan/claims";
import { writeJson } from "@vplan/formats";
import type { Evaluation, Plan } from "@vplan/model";
import type { EvaluateOptions } from "@vplan/planner";
import type { Command } from "commander";
import { printChunks } from "../files.js";
import { examples, flagFor, only } from "../flags.js";
import { addPlanFlags, loadPlanUnderFlags, type PlanFlags } from "../plan-input.js";
import { summarise, warnAbout } from "../plan-summary.js";
import { fail, warnOnce } from "../run-control.js";
import type { Ranking } from "../screen.js";
import { print } from "../terminal.js";

type Flags = PlanFlags & EvaluateOptions & { json?: boolean };

const MOST_TRUNKS = 4;

/** In a direct plan the worst trunks are the worst pairs. */
function worstTrunks({ scheme, problem }: Plan, { trunks }: Evaluation): Ranking {
  const worst = scheme === "direct" ? [] : highest(trunks, ({ blocking }) => blocking, MOST_TRUNKS);
  return {
    headings: ["Worst trunks", "channels", "erlangs", "blocking"],
    rows: worst
      .map((index) => trunks[index])
      .map((t) => [
        `${pairName(t, problem)} (${t.id})`,
        amount(t.channels),
        amount(t.offeredLoad),
        percent(t.blocking),
      ]),
  };
}

function verdict({ misstatements, lowerBound, unchecked = [] }: Evaluation): string[] {
  if (misstatements.length > 0) return ["The plan is valid, but misstates its figures."];
  const valid = `The plan is valid${lowerBound === undefined ? "" : ", and its certificate holds"}.`;
  return unchecked.length > 0 ? [valid, `Stated and unchecked: ${unchecked.join(", ")}.`] : [valid];
}

async function run(path: string, flags: Flags): Promise<void> {
  const { plan, faults } = await loadPlanUnderFlags(path, flags);
  if (faults.length > 0) return flags.json ? printChunks(writeJson({ valid: false, faults })) : undefined;
  const { evaluate } = await import("@vplan/planner");
  const evaluation = evaluate(plan, { ...only(flags, ["thinning"]), onWarning: warnOnce });

  warnAbout(plan, evaluation);
  if (flags.json) await printChunks(writeJson({ valid: true, faults, ...evaluation }));
  else print(summarise(plan, evaluation, [worstTrunks(plan, evaluation), "", ...verdict(evaluation)]));
  for (const misstatement of evaluation.misstatements) {
    fail(`${path}: ${misstatement}. Solve again, or remove the field.`);
  }
}

export function registerEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("check a plan and its certificate, and compute what it blocks")
    .argument("<plan>", "a plan file, from solve or written by hand")
    .optionsGroup("Method:")
    .addOption(flagFor("thinning"))
    .optionsGroup("Output:")
    .option("--json", "print the figures of every demand, trunk and link as JSON");
  addPlanFlags(command)
    .addHelpText("after", examples("vplan evaluate plan.json", "vplan evaluate plan.json --scale 1.2 --json"))
    .action(run);
}
