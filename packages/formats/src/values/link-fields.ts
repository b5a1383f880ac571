// What the columns of a table, or the attributes of a graph, say of its links.

import { InputError } from "@vplan/model";
import { flag, say } from "@vplan/model/internal";
import { tidy } from "../bit-rate.js";
import { fillClosedEnds } from "../closed-nodes.js";
import type { DraftLink } from "../draft.js";
import { spacedWords } from "../headings/heading.js";
import { SURE, scoreOf } from "../headings/roles.js";
import { count, quote, some } from "../wording.js";
import { SLOT_RATE } from "./carriers.js";
import { cellFault, columnDoubt, isMissing, valueAt } from "./column.js";
import type { Fields } from "./fields.js";
import { fillCapacities } from "./link-values.js";
import { headsUnits, isRoundTrip, type Kind } from "./measure-names.js";
import { readMeasures } from "./measures.js";
import { isPlainNumber, parseFigure } from "./numbers.js";
import { fillRisks } from "./risks.js";
import { fillAddresses, fillMetrics } from "./router-fields.js";
import { statesIn } from "./states.js";
import type { Unit } from "./units.js";

/** What is not needed to plan is passed over with a note if it does not fit, unless something depends on it. */
function attempt(isNeeded: unknown, passed: string, { context }: Fields, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError) || error.code === "invalid-option" || isNeeded) throw error;
    context.note(say`${passed}, because ${error.phrases.reason}`);
  }
}

/** Sets delays or lengths, each in the unit that another column may give it. */
function fillMeasures(links: DraftLink[], fields: Fields, kind: Kind): void {
  const found = fields.fitting(kind);
  if (found.length === 0) return;
  const oneWay = found.filter((i) => !isRoundTrip(fields.headings[i].text));
  const index = fields.only(oneWay.length > 0 ? oneWay : found, kind);
  const unitsAt = fields.spare.find((i) => headsUnits(kind, fields.headings[i].text));
  const units = unitsAt === undefined ? undefined : fields.columnAt(unitsAt).cells;
  for (const [i, value] of readMeasures({ ...fields.columnAt(index), units }, kind, fields.context).entries())
    links[i][kind] = value;
  fields.take(index, kind, kind === "delay" ? "the delay" : undefined);
  if (unitsAt !== undefined) fields.take(unitsAt, "unit");
}

/** A link is down if any column of states says so. One that is only planned counts, since it is planned for. */
function fillStates(links: DraftLink[], fields: Fields): void {
  const { options, note } = fields.context;
  const { status } = fields.roles;
  for (const index of status !== undefined ? [status] : options.columns?.status ? [] : fields.spare) {
    const column = fields.columnAt(index);
    const states = statesIn(column, index === status);
    if (!states) continue;
    fields.take(index, "status");
    for (const [i, state] of states.entries()) if (state === "down") links[i].isDown = true;
    const others = column.cells.filter((_, i) => states[i] === "other").map(String);
    if (others.length > 0)
      note(
        `read as working ${count(others.length, "link")} whose status is ${some([...new Set(others)], quote)}`,
      );
  }
}

/** What can be reserved on a link is its capacity. Routers give 0 or nothing where that was never set. */
function fillReservable(links: DraftLink[], fields: Fields, index: number): void {
  const [column, physical] = [fields.figures(index), fields.column("capacity")];
  const { heading } = column;
  const shares = column.cells.map((cell, i) => {
    const figure = parseFigure(cell);
    const isShare = figure && (figure.suffix === "%" || heading.unit?.kind === "fraction");
    return isShare && physical ? valueAt(column, i, figure) / 100 : undefined;
  });
  const own = links.map(({ source, target }): DraftLink => ({ source, target }));
  const cells = column.cells.map((cell, i) =>
    shares[i] !== undefined || (physical && Number(cell) === 0) ? "" : cell,
  );
  fillCapacities(
    own,
    { ...column, cells, heading: { ...heading, unit: heading.unit ?? physical?.heading.unit } },
    fields.context,
  );
  const unset = links.filter((link, i) => {
    const { capacity, bitRate } = own[i];
    if (capacity || bitRate || !physical) Object.assign(link, { capacity, bitRate });
    else if (shares[i]) multiply(link, shares[i]);
    else return true;
    return false;
  });
  fields.take(index, "reservable", physical && "the capacity");
  if (unset.length > 0)
    fields.context.note(
      `nothing is reservable on ${count(unset.length, "link")}, so ${quote(physical?.heading.text ?? "")} holds there`,
    );
}

function multiply(link: DraftLink, factor: number): void {
  link.capacity &&= tidy(link.capacity * factor);
  link.bitRate &&= tidy(link.bitRate * factor);
}

const OF_ONE_LINK = /\b((per|each)\b(?! (direction|way|pair|s|sec|second)\b)|(port|member)s?\b)/i;

/** Four links of 10G are 40G. But a capacity, or the speed of a bundle, may be the total already. */
function fillCounts(links: DraftLink[], fields: Fields, each: string): void {
  const isChosen = fields.roles.count !== undefined;
  const found = fields
    .fitting("count")
    .filter((i) => isChosen || fields.columnAt(i).cells.some(isPlainNumber));
  if (found.length === 0) return;
  const index = fields.only(found, "count");
  const column = fields.columnAt(index);
  const { text } = column.heading;
  const isOfOne =
    OF_ONE_LINK.test(spacedWords(each)) || (/speed|rate/i.test(each) && !/member|lag|bundle/i.test(text));
  column.cells.forEach((cell, i) => {
    if (isMissing(cell)) return;
    const figure = parseFigure(cell);
    const times = figure?.suffix === "" ? valueAt(column, i, figure, true) : NaN;
    if (!Number.isInteger(times) || times < 0)
      throw cellFault(
        column,
        i,
        "is not a count",
        say`Give a whole number, or ${flag("columns", "count=none")}`,
      );
    if (times === 1) return;
    if (!isChosen && !isOfOne) {
      const remedy = say`Give ${flag("columns", quote(`count=${text}`))} to multiply them, or ${flag("columns", "count=none")} if it is their total`;
      throw columnDoubt(
        column,
        `${quote(each)} may be for each of the links that ${quote(text)} counts`,
        remedy,
        i,
      );
    }
    multiply(links[i], times);
  });
  fields.take(index, "count", `the number of links, by which ${quote(each)} was multiplied`);
}

const CURRENCY =
  /\p{Sc}|^(?:[A-Z]{3}|kr\.?)(?= ?\d)|(?<=\d) ?(?:EUR|USD|GBP|CHF|[SND][EOK]K|PLN|CZK|JPY|INR|[AC][UA]D|kr\.?|zł|Kč)$/gu;

/** Sets each link's cost per added channel. Beside a count of carriers, a cost is one carrier's. */
function fillCosts(links: DraftLink[], fields: Fields, index: number, units: (Unit | undefined)[]): void {
  const column = fields.columnAt(index);
  const { unit, text } = column.heading;
  const { channelRate = SLOT_RATE } = fields.context.options;
  const carriers = links.map((_, i) =>
    [unit, /channel/i.test(text) ? undefined : units[i]].find((own) => own?.kind === "carrier"),
  );
  const channelsOf = ({ factor }: Unit) => (factor * SLOT_RATE) / channelRate;
  const costs = column.cells.map((cell, i) => {
    if (isMissing(cell)) return undefined;
    const figure = parseFigure(typeof cell === "string" ? cell.replace(CURRENCY, "").trim() : cell);
    const cost = figure?.suffix === "" ? valueAt(column, i, figure) : NaN;
    if (cost >= 0) return carriers[i] ? cost / channelsOf(carriers[i]) : cost;
    throw cellFault(column, i, "is not a cost", "Give zero or more, or leave it empty");
  });
  for (const [i, cost] of costs.entries()) links[i].cost = cost;
  const carrier = carriers.find(Boolean);
  fields.take(
    index,
    "cost",
    `the cost of one ${carrier ? `carrier (${carrier.name}: ${channelsOf(carrier)} channels)` : "added channel"}`,
  );
  if (carrier)
    fields.context.note(
      say`to add whole carriers when dimensioning, give ${flag("moduleSize", Math.floor(channelsOf(carrier)))}`,
    );
}

export function fillLinks(links: DraftLink[], fields: Fields): void {
  const { roles, headings, context } = fields;
  const { delayFrom, columns } = context.options;
  fillStates(links, fields);
  if (!delayFrom)
    attempt(context.needsDelays || columns?.delay, "read no delays", fields, () =>
      fillMeasures(links, fields, "delay"),
    );
  if (context.needsDelays && delayFrom !== "coordinates" && links.some(({ delay }) => delay === undefined))
    fillMeasures(links, fields, "length");
  fillRisks(links, fields);
  fillClosedEnds(links, fields);
  attempt(columns?.metric, "read no metrics", fields, () => fillMetrics(links, fields));
  fillAddresses(links, fields);

  const { capacity, reservable, cost } = roles;
  const units = capacity === undefined ? [] : fillCapacities(links, fields.figures(capacity), context);
  if (reservable !== undefined) fillReservable(links, fields, reservable);
  const sized = reservable ?? capacity;
  if (sized !== undefined) fillCounts(links, fields, headings[sized].text);
  if (cost === undefined) return;
  const isSure = columns?.cost || scoreOf(headings[cost], "cost") >= SURE;
  attempt(isSure, `ignored ${fields.list([cost])}`, fields, () => fillCosts(links, fields, cost, units));
}
