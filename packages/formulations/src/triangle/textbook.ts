import { type Block, type Position, combination, sum } from "../block.js";
import type { Triangulation } from "../shape.js";

/**
 * A weight for each vertex and a binary for each triangle, of a grid or of any mesh.
 *
 *   Σ αᵥ = on      (x, y, z) = Σ αᵥ pᵥ      Σ h = on      αᵥ ≤ Σ of the h of the triangles at v
 *
 * For V vertices and T triangles it adds V weights, T binaries and V + 2 rows.
 */
export function textbookTriangles(block: Block, { points, triangles }: Triangulation): Position {
  const weights = block.addWeights(points.length);
  const chosen = block.addChoice("triangle", triangles.length);
  const around = points.map((): number[] => []);
  triangles.forEach((corners, t) => corners.forEach((v) => around[v].push(chosen[t])));
  weights.forEach((weight, v) => block.addRow(`beside${v}`, sum([weight]), "<=", sum(around[v])));
  return combination(weights, points);
}
