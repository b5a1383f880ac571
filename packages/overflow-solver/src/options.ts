import { type IndexedPlan, type RunOptions, runOptionNames } from "@vplan/model";

export interface OverflowOptions extends RunOptions {
  /** The most trunks tried per call, on average. At least 1; no limit by default. */
  maxSetupHops?: number;
  /** If given, the search is for the fewest set-up hops with no more blocking than this. */
  maxBlocking?: number;
  /** Each demand's most blocking, in every period in which it has load; 1 for none. */
  pairTargets?: Float64Array;
  /** The most routes that a call may try, the first included. Default `defaults.maxRoutes`. */
  maxRoutes?: number;
  /** With this share more traffic, the plan blocks no more than the direct one. Default `defaults.overloadMargin`. */
  overloadMargin?: number;
  /** Scales how long the search goes on. Above 0; default `defaults.effort`. */
  effort?: number;
  seed?: number;
  /** The direct plan to beat, with its link prices, if it is at hand. Otherwise it is solved first. */
  direct?: { plan: IndexedPlan; linkPrices: Float64Array };
  /** A valid plan whose trunks and first choices stay as they are. It is then the plan to beat, under overload too. */
  running?: IndexedPlan;
  /** With `running`: the most demands and reserves to alter, unless `maxSetupHops` or `maxRoutes` takes more. */
  maxChanges?: number;
}

export const optionNames = [
  ...runOptionNames,
  ...["maxSetupHops", "maxBlocking", "pairTargets", "maxRoutes", "overloadMargin"],
  ...["effort", "seed", "direct", "running", "maxChanges"],
];
