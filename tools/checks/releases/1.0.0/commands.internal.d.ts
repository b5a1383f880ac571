import { c as InputStream, e as CommandRows } from './commands.command-line-CEjMpbED.js';
export { f as Chunks, D as Destination, S as SHOWN, g as destinationsOf, h as flagOf, i as isDocument, j as jsonOf } from './commands.command-line-CEjMpbED.js';
import { InputFile } from './formats.js';
import { View } from './views.js';
import './model.js';
import './model.internal.js';
import './planner.js';

declare const KINDS: readonly ["plan", "problem", "study"];
/** Which of vplan's own documents a file is, if any. It throws if the file is JSON, but faulty. */
declare function documentKind(file: InputFile): (typeof KINDS)[number] | undefined;
/** Whether an output of this kind may replace a file that is read: only a newer plan or problem may. */
declare const mayReplace: (kind: string, file: InputFile) => boolean;

/** What messages call the input that is given as "-". */
declare const STANDARD_INPUT = "standard input";
/** Refuses a file of more than `most` bytes. */
declare function checkSize(file: string, size: number, most: number): void;
/** All of a stream, which tells no size and may never end. */
declare function readWhole(input: InputFile | InputStream, most: number): Promise<InputFile>;

/** Refuses a call that lacks an option which its command cannot do without. The option's help says what to give. */
declare function checkRequired(name: string, rows: CommandRows, options: Record<string, unknown>): void;

/** Makes users' text safe to print: control and text-direction characters are shown, not obeyed. */
declare function plain(text: string): string;

/** A view for a terminal of so many columns. Only rankings are cut, so other parts that need more than a screen get it. */
declare function viewText(view: View, columns?: number): string;

export { STANDARD_INPUT, checkRequired, checkSize, documentKind, mayReplace, plain, readWhole, viewText };
