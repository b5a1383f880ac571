import { checkOptions, InputError, type RunOptions, reportUnknownOptions } from "@vplan/model";
import { version } from "../../package.json";
import { SETTINGS, type Settings } from "../options.js";
import { runFailure } from "./failure-job.js";
import { notAJob } from "./job-faults.js";
import type { Work } from "./job-parts.js";
import { type Json, pack, unpack } from "./packing.js";
import { runSolve } from "./solve-job.js";
import { runPoint } from "./sweep-job.js";

/** Raise it with any change to what jobs or their results hold. */
const JOB_FORMAT = 2;

/** What both ends of a pool must have in common. The planner's version rises with that of any solver. */
export const jobRelease: string = `${version}+jobs.${JOB_FORMAT}`;

/** One scenario, as plain JSON. The inside of `body` and `shared` is private, and is all that decides the result. */
export interface Job {
  format: "vplan-job";
  body: Json;
  /** Large texts that many jobs have in common. A pool may send each once, and put them back for `runJob`. */
  shared?: string[];
  /** The seconds that the study has left. */
  timeLimit?: number;
}

export interface JobResult {
  format: "vplan-job-result";
  body: Json;
}

/** Whatever runs jobs: threads, processes or a cluster's queue. Each must end up in `runJob`. */
export interface Pool {
  /** How many jobs to keep under way. */
  readonly size: number;
  /** On an abort it may reject, or resolve with whatever `runJob` returns. A job that it rejects is sent again. */
  run(job: Job, options: Pick<RunOptions, "signal" | "onWarning">): Promise<JobResult>;
}

/** Each checks its own input. It gives nothing if it was cut short, as its answer would look worse than it is. */
type Runner = (input: never, shared: string[], run: RunOptions) => Promise<object | undefined>;

const RUNNERS: Record<Work["kind"], Runner> = {
  solve: runSolve,
  failure: runFailure,
  "sweep-point": runPoint,
};

interface JobBody {
  release: string;
  kind: Work["kind"];
  input: { settings?: Settings };
}

export function packJob({ kind, input, shared }: Work, timeLimit?: number): Job {
  const body = pack({ release: jobRelease, kind, input } satisfies JobBody);
  return { format: "vplan-job", body, shared, ...(Number.isFinite(timeLimit) && { timeLimit }) };
}

/** The answer, unless the job was cut short. Throws unless the pool gave what `runJob` returns for such work. */
export function unpackResult<Answer>(result: JobResult, { kind }: Work): Answer | undefined {
  const body = result?.format === "vplan-job-result" ? Object(unpack(result.body)) : {};
  if (body.kind !== kind || !(body.isCutShort || body.answer instanceof Object)) {
    throw new Error("the pool's answer is not the result of a job");
  }
  return body.answer;
}

function unpackJob(job: Job): JobBody & { shared: string[] } {
  if (job?.format !== "vplan-job") throw notAJob('its format is not "vplan-job"');
  const { release, kind, input }: JobBody = Object(unpack(job.body));
  if (release !== jobRelease) {
    const reason = `the job is from ${release ? `release ${release}` : "another release"}, and this is ${jobRelease}`;
    throw new InputError("unsupported", reason, "Run the same release of vplan at both ends");
  }
  const { shared, timeLimit } = job;
  if (!Object.hasOwn(RUNNERS, kind) || !input?.settings || !Array.isArray(shared))
    throw notAJob("it has no problem or no settings");
  checkOptions("a job", { ...input.settings, timeLimit }, [...SETTINGS, "timeLimit"]);
  return { release, kind, input, shared };
}

/** Solves one scenario. Unless it is cut short, the result depends on nothing but the job. */
export async function runJob(
  job: Job,
  options: Pick<RunOptions, "signal" | "onWarning"> = {},
): Promise<JobResult> {
  reportUnknownOptions("runJob", options, ["signal"]);
  const { kind, input, shared } = unpackJob(job);
  const { signal, onWarning } = options;
  const answer = await RUNNERS[kind](input as never, shared, { timeLimit: job.timeLimit, signal, onWarning });
  return { format: "vplan-job-result", body: pack({ kind, answer, isCutShort: !answer }) };
}
