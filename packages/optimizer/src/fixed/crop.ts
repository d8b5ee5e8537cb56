import type { Mesh, Surface } from "@facetwise/core";
import type { Range } from "../bounds/derive.js";

/** The first interval that meets the range, and one past the last. There is always at least one. */
function intervalsMeeting(breakpoints: Float64Array, [lower, upper]: Range): [from: number, to: number] {
  const count = breakpoints.length - 1;
  let from = 0;
  while (from < count - 1 && breakpoints[from + 1] < lower) from++;
  let to = from + 1;
  while (to < count && breakpoints[to] <= upper) to++;
  return [from, to];
}

/** Lines i₀ ≤ i < i₁ and places j₀ ≤ j < j₁ of a matrix whose lines hold `width` numbers. */
function submatrix(matrix: ArrayLike<number>, width: number, i0: number, i1: number, j0: number, j1: number): number[] {
  const part: number[] = [];
  for (let i = i0; i < i1; i++) for (let j = j0; j < j1; j++) part.push(matrix[i * width + j]);
  return part;
}

function cropMesh(mesh: Mesh, ranges: readonly Range[]): Mesh {
  const numbers = new Map<number, number>();
  const triangles: number[] = [];
  for (let t = 0; t < mesh.triangles.length; t += 3) {
    const corners = [...mesh.triangles.subarray(t, t + 3)];
    const meets = ranges.every(([lower, upper], axis) => {
      const coordinates = corners.map((v) => mesh.vertices[3 * v + axis]);
      return Math.min(...coordinates) <= upper && Math.max(...coordinates) >= lower;
    });
    if (meets) for (const v of corners) triangles.push(numbers.get(v) ?? numbers.set(v, numbers.size).size - 1);
  }
  if (triangles.length === 0) return mesh;
  const vertices = [...numbers.keys()].flatMap((v) => [...mesh.vertices.subarray(3 * v, 3 * v + 3)]);
  return { kind: "mesh", vertices: Float64Array.from(vertices), triangles: Int32Array.from(triangles) };
}

/** The facets of a surface that may meet a box, as a surface of the same kind. */
export function crop(surface: Surface, ranges: readonly Range[]): Surface {
  if (surface.kind === "mesh") return cropMesh(surface, ranges);
  const [i0, i1] = intervalsMeeting(surface.xs, ranges[0]);
  const xs = surface.xs.slice(i0, i1 + 1);
  if (surface.kind === "curve") return { ...surface, xs, heights: surface.heights.slice(i0, i1 + 1) };
  const [j0, j1] = intervalsMeeting(surface.ys, ranges[1]);
  const ys = surface.ys.slice(j0, j1 + 1);
  const strips = surface.ys.length - 1;
  const ofCells = (matrix: ArrayLike<number>): number[] => submatrix(matrix, strips, i0, i1, j0, j1);
  const extra = surface.kind === "triangle" ? 1 : 0;
  const heights = Float64Array.from(submatrix(surface.heights, strips + extra, i0, i1 + 1, j0, j1 + extra));
  if (surface.kind === "triangle")
    return { ...surface, xs, ys, heights, rising: Uint8Array.from(ofCells(surface.rising)) };
  if (surface.kind === "rectangle")
    return { ...surface, xs, ys, heights, rises: Float64Array.from(ofCells(surface.rises)) };
  return { ...surface, xs, ys, heights };
}
