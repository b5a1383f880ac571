// These tables are made in the browser, from what the map needs anyway, to keep a report small.
import { amount, capitalised, termsOf } from "@vplan/claims/internal";
import type { Spelling } from "@vplan/model";
import type { DemandView, NetworkMap, PairView, PeriodChart, Routing } from "../page.js";
import { type ColumnOf, highestFirst, onlyIf, partCell, tabulate } from "../tables.js";
import type { Row, Table } from "../view.js";
import { spelled } from "../wording.js";
import { endsName, namedEnds, nodesAlong, pathName, reversedAliases } from "./names.js";
import { reachOf } from "./reach.js";
import { classNames, demandsOf } from "./traces.js";

function remarkOn({ service, isAboveTarget }: DemandView): string {
  if (service !== "routed") return service === "starved" ? "no channel" : "no path";
  return isAboveTarget ? "above target" : "routed";
}

const pairRow = (map: NetworkMap, pair: PairView): Omit<Row, "cells"> => ({
  choice: { kind: "pair", ...namedEnds(map, pair) },
  aliases: reversedAliases(map, [pair.source, pair.target]),
  isMarked: demandsOf(pair).some((own) => own.load > 0 && remarkOn(own) !== "routed"),
});

/** What is amiss with a pair, and for which of its classes if not for all. */
function serviceOf(routing: Routing, pair: PairView): string {
  const loaded = pair.classes?.filter(({ load }) => load > 0) ?? [];
  const remarks = [...new Set(loaded.map(remarkOn))];
  if (remarks.length <= 1) return remarks[0] ?? remarkOn(pair);
  const classesWith = (remark: string) =>
    loaded.flatMap((own) => (remarkOn(own) === remark ? (own.class ?? []) : []));
  return remarks
    .filter((remark) => remark !== "routed")
    .map((remark) => `${remark}: ${classNames(routing, classesWith(remark))}`)
    .join("; ");
}

const part = (held: number, total: number, which: string) =>
  held < total
    ? `This report holds ${amount(held)} of the ${amount(total)} ${which}. "vplan export" lists them all. `
    : "";

const worstOnes = ({ fixed }: { fixed?: boolean }) => (fixed ? "the furthest short" : "the most blocked");

function pairTable(map: NetworkMap, routing: Routing): Table {
  const { pairs, totalPairs, classes = [], periods, weighting, isSimulated } = routing;
  const terms = termsOf({ fixed: routing.fixed });
  const highest = `Highest ${terms.blocking}`;
  const mean = weighting ? `Mean ${terms.blocking}` : terms.Blocking;
  const table = tabulate(
    pairs,
    [
      ["Pair", "text", (pair) => endsName(map, pair)],
      [highest, "percent", ({ worst }) => partCell(worst?.blocking, isSimulated)],
      [
        "Worst class",
        "text",
        ({ worst }) => (worst?.blocking ? classes[worst.class ?? -1]?.name : undefined),
      ],
      ["Worst period", "text", ({ worst }) => (worst?.blocking ? periods?.[worst.period ?? -1] : undefined)],
      [mean, "percent", ({ blocking }) => partCell(blocking, isSimulated)],
      ...classes.map(
        ({ name }, k): ColumnOf<PairView> => [
          name,
          "percent",
          (pair) =>
            partCell(pair.classes?.find((own) => own.class === k && own.load > 0)?.blocking, isSimulated),
        ],
      ),
      [`${terms.Erlangs} offered`, "amount", ({ load }) => load],
      [`${terms.Erlangs} ${terms.lost}`, "amount", ({ load, blocking }) => load * blocking],
      ["Target", "percent", ({ maxBlocking }) => maxBlocking],
      ["Detour", "amount", ({ detour }) => detour],
      ["Delay, ms", "amount", ({ delay }) => delay],
      ["Service", "text", (pair) => serviceOf(routing, pair)],
    ],
    (pair) => pairRow(map, pair),
  );
  return {
    title: "Pairs",
    note: [
      part(pairs.length, totalPairs, `pairs: ${worstOnes(routing)}, those that lose most, and the largest`),
      weighting && `${weighting} `,
      `${capitalised(worstOnes(routing))} come first.`,
    ].join(""),
    extent: "ranked",
    ...highestFirst(table, pairs.some(({ worst }) => worst) ? highest : mean),
  };
}

function linkTable(map: NetworkMap, { links, fixed }: Routing): Table {
  const hasOwnIds = map.links.some(
    ({ id, source, target }) => id !== `${map.nodes[source].name}-${map.nodes[target].name}`,
  );
  const table = tabulate(
    links,
    [
      ["Link", "text", (_, index) => endsName(map, map.links[index])],
      ["Id", "text", (_, index) => (hasOwnIds ? map.links[index].id : undefined)],
      ["Channels", "amount", ({ capacity }) => capacity],
      ["Reserved", "amount", ({ used }) => used],
      ["For backups", "amount", ({ backup }) => backup],
      ["Use", "percent", ({ capacity, carriedLoad }) => (capacity > 0 ? carriedLoad / capacity : null)],
      ["Virtual paths", "amount", ({ paths }) => paths],
      ["Price", "amount", ({ price }) => price, { digits: 3 }],
      ["Delay, ms", "amount", ({ delay }) => delay],
      ["Risk groups", "text", ({ risks }) => risks?.join(", ")],
    ],
    (_, index) => {
      const { id, source, target } = map.links[index];
      return { choice: { kind: "link", id }, aliases: [id, ...reversedAliases(map, [source, target])] };
    },
  );
  const note = `The price is about how many ${termsOf({ fixed }).erlangs} one more channel would save. The dearest come first.`;
  return { title: "Links", note, extent: "ranked", ...highestFirst(table, "Price") };
}

function pathTable(map: NetworkMap, routing: Routing): Table {
  const { trunks, totalTrunks, classes, isSimulated } = routing;
  const terms = termsOf({ fixed: routing.fixed });
  const hasOwnIds = trunks.some(({ id }) => !/^T[\d-]+$/.test(id));
  const paths = trunks.flatMap((trunk) =>
    trunk.paths.map((path) => ({ trunk, ...path, reach: reachOf(routing, path.links, trunk) })),
  );
  const forAll = trunks.some((trunk) => trunk.classes) ? "all" : undefined;
  const table = tabulate(
    paths,
    [
      ["Trunk", "text", ({ trunk }) => endsName(map, trunk)],
      ["Id", "text", ({ trunk }) => (hasOwnIds ? trunk.id : undefined)],
      ["Path", "text", ({ trunk, links }) => pathName(map, trunk.source, links)],
      [
        "Backup",
        "text",
        ({ trunk, backup }) => (backup ? pathName(map, trunk.source, backup) : routing.failures && "none"),
      ],
      ["Classes", "text", ({ trunk }) => (trunk.classes ? classNames(routing, trunk.classes) : forAll)],
      ["Channels", "amount", ({ channels }) => channels],
      ["Detour", "amount", ({ reach }) => reach.detour],
      ["Delay, ms", "amount", ({ reach }) => reach.delay],
      ["Trunk's channels", "amount", ({ trunk }) => trunk.channels],
      ["Trunk's reserve", "amount", ({ trunk }) => trunk.reserve],
      [`Trunk's ${terms.erlangs}`, "amount", ({ trunk }) => trunk.offeredLoad],
      [`Trunk's ${terms.blocking}`, "percent", ({ trunk }) => partCell(trunk.blocking, isSimulated)],
    ],
    ({ trunk, links }) => ({
      aliases: [
        trunk.id,
        ...links.map((link) => map.links[link].id),
        ...reversedAliases(map, [trunk.source, trunk.target]),
        ...reversedAliases(map, nodesAlong(map, trunk.source, links)),
      ],
    }),
  );
  return {
    title: "Virtual paths",
    note: [
      part(trunks.length, totalTrunks, "trunks: those of its pairs, and the widest on each link"),
      classes ? `A trunk's ${terms.erlangs} are weighted by size. ` : "",
      "A detour counts the links beyond the fewest. The widest come first.",
    ].join(""),
    extent: "ranked",
    ...highestFirst(table, "Channels"),
  };
}

/** The pairs with traffic and no allowed path, if there are any. */
export function shutOutTable(map: NetworkMap, routing: Routing, spelling: Spelling): Table[] {
  // The classes of a pair share a row where the same limits would do.
  const remedyOf = ({ remedy }: DemandView) => remedy && spelled(remedy, spelling);
  const lost = routing.pairs.flatMap((pair) =>
    [...new Set(demandsOf(pair).flatMap((own) => remedyOf(own) ?? []))].map((remedy) => {
      return { pair, remedy, demands: demandsOf(pair).filter((own) => remedyOf(own) === remedy) };
    }),
  );
  const terms = termsOf({ fixed: routing.fixed });
  const lostHeading = `${terms.Erlangs} ${terms.lost}`;
  const classesOf = (demands: DemandView[]) =>
    classNames(
      routing,
      demands.flatMap((own) => own.class ?? []),
    );
  const table = tabulate(
    lost,
    [
      ["Pair", "text", ({ pair }) => endsName(map, pair)],
      ["Classes", "text", ({ demands }) => routing.classes && classesOf(demands)],
      [lostHeading, "amount", ({ demands }) => demands.reduce((sum, { load }) => sum + load, 0)],
      ["Remedy", "text", ({ remedy }) => remedy],
    ],
    ({ pair }) => ({ ...pairRow(map, pair), isMarked: false }),
  );
  const held = lost.reduce((sum, { demands }) => sum + demands.length, 0);
  const note = `${part(held, routing.totalShutOut, "demands that are shut out")}Each is given the least limits that would let it through.`;
  return onlyIf<Table>(lost.length > 0, {
    extent: "ranked",
    title: "Pairs with no allowed path",
    note,
    ...highestFirst(table, lostHeading),
  });
}

export const routingTables = (map: NetworkMap, routing: Routing): Table[] => [
  pairTable(map, routing),
  linkTable(map, routing),
  pathTable(map, routing),
];

export function periodTable({ periods, classes, target, fixed }: PeriodChart, isSimulated?: boolean): Table {
  const terms = termsOf({ fixed });
  type Period = (typeof periods)[number];
  const table = tabulate(
    periods,
    [
      ["Period", "text", ({ id }) => id],
      [
        terms.Blocking,
        "percent",
        ({ offeredLoad, blocking }) => (offeredLoad > 0 ? partCell(blocking, isSimulated) : null),
      ],
      ...classes.map(
        ({ name, blocking }): ColumnOf<Period> => [
          name,
          "percent",
          (_, place) => partCell(blocking[place], isSimulated),
        ],
      ),
      ["Hours", "amount", ({ hours }) => hours],
      [`${terms.Erlangs} offered`, "amount", ({ offeredLoad }) => offeredLoad],
      [`${terms.Erlangs} ${terms.lost}`, "amount", ({ lostLoad }) => lostLoad],
    ],
    (_, place) => ({ isMarked: target?.above.includes(place) }),
  );
  return {
    title: "Periods",
    note: `${capitalised(worstOnes({ fixed }))} come first.`,
    extent: "ranked",
    ...highestFirst(table, terms.Blocking),
  };
}
