import { writeJson } from "@vplan/formats";
import type { Problem } from "@vplan/model";
import type { Command } from "commander";
import { checkWritable, isStdout, printChunks, writeAtomically } from "../files.js";
import { examples } from "../flags.js";
import { addNetworkFlags, loadProblem, type NetworkFlags } from "../network-input.js";
import { print } from "../terminal.js";

interface ConvertFlags extends NetworkFlags {
  output?: string;
  json?: boolean;
}

const MOST_NAMES = 6;

const rounded = (value: number) => Number(value.toPrecision(6));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

const listed = (names: string[]) =>
  (names.length > MOST_NAMES ? [...names.slice(0, 2), "…", ...names.slice(-1)] : names).join(", ");

function summarise({ nodes, links, demands, twoWay, classes, periods }: Problem): string[] {
  const channels = sum(links.map(({ capacity }) => capacity));
  const hours = new Map(periods?.map(({ id, hours = 1 }) => [id, hours]));
  const erlangs = sum(demands.map(({ load, period = "" }) => load * (hours.get(period) ?? 1)));
  const traffic = periods
    ? `${rounded(erlangs / sum([...hours.values()]))} erlangs in the mean period`
    : `${rounded(erlangs)} erlangs in all`;
  const delays = links.flatMap(({ delay }) => delay ?? []).sort((a, b) => a - b);
  const risks = [...new Set(links.flatMap(({ risks = [] }) => risks))];
  const sizes = classes?.map(({ id, size }) => `${id} of ${size} channel${size === 1 ? "" : "s"}`);
  return [
    `Nodes    ${nodes.length}`,
    `Links    ${links.length} ${twoWay ? "two-way" : "one-way"}, ${channels} channels in all`,
    delays.length > 0 ? `Delays   ${delays[0]} to ${delays.at(-1)} ms, on ${delays.length} of the links` : [],
    risks.length > 0 ? `Risks    ${risks.length}: ${listed(risks)}` : [],
    `Demands  ${demands.length}, ${traffic}`,
    sizes ? `Classes  ${sizes.length}: ${listed(sizes)}` : [],
    periods ? `Periods  ${periods.length}: ${listed([...hours.keys()])}` : [],
  ].flat();
}

async function convert(path: string, flags: ConvertFlags): Promise<void> {
  const output = isStdout(flags.output ?? "-") ? undefined : flags.output;
  if (output !== undefined) await checkWritable(output);
  const problem = await loadProblem(path, flags, { needsTraffic: false });
  if (output !== undefined) await writeAtomically(output, writeJson(problem));
  if (output === undefined || flags.json) return printChunks(writeJson(problem));

  print([...summarise(problem), `Wrote ${output}`]);
}

export function registerConvert(program: Command): void {
  const command = program
    .command("convert")
    .summary("show how the input was understood, as a problem file")
    .description("Reads a network and any traffic, and prints them as a problem file.")
    .argument(
      "<network>",
      "tables, .xlsx, SNDlib, GML, GraphML, Net2Plan, JSON and more, also gzipped; - is standard input",
    )
    .optionsGroup("Output:")
    .option("-o, --output <file>", "write the problem file here, and print a summary")
    .option("--json", "print the problem file even with -o");
  addNetworkFlags(command)
    .addHelpText(
      "after",
      examples(
        "vplan convert examples/links.csv --traffic examples/traffic.csv",
        "vplan convert backbone.graphml --channel-rate 2Mbps --load 5 -o problem.json",
      ),
    )
    .action(convert);
}
