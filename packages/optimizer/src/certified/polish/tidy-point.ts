import type { Problem } from "@facetwise/model";
import { stepInside } from "../../check/step-inside.js";
import { FEASIBILITY_TOLERANCE } from "../../check/true-point.js";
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

/** Takes the incumbent off the far side of a root's edge, if it stays feasible and its objective within `limit`. */
export function moveIncumbentInside(incumbent: Incumbent, problem: Problem, sign: number, limit: number): void {
  const values = incumbent.point && stepInside(problem, incumbent.point.values);
  if (!values) return;
  const inside = incumbent.check(values);
  if (inside.violation <= FEASIBILITY_TOLERANCE && sign * inside.objective <= limit) incumbent.replace(inside);
}
