/** A symmetric matrix stored by rows, each from its first nonzero to the diagonal. Cholesky's factor fills no more. */
export class Skyline {
  /** Entry (i, j), for first[i] ≤ j ≤ i, is at offset[i] + j. */
  readonly offset: number[] = [];
  readonly length: number;
  /** About how many multiplications a solve takes. */
  readonly cost: number;

  constructor(private readonly first: readonly number[]) {
    let length = 0;
    let cost = 0;
    for (let i = 0; i < first.length; i++) {
      const width = i - first[i] + 1;
      this.offset.push(length - first[i]);
      length += width;
      cost += (width * width) / 2;
    }
    this.length = length;
    this.cost = cost;
  }

  /** Overwrites `x` with A⁻¹x, and A's `entries` with its factor. False if A is not positive definite. */
  solve(entries: Float64Array, x: Float64Array): boolean {
    const { first, offset } = this;
    const size = first.length;
    for (let i = 0; i < size; i++) {
      const row = offset[i];
      const start = first[i];
      let diagonal = entries[row + i];
      let forward = x[i];
      for (let j = start; j < i; j++) {
        const other = offset[j];
        let sum = entries[row + j];
        for (let k = start > first[j] ? start : first[j]; k < j; k++) sum -= entries[row + k] * entries[other + k];
        sum *= entries[other + j];
        entries[row + j] = sum;
        diagonal -= sum * sum;
        forward -= sum * x[j];
      }
      if (!(diagonal > 0)) return false;
      // The diagonal is kept inverted.
      entries[row + i] = 1 / Math.sqrt(diagonal);
      x[i] = forward * entries[row + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = offset[i];
      const solved = (x[i] *= entries[row + i]);
      for (let j = first[i]; j < i; j++) x[j] -= entries[row + j] * solved;
    }
    return true;
  }
}
