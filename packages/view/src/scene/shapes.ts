import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  GreaterDepth,
  Group,
  LineBasicMaterial,
  type LineBasicMaterialParameters,
  LineSegments,
  type Material,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  SRGBColorSpace,
} from "three";
import { shareOf } from "../charts/ticks.js";
import type { DrawnSurface, Samples } from "../data/picture.js";
import { colourAt, heightRamp } from "../dom/palette.js";
import { type Box, placeIn } from "./box.js";

type Point = readonly number[];
type Polygon = readonly Point[];

/** The function is drawn along every so many of its rows and columns of samples. */
const WIRE_SPACING = 8;
/** The share of white in a sheet's colours. Lines on it then stand out by their darkness, and not by hue alone. */
const WASH = 0.3;

function cornerAt({ xs, ys, values }: Samples, i: number, j: number): Point | null {
  const value = values[i * ys.length + j];
  return value === null ? null : [xs[i], ys[j], value];
}

/** A cell with a corner outside the function's domain keeps the triangle of its other three. */
function cellsOf(samples: Samples): Polygon[] {
  const cells: Polygon[] = [];
  for (let i = 1; i < samples.xs.length; i++) {
    for (let j = 1; j < samples.ys.length; j++) {
      const at = (di: number, dj: number): Point | null => cornerAt(samples, i - di, j - dj);
      cells.push([at(1, 1), at(0, 1), at(0, 0), at(1, 0)].filter((corner) => corner !== null));
    }
  }
  return cells;
}

function geometryOf(box: Box, points: readonly Point[]): BufferGeometry {
  const places = points.flatMap((point) => placeIn(box, point));
  return new BufferGeometry().setAttribute("position", new Float32BufferAttribute(places, 3));
}

/** Coloured by height, and lit facet by facet, so that each crease shows. */
function sheet(box: Box, polygons: readonly Polygon[]): Mesh {
  const corners = polygons.flatMap((polygon) =>
    polygon.slice(2).flatMap((corner, k) => [polygon[0], polygon[k + 1], corner]),
  );
  const colours = corners.flatMap(([, , height]) => {
    const [red, green, blue] = colourAt(heightRamp(), shareOf(box[2], height)).map(
      (part) => WASH + ((1 - WASH) * part) / 255,
    );
    return new Color().setRGB(red, green, blue, SRGBColorSpace).toArray();
  });
  const geometry = geometryOf(box, corners).setAttribute("color", new Float32BufferAttribute(colours, 3));
  // The offset keeps lines that lie in the sheet in front of it.
  const offset = { polygonOffset: true, polygonOffsetFactor: 1.5, polygonOffsetUnits: 2 };
  return new Mesh(
    geometry,
    new MeshLambertMaterial({ vertexColors: true, flatShading: true, side: DoubleSide, ...offset }),
  );
}

function lines(box: Box, ends: readonly Point[], style: LineBasicMaterialParameters): LineSegments {
  return new LineSegments(
    geometryOf(box, ends),
    new LineBasicMaterial({ transparent: true, depthWrite: false, ...style }),
  );
}

export function facetShape(box: Box, { facets, heights }: DrawnSurface): Object3D {
  if (!facets) return sheet(box, cellsOf(heights!));
  const edges = facets.flatMap((facet) => facet.flatMap((corner, k) => [corner, facet[(k + 1) % facet.length]]));
  const opacity = Math.min(0.6, 9 / Math.sqrt(facets.length));
  return new Group().add(sheet(box, facets), lines(box, edges, { color: 0x10141a, opacity }));
}

export function functionSheet(box: Box, samples: Samples): Object3D {
  return sheet(box, cellsOf(samples));
}

/** The function as a net of curves: strong where they are in sight, and faint where the facets cover them. */
export function functionWires(box: Box, samples: Samples, color: string): Object3D {
  const ends: Point[] = [];
  const join = (from: Point | null, to: Point | null): void => void (from && to && ends.push(from, to));
  for (let i = 0; i < samples.xs.length; i++) {
    for (let j = 0; j < samples.ys.length; j++) {
      if (i > 0 && j % WIRE_SPACING === 0) join(cornerAt(samples, i - 1, j), cornerAt(samples, i, j));
      if (j > 0 && i % WIRE_SPACING === 0) join(cornerAt(samples, i, j - 1), cornerAt(samples, i, j));
    }
  }
  return new Group().add(
    lines(box, ends, { color }),
    lines(box, ends, { color, opacity: 0.45, depthFunc: GreaterDepth }),
  );
}

/** Frees what a shape holds on the graphics card. */
export function disposeShape(shape: Object3D): void {
  shape.traverse((part) => {
    if (!(part instanceof Mesh || part instanceof LineSegments)) return;
    (part.geometry as BufferGeometry).dispose();
    (part.material as Material).dispose();
  });
}
