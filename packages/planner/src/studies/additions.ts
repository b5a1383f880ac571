import { type DirectProblem, leastAdditions } from "@vplan/lagrangean-solver";
import { assess, forEachPathLink } from "../assess.js";
import { channelsForTargets } from "../direct-scheme.js";
import type { Task } from "../solution.js";
import { taskOf } from "../solve-task.js";
import type { TargetSearch, Trial } from "./target-search.js";
import { withCapacities } from "./variations.js";

/** Trials under way at once. It is fixed, so that the answer does not depend on the pool. */
const WIDTH = 4;

/**
 * The cheapest whole modules to add. A relaxation proposes additions; real solves then add modules until the
 * target is met, and take them away until no single one can go.
 */
export class AdditionSearch {
  costBound: number | undefined;
  readonly #task: Task;
  readonly #linkCosts: Float64Array;
  readonly #offeredLoad: number;

  constructor(
    readonly search: TargetSearch,
    readonly moduleSize: number,
  ) {
    this.#task = taskOf(search.problem);
    this.#linkCosts = Float64Array.from(search.problem.links, ({ cost = 1 }) => cost);
    this.#offeredLoad = this.#task.problem.loads.reduce((sum, load) => sum + load, 0);
  }

  #modulesOf({ problem }: Trial): number[] {
    return problem.links.map(
      ({ capacity }, link) => (capacity - this.#task.problem.capacities[link]) / this.moduleSize,
    );
  }

  #costOf(trial: Trial): number {
    return this.#modulesOf(trial).reduce((sum, modules, link) => sum + modules * this.#linkCosts[link], 0);
  }

  #tryAll(proposals: number[][], from: Trial) {
    const { capacities } = this.#task.problem;
    const problems = proposals.map((modules) =>
      withCapacities(this.search.problem, (link) => capacities[link] + modules[link] * this.moduleSize),
    );
    return this.search.tryAll(
      problems,
      proposals.map((modules) => `${modules.reduce((a, b) => a + b)} modules added`),
      from,
    );
  }

  /** Rounds up the nearly full modules first, so that traffic can move into them before the rest are rounded. */
  async #propose(problem: DirectProblem, maxLoss: number): Promise<{ modules: number[]; costBound: number }> {
    const modules = Array.from(problem.capacities, () => 0);
    let costBound: number | undefined;
    for (const threshold of this.moduleSize > 1 ? [0.7, 0.5, 0.3, 0.02] : [0.3]) {
      const capacities = problem.capacities.map(
        (capacity, link) => capacity + modules[link] * this.moduleSize,
      );
      const options = { linkCosts: this.#linkCosts, maxLoss, ...this.search.runner.monitor.nested(0.2) };
      const additions = await leastAdditions({ ...problem, capacities }, options);
      costBound ??= additions.costBound;
      additions.channels.forEach((channels, link) => {
        modules[link] += Math.floor(channels / this.moduleSize + 1 - threshold);
      });
    }
    return { modules, costBound: costBound ?? 0 };
  }

  /** With its routes fixed, a plan's trunks are the demands of a direct problem. */
  #proposeForRoutes({ solution: { plan } }: Trial) {
    const { problem } = this.#task;
    const { trunkLoads, routed } = assess(problem, plan);
    const demandMaxLinks = new Int32Array(trunkLoads.length);
    forEachPathLink(plan, (_, path, trunk) => {
      demandMaxLinks[trunk] = Math.max(
        demandMaxLinks[trunk],
        plan.pathLinkStarts[path + 1] - plan.pathLinkStarts[path],
      );
    });
    const allowed = this.search.maxBlocking * this.#offeredLoad;
    const unrouted = problem.loads.reduce((sum, load, demand) => sum + (routed[demand] ? 0 : load), 0);
    const trunks = {
      ...problem,
      demandSources: plan.trunkSources,
      demandTargets: plan.trunkTargets,
      loads: trunkLoads,
      demandMaxLinks,
    };
    return this.#propose(trunks, Math.max(0.05 * allowed, allowed - unrouted));
  }

  /** Erlangs saved per unit of cost by a channel on each link. */
  #worth({ solution }: Trial): Float64Array {
    const prices = solution.targetLinkPrices ?? solution.linkPrices;
    return prices.map((price, link) => price / Math.max(1e-12, this.#linkCosts[link]));
  }

  /** Adds modules where they are worth most, in growing steps, until the target is met. */
  async #topUp(proposal: number[], from: Trial): Promise<Trial | undefined> {
    let modules = proposal;
    for (let round = 0, latest = from; round < 60; round++) {
      const [trial] = await this.#tryAll([modules], latest);
      if (!trial || trial.met) return trial;
      const worth = this.#worth(trial);
      const best = worth.reduce((most, value) => Math.max(most, value), 0);
      const blamed = new Set(trial.solution.obstacles?.links);
      const step = Math.ceil(1.4 ** round / 2);
      // If prices keep pointing the wrong way, as they may around dead links, every link grows.
      const grows = (link: number) =>
        round >= 12 || (blamed.size > 0 ? blamed.has(link) : worth[link] >= 0.7 * best);
      modules = modules.map((count, link) => count + (grows(link) ? step : 0));
      latest = trial;
    }
    return undefined;
  }

  /** Takes modules away, many at once while the prices promise room, until no single one can go. */
  async #trim(from: Trial): Promise<Trial> {
    const { maxBlocking } = this.search;
    const needed = new Set<number>();
    let best = from;
    for (let most = Infinity, depth = 1, isStale = false; ; ) {
      const { result, linkPrices } = best.solution;
      const modules = this.#modulesOf(best);
      const worth = this.#worth(best);
      const rise = (link: number) => (linkPrices[link] * this.moduleSize) / this.#offeredLoad;
      const isProvedNeeded = (link: number) =>
        result.lowerBound !== undefined && result.lowerBound + rise(link) > maxBlocking;
      const open = [...modules.keys()]
        .filter((link) => modules[link] > 0 && !needed.has(link) && !isProvedNeeded(link))
        .sort((a, b) => worth[a] - worth[b] || this.#linkCosts[b] - this.#linkCosts[a]);
      if (open.length === 0 && !isStale) return best;
      if (open.length === 0) {
        needed.clear();
        isStale = false;
        continue;
      }

      let count = 0;
      for (let room = maxBlocking - result.blocking; count < Math.min(most, open.length); count++) {
        room -= rise(open[count]);
        if (room < 0) break;
      }
      const groups =
        count > 1
          ? [open.slice(0, count), open.slice(0, count >> 1)]
          : open.slice(0, WIDTH).map((link) => [link]);
      const proposals = groups.map((group) =>
        modules.map((n, link) => (group.includes(link) ? Math.max(0, n - depth) : n)),
      );
      const trials = await this.#tryAll(proposals, best);
      if (await this.search.runner.shouldStop()) return trials.find((trial) => trial?.met) ?? best;
      groups.forEach((group, i) => {
        if (group.length === 1 && depth === 1 && !trials[i]?.met) needed.add(group[0]);
      });
      const success = trials.find((trial) => trial?.met);
      if (!success && depth === 1) most = count >> 2;
      // Far from the target, as on links of thousands of channels, one module at a time would take too long.
      const isFar =
        success && maxBlocking - success.solution.result.blocking > 0.7 * (maxBlocking - result.blocking);
      depth = isFar ? 2 * depth : Math.ceil(depth / 2);
      // The hybrid search is not monotone: a module that was needed may not be once another has gone.
      isStale ||= success !== undefined && needed.size > 0 && this.search.settings.scheme === "hybrid";
      best = success ?? best;
    }
  }

  /** Returns the base trial if nothing better is found. */
  async run(base: Trial): Promise<Trial> {
    const { problem, pairTargets } = this.#task;
    const { scheme } = this.search.settings;
    const minChannels = pairTargets && channelsForTargets(problem, pairTargets);
    const direct = await this.#propose(
      { ...problem, minChannels },
      this.search.maxBlocking * this.#offeredLoad,
    );
    if (scheme === "direct") this.costBound = direct.costBound;
    let best = await this.#topUp(direct.modules, base);

    // Pooled trunks need less: size the links for the routes, route again, and repeat.
    for (const origin of best && scheme !== "direct" ? [base, best] : []) {
      for (let round = 0, latest: Trial | undefined = origin; latest && round < 3; round++) {
        latest = await this.#topUp((await this.#proposeForRoutes(latest)).modules, latest);
        if (latest && best && this.#costOf(latest) < this.#costOf(best)) best = latest;
        else if (round > 0) break;
      }
    }
    if (best) return this.#trim(best);
    await this.search.runner.shouldStop();
    return base;
  }
}
