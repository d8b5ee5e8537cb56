import { expect, test } from "vitest";
import { boxAround, clipToBox } from "../src/geometry/polygon.js";
import { TriangleIndex } from "../src/geometry/triangle-index.js";
import { seededRandom } from "../src/seeded-random.js";

/** The long thin triangles between three circles, stretched and moved. */
function rings(count: number, scale: number, offset: number) {
  const vertices = [1, 2, 3].flatMap((radius) =>
    Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count).flatMap((angle) => [
      scale * (offset + radius * Math.cos(angle)),
      radius * Math.sin(angle) - offset,
      radius,
    ]),
  );
  const triangles = Array.from({ length: 2 * count }, (_, k) => {
    const next = k - (k % count) + ((k + 1) % count);
    return [
      [k, k + count, next + count],
      [k, next + count, next],
    ];
  }).flat();
  const polygons = triangles.map((corners) => corners.flatMap((k) => vertices.slice(3 * k, 3 * k + 2)));
  return { polygons, index: new TriangleIndex(Float64Array.from(vertices), Int32Array.from(triangles.flat())) };
}

test.each([
  [1, 0],
  [1e7, 1000],
  [1e-6, -5],
])("a search misses no triangle that meets the box (scale %d, offset %d)", (scale, offset) => {
  const random = seededRandom(1);
  const { polygons, index } = rings(200, scale, offset);
  for (let k = 0; k < 150; k++) {
    const [x, y] = polygons[Math.floor(random() * polygons.length)];
    const size = [0, 0.01, 1][k % 3];
    const box = boxAround([x, y, x + scale * size * (random() - 0.5), y + size * (random() - 0.5)]);
    const found = new Set(index.found.subarray(0, index.search(...box)));
    expect([...polygons.keys()].filter((t) => !found.has(t) && clipToBox(polygons[t], box).length > 0)).toEqual([]);
  }
});

test("a point among long slanted triangles is near few of them", () => {
  const { index } = rings(10_000, 1, 0);
  for (let angle = 0; angle < 6; angle += 0.1) {
    const [x, y] = [1.5 * Math.cos(angle), 1.5 * Math.sin(angle)];
    expect(index.search(x, x, y, y)).toBeLessThan(40);
    expect(index.heightIn(index.locate(x, y))).toBeCloseTo(1.5, 6);
  }
});
