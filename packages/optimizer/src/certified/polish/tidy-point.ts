import type { Incumbent } from "../incumbent.js";

/** Rounds the incumbent, so that 1.9999999997 reads 2, if it is as feasible then and its objective as good. */
export function tidyIncumbent(incumbent: Incumbent, sign: number, limit: number): void {
  const { point, value } = incumbent;
  if (!point) return;
  const worst = Math.min(limit, value + 1e-9 * Math.abs(value) + 1e-12);
  for (const digits of [5, 12]) {
    const least = 10 ** -Math.max(digits, 7);
    const tidy = incumbent.check(
      point.values.map((exact) => {
        const short = Math.abs(exact) < least ? 0 : Number(exact.toPrecision(digits));
        // Only a value that was nearly round is rounded: 0.333333 would be no better for losing digits.
        return short === 0 || short === Number(exact.toPrecision(digits - 2)) ? short : exact;
      }),
    );
    if (tidy.violation <= Math.max(point.violation, 1e-14) && sign * tidy.objective <= worst)
      return incumbent.replace(tidy);
  }
}
