import type { UnitFunction } from "../unit-function.js";
import type { Point } from "./triangulation.js";

const [LINES, INTERVALS, HALVINGS] = [12, 32, 44];

/**
 * Looks along a few lines for a step that no continuous surface can follow. Only a plain function can have one, and
 * the search would heap triangles on it until their limit.
 */
export function findJump(f: UnitFunction): Point | null {
  for (let line = 0; line < 2 * LINES; line++) {
    const across = ((line >> 1) + 0.5) / LINES;
    const pointAt = (along: number): Point => (line % 2 ? { u: across, v: along } : { u: along, v: across });
    const valueAt = (along: number): number => f.value(pointAt(along).u, pointAt(along).v);
    for (let k = 0; k < INTERVALS; k++) {
      let [from, to] = [k / INTERVALS, (k + 1) / INTERVALS];
      let [start, end] = [valueAt(from), valueAt(to)];
      for (let halvings = 0; Math.abs(end - start) > 2; halvings++) {
        if (halvings === HALVINGS) return pointAt(from);
        const middle = (from + to) / 2;
        const value = valueAt(middle);
        if (Math.abs(value - start) > Math.abs(end - value)) [to, end] = [middle, value];
        else [from, start] = [middle, value];
      }
    }
  }
  return null;
}
