import type { Allocation } from "@vplan/lagrangean-solver";
import { createRandom, type Monitor, randomOrder } from "@vplan/model";
import { TIDY } from "../tuning.js";
import { LinkCosts } from "./link-costs.js";
import type { TidyRules } from "./tidy-rules.js";

/** A shift that gains less is a rounding error. */
const LEAST_GAIN = 1e-9;

interface DescentOptions {
  firstPrices: Float64Array;
  /** What each path in use costs. */
  pathCharge: number;
  seed: number;
}

/** Shifts whole channels to each trunk's cheapest path, a trunk at a time. Links may become overfull. */
export class Descent {
  readonly costs: LinkCosts;
  /** How many shifts the last sweep made. */
  shifts = 0;
  readonly #allocation: Allocation;
  readonly #rules: TidyRules;
  readonly #random: () => number;
  readonly #pathCharge: number;
  readonly #startPaths: number;
  /** The trunks that are near a tie between two paths. */
  readonly #unsettled: Int32Array;
  #unsettledCount = 0;
  /** How many forgotten paths take up room. */
  #forgotten = 0;
  /** The trunks that a shift left on several paths. They can shift again at no charge, so they go first. */
  readonly #split = new Set<number>();
  /** The cheapest path of the trunk in hand, what a channel costs there, and what it costs on the next best. */
  readonly #ranking = { cheapest: -1, least: Infinity, second: Infinity };

  constructor(allocation: Allocation, rules: TidyRules, { firstPrices, pathCharge, seed }: DescentOptions) {
    this.costs = new LinkCosts(allocation, firstPrices);
    this.#allocation = allocation;
    this.#rules = rules;
    this.#random = createRandom(seed);
    this.#pathCharge = pathCharge;
    this.#startPaths = allocation.pathCount;
    this.#unsettled = new Int32Array(allocation.totals.length);
  }

  /** Visits every trunk, with its cheapest allowed path unless it has one about as cheap. */
  fullSweep(monitor: Monitor): void {
    const allocation = this.#allocation;
    const { oracle } = this.#rules;
    this.#unsettledCount = 0;
    this.shifts = 0;
    for (const source of randomOrder(allocation.problem.nodeCount, this.#random)) {
      if (monitor.stopReason) return;
      this.#visitWithNewPaths(oracle.growFrom(source, this.costs.values));
    }
    if (this.#forgotten < TIDY.forgottenShare * allocation.pathCount) return;
    // The paths of the start come first and are all kept, so their numbers stay.
    allocation.compact();
    this.#forgotten = 0;
  }

  #visitWithNewPaths(trunks: Int32Array): void {
    const allocation = this.#allocation;
    const { oracle } = this.#rules;
    for (let i = 0; i < trunks.length; i++) {
      const trunk = trunks[i];
      if (allocation.firstPath[trunk] < 0) continue;
      this.#rankAndPrune(trunk, oracle.cheapestCost(trunk) + TIDY.nearTie);
      if (this.#ranking.least > oracle.cheapestCost(trunk) + TIDY.leastSaving) {
        // Costs have moved since the tree was grown, so its path may be one that the trunk has.
        const count = allocation.pathCount;
        const path = allocation.addPath(trunk, oracle.pathBuffer, oracle.writeCheapestPath(trunk));
        if (path === count) this.#rank(path);
      }
      if (this.#shiftToCheapest(trunk) < TIDY.nearTie) this.#unsettled[this.#unsettledCount++] = trunk;
    }
  }

  /** The share of the trunks near a tie that a quick sweep visits. */
  get sampledShare(): number {
    return Math.min(1, (TIDY.quickTrunksPerLink * this.costs.values.length) / this.#unsettledCount);
  }

  /** Visits the trunks that are split, and those that the last full sweep found near a tie or a sample of them. */
  quickSweep(): void {
    const count = this.#unsettledCount;
    const run = this.sampledShare < 1 ? TIDY.sampledRun : 1;
    const runs = randomOrder(Math.ceil(count / run), this.#random);
    this.shifts = 0;
    for (const trunk of this.#split) {
      this.#visit(trunk);
      if (this.#allocation.pathsInUse(trunk) === 1) this.#split.delete(trunk);
    }
    for (const index of runs.subarray(0, Math.ceil(this.sampledShare * runs.length))) {
      const end = Math.min(count, (index + 1) * run);
      for (let i = index * run; i < end; i++) this.#visit(this.#unsettled[i]);
    }
  }

  #visit(trunk: number): void {
    this.#rankPaths(trunk);
    this.#shiftToCheapest(trunk);
  }

  #rankPaths(trunk: number): void {
    const { firstPath, nextPath } = this.#allocation;
    this.#ranking.least = Infinity;
    this.#ranking.second = Infinity;
    for (let path = firstPath[trunk]; path >= 0; path = nextPath[path]) this.#rank(path);
  }

  /** The same, but it forgets the empty paths that cost more than `dearest`, unless the retreat may need them. */
  #rankAndPrune(trunk: number, dearest: number): void {
    const { firstPath, nextPath, flows } = this.#allocation;
    this.#ranking.least = Infinity;
    this.#ranking.second = Infinity;
    for (let path = firstPath[trunk], previous = -1; path >= 0; path = nextPath[path]) {
      const cost = this.#rank(path);
      const isKept =
        flows[path] > 0 || path < this.#startPaths || cost <= dearest || path === this.#ranking.cheapest;
      if (!isKept) this.#forgotten++;
      if (isKept) previous = path;
      else if (previous < 0) firstPath[trunk] = nextPath[path];
      else nextPath[previous] = nextPath[path];
    }
  }

  #rank(path: number): number {
    const ranking = this.#ranking;
    const cost = this.#allocation.sumAlong(path, this.costs.values);
    if (cost < ranking.least) {
      ranking.second = ranking.least;
      ranking.least = cost;
      ranking.cheapest = path;
    } else if (cost < ranking.second) ranking.second = cost;
    return cost;
  }

  /** Returns by how much the trunk's second path was dearer than its cheapest, or 0 if channels were on both. */
  #shiftToCheapest(trunk: number): number {
    const { firstPath, nextPath, flows, totals } = this.#allocation;
    const { cheapest, least, second } = this.#ranking;
    if (flows[cheapest] === totals[trunk]) return second - least;
    for (let path = firstPath[trunk]; path >= 0; path = nextPath[path]) {
      if (path !== cheapest && flows[path] > 0) this.#shift(trunk, path, cheapest);
    }
    return 0;
  }

  /** Shifts all of a path's channels, some or none, whichever costs least with a charge for each path in use. */
  #shift(trunk: number, from: number, to: number): void {
    const { costs } = this;
    const allocation = this.#allocation;
    const { maxPaths } = this.#rules;
    const all = allocation.flows[from];
    const isNew = allocation.flows[to] === 0;
    const opening = isNew ? this.#pathCharge : 0;
    const unit = this.#rules.units[trunk];
    costs.consider(from, to);
    // No channel saves more than those of the first unit.
    const saving = -costs.costOfShift(Math.min(unit, all)) / Math.min(unit, all);
    if (opening - this.#pathCharge - saving * all >= 0) return;
    const costOfAll = costs.costOfShift(all) + opening - this.#pathCharge;
    let channels = costOfAll < -LEAST_GAIN ? all : 0;
    const partMayPay = all > unit && opening - saving * (all - unit) < Math.min(0, costOfAll);
    if (partMayPay && !(isNew && maxPaths && allocation.pathsInUse(trunk) >= maxPaths[trunk])) {
      const part = this.#bestPart(all, unit);
      if (costs.costOfShift(part) + opening < Math.min(-LEAST_GAIN, costOfAll)) channels = part;
    }
    if (channels === 0) return;
    costs.shift(from, to, channels);
    if (channels < all) this.#split.add(trunk);
    this.shifts++;
  }

  /** The cheapest shift of at least one unit that leaves one behind, by bisection on its slope. */
  #bestPart(all: number, unit: number): number {
    const { costs } = this;
    let low = 1;
    let high = all / unit - 1;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (costs.costOfShift((middle + 1) * unit) < costs.costOfShift(middle * unit)) low = middle + 1;
      else high = middle;
    }
    return low * unit;
  }
}
