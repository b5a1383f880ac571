import { type CallOptions, fileLimits, readCalls, writeCallTraffic } from "@vplan/formats";
import { InputError } from "@vplan/model";
import { type Command, Option } from "commander";
import { checkWritable, isStdout, printChunks, readInput, streamInput, writeAtomically } from "../files.js";
import { addGroups, examples } from "../flags.js";
import { columnNames } from "../network-input.js";
import { isWritten } from "../outputs.js";
import { checkDistinct, checkInputsKept } from "../same-file.js";
import { print, tell } from "../terminal.js";
import { CARRIED_TRAFFIC, leftOut, trafficSummary } from "../traffic-summary.js";

interface Flags extends Omit<CallOptions, "sites" | "onWarning"> {
  sites?: string;
  output?: string;
  json?: boolean;
}

async function run(paths: string[], { sites, output, json, ...options }: Flags): Promise<void> {
  const isPiped = output !== undefined && isStdout(output);
  if (isPiped && json) {
    const reason = "both the table and the JSON would go to standard output";
    throw new InputError("invalid-option", reason, "Give -o a file");
  }
  const inputs = sites === undefined ? paths : [...paths, sites];
  await checkDistinct(inputs);
  await checkInputsKept(inputs, "table", "-o", output);
  if (output !== undefined) await checkWritable(output);
  const { traffic, notes } = await readCalls(paths.map(streamInput), {
    ...options,
    sites: sites === undefined ? undefined : await readInput(sites, fileLimits.networkBytes),
  });
  for (const note of notes) tell("note", note);

  const isSaved =
    output !== undefined && (await isWritten(writeAtomically(output, writeCallTraffic(traffic))));
  if (!json && !isPiped) return print([...trafficSummary(traffic), ...(isSaved ? [`Wrote ${output}`] : [])]);
  if (json) await printChunks([JSON.stringify(traffic), "\n"]);
  const omitted = leftOut(traffic);
  if (omitted) tell("note", `left out: ${omitted}`);
  tell("note", CARRIED_TRAFFIC);
}

export function registerTraffic(program: Command): void {
  const command = program
    .command("traffic")
    .summary("turn call records into a traffic table")
    .description("Reads call records, and gives each pair's erlangs in each hour of the mean day.")
    .argument(
      "<log...>",
      "Asterisk, FreeSWITCH, CUCM or any table of calls, also gzipped; - is standard input",
    );
  const groups = {
    "Sites:": [
      new Option("--sites <file>", "a table of prefixes and sites; the longest prefix of a number wins"),
      new Option("--other-site <name>", "the site of all numbers that no prefix matches"),
      new Option("--ends-are-nodes", "the log names nodes, even if they look like telephone numbers"),
    ],
    "Days and hours:": [
      new Option("--weekdays <days>", "keep to these, as in mon-fri or sat,sun"),
      new Option("--dates <dates>", "keep to these, as in 2026-03-02..2026-03-06,2026-03-09"),
      new Option("--skip-dates <dates>", "leave these out, such as holidays"),
      new Option("--time-zone <zone>", "count zoned and epoch times on this clock, as in Europe/Oslo"),
      new Option("--utc", "times that name no zone are UTC"),
    ],
    "Reading:": [
      new Option(
        "--columns <role=name,...>",
        "headings or numbers for source, target, start, date, end, end-date, duration and id",
      ).argParser(columnNames),
      new Option("--date-order <order>", "for dates such as 02/03/26").choices(["dmy", "mdy", "ymd"]),
      new Option("--duration-unit <unit>", "the unit of a table's durations").choices([
        "ms",
        "s",
        "min",
        "h",
      ]),
      new Option("--decimal <mark>", "the decimal mark in durations").choices(["point", "comma"]),
      new Option("--encoding <name>", "the code page of text that is not Unicode, as in windows-1250"),
    ],
    "Output:": [
      new Option("-o, --output <file>", "write the traffic table here, as CSV"),
      new Option("--busy-hour", "give the network's busy hour alone, in place of the 24 hours"),
      new Option("--json", "print the traffic as JSON in place of the summary"),
    ],
  };
  addGroups(command, groups)
    .addHelpText(
      "after",
      examples(
        "vplan traffic examples/voice/march.csv.gz --sites examples/voice/sites.csv -o day.csv",
        "vplan traffic examples/voice/march.csv.gz --sites examples/voice/sites.csv --weekdays mon-fri --busy-hour -o busy.csv",
      ),
    )
    .action(run);
}
