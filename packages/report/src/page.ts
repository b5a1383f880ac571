// What a report says and draws. The summary becomes static HTML; the figures go to the browser as JSON.

import type { PeriodFigures, Reach } from "@vplan/model";

export type Format = "text" | "amount" | "percent";

/** Something that the reader can pick, by its place in `routing.pairs`, `map.links`, `outages` or `changes`. */
export interface Choice {
  kind: "pair" | "link" | "outage" | "change";
  index: number;
}

export type Sentence = (string | { text: string; choice: Choice })[];

export interface Tile {
  label: string;
  value: string;
  note: string;
}

export interface Summary {
  title: string;
  subtitle: string;
  headline: string;
  tiles: Tile[];
  findings: Sentence[];
  warnings: string[];
}

export interface Point {
  x: number;
  y: number;
}

/** Node indexes. */
export interface Ends {
  source: number;
  target: number;
}

/** One way to colour the map. */
export interface Layer {
  name: string;
  legend: string;
  format: Format;
  on: "links" | "nodes";
  values: (number | null)[];
  /** Where a link may be in several outages: each outage's value, by which they are ranked in place of the links. */
  outageValues?: number[];
}

export interface NetworkMap {
  /** Within the unit square, with y downward. */
  nodes: (Point & { name: string })[];
  links: (Ends & { id: string })[];
  twoWay: boolean;
  layers: Layer[];
  note: string;
}

export interface WorstPeriod {
  /** Its place among the periods. */
  period: number;
  blocking: number;
}

/** The calls of a pair, or of one of its classes. With periods, the load is their mean. */
export interface DemandView extends Reach {
  /** Its place in `routing.classes`. */
  class?: number;
  load: number;
  blocking: number;
  worst?: WorstPeriod;
  maxBlocking?: number;
  service: string;
  /** If it has no allowed path: the least limits that would give it one, in words. */
  remedy?: string;
  routes: { share: number; trunks: number[]; overflow?: number[][] }[];
}

/** With classes, its load and blocking are weighted by them, and the routes and targets are theirs. */
export interface PairView extends Ends, DemandView {
  classes?: DemandView[];
}

export interface TrunkView extends Ends, Reach {
  id: string;
  reserve?: number;
  /** The classes that it carries, unless that is all of them, as places in `routing.classes`. */
  classes?: number[];
  channels: number;
  offeredLoad: number;
  blocking: number;
  paths: { channels: number; links: number[] }[];
}

interface LinkView {
  capacity: number;
  used: number;
  carriedLoad: number;
  price: number;
  delay?: number;
  risks?: string[];
  /** How many virtual paths cross it, with those that the report leaves out. */
  paths: number;
}

/** A plan's pairs and trunks, or the most telling of them. */
export interface Routing {
  isShared: boolean;
  isOverflow?: boolean;
  isSimulated?: boolean;
  classes?: { name: string; size: number }[];
  periods?: string[];
  /** How a pair's classes and periods are merged, in a sentence; empty if it has none. */
  weighting: string;
  pairs: PairView[];
  trunks: TrunkView[];
  links: LinkView[];
  totalPairs: number;
  totalTrunks: number;
  totalShutOut: number;
}

export interface HeatMap {
  /** The rows and the columns: nodes, or groups of them. */
  labels: string[];
  /** `pair` is the cell's worst, as an index into `routing.pairs`. */
  cells: [row: number, column: number, blocking: number, pair: number][];
  isSimulated?: boolean;
  note: string;
}

export interface Outage {
  name: string;
  node?: number;
  links: number[];
  facts: [label: string, value: string][];
}

/** A virtual path or a route, to be drawn on the map. */
export interface Trace {
  source: number;
  links: number[];
  weight: number;
  name: string;
  note: string;
}

/** The steps that change one trunk or one demand's routes. */
export interface ChangeView {
  title: string;
  facts: [label: string, value: string][];
  traces: Trace[];
  nodes: number[];
}

interface Series {
  name: string;
  points: (Point & { label?: string })[];
  isBound?: boolean;
}

/** Lines of a share, such as blocking, against a number. */
export interface LineChart {
  kind: "steps" | "curves";
  title: string;
  note: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
}

export interface RankingChart {
  kind: "ranking";
  title: string;
  note: string;
  intact: number;
  rows: { name: string; asIs: number; replanned: number }[];
}

export interface PeriodChart {
  note: string;
  periods: PeriodFigures[];
  /** Each class's blocking in each period, or null where it has no calls. */
  classes: { name: string; blocking: (number | null)[] }[];
  overall: number;
  /** The place of the period that blocks most. */
  worst?: number;
}

export type Cell = string | number | null;

export interface Table {
  title: string;
  note?: string;
  columns: [heading: string, format: Format][];
  rows: { cells: Cell[]; choice?: Choice }[];
}

export interface Figures {
  /** A study's own chart, which comes first. */
  lead?: LineChart | RankingChart;
  map?: NetworkMap;
  routing?: Routing;
  outages?: Outage[];
  changes?: ChangeView[];
  heatMap?: HeatMap;
  periods?: PeriodChart;
  convergence?: LineChart[];
  tables: Table[];
}

export interface Page {
  summary: Summary;
  figures: Figures;
}
