import { Plan, PlanDiff, Evaluation, Study } from './model.js';
import { View } from './views.js';

/** A view of @vplan/views as one HTML document that needs no other file. */
declare const renderView: (view: View) => string;
/** A valid plan and its evaluation as one HTML document that needs no other file. */
declare function renderPlanReport(plan: Plan, evaluation: Evaluation): string;
/** A study as one HTML document. With the evaluation of `study.plan`, that plan is shown in full too. */
declare function renderStudyReport(study: Study, evaluation?: Evaluation): string;
/** The changes between two plans, as `diff` gives them, on the map and as a list in one HTML document. */
declare function renderDiffReport(old: Plan, next: Plan, diff: PlanDiff): string;

export { renderDiffReport, renderPlanReport, renderStudyReport, renderView };
