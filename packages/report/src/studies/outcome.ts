import type { Outcome, SolverStatus } from "@vplan/model";

const STATUS_TEXT: Record<SolverStatus, string> = {
  optimal: "reached the gap",
  feasible: "best found",
  stalled: "stalled",
  "time-limit": "ran out of time",
  interrupted: "interrupted",
  infeasible: "target impossible",
  "target-missed": "target missed",
};

/** How a scenario's search ended, in a few words. */
export const searchEnd = ({ status }: Outcome) => STATUS_TEXT[status];
