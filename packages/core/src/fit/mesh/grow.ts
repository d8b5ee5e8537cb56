import { insert, land, split } from "./edits.js";
import { cutPatch, SMALL, WINDOW } from "./patch.js";
import type { Peak } from "./peak.js";
import { relax, SOFT, tighten } from "./relax.js";
import type { Search } from "./search.js";
import type { Face, Survey } from "./survey.js";
import type { Point, Triangulation, Vertex } from "./triangulation.js";

const MOST_RESCUES = 30;

/**
 * Adds vertices until every error is within the target. Each generation relaxes a window around each triangle that
 * fails, and splits triangles only where that is not enough. Returns a place where triangles can get no narrower
 * and still fail, if there is one.
 */
export function grow(mesh: Triangulation, search: Search, onWindow: () => void): Point | null {
  for (let stalls = 0, rescues = 0; ;) {
    if (stalls > 2 && rescues < MOST_RESCUES && clearBoundary(mesh, search)) [stalls, rescues] = [0, rescues + 1];
    const failing = [...mesh.triangles].filter((triangle) => !(triangle.error <= search.tolerated));
    if (failing.length === 0) return null;
    const size = mesh.size;
    const visited = new Set<Vertex>();
    for (const { a, b, c } of failing) {
      if ([a, b, c].every((vertex) => visited.has(vertex))) continue;
      const patch = cutPatch(mesh, [a, b, c], mesh.vertices.size <= SMALL ? SMALL : WINDOW);
      const survey = relax(patch.mesh, search, search.target);
      const excess = survey.floor(SOFT) / search.target - 1;
      if (!tighten(survey)) splitWorst(survey, Math.min(0.3, excess / 2) * patch.mesh.vertices.size);
      for (const vertex of patch.commit()) visited.add(vertex);
      onWindow();
    }
    stalls = mesh.size > size ? 0 : stalls + 1;
    if (stalls > 12) return failing.reduce((p, q) => (q.error > p.error ? q : p)).a;
  }
}

/** An inner vertex that is pressed flat against the boundary keeps the edge there from being split, so it is put on it. */
function clearBoundary(mesh: Triangulation, search: Search): boolean {
  const failing = [...mesh.triangles].filter((triangle) => !(triangle.error <= search.tolerated));
  const landed = failing.flatMap(({ a, b, c }) => [a, b, c]).filter((vertex) => land(mesh, vertex));
  for (const vertex of landed) for (const triangle of vertex.star) triangle.error = Infinity;
  return landed.length > 0;
}

/** How far the function at a peak lies from the plane through its values at the corners, which no heights can cure. */
function bulge({ residual, a, b, c, onB, onC }: Peak): number {
  return Math.abs(residual - a.residual - onB * (b.residual - a.residual) - onC * (c.residual - a.residual));
}

/** Splits about `count` of the failing triangles, and at least one, no two with a vertex in common. */
function splitWorst(survey: Survey, count: number): void {
  const { mesh, search } = survey;
  // No split lowers the error at a vertex.
  for (const vertex of survey.vertices)
    if (!vertex.pinned && Math.abs(vertex.residual) > search.target) vertex.residual = 0.9 * Math.sign(vertex.residual);
  survey.measure();
  const candidates = survey.faces
    .map((face) => ({ face, peaks: peaksOf(survey, face) }))
    .filter(({ face, peaks }) => face.triangle.error > search.target && peaks.length > 0)
    .map(({ face, peaks }) => {
      // A vertex on the boundary costs one triangle, not two.
      const worth = (peak: Peak): number =>
        bulge(peak) * (peak.c === peak.a && mesh.onBoundary(peak.a, peak.b) ? 1.25 : 1);
      const peak = peaks.reduce((p, q) => (worth(q) > worth(p) ? q : p));
      const error = Math.max(...peaks.map(({ residual }) => Math.abs(residual)));
      return { face, peak, rank: error + worth(peak) / 4 };
    })
    .sort((p, q) => q.rank - p.rank);
  const touched = new Set<Vertex>();
  let added = 0;
  for (const { face, peak } of candidates) {
    const corners = [face.triangle.a, face.triangle.b, face.triangle.c];
    if (!mesh.triangles.has(face.triangle) || corners.filter((corner) => touched.has(corner)).length > 1) continue;
    if (!splitAt(mesh, face, peak)) continue;
    for (const corner of corners) touched.add(corner);
    if (++added + 1 > count) return;
  }
}

function peaksOf({ peaks }: Survey, face: Face): Peak[] {
  const onEdges = face.edges.flatMap((edge) => (edge.fixed ? [] : [edge.high, edge.low]));
  return [...peaks.slice(face.from, face.to), ...onEdges.filter((peak) => peak.onB > 0)];
}

/** Puts a vertex at a peak, or on the edge that the peak is near. */
function splitAt(mesh: Triangulation, { triangle }: Face, peak: Peak): Vertex | null {
  const [far, b, a] = [triangle.a, triangle.b, triangle.c].sort((p, q) => peak.weightOn(p) - peak.weightOn(q));
  if (peak.weightOn(far) < 0.12) {
    const share = peak.weightOn(b) / (peak.weightOn(a) + peak.weightOn(b));
    const added = split(mesh, a, b, Math.max(0.02, share)) ?? split(mesh, a, b, 0.5);
    if (added || peak.weightOn(far) < 0.01) return added;
  }
  return insert(mesh, triangle, peak.weightOn(triangle.b), peak.weightOn(triangle.c));
}
