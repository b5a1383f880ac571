import { amount, count } from "@vplan/claims";
import type { Choice, Table } from "../page.js";
import { figureIn } from "../tables.js";
import { formatted } from "../wording.js";
import { button, card, html } from "./dom.js";

const ROWS_ON_SCREEN = 10;
const ROWS_IN_PRINT = 20;
/** More columns than this stand closer together. */
const MOST_ROOMY_COLUMNS = 8;
/** A longer text keeps its column from being squeezed. */
const MOST_SHORT_LETTERS = 32;

type Row = Table["rows"][number];

const collator = new Intl.Collator("en", { numeric: true });

/** Without case, accents or the kind of space, and with arrows that can be typed. */
const searchable = (text: string) =>
  text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\s*(<->|->|→|↔)\s*/g, "→");

function comparing(column: number, isText: boolean, sign: number) {
  return ({ cells: { [column]: a } }: Row, { cells: { [column]: b } }: Row) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (isText ? collator.compare(`${a}`, `${b}`) : figureIn(a) - figureIn(b));
  };
}

/** A table that sorts and searches all its rows, and puts only one page of them in the document. */
export function dataTable(
  { title, note = "", columns, rows }: Table,
  choose: (choice: Choice) => void,
): HTMLElement {
  const body = html("tbody");
  const status = html("span", { role: "status" });
  const search = html("input", {
    type: "search",
    placeholder: "Search",
    "aria-label": `Search ${title.toLowerCase()}`,
  });
  const alignment = columns.map(([, format]) => ({ class: format === "text" ? "text" : "number" }));
  let texts: Map<Row, string> | undefined;
  let [sorted, found, first] = [rows, rows, 0];

  function draw(size = ROWS_ON_SCREEN): void {
    const page = found.slice(first, first + size);
    body.replaceChildren(
      ...page.map(({ cells, choice }) =>
        html(
          "tr",
          {},
          ...cells.map((cell, i) => {
            const text = formatted(cell, columns[i][1]);
            return html(
              "td",
              text.length > MOST_SHORT_LETTERS ? { class: "text long" } : alignment[i],
              i === 0 && choice ? button({ class: "pick" }, () => choose(choice), text) : text,
            );
          }),
        ),
      ),
    );
    const range = page.length < found.length ? `${amount(first + 1)}–${amount(first + page.length)} of ` : "";
    status.textContent =
      range + count(found.length, "row") + (search.value ? ` found for "${search.value}"` : "");
    previous.setAttribute("aria-disabled", String(first === 0));
    next.setAttribute("aria-disabled", String(first + size >= found.length));
    pager.hidden = found.length <= ROWS_ON_SCREEN;
  }

  function filter(): void {
    const words = searchable(search.value).split(/\s+/).filter(Boolean);
    if (words.length > 0) {
      texts ??= new Map(
        rows.map((row) => [
          row,
          searchable(row.cells.map((cell, i) => formatted(cell, columns[i][1])).join(" ")),
        ]),
      );
    }
    found = sorted.filter((row) => words.every((word) => texts?.get(row)?.includes(word)));
    first = 0;
    draw();
  }

  function sortBy(column: number): void {
    const order = headings[column].getAttribute("aria-sort");
    const isRising = order ? order === "descending" : columns[column][1] === "text";
    for (const heading of headings) heading.removeAttribute("aria-sort");
    headings[column].setAttribute("aria-sort", isRising ? "ascending" : "descending");
    sorted = rows.toSorted(comparing(column, columns[column][1] === "text", isRising ? 1 : -1));
    filter();
  }

  function turn(by: number): void {
    if (first + by >= 0 && first + by < found.length) first += by;
    draw();
  }

  const headings = columns.map(([heading], i) =>
    html(
      "th",
      { scope: "col", ...alignment[i] },
      button({}, () => sortBy(i), heading),
    ),
  );
  const previous = button({ class: "control" }, () => turn(-ROWS_ON_SCREEN), "Previous");
  const next = button({ class: "control" }, () => turn(ROWS_ON_SCREEN), "Next");
  const pager = html("div", { class: "group" }, previous, next);
  search.addEventListener("input", filter);
  addEventListener("beforeprint", () => draw(ROWS_IN_PRINT));
  addEventListener("afterprint", () => draw());
  draw();
  return card(
    title,
    note,
    search,
    html(
      "div",
      { class: "scroller" },
      html(
        "table",
        columns.length > MOST_ROOMY_COLUMNS ? { class: "crowded" } : {},
        html("thead", {}, html("tr", {}, ...headings)),
        body,
      ),
    ),
    html("div", { class: "table-foot" }, status, pager),
  );
}
