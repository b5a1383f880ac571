import { InputError } from "@vplan/model";
import { tidy } from "../bit-rate.js";
import type { Context } from "../draft.js";
import { quote } from "../wording.js";
import type { Heading } from "./headings.js";
import { type Cell, parseFigure, type Settle } from "./numbers.js";
import { askForUnit, parseUnit, suitsOption, type Unit, type UnitOption, unitOption } from "./units.js";

/** The values of one table column, matrix body or graph attribute. */
export interface Column {
  heading: Heading;
  cells: Cell[];
  lines: (number | undefined)[];
  /** A unit for each cell, from a column of units. */
  units?: Cell[];
  /** The text above the table. */
  title?: string;
  settle: Settle;
}

/** A value times its unit's factor. */
interface Amount {
  value: number;
  kind: Unit["kind"];
}

export const isBlank = (cell: Cell) => typeof cell === "string" && /^[-–—]{0,3}$/.test(cell);

/** Also the words with which people and programs mark a value as unknown. */
export const isMissing = (cell: Cell) =>
  isBlank(cell) || (typeof cell === "string" && /^(n\/?a|nan|null|none|unknown|tbd|\?)$/i.test(cell));

export function cellFault(column: Column, index: number, fault: string, remedy: string): InputError {
  const { heading, cells, lines } = column;
  const value = cells[index] === "" ? "the empty cell" : quote(String(cells[index]));
  const where = heading.text ? ` under ${quote(heading.text)}` : "";
  return new InputError("invalid-problem", `${value}${where} ${fault}`, remedy, { line: lines[index] });
}

/** Units that would change the figures, but by a factor that is not certain. */
const DOUBTFUL_UNIT =
  /(?<![a-z\d])([et][13]s?|ds[13]s?|stm-?\d+|oc-?\d+|vc-?\d+|pri|[kmgt]i?b(ytes?)?(ps)?|bytes?|[kmg]bit|[kmg]hz|thousands?|millions?|x? ?1?,?000s?|cells|packets|minutes|day|daily|month|monthly)(?![a-z\d])/i;
const TITLE_UNIT = /(?<![a-z\d]|\d )([kmgt]?bps|[kmgt]?b(it)?\/s|ccs|bhca|calls ?(\/|per) ?[a-z]+)(?![a-z])/i;

/** The unit of a column's plain figures: its heading's, or else the option's. */
export function statedUnit(column: Column, option: UnitOption, { options, note }: Context): Unit | undefined {
  const { heading, title = "", lines } = column;
  const given = unitOption(options, option);
  if (heading.unit && suitsOption(heading.unit, option)) return heading.unit;
  // Net2Plan's habit: a capacity "in erlangs" is a number of channels.
  if (option === "capacityUnit" && heading.unit?.kind === "erlangs") return given;
  if (given) return given;
  const doubt = (reason: string) =>
    new InputError("ambiguous", reason, askForUnit(option), { line: lines[0] });
  if (heading.unit || DOUBTFUL_UNIT.test(heading.text.replace(/_/g, " "))) {
    throw doubt(`the unit of ${quote(heading.text)} is not one that can be converted`);
  }
  const mentioned = option === "holdingUnit" ? undefined : TITLE_UNIT.exec(title)?.[0];
  if (mentioned)
    throw doubt(`the text above the table mentions ${quote(mentioned)}, but the figures have no unit`);
  if (heading.remark) note(`${quote(heading.remark)} in ${quote(heading.text)} was not taken as a unit`);
  return undefined;
}

interface AmountRules {
  option: UnitOption;
  /** The unit that the heading or the option states. */
  stated?: Unit;
  /** The unit of plain figures if none is stated. It may throw, and is asked only if there are any. */
  assume(): Unit;
  skip(cell: Cell): boolean;
}

/** Reads a column of non-negative figures, each with its own unit or the column's. */
export function readAmounts(column: Column, rules: AmountRules): (Amount | undefined)[] {
  const { cells, lines, units, settle } = column;
  const { option, stated } = rules;
  const figures = cells.map((cell, i) => {
    if (rules.skip(cell)) return undefined;
    const figure = parseFigure(cell);
    if (!figure) throw cellFault(column, i, "is not a number", "Correct it, or remove the row");
    figure.suffix ||= units && !isBlank(units[i]) ? String(units[i]) : "";
    return figure;
  });
  const known = new Map<string, Unit | undefined>();
  const ownUnits = figures.map((figure, i) => {
    if (!figure?.suffix) return undefined;
    const unit = known.get(figure.suffix) ?? parseUnit(figure.suffix.slice(0, 40));
    known.set(figure.suffix, unit);
    // "2k" may be two thousand of anything, so only a capacity may drop the "bps".
    const bare = /^[kmgt]$/i.test(figure.suffix) && option !== "capacityUnit";
    if (unit && suitsOption(unit, option) && !bare) return unit;
    const remedy = "Write a plain number, or one with a unit such as Mbps, erlangs or min";
    throw cellFault(column, i, `has the unknown unit ${quote(figure.suffix)}`, remedy);
  });
  const others = new Set(ownUnits.map((unit) => unit?.kind));
  let assumed = stated;

  return figures.map((figure, i) => {
    if (!figure) return undefined;
    let unit = ownUnits[i] ?? assumed;
    if (!unit && figure.point === 0 && others.has("bit-rate")) return { value: 0, kind: "bit-rate" };
    if (!unit && others.has("bit-rate")) {
      throw cellFault(column, i, "has no unit, while others are bit rates", askForUnit(option));
    }
    if (!unit) unit = assumed = rules.assume();
    const counts = unit.kind === "channels";
    const value = settle(figure, { cell: cells[i], counts, line: lines[i] });
    if (value < 0) throw cellFault(column, i, "is negative", "Give zero or more");
    const scaled = unit.factor === 1 ? Math.abs(value) : tidy(value * unit.factor);
    if (!Number.isFinite(scaled)) throw cellFault(column, i, "is too large", "Correct it");
    return { value: scaled, kind: unit.kind };
  });
}
