import { type Block, ON, type Position, sum, times } from "./block.js";
import type { Shape } from "./shape.js";

/**
 * Keeps (x, y) inside the hull of scattered points, with (a, b) the outward unit normal of each of its edges.
 *
 *   a x + b y ≤ c · on
 *
 * Adds two columns, and two rows more than the hull has edges.
 */
export function confineToHull(block: Block, hull: NonNullable<Shape["hull"]>, position: Position): Position {
  const [x, y] = [0, 1].map((axis) => sum([block.define(`hull_${"xy"[axis]}`, position[axis])]));
  hull.forEach(([x0, y0], k) => {
    const [x1, y1] = hull[(k + 1) % hull.length];
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length === 0) return;
    const [a, b] = [(y1 - y0) / length, (x0 - x1) / length];
    block.addRow(`hull${k}`, [...times(a, x), ...times(b, y)], "<=", [[ON, a * x0 + b * y0]]);
  });
  return [x, y, position[2]];
}
