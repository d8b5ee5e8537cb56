import { formatCount } from "../data/format.js";
import { button, checkbox, element, fill } from "./element.js";
import { type Column, type RowChoice, chooseRows } from "./row-choice.js";

/** What the reader has chosen in a table. It outlives the table, so that new data comes in the same order. */
export interface TableState extends RowChoice {
  page: number;
}

export function newTableState(): TableState {
  return { filter: "", hideZeros: false, sort: null, page: 0 };
}

const PAGE_ROWS = 200;
/** A shorter table is read at a glance. */
const FILTERED_FROM_ROWS = 13;

/** Pads the cells of a column so that their decimal points stand in line. A point is half as wide as a digit. */
function alignPoints(cells: readonly HTMLElement[]): void {
  const tails = cells.map(({ textContent }) => (/\.\d*/.exec(textContent)?.[0].length ?? 0.5) - 0.5);
  const longest = Math.max(...tails);
  cells.forEach((cell, k) => cell.style.setProperty("--fw-short", String(longest - tails[k])));
}

/** A table that sorts and filters. Only one page of it is in the document, so it may have millions of cells. */
export function dataTable(title: string, columns: readonly Column[], state: TableState): HTMLElement {
  const rowCount = columns[0].values.length;
  const classes = columns.map(({ values }) => (values.some((value) => typeof value === "string") ? "" : "fw-numeric"));
  const body = element("tbody");
  const position = element("span", "fw-muted");
  position.role = "status";
  const previous = button("fw-button", "Previous", () => showPage(state.page - 1));
  const next = button("fw-button", "Next", () => showPage(state.page + 1));
  const headers = columns.map(({ name }, k) => {
    const sortBy = button("", name, () => {
      const again = state.sort?.column === k;
      state.sort = again && state.sort?.descending ? null : { column: k, descending: again };
      choose(0);
    });
    return Object.assign(element("th", classes[k], sortBy), { scope: "col" });
  });
  const table = element("table", "fw-table", element("thead", "", element("tr", "", ...headers)), body);
  const scroller = Object.assign(element("div", "fw-scroll", table), { tabIndex: 0, role: "region", ariaLabel: title });
  let rows: Uint32Array;

  function choose(page: number): void {
    rows = chooseRows(columns, state);
    headers.forEach((header, k) => {
      header.ariaSort = state.sort?.column !== k ? null : state.sort.descending ? "descending" : "ascending";
    });
    showPage(page);
  }

  function showPage(page: number): void {
    const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);
    state.page = Math.min(page, lastPage);
    const first = state.page * PAGE_ROWS;
    const shown = Array.from(rows.subarray(first, first + PAGE_ROWS), (row) =>
      element("tr", "", ...columns.map(({ values, format }, k) => element("td", classes[k], format(values[row])))),
    );
    classes.forEach((numeric, k) => numeric && alignPoints(shown.map((row) => row.cells[k])));
    fill(body, shown);
    scroller.scrollTop = 0;
    previous.hidden = next.hidden = lastPage === 0;
    previous.disabled = state.page === 0;
    next.disabled = state.page === lastPage;
    const range = lastPage === 0 ? "" : `${formatCount(first + 1)}–${formatCount(first + shown.length)} of `;
    const kept = rows.length === rowCount ? "" : `${formatCount(rows.length)} that match, of `;
    position.textContent = `${range}${kept}${formatCount(rowCount)} rows`;
  }

  function controls(): HTMLElement {
    const filter = Object.assign(element("input"), {
      type: "search",
      value: state.filter,
      placeholder: "Filter rows",
      ariaLabel: `Filter ${title}`,
      title: "Words to look for, or comparisons such as flow > 10",
    });
    filter.addEventListener("input", () => {
      state.filter = filter.value;
      choose(0);
    });
    const hideZeros = checkbox("Hide zeros", state.hideZeros, (checked) => {
      state.hideZeros = checked;
      choose(0);
    });
    const zeros = columns.some(({ zeroWithin }) => zeroWithin !== undefined);
    return element("div", "fw-bar", filter, zeros && hideZeros, position, previous, next);
  }

  const filtered = rowCount >= FILTERED_FROM_ROWS || state.filter !== "" || state.hideZeros;
  choose(state.page);
  return element("div", "fw-stack fw-data", filtered && controls(), scroller);
}
