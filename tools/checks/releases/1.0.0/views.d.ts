import { V as View } from './views.traffic-cKEHW55b.js';
export { B as Block, C as Cell, a as Choice, b as Column, F as Fact, c as Format, L as LoadChart, d as LoadPanel, e as LoggedTraffic, N as Note, R as Row, T as Table, f as Tile, t as tableText, g as trafficView } from './views.traffic-cKEHW55b.js';
import { Plan, PlanDiff, Evaluation, Problem, Pair, Phrase, Study } from './model.js';
import { Words } from './model.internal.js';
import { TrunkSizing } from './trunk-sizing.js';

/** What `vplan erlang --json` prints. */
interface CalculatorAnswer {
    load: number;
    channels: number;
    blocking: number;
    carriedLoad: number;
    classes?: {
        id: string;
        size: number;
        load: number;
        blocking: number;
        maxBlocking?: number;
    }[];
}
/** The figures of one trunk group, to more digits than a plan's. */
declare function calculatorView({ load, channels, blocking, carriedLoad, classes, }: CalculatorAnswer): View;

/** The changes from one plan to another, as `diff` gives them. Its blocks list the steps and the reserves. */
declare function diffView(old: Plan, next: Plan, diff: PlanDiff): View;

/** A plan as the answer to what it was asked for: a missed target or budget is an error. */
declare const planView: (plan: Plan, evaluation: Evaluation) => View;
/** A plan as something to be checked: a misstated figure is an error, which names `file`. */
declare function evaluationView(plan: Plan, evaluation: Evaluation, { file }?: {
    file?: string;
}): View;

/** What a problem holds, for checking how its files were understood. */
declare function problemView(problem: Problem): View;

/** A simulated blocking with its 95 % interval, beside what `evaluate` gives. */
interface Compared {
    blocking: number;
    interval: number[];
    analyticBlocking: number;
}
/** What `vplan simulate --json` prints. */
interface ComparedRun extends Omit<Compared, "analyticBlocking"> {
    status: string;
    calls: number;
    warmUpCalls: number;
    meanSetupHops?: number;
    tooShort: boolean;
    classes?: (Compared & {
        id: string;
    })[];
    periods?: (Compared & {
        id: string;
    })[];
    demands: (Compared & Pair & {
        class?: string;
        period?: string;
    })[];
}
interface SimulationViewOptions {
    /** The distribution of the holding times. */
    holding?: string;
    /** How many calls it takes to trust the intervals. */
    trustedCalls?: number;
}
/** A simulation of a plan, beside its evaluation. */
declare function simulationView({ problem }: Plan, evaluation: Evaluation, run: ComparedRun, { holding, trustedCalls }?: SimulationViewOptions): View;

interface StudyViewOptions {
    /** That of `study.plan`, which is then shown too. */
    evaluation?: Evaluation;
    /** A file that holds the study, so that a long list of additions may be cut. */
    savedIn?: string | Phrase;
}
/** A study of any kind. A scenario that failed, or a target that was missed, is an error. */
declare function studyView(study: Study, options?: StudyViewOptions): View;

/** `doubts` are the warnings about the log, which the reader of a page would not hear otherwise. */
declare function trunksView(sizing: TrunkSizing, doubts?: Words[]): View;

export { type CalculatorAnswer, type ComparedRun, type SimulationViewOptions, type StudyViewOptions, View, calculatorView, diffView, evaluationView, planView, problemView, simulationView, studyView, trunksView };
