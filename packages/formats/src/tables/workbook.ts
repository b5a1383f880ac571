import { InputError } from "@vplan/model";
import { type Context, type Draft, inFile } from "../draft.js";
import { pickByName } from "../names.js";
import { scoreOf } from "../values/headings.js";
import { quote, some } from "../wording.js";
import type { Grid } from "./grid.js";
import { findLayout } from "./layout.js";
import { readDemandTable, readLinkTable } from "./table.js";
import { openWorkbook, type Sheet } from "./xlsx.js";

type Content = "links" | "traffic";

const SHEET_NAMES = {
  traffic: /traffic|demand|load|erlang|calls|verkehr|trafic/i,
  links: /link|edge|capacit|topolog|trunk|circuit|network|kapazit|liens|enlaces/i,
};

/** What a sheet holds, by its columns or else its name: "either" for a table that shows neither. */
function contentOf(sheet: Sheet, context: Context): Content | "either" | undefined {
  if (sheet.hidden || sheet.grid().rows.length === 0) return undefined;
  const layout = findLayout(sheet.grid(), context);
  const byName = (["traffic", "links"] as const).find((content) => SHEET_NAMES[content].test(sheet.name));
  if (layout?.kind !== "list") return byName ?? (layout && "either");
  const [capacity, load] = (["capacity", "load"] as const).map((role) =>
    layout.headings.some(
      (heading) => heading.text === context.options.columns?.[role] || scoreOf(heading, role) > 1,
    ),
  );
  if (load && !capacity) return "traffic";
  return byName ?? (capacity && !load ? "links" : "either");
}

function chooseSheet(sheets: Sheet[], content: Content, context: Context, taken?: Sheet): Sheet | undefined {
  const { linksSheet, trafficSheet } = context.options;
  const [given, other] = content === "links" ? [linksSheet, trafficSheet] : [trafficSheet, linksSheet];
  if (given !== undefined) return pickByName(sheets, given, "sheet", `--${content}-sheet`);
  const open = sheets.filter((sheet) => sheet !== taken && sheet.name !== other);
  const contents = open.map((sheet) => contentOf(sheet, context));
  const holding = (wanted: string) => open.filter((_, i) => contents[i] === wanted);
  let found = holding(content);
  // A sheet with a fitting name but no table is a cover or a legend.
  if (found.length > 1) found = found.filter((sheet) => findLayout(sheet.grid(), context));
  if (found.length === 0) found = holding("either");
  if (found.length === 0 && !taken)
    found = open.filter((sheet, i) => !contents[i] && !sheet.hidden && sheet.grid().rows.length > 0);
  if (found.length === 1 || (found.length === 0 && taken)) return found[0];
  const names = some(found.length > 0 ? found : sheets, ({ name }) => quote(name), 10);
  const reason =
    found.length > 0
      ? `the sheets ${names} could each hold the ${content}`
      : `none of the sheets ${names} seems to hold ${content}`;
  throw new InputError("ambiguous", reason, `Name one with --${content}-sheet`);
}

/** Reads links and traffic from the sheets of a workbook. Places read as "book.xlsx[Sheet]:row". */
export function readWorkbook(bytes: Uint8Array, file: string, context: Context): Draft {
  const sheets = openWorkbook(bytes);
  const fileOf = (sheet?: Sheet) => (sheet ? `${file}[${sheet.name}]` : file);
  const read = <T>(
    sheet: Sheet,
    content: Content,
    reader: (grid: Grid, context: Context) => T,
    knownNodes?: string[],
  ): T => {
    if (sheets.length > 1) context.note(`took the ${content} from the sheet ${quote(sheet.name)}`);
    const note = (text: string) =>
      context.note(sheets.length > 1 ? `sheet ${quote(sheet.name)}: ${text}` : text);
    try {
      return reader(sheet.grid(), { ...context, knownNodes, note });
    } catch (error) {
      throw inFile(error, fileOf(sheet));
    }
  };
  const links = context.wanted === "demands" ? undefined : chooseSheet(sheets, "links", context);
  const network = links ? read(links, "links", readLinkTable) : { nodes: [], links: [] };
  const knownNodes = context.knownNodes ?? network.nodes.map(({ id }) => id);
  const traffic =
    context.wanted === "links"
      ? undefined
      : chooseSheet(sheets, "traffic", { ...context, knownNodes }, links);
  const draft: Draft = {
    ...network,
    demands: traffic ? read(traffic, "traffic", readDemandTable, knownNodes) : [],
    placeOf: (list, index) => ({
      file: fileOf(list === "links" ? links : traffic),
      line: draft[list][index].line,
    }),
  };
  return draft;
}
