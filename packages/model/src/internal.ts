// What vplan's own packages share. It may change in any release.

export { backupUse, protectedTrunks } from "./backup-use.js";
export * from "./executor.js";
export { failureEffects } from "./failure-effects.js";
export { cablesOf, type Failure, failuresOf, linksAtNode, riskGroupsOf } from "./failures.js";
export { type Feature, featureNames, featuresOf } from "./features.js";
export { backupOfPath, linksOfPath } from "./indexed-plan.js";
export { filterRows, type Rows, rowsOf, withLazyRows } from "./lazy-rows.js";
export * from "./options/internal.js";
export { flag, joinWords, option, phraseOf, say, type Words } from "./phrases.js";
export { editPlan, filterPlan, withFullIndexedShares, withFullShares } from "./plan-edit.js";
export { arraysOf, planOnArrays, trunkIdOf, withFields } from "./plan-on-arrays.js";
export { carriedSizes, NO_SIZE, pathsPool, SEVERAL_SIZES, splitUnit, withSize } from "./pooling.js";
export { between, power } from "./powers.js";
export { fixedClassesOf, hasFixed, isAllFixed } from "./problem.js";
export { checkIndexedProblem, demandFields } from "./problem-arrays.js";
export { RandomStream } from "./random.js";
export { ranksBefore } from "./ranks.js";
export { reverseLinks } from "./reverse-links.js";
export * from "./scheme-traits.js";
export { type Ending, statusOf, stopAmong } from "./status.js";
export { sum } from "./sum.js";
export * from "./tunnel-names.js";
export { CCS_PER_ERLANG, parseGrade } from "./voice-notation.js";
