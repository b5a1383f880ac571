import type { Context, Draft, DraftDemand, DraftLink } from "../draft.js";
import { foldName, withoutAccents } from "../names.js";
import { scoreOf } from "../values/headings.js";
import { count, quote, some } from "../wording.js";
import { splitText } from "./delimited.js";
import type { Grid } from "./grid.js";
import { bareLayout, findLayout, type Layout } from "./layout.js";
import { readDemandList, readLinkList } from "./list.js";
import { readDemandMatrix, readLinkMatrix } from "./matrix.js";

function layoutOf(grid: Grid, context: Context): Layout {
  const layout = findLayout(grid, context) ?? bareLayout(grid);
  const titles = grid.rows.slice(0, layout.index).filter((row) => !row.isComment);
  if (titles.length > 0) context.note(`skipped ${count(titles.length, "row")} above the table`);
  return layout;
}

/** Gives each node the first spelling that the table has for it, and returns the nodes in that order. */
function unifyNames(names: string[], links: DraftLink[], { options, note }: Context): Draft["nodes"] {
  const spellings = new Map<string, string>();
  const merged = new Map<string, string>();
  const unify = (given: string) => {
    const name = given.normalize("NFC").replace(options.exactNames ? /\n/g : /\s+/g, " ");
    const key = options.exactNames ? name : foldName(name);
    const first = spellings.get(key) ?? name;
    spellings.set(key, first);
    if (first !== name) merged.set(name, first);
    return first;
  };
  names.forEach(unify);
  for (const link of links) [link.source, link.target] = [unify(link.source), unify(link.target)];
  const describe = ([name, first]: [string, string]) => `${quote(name)} as ${quote(first)}`;
  if (merged.size > 0) note(`read ${some([...merged], describe, 3)}; --exact-names keeps them apart`);
  const outlines = new Map<string, string>();
  const alike = [...spellings.values()].flatMap((name) => {
    const outline = withoutAccents(foldName(name)).replace(/[\s\p{P}]/gu, "");
    const other = outlines.get(outline);
    outlines.set(outline, name);
    return other === undefined || options.exactNames || !/\p{L}/u.test(outline)
      ? []
      : `${quote(other)} and ${quote(name)}`;
  });
  if (alike.length > 0) note(`kept apart as different nodes, though alike: ${some(alike, String, 3)}`);
  return [...spellings.values()].map((id) => ({ id }));
}

export function readLinkTable(grid: Grid, context: Context): Pick<Draft, "nodes" | "links" | "unused"> {
  const layout = layoutOf(grid, context);
  const { links, names } =
    layout.kind === "matrix"
      ? readLinkMatrix(grid, layout, context)
      : { links: readLinkList(grid, layout, context), names: [] };
  const headings = layout.kind === "list" ? layout.headings : [];
  const unused = headings.filter(
    (heading) => heading.text && scoreOf(heading, "source") + scoreOf(heading, "target") === 0,
  );
  return { nodes: unifyNames(names, links, context), links, unused: unused.map(({ text }) => text) };
}

export function readDemandTable(grid: Grid, context: Context): DraftDemand[] {
  const layout = layoutOf(grid, context);
  return layout.kind === "matrix"
    ? readDemandMatrix(grid, layout, context)
    : readDemandList(grid, layout, context);
}

/** Reads CSV, TSV or aligned text: links if it is the network, and demands if it is the traffic. */
export function readTable(text: string, context: Context): Draft {
  const grid = splitText(text, context);
  if (context.wanted === "demands") return { nodes: [], links: [], demands: readDemandTable(grid, context) };
  return { ...readLinkTable(grid, context), demands: [] };
}
