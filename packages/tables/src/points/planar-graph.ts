/**
 * Straight edges between points, with the order of the edges around each point. An edge has a direction: edge ^ 1 is
 * the same one reversed.
 */
export class PlanarGraph {
  /** The point that each edge starts at, or −1 if the edge is not in use. */
  readonly origin: Int32Array;
  /** The next edge from the same point, in either sense. */
  readonly anticlockwise: Int32Array;
  readonly clockwise: Int32Array;
  private readonly freed: number[] = [];
  private used = 0;

  /** By Euler's formula, n points have fewer than 3n edges between them. */
  constructor(points: number) {
    this.origin = new Int32Array(6 * points).fill(-1);
    this.anticlockwise = new Int32Array(6 * points);
    this.clockwise = new Int32Array(6 * points);
  }

  end(edge: number): number {
    return this.origin[edge ^ 1];
  }

  /** The edge that follows this one around the face on its left. */
  next(edge: number): number {
    return this.clockwise[edge ^ 1];
  }

  /** An edge that is joined to no other yet. */
  add(from: number, to: number): number {
    const edge = this.freed.pop() ?? (this.used += 2) - 2;
    this.origin[edge] = from;
    this.origin[edge ^ 1] = to;
    this.anticlockwise[edge] = this.clockwise[edge] = edge;
    this.anticlockwise[edge ^ 1] = this.clockwise[edge ^ 1] = edge ^ 1;
    return edge;
  }

  /** Joins the rings of edges around the origins of a and b, or parts them if they are one. */
  splice(a: number, b: number): void {
    const afterA = this.anticlockwise[a];
    const afterB = this.anticlockwise[b];
    this.anticlockwise[a] = afterB;
    this.anticlockwise[b] = afterA;
    this.clockwise[afterB] = a;
    this.clockwise[afterA] = b;
  }

  /** Adds an edge from the end of a to the origin of b, so that all three have the same face on their left. */
  connect(a: number, b: number): number {
    const edge = this.add(this.end(a), this.origin[b]);
    this.splice(edge, this.next(a));
    this.splice(edge ^ 1, b);
    return edge;
  }

  remove(edge: number): void {
    this.splice(edge, this.clockwise[edge]);
    this.splice(edge ^ 1, this.clockwise[edge ^ 1]);
    this.origin[edge] = this.origin[edge ^ 1] = -1;
    this.freed.push(edge & ~1);
  }
}
