import { join } from "node:path";
import {
  type CsvOptions,
  optionalPlanTables,
  type PlanTable,
  planRows,
  planTables,
  planTablesOf,
  writeCsv,
  writeGraphml,
  writeJson,
} from "@vplan/formats";
import type { Evaluation, Plan } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, isStdout, loadPlan, makeFolder, writeAtomically } from "../files.js";
import { examples } from "../flags.js";
import { bitRate } from "../network-input.js";
import { isWritten } from "../outputs.js";
import { failOnFaults } from "../plan-input.js";
import { print, tell } from "../terminal.js";

interface ExportFlags extends CsvOptions {
  graphml?: boolean;
  json?: boolean;
  output?: string;
  all?: string;
  channelRate?: number;
}

/** Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark, which some scripts trip over. */
function* csvFile(plan: Plan, evaluation: Evaluation, options: CsvOptions): Iterable<string> {
  const chunks = writeCsv(plan, evaluation, options);
  const { nodes, links, classes = [], periods = [] } = plan.problem;
  const ids = [nodes, links, classes, periods, plan.trunks].flatMap((items) => items.map(({ id }) => id));
  const names = ids.concat(links.flatMap(({ risks = [] }) => risks));
  if (names.some((name) => /\P{ASCII}/u.test(name))) yield "\ufeff";
  yield* chunks;
}

/** Each path to write, with its content. */
function outputs(plan: Plan, evaluation: Evaluation, flags: ExportFlags): [string, Iterable<string>][] {
  const { table, decimal, all, output = "-" } = flags;
  if (all !== undefined) {
    const csv = (name: PlanTable) => csvFile(plan, evaluation, { table: name, decimal });
    return [
      ...planTablesOf(plan).map((name): [string, Iterable<string>] => [join(all, `${name}.csv`), csv(name)]),
      [join(all, "trunks.graphml"), writeGraphml(plan, evaluation)],
    ];
  }
  if (flags.graphml || (!flags.json && !table && /\.graphml$/i.test(output))) {
    return [[output, writeGraphml(plan, evaluation)]];
  }
  if (flags.json || /\.json$/i.test(output)) {
    const tables = (table ? [table] : planTablesOf(plan)).map((name) => [
      name,
      [...planRows(plan, evaluation, { table: name })],
    ]);
    return [[output, writeJson(Object.fromEntries(tables))]];
  }
  return [[output, (isStdout(output) ? writeCsv : csvFile)(plan, evaluation, { table, decimal })]];
}

async function exportPlan(path: string, flags: ExportFlags): Promise<void> {
  if (flags.output !== undefined) await checkWritable(flags.output);
  const plan = await loadPlan(path);
  if (failOnFaults(plan, path).length > 0) return;
  plan.problem.channelRate = flags.channelRate ?? plan.problem.channelRate;
  const { evaluate } = await import("@vplan/planner");
  const evaluation = evaluate(plan);
  if (!evaluation.converged) tell("warning", "the blocking figures did not settle, so they are approximate");
  if (flags.all !== undefined) await makeFolder(flags.all);
  for (const [target, chunks] of outputs(plan, evaluation, flags)) {
    if (!(await isWritten(writeAtomically(target, chunks))) || isStdout(target)) continue;
    if (flags.json) tell("note", `wrote ${target}`);
    else print([`Wrote ${target}`]);
  }
}

export function registerExport(program: Command): void {
  program
    .command("export")
    .summary("write a plan's tables for a spreadsheet or a script")
    .description(
      "Prints a plan's virtual paths, or another of its tables, as CSV. Also writes JSON and GraphML.",
    )
    .argument("<plan>", "a plan file, as written by solve -o")
    .optionsGroup("What to write:")
    .addOption(
      new Option("--table <name>", "which table (default: paths, or all with --json)").choices([
        ...planTables,
        ...optionalPlanTables,
      ]),
    )
    .addOption(new Option("--graphml", "the trunk network as GraphML").conflicts(["table", "json"]))
    .option("--json", "one JSON document, with a list of rows for each table")
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write to this file; a name ending in .graphml or .json sets the format")
    .addOption(
      new Option("--all <folder>", "write every table and the GraphML into this folder").conflicts([
        "table",
        "graphml",
        "json",
        "output",
      ]),
    )
    .optionsGroup("Figures:")
    .addOption(
      new Option("--decimal <mark>", "comma also puts semicolons between cells").choices(["point", "comma"]),
    )
    .option("--channel-rate <rate>", "bit rate of one channel, for the bitRate columns", bitRate)
    .addHelpText(
      "after",
      examples(
        "vplan export plan.json",
        "vplan export plan.json --table links -o links.csv",
        "vplan export plan.json --all tables",
      ),
    )
    .action(exportPlan);
}
