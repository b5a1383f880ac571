import { type Job, runJob } from "@vplan/planner";

export default (job: Job) => runJob(job);
