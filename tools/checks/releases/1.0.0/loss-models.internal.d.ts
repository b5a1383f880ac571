import { L as LossCurves } from './loss-models.loss-model-Cwp1ecCt.js';
export { f as forEachPathLink, u as lossModelOf, v as sizingProblemOf, w as withTrunksAsRoutes } from './loss-models.loss-model-Cwp1ecCt.js';
import './model.js';
import './graph-paths.js';
import './erlang.js';

/**
 * The curves of the channels that trunks get beside those that are pinned to them. A trunk with pinned channels must
 * have a convex curve and whole units of them, unless it is *frozen*, and so can get no more.
 */
declare class PinnedCurves implements LossCurves {
    #private;
    readonly loads: Float64Array;
    readonly offeredLoad: number;
    readonly minWidths: Int32Array;
    readonly maxWidths: Int32Array;
    constructor(whole: LossCurves, pinned: Int32Array, isFrozen: (trunk: number) => boolean);
    unit(trunk: number): number;
    largestStep(trunk: number): number;
    loss(trunk: number, width: number): number;
    gain(trunk: number, width: number): number;
    shortfall(trunk: number, width: number): number;
    hullLoss(trunk: number, width: number): number;
    hullGain(trunk: number, width: number): number;
    cornerBelow(trunk: number, width: number): number;
    cornerAbove(trunk: number, width: number): number;
    bestWidth(trunk: number, price: number, from: number, slope: number): number;
    leastCost(trunk: number, price: number, from: number): number;
}

export { PinnedCurves };
