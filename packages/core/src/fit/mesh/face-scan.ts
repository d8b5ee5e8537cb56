import { DX, DXX, DXY, DY, DYY, VALUE } from "../../function/evaluator.js";
import { Peak } from "./peak.js";
import type { Surrogate } from "./surrogate.js";
import { twiceArea, type Vertex } from "./triangulation.js";

const MOST_STEPS = 10;

/** Finds where the residual inside a triangle passes the extremes on its edges. */
export class FaceScan {
  /** After a scan. Each is a peak only if its residual passes that of the rim. */
  readonly high = new Peak();
  readonly low = new Peak();

  constructor(private readonly surrogate: Surrogate) {}

  /** Samples a lattice, and climbs from the best point of that or of the rim. */
  scan(a: Vertex, b: Vertex, c: Vertex, rimHigh: Peak, rimLow: Peak, resolution: number, leastSteps: number): void {
    const { high, low, surrogate } = this;
    const { jet } = surrogate;
    high.place(a, b, c, rimHigh.weightOn(b), rimHigh.weightOn(c)).set(rimHigh.residual, rimHigh.du, rimHigh.dv);
    low.place(a, b, c, rimLow.weightOn(b), rimLow.weightOn(c)).set(rimLow.residual, rimLow.du, rimLow.dv);
    const height = a.value - a.residual;
    const toB = b.value - b.residual - height;
    const toC = c.value - c.residual - height;
    const steps = Math.max(leastSteps, Math.ceil(2 * resolution * Math.sqrt(twiceArea(a, b, c))));
    for (let i = 1; i < steps; i++)
      for (let j = 1; i + j < steps; j++) {
        const s = i / steps;
        const t = j / steps;
        surrogate.sample(a.u + s * (b.u - a.u) + t * (c.u - a.u), a.v + s * (b.v - a.v) + t * (c.v - a.v));
        const residual = jet[VALUE] - height - s * toB - t * toC;
        if (residual > high.residual) high.place(a, b, c, s, t).set(residual, jet[DX], jet[DY]);
        else if (residual < low.residual) low.place(a, b, c, s, t).set(residual, jet[DX], jet[DY]);
      }
    if (rimHigh.onB > 0 || high.residual > rimHigh.residual) this.climb(high, 1);
    if (rimLow.onB > 0 || low.residual < rimLow.residual) this.climb(low, -1);
  }

  /** Newton's method on sign × residual in the weights (s, t), with the Hessian made definite and steps kept inside. */
  private climb(peak: Peak, sign: number): void {
    const { a, b, c } = peak;
    const { surrogate } = this;
    const { jet } = surrogate;
    const bu = b.u - a.u;
    const bv = b.v - a.v;
    const cu = c.u - a.u;
    const cv = c.v - a.v;
    const height = a.value - a.residual;
    const toB = b.value - b.residual - height;
    const toC = c.value - c.residual - height;
    let gs = sign * (peak.du * bu + peak.dv * bv - toB);
    let gt = sign * (peak.du * cu + peak.dv * cv - toC);
    if (gs * (1 / 3 - peak.onB) + gt * (1 / 3 - peak.onC) <= 0 && onRim(peak)) return;

    surrogate.sample(peak.u, peak.v, true);
    for (let steps = 0; steps < MOST_STEPS;) {
      let ss = -sign * (jet[DXX] * bu * bu + 2 * jet[DXY] * bu * bv + jet[DYY] * bv * bv);
      let tt = -sign * (jet[DXX] * cu * cu + 2 * jet[DXY] * cu * cv + jet[DYY] * cv * cv);
      const st = -sign * (jet[DXX] * bu * cu + jet[DXY] * (bu * cv + bv * cu) + jet[DYY] * bv * cv);
      const least = (ss + tt - Math.sqrt((ss - tt) * (ss - tt) + 4 * st * st)) / 2;
      const shift = Math.max(0, Math.abs(gs) + Math.abs(gt) + 1e-3 - least);
      ss += shift;
      tt += shift;
      const ds = (tt * gs - st * gt) / (ss * tt - st * st);
      const dt = (ss * gt - st * gs) / (ss * tt - st * st);
      let length = 1;
      if (ds < 0) length = Math.min(length, (-0.9 * peak.onB) / ds);
      if (dt < 0) length = Math.min(length, (-0.9 * peak.onC) / dt);
      if (ds + dt > 0) length = Math.min(length, (0.9 * (1 - peak.onB - peak.onC)) / (ds + dt));
      for (; ; length /= 3) {
        if (!(length * (gs * ds + gt * dt) > 2e-4) || steps++ >= MOST_STEPS) return;
        const s = peak.onB + length * ds;
        const t = peak.onC + length * dt;
        surrogate.sample(a.u + s * bu + t * cu, a.v + s * bv + t * cv, true);
        const residual = jet[VALUE] - height - s * toB - t * toC;
        if (sign * (residual - peak.residual) <= 0) continue;
        peak.place(a, b, c, s, t).set(residual, jet[DX], jet[DY]);
        break;
      }
      gs = sign * (peak.du * bu + peak.dv * bv - toB);
      gt = sign * (peak.du * cu + peak.dv * cv - toC);
    }
  }
}

function onRim({ onB, onC }: Peak): boolean {
  return onB === 0 || onC === 0 || onB + onC > 1 - 1e-12;
}
