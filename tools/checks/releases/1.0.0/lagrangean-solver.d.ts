import { A as Allocation, D as DirectModel, S as StartingPoint, a as Sweep, T as Trunks } from './lagrangean-solver.lower-bound-DWdYX67J.js';
export { b as AdditionOptions, c as Additions, d as DirectProblem, e as TrunkProblem, f as coldStart, g as dualValue, l as leastAdditions, h as lowerBound, t as trunkProblemOf } from './lagrangean-solver.lower-bound-DWdYX67J.js';
import { IndexedPlan } from './model.js';
import './graph-paths.js';
import './loss-models.js';

type PenaltyParameter = Pick<Sweep, "penalty"> | {
    /** @deprecated Another name for `penalty`. */
    stiffness: number;
};
type IterationOptions = Pick<Sweep, "priceStep" | "whole" | "plain" | "negligibleBlocking">;
/** Low-level: the solver's coordinate descent, on an allocation that the caller may read and change between steps. */
declare class AugmentedLagrangean {
    #private;
    /** How far the working prices were from the prices after the last sweep, relative to the prices. */
    movement: number;
    readonly allocation: Allocation;
    /** Takes over the starting allocation and changes it. */
    constructor(model: DirectModel, start: StartingPoint, seed?: number);
    get linkPrices(): Float64Array;
    /** The price at which each link can have any number of extra channels; Infinity until `capPrices`. */
    get priceCaps(): Float64Array;
    /** Lets each link have any number of extra channels at its cap, and brings its price down to that. */
    capPrices(caps: Float64Array): void;
    /** One sweep over all trunks that adds their cheapest paths, and a few over the unsettled ones. */
    iterate(options: IterationOptions & PenaltyParameter): void;
    /** Whole moves on the paths that there are, by a sample of the trunks that the last iteration left unsettled. */
    mend(options: Pick<Sweep, "penalty" | "priceStep" | "negligibleBlocking">): void;
}

/**
 * Low-level: relaxation LR2. At these prices, each demand takes its cheapest path and the channels that minimise
 * its loss plus their cost. Returns that allocation, which may overfill links, and the value in lost erlangs.
 */
declare function solveRelaxation(model: Trunks, linkPrices: Float64Array, guesses?: Float64Array, negligibleBlocking?: number): {
    allocation: Allocation;
    value: number;
};
/** Low-level: the paper's subgradient method for the dual problem (D), from prices of zero. */
declare class SubgradientMethod {
    #private;
    readonly linkPrices: Float64Array;
    /** The solution of LR2 at `linkPrices`. */
    relaxation: {
        allocation: Allocation;
        value: number;
    };
    /** The constant δ of (5.1). It starts at 2 and is halved whenever the bound stalls. */
    stepFactor: number;
    constructor(model: Trunks);
    /** One step of (5.1), aimed at `upperBound`, the erlangs that the best known plan loses. */
    step(upperBound: number, negligibleBlocking?: number): void;
}

/** Link prices, and a direct plan whose virtual paths are worth trying, from a similar problem. */
interface WarmStart {
    linkPrices: Float64Array;
    /** Its routes say which of the problem's demands each of its trunks carries. */
    plan: IndexedPlan;
}
/**
 * Low-level: the virtual paths of an earlier plan, in whole units, and its prices. The channels of a path that is
 * no longer allowed take a detour if there is one, even if that overfills links.
 */
declare function warmStart(model: Trunks, earlier: WarmStart): StartingPoint;

export { Allocation, AugmentedLagrangean, DirectModel, StartingPoint, SubgradientMethod, type WarmStart, solveRelaxation, warmStart };
