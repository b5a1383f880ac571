import { amount, blockingCell, missedTargets } from "@vplan/claims";
import { missesTarget, type Scheme, type SweepStudy, schemes } from "@vplan/model";
import { type Command, InvalidArgumentError, Option } from "commander";
import { breakdown } from "../breakdown.js";
import { addFlags, atLeast, examples, flagFor, only } from "../flags.js";
import { addNetworkFlags, type NetworkFlags } from "../network-input.js";
import { addOutputFlags, checkOutputs, deliver, type OutputFlags } from "../outputs.js";
import { addPoolFlags, onPool, type PoolFlags } from "../pool.js";
import { fail } from "../run-control.js";
import { oneScreen } from "../screen.js";
import {
  addCellLossFlags,
  type CellLossFlags,
  loadWithCellLoss,
  type SolverFlags,
  solverFlags,
} from "../solver-flags.js";
import { section } from "../text.js";

type Flags = NetworkFlags &
  SolverFlags &
  CellLossFlags &
  PoolFlags &
  OutputFlags & { vary: SweepStudy["vary"]; values: number[]; schemes?: Scheme[] };

const MOST_VALUES = 1000;

/** Numbers and FROM:TO[:STEP] ranges, apart by commas or spaces. */
function valueList(text: string, earlier: number[] = []): number[] {
  const values = text.split(",").flatMap((part) => {
    const numbers = part.split(":").map(atLeast(0));
    const [from, to = from, step = 1] = numbers;
    const length = Math.floor((to - from) / step + 1e-9) + 1;
    if (numbers.length > 3 || !(length >= 1 && length <= MOST_VALUES)) {
      throw new InvalidArgumentError(
        `Give a range as FROM:TO:STEP, rising, of at most ${MOST_VALUES} values.`,
      );
    }
    return Array.from({ length }, (_, i) => Number((from + i * step).toPrecision(12)));
  });
  return [...new Set([...earlier, ...values])];
}

function schemeList(text: string): Scheme[] {
  return text.split(",").map((name) => {
    const scheme = schemes.find((known) => known === name.trim());
    if (!scheme) throw new InvalidArgumentError(`Give some of ${schemes.join(",")}.`);
    return scheme;
  });
}

function summarise({ name, vary, points }: SweepStudy): string[] {
  const compared = schemes.filter((scheme) => points.some((point) => point.scheme === scheme));
  const cells = (value: number, scheme: Scheme) => {
    const point = points.find((p) => p.value === value && p.scheme === scheme);
    const figures = point
      ? [blockingCell(point) + (missesTarget(point) ? " *" : ""), point.meanSetupHops.toFixed(2)]
      : ["-", "-"];
    return scheme === "direct" ? figures.slice(0, 1) : figures;
  };
  return oneScreen([
    `Blocking against ${vary}${name ? ` for ${name}` : ""}`,
    section(
      [vary, ...compared.flatMap((scheme) => (scheme === "direct" ? [scheme] : [scheme, "hops"]))],
      [...new Set(points.map(({ value }) => value))].map((value) => [
        amount(value, 6),
        ...compared.flatMap((scheme) => cells(value, scheme)),
      ]),
    ),
    breakdown(
      vary,
      points.map((point) => [`${amount(point.value, 6)}, ${point.scheme}`, point]),
    ),
    ...(points.some(missesTarget) ? ["", "* Some pairs are above their targets."] : []),
  ]);
}

async function run(network: string, flags: Flags): Promise<void> {
  await checkOutputs(flags);
  // A sweep over capacity needs none from the file.
  const defaultCapacity =
    flags.defaultCapacity ?? (flags.vary === "capacity" && flags.capacity === undefined ? 0 : undefined);
  const { problem, cellLoss } = await loadWithCellLoss(network, { ...flags, defaultCapacity });
  const { sweep } = await import("@vplan/planner");
  const compared = flags.schemes ?? (flags.scheme && [flags.scheme]);
  const study = await onPool(flags, (control) =>
    sweep(problem, {
      ...only(flags, [...solverFlags("scheme", "maxBlocking"), "vary", "values"]),
      ...control,
      cellLoss,
      schemes: compared,
    }),
  );
  await deliver(study, flags, () => summarise(study));
  const missed = missedTargets(study);
  if (missed) fail(`${missed}.`);
}

export function registerSweep(program: Command): void {
  const compared = new Option(
    "--schemes <names>",
    "schemes to compare (default: direct,shared; hybrid too with --max-setup-hops)",
  );
  const command = program
    .command("sweep")
    .description("compare the schemes as the load, the capacity or the limit on links changes")
    .argument("<network>", "a network file in any format that vplan reads")
    .optionsGroup("Question:")
    .addOption(flagFor("vary").makeOptionMandatory())
    .requiredOption("--values <numbers...>", "its values, as in 0.5,1,2 or 100:200:25", valueList)
    .addOption(compared.argParser(schemeList).conflicts("scheme"));
  addFlags(command, solverFlags("maxBlocking"));
  addPoolFlags(command);
  addOutputFlags(command, "study");
  addNetworkFlags(command);
  addCellLossFlags(command);
  command
    .addHelpText(
      "after",
      examples(
        "vplan sweep examples/arpa2.json --vary scale --values 1,2,3,4",
        "vplan sweep examples/arpa2.json --vary capacity --values 80:120:20 --max-setup-hops 1.5",
      ),
    )
    .action(run);
}
