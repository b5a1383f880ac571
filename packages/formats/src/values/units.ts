import { InputError } from "@vplan/model";
import { bitRateUnit } from "../bit-rate.js";
import { flagOf, type ReadOptions } from "../options.js";
import { quote } from "../wording.js";

/** A figure times `factor` is in channels, erlangs, bits per second, calls per second, seconds or parts of 1. */
export interface Unit {
  kind: "channels" | "erlangs" | "bit-rate" | "call-rate" | "time" | "fraction";
  factor: number;
}

export const CHANNELS: Unit = { kind: "channels", factor: 1 };
export const ERLANGS: Unit = { kind: "erlangs", factor: 1 };

const SECONDS: [RegExp, number][] = [
  [/^(ms|msec|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?|busy ?hour|bh)$/, 3600],
];

const NAMED: [RegExp, Unit][] = [
  [/^(ch|channels?|circuits?|trunks?|lines?|(time ?)?slots?|ds0s?)$/, CHANNELS],
  [/^(e|erl|erlangs?)$/, ERLANGS],
  [/^(merl|millierlangs?)$/, { kind: "erlangs", factor: 0.001 }],
  [/^ccs$/, { kind: "erlangs", factor: 1 / 36 }],
  [/^(bhca|cph)$/, { kind: "call-rate", factor: 1 / 3600 }],
  [/^(cps|caps)$/, { kind: "call-rate", factor: 1 }],
  [/^(%|percent|pct)$/, { kind: "fraction", factor: 0.01 }],
];

const secondsIn = (text: string) => SECONDS.find(([pattern]) => pattern.test(text))?.[1];

export function parseUnit(given: string): Unit | undefined {
  const text = given.trim().replace(/\.$/, "").replace(/^in /i, "");
  const lower = text.toLowerCase();
  const named = NAMED.find(([pattern]) => pattern.test(lower))?.[1];
  if (named) return named;
  const time = secondsIn(lower);
  if (time) return { kind: "time", factor: time };
  const period = secondsIn(/^(?:calls?|attempts?|1)? ?(?:\/|per) ?(.+)$/.exec(lower)?.[1] ?? "");
  if (period) return { kind: "call-rate", factor: 1 / period };
  const rate = bitRateUnit(text);
  return rate ? { kind: "bit-rate", factor: rate } : undefined;
}

const UNIT_OPTIONS = {
  capacityUnit: { kinds: ["channels", "bit-rate"], examples: "channels, bps, kbps, Mbps or Gbps" },
  trafficUnit: {
    kinds: ["erlangs", "bit-rate", "call-rate"],
    examples: "erlangs, ccs, calls/h, calls/min, calls/s, bps, kbps, Mbps or Gbps",
  },
  holdingUnit: { kinds: ["time"], examples: "s, min or h" },
};

export type UnitOption = keyof typeof UNIT_OPTIONS;

export const suitsOption = (unit: Unit, option: UnitOption) => UNIT_OPTIONS[option].kinds.includes(unit.kind);

export const askForUnit = (option: UnitOption) =>
  `Give ${flagOf(option)} as ${UNIT_OPTIONS[option].examples}`;

export function unitOption(options: ReadOptions, option: UnitOption): Unit | undefined {
  const text = options[option];
  if (text === undefined) return undefined;
  const unit = parseUnit(text);
  if (unit && suitsOption(unit, option)) return unit;
  throw new InputError("invalid-option", `the unit ${quote(text)} is unknown here`, askForUnit(option));
}
