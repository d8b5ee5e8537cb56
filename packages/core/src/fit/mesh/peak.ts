import { INSIDE, Vertex } from "./triangulation.js";

const NOWHERE = new Vertex(NaN, NaN, NaN, INSIDE);

/** A point where the residual, the function less the surface, is extreme. */
export class Peak {
  residual = NaN;
  /** The point is a + onB (b − a) + onC (c − a). On an edge c is a, and at a vertex b is too. */
  a = NOWHERE;
  b = NOWHERE;
  c = NOWHERE;
  onB = NaN;
  onC = NaN;
  /** How the function's value at the peak changes as the point is carried along by the vertices. */
  du = NaN;
  dv = NaN;
  /** The peak of the surrounding edges or vertices that this one rises from, if that has the same sign. */
  base: Peak | null = null;

  place(a: Vertex, b: Vertex, c: Vertex, onB: number, onC: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.onB = onB;
    this.onC = onC;
    return this;
  }

  set(residual: number, du: number, dv: number): this {
    this.residual = residual;
    this.du = du;
    this.dv = dv;
    return this;
  }

  copyFrom(other: Peak): this {
    return this.place(other.a, other.b, other.c, other.onB, other.onC).set(other.residual, other.du, other.dv);
  }

  weightOn(vertex: Vertex): number {
    const onA = vertex === this.a ? 1 - this.onB - this.onC : 0;
    return onA + (vertex === this.b ? this.onB : 0) + (vertex === this.c ? this.onC : 0);
  }

  get u(): number {
    return this.a.u + this.onB * (this.b.u - this.a.u) + this.onC * (this.c.u - this.a.u);
  }

  get v(): number {
    return this.a.v + this.onB * (this.b.v - this.a.v) + this.onC * (this.c.v - this.a.v);
  }
}
