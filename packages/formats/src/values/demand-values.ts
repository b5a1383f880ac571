import { InputError } from "@vplan/model";
import { tidy } from "../bit-rate.js";
import type { Context, DraftDemand } from "../draft.js";
import { quote } from "../wording.js";
import { type Column, cellFault, isBlank, isMissing, readAmounts, statedUnit } from "./amounts.js";
import { isCallRate, isSpeed, SURE, scoreOf } from "./headings.js";
import { type Cell, parseFigure } from "./numbers.js";
import { askForUnit, ERLANGS, type Unit, type UnitOption } from "./units.js";

const noUnit = ({ heading, lines }: Column, option: UnitOption) =>
  new InputError("ambiguous", `${quote(heading.text)} has no unit`, askForUnit(option), { line: lines[0] });

/** Turns "0:03:00" and "3:00" into seconds, written so that no decimal mark is in doubt. */
function fromClock(cell: Cell): Cell {
  const [, hours = 0, minutes, seconds] = /^(?:(\d+):)?(\d+):([0-5]\d(?:\.\d+)?)$/.exec(String(cell)) ?? [];
  if (seconds === undefined) return cell;
  return `${(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)).toExponential()} s`;
}

function holdingSeconds(column: Column, context: Context): (number | undefined)[] {
  const short = column.cells.find((cell) => /^\d+:\d\d$/.test(String(cell)));
  if (short) context.note(`read ${quote(String(short))} as minutes and seconds`);
  const amounts = readAmounts(
    { ...column, cells: column.cells.map(fromClock) },
    {
      option: "holdingUnit",
      stated: statedUnit(column, "holdingUnit", context),
      assume: () => {
        throw noUnit(column, "holdingUnit");
      },
      skip: isBlank,
    },
  );
  return amounts.map((amount) => amount?.value);
}

function assumeUnit(column: Column, holding: Column | undefined, { options }: Context): Unit {
  const { heading } = column;
  if (isCallRate(heading) && /^(busyhour|bh)/.test(heading.key))
    return { kind: "call-rate", factor: 1 / 3600 };
  // Beside a holding time, a vague name such as "volume" is as likely to mean calls.
  const mayBeCalls = (holding || options.holdingTime) && !/load|traffic/.test(heading.key);
  if (isCallRate(heading) || isSpeed(heading) || mayBeCalls) throw noUnit(column, "trafficUnit");
  return ERLANGS;
}

/** Sets each demand's load from a column of erlangs, bit rates or call rates. A dash is zero. */
export function fillLoads(
  demands: DraftDemand[],
  { load, holding }: { load: Column; holding?: Column },
  context: Context,
): void {
  const { options, note } = context;
  const score = scoreOf(load.heading, "load");
  if (score > 0 && score < SURE && !options.columns?.load) {
    note(`took ${quote(load.heading.text)} as the load; --columns load=NAME overrides`);
  }
  const stated = statedUnit(load, "trafficUnit", context);
  const amounts = readAmounts(load, {
    option: "trafficUnit",
    stated,
    assume: () => assumeUnit(load, holding, context),
    skip: (cell) => cell !== "" && isBlank(cell),
  });
  const hasCalls = amounts.some((amount) => amount?.kind === "call-rate");
  const times = hasCalls && holding ? holdingSeconds(holding, context) : [];
  amounts.forEach((amount, i) => {
    if (!amount?.value) return;
    const seconds = amount.kind === "call-rate" ? (times[i] ?? options.holdingTime) : undefined;
    if (amount.kind === "call-rate" && seconds === undefined) {
      const remedy = 'Give it in a column "holding time (s)", or with --holding-time SECONDS';
      throw cellFault(load, i, "is a call rate with no holding time", remedy);
    }
    demands[i].load = seconds === undefined ? amount.value : Number((amount.value * seconds).toPrecision(14));
    if (amount.kind === "bit-rate") demands[i].isRate = true;
  });
  if (hasCalls) note("loads are call rate times holding time");
  else if (holding) note(`ignored ${quote(holding.heading.text)}, because the traffic is not in calls`);
  if (stated?.kind === "erlangs" && stated.factor !== 1) note("loads were converted to erlangs");
}

/** Sets each demand's blocking target from cells such as "1%" or "0.01". */
export function fillTargets(demands: DraftDemand[], column: Column, { note }: Context): void {
  column.cells.forEach((cell, i) => {
    if (isMissing(cell)) return;
    const figure = parseFigure(cell);
    const inPercent = figure?.suffix === "%" || column.heading.unit?.kind === "fraction";
    // A target is never in the thousands, so either mark is a decimal one.
    const written = Math.min(figure?.point ?? Infinity, figure?.comma ?? Infinity);
    const target = inPercent ? tidy(written / 100) : written;
    if (!/^%?$/.test(figure?.suffix ?? "") || !(target > 0 && (target < 1 || (inPercent && target === 1)))) {
      throw cellFault(column, i, "is not a blocking target", "Write it as 1% or 0.01, or leave it empty");
    }
    demands[i].maxBlocking = target;
  });
  note(
    `took ${quote(column.heading.text)} as each pair's blocking target; --columns blocking=none ignores it`,
  );
}
