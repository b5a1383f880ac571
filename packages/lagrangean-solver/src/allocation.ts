import { PathFlows } from "@vplan/graph-paths";
import { type IndexedPlan, type IndexedProblem, PlanBuilder } from "@vplan/model";

/** Path flows that are channels. They may be fractional, and links may be overfull. */
export class Allocation extends PathFlows {
  constructor(
    readonly problem: IndexedProblem,
    pathRoom?: number,
    linkRoom?: number,
  ) {
    super(problem.loads.length, problem.capacities.length, pathRoom, linkRoom);
  }

  /** How many more channels fit on every link of a path. */
  spareAlong(path: number): number {
    let spare = Infinity;
    for (let i = this.linkStarts[path]; i < this.linkStarts[path + 1]; i++) {
      spare = Math.min(spare, this.problem.capacities[this.links[i]] - this.linkUse[this.links[i]]);
    }
    return spare;
  }

  /** A compact copy. `channelsOf` gives each path's channels in the copy; the default keeps them. */
  copy(channelsOf?: (path: number) => number): Allocation {
    const copy = new Allocation(this.problem, this.pathCount + 1, this.linkStarts[this.pathCount] + 1);
    return this.copyInto(copy, channelsOf);
  }

  /** The direct plan of an allocation in whole channels. Demands with no channels get no trunk. */
  toPlan(): IndexedPlan {
    const builder = new PlanBuilder();
    for (let demand = 0; demand < this.firstPath.length; demand++) {
      if (this.totals[demand] === 0) continue;
      const trunk = builder.addTrunk(this.problem.demandSources[demand], this.problem.demandTargets[demand]);
      for (let p = this.firstPath[demand]; p >= 0; p = this.nextPath[p]) {
        if (this.flows[p] > 0) builder.addVirtualPath(this.linksOf(p), this.flows[p]);
      }
      builder.addRoute(demand, [trunk], 1);
    }
    return builder.build();
  }
}
