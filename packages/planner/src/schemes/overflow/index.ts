import { defaults } from "@vplan/model";
import { hasLimit } from "../../options.js";
import type { SchemeDefinition } from "../definition.js";
import { addRouting } from "./add-routing.js";
import { planOverflow } from "./solve.js";

/** The final run cannot be shortened, as its figures must be reproducible. */
const SIMULATION_SECONDS = { usual: 2.5, wide: 5 };
/** From about this many erlangs a demand, overflow comes in bursts that take a longer run to measure. */
const WIDE_LOAD = 50;

/** Alternate routing with trunk reservation: a blocked call tries later choices. */
export const overflow: SchemeDefinition = {
  supports: ["classes", "periods", "twoWay", "pairTargets", "maxDetour", "maxDelay", "maxPaths"],
  options: ["effort", "seed", "maxRoutes", "overloadMargin"],
  pairGoalOptions: ["gap"],
  whyNoWorstPair:
    "overflow plans are judged by simulation, which sees too few of each pair's losses to minimise the worst pair's",
  takesStart: false,
  simulationSeconds: ({ demands }) =>
    demands.some(({ load }) => load >= WIDE_LOAD) ? SIMULATION_SECONDS.wide : SIMULATION_SECONDS.usual,
  solve: (targeted, settings, run) => planOverflow(targeted, settings, run),
  inherit({ scheme, result, routes }, _, given) {
    if (scheme !== "overflow") return {};
    const { maxSetupHops, maxBlocking } = result?.goal ?? {};
    const mostRoutes = routes.reduce((most, { overflow = [] }) => Math.max(most, 1 + overflow.length), 0);
    return {
      ...(!hasLimit(given) && { maxSetupHops, maxBlocking }),
      overloadMargin: given.overloadMargin ?? result?.overload?.margin,
      maxRoutes: given.maxRoutes ?? Math.max(defaults.maxRoutes, mostRoutes),
    };
  },
  replan: addRouting,
};
