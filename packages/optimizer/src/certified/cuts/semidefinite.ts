/** By symmetric elimination. A pivot that is 0 to within rounding is allowed only if its whole row is. */
export function isSemidefinite(matrix: readonly Float64Array[]): boolean {
  const rest = matrix.map((row) => row.slice());
  const rounding = (a: number, b: number): number => 1e-14 * Math.sqrt(Math.abs(matrix[a][a] * matrix[b][b]));
  return rest.every((row, a) => {
    if (row[a] <= rounding(a, a)) return row.every((q, b) => b < a || Math.abs(q) <= rounding(a, b));
    for (let b = a + 1; b < rest.length; b++)
      for (let c = b; c < rest.length; c++) rest[b][c] -= (row[b] * row[c]) / row[a];
    return true;
  });
}
