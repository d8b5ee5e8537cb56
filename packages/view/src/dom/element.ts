export type Child = Node | string | null | false;

/** A string child becomes a text node, so a user's text is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  return fill(made, children);
}

export function fill<Parent extends Element>(parent: Parent, children: readonly Child[]): Parent {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
  return parent;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export function checkbox(label: Child, checked: boolean, onChange: (checked: boolean) => void): HTMLLabelElement {
  const input = Object.assign(element("input"), { type: "checkbox", checked });
  input.addEventListener("change", () => onChange(input.checked));
  return element("label", "", input, label);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element("section", "fw-stack", element("h2", "", title), ...children);
}
