import type { Conflict } from "@facetwise/optimizer";
import { convergence } from "../charts/convergence.js";
import { curveChart } from "../charts/curves.js";
import { indexPlots } from "../charts/index-plots.js";
import { valueMap } from "../charts/maps.js";
import { counted, formatCount, formatGap, formatNumber, formatSeconds } from "../data/format.js";
import type { ProgressPicture, SolutionPicture, UsedFunction, VariableTable } from "../data/picture.js";
import { noiseLevel } from "../data/variable-tables.js";
import { type Child, button, element, fill, section } from "../dom/element.js";
import type { Column } from "../dom/row-choice.js";
import { callout, figureList, warningList } from "../dom/summary.js";
import { surfaceView } from "../scene/surface-view.js";
import { numberColumn, textColumn } from "./columns.js";
import type { Page } from "./page.js";

function conflictItem({ options: { onReveal } }: Page, { name, place }: Conflict): Child {
  const code = element("code", "", name);
  if (!place) return code;
  const where = `${place.file}:${place.line}`;
  const link = onReveal ? button("fw-link", where, () => onReveal(place)) : element("span", "fw-muted", where);
  return element("span", "", code, " ", link);
}

function tableOf(page: Page, kind: string, { index, columns }: VariableTable): HTMLElement {
  const valueColumn = ({ name, values }: VariableTable["columns"][number]): Column => {
    const zeroWithin = noiseLevel(values);
    const format = (value: number): string => formatNumber(Math.abs(value) <= zeroWithin ? 0 : value, 7);
    return { ...numberColumn(name, values, format), zeroWithin };
  };
  const title = `${kind} by ${index.map(({ name }) => name).join(", ")}`;
  return page.table(title, [...index.map(({ name, values }) => textColumn(name, values)), ...columns.map(valueColumn)]);
}

function variableSections(page: Page, tables: readonly VariableTable[]): HTMLElement[] {
  return tables.map((table) => {
    const title = table.scalars ? "Variables" : `Variables by ${table.index.map(({ name }) => name).join(", ")}`;
    return section(
      title,
      element("div", "fw-beside", indexPlots(page.stage, table), tableOf(page, "Variables", table)),
    );
  });
}

function foldedTables(page: Page, title: string, tables: readonly VariableTable[]): Child {
  if (tables.length === 0) return null;
  const content = element("div", "fw-stack", ...tables.map((table) => tableOf(page, title, table)));
  return element("details", "", element("summary", "", title), content);
}

function functionCharts({ stage, studio }: Page, { function: f, surface, points }: UsedFunction): Child[] {
  if (f.axes.length === 1) return [stage.chart(curveChart(f, surface, points))];
  const inSpace = studio.available && stage.chart(surfaceView(studio, f, surface, { points }));
  return [inSpace, stage.chart(valueMap(f, surface, points))];
}

function operatingPoints(page: Page, { functions, functionCount }: SolutionPicture): Child {
  if (functions.length === 0) return null;
  const names = functions.map((used) => used.function.name);
  const menu = Object.assign(element("select", "", ...names.map((name) => new Option(name))), {
    ariaLabel: "Function",
  });
  menu.selectedIndex = Math.max(0, names.indexOf(page.chosenFunction));
  const [caption, charts] = [element("p", "fw-muted"), element("div", "fw-columns fw-two")];
  const show = (): void => {
    const used = functions[menu.selectedIndex];
    const surface = used.surface
      ? ` Its surface has ${counted(used.surface.pieces, "piece")} (${used.surface.label}).`
      : "";
    caption.textContent = `The solution uses ${used.function.name} at ${counted(used.points.length, "point")}.${surface}`;
    fill(charts, functionCharts(page, used));
  };
  menu.addEventListener("change", () => {
    page.chosenFunction = names[menu.selectedIndex];
    show();
    page.draw();
  });
  show();
  const selection = `the ${functions.length} most used of ${formatCount(functionCount)} functions`;
  const bar = element(
    "div",
    "fw-bar",
    menu,
    functionCount > functions.length && element("span", "fw-muted", selection),
  );
  return section("Operating points", functions.length > 1 && bar, caption, charts);
}

export function solutionPage(page: Page, picture: SolutionPicture): Child[] {
  const { status, output } = picture;
  const course = convergence(page.stage, picture.history, picture.objectiveName);
  return [
    element(
      "section",
      `fw-callout fw-status fw-${status.tone}`,
      element("h2", "", status.headline),
      element("p", "", status.explanation),
    ),
    figureList(picture.figures),
    warningList(picture.warnings),
    callout(
      "These cannot all hold",
      picture.conflict.map((conflict) => conflictItem(page, conflict)),
    ),
    ...variableSections(page, picture.tables),
    operatingPoints(page, picture),
    course && section("Course of the solve", course),
    output !== "" && section("Output of the model", Object.assign(element("pre", "", output), { tabIndex: 0 })),
    foldedTables(page, "Duals", picture.duals),
    foldedTables(page, "Reduced costs", picture.reducedCosts),
  ];
}

export function progressPage({ stage }: Page, { history }: ProgressPicture): Child[] {
  const now = history.at(-1);
  const figures = [
    { label: "Best solution", text: formatNumber(now?.incumbent ?? null, 8) },
    { label: "Bound", text: formatNumber(now?.bound ?? null, 8) },
    { label: "Gap", text: formatGap(now?.gap ?? null, now?.incumbent ?? null) },
    { label: "Time", text: formatSeconds(now?.seconds ?? 0), note: now?.phase },
  ];
  return [figureList(figures), convergence(stage, history, "objective")];
}
