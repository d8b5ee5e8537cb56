/** Makes an element. A string child becomes a text node, so it is never read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Inputs under their label. */
export function field(label: string, ...children: (Node | string)[]): HTMLElement {
  return create("div", { className: "field" }, create("span", {}, label), create("div", {}, ...children));
}
