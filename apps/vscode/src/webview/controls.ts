import type { Method, SurfaceOptions } from "@facetwise/core";
import { create, field } from "./create.js";
import type { PreviewControls, PreviewSettings } from "./messages.js";
import { VARIANTS, withGrid, withMethod, withTolerance } from "./surface-choice.js";

const TYPING_PAUSE_MS = 250;

function numberInput(ariaLabel: string, className: string): HTMLInputElement {
  return create("input", { ariaLabel, className, type: "number", step: "any" });
}

/** The inputs whose new text has not been acted on yet. */
const typedInto = new Set<HTMLInputElement>();

/** What is being typed is left alone. */
function setValue(input: HTMLInputElement, value: number | undefined): void {
  const hasFocus = document.hasFocus() && document.activeElement === input;
  if (!hasFocus && !typedInto.has(input)) input.value = String(value ?? "");
}

/** The controls of a preview: method, its variant, grid, tolerance, and a formula's ranges. */
export class Controls {
  readonly #method = create(
    "select",
    { ariaLabel: "Method" },
    ...Object.keys(VARIANTS).map((name) => new Option(name)),
  );
  readonly #variant = create("select");
  readonly #grid = ["x", "y"].map((axis) =>
    Object.assign(numberInput(`Breakpoints on ${axis}`, "count"), { min: "2", step: "1" }),
  );
  readonly #times = create("span", {}, "×");
  readonly #tolerance = create("input", { ariaLabel: "Tolerance", placeholder: "none", inputMode: "decimal" });
  readonly #ranges = ["x", "y"].map((axis) => ["Lowest", "Highest"].map((end) => numberInput(`${end} ${axis}`, "end")));
  readonly #methodField = field("Method", this.#method);
  readonly #variantField = field("Pattern", this.#variant);
  readonly #rangeFields = this.#ranges.map(([lower, upper]) => field("", lower, "to", upper));
  readonly element = create(
    "div",
    { className: "controls", hidden: true },
    this.#methodField,
    this.#variantField,
    field("Grid", this.#grid[0], this.#times, this.#grid[1]),
    field("or tolerance", this.#tolerance),
    ...this.#rangeFields,
  );
  readonly #onChange: (settings: PreviewSettings) => void;
  #shown: PreviewControls | null = null;

  constructor(onChange: (settings: PreviewSettings) => void) {
    this.#onChange = onChange;
    this.#tolerance.title = "The largest error allowed. The fewest pieces are fitted, in place of a grid.";
    this.#method.onchange = () => this.#choose((options) => withMethod(options, this.#method.value as Method));
    this.#variant.onchange = () =>
      this.#choose((options) => ({ ...options, [VARIANTS[options.method ?? "triangle"].option]: this.#variant.value }));
    for (const input of this.#grid) this.#whenTyped(input, () => this.#chooseGrid());
    this.#whenTyped(this.#tolerance, () => {
      const text = this.#tolerance.value.trim().replace(",", ".");
      const isValid = text === "" || (Number(text) > 0 && Number.isFinite(Number(text)));
      this.#tolerance.ariaInvalid = String(!isValid);
      if (isValid) this.#choose((options) => withTolerance(options, text === "" ? undefined : Number(text)));
    });
    for (const input of this.#ranges.flat()) this.#whenTyped(input, () => this.#chooseRanges());
  }

  show(controls: PreviewControls | null): void {
    this.#shown = controls;
    this.element.hidden = !controls;
    if (!controls) return;
    const { options, axes, counts, hasRanges } = controls;
    const method = options.method ?? "triangle";
    const { option, label, values } = VARIANTS[method];
    const isCurve = axes.length === 1;
    this.#method.value = method;
    this.#methodField.hidden = this.#variantField.hidden = this.#times.hidden = this.#grid[1].hidden = isCurve;
    if (this.#variant.ariaLabel !== label) this.#variant.replaceChildren(...values.map((value) => new Option(value)));
    this.#variantField.firstChild!.textContent = this.#variant.ariaLabel = label;
    this.#variant.value = options[option] ?? values[0];
    this.#variant.disabled = method === "triangle" && options.tolerance !== undefined;
    this.#grid.forEach((input, k) => {
      const count = typeof options.grid === "number" ? options.grid : options.grid?.[k];
      setValue(input, options.breakpoints?.[k] ? undefined : count);
      input.placeholder = String(counts[k] ?? "");
    });
    setValue(this.#tolerance, options.tolerance);
    if (document.activeElement !== this.#tolerance) this.#tolerance.ariaInvalid = "false";
    this.#rangeFields.forEach((rangeField, k) => {
      rangeField.hidden = !hasRanges || k >= axes.length;
      rangeField.firstChild!.textContent = axes[k]?.name ?? "";
      setValue(this.#ranges[k][0], axes[k]?.lower);
      setValue(this.#ranges[k][1], axes[k]?.upper);
    });
  }

  /** Acts at a pause in the typing, or at once on Enter and on leaving the input. */
  #whenTyped(input: HTMLInputElement, act: () => void): void {
    let timer: number | undefined;
    const flush = (): void => {
      if (typedInto.delete(input)) act();
    };
    input.onchange = flush;
    input.oninput = () => {
      typedInto.add(input);
      window.clearTimeout(timer);
      timer = window.setTimeout(flush, TYPING_PAUSE_MS);
    };
  }

  #chooseGrid(): void {
    const inputs = this.#grid.filter(({ hidden }) => !hidden);
    const typed = inputs.find(({ value }) => value !== "")?.value;
    if (!typed || !inputs.every(({ validity }) => validity.valid)) return;
    const [x, y] = inputs.map(({ value, placeholder }) => Number(value || placeholder || typed));
    this.#choose((options) => withGrid(options, y === undefined ? x : [x, y]));
  }

  #chooseRanges(): void {
    if (!this.#shown) return;
    const axes = this.#shown.axes.map(({ name }, k) => {
      const [lower, upper] = this.#ranges[k].map(({ valueAsNumber }) => valueAsNumber);
      for (const input of this.#ranges[k]) input.ariaInvalid = String(!(lower < upper));
      return { name, lower, upper };
    });
    if (axes.every(({ lower, upper }) => lower < upper)) this.#choose((options) => options, axes);
  }

  #choose(change: (options: SurfaceOptions) => SurfaceOptions, axes = this.#shown?.axes): void {
    if (!this.#shown || !axes) return;
    const options = change(this.#shown.options);
    this.show({ ...this.#shown, options, axes });
    this.#onChange({ options, axes });
  }
}
