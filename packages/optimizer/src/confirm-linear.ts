import type { LinearModel } from "@facetwise/milp";
import { solveCertified } from "./certified/solve-certified.js";
import type { Result } from "./result.js";
import { type Run, gapOf } from "./run.js";

/** From about 1e9 on, solvers call feasible MILPs infeasible and miss their optima. */
const HUGE = 1e8;
/** A second opinion gets this many seconds, or this multiple of what the first one took. */
const [LEAST_SECONDS, MULTIPLE] = [10, 10];

/** Whether it is a MILP with a huge coefficient, or with a row that forces a huge sum. */
export function hasHugeNumbers({ columns, rows }: LinearModel): boolean {
  return (
    columns.integer.includes(1) &&
    (rows.coefficient.some((factor) => Math.abs(factor) >= HUGE) ||
      rows.lower.some((bound, i) => Math.max(bound, -rows.upper[i]) >= 10 * HUGE))
  );
}

/** Puts a solver's claim of an optimum, or of no solution, to the certified solve, which scales and checks its LPs. */
export async function confirmLinear(run: Run, claim: Result): Promise<Result> {
  run.endBy(run.seconds + Math.max(LEAST_SECONDS, MULTIPLE * run.seconds));
  const second = await solveCertified(run, claim.values);
  if (second.status === "optimal" && (gapOf(claim.objective, second.bound) ?? Infinity) <= run.gap)
    return { ...claim, bound: second.bound, gap: gapOf(claim.objective, second.bound), seconds: run.seconds };
  if (second.status !== "feasible" && second.status !== "unknown") return second;
  const said = claim.status === "optimal" ? `gave ${claim.objective} as the optimum` : "found no solution";
  const warning =
    `${run.options.solver.name} ${said}, which could not be confirmed. Solvers err on numbers of ${HUGE.toExponential(0)} ` +
    "and more. Make each big-M as small as it can be, or choose larger units.";
  return { ...second, warnings: [warning, ...(run.options.signal?.aborted ? second.warnings : [])] };
}
