import { DXX, DXY, DYY, JET_SIZE } from "../../function/evaluator.js";
import type { UnitFunction } from "./surrogate.js";

const SAMPLES = 40;

/**
 * About the fewest triangles that can follow a function, found in a moment. On a quadratic with Hessian H, the
 * largest triangle within ±1 has the area 3√3 / √|det H|, or a little less on a saddle.
 *
 * Ripples below the tolerance have a large Hessian and need no triangles. Differences over the width of a triangle in
 * a mesh of `size` do not see them, but mistake a kink for curvature. So each sample takes the smaller of the two.
 */
export function estimateTriangles(f: UnitFunction, size: number, covers: (u: number, v: number) => boolean): number {
  const jet = new Float64Array(JET_SIZE);
  const h = Math.min(0.25, 2 / Math.sqrt(size));
  let sum = 0;
  for (let i = 0; i < SAMPLES; i++)
    for (let j = 0; j < SAMPLES; j++) {
      const [u, v] = [i, j].map((k) => h + ((1 - 2 * h) * (k + 0.47)) / SAMPLES);
      if (!covers(u, v)) continue;
      const at = (right: number, up: number): number => f.value(u + right * h, v + up * h);
      const uu = at(1, 0) - 2 * at(0, 0) + at(-1, 0);
      const vv = at(0, 1) - 2 * at(0, 0) + at(0, -1);
      const uv = (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4;
      f.differentiate(u, v, jet);
      const exact = Math.abs(jet[DXX] * jet[DYY] - jet[DXY] * jet[DXY]);
      sum += Math.min(Math.sqrt(Math.abs(uu * vv - uv * uv)) / (h * h), Math.sqrt(exact)) || 0;
    }
  return (sum * ((1 - 2 * h) / SAMPLES) ** 2) / (3 * Math.sqrt(3));
}
