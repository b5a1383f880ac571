import { Routine } from './model.js';
import { DetachedModelData } from 'highs';

interface IntegerProgram {
    model: DetachedModelData;
    /** It ends at a solution with this objective, or within `absoluteGap` of its own optimum. */
    target: number;
    absoluteGap: number;
}
interface Outcome {
    solution?: Float64Array;
    isOutOfTime: boolean;
}
/** Gives no outcome if HiGHS fails. */
declare const branchingRoutine: Routine<undefined, IntegerProgram, Outcome | undefined>;

export { branchingRoutine };
