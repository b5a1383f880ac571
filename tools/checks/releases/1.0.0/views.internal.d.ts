export { termsOf } from './claims.internal.js';
import { ChangeStep, Reach, Phrase, PeriodFigures, NetworkNode, Spelling } from './model.js';
import { c as Format, T as Table, V as View, a as Choice } from './views.traffic-cKEHW55b.js';
export { h as cellLines, i as cellText, j as figureIn, o as onlyIf, k as tabulate, l as trafficNotes } from './views.traffic-cKEHW55b.js';
import './trunk-sizing.js';

/** A phrase that has crossed to another thread keeps only its parts. */
type PlainWords = string | Pick<Phrase, "parts">;
interface Point {
    x: number;
    y: number;
}
/** Node indexes. */
interface Ends {
    source: number;
    target: number;
}
/** One way to colour the map. */
interface Layer {
    name: string;
    legend: string;
    format: Format;
    on: "links" | "nodes";
    values: (number | null)[];
    /** Where a link may be in several outages: each outage's value, by which they are ranked in place of the links. */
    outageValues?: number[];
}
interface MapLink extends Ends {
    id: string;
    /** Another link has the same ends, so only its id tells it apart. */
    isParallel?: boolean;
    /** It is out of service after the changes. */
    isDown?: boolean;
}
interface NetworkMap {
    /** Within the unit square, with y downward. */
    nodes: (Point & {
        name: string;
    })[];
    links: MapLink[];
    twoWay: boolean;
    layers: Layer[];
    note: string;
}
/** The highest blocking of any class in any period, with their places in `Routing`. */
interface Worst {
    blocking: number;
    class?: number;
    period?: number;
}
/** The calls of a pair, or of one of its classes. With periods, the load is their mean. */
interface DemandView extends Reach {
    /** Its place in `routing.classes`. */
    class?: number;
    load: number;
    blocking: number;
    worst?: Worst;
    maxBlocking?: number;
    isAboveTarget?: boolean;
    service: string;
    /** If it has no allowed path: the least limits that would give it one. */
    remedy?: PlainWords;
    routes: {
        share: number;
        trunks: number[];
        overflow?: number[][];
    }[];
}
/** With classes, its load and blocking are weighted by them, and the routes and targets are theirs. */
interface PairView extends Ends, DemandView {
    classes?: DemandView[];
}
interface TrunkView extends Ends, Reach {
    id: string;
    reserve?: number;
    /** The classes that it carries, unless that is all of them, as places in `routing.classes`. */
    classes?: number[];
    channels: number;
    offeredLoad: number;
    blocking: number;
    paths: {
        channels: number;
        links: number[];
        backup?: number[];
    }[];
}
interface LinkView {
    capacity: number;
    used: number;
    /** The part of `used` that is held for backups. */
    backup?: number;
    carriedLoad: number;
    price: number;
    delay?: number;
    risks?: string[];
    /** How many virtual paths cross it, with those that the page leaves out. */
    paths: number;
}
/** What one failure does to a protected plan, with the paths that the page leaves out. */
interface FailureView {
    id: string;
    node?: number;
    links: number[];
    /** The paths that switch to their backups, and those that have none left. */
    moved: number;
    movedChannels: number;
    cut: number;
    /** The channels of paths that links gain or lose. */
    shifts: [link: number, channels: number][];
    /** Among the links that gain, with the share of its capacity that is then taken. */
    fullest?: {
        link: number;
        fill: number;
    };
}
/** A plan's pairs and trunks, or the most telling of them. */
interface Routing {
    trunksAreLinks: boolean;
    hasLaterChoices: boolean;
    /** Whether all demands are fixed, so that its figures are of circuits. */
    fixed?: boolean;
    isSimulated?: boolean;
    classes?: {
        name: string;
        size: number;
    }[];
    periods?: string[];
    /** How a pair's classes and periods are merged, in a sentence; empty if it has none. */
    weighting: string;
    pairs: PairView[];
    trunks: TrunkView[];
    links: LinkView[];
    /** With protection: the failures that it guards against. */
    failures?: FailureView[];
    totalPairs: number;
    totalTrunks: number;
    totalShutOut: number;
}
interface HeatMap {
    /** The rows and the columns: nodes, or groups of them. */
    labels: string[];
    /** `pair` is the cell's worst, as an index into `routing.pairs`. */
    cells: [row: number, column: number, blocking: number, pair: number][];
    legend: string;
    /** Whether all demands are fixed, so that its figures are of circuits. */
    fixed?: boolean;
    isSimulated?: boolean;
    note: string;
}
type Detail = [label: string, value: string];
interface Outage {
    name: string;
    node?: number;
    /** Places on the map, where a link and its reverse are one line. */
    links: number[];
    linkIds: string[];
    facts: Detail[];
}
/** A virtual path or a route, to be drawn on the map. */
interface Trace {
    source: number;
    links: number[];
    weight: number;
    name: string;
    note: string;
    /** It is drawn dashed. */
    isBackup?: boolean;
    /** The heading of the traces that belong together. */
    group?: string;
    /** The step that it belongs to, among changes. */
    step?: number;
    action?: ChangeStep["action"];
}
/** What a page says and draws about its reader's choice. */
interface Details {
    title: string;
    facts: Detail[];
    caption?: PlainWords;
    traces: Trace[];
    /** The nodes and links that were chosen themselves. */
    nodes: number[];
    links: number[];
    /** They were chosen as having failed. */
    isOutage?: boolean;
    /** The step whose traces stand out. */
    step?: number;
    /** Colours for the map while this is chosen. Its traces are then drawn only one at a time. */
    layer?: Layer;
}
interface Changes {
    /** For each trunk or demand, all that its steps do. */
    subjects: {
        name: string;
        facts: Detail[];
        traces: Trace[];
        nodes: number[];
    }[];
    /** The first steps, in order, each with the place of its subject. */
    steps: {
        action: ChangeStep["action"];
        subject: number;
    }[];
    totalSteps: number;
}
interface Series {
    name: string;
    points: (Point & {
        label?: string;
    })[];
    isBound?: boolean;
}
/** Lines of a share, such as blocking, against a number. */
interface LineChart {
    kind: "steps" | "curves";
    title: string;
    note: string;
    xLabel: string;
    yLabel: string;
    series: Series[];
}
interface RankingChart {
    kind: "ranking";
    title: string;
    note: string;
    /** Whether all demands are fixed, so that its figures are of circuits. */
    fixed?: boolean;
    intact: number;
    rows: {
        name: string;
        asIs: number;
        replanned: number;
    }[];
}
interface PeriodChart {
    note: string;
    /** Whether all demands are fixed, so that its figures are of circuits. */
    fixed?: boolean;
    periods: PeriodFigures[];
    /** Each class's blocking in each period, or null where it has no calls. */
    classes: {
        name: string;
        blocking: (number | null)[];
    }[];
    overall: number;
    /** The place of the period that blocks most. */
    worst?: number;
    /** The target for the mean, and the places of the periods above it. */
    target?: {
        blocking: number;
        above: number[];
    };
}
interface Figures {
    /** Tables of what is amiss, which come before all figures. */
    alerts?: Table<PlainWords>[];
    /** A study's own chart. */
    lead?: LineChart | RankingChart;
    map?: NetworkMap;
    routing?: Routing;
    outages?: Outage[];
    changes?: Changes;
    heatMap?: HeatMap;
    periods?: PeriodChart;
    convergence?: LineChart[];
    tables?: Table<PlainWords>[];
}
/** The figures of a large plan take seconds to make, so a view only knows how to make them. */
interface IllustratedView extends View {
    figures(): Figures;
}
interface Page extends View<PlainWords> {
    figures: Figures;
}
/** Keeps a page to a few megabytes. */
declare const MOST_ROWS = 5000;
/** A view with its figures made. */
declare function pageOf(view: View): Page;

/** Places every node in the unit square: at its coordinates, or else so that distances follow hops. */
declare function layOut(nodes: NetworkNode[], links: Ends[]): {
    points: Point[];
    placed: number;
};

/** Undefined if the page has nothing of that name. */
declare function detailsOf({ map, routing, outages, changes }: Figures, choice: Choice): Details | undefined;
/** Whether two choices name the same thing. In a two-way network, a pair's ends may stand in either order. */
declare function isSameChoice(a: Choice | undefined, b: Choice | undefined, twoWay?: boolean): boolean;

declare const namedEnds: ({ nodes }: NetworkMap, { source, target }: Ends) => {
    source: string;
    target: string;
};
/** A link by its ends, and by its id where they do not tell it from another. */
declare const mapLinkName: (map: NetworkMap, link: MapLink) => string;
/** The nodes along links, which may be two-way and so stored in either direction. */
declare function nodesAlong({ links }: NetworkMap, source: number, path: number[]): number[];

/** The pairs with traffic and no allowed path, if there are any. */
declare function shutOutTable(map: NetworkMap, routing: Routing, spelling: Spelling): Table[];
declare const routingTables: (map: NetworkMap, routing: Routing) => Table[];
declare function periodTable({ periods, classes, target, fixed }: PeriodChart, isSimulated?: boolean): Table;

/** Prose and tiles show fewer digits than tables. */
declare const percent: (share: number, digits?: number) => string;
/** A blocking that may be from a simulation, which shows no more than that it lost no call. */
declare const partPercent: (share: number, isSimulated?: boolean) => string;
declare const spelled: (words: PlainWords, spelling: Spelling) => string;

export { type Changes, type DemandView, type Detail, type Details, type Ends, type FailureView, type Figures, type HeatMap, type IllustratedView, type Layer, type LineChart, MOST_ROWS, type MapLink, type NetworkMap, type Outage, type Page, type PairView, type PeriodChart, type PlainWords, type Point, type RankingChart, type Routing, type Trace, type TrunkView, type Worst, detailsOf, isSameChoice, layOut, mapLinkName, namedEnds, nodesAlong, pageOf, partPercent, percent, periodTable, routingTables, shutOutTable, spelled };
