import { type Block, type Point, type Position, combination, indices } from "../block.js";
import { type Selector, bitsFor } from "../encodings/selector.js";
import { type Triangulation, facetCorners } from "../shape.js";
import { diagonalExclusions } from "./diagonals.js";

/**
 * A weight for each vertex of a grid. The selector keeps two neighbouring lines on each axis, and then one triangle of
 * the cell between them.
 *
 *   Σ αᵢⱼ = on        (x, y, z) = Σ αᵢⱼ (xᵢ, yⱼ, fᵢⱼ)
 *
 * Adds nm weights, one row, choices among n − 1 and m − 1 intervals, and one to six choices between two sides.
 */
export function weightedTriangles(block: Block, shape: Triangulation, selector: Selector): Position {
  if (!shape.grid) return weightedMesh(block, shape, selector);
  const { n, m } = shape.grid;
  const weights = block.addWeights(n * m);
  const atX = indices(n).map((i) => weights.slice(i * m, (i + 1) * m));
  const atY = indices(m).map((j) => atX.map((line) => line[j]));
  selector.neighbours(block, "x", atX);
  selector.neighbours(block, "y", atY);
  diagonalExclusions(shape.grid).forEach((sides, k) => {
    const [first, second] = sides.map((vertices) => vertices.map((v) => weights[v]));
    selector.either(block, `side${k}`, first, second);
  });
  return combination(weights, shape.points);
}

/**
 * Three weights for each triangle of a mesh, of which the selector keeps one triangle's.
 *
 * For T triangles it adds 3T weights, one row, and a choice among T.
 */
function weightedMesh(block: Block, shape: Triangulation, selector: Selector): Position {
  const triangles = inSpatialOrder(facetCorners(shape));
  const weights = block.addWeights(3 * triangles.length);
  const groups = triangles.map((_, t) => weights.slice(3 * t, 3 * t + 3));
  selector.one(block, "triangle", groups);
  return combination(weights, triangles.flat());
}

/** Cuts across the longer side again and again, at powers of two, so that a leading bit of a code means a region. */
function inSpatialOrder(triangles: Point[][]): Point[][] {
  if (triangles.length <= 2) return triangles;
  const centre = ([a, b, c]: Point[], axis: number): number => a[axis] + b[axis] + c[axis];
  const [byX, byY] = [0, 1].map((axis) => triangles.toSorted((s, t) => centre(s, axis) - centre(t, axis)));
  const spread = (sorted: Point[][], axis: number): number =>
    centre(sorted[sorted.length - 1], axis) - centre(sorted[0], axis);
  const sorted = spread(byX, 0) >= spread(byY, 1) ? byX : byY;
  const half = 2 ** (bitsFor(sorted.length) - 1);
  return inSpatialOrder(sorted.slice(0, half)).concat(inSpatialOrder(sorted.slice(half)));
}
