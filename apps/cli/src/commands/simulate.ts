import { amount, blockingCell, count, highest, partBlocking, percent } from "@vplan/claims";
import { writeJson } from "@vplan/formats";
import { defaults, type Evaluation, mergeDemands, type Problem } from "@vplan/model";
import type { DemandEstimate, Estimate, SimulationOptions } from "@vplan/simulator";
import type { Command } from "commander";
import { printChunks } from "../files.js";
import { addFlags, examples, only } from "../flags.js";
import { addPlanFlags, loadPlanUnderFlags, type PlanFlags } from "../plan-input.js";
import { demandName } from "../plan-summary.js";
import { controlled } from "../run-control.js";
import { oneScreen, type Part, type Ranking } from "../screen.js";
import { print, tell } from "../terminal.js";

type Flags = PlanFlags & SimulationOptions & { json?: boolean };

/** To three digits, or to four where three would not tell its ends apart. */
function range({ interval: [low, high] }: Estimate): string {
  const digits = high - low < high / 50 ? 4 : 3;
  return `${percent(low, digits)} to ${percent(high, digits)}`;
}

const WORST_PAIRS = 10;

type Compared<T> = T & { analyticBlocking: number };

const beside = <T>(estimates: T[], analytic: { blocking: number }[] = []): Compared<T>[] =>
  estimates.map((estimate, i) => ({ ...estimate, analyticBlocking: analytic[i].blocking }));

const worst = <T>(items: Compared<T>[], most: number) =>
  highest(items, (item) => item.analyticBlocking, most).map((index) => items[index]);

/** Each pair and class once, in the period in which it blocks most. */
function atWorstPeriod(rows: Compared<DemandEstimate>[], problem: Problem): Compared<DemandEstimate>[] {
  if (!problem.periods) return rows;
  const kept = new Map<number, Compared<DemandEstimate>>();
  mergeDemands(problem).rowDemands.forEach((demand, row) => {
    if (problem.demands[row].load === 0) return;
    if (rows[row].analyticBlocking > (kept.get(demand)?.analyticBlocking ?? 0)) kept.set(demand, rows[row]);
  });
  return [...kept.values()];
}

const comparer =
  (isSimulated: boolean) =>
  <T extends Estimate>(heading: string, items: Compared<T>[], nameOf: (item: T) => string): Ranking => ({
    headings: [heading, "simulated", "95 % interval", isSimulated ? "evaluated" : "analytic"],
    rows: items.map((item) => [
      nameOf(item),
      partBlocking(item.blocking, true),
      range(item),
      partBlocking(item.analyticBlocking, isSimulated),
    ]),
  });

function evaluatedRow({ blocking, exact, simulated }: Evaluation): Part {
  if (simulated)
    return {
      label: "Evaluated",
      text: `${blockingCell(simulated)} (no formula holds for overflow, so by another simulation)`,
    };
  return {
    label: "Analytic",
    text: `${percent(blocking)} (${exact ? "exact" : "reduced-load fixed point"})`,
  };
}

async function run(path: string, flags: Flags): Promise<void> {
  const { plan, faults } = await loadPlanUnderFlags(path, flags);
  if (faults.length > 0) return;
  const [{ evaluate }, { simulate, trustedCalls }] = await Promise.all([
    import("@vplan/planner"),
    import("@vplan/simulator"),
  ]);
  const analytic = evaluate(plan);
  const result = await controlled(flags.timeLimit, (control) =>
    simulate(plan, { ...only(flags, ["calls", "holding", "seed"]), ...control }),
  );
  const { problem } = plan;
  const demands = beside(result.demands, analytic.demands);
  const classes = result.classes && beside(result.classes, analytic.classes);
  const periods = result.periods && beside(result.periods, analytic.periods);

  if (result.tooShort) {
    const remedy =
      result.status === "complete"
        ? `use --calls ${trustedCalls(plan, only(flags, ["holding"]))} or more`
        : "let it run longer";
    tell("warning", `the run spans too few holding times to trust its intervals; ${remedy}`);
  }
  if (flags.json)
    return printChunks(
      writeJson({ ...result, analyticBlocking: analytic.blocking, classes, periods, demands }),
    );
  const comparison = comparer(analytic.simulated !== undefined);
  const stopped = result.status === "complete" ? "" : ` (stopped early: ${result.status})`;
  const spread = periods ? ` in ${count(periods.length, "period")},` : "";
  const lost = result.blocking > 0 ? percent(result.blocking) : "no call blocked";
  const hops = result.meanSetupHops && `${amount(result.meanSetupHops)} per call, counting every trunk tried`;
  print(
    oneScreen([
      `${count(result.calls, "call")}${spread} with ${flags.holding ?? defaults.holding} holding times, after a warm-up of ${amount(result.warmUpCalls)}${stopped}`,
      "",
      { label: "Simulated", text: `${lost} (95 % interval ${range(result)})` },
      evaluatedRow(analytic),
      hops ? { label: "Set-up hops", text: hops } : [],
      { ...comparison("Class", classes ?? [], ({ id }) => id), restIn: "--json" },
      comparison("Worst period", worst(periods ?? [], 1), ({ id }) => id),
      comparison("Worst pairs", worst(atWorstPeriod(demands, problem), WORST_PAIRS), (demand) =>
        demandName(demand, problem),
      ),
    ]),
  );
}

export function registerSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("play calls through a plan, and measure what it blocks")
    .argument("<plan>", "a plan file, from solve or written by hand");
  addFlags(command, ["calls", "holding", "timeLimit", "seed"], "Simulation:");
  command
    .optionsGroup("Output:")
    .option("--json", "print the estimates for every class, period and demand as JSON");
  addPlanFlags(command)
    .addHelpText(
      "after",
      examples(
        "vplan simulate plan.json --calls 1e7",
        "vplan simulate plan.json --holding lognormal --seed 7",
      ),
    )
    .action(run);
}
