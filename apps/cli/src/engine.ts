import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20, on which the settings below were measured. Later ones have a quick compiler of their own. */
const MEASURED_V8 = "11.";

/**
 * Most solves end within a second, and spend much of it waiting for the optimising compiler. It delivers sooner if it
 * gets fewer functions and makes less code of each, and meanwhile the others run as baseline code.
 */
const SETTINGS = [
  {
    tuned: "--max-inlined-bytecode-size-cumulative=150",
    usual: "--max-inlined-bytecode-size-cumulative=920",
  },
  { tuned: "--interrupt-budget=200000", usual: "--interrupt-budget=67584" },
  { tuned: "--always-sparkplug", usual: "--no-always-sparkplug" },
];
/** Other commands spend their time in a few long loops, or keep much of what they make. */
const SOLVER_SETTINGS = [
  { tuned: "--no-turbo-loop-peeling", usual: "--turbo-loop-peeling" },
  // Next to nothing outlives a scavenge, and helpers would compete with the compiler for a core.
  { tuned: "--no-parallel-scavenge", usual: "--parallel-scavenge" },
  // The heap is small beside the typed arrays, each of which would start another round of marking.
  { tuned: "--no-incremental-marking", usual: "--incremental-marking" },
];

/** A solve of so many demands runs long enough to gain from more inlining. */
const MANY_DEMANDS = 20_000;
const LARGE_SOLVE = "--max-inlined-bytecode-size-cumulative=450";

export function tuneEngine(isSolving: boolean, demands = 0): void {
  if (!process.versions.v8.startsWith(MEASURED_V8)) return;
  const settings = isSolving ? [...SETTINGS, ...SOLVER_SETTINGS] : SETTINGS;
  for (const { tuned } of settings) setFlagsFromString(tuned);
  if (demands >= MANY_DEMANDS) setFlagsFromString(LARGE_SOLVE);
  // The code that is saved on exit is good only under the flags of that moment, and the next run starts with the usual.
  process.prependOnceListener("exit", () => {
    for (const { usual } of settings) setFlagsFromString(usual);
  });
}
