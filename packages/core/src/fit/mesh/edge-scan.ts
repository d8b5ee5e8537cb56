import { DX, DY, VALUE } from "../../function/evaluator.js";
import { Peak } from "./peak.js";
import type { Surrogate } from "./surrogate.js";
import type { Vertex } from "./triangulation.js";

/** A point of the edge, with the residual, its slope along the edge, and the function's gradient. */
class Station {
  at = NaN;
  residual = NaN;
  slope = NaN;
  du = NaN;
  dv = NaN;
}

const DEEPEST = 30;
/** A stretch that has been halved this often holds a kink, or something as sharp. */
const KINKED = 3;

/** Finds the highest and lowest residual on an edge, from cubics that match its values and slopes on short stretches. */
export class EdgeScan {
  /** After a scan. Where an extreme is at an end of the edge, its `onB` is 0. */
  readonly high = new Peak();
  readonly low = new Peak();
  private readonly stations = Array.from({ length: DEEPEST + 3 }, () => new Station());
  private u = NaN;
  private v = NaN;
  private height = NaN;
  private alongU = NaN;
  private alongV = NaN;
  private rise = NaN;

  constructor(private readonly surrogate: Surrogate) {}

  /** The vertices must have been sampled. `resolution` is the least number of stretches in a unit of length. */
  scan(a: Vertex, b: Vertex, resolution: number, leastStretches: number): void {
    const { high, low, stations } = this;
    this.u = a.u;
    this.v = a.v;
    this.height = a.value - a.residual;
    this.alongU = b.u - a.u;
    this.alongV = b.v - a.v;
    this.rise = b.value - b.residual - this.height;
    high.place(a, b, a, 0, 0).residual = Math.max(a.residual, b.residual);
    low.place(a, b, a, 0, 0).residual = Math.min(a.residual, b.residual);

    const length = Math.sqrt(this.alongU * this.alongU + this.alongV * this.alongV);
    const stretches = Math.max(leastStretches, Math.ceil(length * resolution));
    this.fill(stations[DEEPEST + 1], 0, a.residual, a.du, a.dv);
    for (let k = 1; k <= stretches; k++) {
      const end = stations[DEEPEST + 1 + (k & 1)];
      if (k === stretches) this.fill(end, 1, b.residual, b.du, b.dv);
      else this.visit(end, k / stretches);
      this.search(stations[DEEPEST + 2 - (k & 1)], end, 0);
    }
    this.finish(high);
    this.finish(low);
  }

  private fill(station: Station, at: number, residual: number, du: number, dv: number): void {
    station.at = at;
    station.residual = residual;
    station.slope = du * this.alongU + dv * this.alongV - this.rise;
    station.du = du;
    station.dv = dv;
  }

  private visit(station: Station, at: number): void {
    const { jet } = this.surrogate;
    this.surrogate.sample(this.u + at * this.alongU, this.v + at * this.alongV);
    this.fill(station, at, jet[VALUE] - this.height - at * this.rise, jet[DX], jet[DY]);
  }

  private search(from: Station, to: Station, depth: number): void {
    const middle = this.stations[depth];
    const width = to.at - from.at;
    this.visit(middle, from.at + width / 2);
    const residual = (from.residual + to.residual) / 2 + (width * (from.slope - to.slope)) / 8;
    const rise = 1.5 * (to.residual - from.residual) - (width * (from.slope + to.slope)) / 4;
    const miss = Math.abs(middle.residual - residual) + Math.abs(middle.slope * width - rise) / 4;
    const allowed = (depth < KINKED ? 0.03 : 0.006) * Math.max(1, Math.abs(middle.residual));
    if (miss > allowed && depth < DEEPEST) {
      this.search(from, middle, depth + 1);
      this.search(middle, to, depth + 1);
    } else {
      this.interpolate(from, middle, depth);
      this.interpolate(middle, to, depth);
    }
  }

  /** Offers the turning points of the cubic between two stations. */
  private interpolate(from: Station, to: Station, depth: number): void {
    const width = to.at - from.at;
    const linear = from.slope * width;
    const cubic = (from.slope + to.slope) * width - 2 * (to.residual - from.residual);
    const square = to.residual - from.residual - linear - cubic;
    const discriminant = square * square - 3 * cubic * linear;
    if (!(discriminant > 0)) return;
    const q = -square - (square < 0 ? -1 : 1) * Math.sqrt(discriminant);
    for (let root = 0; root < 2; root++) {
      const t = root === 0 ? linear / q : q / (3 * cubic);
      if (!(t > -1e-9 && t < 1 + 1e-9)) continue;
      const residual = from.residual + t * (linear + t * (square + t * cubic));
      const peak = residual > this.high.residual ? this.high : residual < this.low.residual ? this.low : null;
      const at = from.at + t * width;
      if (peak === null || at <= 0 || at >= 1) continue;
      peak.onB = at;
      // On a kink the peak slides as the edge moves. It follows the mix of both gradients that is level on the edge.
      const mix = depth >= KINKED && from.slope * to.slope < 0 ? from.slope / (from.slope - to.slope) : NaN;
      peak.set(residual, from.du + mix * (to.du - from.du), from.dv + mix * (to.dv - from.dv));
    }
  }

  private finish(peak: Peak): void {
    if (peak.onB === 0 || !Number.isNaN(peak.du)) return;
    const station = this.stations[0];
    this.visit(station, peak.onB);
    peak.set(station.residual, station.du, station.dv);
  }
}
