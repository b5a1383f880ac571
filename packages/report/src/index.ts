export { renderPlanReport, renderStudyReport } from "./render.js";
