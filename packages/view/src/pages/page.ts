import { dataTable, type TableState, newTableState } from "../dom/data-table.js";
import type { Column } from "../dom/row-choice.js";
import { Stage } from "../dom/stage.js";
import { Studio } from "../scene/studio.js";
import type { ViewOptions } from "../view-options.js";

/** What outlives one picture in a view: the means of drawing, and all that the reader has chosen. */
export class Page {
  readonly stage: Stage;
  readonly studio = new Studio();
  readonly options: ViewOptions;
  /** The name of the function that is shown, where a picture has several. */
  chosenFunction = "";
  readonly #tables = new Map<string, TableState>();

  constructor(root: HTMLElement, options: ViewOptions) {
    this.stage = new Stage(root);
    this.options = options;
  }

  /** A table that is sorted and filtered as the last one with this title and these columns was. */
  table(title: string, columns: readonly Column[]): HTMLElement {
    const key = JSON.stringify([title, ...columns.map(({ name }) => name)]);
    const state = this.#tables.get(key) ?? newTableState();
    this.#tables.set(key, state);
    return dataTable(title, columns, state);
  }

  /** To be called when the content has changed. */
  draw(): void {
    this.studio.sweep();
    this.stage.draw();
  }

  dispose(): void {
    this.stage.dispose();
    this.studio.dispose();
  }
}
