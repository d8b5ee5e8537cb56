import { canCollapse, collapse, land } from "./edits.js";
import type { Search } from "./search.js";
import { Survey } from "./survey.js";
import { INSIDE, neighboursOf, type Triangulation, type Vertex } from "./triangulation.js";

interface Removal {
  readonly vertex: Vertex;
  readonly onto: Vertex;
  /** The largest error on the edges that the collapse would make. */
  readonly error: number;
}

function cheapestCollapse(mesh: Triangulation, search: Search, vertex: Vertex): Removal | null {
  if (vertex.pinned || vertex.corner) return null;
  const { edgeScan } = search;
  const neighbours = neighboursOf(vertex);
  for (const neighbour of neighbours) search.sampleAt(neighbour);
  let cheapest: Removal | null = null;
  for (const onto of neighbours) {
    if (!canCollapse(mesh, vertex, onto)) continue;
    const joined = neighboursOf(onto);
    let error = 0;
    for (const other of neighbours) {
      if (other === onto || joined.includes(other) || (cheapest && error >= cheapest.error)) continue;
      edgeScan.scan(onto, other, search.resolution, 1);
      error = Math.max(error, edgeScan.high.residual, -edgeScan.low.residual);
    }
    if (!cheapest || error < cheapest.error) cheapest = { vertex, onto, error };
  }
  return cheapest;
}

/** Removes the vertex that is missed least, and more in proportion to `boldness` if there is room. Says how many. */
export function removeCheapest(mesh: Triangulation, search: Search, boldness: number): number {
  const room = 1 - new Survey(mesh, search).largest / search.target;
  const removals = [...mesh.vertices].flatMap((vertex) => cheapestCollapse(mesh, search, vertex) ?? []);
  removals.sort((p, q) => p.error - q.error);
  const painless = removals.filter(({ error }) => error < search.target).length;
  const count = boldness * Math.max(painless / 2, (room * removals.length) / 2);
  const touched = new Set<Vertex>();
  let removed = 0;
  for (const { vertex, onto } of removals) {
    if (touched.has(vertex)) continue;
    for (const neighbour of neighboursOf(vertex)) touched.add(neighbour);
    if (collapse(mesh, vertex, onto) && ++removed + 1 > count) break;
  }
  return removed;
}

/** Removes the cheapest of a few vertices drawn at random, or moves one to the boundary. */
export function removeAtRandom(mesh: Triangulation, search: Search, draws: number): void {
  const movable = [...mesh.vertices].filter((vertex) => !vertex.pinned && !vertex.corner);
  if (movable.length === 0) return;
  const inner = search.pick(movable);
  if (inner.side === INSIDE && search.random() < 0.4 && land(mesh, inner)) return;
  const drawn = Array.from({ length: draws }, () => cheapestCollapse(mesh, search, search.pick(movable)) ?? []);
  const [cheapest] = drawn.flat().sort((p, q) => p.error - q.error);
  if (cheapest) collapse(mesh, cheapest.vertex, cheapest.onto);
}
