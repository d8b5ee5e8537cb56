// Changes of connectivity. Each keeps the mesh conforming, and does nothing where it would spoil a triangle.
import { distanceSquared, INSIDE, leftOf, type Triangle, Triangulation, Vertex } from "./triangulation.js";

/** Swaps the edge from a to b for the other diagonal of the two triangles beside it. */
export function flip(mesh: Triangulation, a: Vertex, b: Vertex): boolean {
  const left = leftOf(a, b);
  const right = leftOf(b, a);
  if (!left || !right) return false;
  const c = left.before(a);
  const d = right.after(a);
  if (!mesh.admits(c, a, d) || !mesh.admits(d, b, c)) return false;
  mesh.remove(left);
  mesh.remove(right);
  mesh.add(c, a, d);
  mesh.add(d, b, c);
  return true;
}

function between(a: Vertex, b: Vertex, share: number, side: number): Vertex {
  const residual = a.residual + share * (b.residual - a.residual);
  return new Vertex(a.u + share * (b.u - a.u), a.v + share * (b.v - a.v), residual, side);
}

/** Puts a vertex on an edge, `share` of the way from a to b. The rim of a patch cannot be split. */
export function split(mesh: Triangulation, a: Vertex, b: Vertex, share: number): Vertex | null {
  const left = leftOf(a, b);
  const right = leftOf(b, a);
  if (!left) return right ? split(mesh, b, a, 1 - share) : null;
  if (!right && !mesh.onBoundary(a, b)) return null;
  const added = between(a, b, share, right ? INSIDE : a.side);
  const rim = [b, left.before(a), a];
  if (right) rim.push(right.after(a), b);
  return fan(mesh, right ? [left, right] : [left], added, rim);
}

/** Puts a vertex inside a triangle, with the given weights on its corners b and c. */
export function insert(mesh: Triangulation, triangle: Triangle, onB: number, onC: number): Vertex | null {
  const { a, b, c } = triangle;
  const added = between(between(a, b, onB / (1 - onC), INSIDE), c, onC, INSIDE);
  return fan(mesh, [triangle], added, [a, b, c, a]);
}

function fan(mesh: Triangulation, replaced: Triangle[], centre: Vertex, rim: Vertex[]): Vertex | null {
  for (let k = 1; k < rim.length; k++) if (!mesh.admits(centre, rim[k - 1], rim[k])) return null;
  for (const triangle of replaced) mesh.remove(triangle);
  for (let k = 1; k < rim.length; k++) mesh.add(centre, rim[k - 1], rim[k]);
  return centre;
}

export function canCollapse(mesh: Triangulation, vertex: Vertex, onto: Vertex): boolean {
  if (vertex.pinned || vertex.corner) return false;
  if (vertex.side !== INSIDE && leftOf(vertex, onto) && leftOf(onto, vertex)) return false;
  return vertex.star.every((triangle) => {
    const b = triangle.after(vertex);
    const c = triangle.before(vertex);
    return b === onto || c === onto || mesh.admits(onto, b, c);
  });
}

/** Merges a vertex into a neighbour, which saves two triangles, or one on the boundary. */
export function collapse(mesh: Triangulation, vertex: Vertex, onto: Vertex): boolean {
  if (!canCollapse(mesh, vertex, onto)) return false;
  for (const triangle of [...vertex.star]) {
    const b = triangle.after(vertex);
    const c = triangle.before(vertex);
    if (b !== onto && c !== onto) mesh.add(onto, b, c);
    mesh.remove(triangle);
  }
  return true;
}

/** Moves an inner vertex onto a boundary edge that faces it, which saves one triangle. */
export function land(mesh: Triangulation, vertex: Vertex): boolean {
  if (vertex.pinned || vertex.side !== INSIDE) return false;
  for (const facing of vertex.star) {
    const a = facing.after(vertex);
    const b = facing.before(vertex);
    if (!mesh.onBoundary(a, b)) continue;
    const along = ((vertex.u - a.u) * (b.u - a.u) + (vertex.v - a.v) * (b.v - a.v)) / distanceSquared(a, b);
    const spot = between(a, b, Math.min(0.85, Math.max(0.15, along)), a.side);
    const fits = (t: Triangle): boolean => t === facing || mesh.admits(spot, t.after(vertex), t.before(vertex));
    if (!vertex.star.every(fits)) continue;
    mesh.remove(facing);
    vertex.u = spot.u;
    vertex.v = spot.v;
    vertex.side = spot.side;
    return true;
  }
  return false;
}

/** Cuts every triangle into four of its own shape. Where the function is about quadratic, that quarters the error. */
export function quarter(mesh: Triangulation): void {
  const finer = new Triangulation(mesh.domain);
  const copies: Vertex[] = [];
  for (const vertex of mesh.vertices) vertex.index = copies.push(vertex.copy()) - 1;
  const midpoints = new Map<number, Vertex>();
  const midpoint = (a: Vertex, b: Vertex): Vertex => {
    const key = Math.min(a.index, b.index) * copies.length + Math.max(a.index, b.index);
    let vertex = midpoints.get(key);
    if (!vertex) midpoints.set(key, (vertex = between(a, b, 0.5, mesh.onBoundary(a, b) ? a.side : INSIDE)));
    return vertex;
  };
  for (const { a, b, c } of mesh.triangles) {
    const [ab, bc, ca] = [midpoint(a, b), midpoint(b, c), midpoint(c, a)];
    if (!mesh.admits(ab, bc, ca)) return;
    finer.add(copies[a.index], ab, ca);
    finer.add(copies[b.index], bc, ab);
    finer.add(copies[c.index], ca, bc);
    finer.add(ab, bc, ca);
  }
  mesh.become(finer);
}
