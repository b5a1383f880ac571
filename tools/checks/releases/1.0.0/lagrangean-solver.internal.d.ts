import { T as Trunks, S as StartingPoint, A as Allocation, a as Sweep, e as TrunkProblem, d as DirectProblem } from './lagrangean-solver.lower-bound-DWdYX67J.js';
export { i as boundOf, j as checkAdditionTerms } from './lagrangean-solver.lower-bound-DWdYX67J.js';
import { IndexedPlan } from './model.js';
import './graph-paths.js';
import './loss-models.js';

/** Sweeps over the trunks. Each visit changes one trunk, and the working prices follow at once. */
declare class CoordinateDescent {
    #private;
    /** How far the working prices were from the prices after the last sweep, relative to the prices. */
    movement: number;
    constructor(model: Trunks, { allocation, linkPrices }: StartingPoint, seed?: number);
    get linkPrices(): Float64Array;
    get meanPrice(): number;
    get linkUse(): Float64Array;
    get widths(): Float64Array;
    /** The price at which each link can have any number of extra channels; Infinity until `capPrices`. */
    get priceCaps(): Float64Array;
    /** Lets each link have any number of extra channels at its cap, and brings its price down to that. */
    capPrices(caps: Float64Array): void;
    restorePrices(linkPrices: Float64Array): void;
    /** A copy of the paths and channels as they stand. */
    toAllocation(withEmptyPaths?: boolean): Allocation;
    /** Puts the channels in the place of the allocation's own. Its paths stay, with their numbers. */
    writeTo(allocation: Allocation): void;
    /** Goes on from another allocation. */
    load(allocation: Allocation): void;
    /**
     * Starts again from this point, and compares paths by `linkLengths` if there are any. A new descent would do the
     * same, but the engine would compile its moves again, which takes a tenth of a small solve.
     */
    restart({ allocation, linkPrices }: StartingPoint, seed: number, linkLengths?: Float64Array): void;
    /** Returns a function that brings the descent back to where it stands, ready for a full sweep. */
    save(): () => void;
    /**
     * For the trunks of every `stride`-th source: their loss on the hulls, and by how much that and the price of their
     * channels exceed the least that they could be at these prices.
     */
    sampleSubproblems(stride: number): {
        loss: number;
        excess: number;
        share: number;
    };
    /** Rounds every path up or down at random, so that it keeps its channels on average. */
    round(): void;
    /** One sweep over all trunks that adds their cheapest paths, and a few over the unsettled ones. */
    iterate(sweep: Sweep): void;
    /**
     * Whole moves on the paths that there are, by a sample of the trunks that the last iteration left unsettled.
     * On a large problem it costs a fraction of an iteration, and fits the links as well.
     */
    mend(sweep: Sweep): void;
    resetLinkFactors(): void;
    /** Raises the penalty of each link whose excess persists, and relaxes the others. */
    updateLinkFactors(penalty: number): void;
    /** Visits every trunk, with a new path where that is cheaper. `inParts`, the prices take several steps. */
    fullSweep(sweep: Sweep, inParts?: boolean): void;
    /** The share of the unsettled trunks in a sample of so many for each link. */
    sampledShare(samplePerLink: number): number;
    /** Visits the unsettled trunks, or a sample of so many for each link. */
    quickSweep(sweep: Sweep, samplePerLink: number): void;
}

/** Throws unless an option has a price or cost for each link. */
declare function checkLinkValues(name: string, values: Float64Array | undefined, capacities: Int32Array): void;

/** A problem whose trunks include all that run now. */
interface RunningTrunks {
    problem: TrunkProblem;
    model: Trunks;
    plan: IndexedPlan;
    /** The model's trunk for each of the plan's, or -1 if one of its ends is gone. */
    trunks: Int32Array;
    /** The trunk of each of the given problem's demands. */
    demandTrunks: Int32Array;
}
/** A running trunk that no demand takes joins the problem with no load, so that it goes only if that is worth a change. */
declare function runningTrunks(problem: DirectProblem, plan: IndexedPlan): RunningTrunks;

export { CoordinateDescent, type RunningTrunks, Sweep, Trunks, checkLinkValues, runningTrunks };
