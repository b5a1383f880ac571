// What crosses between the page and its workers. All of it survives a structured clone.
import type { CommandName } from "@vplan/commands";
import { InputError, type Place, type Progress } from "@vplan/model";
import type { Note } from "@vplan/views";
import type { Page, PlainWords } from "@vplan/views/internal";

/** A command as the command line would run it. Wherever it takes a file, it is given a `File`. */
export interface Request {
  command: CommandName;
  inputs: File[];
  options: Record<string, unknown>;
  /** Send the document back too. A plan's is large, so ask for that as an output file instead. */
  wantsDocument?: boolean;
  /** For a task that goes on from another: that one's outcome. */
  earlier?: Outcome;
}

export interface Outcome {
  page?: Page;
  document?: object;
  /** What the options asked to be written. */
  files: File[];
  notes: Note<PlainWords>[];
  /** It was stopped, and this is the best that it had. */
  wasStopped: boolean;
  /** The words after "vplan" that give the same result. */
  commandLine: string[];
  seconds: number;
}

/** For a task that runs no command to fill in. */
export const NO_OUTCOME: Outcome = {
  files: [],
  notes: [],
  wasStopped: false,
  commandLine: [],
  seconds: 0,
};

/** Why there is no result. */
export interface Fault {
  reason: PlainWords;
  remedy: PlainWords;
  place?: Place;
}

export type ToWorker = { kind: "run"; task: string; input: unknown } | { kind: "stop" };

export type FromWorker =
  | { kind: "started" }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: unknown }
  | { kind: "refused" | "crashed"; fault: Fault };

export const crash = (cause: string): Fault => ({
  reason: `the calculation broke down (${cause})`,
  remedy: "Your work is safe. Try again, and if it fails again, try a smaller network",
});

export function faultOf(error: unknown): Fault {
  if (error instanceof InputError)
    return { reason: error.phrases.reason, remedy: error.phrases.remedy, place: error.place };
  if (error instanceof DOMException && ["NotReadableError", "NotFoundError"].includes(error.name))
    return { reason: "a file has changed or moved since it was chosen", remedy: "Choose it again" };
  return crash(error instanceof Error ? error.message : String(error));
}
