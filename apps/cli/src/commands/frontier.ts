import { join } from "node:path";
import { amount, blockingCell, count } from "@vplan/claims";
import { writeJson } from "@vplan/formats";
import type { FrontierStudy } from "@vplan/model";
import { type Command, Option } from "commander";
import { breakdown } from "../breakdown.js";
import { makeFolder, writeAtomically } from "../files.js";
import { addFlags, addGroups, examples, flagFor, only } from "../flags.js";
import { addNetworkFlags, loadProblem, type NetworkFlags } from "../network-input.js";
import { addOutputFlags, checkOutputs, deliver, isWritten, type OutputFlags } from "../outputs.js";
import { controlled } from "../run-control.js";
import { oneScreen } from "../screen.js";
import type { SolverFlags } from "../solver-flags.js";
import { section } from "../text.js";

type Flags = NetworkFlags &
  SolverFlags &
  OutputFlags & { points?: number; plans?: string; overflow?: boolean };

const summarise = ({ name, maxLinks, points, overflow = [] }: FrontierStudy) =>
  oneScreen([
    `Blocking against set-up hops${name ? ` for ${name}` : ""}, with at most ${count(maxLinks, "link")} a call`,
    section(
      ["Point", "scheme", "set-up hops", "blocking", "trunks"],
      [...points, ...overflow].map((p, i) => [
        `${i + 1}`,
        p.scheme,
        p.meanSetupHops.toFixed(3),
        blockingCell(p),
        amount(p.trunks),
      ]),
      2,
    ),
    breakdown(
      "Point",
      [...points, ...overflow].map((point, i) => [`${i + 1}`, point]),
    ),
  ]);

async function run(network: string, flags: Flags): Promise<void> {
  await checkOutputs(flags);
  const problem = await loadProblem(network, flags, { needsTraffic: true });
  const folder = flags.plans;
  if (folder !== undefined) await makeFolder(folder);
  const { frontier } = await import("@vplan/planner");
  const study = await controlled(flags.timeLimit, (control) =>
    frontier(problem, {
      ...only(flags, ["effort", "seed", "points", "overflow", "maxRoutes", "overloadMargin"]),
      ...control,
      withPlans: folder !== undefined,
    }),
  );

  for (const [i, point] of [...study.points, ...(study.overflow ?? [])].entries()) {
    if (folder !== undefined && point.plan)
      await isWritten(writeAtomically(join(folder, `point-${i + 1}.json`), writeJson(point.plan)));
    delete point.plan;
  }
  await deliver(study, flags, () => summarise(study));
}

export function registerFrontier(program: Command): void {
  const command = program
    .command("frontier")
    .description("trade blocking against set-up hops, from the direct plan to the shared one")
    .argument("<network>", "a network file in any format that vplan reads")
    .optionsGroup("Question:")
    .addOption(flagFor("points"))
    .addOption(flagFor("overflow"));
  addFlags(command, ["maxRoutes", "overloadMargin", "effort", "timeLimit", "seed"]);
  addOutputFlags(command, "study");
  addGroups(command, {
    "Output:": [new Option("--plans <folder>", "write each point's plan there, as point-1.json and so on")],
  });
  addNetworkFlags(command)
    .addHelpText("after", examples("vplan frontier examples/arpa2.json --capacity 90 --plans frontier"))
    .action(run);
}
