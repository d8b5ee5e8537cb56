import type { Polygon } from "../geometry/polygon.js";

/** gx·u + gy·v + (hxx·u² + 2·hxy·u·v + hyy·v²) / 2 in u = x − cx and v = y − cy, and its maximum over a polygon. */
export class Quadratic {
  gx = 0.5;
  gy = 0.5;
  hxx = 0.5;
  hxy = 0.5;
  hyy = 0.5;
  /** The maximum that `maximise` found, and where. */
  peak = 0.5;
  x = 0.5;
  y = 0.5;

  /** The maximum lies at a corner, at the crest of an edge, or at the summit of a concave quadratic. */
  maximise(p: Polygon, cx: number, cy: number): void {
    const { gx, gy, hxx, hxy, hyy } = this;
    const determinant = hxx * hyy - hxy * hxy;
    const hasSummit = hxx < 0 && determinant > 0 && p.length > 4;
    const summitU = (hxy * gy - hyy * gx) / determinant;
    const summitV = (hxy * gx - hxx * gy) / determinant;
    let sides = 0;
    this.peak = -Infinity;
    for (let from = p.length - 2, to = 0; to < p.length; from = to, to += 2) {
      const u = p[from] - cx;
      const v = p[from + 1] - cy;
      const du = p[to] - p[from];
      const dv = p[to + 1] - p[from + 1];
      const slopeU = gx + hxx * u + hxy * v;
      const slopeV = gy + hxy * u + hyy * v;
      const rise = slopeU * du + slopeV * dv;
      const bend = hxx * du * du + 2 * hxy * du * dv + hyy * dv * dv;
      const along = rise > 0 && rise < -bend ? rise / -bend : 0;
      const value = ((gx + slopeU) * u + (gy + slopeV) * v + rise * along) / 2;
      if (!(value <= this.peak)) {
        this.peak = value;
        this.x = p[from] + along * du;
        this.y = p[from + 1] + along * dv;
      }
      // The summit is taken unless it is clearly outside. Rounding of the corners blurs a short edge's direction.
      const side = du * (summitV - v) - dv * (summitU - u);
      const blur = 1e-14 * (Math.abs(p[to] * (summitV - v)) + Math.abs(p[to + 1] * (summitU - u)));
      sides |= side > blur ? 1 : side < -blur ? 2 : 0;
    }
    if (!hasSummit || sides === 3) return;
    this.peak = Math.max(this.peak, (gx * summitU + gy * summitV) / 2);
    this.x = cx + summitU;
    this.y = cy + summitV;
  }
}
