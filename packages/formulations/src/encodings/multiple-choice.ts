import { type Block, type Point, type Position, combination, sum } from "../block.js";

/**
 * A binary h and a copy of the arguments for each facet. The copy is measured along the facet's own edges u and v
 * from its corner p, so that a thin facet gives rows as well scaled as any other.
 *
 *   Σ h = on        (x, y, z) = Σ (h p + s u + t v)        s + t ≤ h on a triangle;  s ≤ h and t ≤ h on a cell
 *
 * For F facets it adds F binaries, 2F other columns (F on a curve), and F + 1 rows (2F + 1 for cells).
 */
export function multipleChoice(block: Block, facets: readonly (readonly Point[])[]): Position {
  const chosen = block.addChoice("facet", facets.length);
  const columns = [...chosen];
  const vectors = facets.map(([corner]) => corner);
  facets.forEach(([corner, ...others], k) => {
    const ends = others.length === 3 ? [others[0], others[2]] : others;
    const steps = ends.map((end, side) => {
      vectors.push([end[0] - corner[0], end[1] - corner[1], end[2] - corner[2]]);
      return block.addColumn(`facet${k}_${"st"[side]}`);
    });
    columns.push(...steps);
    const limited = others.length === 3 ? steps.map((step) => [step]) : [steps];
    limited.forEach((part, side) => block.addRow(`facet${k}_edge${side}`, sum(part), "<=", sum([chosen[k]])));
  });
  return combination(columns, vectors);
}
