// Protection changes how trunks are sized and bounded, and nothing else in the direct scheme. The two ways meet here.
import { type DirectSolution, solveDirect } from "@vplan/heuristics";
import {
  type AdditionOptions,
  type Additions,
  type DirectProblem,
  leastAdditions,
  lowerBound,
} from "@vplan/lagrangean-solver";
import type { IndexedProblem, RunOptions } from "@vplan/model";
import { protectedBound, solveProtected } from "@vplan/protection-solver";
import { protectedAdditions } from "@vplan/protection-solver/internal";
import type { Prices, Start } from "../../solving/solution.js";

export type PricedSolution = DirectSolution & Prices;

interface Engine {
  solve(
    problem: DirectProblem,
    options: RunOptions & { gap?: number; seed?: number; start?: Start; tidy?: boolean },
  ): Promise<PricedSolution>;
  /** What prices prove of all the problem's plans. */
  bound(problem: DirectProblem, prices: Prices): number;
  /** The bound to state for a problem with targets, from a solution that was found with them or without. */
  targetBound(problem: DirectProblem, solution: PricedSolution): number;
  /** The cheapest fractional additions to the links, and what any must cost. */
  additions(problem: DirectProblem, options: AdditionOptions): Promise<Additions>;
}

const plain: Engine = {
  solve: (problem, options) => solveDirect(problem, { tidy: false, ...options }),
  bound: (problem, { linkPrices }) => lowerBound(problem, linkPrices),
  targetBound: (problem, { linkPrices }) => lowerBound(problem, linkPrices),
  additions: leastAdditions,
};

const withBackups: Engine = {
  solve: (problem, { tidy, ...options }) => solveProtected(problem, options),
  bound: protectedBound,
  // Another pass would take seconds, and targets can only raise what the same prices prove.
  targetBound: (_, solution) => solution.lowerBound,
  async additions(problem, options) {
    const found = await protectedAdditions(problem, options);
    // Which failures count depends on which dead links are opened. Only the bound without backups holds for all choices.
    if (!problem.capacities.includes(0)) return found;
    return { ...found, costBound: (await leastAdditions(problem, options)).costBound };
  },
};

export const engineOf = ({ protection }: IndexedProblem): Engine => (protection ? withBackups : plain);
