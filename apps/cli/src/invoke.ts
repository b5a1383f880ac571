// Runs a command on files: guards its outputs, reads its inputs, lends it threads, and delivers its result.
import { type CommandName, type CommandResult, type CommandSpec, runCommand } from "@vplan/commands";
import { destinationsOf, SHOWN } from "@vplan/commands/internal";
import { fileLimits } from "@vplan/formats";
import { deliver } from "./deliver.js";
import { tuneEngine } from "./engine.js";
import { checkDistinct, guardOutputs } from "./files/guard.js";
import { filesAt, inputName, readFileOrFolder, readInput, streamInput } from "./files/read.js";
import { isStdout } from "./files/write.js";
import { type ParallelFlags, withWorkers } from "./parallel.js";
import { progressLine } from "./progress.js";
import { listenForStop } from "./signals.js";
import { tell } from "./terminal.js";

type Flags = Record<string, unknown>;

/** The paths in each option that names files to read. Where it takes several, a folder stands for its files. */
async function pathsByOption({ options: rows }: CommandSpec, flags: Flags): Promise<Map<string, string[]>> {
  const paths = new Map<string, string[]>();
  for (const [name, value] of Object.entries(flags)) {
    const { range } = rows[name];
    if (range?.notation === "file") paths.set(name, [value as string]);
    if (range?.each?.notation === "file")
      paths.set(name, (await Promise.all((value as string[]).map(filesAt))).flat());
  }
  return paths;
}

async function readOptionFiles({ options: rows }: CommandSpec, paths: Map<string, string[]>): Promise<Flags> {
  const options: Flags = {};
  for (const [name, own] of paths) {
    const files = [];
    for (const path of own)
      files.push(
        await (rows[name].readsPlan ? readFileOrFolder(path) : readInput(path, fileLimits.networkBytes)),
      );
    options[name] = rows[name].range?.each ? files : files[0];
  }
  return options;
}

/** Guards the outputs, and then reads the inputs. */
async function prepare(command: CommandSpec, paths: string[], flags: Flags) {
  const options = { ...flags };
  for (const [name, { writes, fileNames }] of Object.entries(command.options))
    if (writes && !fileNames && isStdout(`${flags[name]}`)) options[name] = SHOWN;
  const named = await pathsByOption(command, flags);
  const specs = Object.values(command.inputs);
  const inFolders = await Promise.all(
    [...paths, ...[...named.values()].flat()].map((path) => filesAt(path).catch(() => [path])),
  );
  const allPaths = inFolders.flat();
  const firstStream = specs.at(-1)?.isMany ? specs.length - 1 : Infinity;
  if (firstStream < paths.length) await checkDistinct(allPaths);
  await guardOutputs(destinationsOf(command, paths.map(inputName), options), allPaths);

  const inputs = [];
  for (const [i, path] of paths.entries())
    inputs.push(
      i < firstStream
        ? await (specs[i]?.mayBeFolder ? readFileOrFolder : readInput)(path)
        : streamInput(path),
    );
  return { inputs, options: { ...options, ...(await readOptionFiles(command, named)) } };
}

async function run(
  name: CommandName,
  command: CommandSpec,
  paths: string[],
  given: Flags,
): Promise<CommandResult> {
  const { jobs, queue, ...flags } = given as Flags & ParallelFlags;
  const { inputs, options } = await prepare(command, paths, flags);
  const stop = new AbortController();
  const progress = progressLine();
  const parallel = { jobs, queue, timeLimit: flags.timeLimit as number | undefined };
  return withWorkers(command, parallel, (workers) =>
    runCommand(name, inputs, options, {
      ...workers,
      signal: stop.signal,
      // The limit on time counts from the start of the process.
      startedAt: 0,
      onProgress: progress.draw,
      // Until there is something to keep, a signal ends the process at once.
      onStart(demands) {
        // The commands that solve are those that can work in parallel.
        tuneEngine(command.parallel !== undefined, demands);
        listenForStop(stop);
      },
      // Errors come last, where they are seen.
      onNote: ({ level, text }) => level !== "error" && tell(level, text),
    }),
  ).finally(progress.clear);
}

export async function invoke(
  name: CommandName,
  command: CommandSpec,
  paths: string[],
  flags: Flags,
): Promise<void> {
  const result = await run(name, command, paths, flags);
  await deliver(command, result, flags.json === true);
  for (const { level, text } of result.notes) if (level === "error") tell(level, text);
  // The status of a signal, or of an output that was refused, stands.
  if (result.outcome === "failed") process.exitCode ||= 1;
}
