// What a report says and draws. The summary becomes static HTML; the figures go to the browser as JSON.

export type Format = "text" | "amount" | "percent";

/** Something that the reader can pick, by its place in `routing.pairs`, `map.links` or `outages`. */
export interface Choice {
  kind: "pair" | "link" | "outage";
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
}

export interface NetworkMap {
  /** Within the unit square, with y downward. */
  nodes: (Point & { name: string })[];
  links: (Ends & { id: string })[];
  twoWay: boolean;
  layers: Layer[];
  note: string;
}

export interface PairView extends Ends {
  load: number;
  blocking: number;
  maxBlocking?: number;
  service: string;
  routes: { share: number; trunks: number[] }[];
}

export interface TrunkView extends Ends {
  id: string;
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
  /** How many virtual paths cross it, with those that the report leaves out. */
  paths: number;
}

/** A plan's pairs and trunks, or the most telling of them. */
export interface Routing {
  isShared: boolean;
  pairs: PairView[];
  trunks: TrunkView[];
  links: LinkView[];
  totalPairs: number;
  totalTrunks: number;
}

export interface HeatMap {
  /** The rows and the columns: nodes, or groups of them. */
  labels: string[];
  /** `pair` is the cell's worst, as an index into `routing.pairs`. */
  cells: [row: number, column: number, blocking: number, pair: number][];
  note: string;
}

export interface Outage {
  name: string;
  node?: number;
  links: number[];
  facts: [label: string, value: string][];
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

export interface Table {
  title: string;
  note?: string;
  columns: [heading: string, format: Format][];
  rows: { cells: (string | number | null)[]; choice?: Choice }[];
}

export interface Figures {
  /** A study's own chart, which comes first. */
  lead?: LineChart | RankingChart;
  map?: NetworkMap;
  routing?: Routing;
  outages?: Outage[];
  heatMap?: HeatMap;
  convergence?: LineChart[];
  tables: Table[];
}

export interface Page {
  summary: Summary;
  figures: Figures;
}
