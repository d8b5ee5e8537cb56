import type { Surface } from "@facetwise/core";
import { Block, type Form, ON, type Point, type Position, combination } from "./block.js";
import { textbookCurve } from "./curve/textbook.js";
import { weightedCurve } from "./curve/weights.js";
import type { Encoding } from "./encoding.js";
import { convexHull, needsNoChoice } from "./encodings/convex.js";
import { log } from "./encodings/log.js";
import { multipleChoice } from "./encodings/multiple-choice.js";
import { sos } from "./encodings/sos.js";
import { zigzag } from "./encodings/zigzag.js";
import { confineToHull } from "./hull.js";
import { textbookStrips } from "./one-dimensional/textbook.js";
import { weightedStrips } from "./one-dimensional/weights.js";
import type { Pushed } from "./pushed.js";
import { textbookRectangles } from "./rectangle/textbook.js";
import { weightedRectangles } from "./rectangle/weights.js";
import { type Shape, facetCorners, scaledPoints, shapeOf } from "./shape.js";
import { textbookTriangles } from "./triangle/textbook.js";
import { weightedTriangles } from "./triangle/weights.js";

/** A form with the switch's coefficient set apart. */
export interface PackedForm {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly on: number;
}

/** A finished block, and the position that it describes in local coordinates. */
export interface Template extends Pick<Block, "columns" | "sets">, Pick<Shape, "scales"> {
  readonly rows: readonly (PackedForm & Pick<Block["rows"][number], "name" | "relation">)[];
  readonly position: readonly PackedForm[];
}

/** What `auto` writes where integers are needed. docs/methods.md gives the evidence. */
const FASTEST: Encoding = "zigzag";
const SELECTORS = { log, zigzag, sos };

/** A local coefficient this small is what rounding left of a 0. */
const NEGLIGIBLE = 1e-14;

function encode(block: Block, shape: Shape, encoding: Encoding, pushed: Pushed): Position {
  if (encoding === "auto")
    return needsNoChoice(shape, pushed) ? convexHull(block, shape) : encode(block, shape, FASTEST, pushed);
  if (encoding === "multiple-choice") return multipleChoice(block, facetCorners(shape));
  const selector = encoding === "textbook" ? null : SELECTORS[encoding];
  switch (shape.kind) {
    case "curve":
      return selector ? weightedCurve(block, shape, selector) : textbookCurve(block, shape);
    case "triangle":
      return selector ? weightedTriangles(block, shape, selector) : textbookTriangles(block, shape);
    case "rectangle":
      return selector ? weightedRectangles(block, shape, selector) : textbookRectangles(block, shape, pushed);
    case "one-dimensional":
      return selector ? weightedStrips(block, shape, selector) : textbookStrips(block, shape, pushed);
  }
}

function pack(form: Form): PackedForm {
  const kept = form.filter(([column, coefficient]) => column !== ON && Math.abs(coefficient) > NEGLIGIBLE);
  const on = form.reduce((total, [column, coefficient]) => total + (column === ON ? coefficient : 0), 0);
  return {
    columns: kept.map(([column]) => column),
    coefficients: kept.map(([, coefficient]) => coefficient),
    on: Math.abs(on) > NEGLIGIBLE ? on : 0,
  };
}

function makeTemplate(surface: Surface, encoding: Encoding, pushed: Pushed, openStrips: boolean): Template {
  const shape = shapeOf(surface, openStrips);
  const block = new Block();
  const anywhere = encode(block, shape, encoding, pushed);
  return finish(block, shape.hull ? confineToHull(block, shape.hull, anywhere) : anywhere, shape.scales);
}

/** Any mix of the points. */
export function templateOfPoints(given: readonly Point[]): Template {
  const { points, scales } = scaledPoints(given);
  const block = new Block();
  return finish(block, combination(block.addWeights(points.length), points), scales);
}

function finish(block: Block, position: Position, scales: Shape["scales"]): Template {
  return {
    columns: block.columns,
    sets: block.sets,
    rows: block.rows.map(({ name, form, relation }) => ({ name, relation, ...pack(form) })),
    position: position.map(pack),
    scales,
  };
}

const templates = new WeakMap<Surface, Map<string, Template>>();

/** Made once for each surface, however many calls share it. */
export function templateOf(surface: Surface, encoding: Encoding, pushed: Pushed, openStrips: boolean): Template {
  const known = templates.get(surface) ?? new Map<string, Template>();
  const key = `${encoding} ${pushed} ${openStrips}`;
  const template = known.get(key) ?? makeTemplate(surface, encoding, pushed, openStrips);
  templates.set(surface, known.set(key, template));
  return template;
}
