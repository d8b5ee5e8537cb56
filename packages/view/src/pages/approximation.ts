import { curveChart, errorCurve } from "../charts/curves.js";
import { colourLimit, errorLegend, errorMap, valueMap } from "../charts/maps.js";
import { counted, formatCount, formatNumber, formatUpperBound } from "../data/format.js";
import type { ApproximationPicture, Figure, SurfaceWithError } from "../data/picture.js";
import { describeSize, sizeFigure } from "../data/status-words.js";
import { type Child, element, fill, section } from "../dom/element.js";
import { deviationRamp } from "../dom/palette.js";
import { figureList, warningList } from "../dom/summary.js";
import { boxAround } from "../scene/box.js";
import { surfaceView } from "../scene/surface-view.js";
import { numberColumn } from "./columns.js";
import type { Page } from "./page.js";

function errorFigures({ function: f, surface, proving }: ApproximationPicture): Figure[] {
  const { pieces, label, error, size } = surface;
  const where = f.axes.map(({ name }, k) => `${name} = ${formatNumber(error.at[k], 4)}`).join(", ");
  const bound: Figure =
    error.bound !== null
      ? { label: "Proven bound", text: formatUpperBound(error.bound), note: "no error is larger" }
      : { label: "Proven bound", text: proving ? "proving…" : "none", note: "the errors are sampled" };
  return [
    { label: "Pieces", text: formatCount(pieces), note: label },
    { label: "Mean error", text: formatNumber(error.mean, 4), note: "at random points" },
    { label: "Largest error", text: formatNumber(error.max, 4), note: error.max > 0 ? `at ${where}` : undefined },
    bound,
    ...(size ? [sizeFigure(size)] : []),
  ];
}

function mainCharts({ stage, studio }: Page, { function: f, surface, points }: ApproximationPicture): HTMLElement[] {
  if (f.axes.length === 1) {
    return [
      section("Function and segments", stage.chart(curveChart(f, surface, points))),
      section("Error", stage.chart(errorCurve(f, surface))),
    ];
  }
  const shape = studio.available ? surfaceView(studio, f, surface, { points }) : valueMap(f, surface, points);
  return [
    section("Function and facets", stage.chart(shape)),
    section("Error", stage.chart(errorMap(f, surface, { limit: colourLimit(f, [surface]), points }))),
  ];
}

/** Keeps each number on one line with its noun. */
const unbroken = (text: string): string => text.replace(/(?<=\d) /g, "\u00a0");

/** All three share one height scale and one colour scale, so that what looks worse is worse. */
function sideBySide({ stage, studio }: Page, { function: f, methods }: ApproximationPicture): Child {
  if (methods.length === 0) return null;
  const [box, limit] = [boxAround(f, methods), colourLimit(f, methods)];
  const card = (surface: SurfaceWithError): HTMLElement => {
    const { label, pieces, error, size } = surface;
    const errors = `mean error ${formatNumber(error.mean, 3)}, largest ${formatNumber(error.max, 3)}`;
    const caption = element(
      "figcaption",
      "",
      element("h3", "", label),
      element("p", "", errors),
      element("p", "fw-muted", unbroken(counted(pieces, "piece") + (size ? `; ${describeSize(size)}` : ""))),
    );
    return element(
      "figure",
      "fw-stack fw-card",
      caption,
      studio.available && stage.chart(surfaceView(studio, f, surface, { box, withControls: false })),
      stage.chart(errorMap(f, surface, { limit, withLegend: false })),
    );
  };
  return section(
    "The three methods",
    element("div", "fw-columns fw-three", ...methods.map(card)),
    stage.chart((parent, _, palette) => fill(parent, [errorLegend(deviationRamp(palette), limit)])),
  );
}

function pointTable(page: Page, { function: f, points }: ApproximationPicture): Child {
  if (points.length === 0) return null;
  const columns = [
    ...f.axes.map(({ name }, k) =>
      numberColumn(
        name,
        points.map(({ at }) => at[k]),
      ),
    ),
    numberColumn(
      "function",
      points.map(({ value }) => value),
    ),
    numberColumn(
      "approximation",
      points.map(({ approximation }) => approximation),
    ),
    numberColumn(
      "error",
      points.map(({ value, approximation }) => (approximation ?? NaN) - value),
    ),
  ];
  return section("Points", page.table("Points", columns));
}

export function approximationPage(page: Page, picture: ApproximationPicture): Child[] {
  const { notes, surface, warnings } = picture;
  const tooFine = surface.facets ? [] : ["The pieces are too many to draw one by one."];
  return [
    figureList(errorFigures(picture)),
    element("div", "fw-muted fw-notes", ...[...notes, ...tooFine].map((note) => element("p", "", note))),
    warningList(warnings),
    element("div", "fw-columns fw-two", ...mainCharts(page, picture)),
    pointTable(page, picture),
    sideBySide(page, picture),
  ];
}
