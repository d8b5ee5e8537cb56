import type { Figure } from "../data/picture.js";
import { type Child, element } from "./element.js";

export function figureList(figures: readonly Figure[]): HTMLElement {
  const entries = figures.map(({ label, text, note }) =>
    element(
      "div",
      "",
      element("dt", "", label),
      element("dd", "fw-figure", text),
      note !== undefined && element("dd", "fw-muted", note),
    ),
  );
  return element("dl", "fw-figures", ...entries);
}

/** A list that asks for attention, or nothing where it is empty. */
export function callout(title: string, items: readonly Child[]): Child {
  if (items.length === 0) return null;
  const list = element("ul");
  for (const item of items) list.append(element("li", "", item));
  return element("section", "fw-callout", element("h3", "", title), list);
}

export function warningList(warnings: readonly string[]): Child {
  return callout(warnings.length === 1 ? "Warning" : "Warnings", warnings);
}
