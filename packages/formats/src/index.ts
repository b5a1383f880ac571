export { parseBitRate } from "./bit-rate.js";
export { fileLimits } from "./file-limits.js";
export { readJson, readPlan } from "./json.js";
export {
  type InputFile,
  type InputFormat,
  inputFormats,
  type ReadOptions,
  type TrafficOptions,
} from "./options.js";
export { type Reading, readProblem, readTraffic } from "./read-problem.js";
export { writeJson } from "./write-json.js";
