import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20, on which the setting below was measured. Later ones have a quick compiler of their own. */
const MEASURED_V8 = "11.";

/**
 * Most solves end within a second, and spend much of it waiting for the optimising compiler. With less inlining it
 * delivers sooner, and long solves are no slower.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith(MEASURED_V8))
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
}
