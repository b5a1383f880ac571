import { DirectModel, type DirectProblem } from "./direct-model.js";

type Visitor = (demand: number, cost: number) => void;

/** The value of relaxation LR2 in lost erlangs, and whether the prices prove that the minimums cannot fit. */
export function relax(model: DirectModel, linkPrices: Float64Array, guesses?: Float64Array, visit?: Visitor) {
  const { capacities } = model.problem;
  let capacityWorth = 0;
  for (let link = 0; link < capacities.length; link++) capacityWorth += linkPrices[link] * capacities[link];

  // A typed array, because a closure would box these sums at every step.
  const sums = new Float64Array(2);
  model.forEachCheapest(linkPrices, (demand, cost) => {
    if (model.minChannels[demand] > 0) sums[1] += cost * model.minChannels[demand];
    if (cost === Infinity) sums[0] += model.loss(demand, 0);
    else if (cost > 0) {
      const channels = model.bestChannels(demand, cost, guesses ? Math.round(guesses[demand]) : 0);
      sums[0] += model.loss(demand, channels) + cost * channels;
    }
    visit?.(demand, cost);
  });
  const [value, costOfMinimums] = sums;
  return { value: value - capacityWorth, infeasible: costOfMinimums > capacityWorth * (1 + 1e-9) };
}

/**
 * The erlangs that every direct plan loses at least, or Infinity if none meets the minimums. `guesses` of
 * each demand's channels only affect speed. `visit` sees each demand while its cheapest path is at hand.
 */
export function dualValue(
  model: DirectModel,
  linkPrices: Float64Array,
  guesses?: Float64Array,
  visit?: Visitor,
): number {
  const { value, infeasible } = relax(model, linkPrices, guesses, visit);
  return infeasible ? Infinity : value;
}

/**
 * The blocking that no direct plan can beat, as proved by link prices of at least zero. It is Infinity if
 * they prove that no plan gives every demand its `minChannels`.
 */
export function lowerBound(problem: DirectProblem, linkPrices: Float64Array): number {
  const bad = linkPrices.findIndex((price) => !(price >= 0 && price < Infinity));
  if (bad >= 0)
    throw new RangeError(`link ${bad} has the price ${linkPrices[bad]}, but needs one of at least 0`);
  const model = new DirectModel(problem);
  return Math.max(0, dualValue(model, linkPrices)) / (model.offeredLoad || 1);
}
