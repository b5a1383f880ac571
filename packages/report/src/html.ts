import { script, style } from "./assets.js";
import type { Page, Sentence, Summary } from "./page.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Keeps a line from breaking at the hyphens of a flag. */
const withWholeFlags = (html: string) =>
  html.replace(/--max-[a-z]+ [\d.,]*\d/g, '<span class="flag">$&</span>');

const sentenceHtml = (sentence: Sentence) =>
  sentence
    .map((part) =>
      typeof part === "string"
        ? escaped(part)
        : `<button class="pick" data-kind="${part.choice.kind}" data-index="${part.choice.index}">${escaped(part.text)}</button>`,
    )
    .join("");

function summaryHtml({ title, subtitle, headline, tiles, findings, warnings }: Summary): string {
  const wrap = (tag: string, name: string, items: string[]) =>
    items.length > 0 ? `<${tag} class="${name}">\n${items.join("\n")}\n</${tag}>\n` : "";
  const tileHtml = tiles.map(
    ({ label, value, note }) =>
      `<div><dt>${escaped(label)}</dt><dd class="value">${escaped(value)}</dd><dd>${escaped(note)}</dd></div>`,
  );
  return [
    `<p class="subject"><strong>${escaped(title)}</strong> <span>${escaped(subtitle)}</span></p>\n`,
    `<h1>${escaped(headline)}</h1>\n`,
    wrap(
      "ul",
      "warnings",
      warnings.map((warning) => `<li>${withWholeFlags(escaped(warning))}</li>`),
    ),
    wrap("dl", "tiles", tileHtml),
    wrap(
      "ul",
      "findings",
      findings.map((finding) => `<li>${sentenceHtml(finding)}</li>`),
    ),
  ].join("");
}

/** Six digits are more than the page shows, and halve the file. */
const rounded = (_: string, value: unknown) =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value;

export function toHtml({ summary, figures }: Page): string {
  // With no "<" in it, no name can end the script element.
  const json = JSON.stringify(figures, rounded).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(summary.title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<header>
${summaryHtml(summary)}</header>
<main><noscript>The map, the charts and the tables need JavaScript.</noscript></main>
<footer>Made by vplan. Blocking is the share of calls turned away. An erlang is one call in progress, on average.
A call holds one channel, or as many as the size of its class; a virtual path reserves channels along links; a trunk pools the virtual paths between
two nodes. A call makes one set-up hop for each trunk that it crosses.</footer>
<script type="application/json" id="figures">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
