import { neighboursOf, type Triangle, Triangulation, type Vertex } from "./triangulation.js";

/** The most vertices that move together. The cost of a step grows with the square of this. */
export const WINDOW = 90;
/** A mesh with no more vertices is treated whole. */
export const SMALL = 220;

/** A copy of part of a mesh with its rim pinned, which can be changed freely and then put back or dropped. */
export interface Patch {
  readonly mesh: Triangulation;
  /** Puts the patch in the place of what it was copied from. Returns the vertices that were free in it. */
  commit(): Vertex[];
}

/** Copies the triangles at the seeds and at the vertices that are the fewest edges from them, `count` in all. */
export function cutPatch(whole: Triangulation, seeds: readonly Vertex[], count: number): Patch {
  const reached = new Set(seeds);
  const replaced = new Set<Triangle>();
  for (const vertex of reached) {
    for (const triangle of vertex.star) replaced.add(triangle);
    if (reached.size < count) for (const next of neighboursOf(vertex)) if (reached.size < count) reached.add(next);
  }

  const mesh = new Triangulation(whole.domain);
  const copies = new Map<Vertex, Vertex>();
  const copyOf = (vertex: Vertex): Vertex => {
    let copy = copies.get(vertex);
    if (!copy) copies.set(vertex, (copy = vertex.copy()));
    copy.origin = vertex;
    return copy;
  };
  for (const { a, b, c, error } of replaced) mesh.add(copyOf(a), copyOf(b), copyOf(c)).error = error;
  for (const [vertex, copy] of copies) copy.pinned ||= copy.star.length < vertex.star.length;

  const commit = (): Vertex[] => {
    for (const triangle of replaced) whole.remove(triangle);
    const placed: Vertex[] = [];
    const free: Vertex[] = [];
    for (const copy of mesh.vertices) {
      const vertex = copy.origin ?? copy.copy();
      vertex.u = copy.u;
      vertex.v = copy.v;
      vertex.residual = copy.residual;
      vertex.side = copy.side;
      copy.index = placed.push(vertex) - 1;
      if (!copy.pinned) free.push(vertex);
    }
    for (const { a, b, c, error } of mesh.triangles)
      whole.add(placed[a.index], placed[b.index], placed[c.index]).error = error;
    return free;
  };
  return { mesh, commit };
}
