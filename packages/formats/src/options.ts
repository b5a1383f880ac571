import { InputError, limits, ranges, reportUnknownOptions } from "@vplan/model";

/** A file's content, with the name that messages call it by. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export const inputFormats = [
  "vplan",
  "node-link",
  "sndlib",
  "sndlib-xml",
  "gml",
  "graphml",
  "net2plan",
  "table",
  "xlsx",
  "edgelist",
  "repetita",
  "rocketfuel",
  "tntp",
] as const;
export type InputFormat = (typeof inputFormats)[number];

/** Which traffic to use, and how to read it. Each option is the flag of the same name. */
export interface TrafficOptions {
  /** Demands in place of the network's own. */
  traffic?: InputFile;
  /** The files of `--traffic` after the first. Each file is a period, or the class that its name gives. */
  moreTraffic?: InputFile[];
  /** Erlangs between every ordered pair, in place of the network's own demands. */
  load?: number;
  /** Keeps one period: its id, or "busiest". */
  period?: string;
  /** The size of each class's calls: a number of channels, or text with a bit rate such as "384kbps". */
  classes?: Record<string, number | string>;
  /** What a lost erlang of each class counts for. */
  classWeights?: Record<string, number>;
  /** The most blocking for each demand of a class. */
  classBlocking?: Record<string, number>;
  /** Splits traffic into classes, by their shares of the calls in progress. */
  callShares?: Record<string, number>;
  /** Splits traffic, counted in busy channels or bit rates, by the classes' shares of it. */
  bandwidthShares?: Record<string, number>;
  /** Multiplies all loads. */
  scale?: number;
  /** Gives each demand that has no reverse an equal one. */
  mirror?: boolean;
  /** Bits per second of one channel. */
  channelRate?: number;
  trafficFormat?: InputFormat;
  /** What plain traffic figures count: "erlangs", "ccs", a bit rate unit such as "Mbps", "calls/h" or "minutes/day". */
  trafficUnit?: string;
  /** Mean seconds a call lasts, for call rates that come without one. */
  holdingTime?: number;
  /** What plain holding times count: "s", "min" or "h". */
  holdingUnit?: string;
  /** What plain delays and limits on delay count: "ms", "us" or "s". */
  delayUnit?: string;
  /** The workbook sheet that holds the traffic, by name or by number from 1; several with commas, or "all". */
  trafficSheet?: string;
  /** The Net2Plan layer, by name or by number from 1. */
  layer?: string;
  /** Names of columns or attributes by role, or positions from 1, as in `{ capacity: "Installed", source: "2" }`. */
  columns?: Record<string, string>;
  decimal?: "point" | "comma";
  /** A WHATWG encoding label, for text that is not Unicode. */
  encoding?: string;
  /** Keeps apart names that differ only in letter case or spacing. */
  exactNames?: boolean;
}

export interface ReadOptions extends TrafficOptions {
  /** Overrides recognition by content. */
  format?: InputFormat;
  /** Channels on every link. */
  capacity?: number;
  /** Channels on the links that state none. */
  defaultCapacity?: number;
  /** What plain capacity figures count: "channels", a bit rate unit such as "Mbps", or a carrier such as "E1". */
  capacityUnit?: string;
  /** Whether a row of the input is one link, or one each way. */
  links?: "one-way" | "duplex";
  maxLinks?: number;
  maxDetour?: number;
  /** Milliseconds. */
  maxDelay?: number;
  maxPaths?: number;
  /** Works out every link's delay from this, in place of any that is stated. */
  delayFrom?: "length" | "coordinates";
  /** Milliseconds on the links whose delay is not known. */
  defaultDelay?: number;
  /** What plain lengths count: "km", "miles" or "m". */
  lengthUnit?: string;
  /** Makes links and demands undirected. */
  twoWay?: boolean;
  /** The workbook sheet that holds the links, by name or by number from 1. */
  linksSheet?: string;
}

// Records, so that the compiler sees that no name is missing.
const TRAFFIC_OPTIONS: Record<keyof TrafficOptions, true> = {
  traffic: true,
  moreTraffic: true,
  load: true,
  period: true,
  classes: true,
  classWeights: true,
  classBlocking: true,
  callShares: true,
  bandwidthShares: true,
  scale: true,
  mirror: true,
  channelRate: true,
  trafficFormat: true,
  trafficUnit: true,
  holdingTime: true,
  holdingUnit: true,
  delayUnit: true,
  trafficSheet: true,
  layer: true,
  columns: true,
  decimal: true,
  encoding: true,
  exactNames: true,
};
const READ_OPTIONS: Record<keyof ReadOptions, true> = {
  ...TRAFFIC_OPTIONS,
  format: true,
  capacity: true,
  defaultCapacity: true,
  capacityUnit: true,
  links: true,
  maxLinks: true,
  maxDetour: true,
  maxDelay: true,
  maxPaths: true,
  delayFrom: true,
  defaultDelay: true,
  lengthUnit: true,
  twoWay: true,
  linksSheet: true,
};

/** A note for each option that the function does not take. */
export function unknownOptionNotes(caller: "readProblem" | "readTraffic", options: object): string[] {
  const notes: string[] = [];
  const known = Object.keys(caller === "readProblem" ? READ_OPTIONS : TRAFFIC_OPTIONS);
  reportUnknownOptions(caller, { ...options, onWarning: (text: string) => notes.push(text) }, known);
  return notes;
}

export const flagOf = (option: string) => `--${option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;

export function checkOptions(options: ReadOptions): void {
  const check = <K extends keyof ReadOptions>(
    key: K,
    wanted: string,
    holds: (value: NonNullable<ReadOptions[K]>) => boolean,
  ) => {
    const value = options[key];
    if (value === undefined || (value !== null && holds(value))) return;
    const shown = typeof value === "object" ? JSON.stringify(value) : value;
    throw new InputError("invalid-option", `${flagOf(key)} is ${shown}`, `Give ${wanted}`);
  };
  for (const key of ["load", "scale", "channelRate", "holdingTime"] as const) {
    check(key, "a number above 0", (n) => Number.isFinite(n) && n > 0);
  }
  for (const [key, { wanted, holds }] of [
    ["capacity", ranges.wholeFrom(0, limits.channels)],
    ["defaultCapacity", ranges.wholeFrom(0, limits.channels)],
    ["format", ranges.oneOf(inputFormats)],
    ["trafficFormat", ranges.oneOf(inputFormats)],
    ["maxLinks", ranges.wholeFrom(1, 1_000_000)],
    ["maxDetour", ranges.wholeFrom(0, 1_000_000)],
    ["maxPaths", ranges.wholeFrom(1, limits.channels)],
    ["maxDelay", ranges.nonNegative],
    ["defaultDelay", ranges.nonNegative],
  ] as const) {
    check(key, wanted, holds);
  }
  check("delayFrom", "length or coordinates", (value) => value === "length" || value === "coordinates");
  check("period", "a period's id, or busiest", (id) => typeof id === "string" && id !== "");
  const byClass = (holds: (value: unknown) => boolean) => (figures: object) =>
    typeof figures === "object" && Object.values(figures).every(holds);
  const isSize = (size: unknown) => typeof size === "number" || typeof size === "string";
  check("classes", "each class its channels or its bit rate", byClass(isSize));
  for (const [key, range] of [
    ["classWeights", ranges.positive],
    ["classBlocking", ranges.upToOne],
    ["callShares", ranges.between(0, 1)],
    ["bandwidthShares", ranges.between(0, 1)],
  ] as const) {
    check(key, `each class ${range.wanted}`, byClass(range.holds));
  }
  check("links", "one-way or duplex", (value) => value === "one-way" || value === "duplex");
  check("decimal", "point or comma", (value) => value === "point" || value === "comma");
  if (options.moreTraffic?.length && !options.traffic) {
    throw new InputError("invalid-option", "moreTraffic needs traffic", "Give the first file as traffic");
  }
  for (const [one, other] of [
    ["traffic", "load"],
    ["callShares", "bandwidthShares"],
    ["capacity", "defaultCapacity"],
  ] as const) {
    if (options[one] !== undefined && options[other] !== undefined) {
      const reason = `${flagOf(one)} and ${flagOf(other)} exclude each other`;
      throw new InputError("invalid-option", reason, "Give one of them");
    }
  }
}
