import type { Picture } from "./data/picture.js";
import { type Child, element, fill } from "./dom/element.js";
import { approximationPage } from "./pages/approximation.js";
import { comparisonPage } from "./pages/comparison.js";
import { Page } from "./pages/page.js";
import { progressPage, solutionPage } from "./pages/solution.js";
import { studyPage } from "./pages/study.js";
import type { ViewOptions } from "./view-options.js";

export interface View {
  /** Draws another picture, of any kind. The camera, the tables' order and filters, and the focus stay. */
  update(picture: Picture): void;
  /** Removes the view, and frees its WebGL context and its observers. */
  dispose(): void;
}

const FOCUSABLE = "button, input, select, summary, [tabindex]";

function contentOf(page: Page, picture: Picture): Child[] {
  switch (picture.kind) {
    case "approximation":
      return approximationPage(page, picture);
    case "solution":
      return solutionPage(page, picture);
    case "progress":
      return progressPage(page, picture);
    case "comparison":
      return comparisonPage(page, picture);
    case "study":
      return studyPage(page, picture);
  }
}

/** Draws a picture in `parent`, in place of what that holds. The page must include `STYLESHEET`. */
export function mountView(parent: HTMLElement, picture: Picture, options: ViewOptions = {}): View {
  const root = element("div", "fw-view fw-stack fw-page");
  parent.replaceChildren(root);
  const page = new Page(root, options);
  const controls = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(FOCUSABLE)];

  function update(next: Picture): void {
    const focused = document.hasFocus() ? controls().findIndex((control) => control === document.activeElement) : -1;
    // The charts are empty until they are drawn. If the view shrank meanwhile, the page would scroll up.
    root.style.minHeight = `${root.offsetHeight}px`;
    fill(root, contentOf(page, next));
    root.dataset.kind = next.kind;
    page.draw();
    root.style.minHeight = "";
    controls()[focused]?.focus({ preventScroll: true });
  }

  update(picture);
  return {
    update,
    dispose() {
      page.dispose();
      root.remove();
    },
  };
}
