/** Distinct points, sorted by x and then by y, so that the order of a file's rows does not matter. */
export interface MergedPoints {
  /** The distinct values on each axis, ascending. */
  readonly levels: readonly Float64Array[];
  readonly coordinates: readonly Float64Array[];
  readonly values: Float64Array;
  /** For each point that was given with different values, the numbers of its samples. */
  readonly conflicts: readonly (readonly number[])[];
}

/** Counts a repeated sample once, and averages different values at one point. */
export function mergePoints(coordinates: readonly Float64Array[], values: Float64Array): MergedPoints {
  const axes = coordinates.map(levelsOf);
  const stride = axes[1]?.levels.length ?? 1;
  const keys = Float64Array.from(values, (_, k) => axes[0].rank[k] * stride + (axes[1]?.rank[k] ?? 0));
  const order = Uint32Array.from(values.keys()).sort((a, b) => keys[a] - keys[b] || values[a] - values[b]);

  const merged = axes.map(() => new Float64Array(values.length));
  const means = new Float64Array(values.length);
  const conflicts: number[][] = [];
  let count = 0;
  for (let first = 0, end = 1; first < order.length; first = end++, count++) {
    let [mean, distinct] = [values[order[first]], 1];
    for (; end < order.length && keys[order[end]] === keys[order[first]]; end++)
      if (values[order[end]] !== values[order[end - 1]]) mean += (values[order[end]] - mean) / ++distinct;
    if (distinct > 1) conflicts.push(Array.from(order.subarray(first, end)).sort((a, b) => a - b));
    for (let a = 0; a < axes.length; a++) merged[a][count] = axes[a].levels[axes[a].rank[order[first]]];
    means[count] = mean;
  }
  return {
    levels: axes.map(({ levels }) => levels),
    coordinates: merged.map((axis) => axis.slice(0, count)),
    values: means.slice(0, count),
    conflicts: conflicts.sort((a, b) => a[0] - b[0]),
  };
}

/** Values that differ by round-off alone, such as 0.3 and 0.1 + 0.2, are one level. The axis keeps its two ends. */
function levelsOf(coordinates: Float64Array): { levels: Float64Array; rank: Int32Array } {
  const sorted = coordinates.toSorted();
  const span = sorted[sorted.length - 1] - sorted[0];
  // A value near 0 may be what is left of larger ones. But an axis that spans many decades has real values there.
  const hasDecades = sorted.some((value) => Math.abs(value) > 1e-15 * span && Math.abs(value) < 1e-9 * span);
  const floor = hasDecades ? 0 : 1e-15 * span;
  const starts: number[] = [];
  for (const value of sorted) {
    const last = starts[starts.length - 1];
    if (starts.length === 0 || value - last > Math.max(floor, 4e-15 * Math.abs(last))) starts.push(value + 0);
  }
  const rank = Int32Array.from(coordinates, (value) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  });
  const levels = Float64Array.from(starts);
  levels[levels.length - 1] = sorted[sorted.length - 1] + 0;
  return { levels, rank };
}
