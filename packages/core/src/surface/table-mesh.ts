import type { Table } from "../function/true-function.js";
import { heightOn, planeThrough } from "../geometry/plane.js";
import { type Box, areaOf, boxAround, clipToBox } from "../geometry/polygon.js";
import type { Mesh } from "./surface.js";

/** A scattered table's own triangles, as far as they lie in a box. */
export function meshWithin({ vertices, triangles }: Table & { kind: "scattered" }, box: Box): Mesh {
  const [x0, x1, y0, y1] = boxAround(vertices, 3);
  if (box[0] <= x0 && box[1] >= x1 && box[2] <= y0 && box[3] >= y1) return { kind: "mesh", vertices, triangles };
  const numbers = new Map<string, number>();
  const keptVertices: number[] = [];
  const keptTriangles: number[] = [];
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = triangles.subarray(t, t + 3);
    const plane = planeThrough(vertices, a, b, c);
    const p = clipToBox(
      [a, b, c].flatMap((v) => [vertices[3 * v], vertices[3 * v + 1]]),
      box,
    );
    const vertexAt = (k: number): number => {
      const key = `${p[k]} ${p[k + 1]}`;
      if (!numbers.has(key))
        numbers.set(key, keptVertices.push(p[k], p[k + 1], heightOn(plane, p[k], p[k + 1])) / 3 - 1);
      return numbers.get(key)!;
    };
    for (let k = 4; k < p.length; k += 2)
      if (areaOf([p[0], p[1], ...p.slice(k - 2, k + 2)]) > 0)
        keptTriangles.push(vertexAt(0), vertexAt(k - 2), vertexAt(k));
  }
  return { kind: "mesh", vertices: Float64Array.from(keptVertices), triangles: Int32Array.from(keptTriangles) };
}
