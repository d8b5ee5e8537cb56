import { interpolate, intervalOf } from "../geometry/breakpoints.js";
import { type Polygon, areaOf, clipToBox } from "../geometry/polygon.js";
import { seededRandom } from "../seeded-random.js";
import { eachFacet } from "../surface/facets.js";
import type { Surface } from "../surface/surface.js";

/** x and y of seeded points, uniform over the domain of a surface. Grids over one domain get the same points. */
export function samplePoints(surface: Surface, count: number, seed: number): Float64Array {
  const random = seededRandom(seed);
  if (surface.kind === "mesh")
    return pointsIn(
      Array.from(eachFacet(surface), (facet) => facet.polygon),
      count,
      random,
    );
  const { xs } = surface;
  const ys = surface.kind === "curve" ? [0] : surface.ys;
  const box = [xs[0], xs[xs.length - 1], ys[0], ys[ys.length - 1]] as const;
  if (surface.kind !== "curve" && surface.hull) {
    const p = clipToBox([...surface.hull], box);
    const fan = Array.from({ length: p.length / 2 - 2 }, (_, k) => [p[0], p[1], ...p.slice(2 * k + 2, 2 * k + 6)]);
    return pointsIn(fan.length > 0 || p.length === 0 ? fan : [[p[0], p[1], ...p.slice(-2), p[0], p[1]]], count, random);
  }
  return new Float64Array(2 * count).map((_, k) => interpolate(box[2 * (k % 2)], box[2 * (k % 2) + 1], random()));
}

function pointsIn(triangles: readonly Polygon[], count: number, random: () => number): Float64Array {
  const areas = new Float64Array(triangles.length + 1);
  triangles.forEach((triangle, t) => (areas[t + 1] = areas[t] + Math.abs(areaOf(triangle))));
  const points = new Float64Array(triangles.length > 0 ? 2 * count : 0);
  for (let k = 0; k < points.length; k += 2) {
    const p = triangles[intervalOf(areas, random() * areas[triangles.length])];
    const [outwards, across] = [Math.sqrt(random()), random()];
    for (let axis = 0; axis < 2; axis++)
      points[k + axis] = interpolate(p[axis], interpolate(p[2 + axis], p[4 + axis], across), outwards);
  }
  return points;
}
