import { Traffic, TrunkModel, Assessment } from './loss-models.js';
import { IndexedProblem, IndexedPlan } from './model.js';
import { PathRules } from './graph-paths.js';

/** The problem as the search sees it. Traffic, blocking and the limits on paths all enter here. */
interface HybridInstance {
    readonly problem: IndexedProblem;
    readonly traffic: Traffic;
    /** At `demand × periods + period`: the demand's load over its mean, and what a lost erlang counts for. */
    readonly profiles: Float64Array;
    readonly weights: Float64Array;
    /** Whether there is one period, and every call holds one channel. */
    readonly isPlain: boolean;
    readonly model: TrunkModel;
    readonly rules: PathRules;
    /** Marks the demands that have load and an allowed path. */
    readonly isServable: Uint8Array;
    /** The servable demands that leave each node. */
    readonly demandsFrom: number[][];
    /** What a lost erlang counts for per channel of its calls, on average and at most. */
    readonly meanWeight: number;
    readonly mostWeight: number;
    /** No route has more trunks. */
    readonly mostHops: number;
}

interface DraftPath {
    links: Int32Array;
    channels: number;
}
interface DraftTrunk {
    readonly source: number;
    readonly target: number;
    readonly paths: readonly DraftPath[];
    readonly channels: number;
    /** What it adds to a route: the most links and the most delay among its virtual paths. */
    readonly links: number;
    readonly delay: number;
}
interface DraftRoute {
    readonly trunks: readonly number[];
    /** Erlangs offered. */
    load: number;
}
/**
 * A plan in a form that is easy to change, with the prices that shaped it. Its routes keep to the path rules,
 * and a demand's routes carry all its load or there are none. Its trunks fit the links only once sized.
 */
declare class PlanDraft {
    readonly instance: HybridInstance;
    trunks: readonly DraftTrunk[];
    /** For each demand. */
    routes: DraftRoute[][];
    linkPrices: Float64Array;
    /** Lost erlangs charged per erlang and trunk; 0 if unknown. */
    hopPrice: number;
    constructor(instance: HybridInstance, trunks: readonly DraftTrunk[], 
    /** For each demand. */
    routes: DraftRoute[][], linkPrices: Float64Array, 
    /** Lost erlangs charged per erlang and trunk; 0 if unknown. */
    hopPrice?: number);
    /** Leaves out routes that the rules do not allow. Without prices, they are estimated from the trunks' gains. */
    static fromPlan(instance: HybridInstance, plan: IndexedPlan, linkPrices?: Float64Array): PlanDraft;
    /** Trunks, prices and a route's list of trunks are never changed in place, so a copy shares them. */
    copy(): PlanDraft;
    allows(demand: number, trunks: readonly number[]): boolean;
    /** Removes the routes that fail the test. A demand's other routes take their load. */
    keepRoutes(isKept: (trunks: readonly number[], demand: number) => boolean): void;
    /** Removes the trunks that fail the test, and the routes over them. */
    keepTrunks(isKept: (trunk: number) => boolean): void;
    dropRoutesOverEmptyTrunks(): void;
    dropUnusedTrunks(): void;
    /** The erlangs that have a route, and the same weighted by set-up hops. */
    hopLoads(): {
        routedLoad: number;
        hopLoad: number;
    };
    /** The evaluator's figures. Its routes are in the order of `toPlan`. */
    assess(tolerance: number): Assessment;
    toPlan(): IndexedPlan;
}

/** What makes one plan better than another, apart from its set-up hops. */
interface Goal {
    /** The most blocking for each demand, in any period; 1 where there is no target. */
    pairTargets?: Float64Array;
    /** Default "total". */
    objective?: "total" | "worst-pair";
}
/** A valid plan with its figures. Its draft must not change. */
interface ScoredPlan {
    readonly draft: PlanDraft;
    readonly blocking: number;
    readonly meanSetupHops: number;
    /** The most by which a pair's blocking is a multiple of its target; 1 if all are met. */
    readonly overshoot: number;
    /** The blocking that the goal minimises. */
    readonly score: number;
}

export { type Goal as G, PlanDraft as P, type ScoredPlan as S };
