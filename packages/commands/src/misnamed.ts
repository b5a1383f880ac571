// Outputs whose names promise another format than they get. They are written all the same, as scripts may count on it.
import { flag, say, type Words } from "@vplan/model/internal";
import type { CommandSpec } from "./command.js";
import { type Destination, endsIn, isDocument } from "./outputs.js";

function warningFor(file: Destination, rows: CommandSpec["options"], isConfig: boolean): Words | undefined {
  const { name, kind } = file;
  const isNamed = (...extensions: string[]) => extensions.some((extension) => endsIn(name, extension));
  const renamed = (extension: string) => name.replace(/\w+$/, extension);
  const gets = (format: string) => `${name} gets the ${kind} as ${format}, whatever its name`;

  if (isDocument(file) && isNamed("xlsx", "csv")) {
    const tables = `, and write its tables with: vplan export ${renamed("json")} -o ${name}`;
    return `${gets("JSON")}. Name it ${renamed("json")}${kind === "plan" ? tables : ""}`;
  }
  if (isDocument(file) && isNamed("html") && rows.report)
    return say`${gets("JSON")}. For a page, give ${flag("report", name)}`;
  if (kind === "report" && isNamed("pdf"))
    return `${gets("HTML")}. Name it ${renamed("html")}, and print it from a browser`;
  if (file.option === "output" && rows.config && !isConfig && isNamed("set", "cfg"))
    return say`${name} gets the ${kind}, which no router can load. For commands, add ${flag("config", "FORMAT")}`;
  return undefined;
}

/** A warning for each such file, with the way to what its name asks for. */
export const misnamed = (
  destinations: Destination[],
  { options: rows }: CommandSpec,
  options: Record<string, unknown>,
): Words[] =>
  destinations.flatMap(
    (file) => (!file.fileNames && warningFor(file, rows, options.config !== undefined)) || [],
  );
