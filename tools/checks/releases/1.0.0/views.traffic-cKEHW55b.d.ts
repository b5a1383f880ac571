import { Phrase, Pair } from './model.js';
import { BusyHour } from './trunk-sizing.js';

/** Something that a reader can choose, by its names, so that it means the same in every view of a network. */
type Choice = {
    kind: "pair";
    source: string;
    target: string;
} | {
    kind: "link";
    id: string;
} | {
    kind: "node";
    id: string;
} | {
    kind: "outage";
    name: string;
} | {
    kind: "change";
    step: number;
};
/** A figure at a glance. */
interface Tile {
    label: string;
    value: string;
    note: string;
    choice?: Choice;
}
interface Fact<Words = string | Phrase> {
    label: string;
    text: Words;
    /** The same in full sentences, for a page. */
    inFull?: Words;
    /** It must not be overlooked. */
    isMarked?: boolean;
}
type Format = "text" | "amount" | "percent";
/** Among figures, words such as "none seen" sort as 0 unless they come with a value. A list is of lines. */
type Cell = string | string[] | number | null | {
    text: string;
    value: number;
};
interface Column {
    heading: string;
    format: Format;
    /** Significant digits; 4 if absent. */
    digits?: number;
    /** Only a page has room for it. */
    isDetail?: boolean;
}
interface Row {
    cells: Cell[];
    choice?: Choice;
    /** Other names under which a search finds it. */
    aliases?: string[];
    /** It is above a target, or otherwise amiss. */
    isMarked?: boolean;
    /** It sums up the rows above it. */
    isTotal?: boolean;
}
interface Table<Words = string | Phrase> {
    title: string;
    note?: string;
    columns: Column[];
    rows: Row[];
    /**
     * How it may be cut to fit a screen. "top" is the head of a longer ranking, and may be cut in silence. Of a
     * "ranked" table, the rows that are cut are counted. A "whole" one is never cut.
     */
    extent: "top" | "ranked" | "whole";
    /** Where the rows that are cut can be had. */
    restIn?: Words;
}
/** The load of one trunk group through the day. */
interface LoadPanel {
    name: string;
    note?: string;
    /** One for each of the chart's times. */
    loads: number[];
    /** A second load, such as the busiest day's. */
    peaks?: {
        name: string;
        values: number[];
    };
    busy?: [first: number, count: number];
    /** Numbers of channels, the most important first. */
    levels: {
        name: string;
        value: number;
    }[];
}
/** Load against channels, in a small chart for each panel. */
interface LoadChart {
    title: string;
    note: string;
    unit: string;
    times: string[];
    panels: LoadPanel[];
}
/** A terminal skips the charts. */
type Block<Words = string | Phrase> = {
    kind: "text";
    text: Words;
} | {
    kind: "facts";
    facts: Fact<Words>[];
} | ({
    kind: "table";
} & Table<Words>) | ({
    kind: "loads";
} & LoadChart);
/** A note or a warning is a clause. An error is whole sentences, and says that the result is not what was asked for. */
interface Note<Words = string | Phrase> {
    level: "note" | "warning" | "error";
    text: Words;
}
interface View<Words = string | Phrase> {
    title: string;
    subtitle: string;
    /** The question was the title, so a terminal starts with the answer. */
    isTitleImplied?: boolean;
    /** The answer. */
    headline?: Words;
    remarks: Words[];
    blocks: Block<Words>[];
    notes: Note<Words>[];
    /** The last three are for a page, whose reader may not have asked the question. */
    tiles: Tile[];
    background?: Fact<Words>[];
    glossary?: string;
}

type Grid = Pick<Table, "columns" | "rows">;
/** Items for a list that only some views have. */
declare const onlyIf: <T>(condition: unknown, ...items: T[]) => T[];
type ColumnOf<T> = [
    heading: string,
    format: Format,
    cellOf: (item: T, index: number) => Cell | undefined,
    more?: Pick<Column, "digits" | "isDetail">
];
/** A row for each item. A column that is undefined in every row is left out, so one table serves all kinds of plan. */
declare function tabulate<T>(items: T[], columns: ColumnOf<T>[], rowOf?: (item: T, index: number) => Omit<Row, "cells">): Grid;
declare function figureIn(cell: Cell): number;
declare function cellLines(cell: Cell, { format, digits }: Omit<Column, "heading">): string[];
declare const cellText: (cell: Cell, column: Omit<Column, "heading">) => string;
/** A table in words, without the columns that only a page has room for. A cell with several lines takes several rows. */
declare function tableText({ columns, rows }: Grid): {
    headings: string[];
    isText: boolean[];
    rows: string[][];
};

/** The part of what `readCalls` of @vplan/formats gives that is shown. */
interface LoggedTraffic {
    busyHour: BusyHour;
    pairs: (Pair & {
        calls: number;
        load: number;
        busyHour: BusyHour;
    })[];
    days: string[];
    formats: string[];
    counts: Record<"rows" | "unreadableRows" | "joinedRows" | "otherDays" | "unknownNumbers" | "withinSite" | "counted", number>;
}
/** What a user who does not see the view must still be told. */
declare function trafficNotes(traffic: LoggedTraffic): Note[];
/** The traffic that call logs show on their mean day. */
declare function trafficView(traffic: LoggedTraffic): View;

export { type Block as B, type Cell as C, type Fact as F, type LoadChart as L, type Note as N, type Row as R, type Table as T, type View as V, type Choice as a, type Column as b, type Format as c, type LoadPanel as d, type LoggedTraffic as e, type Tile as f, trafficView as g, cellLines as h, cellText as i, figureIn as j, tabulate as k, trafficNotes as l, onlyIf as o, tableText as t };
