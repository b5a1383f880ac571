import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeJson } from "@vplan/formats";
import type { FailureStudy, Problem, SolvedPlan } from "@vplan/model";
import type { Case, Figures } from "./measurement.js";

const REPORT_MEMORY = `data:text/javascript,import{writeSync}from"node:fs";import{isMainThread}from"node:worker_threads";
if(isMainThread)process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

/** Times a whole process of the command, from reading the problem to writing the result. Short ones run thrice. */
function runCommand<T>(command: string, problem: Problem, flags: string[]): Figures & { output: T } {
  const folder = mkdtempSync(join(tmpdir(), "vplan-benchmark-"));
  const [input, output] = [join(folder, "problem.json"), join(folder, "result.json")];
  const main = createRequire(import.meta.url).resolve("@vplan/cli/dist/main.js");
  const once = () => {
    const began = performance.now();
    const run = spawnSync(
      process.execPath,
      ["--import", REPORT_MEMORY, main, command, input, "-o", output, ...flags],
      {
        stdio: ["ignore", "ignore", "pipe", "pipe"],
      },
    );
    if (run.status !== 0) throw new Error(`vplan ${command} failed: ${run.stderr}`);
    return { seconds: (performance.now() - began) / 1000, megabytes: Number(run.output[3]) / 1024 };
  };
  try {
    for (const chunk of writeJson(problem)) appendFileSync(input, chunk);
    const first = once();
    const median =
      first.seconds < 2 ? [first, once(), once()].sort((a, b) => a.seconds - b.seconds)[1] : first;
    return { ...median, output: JSON.parse(readFileSync(output, "utf8")) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function solveCommand(problem: Problem, { gap = 1e-4 }: Case): Figures {
  const { output, ...figures } = runCommand<SolvedPlan>("solve", problem, ["--gap", `${gap}`]);
  const { blocking, gap: proved, status } = output.result;
  return { ...figures, blocking, gap: proved, status };
}

export function failuresCommand(problem: Problem): Figures {
  const { output, ...figures } = runCommand<FailureStudy>("failures", problem, []);
  const optimal = output.failures.filter(({ replanned }) => replanned.status === "optimal").length;
  return {
    ...figures,
    blocking: output.intact.blocking,
    remark: `${output.total} failures, ${optimal} proved optimal`,
  };
}
