import { amount, blockingCell, count, firstFew, missedTargets, pairName, partBlocking } from "@vplan/claims";
import { type FailureStudy, type Outcome, optionSpecs, type Problem } from "@vplan/model";
import type { Command } from "commander";
import { breakdown, WHOLE_STUDY } from "../breakdown.js";
import { addFlags, examples, flagFor, only } from "../flags.js";
import { addNetworkFlags, loadProblem, type NetworkFlags } from "../network-input.js";
import { addOutputFlags, checkOutputs, deliver, type OutputFlags } from "../outputs.js";
import { addPoolFlags, onPool, type PoolFlags } from "../pool.js";
import { fail } from "../run-control.js";
import { oneScreen } from "../screen.js";
import { type SolverFlags, solverFlags } from "../solver-flags.js";
import { tell } from "../terminal.js";

type Flags = NetworkFlags &
  SolverFlags &
  PoolFlags &
  OutputFlags & { fail?: FailureStudy["fail"]; keepMaxLinks?: boolean };

function summarise({ name, fail, intact, total, failures }: FailureStudy, problem: Problem): string[] {
  const what = { links: "Link", nodes: "Node", risks: "Risk group" }[fail];
  const ofOthers = fail === "nodes" ? ["of others"] : [];
  const isSimulated = intact.interval !== undefined;
  return oneScreen([
    `${what} failures${name ? ` in ${name}` : ""}, ${intact.scheme} scheme: ${failures.length} of ${total} studied`,
    `Intact, a fresh plan blocks ${blockingCell(intact)} with at most ${count(intact.maxLinks, "link")} a call.`,
    {
      headings: [
        `${what} down`,
        "plan as it is",
        "planned again",
        ...ofOthers,
        "changes",
        "max links",
        "cut off",
      ],
      rows: failures.map((f) => [
        f.name,
        partBlocking(f.blockingAsIs, isSimulated),
        blockingCell(f.replanned),
        ...(f.others ? [partBlocking(f.others.blocking, isSimulated)] : []),
        amount(f.changes ?? 0),
        `${f.replanned.maxLinks}`,
        amount(f.cutOff.length),
      ]),
      restIn: WHOLE_STUDY,
    },
    breakdown("Planned again", [
      ["intact", intact],
      ...failures.map((f): [string, Outcome] => [f.name, f.replanned]),
    ]),
    {
      headings: [`${what} down`, "cuts off"],
      rows: failures
        .filter(({ cutOff }) => cutOff.length > 0)
        .map((f) => [
          f.name,
          `${amount(f.cutOffLoad)} erlangs: ${firstFew(f.cutOff, (pair) => pairName(pair, problem), 1)}`,
        ]),
      textColumns: 2,
      restIn: WHOLE_STUDY,
    },
  ]);
}

async function run(network: string, flags: Flags): Promise<void> {
  await checkOutputs(flags);
  const problem = await loadProblem(network, flags, { needsTraffic: true });
  const { failures } = await import("@vplan/planner");
  const keepMaxLinks = flags.keepMaxLinks || flags.maxLinks !== undefined;
  const study = await onPool(flags, (control) =>
    failures(problem, { ...only(flags, [...solverFlags(), "fail"]), ...control, keepMaxLinks }),
  );

  const { maxLinks } = study.intact;
  const longest = study.failures.reduce(
    (most, { replanned }) => Math.max(most, replanned.maxLinks),
    maxLinks,
  );
  if (longest > maxLinks)
    tell(
      "note",
      `detours need more than ${count(maxLinks, "link")}, so the limit was raised where needed, up to ${longest}`,
    );
  if (study.failures.some(({ tooFar }) => tooFar > 0)) {
    tell(
      "warning",
      `some pairs are cut off only by the limit of ${count(maxLinks, "link")}; without --max-links and --keep-max-links, detours may be longer`,
    );
  }
  await deliver(study, flags, () => summarise(study, problem));
  const missed = missedTargets(study);
  if (missed) fail(`${missed}.`);
}

export function registerFailures(program: Command): void {
  const command = program
    .command("failures")
    .description(
      "rank failures of links, nodes or risk groups by the blocking before and after planning again",
    )
    .argument("<network>", "a network file in any format that vplan reads")
    .optionsGroup("Question:")
    .addOption(flagFor("fail"))
    .addOption(flagFor("keepMaxLinks", `${optionSpecs.keepMaxLinks.help} (implied by --max-links)`));
  addFlags(command, solverFlags());
  addPoolFlags(command);
  addOutputFlags(command, "study");
  addNetworkFlags(command)
    .addHelpText(
      "after",
      examples(
        "vplan failures examples/arpa2.json",
        "vplan failures examples/arpa2.json --fail nodes --scheme shared",
      ),
    )
    .action(run);
}
