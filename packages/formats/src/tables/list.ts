import { InputError } from "@vplan/model";
import type { Context, DraftDemand, DraftLink } from "../draft.js";
import { checkCount } from "../file-limits.js";
import { type Column, isBlank } from "../values/amounts.js";
import { fillLoads, fillTargets } from "../values/demand-values.js";
import { assignRoles, type Heading, parseHeading, type Role, SURE, scoreOf } from "../values/headings.js";
import { fillCapacities, fillCosts } from "../values/link-values.js";
import { decimalJudge, parseFigure } from "../values/numbers.js";
import { parseUnit } from "../values/units.js";
import { count, quote, some } from "../wording.js";
import { filledCells, type Grid, isTotal, type Row, textAt } from "./grid.js";
import type { BareLayout, ListLayout } from "./layout.js";

type Roles = Partial<Record<Role, number>>;

interface List {
  ends: { source: string; target: string; line: number }[];
  columns: Partial<Record<Role, Column>>;
}

const LINK_ROLES: Role[] = ["source", "target", "cost", "capacity", "unit", "direction", "id"];
const DEMAND_ROLES: Role[] = ["source", "target", "holding", "load", "unit", "blocking"];

const rowFault = ({ line }: Row, reason: string, remedy: string) =>
  new InputError("syntax", reason, remedy, { line });

/** A row that does not line up with the header would put its figures in the wrong columns. */
function checkWidth(row: Row, headings: Heading[], separator?: string): void {
  const { cells } = row;
  const reason = `the row has ${count(cells.length, "cell")}, but the table has ${count(headings.length, "column")}`;
  if (separator === " " && cells.length !== headings.length) {
    throw rowFault(row, reason, 'Put names with spaces in quotes, and "-" for an empty cell');
  }
  if (separator === undefined) return;
  const splitsNumber = (cell: unknown, i: number) =>
    /^\d+$/.test(String(cell)) && /^\d+$/.test(textAt(row, i - 1));
  const overflows =
    cells.length > headings.length && cells.slice(headings.length).some((cell) => cell !== "");
  const shifted =
    separator === "," &&
    cells.some(
      (cell, i) => i > 2 && (cells.length > headings.length || !headings[i].text) && splitsNumber(cell, i),
    );
  if (overflows || shifted) {
    const why =
      cells.length > headings.length ? reason : "a number seems to run on into a column with no name";
    throw rowFault(row, why, `Put quotes around each name or number that holds ${JSON.stringify(separator)}`);
  }
}

/** The rows that hold data. Comments, totals and repeats of the header are left out. */
function dataRows(rows: Row[], headings: Heading[], roles: Roles, grid: Grid, { note }: Context): Row[] {
  const { source = 0, target = 1 } = roles;
  const header = headings.map(({ text }) => text).join();
  const skipped: Row[] = [];
  const namesSource = new Map<string, boolean>();
  const kept = rows.filter((row) => {
    const [from, to] = [textAt(row, source), textAt(row, target)];
    const lacksEnd = isBlank(from) || isBlank(to);
    const isShort = lacksEnd || (grid.separator === " " && row.cells.length < headings.length);
    if (row.isComment || (isShort && row.cells.some((cell) => isTotal(String(cell))))) {
      if (!row.isComment || row.cells.length === headings.length) skipped.push(row);
      return false;
    }
    if (!namesSource.has(from)) namesSource.set(from, scoreOf(parseHeading(from), "source") >= SURE);
    if (namesSource.get(from) || from === headings[source].text) {
      if (row.cells.join() === header) return false;
      if (scoreOf(parseHeading(to), "target") >= SURE && !row.cells.some((cell) => parseFigure(cell))) {
        throw rowFault(row, "a second table starts here", "Give each table a file or a worksheet of its own");
      }
    }
    checkWidth(row, headings, grid.separator);
    if (lacksEnd) {
      const reason = `the row ${quote(filledCells(row).join(" "))} has no ${isBlank(from) ? "source" : "target"}`;
      throw rowFault(row, reason, "Fill it in, or remove the row");
    }
    if (
      grid.separator &&
      [from, to].some((name) => name.includes("\n") && name.includes(grid.separator ?? ""))
    ) {
      throw rowFault(row, "a quoted name runs over several rows", "Close its quote");
    }
    return true;
  });
  if (skipped.length > 0)
    note(`skipped totals or comments on line ${some(skipped, ({ line }) => String(line))}`);
  return kept;
}

/** Moves a row of units under the header into the headings. Returns whether the row was one. */
function absorbUnits(row: Row | undefined, headings: Heading[], roles: Roles): boolean {
  const figures = roles.capacity ?? roles.load;
  if (!row || row.isComment || row.cells.some((cell) => parseFigure(cell) && !parseUnit(String(cell))))
    return false;
  const unitAt = (i: number) =>
    textAt(row, i)
      .slice(0, 40)
      .replace(/^[([]|[)\]]$/g, "");
  const lacksEnds = [roles.source, roles.target].every((i) => isBlank(unitAt(i ?? 0)));
  if (!lacksEnds && (figures === undefined || !parseUnit(unitAt(figures)))) return false;
  headings.forEach((heading, i) => {
    if (i === roles.source || i === roles.target || isBlank(unitAt(i))) return;
    headings[i] = parseHeading(`${heading.text} (${unitAt(i)})`);
  });
  return true;
}

function readList(
  grid: Grid,
  layout: ListLayout | BareLayout,
  value: "capacity" | "load",
  context: Context,
): List {
  const { options, note } = context;
  const top = grid.rows[layout.index];
  let rows = grid.rows.slice(layout.index + (layout.kind === "list" ? 1 : 0));
  let headings: Heading[];
  let roles: Roles;
  if (layout.kind === "list") {
    headings = [...layout.headings];
    const columns =
      options.capacity === undefined ? options.columns : { ...options.columns, capacity: "none" };
    roles = assignRoles(headings, value === "load" ? DEMAND_ROLES : LINK_ROLES, { columns, line: top.line });
    if (roles.source === undefined || roles.target === undefined) {
      throw rowFault(
        top,
        "one column cannot be both ends",
        "Name two with --columns source=NAME,target=NAME",
      );
    }
    if (absorbUnits(rows[0], headings, roles)) rows = rows.slice(1);
    const used = new Set(Object.values(roles));
    const ignored = headings.filter(({ text }, i) => text !== "" && !used.has(i));
    if (ignored.length > 0)
      note(`ignored ${count(ignored.length, "column")}: ${some(ignored, ({ text }) => quote(text))}`);
  } else {
    const first = top.cells.findIndex((cell) => cell !== "");
    const width = filledCells(top).length;
    headings = Array.from({ length: first + width }, () => parseHeading(""));
    roles = { source: first, target: first + 1, [value]: width > 2 ? first + 2 : undefined };
    note(`there is no header, so the columns were read as source, target${width > 2 ? `, ${value}` : ""}`);
  }
  rows = dataRows(rows, headings, roles, grid, context);
  checkCount(value === "load" ? "demands" : "links", rows.length);

  const cellsAt = (index?: number) =>
    index === undefined ? [] : rows.map(({ cells }) => cells[index] ?? "");
  const settle = decimalJudge(
    [roles[value], roles.holding, roles.blocking, roles.cost].map(cellsAt),
    grid.separator,
    context,
  );
  const lines = rows.map(({ line }) => line);
  const title = [grid.name, ...grid.rows.slice(0, layout.index).flatMap(filledCells)].join("; ");
  const columns: List["columns"] = {};
  for (const [role, index] of Object.entries(roles) as [Role, number | undefined][]) {
    if (index !== undefined)
      columns[role] = { heading: headings[index], cells: cellsAt(index), lines, title, settle };
  }
  const figures = columns[value];
  if (figures) figures.units = columns.unit?.cells;
  else if (value === "load") {
    const remedy = 'Head it "load" or "erlangs", or name it with --columns load=NAME';
    throw rowFault(
      top,
      `no column of traffic is among ${some(filledCells(top), (cell) => quote(String(cell)), 8)}`,
      remedy,
    );
  }
  const { source = 0, target = 1 } = roles;
  return {
    columns,
    ends: rows.map((row) => ({ source: textAt(row, source), target: textAt(row, target), line: row.line })),
  };
}

function isDuplex({ key }: Heading, text: string): boolean | undefined {
  if (/^(duplex|full.?duplex|both|both.?ways?|two.?way|bi.?directional|undirected|<->)$/i.test(text))
    return true;
  if (/^(simplex|one.?way|uni.?directional|directed|->)$/i.test(text)) return false;
  const answer = /^(yes|y|true|1)$/i.test(text) ? true : /^(no|n|false|0)$/i.test(text) ? false : undefined;
  if (answer === undefined || key === "direction" || key === "type") return undefined;
  return key === "directed" || key === "oneway" ? !answer : answer;
}

export function readLinkList(grid: Grid, layout: ListLayout | BareLayout, context: Context): DraftLink[] {
  const { ends, columns } = readList(grid, layout, "capacity", context);
  const { capacity, cost, direction, id } = columns;
  const links: DraftLink[] = ends;
  links.forEach((link, i) => {
    if (id && !isBlank(id.cells[i])) link.id = String(id.cells[i]);
    if (direction) link.duplex = isDuplex(direction.heading, String(direction.cells[i]));
  });
  if (capacity) fillCapacities(links, capacity, context);
  if (cost) fillCosts(links, cost, context);
  return links;
}

export function readDemandList(grid: Grid, layout: ListLayout | BareLayout, context: Context): DraftDemand[] {
  const { ends, columns } = readList(grid, layout, "load", context);
  const { load, holding, blocking } = columns;
  const demands = ends.map(({ source, target, line }) => ({ source, target, line, load: 0 }));
  if (load) fillLoads(demands, { load, holding }, context);
  if (blocking) fillTargets(demands, blocking, context);
  return demands;
}
