import type { Table, TrueFunction } from "@facetwise/core";
import type { MergedPoints } from "./merge-points.js";
import { triangulate } from "./triangulate.js";

/** Makes the error for points that give no function. The caller knows where they came from. */
export type Refusal = (cause: string, remedy: string) => Error;

export function toFunction(
  points: MergedPoints,
  name: string,
  axisNames: readonly (string | undefined)[],
  refuse: Refusal,
): TrueFunction & { kind: "table" } {
  const names = points.levels.map((_, k) => axisNames[k] || "xy"[k]);
  if (names[0] === names[1]) names[1] += " (2)";
  const axes = points.levels.map((levels, k) => ({
    name: names[k],
    lower: levels[0],
    upper: levels[levels.length - 1],
  }));
  if (points.values.length < 2)
    throw refuse("the table has only one point", "Give at least two points for a curve, or three for a surface.");
  const flat = axes.find(({ lower, upper }) => lower === upper);
  if (flat)
    throw refuse(
      `${flat.name} is ${flat.lower} at every point, so the points are no surface unless --columns chooses others`,
      "For a curve, give --columns the argument that varies and the value.",
    );
  const vast = axes.find(({ lower, upper }) => upper - lower === Infinity);
  if (vast) throw refuse(`the range of ${vast.name} is too large to compute with`, "Use larger units.");
  return { kind: "table", name, axes, table: toTable(points, refuse) };
}

function toTable({ levels: [xs, ys], coordinates: [x, y], values }: MergedPoints, refuse: Refusal): Table {
  if (!ys) return { kind: "curve", xs, values };
  if (values.length === xs.length * ys.length) return { kind: "grid", xs, ys, values };
  const mesh = triangulate(x, y);
  if (!mesh)
    throw refuse(
      "the points lie on one line, so they are no surface unless --columns chooses others",
      "For a curve along that line, give --columns one argument and the value.",
    );
  const used = new Uint8Array(values.length);
  for (const point of mesh.triangles) used[point] = 1;
  const lost = used.indexOf(0);
  if (lost >= 0)
    throw refuse(
      `the point (${x[lost]}, ${y[lost]}) lies too close to others, for the table's extent, to be a corner of a triangle`,
      "Remove it, or tabulate over the logarithm of an axis that spans many decades.",
    );
  const vertices = new Float64Array(3 * values.length);
  for (let k = 0; k < values.length; k++)
    [vertices[3 * k], vertices[3 * k + 1], vertices[3 * k + 2]] = [x[k], y[k], values[k]];
  const hull = Float64Array.from(mesh.corners.flatMap((corner) => [x[corner], y[corner]]));
  return { kind: "scattered", vertices, triangles: mesh.triangles, hull };
}
