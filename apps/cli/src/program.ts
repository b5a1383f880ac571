import { type CommandName, commandNames, describeCommand } from "@vplan/commands";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addCommand } from "./flags.js";
import { invoke } from "./invoke.js";
import { withParallelRows } from "./parallel.js";
import { SEE_HELP } from "./slips.js";
import { outliveStreams, print, tellRefusal, withoutPasswords } from "./terminal.js";

/** How long a connection or a thread that will not close may hold a finished command. */
const LINGER_MILLISECONDS = 200;

const program = new Command("vplan")
  .description("Plans reserved bandwidth: voice trunk groups, MPLS tunnels and optical circuits.")
  .version(version)
  .showHelpAfterError(SEE_HELP)
  .configureOutput({
    writeOut: (text) => void printed.push(print(text)),
    outputError: (text, write) => write(withoutPasswords(text)),
  })
  .exitOverride();
const printed: Promise<unknown>[] = [];

async function add(name: CommandName | "ui" | "worker"): Promise<void> {
  if (name === "ui") {
    const { runUi, uiCommand } = await import("./ui/command.js");
    return addCommand(program, name, uiCommand, (_, flags) => runUi(flags));
  }
  if (name === "worker") {
    const { runWorker, workerCommand } = await import("./queue-worker.js");
    return addCommand(program, name, workerCommand, (_, flags) => runWorker(flags));
  }
  const command = await describeCommand(name);
  addCommand(program, name, withParallelRows(command), (paths, flags) => invoke(name, command, paths, flags));
}

/** Start-up counts for small networks, so only the help and a misspelt name load every command. */
function namesToLoad(first: string) {
  const names = [...commandNames, "ui", "worker"] as const;
  const named = names.filter((name) => name === first);
  return named.length > 0 || ["--version", "-V"].includes(first) ? named : names;
}

export async function runProgram(): Promise<void> {
  outliveStreams();
  for (const name of namesToLoad(process.argv[2])) await add(name);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) tellRefusal(error);
    else if (error.exitCode !== 0) process.exitCode = 2;
  }
  await Promise.all(printed);
  process.stderr.write("", () => setTimeout(() => process.exit(), LINGER_MILLISECONDS).unref());
}
