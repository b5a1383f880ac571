import { InputError } from "@vplan/model";
import { flag, say } from "@vplan/model/internal";
import type { CommandRows } from "./command.js";

/** Refuses a call that lacks an option which its command cannot do without. The option's help says what to give. */
export function checkRequired(name: string, rows: CommandRows, options: Record<string, unknown>): void {
  const missing = Object.keys(rows).find((key) => rows[key].isRequired && options[key] === undefined);
  if (!missing) return;
  const { help, range } = rows[missing];
  const remedy = `Give ${help}${range?.choices ? `: ${range.wanted}` : ""}`;
  throw new InputError("invalid-option", say`${name} needs ${flag(missing)}`, remedy);
}
