import { heightOn } from "../geometry/plane.js";
import { type Polygon, boxAround } from "../geometry/polygon.js";
import { ULP, multiplyUp } from "../interval/rounding.js";
import { Slot } from "../tape/chain-rule.js";
import type { FormulaEvaluator } from "../tape/formula-evaluator.js";
import type { Witnesses } from "./deviation.js";
import { Quadratic } from "./quadratic.js";

/** A part of the polygon, with bounds of e = f − plane on it. */
export interface Cell {
  readonly polygon: Polygon;
  /** Upper bounds of e and of −e. */
  readonly reach: [number, number];
  /** How much of a bound is rounding, which no split removes. */
  readonly noise: number;
  /** The axis to split, 0 or 1, or −1 if the cell is too small, and where. */
  readonly axis: number;
  readonly cut: number;
}

const overCell = new Float64Array(Slot.Count);
const atCentre = new Float64Array(Slot.Count);
const alongLine = new Float64Array(Slot.Count);
const quadratic = new Quadratic();

function magnitude(ends: Float64Array, slot: number): number {
  return Math.max(-ends[slot], ends[slot + 1]);
}

function width(ends: Float64Array, slot: number): number {
  return ends[slot + 1] - ends[slot];
}

/** The upper end of sign · the interval. */
function top(ends: Float64Array, slot: number, sign: number): number {
  return sign > 0 ? ends[slot + 1] : -ends[slot];
}

/** The largest (slope − tilt) · step for a slope in the interval. */
function climb(ends: Float64Array, slot: number, tilt: number, step: number): number {
  return step === 0 ? 0 : (ends[step > 0 ? slot + 1 : slot] - tilt) * step;
}

/** 0 · ∞ is 0: an axis without width contributes nothing. */
function scaled(size: number, length: number): number {
  return length === 0 ? 0 : size * length;
}

/**
 * Bounds e = f − plane on cells of one polygon, by the best of three forms. With c the cell's centre, d = point − c,
 * and F, G and H the enclosures of f, its gradient and its Hessian over the cell:
 *
 *   natural      F − plane                          off by O(h), but needs no derivative
 *   mean value   e(c) + (G − ∇plane) · d            off by O(h²), and holds across kinks
 *   Taylor       e(c) + ∇e(c) · d + dᵀ H d / 2      off by O(h³), and exact for a quadratic
 *
 * Each is maximised over the cell's own corners and edges, so a thin slanted cell costs no more than a square one.
 * The forms are summed in plain doubles, and padded by a multiple of the rounding error of their terms.
 */
export class CellBounds {
  private readonly evaluator: FormulaEvaluator;
  private readonly witnesses: Witnesses;
  private readonly whole: Polygon;
  private readonly aspect: number;
  /** Whether the upper and the lower bound are worth a sample at their peak. */
  private readonly wanted: readonly boolean[];

  constructor(evaluator: FormulaEvaluator, witnesses: Witnesses, whole: Polygon, wanted: readonly boolean[]) {
    const box = boxAround(whole);
    this.evaluator = evaluator;
    this.witnesses = witnesses;
    this.whole = whole;
    this.aspect = (box[3] - box[2]) / (box[1] - box[0]);
    this.wanted = wanted;
  }

  /** Undefined if f is nowhere defined on the cell. */
  enclose(polygon: Polygon, parent?: Cell): Cell | undefined {
    const { evaluator, witnesses } = this;
    const { plane } = witnesses;
    const box = boxAround(polygon);
    const x0 = box[0];
    const x1 = box[1];
    const y0 = box[2];
    const y1 = box[3];
    if (evaluator.enclose(x0, x1, y0, y1, 2, overCell, this.whole) === "nowhere") return undefined;
    let cx = 0;
    let cy = 0;
    for (let k = 0; k < polygon.length; k += 2) {
      cx += polygon[k] - x0;
      cy += polygon[k + 1] - y0;
    }
    cx = Math.min(x1, x0 + (2 * cx) / polygon.length);
    cy = Math.min(y1, y0 + (2 * cy) / polygon.length);
    const rx = Math.max(cx - x0, x1 - cx);
    const ry = Math.max(cy - y0, y1 - cy);
    evaluator.enclose(cx, cx, cy, cy, 1, atCentre);
    const level = heightOn(plane, cx, cy);

    // A cut corner lies up to a few ulps off its edge, which moves e by that times its slope.
    const xSize = Math.max(-x0, x1, Math.abs(plane.x));
    const ySize = Math.max(-y0, y1, Math.abs(plane.y));
    const planeSize = Math.abs(plane.height) + Math.abs(plane.slopeX) * xSize + Math.abs(plane.slopeY) * ySize;
    const slopeSize =
      scaled(magnitude(atCentre, Slot.X), rx && xSize) + scaled(magnitude(atCentre, Slot.Y), ry && ySize);
    const ownSize = magnitude(atCentre, 0) + slopeSize;
    const pad = 16 * ULP * (planeSize + (ownSize < Infinity ? ownSize : 0));

    const xSpread = scaled(width(overCell, Slot.X), rx);
    const ySpread = scaled(width(overCell, Slot.Y), ry);
    const twist = scaled(width(overCell, Slot.XY), rx * ry);
    const xBend = scaled(width(overCell, Slot.XX), rx * rx);
    const yBend = scaled(width(overCell, Slot.YY), ry * ry);
    // Positive where x is more to blame than y for the slack in the best form.
    let blame = xBend + yBend + twist < 4 * (xSpread + ySpread) ? xBend - yBend : xSpread - ySpread;

    const reach: [number, number] = parent ? [parent.reach[0], parent.reach[1]] : [Infinity, Infinity];
    for (let side = 0; side < 2; side++) {
      const sign = 1 - 2 * side;
      const centre = top(atCentre, 0, sign) - sign * level;
      let sag = -Infinity;
      let rise = -Infinity;
      let peak = 0;
      for (let k = 0; k < polygon.length; k += 2) {
        const dx = sign * (polygon[k] - cx);
        const dy = sign * (polygon[k + 1] - cy);
        const gain = climb(overCell, Slot.X, plane.slopeX, dx) + climb(overCell, Slot.Y, plane.slopeY, dy);
        sag = Math.max(sag, -plane.slopeX * dx - plane.slopeY * dy);
        if (!(gain <= rise)) peak = k;
        rise = Math.max(rise, gain);
      }
      let bound = top(overCell, 0, sign) - sign * level + sag;
      if (centre + rise < bound) bound = centre + rise;
      const curved = centre + this.taylor(polygon, cx, cy, rx, ry, sign);
      const isCurved = curved <= bound;
      if (isCurved) bound = curved;
      bound += pad + 16 * ULP * Math.abs(bound);
      if (bound < reach[side]) reach[side] = bound;
      if (!this.wanted[side] || reach[side] <= sign * (side ? witnesses.least : witnesses.most).value) continue;
      if (curved < Infinity)
        witnesses.sample(Math.max(x0, Math.min(x1, quadratic.x)), Math.max(y0, Math.min(y1, quadratic.y)));
      if (!isCurved) {
        witnesses.sample(polygon[peak], polygon[peak + 1]);
        witnesses.sample(cx, cy);
      }
    }
    if (Math.abs(blame) === Infinity && rx > 0 && ry > 0) blame = this.alongSteepEdge(polygon, cx, cy, pad, reach);

    const midX = (x0 + x1) / 2;
    const midY = (y0 + y1) / 2;
    const splitsX = x0 < midX && midX < x1;
    const splitsY = y0 < midY && midY < y1;
    const prefersX = blame > 0 || (!(blame < 0) && (x1 - x0) * this.aspect >= y1 - y0);
    const axis = splitsX && (prefersX || !splitsY) ? 0 : splitsY ? 1 : -1;
    const noise = pad + (ownSize < Infinity ? width(atCentre, 0) : 0);
    return { polygon, reach, noise, axis, cut: axis === 0 ? midX : midY };
  }

  /** The most that sign · e can rise from the centre by the Taylor form. It leaves the peak in `quadratic`. */
  private taylor(polygon: Polygon, cx: number, cy: number, rx: number, ry: number, sign: number): number {
    const { plane } = this.witnesses;
    const q = quadratic;
    // The doubt t in the mixed derivative goes to the others, as t·|u·v| ≤ t·(u²·ry/rx + v²·rx/ry) / 2.
    const doubt = rx > 0 && ry > 0 ? width(overCell, Slot.XY) / 2 : 0;
    q.hxy = rx > 0 && ry > 0 ? sign * (overCell[Slot.XY] + doubt) : 0;
    q.hxx = rx > 0 ? top(overCell, Slot.XX, sign) + (doubt * ry) / rx : 0;
    q.hyy = ry > 0 ? top(overCell, Slot.YY, sign) + (doubt * rx) / ry : 0;
    q.gx = rx > 0 ? sign * (atCentre[Slot.X] - plane.slopeX) : 0;
    q.gy = ry > 0 ? sign * (atCentre[Slot.Y] - plane.slopeY) : 0;
    const slack = scaled(width(atCentre, Slot.X), rx) + scaled(width(atCentre, Slot.Y), ry);
    const size = Math.abs(q.hxx) * rx * rx + 2 * Math.abs(q.hxy) * rx * ry + Math.abs(q.hyy) * ry * ry;
    if (!(size + slack < 1e150)) return Infinity;
    q.maximise(polygon, cx, cy);
    return q.peak + slack + 32 * ULP * size;
  }

  /**
   * Where the slope is unbounded on one axis alone, as for sqrt(x) + y² at x = 0, this takes the natural form on that
   * axis and the mean-value form on the other. It narrows `reach`, and gives the blame.
   */
  private alongSteepEdge(polygon: Polygon, cx: number, cy: number, pad: number, reach: [number, number]): number {
    const { evaluator } = this;
    const { plane } = this.witnesses;
    const [x0, x1, y0, y1] = boxAround(polygon);
    const isX = width(overCell, Slot.X) === Infinity;
    const slot = isX ? Slot.Y : Slot.X;
    if (evaluator.enclose(x0, x1, y0, y1, 1, overCell) !== "everywhere" || width(overCell, slot) === Infinity) return 0;
    evaluator.enclose(isX ? x0 : cx, isX ? x1 : cx, isX ? cy : y0, isX ? cy : y1, 0, alongLine);
    for (let side = 0; side < 2; side++) {
      const sign = 1 - 2 * side;
      let rise = -Infinity;
      for (let k = 0; k < polygon.length; k += 2) {
        const step = isX ? polygon[k + 1] - cy : polygon[k] - cx;
        rise = Math.max(
          rise,
          climb(overCell, slot, 0, sign * step) - sign * heightOn(plane, polygon[k], polygon[k + 1]),
        );
      }
      const bound = top(alongLine, 0, sign) + rise;
      reach[side] = Math.min(reach[side], bound + pad + 16 * ULP * (magnitude(alongLine, 0) + Math.abs(rise)));
    }
    const steep = width(alongLine, 0) + Math.abs(isX ? plane.slopeX * (x1 - x0) : plane.slopeY * (y1 - y0));
    const gentle = multiplyUp(width(overCell, slot), isX ? y1 - y0 : x1 - x0);
    return isX ? steep - gentle : gentle - steep;
  }
}
