import type { Monitor } from "@vplan/model";
import type loadHighs from "highs";

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

let loading: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  if (!Reflect.get(globalThis, "WebAssembly")) throw new Error("there is no WebAssembly here");
  // In Node this is the package itself, and elsewhere the copy that build/embed-highs.js makes.
  return (await import("#highs")).default();
}

/** Traps and aborts, the wrapper's errors, and C++ exceptions, which arrive as objects of no known class. */
const comesFromHighs = (error: unknown) =>
  !(error instanceof Error) || error.name === "RuntimeError" || error.name.startsWith("Highs");

function causeOf(error: unknown): string {
  const text = error instanceof Error ? error.message : typeof error === "string" ? error : "an exception";
  return /^Aborted\((.+)\)\. Build with/s.exec(text)?.[1] ?? text;
}

/**
 * Runs work that needs HiGHS. If HiGHS cannot load or breaks down, the caller is warned and the work ends
 * there, so it should hand over its results as it goes. The next call starts with a new instance.
 */
export async function withHighs(monitor: Monitor, work: (highs: Highs) => Promise<void>): Promise<void> {
  let highs: Highs | undefined;
  try {
    loading ??= load();
    highs = await loading;
    await work(highs);
  } catch (error) {
    if (highs && !comesFromHighs(error)) throw error;
    loading = undefined;
    monitor.warn(
      `HiGHS ${highs ? "broke down" : "could not be loaded"} (${causeOf(error)}); ` +
        "the plan and its bound hold, but the gap between them may be wider",
    );
  }
}
