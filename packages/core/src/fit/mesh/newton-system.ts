import type { Peak } from "./peak.js";
import { Skyline } from "./skyline.js";
import { power, type Survey } from "./survey.js";
import { girth, INSIDE, neighboursOf, type Triangle, twiceArea, type Vertex } from "./triangulation.js";

/** Holds back the motion of a whole triangle, as a share of what holds back its change of shape. */
const DRAG = 0.05;

let storage = new Float64Array(0);

/**
 * The damped Gauss–Newton equations for all free vertices of a survey. Each has three unknowns: two moves and its
 * residual. On the boundary the first move runs along the side and the second is idle; at a corner both are.
 *
 * A peak with weights λ, at a point where the function has the gradient g, changes by
 *
 *   Σ λᵢ ((g − gᵢ) · moveᵢ + change of residualᵢ)
 *
 * Damping measures moves in each triangle's own weights, so a long thin triangle is as easy to shape as any other.
 * Like surveys, systems share their storage, and only the newest may be used.
 */
export class NewtonSystem {
  /** In the order of their unknowns. */
  readonly free: Vertex[];
  readonly gradient: Float64Array;
  readonly step: Float64Array;
  /** For each vertex of the survey its first unknown, or −1. */
  private readonly unknown: number[];
  /** For each unknown, the u and v of its move. */
  readonly moveU: Float64Array;
  readonly moveV: Float64Array;
  private readonly skyline: Skyline;
  private readonly hessian: Float64Array;
  private readonly damping: Float64Array;
  private readonly factor: Float64Array;
  private readonly columns = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  private readonly row: Float64Array;

  constructor(private readonly survey: Survey) {
    this.free = bandOrder(survey.vertices);
    this.unknown = survey.vertices.map(() => -1);
    this.free.forEach((vertex, k) => (this.unknown[vertex.index] = 3 * k));
    const first: number[] = [];
    for (const vertex of this.free) {
      let least = first.length;
      for (const triangle of vertex.star) {
        const after = this.unknown[triangle.after(vertex).index];
        const before = this.unknown[triangle.before(vertex).index];
        if (after >= 0 && after < least) least = after;
        if (before >= 0 && before < least) least = before;
      }
      first.push(least, least, least);
    }
    this.skyline = new Skyline(first);

    const needed = 3 * this.skyline.length + 4 * first.length + 9;
    if (storage.length < needed) storage = new Float64Array(2 * needed);
    storage.fill(0, 0, needed);
    let used = 0;
    const take = (length: number): Float64Array => storage.subarray(used, (used += length));
    this.hessian = take(this.skyline.length);
    this.damping = take(this.skyline.length);
    this.factor = take(this.skyline.length);
    this.gradient = take(first.length);
    this.step = take(first.length);
    this.moveU = take(first.length);
    this.moveV = take(first.length);
    this.row = take(9);
    this.chooseMoves();
    for (const { triangle } of survey.faces) this.stiffen(triangle, 1);
  }

  /** Linearizes (ln E)/p − barrier × Σ (ln area − shape × ln girth), where `energy` is E in units of `scale`. */
  assemble(exponent: number, scale: number, energy: number, barrier: number, shape: number): void {
    const { peaks, faces } = this.survey;
    this.hessian.fill(0);
    this.gradient.fill(0);
    for (const peak of peaks) {
      const weight = power(Math.abs(peak.residual) / scale, exponent) / energy;
      if (weight < 1e-7) continue;
      const baseWeight = peak.base ? power(Math.abs(peak.base.residual) / scale, exponent) / energy : 0;
      this.addPeak(peak, weight / peak.residual, ((exponent - 1) * weight) / (peak.residual * peak.residual));
      if (peak.base && baseWeight > 1e-7) this.addPeak(peak.base, -baseWeight / peak.base.residual, 0);
    }
    for (const { triangle } of faces) {
      const { a, b, c } = triangle;
      const pull = barrier / twiceArea(a, b, c);
      const tension = (2 * shape * barrier) / girth(a, b, c);
      this.addPull(a, b, c, pull, tension);
      this.addPull(b, c, a, pull, tension);
      this.addPull(c, a, b, pull, tension);
    }
    this.survey.search.charge(2 * peaks.length);
  }

  /** Sets `step`. False if rounding has spoiled the equations, for which more damping is the cure. */
  solve(damping: number, scale: number): boolean {
    const { factor, step, skyline } = this;
    for (let k = 0; k < factor.length; k++) factor[k] = this.hessian[k] + damping * this.damping[k];
    for (let i = 2; i < step.length; i += 3) factor[skyline.offset[i] + i] += damping / (scale * scale);
    for (let i = 0; i < step.length; i++) step[i] = -this.gradient[i];
    this.survey.search.charge(skyline.cost / 25 + factor.length / 10);
    return skyline.solve(factor, step);
  }

  /** Adds to the damping of one triangle's corners. */
  stiffen({ a, b, c }: Triangle, amount: number, drag = DRAG): void {
    const { moveU, moveV, damping, columns, unknown } = this;
    const { offset } = this.skyline;
    const area = twiceArea(a, b, c);
    const pu = (b.u - a.u) / area;
    const pv = (b.v - a.v) / area;
    const qu = (c.u - a.u) / area;
    const qv = (c.v - a.v) / area;
    // Half of Σ ∇λ ∇λᵀ over the three weights.
    const uu = pv * pv + qv * qv - pv * qv;
    const vv = pu * pu + qu * qu - pu * qu;
    const uv = (pu * qv + pv * qu) / 2 - pu * pv - qu * qv;
    columns[0] = unknown[a.index];
    columns[1] = unknown[b.index];
    columns[2] = unknown[c.index];
    for (let m = 0; m < 3; m++)
      for (let n = 0; n < 3; n++) {
        if (columns[n] < 0 || columns[n] > columns[m]) continue;
        const coupling = amount * (m === n ? 1 + drag : -0.5);
        for (let i = columns[m]; i < columns[m] + 2; i++) {
          const u = coupling * (uu * moveU[i] + uv * moveV[i]);
          const v = coupling * (uv * moveU[i] + vv * moveV[i]);
          for (let j = columns[n]; j < columns[n] + 2 && j <= i; j++)
            damping[offset[i] + j] += u * moveU[j] + v * moveV[j];
        }
      }
  }

  private chooseMoves(): void {
    const { corners } = this.survey.mesh.domain;
    this.free.forEach(({ side, corner }, k) => {
      if (side === INSIDE) this.moveU[3 * k] = this.moveV[3 * k + 1] = 1;
      else if (!corner) {
        const end = corners[(side + 1) % corners.length];
        this.moveU[3 * k] = end.u - corners[side].u;
        this.moveV[3 * k] = end.v - corners[side].v;
      }
      for (let i = 3 * k; i < 3 * k + 2; i++)
        if (this.moveU[i] === 0 && this.moveV[i] === 0) this.damping[this.skyline.offset[i] + i] = 1;
    });
  }

  private addPull(a: Vertex, b: Vertex, c: Vertex, pull: number, tension: number): void {
    const i = this.unknown[a.index];
    if (i < 0) return;
    const u = pull * (c.v - b.v) + tension * (2 * a.u - b.u - c.u);
    const v = pull * (b.u - c.u) + tension * (2 * a.v - b.v - c.v);
    this.gradient[i] += u * this.moveU[i] + v * this.moveV[i];
    this.gradient[i + 1] += v * this.moveV[i + 1];
  }

  private addPeak(peak: Peak, slope: number, curvature: number): void {
    const { columns, row, hessian, gradient } = this;
    const { offset } = this.skyline;
    let count = this.extendRow(0, peak, peak.a, 1 - peak.onB - peak.onC);
    count = this.extendRow(count, peak, peak.b, peak.onB);
    count = this.extendRow(count, peak, peak.c, peak.onC);
    for (let m = 0; m < count; m++) {
      const i = columns[m];
      gradient[i] += slope * row[m];
      const scaled = curvature * row[m];
      if (scaled === 0) continue;
      for (let n = 0; n < count; n++) if (columns[n] <= i) hessian[offset[i] + columns[n]] += scaled * row[n];
    }
  }

  private extendRow(count: number, peak: Peak, vertex: Vertex, weight: number): number {
    const i = this.unknown[vertex.index];
    if (i < 0 || weight === 0) return count;
    const { columns, row } = this;
    const du = weight * (peak.du - vertex.du);
    const dv = weight * (peak.dv - vertex.dv);
    for (let k = 0; k < 3; k++) columns[count + k] = i + k;
    row[count] = du * this.moveU[i] + dv * this.moveV[i];
    row[count + 1] = dv * this.moveV[i + 1];
    row[count + 2] = weight;
    return count + 3;
  }
}

/** The free vertices in reverse Cuthill–McKee order, which keeps the skyline low. */
function bandOrder(vertices: readonly Vertex[]): Vertex[] {
  const free = vertices.filter((vertex) => !vertex.pinned);
  if (free.length <= 8) return free;
  const spreadFrom = (starts: readonly Vertex[]): Vertex[] => {
    const seen = vertices.map((vertex) => vertex.pinned);
    const order: Vertex[] = [];
    const reach = (vertex: Vertex): void => {
      if (!seen[vertex.index]) order.push(vertex);
      seen[vertex.index] = true;
    };
    let next = 0;
    for (const start of starts)
      for (reach(start); next < order.length; next++) neighboursOf(order[next]).forEach(reach);
    return order.reverse();
  };
  return spreadFrom(spreadFrom(free));
}
