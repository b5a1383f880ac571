import type { Source } from "./problems.js";

export interface Case<Runner extends string = string> {
  /** Unique; saved runs are matched by it. */
  name: string;
  /** The package that it measures, or "baseline". */
  owner: string;
  runner: Runner;
  source: Source;
  gap?: number;
  maxSetupHops?: number;
  sharing?: "pooled" | "apart";
  /** Times `vplan evaluate` on the plan too. */
  thenEvaluate?: boolean;
  timeLimit?: number;
  /** For a baseline, the name of our case on the same problem. */
  against?: string;
  /** Part of the series from which growth with size is fitted. */
  inSeries?: boolean;
}

export interface Figures {
  seconds: number;
  /** The peak; the case's own process is measured unless the runner gives this field, even as undefined. */
  megabytes?: number;
  blocking?: number;
  gap?: number;
  status?: string;
  /** Anything else worth a few words. */
  remark?: string;
  trace?: [seconds: number, gap: number][];
}

export interface Measurement extends Case, Figures {
  /** Demands times their mean fewest links. */
  size: number;
}

export interface Run {
  hardware: string;
  measurements: Measurement[];
}
