import type { Evaluation, Plan, Study } from "@vplan/model";
import { toHtml } from "./html.js";
import { planPage } from "./plan/plan-page.js";
import { studyPage } from "./studies/study-page.js";

/** A valid plan and its evaluation as one HTML document that needs no other file. */
export function renderPlanReport(plan: Plan, evaluation: Evaluation): string {
  return toHtml(planPage(plan, evaluation));
}

/** A study as one HTML document. With the evaluation of `study.plan`, that plan is shown in full too. */
export function renderStudyReport(study: Study, evaluation?: Evaluation): string {
  return toHtml(studyPage(study, evaluation));
}
