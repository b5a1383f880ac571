type Attributes = Record<string, string | number>;
export type Child = Node | string | false | undefined;

// Strings only ever become text nodes or attribute values, so no name in the data can be markup.
function filled<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
) => filled(document.createElement(tag), attributes, children);

export const svg = <Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
) => filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html("button", attributes, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/** A titled part of the page, with its controls beside the title. */
export const card = (title: string, note: string, controls: Child, ...children: Child[]) =>
  html(
    "section",
    { class: "card", "aria-label": title },
    html(
      "div",
      { class: "card-head" },
      html("div", {}, html("h2", {}, title), note && html("p", { class: "note" }, note)),
      controls,
    ),
    ...children,
  );
