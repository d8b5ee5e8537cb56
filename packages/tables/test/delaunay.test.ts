import { seededRandom } from "@facetwise/core/internal";
import Delaunator from "delaunator";
import { expect, test } from "vitest";
import { delaunay } from "../src/points/delaunay.js";

const RUNS = Number(process.env.FACETWISE_FUZZ_RUNS ?? 300);

type Point = readonly [number, number];
const cross = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const trianglesOf = (corners: Int32Array | Uint32Array) =>
  Array.from({ length: corners.length / 3 }, (_, t) => [...corners.subarray(3 * t, 3 * t + 3)]);

function isInCircle(corners: readonly Point[], [x, y]: Point): boolean {
  const [a, b, c] = corners.map((corner): Point => [corner[0] - x, corner[1] - y]);
  const lifted = (p: Point, q: Point, r: Point) => (p[0] ** 2 + p[1] ** 2) * cross([0, 0], q, r);
  return lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b) > 0;
}

// Small whole numbers make the test's own arithmetic exact, and put many points in line, on a circle or on each other.
test("on a small lattice, the triangles tile the hull and their circles are empty", () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const random = seededRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    const [width, height] = [1 + below(12), 1 + below(12)];
    const points = Array.from({ length: 1 + below(60) }, (): Point => [below(width), below(height)]);
    const { triangles, opposites } = delaunay(Float64Array.from(points.flat()));
    const faces = trianglesOf(triangles).map((face) => face.map((k) => points[k]));
    const end = (side: number) => triangles[side % 3 === 2 ? side - 2 : side + 1];
    const isFlat = points.every((a) => points.every((b) => cross(points[0], a, b) === 0));
    const distinct = isFlat ? 0 : new Set(points.map(String)).size;
    const rim = [...opposites.keys()].filter((side) => opposites[side] < 0);
    expect(
      {
        corners: new Set(triangles).size,
        triangles: faces.length,
        anticlockwise: faces.every(([a, b, c]) => cross(a, b, c) > 0),
        empty: faces.every((face) => !points.some((point) => isInCircle(face, point))),
        joined: opposites.every(
          (other, side) => other < 0 || (opposites[other] === side && triangles[other] === end(side)),
        ),
        convex: rim.every((side) =>
          points.every((point) => cross(points[triangles[side]], points[end(side)], point) >= 0),
        ),
      },
      `seed ${seed}`,
    ).toEqual({
      corners: distinct,
      triangles: isFlat ? 0 : 2 * distinct - 2 - rim.length,
      anticlockwise: true,
      empty: true,
      joined: true,
      convex: true,
    });
  }
}, 0);

test.each<[string, (k: number, random: () => number) => Point]>([
  ["a cloud", (_, random) => [random(), random()]],
  ["clusters", (_, random) => [random() ** 4, random() ** 4]],
  ["five rows", (k, random) => [random(), k % 5]],
  [
    "contours",
    (k, random) => {
      const [radius, angle] = [1 + (k % 7) + 1e-4 * random(), 2 * Math.PI * random()];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    },
  ],
])("on %s, the triangles are those of Delaunator", (_, pointAt) => {
  const random = seededRandom(1);
  const points = Float64Array.from(Array.from({ length: 3000 }, (_, k) => pointAt(k, random)).flat());
  const sorted = (corners: Int32Array | Uint32Array) =>
    trianglesOf(corners)
      .map((face) => face.sort().join())
      .sort();
  expect(sorted(delaunay(points).triangles)).toEqual(sorted(new Delaunator(points).triangles));
});
