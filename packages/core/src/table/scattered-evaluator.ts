import { DX, DXX, DXY, DY, DYY, type Definedness, type Evaluator, JET_SIZE, VALUE } from "../function/evaluator.js";
import type { Table } from "../function/true-function.js";
import { Hull } from "../geometry/hull.js";
import { TriangleIndex } from "../geometry/triangle-index.js";
import { ULP } from "../interval/rounding.js";
import { TableEnclosure } from "./table-enclosure.js";

/** A point this near the hull, as a part of its extent, takes the value on it. A solver's rows hold no better. */
const HULL_SLACK = 1e-7;

/** Scattered points, linear on each triangle and undefined outside their hull. */
export class ScatteredEvaluator implements Evaluator {
  readonly provable = true;
  readonly index: TriangleIndex;
  readonly hull: Hull;
  private readonly vertices: Float64Array;
  private readonly triangles: Int32Array;
  private readonly gathered = new TableEnclosure();
  /** The slopes of one triangle in x and y, and the rounding error of each. */
  private readonly slopes = new Float64Array(4);

  constructor({ vertices, triangles, hull }: Table & { kind: "scattered" }) {
    this.vertices = vertices;
    this.triangles = triangles;
    this.index = new TriangleIndex(vertices, triangles);
    this.hull = new Hull(hull);
  }

  value(x: number, y: number): number {
    return this.nearestValue(x, y, HULL_SLACK);
  }

  /** The value at the point, or at the nearest point of the hull if that is within `reach`. */
  nearestValue(x: number, y: number, reach = Infinity): number {
    return this.index.heightIn(this.triangleNear(x, y, reach));
  }

  differentiate(x: number, y: number, jet: Float64Array): void {
    const t = this.triangleNear(x, y, HULL_SLACK);
    jet.fill(0, 0, JET_SIZE);
    jet[VALUE] = this.index.heightIn(t);
    if (t < 0 || !this.findSlopes(t)) return;
    jet[DX] = this.slopes[0];
    jet[DY] = this.slopes[1];
  }

  enclose(x0: number, x1: number, y0: number, y1: number, order: 0 | 1 | 2, enclosure: Float64Array): Definedness {
    const { index, hull, gathered } = this;
    gathered.reset();
    let met = 0;
    for (let k = index.search(x0, x1, y0, y1) - 1; k >= 0; k--) {
      const t = index.found[k];
      if (this.isApart(t, x0, x1, y0, y1) || !this.findSlopes(t)) continue;
      this.gather(t, x0, x1, y0, y1);
      met++;
    }
    if (met > 1) for (let k = 0; k < 3; k++) gathered.includeKink(k === 0 ? DXX : k === 1 ? DXY : DYY, 0, 1);
    const isInside = hull.holds(x0, y0) && hull.holds(x1, y0) && hull.holds(x1, y1) && hull.holds(x0, y1);
    return gathered.finish(order, isInside, enclosure);
  }

  /** Leaves the point's weights in the index. */
  private triangleNear(x: number, y: number, reach: number): number {
    const { index, hull } = this;
    const t = index.locate(x, y);
    if (t >= 0 || !(hull.approach(x, y) <= reach)) return t;
    // Rounding can leave the nearest point outside a sliver, so it is drawn inwards until a triangle holds it.
    const inner = 3 * this.triangles[0];
    for (let pull = 0; pull < 1e-3; pull = 16 * pull || 1e-15) {
      const inside = index.locate(
        hull.nearest[0] + pull * (this.vertices[inner] - hull.nearest[0]),
        hull.nearest[1] + pull * (this.vertices[inner + 1] - hull.nearest[1]),
      );
      if (inside >= 0) return inside;
    }
    return -1;
  }

  /** False for a triangle without area. */
  private findSlopes(t: number): boolean {
    const { vertices: v, triangles, slopes } = this;
    const a = 3 * triangles[3 * t];
    const b = 3 * triangles[3 * t + 1];
    const c = 3 * triangles[3 * t + 2];
    const bx = v[b] - v[a];
    const by = v[b + 1] - v[a + 1];
    const bz = v[b + 2] - v[a + 2];
    const cx = v[c] - v[a];
    const cy = v[c + 1] - v[a + 1];
    const cz = v[c + 2] - v[a + 2];
    const area = bx * cy - by * cx;
    if (!(area > 0)) return false;
    const size = Math.abs(bx * cy) + Math.abs(by * cx);
    slopes[0] = (bz * cy - cz * by) / area;
    slopes[1] = (cz * bx - bz * cx) / area;
    slopes[2] = (8 * ULP * (Math.abs(bz * cy) + Math.abs(cz * by) + Math.abs(slopes[0]) * size)) / area;
    slopes[3] = (8 * ULP * (Math.abs(cz * bx) + Math.abs(bz * cx) + Math.abs(slopes[1]) * size)) / area;
    return true;
  }

  /** Whether the box lies clearly outside an edge of the triangle. */
  private isApart(t: number, x0: number, x1: number, y0: number, y1: number): boolean {
    const { vertices: v, triangles } = this;
    for (let k = 0; k < 3; k++) {
      const from = 3 * triangles[3 * t + k];
      const to = 3 * triangles[3 * t + ((k + 1) % 3)];
      const dx = v[to] - v[from];
      const dy = v[to + 1] - v[from + 1];
      const p = dx * ((dx > 0 ? y1 : y0) - v[from + 1]);
      const q = dy * ((dy > 0 ? x0 : x1) - v[from]);
      if (p - q < -1e-9 * (Math.abs(p) + Math.abs(q))) return true;
    }
    return false;
  }

  /** Adds the triangle's plane over the box, as far as its corners' values reach. */
  private gather(t: number, x0: number, x1: number, y0: number, y1: number): void {
    const { vertices: v, triangles, slopes, gathered } = this;
    const a = 3 * triangles[3 * t];
    const b = 3 * triangles[3 * t + 1];
    const c = 3 * triangles[3 * t + 2];
    const least = Math.min(v[a + 2], v[b + 2], v[c + 2]);
    const most = Math.max(v[a + 2], v[b + 2], v[c + 2]);
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? Math.min(x1, Math.max(v[a], v[b], v[c])) : Math.max(x0, Math.min(v[a], v[b], v[c]));
      const top = Math.max(v[a + 1], v[b + 1], v[c + 1]);
      const y = corner & 2 ? Math.min(y1, top) : Math.max(y0, Math.min(v[a + 1], v[b + 1], v[c + 1]));
      const dx = x - v[a];
      const dy = y - v[a + 1];
      const error = 2 * (slopes[2] * Math.abs(dx) + slopes[3] * Math.abs(dy)) + 8 * ULP * Math.max(-least, most);
      gathered.includeWithin(VALUE, v[a + 2] + slopes[0] * dx + slopes[1] * dy, error, least, most);
    }
    gathered.include(DX, slopes[0], slopes[2]);
    gathered.include(DY, slopes[1], slopes[3]);
  }
}
