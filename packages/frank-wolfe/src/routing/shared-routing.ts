import { PathFlows } from "@vplan/graph-paths";
import { type IndexedPlan, type IndexedProblem, PlanBuilder } from "@vplan/model";
import type { Surrogate } from "./surrogate.js";

/** Erlangs on allowed paths, with the slope and curvature of each cell's term in the surrogate. */
export class SharedRouting {
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
  #paths: PathFlows;
  #cellLoads: Float64Array;
  #charge = 0;

  /** Starts from the allowed routes of a shared plan. A demand that has none gets a path of fewest links. */
  constructor(
    readonly problem: IndexedProblem,
    readonly surrogate: Surrogate,
    start?: IndexedPlan,
  ) {
    const { loads, oracle } = surrogate;
    const linkCount = problem.capacities.length;
    this.slopes = new Float64Array(surrogate.places.length);
    this.curvatures = new Float64Array(surrogate.places.length);
    this.#paths = new PathFlows(loads.length, linkCount);
    if (start) this.#adopt(start);
    // At no cost on any link, ties go to the fewest links.
    oracle.forEachCheapest(new Float64Array(linkCount), (demand, cost) => {
      if (cost === Infinity || loads[demand] === 0 || this.#paths.firstPath[demand] >= 0) return;
      this.#paths.change(this.addCheapestPath(demand), loads[demand]);
    });
    this.#cellLoads = this.#sumCellLoads();
    this.refresh();
  }

  #sumCellLoads(): Float64Array {
    const paths = this.#paths;
    if (this.surrogate.periodCount === 1) return paths.linkUse;
    const loads = new Float64Array(this.slopes.length);
    for (let path = 0; path < paths.pathCount; path++) {
      this.surrogate.offer(paths.pathDemands[path], paths.linksOf(path), paths.flows[path], loads);
    }
    return loads;
  }

  #adopt(plan: IndexedPlan): void {
    const { loads, oracle } = this.surrogate;
    const linkOf = (trunk: number) => plan.pathLinks[plan.pathLinkStarts[plan.trunkPathStarts[trunk]]];
    plan.routeDemands.forEach((demand, route) => {
      const trunks = plan.routeTrunks.subarray(
        plan.routeTrunkStarts[route],
        plan.routeTrunkStarts[route + 1],
      );
      const links = trunks.map(linkOf);
      if (loads[demand] === 0 || !oracle.rules.allowsPath(demand, links)) return;
      const path = this.#paths.addPath(demand, links, links.length);
      this.#paths.change(path, plan.routeShares[route] * loads[demand]);
    });
    this.compact(0);
  }

  /** Replaced by `compact`. Whoever changes them must refresh those cells. */
  get cellLoads(): Float64Array {
    return this.#cellLoads;
  }

  /** Replaced by `compact`. Whoever changes its flows must change `cellLoads` to match. */
  get paths(): PathFlows {
    return this.#paths;
  }

  /** Lost erlangs charged per erlang and link, to keep routes short. It is part of `slopes`. */
  get charge(): number {
    return this.#charge;
  }

  setCharge(charge: number): void {
    this.#charge = charge;
    this.refresh();
  }

  /** Adds the demand's path in the oracle's current tree, if it is new, and returns its number. */
  addCheapestPath(demand: number): number {
    const { oracle } = this.surrogate;
    return this.#paths.addPath(demand, oracle.pathBuffer, oracle.writeCheapestPath(demand));
  }

  refreshCell(cell: number): void {
    const { surrogate } = this;
    const load = Math.max(0, this.#cellLoads[cell]);
    const blocking = surrogate.blockingOn(cell, load);
    this.slopes[cell] = surrogate.slopeOn(cell, load, this.#charge, blocking);
    this.curvatures[cell] = surrogate.curvatureOn(cell, load, blocking);
  }

  refresh(): void {
    for (let cell = 0; cell < this.slopes.length; cell++) this.refreshCell(cell);
  }

  /** The surrogate per offered erlang, without the charge. */
  loss(): number {
    return this.surrogate.perErlang(this.surrogate.valueAt(this.#cellLoads));
  }

  /** The most that any routing could save, per offered erlang and with the charge. */
  dualityGap(visit?: (demand: number) => void): number {
    return this.surrogate.perErlang(this.surrogate.dualityGap(this.#cellLoads, this.slopes, visit));
  }

  /** Drops paths with less than a share of their demand, and rebuilds the sums free of rounding errors. */
  compact(leastShare: number): void {
    const paths = this.#paths;
    const { loads } = this.surrogate;
    const { flows, pathDemands, pathCount } = paths;
    const kept = new Float64Array(loads.length);
    for (let path = 0; path < pathCount; path++) {
      const demand = pathDemands[path];
      if (flows[path] < leastShare * loads[demand]) flows[path] = 0;
      kept[demand] += flows[path];
    }
    for (let demand = 0; demand < loads.length; demand++) paths.prune(demand);
    const copy = new PathFlows(
      loads.length,
      paths.linkUse.length,
      pathCount + 1,
      paths.linkStarts[pathCount] + 1,
    );
    this.#paths = paths.copyInto(copy, (path) => {
      const demand = pathDemands[path];
      return (flows[path] / kept[demand]) * loads[demand];
    });
    this.#cellLoads = this.#sumCellLoads();
    this.refresh();
  }

  /** The plan in which every link that has channels is a trunk. */
  toPlan(): IndexedPlan {
    const paths = this.#paths;
    const { capacities, linkSources, linkTargets } = this.problem;
    const builder = new PlanBuilder();
    const trunkOfLink = capacities.map((capacity, link) => {
      if (capacity === 0) return -1;
      const trunk = builder.addTrunk(linkSources[link], linkTargets[link]);
      builder.addVirtualPath([link], capacity);
      return trunk;
    });
    this.surrogate.loads.forEach((load, demand) => {
      for (let path = paths.firstPath[demand]; path >= 0; path = paths.nextPath[path]) {
        if (paths.flows[path] === 0) continue;
        const trunks = paths.linksOf(path).map((link) => trunkOfLink[link]);
        builder.addRoute(demand, trunks, paths.flows[path] / load);
      }
    });
    return builder.build();
  }
}
