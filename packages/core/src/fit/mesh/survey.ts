import { flip } from "./edits.js";
import type { Peak } from "./peak.js";
import type { Search } from "./search.js";
import { type Triangle, type Triangulation, twiceArea, type Vertex } from "./triangulation.js";

/** A witness stands for its surroundings too, so it is held a little tighter. */
const WITNESS_WEIGHT = 1.004;

/** A run of `Survey.peaks`. */
interface Run {
  from: number;
  to: number;
}

export interface Edge extends Run {
  readonly a: Vertex;
  readonly b: Vertex;
  /** The extremes, ends included. */
  high: Peak;
  low: Peak;
  left: Face | null;
  right: Face | null;
  /** On the rim of a patch, so that nothing done to the patch changes its error. */
  fixed: boolean;
}

export interface Face extends Run {
  readonly triangle: Triangle;
  /** From a to b, from b to c, and from c to a. */
  readonly edges: readonly Edge[];
}

export function power(base: number, exponent: number): number {
  let result = 1;
  for (let bits = exponent, square = base; bits > 0; bits >>= 1, square *= square) if (bits & 1) result *= square;
  return result;
}

/**
 * The peaks of the error over a small mesh. Its energy, a smooth stand-in for the largest error, is
 *
 *   E = Σ |peak|ᵖ − |its base|ᵖ
 *
 * A peak on an edge has the higher end as its base, and one inside a triangle the highest point of the edges. So E
 * does not jump when a peak appears. A search has one live survey at a time, since they share a pool of peaks.
 */
export class Survey {
  readonly vertices: Vertex[];
  readonly edges: Edge[] = [];
  readonly faces: Face[] = [];
  /** Those that a change to the mesh could lower. */
  readonly peaks: Peak[] = [];
  largest = NaN;
  private readonly atVertex: Peak[] = [];

  constructor(
    readonly mesh: Triangulation,
    readonly search: Search,
  ) {
    this.vertices = [...mesh.vertices];
    const leaving: Edge[][] = [];
    for (const vertex of this.vertices) vertex.index = leaving.push([]) - 1;
    const edgeOf = (a: Vertex, b: Vertex): Edge => {
      for (const edge of leaving[b.index]) if (edge.b === a) return edge;
      const edge = this.newEdge(a, b);
      leaving[a.index].push(edge);
      this.edges.push(edge);
      return edge;
    };
    for (const triangle of mesh.triangles) {
      const { a, b, c } = triangle;
      const face = { triangle, edges: [edgeOf(a, b), edgeOf(b, c), edgeOf(c, a)], from: 0, to: 0 };
      for (const edge of face.edges)
        if (edge.left) edge.right = face;
        else edge.left = face;
      this.faces.push(face);
    }
    for (const edge of this.edges) edge.fixed = !edge.right && !mesh.onBoundary(edge.a, edge.b);
    search.charge(8 * mesh.size);
    this.measure();
  }

  /** Finds the peaks anew, after vertices have moved. A `close` look takes several times the samples. */
  measure(close = false): void {
    const { search, peaks } = this;
    search.recyclePeaks();
    search.charge(2 * this.faces.length);
    peaks.length = 0;
    for (const vertex of this.vertices) {
      search.sampleAt(vertex);
      const peak = search.newPeak().place(vertex, vertex, vertex, 0, 0).set(vertex.residual, vertex.du, vertex.dv);
      this.atVertex[vertex.index] = peak;
      if (!vertex.pinned) peaks.push(peak);
    }
    for (const edge of this.edges) this.measureEdge(edge, close);
    for (const face of this.faces) {
      const { triangle, edges } = face;
      face.from = peaks.length;
      triangle.error = this.measureFace(triangle.a, triangle.b, triangle.c, edges[0], edges[1], edges[2], close);
      face.to = peaks.length;
    }
    let largest = 0;
    for (const peak of peaks) largest = Math.max(largest, Math.abs(peak.residual));
    this.largest = largest;
  }

  /** E, with errors in units of `scale`. */
  energy(exponent: number, scale: number, from = 0, to = this.peaks.length): number {
    let energy = 0;
    for (let k = from; k < to; k++) {
      const { residual, base } = this.peaks[k];
      energy += power(Math.abs(residual) / scale, exponent);
      if (base) energy -= power(Math.abs(base.residual) / scale, exponent);
    }
    return energy;
  }

  /** Σ|r|ᵖ / Σ|r|ᵖ⁻¹. Where E is least this is the dual value: no small move takes the largest error below it. */
  floor(exponent: number): number {
    let above = 0;
    let below = 1e-300;
    for (const { residual } of this.peaks) {
      const weight = power(Math.abs(residual) / (this.largest + 1e-300), exponent - 1);
      above += weight * Math.abs(residual);
      below += weight;
    }
    return above / below;
  }

  /** Flips edges that lower E, no two in one triangle. If there are any, this survey is out of date. */
  flipEdges(exponent: number): boolean {
    const { mesh, peaks } = this;
    const scale = Math.max(this.largest, 0.1);
    const count = peaks.length;
    const energyOf = (run: Run): number => this.energy(exponent, scale, run.from, run.to);
    const gains: { edge: Edge; gain: number }[] = [];
    for (const edge of this.edges) {
      const { a, b, left, right } = edge;
      if (!left || !right) continue;
      const c = left.triangle.before(a);
      const d = right.triangle.after(a);
      const now = energyOf(edge) + energyOf(left) + energyOf(right);
      if (now < 1e-6 || !mesh.admits(c, a, d) || !mesh.admits(d, b, c)) continue;
      const diagonal = this.newEdge(c, d);
      this.measureEdge(diagonal, false);
      if (energyOf(diagonal) < now) {
        this.measureFace(c, a, d, edgeFrom(left, c), edgeFrom(right, a), diagonal, false);
        this.measureFace(d, b, c, edgeFrom(right, d), edgeFrom(left, b), diagonal, false);
        const gain = 0.99 * now - this.energy(exponent, scale, count);
        if (gain > 0) gains.push({ edge, gain });
      }
      peaks.length = count;
    }
    for (const { edge } of gains.sort((p, q) => q.gain - p.gain))
      if ([edge.left, edge.right].every((face) => face && mesh.triangles.has(face.triangle)))
        flip(mesh, edge.a, edge.b);
    return gains.length > 0;
  }

  private newEdge(a: Vertex, b: Vertex): Edge {
    const { high, low } = this.search.edgeScan;
    return { a, b, high, low, left: null, right: null, fixed: false, from: 0, to: 0 };
  }

  private measureEdge(edge: Edge, close: boolean): void {
    const { a, b } = edge;
    const { edgeScan, resolution } = this.search;
    edgeScan.scan(a, b, close ? 4 * resolution : resolution, close ? 2 : 1);
    edge.from = this.peaks.length;
    edge.high = this.rise(edgeScan.high, this.atVertex[(a.residual > b.residual ? a : b).index], 1, !edge.fixed);
    edge.low = this.rise(edgeScan.low, this.atVertex[(a.residual > b.residual ? b : a).index], -1, !edge.fixed);
    edge.to = this.peaks.length;
  }

  /** The more extreme of a scan's result and its base, which is listed if it is new and has the sign sought. */
  private rise(found: Peak, base: Peak, sign: number, listed: boolean): Peak {
    if (!(sign * (found.residual - base.residual) > 0)) return base;
    const peak = this.search.newPeak().copyFrom(found);
    if (sign * base.residual > 0) peak.base = base;
    if (listed && sign * peak.residual > 0) this.peaks.push(peak);
    return peak;
  }

  private measureFace(a: Vertex, b: Vertex, c: Vertex, p: Edge, q: Edge, r: Edge, close: boolean): number {
    const { faceScan, resolution, witnesses } = this.search;
    let high = p.high.residual > q.high.residual ? p.high : q.high;
    let low = p.low.residual < q.low.residual ? p.low : q.low;
    if (r.high.residual > high.residual) high = r.high;
    if (r.low.residual < low.residual) low = r.low;
    faceScan.scan(a, b, c, high, low, close ? 4 * resolution : resolution, close ? 6 : 3);
    high = this.rise(faceScan.high, high, 1, true);
    low = this.rise(faceScan.low, low, -1, true);
    return Math.max(high.residual, -low.residual, witnesses.length > 0 ? this.hearWitnesses(a, b, c) : 0);
  }

  private hearWitnesses(a: Vertex, b: Vertex, c: Vertex): number {
    const { search } = this;
    const { witnesses } = search;
    const area = twiceArea(a, b, c);
    const height = a.value - a.residual;
    const toB = b.value - b.residual - height;
    const toC = c.value - c.residual - height;
    const right = Math.max(a.u, b.u, c.u);
    const first = search.firstWitnessFrom(Math.min(a.u, b.u, c.u));
    let largest = 0;
    let k = first;
    for (; k < witnesses.length && witnesses[k].u <= right; k++) {
      const onB = twiceArea(a, witnesses[k], c) / area;
      if (onB < -1e-12 || onB > 1 + 1e-12) continue;
      const onC = twiceArea(a, b, witnesses[k]) / area;
      if (onC < -1e-12 || onB + onC > 1 + 1e-12) continue;
      const residual = WITNESS_WEIGHT * (witnesses[k].value - height - onB * toB - onC * toC);
      largest = Math.max(largest, Math.abs(residual));
      search.charge(0.5);
      if (Math.abs(residual) < 0.4) continue;
      // A witness stays where it is while the facet slides under it, so the facet's slope takes the gradient's place.
      const du = (toB * (c.v - a.v) - toC * (b.v - a.v)) / area;
      const dv = (toC * (b.u - a.u) - toB * (c.u - a.u)) / area;
      this.peaks.push(search.newPeak().place(a, b, c, onB, onC).set(residual, du, dv));
    }
    search.charge((k - first) / 8);
    return largest;
  }
}

function edgeFrom({ triangle, edges }: Face, start: Vertex): Edge {
  return edges[start === triangle.a ? 0 : start === triangle.b ? 1 : 2];
}
