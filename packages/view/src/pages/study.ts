import { studyChart } from "../charts/study-errors.js";
import { formatCount, formatNumber } from "../data/format.js";
import type { StudyPicture } from "../data/picture.js";
import { type Child, element, section } from "../dom/element.js";
import { numberColumn, sizeColumns, textColumn } from "./columns.js";
import type { Page } from "./page.js";

export function studyPage(page: Page, { functions }: StudyPicture): Child[] {
  const plots = functions.map(({ name, points }) => {
    const charts = (["mean", "max"] as const).map((figure) => page.stage.chart(studyChart(name, points, figure)));
    return section(name, element("div", "fw-columns fw-two", ...charts));
  });
  const rows = functions.flatMap(({ name, points }) => points.map((point) => ({ ...point, name })));
  const error = (value: number): string => formatNumber(value, 4);
  const table = page.table("Errors", [
    textColumn(
      "function",
      rows.map(({ name }) => name),
    ),
    textColumn(
      "method",
      rows.map(({ method }) => method),
    ),
    textColumn(
      "grid",
      rows.map(({ grid }) => grid),
    ),
    numberColumn(
      "mean error",
      rows.map(({ mean }) => mean),
      error,
    ),
    numberColumn(
      "largest error",
      rows.map(({ max }) => max),
      error,
    ),
    numberColumn(
      "pieces",
      rows.map(({ pieces }) => pieces),
      formatCount,
    ),
    ...sizeColumns(rows.map(({ size }) => size)),
  ]);
  return [...plots, section("All figures", table)];
}
