import { readdir } from "node:fs/promises";
import { join } from "node:path";
import {
  fileLimits,
  type InputFile,
  inputFormats,
  parseBitRate,
  type Reading,
  type ReadOptions,
  readProblem,
  readTraffic,
  type TrafficOptions,
} from "@vplan/formats";
import { InputError, limits, type Problem, ranges } from "@vplan/model";
import { type Command, InvalidArgumentError, type Option } from "commander";
import { readInput } from "./files.js";
import {
  addGroups,
  atLeast,
  byClass,
  classShares,
  collect,
  flag,
  numberIn,
  positive,
  wholeFrom,
} from "./flags.js";
import { inService, type WithoutFlags, withoutFlag } from "./out-of-service.js";
import { tell } from "./terminal.js";

export interface TrafficFlags extends Omit<TrafficOptions, "traffic" | "moreTraffic"> {
  traffic?: string[];
}

export interface NetworkFlags extends Omit<ReadOptions, "traffic" | "moreTraffic">, WithoutFlags {
  traffic?: string[];
}

export function bitRate(text: string): number {
  try {
    return parseBitRate(text);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(`${error.remedy}.`) : error;
  }
}

export function columnNames(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = text.split(/,(?=\s*[\w-]+\s*=)/).map((pair) => {
    const [, role, name] = /^\s*([\w-]+)\s*=(.+)$/.exec(pair) ?? [];
    if (!role) throw new InvalidArgumentError('Give ROLE=NAME, as in "source=Site A,capacity=Installed".');
    return [role.toLowerCase(), name.trim()];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** A plain number is channels, and anything else a bit rate, which the reader turns into channels. */
function callSize(text: string): number | string {
  if (Number.isFinite(Number(text))) return Number(text);
  bitRate(text);
  return text;
}

const channels = wholeFrom(0, limits.channels);

const linkFlags = () => [
  flag("--capacity <channels>", "channels on every link", channels),
  flag("--default-capacity <channels>", "channels on the links that state none", channels),
  flag("--links <kind>", "whether a row is one link, or one each way").choices(["one-way", "duplex"]),
  flag("--two-way", "links and demands have no direction: both ends share one pool of channels"),
];

export const limitFlags = () => [
  flag(
    "--max-links <count>",
    "most physical links under one call (default: the longest shortest path)",
    wholeFrom(1, 1_000_000),
  ),
  flag("--max-detour <links>", "most links under one call beyond its pair's fewest", wholeFrom(0, 1_000_000)),
  flag("--max-delay <ms>", "most milliseconds under one call", atLeast(0)),
  flag("--max-paths <count>", "most virtual paths in one trunk", wholeFrom(1, limits.channels)),
];

const trafficFlags = () => [
  flag(
    "--traffic <file>",
    "demands from this file, in place of any others; several files, or a folder of them, are periods",
    collect,
  ),
  flag("--load <erlangs>", "this load between every ordered pair, in place of any demands", positive),
  flag("--period <id>", "keep one period of the traffic: its id, or busiest"),
  flag("--scale <factor>", "multiply all loads", positive),
  flag("--mirror", "give each demand that has no reverse an equal one"),
  flag("--channel-rate <rate>", "bit rate of one channel, as in 64kbps; divides rates in the input", bitRate),
];

const classFlags = () => [
  flag(
    "--classes <list>",
    "channels or bit rate of each class's calls, as in voice=1,video=768kbps",
    byClass(callSize, "voice=1,video=12"),
  ),
  flag(
    "--class-weights <list>",
    "what a lost erlang of a class counts for, as in video=4 (default: its size)",
    byClass(positive, "voice=1,video=4"),
  ),
  flag(
    "--class-blocking <list>",
    "most blocking for each demand of a class, as in voice=0.1%,video=2%",
    byClass(numberIn(ranges.upToOne), "voice=0.1%,video=2%"),
  ),
  flag("--call-shares <list>", "split erlangs of calls into classes, as in voice=90%,video=10%", classShares),
  flag("--bandwidth-shares <list>", "likewise for loads in busy channels or bit rates", classShares),
];

const delayFlags = () => [
  flag(
    "--delay-from <source>",
    "work out every link's delay from this, at the speed of light in fibre",
  ).choices(["length", "coordinates"]),
  flag("--default-delay <ms>", "delay of the links for which none is known", atLeast(0)),
];

const linkUnitFlags = () => [
  flag("--capacity-unit <unit>", "channels, a rate such as Mbps, or a carrier such as E1"),
  flag("--length-unit <unit>", "km, miles or m"),
];

const trafficUnitFlags = () => [
  flag("--delay-unit <unit>", "ms, us or s"),
  flag("--traffic-unit <unit>", "erlangs, ccs, calls/h, minutes/day, or a rate such as Mbps"),
  flag("--holding-unit <unit>", "s, min or h"),
  flag("--holding-time <seconds>", "mean length of a call, for call rates that have none", positive),
];

const networkFileFlags = () => [
  flag("--format <name>", "the network's format, if not recognised").choices(inputFormats),
  flag("--links-sheet <sheet>", "the workbook sheet with the links, by name or number"),
];

const trafficFileFlags = () => [
  flag("--traffic-format <name>", "the traffic file's format, if not recognised").choices(inputFormats),
  flag("--traffic-sheet <sheet>", "the workbook sheets with the traffic, by name or number, or all"),
  flag("--layer <layer>", "the Net2Plan layer, by name or number"),
  flag(
    "--columns <role=name,...>",
    'which column is which, by name or number, as in "source=Site A,load=4"',
    columnNames,
  ),
  flag("--decimal <mark>", "the decimal mark in tables").choices(["point", "comma"]),
  flag("--encoding <name>", "the code page of text that is not Unicode, as in windows-1250"),
  flag("--exact-names", "keep apart node names that differ only in letter case or spacing"),
];

const networkGroups = () => ({
  "Traffic:": trafficFlags(),
  "Classes:": classFlags(),
  "Network:": [...linkFlags(), ...delayFlags(), withoutFlag()],
  "Limits on paths:": limitFlags(),
  "Units of figures that have none:": [...linkUnitFlags(), ...trafficUnitFlags()],
  "If a file needs explaining:": [...networkFileFlags(), ...trafficFileFlags()],
});

const trafficGroups = () => ({
  "Other traffic:": trafficFlags(),
  "Classes:": classFlags(),
  "Units of figures that have none:": trafficUnitFlags(),
  "If a file needs explaining:": trafficFileFlags(),
});

/** Adds the flags of every command that takes a network. */
export const addNetworkFlags = (command: Command) => addGroups(command, networkGroups());

/** Adds the flags with which a command that takes a plan can try it on other traffic. */
export const addTrafficFlags = (command: Command) => addGroups(command, trafficGroups());

/** The path itself or, for a folder, the files in it that are not hidden, with "9" before "10". */
async function filesAt(path: string): Promise<string[]> {
  // Whatever keeps it from being listed is told when it is read as a file.
  const entries =
    path === "-" ? undefined : await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [path];
  const names = entries
    .filter((entry) => !entry.isDirectory() && !/^(\.|~\$)/.test(entry.name))
    .map(({ name }) => name);
  if (names.length === 0)
    throw new InputError("file", "the folder holds no files", "Check its name", { file: path });
  return names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => join(path, name));
}

/** The options for the reader: these flags alone, since a command has others too, and with the traffic files read. */
async function readerOptions(flags: NetworkFlags, groups: Record<string, Option[]>): Promise<ReadOptions> {
  const names = Object.values(groups)
    .flat()
    .map((option) => option.attributeName())
    .filter((name) => name !== "without");
  const files: InputFile[] = [];
  for (const path of (await Promise.all((flags.traffic ?? []).map(filesAt))).flat())
    files.push(await readInput(path, fileLimits.networkBytes));
  const [traffic, ...moreTraffic] = files;
  return {
    ...Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name))),
    traffic,
    moreTraffic,
  };
}

function accept({ problem, notes }: Reading, needsTraffic: boolean, file?: string): Problem {
  for (const note of notes) tell("note", note);
  if (!needsTraffic || problem.demands.length > 0) return problem;
  const remedy = "Give demands with --traffic FILE, or the same load for every pair with --load ERLANGS";
  throw new InputError("invalid-problem", "there is no traffic", remedy, { file });
}

/** Reads a network and its traffic as the flags say, and prints the notes on how they were understood. */
export async function loadProblem(
  path: string,
  flags: NetworkFlags,
  { needsTraffic }: { needsTraffic: boolean },
): Promise<Problem> {
  const network = await readInput(path);
  const reading = await readProblem(network, await readerOptions(flags, networkGroups()));
  return inService(accept(reading, needsTraffic, flags.traffic?.[0] ?? network.name), flags);
}

const CHANGING_TRAFFIC = [
  "traffic",
  "load",
  "scale",
  "mirror",
  "period",
  "classes",
  "classWeights",
  "classBlocking",
  "callShares",
  "bandwidthShares",
] as const;

export const changesTraffic = (flags: TrafficFlags) =>
  CHANGING_TRAFFIC.some((name) => flags[name] !== undefined);

/** The problem with the traffic that the flags give, or the very same object if they give none. */
export async function loadTraffic(problem: Problem, flags: TrafficFlags): Promise<Problem> {
  if (!changesTraffic(flags)) return problem;
  const options = await readerOptions(flags, trafficGroups());
  return accept(await readTraffic(problem, options), true, flags.traffic?.[0]);
}
