// Reading a network and its traffic as a command's options say.
import { amount, count, firstFew } from "@vplan/claims/internal";
import type { InputFile } from "@vplan/formats";
import { type Inspection, inspectProblem, inspectRunningNetwork, TUNNEL_ROLE } from "@vplan/formats/internal";
import { InputError, mergeDemands, type Plan, type Problem } from "@vplan/model";
import {
  flag,
  type OptionValues,
  omitRows,
  pickOptions,
  readOptions,
  say,
  solveOptions,
  values,
} from "@vplan/model/internal";
import type { CommandRows, Context } from "../command.js";
import { checkIsNoStudy } from "./kind.js";

const MOST_LINKS_NAMED = 6;
/** Bits per second. A channel no faster is more likely a figure whose unit was left out. */
const UNLIKELY_RATE = 1000;

export const networkInput = { network: { help: "a network file in any format that vplan reads" } };

/** One option stands for the readers' `traffic` and `moreTraffic`. */
export const trafficRow = {
  ...readOptions.traffic,
  help: `${readOptions.traffic.help}; several files, or a folder of them, are periods`,
  range: values.list(values.file, "repeated"),
};

export const withoutRow = {
  help: "take links, nodes or risk groups out of service",
  range: values.list(values.text, "repeated"),
  placeholder: "names",
  group: "Network",
};

export const fromRow = {
  help: "start from the running network (a plan, a table of tunnels or routers' configurations), and change as little as it takes",
  range: values.file,
  placeholder: "plan",
  group: solveOptions.maxChanges.group,
  readsPlan: true,
};

/** The options of every command that takes a network. */
export const networkRows = {
  ...omitRows(readOptions, "moreTraffic"),
  traffic: trafficRow,
  without: withoutRow,
} satisfies CommandRows;

export type NetworkOptions = OptionValues<typeof networkRows>;

/** The columns of tunnels are named for another file, so the network's reader must not call them idle. */
function withoutTunnelRoles(columns: Record<string, string> = {}): Record<string, string> | undefined {
  const others = Object.entries(columns).filter(([role]) => !role.startsWith(TUNNEL_ROLE));
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

/** Those of the options that a reader takes, with the traffic files as it takes them. */
export function readerOptions<Rows extends CommandRows>(
  rows: Rows,
  options: NetworkOptions,
  context: Context,
) {
  const [traffic, ...moreTraffic] = options.traffic ?? [];
  const own = { ...options, columns: withoutTunnelRoles(options.columns) };
  return { ...pickOptions(rows, own), traffic, moreTraffic, onWarning: context.onWarning };
}

/** Tells the notes on how a file was understood, and returns its problem. */
export function accept({ problem, notes }: Inspection, context: Context): Problem {
  for (const note of notes) context.note(note);
  return problem;
}

export function checkHasTraffic(problem: Problem, file?: string): void {
  if (problem.demands.length > 0) return;
  const remedy = say`Give demands with ${flag("traffic", "FILE")}, or the same load for every pair with ${flag("load", "ERLANGS")}`;
  throw new InputError("invalid-problem", "there is no traffic", remedy, { file });
}

/** Says what was taken out, since one name may stand for many links. */
export function noteTakenOut(before: Problem, after: Problem, context: Context): void {
  const left = new Set(after.links.map(({ id }) => id));
  const links = before.links.filter(({ id }) => !left.has(id));
  const loadOf = (problem: Problem) => mergeDemands(problem).demands.reduce((sum, { load }) => sum + load, 0);
  const traffic =
    after.demands.length < before.demands.length
      ? `; the nodes' own ${amount(loadOf(before) - loadOf(after))} erlangs are left out, not counted as lost`
      : "";
  const names = firstFew(links, ({ id }) => id, MOST_LINKS_NAMED);
  context.note(`out of service: ${count(links.length, "link")} (${names})${traffic}`);
}

interface Needs {
  needsTraffic?: boolean;
  /** A study that sets every link's capacity itself needs none from the file. */
  needsCapacity?: boolean;
}

export async function readNetwork(
  network: InputFile,
  options: NetworkOptions,
  context: Context,
  { needsTraffic = true, needsCapacity = true }: Needs = {},
): Promise<Problem> {
  const reading = readerOptions(readOptions, options, context);
  const idle = Object.keys(options.columns ?? {}).find((role) => role.startsWith(TUNNEL_ROLE));
  if (idle && !Reflect.get(options, "from"))
    context.warn(say`${flag("columns", `${idle}=NAME`)} has no effect without ${flag("from")}`);
  const { channelRate: rate = Infinity } = options;
  if (rate <= UNLIKELY_RATE)
    context.warn(
      `a channel is taken to be ${rate} bit/s; for more, add a unit, as in ${rate}kbps or ${rate}Mbps`,
    );
  if (!needsCapacity && options.capacity === undefined) reading.defaultCapacity ??= 0;
  const problem = accept(await inspectProblem(network, reading), context);
  if (needsTraffic) checkHasTraffic(problem, (reading.traffic ?? network).name);
  return takeOut(problem, options, context);
}

/** The problem without what the options take out of service. */
export async function takeOut(problem: Problem, options: NetworkOptions, context: Context): Promise<Problem> {
  if (!options.without) return problem;
  const left = (await import("@vplan/planner")).without(problem, options.without);
  noteTakenOut(problem, left, context);
  return left;
}

/** Reads a plan, or tunnels from tables or configurations, on the problem's network. */
export async function readRunning(
  file: InputFile,
  problem: Problem,
  { encoding, decimal, columns }: NetworkOptions,
  context: Context,
): Promise<Plan> {
  checkIsNoStudy(file);
  const { plan, notes } = await inspectRunningNetwork(file, problem, { encoding, decimal, columns });
  for (const note of notes) context.note(note);
  return plan;
}
