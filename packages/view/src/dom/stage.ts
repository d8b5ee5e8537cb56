import { element } from "./element.js";
import { type Palette, readPalette } from "./palette.js";

export type Draw = (box: HTMLElement, width: number, palette: Palette) => void;

/** Draws each of a view's charts to fit its box, and again when the box's width or the theme changes. */
export class Stage {
  readonly #charts = new Map<Element, { draw: Draw; width: number }>();
  readonly #resizes = new ResizeObserver(() => this.#schedule());
  readonly #themes = new MutationObserver(() => this.#retheme());
  readonly #listening = new AbortController();
  readonly #root: HTMLElement;
  #palette = "";
  #frame = 0;

  constructor(root: HTMLElement) {
    this.#root = root;
    // VS Code puts a theme's kind in the body's class, and its colours in the root element's style.
    for (const themed of [document.body, document.documentElement]) {
      this.#themes.observe(themed, { attributeFilter: ["class", "style"] });
    }
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.addEventListener("change", () => this.#retheme(), { signal: this.#listening.signal });
  }

  /** A box that `draw` fills once it is in the view and has a width. */
  chart(draw: Draw, box: HTMLElement = element("div", "fw-chart")): HTMLElement {
    this.#charts.set(box, { draw, width: 0 });
    this.#resizes.observe(box);
    return box;
  }

  /** Draws the charts that are new or have changed width, and forgets those that have left the view. */
  draw(): void {
    const palette = readPalette(this.#root);
    this.#palette = JSON.stringify(palette);
    // All are measured before any is drawn, so that the page is laid out once.
    const measured = [...this.#charts].map(([box, chart]) => ({ box, chart, width: box.clientWidth }));
    for (const { box, chart, width } of measured) {
      if (!this.#root.contains(box)) {
        this.#charts.delete(box);
        this.#resizes.unobserve(box);
      } else if (width > 0 && width !== chart.width) {
        chart.width = width;
        chart.draw(box as HTMLElement, width, palette);
      }
    }
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#resizes.disconnect();
    this.#themes.disconnect();
    this.#listening.abort();
    this.#charts.clear();
  }

  #schedule(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.draw());
  }

  #retheme(): void {
    if (JSON.stringify(readPalette(this.#root)) === this.#palette) return;
    for (const chart of this.#charts.values()) chart.width = 0;
    this.draw();
  }
}
