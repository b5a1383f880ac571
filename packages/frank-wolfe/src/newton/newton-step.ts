import type { SharedRouting } from "../routing/shared-routing.js";
import { NEWTON } from "../tuning.js";
import { conjugateGradients } from "./conjugate-gradients.js";
import { type ExchangeMatrix, Exchanges } from "./exchanges.js";
import { PeriodExchanges } from "./period-exchanges.js";

/**
 * The damped Newton system over the exchanges. With E their matrix, M their mobilities, H the cells'
 * curvatures and s their slopes, the amounts are x = M E (s - H Eᵀx): each exchange answers the slopes as
 * they will be after the step. It is solved for y = √H Eᵀx, from
 * (I + √H Eᵀ M E √H) y = √H Eᵀ M E s.
 */
class NewtonSystem {
  /** The erlangs to move from each path to its demand's basic path. */
  readonly amounts: Float64Array;
  readonly #routing: SharedRouting;
  readonly #exchanges: Exchanges;
  readonly #matrix: ExchangeMatrix;
  readonly #stiff: ReturnType<ExchangeMatrix["stiffPart"]>;
  /** Erlangs moved per unit of extra cost. It is 0 for an exchange that is held at a bound. */
  readonly #mobilities: Float64Array;
  readonly #rootCurvatures: Float64Array;
  readonly #solution: Float64Array;
  readonly #scratch: Float64Array;

  constructor(routing: SharedRouting, exchanges: Exchanges, matrix: ExchangeMatrix, damping: number) {
    const { flows } = routing.paths;
    this.#routing = routing;
    this.#exchanges = exchanges;
    this.amounts = new Float64Array(exchanges.count);
    this.#mobilities = this.amounts.map((_, k) => flows[exchanges.paths[k]] / damping);
    this.#matrix = matrix;
    this.#stiff = matrix.stiffPart(this.#mobilities, routing.curvatures);
    this.#rootCurvatures = this.#stiff.curvatures.map(Math.sqrt);
    this.#solution = new Float64Array(routing.slopes.length);
    this.#scratch = new Float64Array(routing.slopes.length);
  }

  /** Writes (I + √H Eᵀ M E √H) vector. */
  #multiply(vector: Float64Array, out: Float64Array): void {
    const { rows } = this.#stiff;
    const mobilities = this.#mobilities;
    const roots = this.#rootCurvatures;
    const costs = this.#scratch;
    for (let cell = 0; cell < out.length; cell++) costs[cell] = roots[cell] * vector[cell];
    out.fill(0);
    for (let k = 0; k < mobilities.length; k++) {
      if (mobilities[k] === 0) continue;
      const amount = mobilities[k] * rows.extraCost(k, costs);
      rows.spread(k, out, amount);
    }
    for (let cell = 0; cell < out.length; cell++) out[cell] = vector[cell] + roots[cell] * out[cell];
  }

  /** The cells' slopes after the step, with the held exchanges at their amounts. */
  predictSlopes(): Float64Array {
    const { slopes } = this.#routing;
    const { rows } = this.#stiff;
    const exchanges = this.#exchanges;
    const roots = this.#rootCurvatures;
    const leaving = new Float64Array(slopes.length);
    for (let k = 0; k < exchanges.count; k++) {
      const mobility = this.#mobilities[k];
      const amount = mobility > 0 ? mobility * this.#matrix.extraCost(k, slopes) : this.amounts[k];
      rows.spread(k, leaving, amount);
    }
    const rightSide = leaving.map((load, cell) => roots[cell] * load);
    conjugateGradients((vector, out) => this.#multiply(vector, out), rightSide, this.#solution);
    return slopes.map((slope, cell) => slope - roots[cell] * this.#solution[cell]);
  }

  /** Sets the amounts that answer these slopes. Returns whether any had to be held, to overdraw no path. */
  project(slopes: Float64Array): boolean {
    const { amounts } = this;
    const { paths, basicPaths, count } = this.#exchanges;
    const mobilities = this.#mobilities;
    const available = this.#routing.paths.flows.slice();
    for (let k = 0; k < count; k++) if (mobilities[k] === 0) available[basicPaths[k]] += amounts[k];
    let isAnyHeld = false;
    for (let k = 0; k < count; k++) {
      if (mobilities[k] === 0) continue;
      const wanted = mobilities[k] * this.#matrix.extraCost(k, slopes);
      const lowest = -Math.max(0, available[basicPaths[k]]);
      amounts[k] = Math.max(lowest, Math.min(available[paths[k]], wanted));
      available[basicPaths[k]] += amounts[k];
      if (amounts[k] === wanted) continue;
      mobilities[k] = 0;
      isAnyHeld = true;
    }
    return isAnyHeld;
  }
}

/** Moves the amounts if that lowers the objective, and says whether it does. */
function moveIfBetter(
  routing: SharedRouting,
  exchanges: Exchanges,
  matrix: ExchangeMatrix,
  amounts: Float64Array,
): boolean {
  const { paths, surrogate, charge } = routing;
  const flows = paths.flows.slice(0, paths.pathCount);
  const cellLoads = routing.cellLoads.slice();
  for (let k = 0; k < exchanges.count; k++) {
    const amount = Math.max(-flows[exchanges.basicPaths[k]], amounts[k]);
    flows[exchanges.paths[k]] -= amount;
    flows[exchanges.basicPaths[k]] += amount;
    matrix.spread(k, cellLoads, -amount);
  }
  if (!(surrogate.valueAt(cellLoads, charge) < surrogate.valueAt(routing.cellLoads, charge))) return false;
  paths.flows.set(flows);
  routing.cellLoads.set(cellLoads);
  routing.refresh();
  return true;
}

/**
 * A damped Newton step on all the paths in use at once. Pairwise steps crawl when two demands must swap
 * places on a stiff link; this finds such swaps. A path that will afterwards cost `damping` more than its
 * demand's basic path is emptied. Returns whether the step was a gain, and so was taken.
 */
export function newtonStep(routing: SharedRouting, damping: number): boolean {
  const { paths, surrogate } = routing;
  const exchanges = new Exchanges(paths);
  if (exchanges.count === 0) return false;
  const matrix = surrogate.periodCount > 1 ? new PeriodExchanges(exchanges, paths, surrogate) : exchanges;
  const system = new NewtonSystem(routing, exchanges, matrix, damping);
  for (let round = 0; round < NEWTON.activeSetRounds; round++) {
    const isAnyHeld = system.project(system.predictSlopes());
    if (!isAnyHeld) break;
  }
  return moveIfBetter(routing, exchanges, matrix, system.amounts);
}
