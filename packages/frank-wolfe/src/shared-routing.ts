import { erlangB, lossCurvature, lossSlope } from "@vplan/erlang";
import { PathFlows, PathOracle } from "@vplan/graph-paths";
import { type IndexedPlan, type IndexedProblem, PlanBuilder } from "@vplan/model";
import { linearSlack } from "./surrogate.js";

/** Erlangs on paths, with the slope and curvature of each link's term in the surrogate (IP3). */
export class SharedRouting {
  readonly oracle: PathOracle;
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
  paths: PathFlows;
  /** Lost erlangs charged per erlang and link. It is part of `slopes`. */
  hopPrice = 0;
  /** A route with less than this share of its demand is dropped. */
  leastShare = 1e-6;

  /** Starts from the routes of a shared plan, and puts every demand that has none on a path of fewest links. */
  constructor(
    readonly problem: IndexedProblem,
    start?: IndexedPlan,
  ) {
    const { loads, capacities } = problem;
    this.oracle = new PathOracle(problem);
    this.slopes = new Float64Array(capacities.length);
    this.curvatures = new Float64Array(capacities.length);
    this.paths = new PathFlows(loads.length, capacities.length);
    start?.routeDemands.forEach((demand, route) => {
      const trunks = start.routeTrunks.subarray(
        start.routeTrunkStarts[route],
        start.routeTrunkStarts[route + 1],
      );
      const links = trunks.map(
        (trunk) => start.pathLinks[start.pathLinkStarts[start.trunkPathStarts[trunk]]],
      );
      if (loads[demand] > 0)
        this.paths.change(
          this.paths.addPath(demand, links, links.length),
          start.routeShares[route] * loads[demand],
        );
    });
    this.oracle.forEachCheapest(this.slopes, (demand, cost) => {
      if (cost < Infinity && loads[demand] > 0 && this.paths.firstPath[demand] < 0)
        this.paths.change(this.addCheapestPath(demand), loads[demand]);
    });
    this.refresh();
  }

  addCheapestPath(demand: number): number {
    return this.paths.addPath(demand, this.oracle.pathBuffer, this.oracle.writeCheapestPath(demand));
  }

  refreshLink(link: number): void {
    const load = Math.max(0, this.paths.linkUse[link]);
    const channels = this.problem.capacities[link];
    const blocking = erlangB(load, channels);
    this.slopes[link] = lossSlope(load, channels, blocking) + this.hopPrice;
    this.curvatures[link] = lossCurvature(load, channels, blocking);
  }

  refresh(): void {
    for (let link = 0; link < this.slopes.length; link++) this.refreshLink(link);
  }

  /** The sum of g B(g) over links, plus `hopPrice` per erlang and link. */
  value(linkLoads = this.paths.linkUse, hopPrice = this.hopPrice): number {
    const { capacities } = this.problem;
    return linkLoads.reduce(
      (sum, load, link) => sum + load * (erlangB(Math.max(0, load), capacities[link]) + hopPrice),
      0,
    );
  }

  slack(visit?: (demand: number) => void): number {
    return linearSlack(this.oracle, this.problem.loads, this.paths.linkUse, this.slopes, visit);
  }

  /** Drops routes with negligible shares, and rebuilds the sums free of accumulated rounding errors. */
  tidy(): void {
    const { paths } = this;
    const { loads, capacities } = this.problem;
    const kept = new Float64Array(loads.length);
    for (let path = 0; path < paths.pathCount; path++) {
      const demand = paths.pathDemands[path];
      if (paths.flows[path] < this.leastShare * loads[demand]) paths.flows[path] = 0;
      kept[demand] += paths.flows[path];
    }
    for (let demand = 0; demand < loads.length; demand++) paths.prune(demand);
    const copy = new PathFlows(
      loads.length,
      capacities.length,
      paths.pathCount + 1,
      paths.linkStarts[paths.pathCount] + 1,
    );
    this.paths = paths.copyInto(
      copy,
      (path) => (paths.flows[path] / kept[paths.pathDemands[path]]) * loads[paths.pathDemands[path]],
    );
    this.refresh();
  }

  /** The plan in which every link that has channels is a trunk. */
  toPlan(): IndexedPlan {
    const { paths } = this;
    const { loads, capacities, linkSources, linkTargets } = this.problem;
    const builder = new PlanBuilder();
    const trunks = capacities.map((capacity, link) => {
      if (capacity === 0) return -1;
      const trunk = builder.addTrunk(linkSources[link], linkTargets[link]);
      builder.addVirtualPath([link], capacity);
      return trunk;
    });
    loads.forEach((load, demand) => {
      for (let p = paths.firstPath[demand]; p >= 0; p = paths.nextPath[p]) {
        if (paths.flows[p] > 0)
          builder.addRoute(
            demand,
            paths.linksOf(p).map((link) => trunks[link]),
            paths.flows[p] / load,
          );
      }
    });
    return builder.build();
  }
}
