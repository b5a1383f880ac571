import { type Assessment, assess, pricesFromGains } from "@vplan/loss-models";
import type { IndexedPlan, IndexedProblem, SimulatedBlocking } from "@vplan/model";
import { type Measurement, type MeasureOptions, measure } from "@vplan/simulator";
import { Draft } from "./plans/draft.js";
import { Forecast } from "./plans/forecast.js";
import { instanceOf } from "./plans/instance.js";
import { FINAL_RUN, PRICING_SWEEPS } from "./tuning.js";

/** What an overflow plan does. Of each period, only the totals and the demands' blocking are known. */
export interface OverflowFigures
  extends Omit<
    Assessment,
    "periods" | "streamLoads" | "streamBlocking" | "routeLoads" | "routeBlocking" | "worstPeriods"
  > {
  periods: PeriodFigures[];
  /** Absent if the figures are exact, as they are when no call can try a second trunk. */
  simulated?: SimulatedBlocking;
  setupHopsError?: number;
}

interface PeriodFigures extends Pick<Assessment, "offeredLoad" | "lostLoad" | "blocking" | "demandBlocking"> {
  /** Each demand's 95 % interval, if it is simulated. */
  demandIntervals?: number[][];
}

function scaled(problem: IndexedProblem, scale: number): IndexedProblem {
  const times = (loads: Float64Array) => loads.map((load) => scale * load);
  const periods = problem.periods?.map(({ hours, loads }) => ({ hours, loads: times(loads) }));
  return { ...problem, loads: times(problem.loads), periods };
}

function measuredFigures(base: Assessment, run: Measurement): OverflowFigures {
  const { traffic, channels, routed, offeredLoad } = base;
  const count = traffic.loads.length;
  const demandBlocking = new Float64Array(count);
  const worstBlocking = new Float64Array(count);
  const periods = traffic.periods.map(({ loads, share }, period): PeriodFigures => {
    const estimates = run.demands.slice(period * count, (period + 1) * count);
    const own = loads.map((load, demand) => (load > 0 ? estimates[demand].blocking : 0));
    let lostLoad = 0;
    own.forEach((blocking, demand) => {
      lostLoad += traffic.weights[demand] * loads[demand] * blocking;
      demandBlocking[demand] += (share * loads[demand] * blocking) / traffic.loads[demand] || 0;
      worstBlocking[demand] = Math.max(worstBlocking[demand], blocking);
    });
    const offered = base.periods[period].offeredLoad;
    const demandIntervals = estimates.map(({ interval }) => interval);
    return {
      offeredLoad: offered,
      lostLoad,
      blocking: lostLoad / offered || 0,
      demandBlocking: own,
      demandIntervals,
    };
  });
  const { blocking, interval, calls, meanSetupHops, setupHopsError, trunkLoads, trunkBlocking } = run;
  return {
    traffic,
    channels,
    routed,
    offeredLoad,
    lostLoad: blocking * offeredLoad,
    blocking,
    converged: true,
    meanSetupHops,
    setupHopsError,
    trunkLoads,
    trunkBlocking,
    demandBlocking,
    worstBlocking,
    periods,
    simulated: { blocking, interval, calls },
  };
}

/** A plan's figures under `run.scale` times its traffic: exact if they can be, and otherwise from that run. */
export function figuresFrom(
  problem: IndexedProblem,
  plan: IndexedPlan,
  run: MeasureOptions,
): OverflowFigures {
  const { overflow, ...firstChoices } = plan;
  const loaded = scaled(problem, run.scale ?? 1);
  const isExact = !overflow?.choiceTrunks.length && plan.routeTrunks.length === plan.routeDemands.length;
  if (isExact) return assess(loaded, firstChoices);
  return measuredFigures(assess(loaded, firstChoices, { maxSweeps: 1 }), measure(problem, plan, run));
}

/** Solving, checking and printing a plan each ask for its figures, and the run takes seconds. */
let lastJudged: { key: string; figures: OverflowFigures } | undefined;

/**
 * The figures that an overflow plan states: from a simulation whose seed and length depend on nothing but the
 * plan and its traffic, and whose calls no search has seen. Only read them.
 */
export function judgeOverflow(problem: IndexedProblem, plan: IndexedPlan): OverflowFigures {
  const { loads, demandSizes, demandWeights, periods } = problem;
  const { routeDemands, routeShares, routeTrunkStarts, routeTrunks, trunkPathStarts, pathChannels } = plan;
  const key = [
    ...[loads, demandSizes, demandWeights, ...(periods ?? []).flatMap(({ hours, loads }) => [hours, loads])],
    ...[routeDemands, routeShares, routeTrunkStarts, routeTrunks, trunkPathStarts, pathChannels],
    ...Object.values(plan.overflow ?? {}),
  ].join(";");
  if (lastJudged?.key !== key) lastJudged = { key, figures: figuresFrom(problem, plan, FINAL_RUN) };
  return lastJudged.figures;
}

/** About how many weighted erlangs one more channel on each link would save an overflow plan. */
export function overflowLinkPrices(problem: IndexedProblem, plan: IndexedPlan): Float64Array {
  const draft = new Draft(instanceOf(problem, { maxRoutes: Infinity }), plan);
  const forecast = new Forecast(draft, 0);
  const step = draft.instance.traffic.callSizes.reduce((a, b) => Math.max(a, b));
  forecast.sweep(PRICING_SWEEPS);
  const gains = draft.channels.map((width, trunk) => {
    const costAt = (channels: number) => forecast.trunkCost(trunk, channels, draft.reserves[trunk]);
    return Math.max(0, costAt(width) - costAt(width + step)) / step;
  });
  return pricesFromGains(problem, plan, gains);
}
