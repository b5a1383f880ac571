#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { registerConvert } from "./commands/convert.js";
import { registerDiff } from "./commands/diff.js";
import { registerDimension } from "./commands/dimension.js";
import { registerErlang } from "./commands/erlang.js";
import { registerEvaluate } from "./commands/evaluate.js";
import { registerExport } from "./commands/export.js";
import { registerFailures } from "./commands/failures.js";
import { registerFrontier } from "./commands/frontier.js";
import { registerReport } from "./commands/report.js";
import { registerSimulate } from "./commands/simulate.js";
import { registerSolve } from "./commands/solve.js";
import { registerSweep } from "./commands/sweep.js";
import { registerTraffic } from "./commands/traffic.js";
import { registerWorker } from "./commands/worker.js";
import { warnOfIdleFlags } from "./idle-flags.js";
import { outliveStreams, tellRefusal, withoutPasswords, writeOut } from "./terminal.js";

const program = new Command("vplan")
  .description(
    "Plans virtual paths, their widths and call routing in networks that turn calls away when full.",
  )
  .version(version)
  .showHelpAfterError("Add --help for the flags and examples.")
  .configureOutput({
    writeOut: (text) => void writeOut(text).catch(tellRefusal),
    outputError: (text, write) => write(withoutPasswords(text)),
  })
  .exitOverride();

registerSolve(program);
registerEvaluate(program);
registerSimulate(program);
registerDiff(program);
registerFrontier(program);
registerDimension(program);
registerFailures(program);
registerSweep(program);
registerWorker(program);
registerReport(program);
registerExport(program);
registerConvert(program);
registerTraffic(program);
registerErlang(program);

for (const command of program.commands) warnOfIdleFlags(command);
outliveStreams();

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) tellRefusal(error);
  else if (error.exitCode !== 0) process.exitCode = 2;
}
