// The files that are being opened. They stay in memory: only the problem that they make is ever stored.
import { TUNNEL_ROLE } from "@vplan/formats/internal";
import type { Problem } from "@vplan/model";
import { readOptions } from "@vplan/model/internal";
import { create } from "zustand";
import { copyOf } from "../../files.js";
import { chosenColumns, columnsText } from "../../options/columns.js";
import { type Form, fileOrFolder, optionsOf, rowsOf, type Typed, withChanges } from "../../options/typed.js";
import { goTo, useAddress } from "../../state/address.js";
import { useLogs } from "../../state/logs.js";
import { networkFile, type Scenario } from "../../state/scenario.js";
import { activeScenario, addScenario, openScenario, setProblem, setTyped } from "../../state/store.js";
import { isWorkFile } from "../../state/work-file.js";
import { type Job, startJob } from "../../work/client.js";
import { type Fault, faultOf, type Outcome } from "../../work/messages.js";
import type { Content, Reading, Understanding } from "../../work/reading.js";
import { outputOf } from "./outputs.js";
import { openPlan, openWorkFile, pageOfFile } from "./saved-files.js";

export type Role = Exclude<Content, "plan" | "study"> | "sites" | "nothing";

export interface Dropped {
  file: File;
  role: Role;
  /** It is the open scenario, which lends what the other files lack. */
  isScenario?: boolean;
  /** It was pasted or corrected here, so no command could read it. */
  isOnlyHere?: boolean;
}

interface State {
  files: Dropped[];
  typed: Typed;
  logTyped: Typed;
  /** The scenario that the files may update. */
  scenarioId?: string;
  isBusy: boolean;
  understanding?: Understanding;
  fault?: Fault;
  /** A saved study, which can only be looked at. */
  study?: Outcome;
}

const NOTHING: State = { files: [], typed: {}, logTyped: {}, isBusy: false };

export const useReading = create<State>(() => NOTHING);
const { getState, setState } = useReading;

let job: Job<Understanding> | undefined;

export function forgetFiles(): void {
  job?.giveUp();
  job = undefined;
  setState(NOTHING, true);
}

export const filesAs = (role: Role) => getState().files.flatMap((own) => (own.role === role ? own.file : []));

function formOf(key: "typed" | "logTyped", rows: Form["rows"]): Form {
  const change = (changes: Typed) => void readAgain({ [key]: withChanges(getState()[key], changes) });
  return { rows, typed: getState()[key], change };
}

/** The files themselves are given by their roles. */
export function readingForm(): Form {
  const { understanding, fault } = getState();
  const all = understanding?.files ?? [];
  const files = all.filter(({ name }) => fault?.place?.file?.startsWith(name) ?? true);
  const headings = files.flatMap(({ tables }) =>
    tables.flatMap(({ columns }) => columns.map(({ heading }) => heading)),
  );
  const sheets = [...new Set(all.flatMap((file) => file.sheets ?? []))];
  return {
    ...formOf(
      "typed",
      rowsOf("convert", (name) => name in readOptions && name !== "traffic"),
    ),
    choices: {
      columns: [...new Set(headings)].filter(Boolean),
      linksSheet: all[0]?.sheets,
      trafficSheet: sheets.length > 0 ? [...sheets, "all"] : undefined,
    },
  };
}

export const logForm = () => formOf("logTyped", rowsOf("traffic"));

function readingOf(network: File): Reading {
  const [traffic, logs, [sites]] = [filesAs("traffic"), filesAs("log"), filesAs("sites")];
  const [form, ofLogs] = [readingForm(), logForm()];
  return {
    network,
    running: fileOrFolder(filesAs("running")),
    options: { ...optionsOf(form.rows, form.typed), ...(traffic.length > 0 && { traffic }) },
    calls:
      logs.length > 0
        ? { inputs: logs, options: { sites, ...optionsOf(ofLogs.rows, ofLogs.typed) } }
        : undefined,
  };
}

async function readAgain(changes: Partial<State>): Promise<void> {
  job?.giveUp();
  job = undefined;
  setState({ ...changes, isBusy: true, study: undefined });
  const [network] = filesAs("network");
  if (!network) return setState({ isBusy: false, understanding: undefined, fault: undefined });
  try {
    const own = startJob("inspect", readingOf(network));
    job = own;
    const { output, fault } = await own.ending;
    if (job === own) setState({ isBusy: false, understanding: output, fault: fault ?? output?.fault });
  } catch (error) {
    setState({ isBusy: false, fault: faultOf(error) });
  }
}

/** There is one network, so another file that is given that role takes the first one's. */
export function changeFile(dropped: Dropped, changes?: Partial<Dropped>): void {
  const files = getState().files.flatMap((own): Dropped | [] => {
    if (own === dropped) return changes ? { ...own, ...changes } : [];
    return changes?.role === "network" && own.role === "network" ? { ...own, role: dropped.role } : own;
  });
  void readAgain({ files });
}

const looksLikeTraffic = ({ name }: File) => /traffic|demand|matrix|load/i.test(name);

function withRoles(found: { file: File; content?: Content }[], earlier: Dropped[]): Dropped[] {
  const kept = earlier.filter(({ file }) => !found.some((own) => own.file.name === file.name));
  const isKept = kept.some(({ role, isScenario }) => role === "network" && !isScenario);
  const networks = found.filter(({ content }) => content === "network");
  // Beside a log, a table that is nothing else is most likely its sites.
  const hasLog = found.some(({ content }) => content === "log") || kept.some(({ role }) => role === "log");
  const others = found.filter(({ content, file }) => !content && !hasLog && !looksLikeTraffic(file));
  const network = isKept
    ? undefined
    : (networks.find(({ file }) => !looksLikeTraffic(file)) ?? networks[0] ?? others[0]);
  const roleOf = ({ content }: (typeof found)[number]): Role => {
    if (content === "plan") return "running";
    if (content === "study") return "nothing";
    if (content === undefined && hasLog) return "sites";
    return content === undefined || content === "network" ? "traffic" : content;
  };
  const added = found.map(
    (own): Dropped => ({ file: own.file, role: own === network ? "network" : roleOf(own) }),
  );
  return [...kept.filter(({ isScenario }) => !(isScenario && network)), ...added];
}

const lent = (scenario: Scenario, role: Role): Dropped => ({
  file: networkFile(scenario),
  role,
  isScenario: true,
});

async function sortOut(given: File[], isAdding: boolean): Promise<void> {
  const found = [];
  for (const file of given) {
    if (await isWorkFile(file)) await openWorkFile(file);
    else found.push({ file, content: await outputOf(startJob("recognise", file)) });
  }
  const [first] = found;
  const isAlone = found.length === 1 && !isAdding;
  if (isAlone && first.content === "study")
    return setState({ isBusy: false, study: await pageOfFile(first.file) });
  if (isAlone && first.content === "plan") await openPlan(first.file);
  if (!first || (isAlone && first.content === "plan")) return leaveFor("plan");
  if (!isAdding && found.every(({ content }) => content === "log"))
    return sizeTrunks(found.map(({ file }) => file));

  const files = withRoles(found, getState().files);
  const scenario = activeScenario();
  if (files.some(({ role }) => role === "network") || !scenario?.problem.links.length)
    return readAgain({ files });
  return readAgain({ files: [lent(scenario, "network"), ...files], scenarioId: scenario.id });
}

function leaveFor(screen: string): void {
  goTo(screen);
  forgetFiles();
}

export function sizeTrunks(logs: File[]): void {
  useLogs.setState({ logs });
  leaveFor("trunks");
}

/** Opens any files that vplan reads. On the screen of files, they join those that are there. */
export function openFiles(files: File[]): void {
  const isAdding = useAddress.getState().screen === "files" && getState().files.length > 0;
  if (!isAdding) forgetFiles();
  setState({ isBusy: true });
  goTo("files");
  sortOut(files, isAdding).catch((error) =>
    setState({ isBusy: false, fault: error?.cause ?? faultOf(error) }),
  );
}

/** Reads a table that was pasted with its headings, in place of a scenario's links or traffic. */
export function openPasted(text: string, role: "network" | "traffic", scenario: Scenario): void {
  const pasted = {
    file: new File([text], role === "network" ? "pasted links" : "pasted traffic"),
    role,
    isOnlyHere: true,
  };
  const isLending = role === "traffic" || scenario.problem.demands.length > 0;
  const files = [pasted, ...(isLending ? [lent(scenario, role === "traffic" ? "network" : "traffic")] : [])];
  forgetFiles();
  goTo("files");
  void readAgain({ files, scenarioId: scenario.id });
}

/** Nodes keep the places that they were given, unless the files give others. */
function withPlaces(problem: Problem, { nodes }: Problem): Problem {
  const places = new Map(nodes.map(({ id, x, y }) => [id, x === undefined ? {} : { x, y }]));
  return { ...problem, nodes: problem.nodes.map((node) => ({ ...places.get(node.id), ...node })) };
}

/** Planning reads the running network itself, so it needs the files and what explains them. */
async function runningOptions(): Promise<Typed | undefined> {
  const from = await Promise.all(filesAs("running").map(copyOf));
  const own = Object.entries(chosenColumns(readingForm())).filter(([role]) => role.startsWith(TUNNEL_ROLE));
  const { encoding, decimal } = getState().typed;
  return from.length > 0
    ? withChanges({}, { from, encoding, decimal, columns: columnsText(Object.fromEntries(own)) })
    : undefined;
}

/** Makes a scenario of what was read, or puts that into one. */
export async function accept(into?: Scenario): Promise<void> {
  const { understanding, files } = getState();
  if (!understanding?.problem) return;
  const { problem, commandLines } = understanding;
  const origin = files.some(({ isScenario, isOnlyHere }) => isScenario || isOnlyHere)
    ? undefined
    : commandLines;
  const typed = await runningOptions();
  if (into) {
    setProblem(into.id, "reading the files", withPlaces(problem, into.problem), origin);
    if (typed) setTyped(into.id, "the running network", typed);
    openScenario(into.id);
  } else {
    const name = problem.name ?? filesAs("network")[0].name.replace(/(?<=.)(\.\w+)+$/, "");
    addScenario({ name, problem, typed, origin });
  }
  leaveFor("network");
}
