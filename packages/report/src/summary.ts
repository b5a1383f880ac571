// The words of a page, which can be read without its script.
import { capitalised } from "@vplan/claims/internal";
import type { Spelling } from "@vplan/model";
import type { Block, Fact, Note, Tile } from "@vplan/views";
import { type Page, type PlainWords, spelled } from "@vplan/views/internal";
import { classes, type Markup, tag } from "./markup.js";
import { cardMarkup, pick, tableMarkup } from "./table-markup.js";

export type PageBlock = Block<PlainWords>;

/** On a page with no map, a table of up to so many rows is shown at once, with no search. */
const MOST_PLAIN_ROWS = 40;
/** A longer headline is set smaller. */
const MOST_LARGE_LETTERS = 110;

/** An option is kept from breaking at its hyphens. */
export const wordsMarkup = (words: PlainWords, spelling: Spelling): Markup[] =>
  typeof words === "string"
    ? [words]
    : words.parts.map((part) =>
        typeof part === "string" ? part : tag("span", { class: "flag" }, spelling(part)),
      );

function noteList(name: string, notes: Note<PlainWords>[], spelling: Spelling): Markup {
  const items = notes.map(({ level, text }) => {
    const [first, ...rest] = wordsMarkup(text, spelling);
    return tag(
      "li",
      {},
      typeof first === "string" ? capitalised(first) : first,
      ...rest,
      level !== "error" && !spelled(text, spelling).endsWith(".") && ".",
    );
  });
  return items.length > 0 && tag("ul", { class: name }, ...items);
}

const tileMarkup = ({ label, value, note, choice }: Tile) =>
  tag(
    "div",
    {},
    tag("dt", {}, label),
    tag("dd", { class: "value" }, value),
    tag("dd", {}, pick(note, choice)),
  );

export function headerMarkup(
  { title, subtitle, headline, remarks, tiles, notes }: Page,
  spelling: Spelling,
): Markup {
  const isLong = spelled(headline ?? "", spelling).length > MOST_LARGE_LETTERS;
  const sentences = remarks.flatMap((remark, i) => [i > 0 && " ", ...wordsMarkup(remark, spelling)]);
  return tag(
    "header",
    {},
    tag("p", { class: "subject" }, headline && tag("strong", {}, title), " ", tag("span", {}, subtitle)),
    tag("h1", { class: classes({ long: isLong }) }, ...wordsMarkup(headline ?? title, spelling)),
    remarks.length > 0 && tag("p", { class: "remarks" }, ...sentences),
    noteList(
      "warnings",
      notes.filter(({ level }) => level !== "note"),
      spelling,
    ),
    tiles.length > 0 && tag("dl", { class: "tiles" }, ...tiles.map(tileMarkup)),
    noteList(
      "notes",
      notes.filter(({ level }) => level === "note"),
      spelling,
    ),
  );
}

function factList(facts: Fact<PlainWords>[], spelling: Spelling): Markup {
  const rows = facts.map(({ label, text, inFull = text, isMarked }) =>
    tag(
      "div",
      { class: classes({ marked: isMarked }) },
      tag("dt", {}, label),
      tag("dd", {}, ...wordsMarkup(inFull, spelling)),
    ),
  );
  return rows.length > 0 && tag("dl", { class: "findings card" }, ...rows);
}

/** Beside figures, the facts and the heads of rankings come before them. Otherwise the blocks keep their order. */
const isInOverview = (block: PageBlock, { figures }: Page) =>
  Boolean(figures.map ?? figures.lead) &&
  (block.kind === "facts" || (block.kind === "table" && block.extent === "top"));

export const laterBlocks = (page: Page) => page.blocks.filter((block) => !isInOverview(block, page));

export function overviewMarkup(page: Page, spelling: Spelling): Markup {
  const blocks = page.blocks.filter((block) => isInOverview(block, page));
  const facts = [
    ...blocks.flatMap((block) => (block.kind === "facts" ? block.facts : [])),
    ...(page.background ?? []),
  ];
  const rankings = blocks.flatMap((block) =>
    block.kind === "table"
      ? [tag("section", { class: "card", "aria-label": block.title }, tableMarkup(block.columns, block.rows))]
      : [],
  );
  if (facts.length + rankings.length === 0) return undefined;
  return tag(
    "div",
    { class: "overview" },
    factList(facts, spelling),
    rankings.length > 0 && tag("div", { class: "stack" }, ...rankings),
  );
}

/** Undefined for a block that needs a script. */
export function blockMarkup(block: PageBlock, { figures }: Page, spelling: Spelling): Markup {
  if (block.kind === "text") return tag("p", { class: "paragraph" }, ...wordsMarkup(block.text, spelling));
  if (block.kind === "facts") return factList(block.facts, spelling);
  if (block.kind !== "table") return undefined;
  const isPlain = !figures.map && block.rows.length <= MOST_PLAIN_ROWS;
  return isPlain ? cardMarkup(block.title, block.note, tableMarkup(block.columns, block.rows)) : undefined;
}

export const footerMarkup = ({ glossary }: Page): Markup =>
  tag("footer", {}, `Made by vplan. ${glossary ?? ""}`.trim());
