#!/usr/bin/env node
import { InputError } from "@vplan/model";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { registerConvert } from "./commands/convert.js";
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
import { tell } from "./terminal.js";

const program = new Command("vplan")
  .description(
    "Plans virtual paths, their widths and call routing in networks that turn calls away when full.",
  )
  .version(version)
  .showHelpAfterError("Add --help for the flags and examples.")
  .exitOverride();

registerSolve(program);
registerEvaluate(program);
registerSimulate(program);
registerFrontier(program);
registerDimension(program);
registerFailures(program);
registerSweep(program);
registerReport(program);
registerExport(program);
registerConvert(program);
registerErlang(program);

// A reader such as `head` may leave early; that is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) tell("error", error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
