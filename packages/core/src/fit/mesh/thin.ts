import { anneal } from "./anneal.js";
import { cutPatch, SMALL, WINDOW } from "./patch.js";
import { relax, tightenedCopy } from "./relax.js";
import { removeCheapest } from "./removal.js";
import type { Search } from "./search.js";
import { neighboursOf, type Triangulation, type Vertex } from "./triangulation.js";

/** Work that a mesh of a few windows may take beyond its budget, since they overlap so much. */
const HEAD_START = 2e7;

/** Removes as many triangles as `budget` allows from a mesh that meets the target, so that it still does. */
export function thin(mesh: Triangulation, search: Search, budget: number, onProgress: () => void): void {
  if (mesh.vertices.size <= SMALL) return thinWhole(mesh, search, budget, onProgress);
  const perTriangle = budget / mesh.size / 2;
  const visited = new Set<Vertex>();
  // Where window after window gains next to nothing, more and more of them are passed over.
  // So are those that come when the work is ahead of its pace, unless the last one gained much.
  let [misses, toSkip, kept] = [0, 0, 0];
  const [start, vertices] = [search.work, mesh.vertices.size];
  for (const vertex of [...mesh.vertices]) {
    if (visited.has(vertex) || !mesh.vertices.has(vertex)) continue;
    const patch = cutPatch(mesh, [vertex], WINDOW);
    const size = patch.mesh.size;
    if (toSkip > 0) toSkip--;
    else if (kept < 0.88 || search.work - start < ((HEAD_START + budget / 2) * visited.size) / vertices) {
      thinWhole(patch.mesh, search, perTriangle * size, () => {});
      kept = patch.mesh.size / size;
      misses = kept > 0.975 ? misses + 1 : 0;
      toSkip = Math.min(8, misses >> 2);
    }
    for (const free of patch.commit()) for (const next of neighboursOf(free)) visited.add(next);
    onProgress();
  }
}

function thinWhole(best: Triangulation, search: Search, budget: number, onGain: () => void): void {
  let end = search.work + budget;
  let current = best.copy();
  let boldness = 1;
  for (;;) {
    const start = search.work;
    const removed = removeCheapest(current, search, boldness);
    if (removed === 0) return;
    relax(current, search);
    let tightened = tightenedCopy(current, search);
    if (!tightened && removed > 1) {
      current = best.copy();
      boldness /= 4;
      continue;
    }
    // Easy gains are free, so that a mesh with much to spare is never left half done.
    if (tightened) end += (search.work - start) * (removed > 1 ? 1 : 0.5);
    tightened ??= anneal(current, search, best.size - 1, end);
    if (!tightened) return;
    best.become(tightened);
    onGain();
    if (search.work >= end) return;
  }
}
