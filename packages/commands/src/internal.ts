// What vplan's own apps share. It may change in any release.

export type { Chunks } from "./command.js";
export { documentKind, mayReplace } from "./inputs/kind.js";
export { checkSize, readWhole, STANDARD_INPUT } from "./inputs/streams.js";
export { jsonOf } from "./output-files.js";
export { type Destination, destinationsOf, isDocument, SHOWN } from "./outputs.js";
export { checkRequired } from "./required.js";
export { plain } from "./text/plain.js";
export { viewText } from "./text/view-text.js";
export { flagOf } from "./typing/command-line.js";
