// What a fit takes from a table besides its values.
import { areaOf, type Box, clipToBox, withoutFlatCorners } from "../../geometry/polygon.js";
import { InputError } from "../../input-error.js";
import { eachFacet } from "../../surface/facets.js";
import type { Mesh } from "../../surface/surface.js";
import { meshWithin } from "../../surface/table-mesh.js";
import { Proof } from "../proof.js";
import type { FitTask } from "../task.js";

/** With more points than this, it is quicker to let the proof find those that matter. */
const MOST_POINTS = 2500;

/** [x, y] of each corner of the region to cover, anticlockwise: the axes' box, cut to a scattered table's hull. */
export function outlineOf({ f, hull }: FitTask): number[][] {
  const [x, y] = f.axes;
  const box: Box = [x.lower, x.upper, y.lower, y.upper];
  const clipped = hull && clipToBox([...hull.corners], box);
  const polygon = clipped
    ? withoutFlatCorners(clipped, 1e-12 * areaOf(clipped))
    : [x.lower, y.lower, x.upper, y.lower, x.upper, y.upper, x.lower, y.upper];
  if (polygon.length === 0)
    throw new InputError(
      `The ranges of ${x.name} and ${y.name} lie outside the points of ${f.name}`,
      "A table is never extrapolated. Widen the ranges, or add points.",
      f.place,
    );
  return Array.from({ length: polygon.length / 2 }, (_, k) => polygon.slice(2 * k, 2 * k + 2));
}

/** A small table's points within the axes. Its error tends to peak there, between the samples of any scan. */
export function pointsOf({ f }: FitTask): number[][] {
  if (f.kind !== "table" || f.table.kind === "curve") return [];
  const { table } = f;
  const count = table.kind === "grid" ? table.values.length : table.vertices.length / 3;
  const pointAt = (k: number): number[] =>
    table.kind === "grid"
      ? [table.xs[Math.floor(k / table.ys.length)], table.ys[k % table.ys.length]]
      : [table.vertices[3 * k], table.vertices[3 * k + 1]];
  return Array.from({ length: count > MOST_POINTS ? 0 : count }, (_, k) => pointAt(k)).filter((point) =>
    f.axes.every(({ lower, upper }, axis) => point[axis] >= lower && point[axis] <= upper),
  );
}

/** The table's own triangles, if they meet the tolerance. On rough data no search does better. */
export function ownMesh(task: FitTask): Mesh | null {
  const { f } = task;
  if (f.kind !== "table" || f.table.kind === "curve") return null;
  const [x, y] = f.axes;
  if (f.table.kind === "scattered") return meshWithin(f.table, [x.lower, x.upper, y.lower, y.upper]);
  const [xs, ys] = [f.table.xs, f.table.ys].map((lines, k) => {
    const { lower, upper } = f.axes[k];
    return [lower, ...lines.filter((line) => line > lower && line < upper), upper];
  });
  const [count, m] = [xs.length * ys.length, ys.length];
  const vertices = new Float64Array(3 * count);
  const triangles: number[] = [];
  for (let at = 0; at < count; at++) {
    const point = [xs[Math.floor(at / m)], ys[at % m]];
    vertices.set([...point, task.value(point[0], point[1]) + task.lift], 3 * at);
    if (at % m < m - 1 && at + m < count) triangles.push(at, at + m, at + m + 1, at, at + m + 1, at + 1);
  }
  const mesh: Mesh = { kind: "mesh", vertices, triangles: Int32Array.from(triangles) };
  const proof = new Proof(task);
  for (const facet of eachFacet(mesh)) if (proof.breachesOf(facet).length > 0) return null;
  return mesh;
}
