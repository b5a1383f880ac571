import { type Job, type JobResult, runJob } from "@vplan/planner";
import { type SharedText, textOf } from "./shared-texts.js";

export type WorkerJob = Omit<Job, "shared"> & { shared?: SharedText[] };

export interface WorkerReply {
  result: JobResult;
  warnings: string[];
}

export default async ({ shared, ...job }: WorkerJob): Promise<WorkerReply> => {
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(message);
  return { result: await runJob({ ...job, shared: shared?.map(textOf) }, { onWarning }), warnings };
};
