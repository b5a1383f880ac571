import { InputError } from "@vplan/model";
import { SaxesParser } from "saxes";
import { checkItems, checkNesting, fileLimits } from "./file-limits.js";

type Attributes = Record<string, string | undefined>;

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Attributes;
  children: XmlElement[];
  text: string;
  line: number;
}

interface XmlVisitor {
  open(name: string, attributes: Attributes, line: number): void;
  text(text: string): void;
  close(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Streams through XML. The parser reads no DTD, so an entity that one defines is an error. */
export function visitXml(text: string, visitor: XmlVisitor): void {
  // Editors leave blank lines before the declaration, which XML forbids.
  const start = Math.max(0, text.search(/\S/));
  const linesBefore = text.slice(0, start).replace(/[^\n]+/g, "").length;
  const parser = new SaxesParser();
  const line = () => parser.line + linesBefore;
  let [depth, attributes, tagLine] = [0, 0, 1];
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100);
    const remedy = /entity/.test(cause)
      ? 'Write the character itself, and "&" as "&amp;": entities from a DTD are not expanded'
      : "Check that the file is complete, or export it again";
    throw new InputError("syntax", `this is not valid XML: ${cause}`, remedy, { line: line() });
  });
  parser.on("opentagstart", () => {
    [attributes, tagLine] = [0, line()];
    checkNesting(++depth, tagLine);
  });
  parser.on("attribute", () => checkItems(++attributes, "attributes on one element", 1000));
  parser.on("opentag", (tag) => visitor.open(localName(tag.name), tag.attributes, tagLine));
  parser.on("text", visitor.text);
  parser.on("cdata", visitor.text);
  parser.on("closetag", (tag) => {
    depth--;
    visitor.close(localName(tag.name));
  });
  parser.write(text.slice(start)).close();
}

const NO_ATTRIBUTES: Attributes = Object.create(null);

/** The root element. */
export function parseXml(text: string): XmlElement {
  // Counted first, so that too large a tree is never built.
  const marks = /<[^/]|=\s?["']/g;
  let items = 0;
  while (items <= fileLimits.elements && marks.test(text)) items++;
  checkItems(items, "elements and attributes", fileLimits.elements);

  const open: XmlElement[] = [{ name: "", attributes: NO_ATTRIBUTES, children: [], text: "", line: 1 }];
  visitXml(text, {
    open(name, given, line) {
      const attributes = Object.keys(given).length > 0 ? given : NO_ATTRIBUTES;
      const element = { name, attributes, children: [], text: "", line };
      open[open.length - 1].children.push(element);
      open.push(element);
    },
    text(piece) {
      const element = open[open.length - 1];
      if (element.text !== "" || /\S/.test(piece)) element.text += piece;
    },
    close: () => open.pop(),
  });
  return open[0].children[0];
}

export const childrenOf = (element: XmlElement | undefined, name: string) =>
  element?.children.filter((child) => child.name === name) ?? [];

/** The first element of this name at any depth below. */
export function findIn(element: XmlElement | undefined, name: string): XmlElement | undefined {
  for (const child of element?.children ?? []) {
    const found = child.name === name ? child : findIn(child, name);
    if (found) return found;
  }
  return undefined;
}

export const textIn = (element: XmlElement | undefined, name: string) => findIn(element, name)?.text.trim();
