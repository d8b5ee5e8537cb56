import type { Variables } from "@facetwise/model";

export function isBinary({ lower, upper, integer }: Variables, index: number): boolean {
  return integer[index] === 1 && lower[index] > -1 && upper[index] < 2;
}

/** Whether constant + coefficient · b is 0 at one value of the binary b, as `b` and `1 − b` are. */
export function vanishesOnce(constant: number, coefficient: number): boolean {
  return coefficient !== 0 && (constant === 0 || constant === -coefficient);
}
