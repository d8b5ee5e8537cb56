import type { Plane } from "@facetwise/core/internal";
import type { Ranges } from "../../bounds/box.js";

const [SAMPLES_ON_A_LINE, SAMPLES_ON_A_SIDE] = [17, 6];
/** A point on the box's edge has many supporting planes, some very steep. A little inside it has one. */
const INSET = 1e-6;
const MOST_SAMPLES = 1500;

/**
 * The lower convex hull of samples of a function on a box. It suggests planes and proves nothing.
 *
 * The facet under a point p solves  min Σ λᵢ gᵢ  with  Σ λᵢ (uᵢ, vᵢ, 1) = (p, 1),  λ ≥ 0,  by the simplex method on
 * three rows. The box is scaled to the unit square, and a box with one axis of no width to its lower edge.
 */
export class SampledHull {
  private readonly us: number[] = [];
  private readonly vs: number[] = [];
  private readonly values: number[] = [];
  private readonly flat: boolean;
  /** Which of x and y, 0 or 2 in the ranges, the u axis is. */
  private readonly along: number;
  private readonly firstCount: number;
  private basis = [0, 1, 2];
  private facet = [0, 0, 0];

  constructor(
    private readonly g: (x: number, y: number) => number,
    private readonly ranges: Ranges,
  ) {
    this.along = ranges[0] === ranges[1] ? 2 : 0;
    this.flat = ranges[0] === ranges[1] || ranges[2] === ranges[3];
    for (let corner = 0; corner < 4; corner++)
      this.push(corner & 1, corner >> 1, this.valueAt(corner & 1, corner >> 1));
    const [uCount, vCount] = this.flat ? [SAMPLES_ON_A_LINE, 1] : [SAMPLES_ON_A_SIDE, SAMPLES_ON_A_SIDE];
    for (let i = 0; i < uCount; i++)
      for (let j = 0; j < vCount; j++) this.sample(i / (uCount - 1), j / Math.max(vCount - 1, 1));
    this.firstCount = this.values.length;
    // Where the function is undefined, a corner stands high, which steers the planes away from it.
    const known = this.values.filter(Number.isFinite);
    const high = Math.max(...known) + 100 * (Math.max(...known) - Math.min(...known));
    for (let corner = 0; corner < 4; corner++) if (!Number.isFinite(this.values[corner])) this.values[corner] = high;
  }

  add(x: number, y: number): void {
    this.sample(...this.toUnit(x, y));
  }

  /**
   * The facet under (x, y), with samples added around its corners until it sinks by less than `accuracy` of its height
   * above `floor`. Null if it does not lie above `floor`, since more samples could only lower it.
   */
  facetUnder(x: number, y: number, floor: number, accuracy: number): Plane | null {
    if (!Number.isFinite(this.values[0])) return null;
    if (this.values.length > MOST_SAMPLES) this.us.length = this.vs.length = this.values.length = this.firstCount;
    const [exactU, exactV] = this.toUnit(x, y);
    const u = INSET + exactU * (1 - 2.3 * INSET);
    const v = this.flat ? 0 : 1.1 * INSET + exactV * (1 - 2.7 * INSET);
    this.sample(exactU, exactV);
    this.basis = this.flat ? [0, 1, 2] : u > v ? [0, 1, 3] : [0, 3, 2];
    let height = this.pivot(u, v);
    let step = 0.5 / ((this.flat ? SAMPLES_ON_A_LINE : SAMPLES_ON_A_SIDE) - 1);
    for (let calm = 0; height > floor && calm < 2 && step > 1e-7; step /= 3) {
      for (const corner of this.basis.slice(0, this.flat ? 2 : 3))
        this.sampleAround(this.us[corner], this.vs[corner], step);
      const before = height;
      height = this.pivot(u, v);
      calm = before - height <= accuracy * (height - floor) ? calm + 1 : 0;
    }
    if (!(height > floor)) return null;
    const { ranges, along } = this;
    const [base, uSlope, vSlope] = this.facet;
    const first = uSlope / (ranges[along + 1] - ranges[along] || Infinity);
    const [slopeX, slopeY] = along === 2 ? [0, first] : [first, this.flat ? 0 : vSlope / (ranges[3] - ranges[2])];
    return { x: ranges[0], y: ranges[2], height: base, slopeX, slopeY };
  }

  /** Pivots to the best facet, and gives its height at the point. */
  private pivot(u: number, v: number): number {
    const { us, vs, values, basis } = this;
    for (let pivots = 0; ; pivots++) {
      const [a, b, c] = basis;
      const [u1, v1, u2, v2] = [us[b] - us[a], vs[b] - vs[a], us[c] - us[a], vs[c] - vs[a]];
      const area = u1 * v2 - u2 * v1;
      const [rise1, rise2] = [values[b] - values[a], values[c] - values[a]];
      const [uSlope, vSlope] = [(rise1 * v2 - rise2 * v1) / area, (rise2 * u1 - rise1 * u2) / area];
      const base = values[a] - uSlope * us[a] - vSlope * vs[a];
      this.facet = [base, uSlope, vSlope];
      let entering = -1;
      let lowest = -1e-13 * (Math.abs(base) + Math.abs(uSlope) + Math.abs(vSlope));
      for (let k = 0; k < values.length; k++) {
        const above = values[k] - base - uSlope * us[k] - vSlope * vs[k];
        if (above < lowest && !(this.flat && vs[k] > 0)) {
          lowest = above;
          entering = k;
        }
      }
      const height = base + uSlope * u + vSlope * v;
      if (entering < 0 || pivots > 40) return height;
      const weights = (pu: number, pv: number): number[] => {
        const [second, third] = [
          ((pu - us[a]) * v2 - (pv - vs[a]) * u2) / area,
          ((pv - vs[a]) * u1 - (pu - us[a]) * v1) / area,
        ];
        return [1 - second - third, second, third];
      };
      const [held, taken] = [weights(u, v), weights(us[entering], vs[entering])];
      let leaving = -1;
      for (let k = 0; k < 3; k++)
        if (taken[k] > 1e-9 && (leaving < 0 || held[k] / taken[k] < held[leaving] / taken[leaving])) leaving = k;
      if (leaving < 0) return height;
      basis[leaving] = entering;
    }
  }

  private sampleAround(u: number, v: number, step: number): void {
    const reach = this.flat ? 0 : 1;
    for (let i = -1; i <= 1; i++)
      for (let j = -reach; j <= reach; j++) if (i !== 0 || j !== 0) this.sample(u + i * step, v + j * step);
  }

  private sample(u: number, v: number): void {
    if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) return;
    const value = this.valueAt(u, v);
    if (Number.isFinite(value)) this.push(u, v, value);
  }

  private push(u: number, v: number, value: number): void {
    this.us.push(u);
    this.vs.push(v);
    this.values.push(value);
  }

  private valueAt(u: number, v: number): number {
    const { ranges } = this;
    const between = (at: number, share: number): number =>
      share === 1 ? ranges[at + 1] : ranges[at] + share * (ranges[at + 1] - ranges[at]);
    return this.g(between(0, u), between(2, this.along === 2 ? u : v));
  }

  private toUnit(x: number, y: number): [number, number] {
    const { ranges } = this;
    const share = (at: number, value: number): number =>
      (value - ranges[at]) / (ranges[at + 1] - ranges[at] || Infinity);
    return this.along === 2 ? [share(2, y), 0] : [share(0, x), share(2, y)];
  }
}
