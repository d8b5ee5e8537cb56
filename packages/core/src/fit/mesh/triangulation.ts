export type Point = { readonly u: number; readonly v: number };

/** The `side` of a vertex that is not on the domain's boundary. */
export const INSIDE = -1;

export class Vertex {
  /** The function and its gradient here, as last sampled. */
  value = NaN;
  du = NaN;
  dv = NaN;
  star: Triangle[] = [];
  /** On the rim of a patch, where the mesh around it holds the vertex in place. */
  pinned = false;
  /** The vertex of the larger mesh that this one stands for in a patch. */
  origin: Vertex | null = null;
  /** Scratch space for whoever is numbering the vertices. */
  index = 0;

  constructor(
    public u: number,
    public v: number,
    /** The function less the surface. Unlike a height, it stays about right when the vertex moves. */
    public residual: number,
    /** Side k of the domain runs from its corner k to the next. */
    public side: number,
    readonly corner = false,
  ) {}

  copy(): Vertex {
    const copy = new Vertex(this.u, this.v, this.residual, this.side, this.corner);
    copy.pinned = this.pinned;
    copy.origin = this.origin;
    return copy;
  }
}

/** Three vertices, anticlockwise. */
export class Triangle {
  /** The largest error, as last surveyed. */
  error = Infinity;

  constructor(
    readonly a: Vertex,
    readonly b: Vertex,
    readonly c: Vertex,
  ) {}

  after(vertex: Vertex): Vertex {
    return vertex === this.a ? this.b : vertex === this.b ? this.c : this.a;
  }

  before(vertex: Vertex): Vertex {
    return vertex === this.a ? this.c : vertex === this.b ? this.a : this.b;
  }
}

export function twiceArea(a: Point, b: Point, c: Point): number {
  return (b.u - a.u) * (c.v - a.v) - (b.v - a.v) * (c.u - a.u);
}

/** The sum of the squares of a triangle's sides. */
export function girth(a: Point, b: Point, c: Point): number {
  return distanceSquared(a, b) + distanceSquared(b, c) + distanceSquared(c, a);
}

export function distanceSquared(a: Point, b: Point): number {
  return (b.u - a.u) * (b.u - a.u) + (b.v - a.v) * (b.v - a.v);
}

/** The triangle on the left of the edge from a to b. */
export function leftOf(a: Vertex, b: Vertex): Triangle | undefined {
  for (const triangle of a.star) if (triangle.after(a) === b) return triangle;
  return undefined;
}

export function neighboursOf(vertex: Vertex): Vertex[] {
  const neighbours = vertex.star.map((triangle) => triangle.after(vertex));
  if (vertex.side === INSIDE && !vertex.pinned) return neighbours;
  for (const triangle of vertex.star)
    if (!neighbours.includes(triangle.before(vertex))) neighbours.push(triangle.before(vertex));
  return neighbours;
}

/** The convex polygon to be covered, in the unit square. */
export interface Domain {
  /** Anticlockwise. */
  readonly corners: readonly Point[];
  /** No triangle may be narrower, so that it keeps its orientation when its corners are rounded to the user's axes. */
  readonly narrowest: number;
}

/** A conforming triangulation of a domain, or a patch cut from one. Sets keep their order, so every walk repeats. */
export class Triangulation {
  vertices = new Set<Vertex>();
  triangles = new Set<Triangle>();

  constructor(readonly domain: Domain) {}

  /** The fewest triangles that cover a domain. */
  static covering(domain: Domain): Triangulation {
    const mesh = new Triangulation(domain);
    const corners = domain.corners.map(({ u, v }, side) => new Vertex(u, v, 0, side, true));
    const cover = (from: number, to: number): void => {
      if (to - from < 2) return;
      const middle = (from + to) >> 1;
      mesh.add(corners[from], corners[middle], corners[to]);
      cover(from, middle);
      cover(middle, to);
    };
    cover(0, corners.length - 1);
    return mesh;
  }

  get size(): number {
    return this.triangles.size;
  }

  add(a: Vertex, b: Vertex, c: Vertex): Triangle {
    const triangle = new Triangle(a, b, c);
    this.triangles.add(triangle);
    if (a.star.push(triangle) === 1) this.vertices.add(a);
    if (b.star.push(triangle) === 1) this.vertices.add(b);
    if (c.star.push(triangle) === 1) this.vertices.add(c);
    return triangle;
  }

  remove(triangle: Triangle): void {
    this.triangles.delete(triangle);
    for (const vertex of [triangle.a, triangle.b, triangle.c]) {
      const { star } = vertex;
      star[star.indexOf(triangle)] = star[star.length - 1];
      star.pop();
      if (star.length === 0) this.vertices.delete(vertex);
    }
  }

  /** Whether a triangle would run anticlockwise and be wide enough. */
  admits(a: Point, b: Point, c: Point): boolean {
    const extent = Math.abs(b.u - a.u) + Math.abs(b.v - a.v) + Math.abs(c.u - a.u) + Math.abs(c.v - a.v);
    return twiceArea(a, b, c) > this.domain.narrowest * extent;
  }

  /** Whether the edge from a to b, of a triangle on its left, lies on the domain's boundary. */
  onBoundary(a: Vertex, b: Vertex): boolean {
    return a.side !== INSIDE && b.side === (b.corner ? (a.side + 1) % this.domain.corners.length : a.side);
  }

  copy(): Triangulation {
    const copy = new Triangulation(this.domain);
    const vertices: Vertex[] = [];
    for (const vertex of this.vertices) vertex.index = vertices.push(vertex.copy()) - 1;
    for (const { a, b, c, error } of this.triangles)
      copy.add(vertices[a.index], vertices[b.index], vertices[c.index]).error = error;
    return copy;
  }

  /** Takes over the contents of another triangulation of the same region. */
  become(other: Triangulation): void {
    this.vertices = other.vertices;
    this.triangles = other.triangles;
  }
}
