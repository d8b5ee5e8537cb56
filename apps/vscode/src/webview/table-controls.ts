import { create, field } from "./create.js";
import type { TableFields } from "./messages.js";

const textInput = (ariaLabel: string, placeholder: string, title: string): HTMLInputElement =>
  create("input", { ariaLabel, placeholder, title, className: "words", spellcheck: false });

/** The controls that say how a table file is read. They act on Enter or on leaving, since half a name is a mistake. */
export class TableControls {
  readonly #inputs = {
    sheet: textInput("Sheet", "automatic", "The name of a workbook's sheet"),
    range: textInput("Range", "automatic", "Cells such as B15:E23"),
    columns: textInput("Columns", "automatic", "Header names or positions, such as rpm,kW,fuel or 1,2,5"),
    decimal: create(
      "select",
      { ariaLabel: "Decimal mark" },
      new Option("automatic", ""),
      new Option("point"),
      new Option("comma"),
    ),
  };
  readonly element = create(
    "div",
    { className: "controls", hidden: true },
    ...Object.values(this.#inputs).map((input) => field(input.ariaLabel!, input)),
  );

  constructor(onChange: (fields: TableFields) => void) {
    const { sheet, range, columns, decimal } = this.#inputs;
    this.element.onchange = () =>
      onChange({
        sheet: sheet.value,
        range: range.value.trim(),
        columns: columns.value.trim(),
        decimal: decimal.value as TableFields["decimal"],
      });
  }

  show(fields: TableFields | null): void {
    this.element.hidden = !fields;
    if (!fields) return;
    for (const [name, input] of Object.entries(this.#inputs)) {
      const isTypedInto = document.hasFocus() && document.activeElement === input;
      if (!isTypedInto) input.value = fields[name as keyof TableFields];
    }
  }
}
