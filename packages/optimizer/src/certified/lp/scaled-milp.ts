import type { LinearModel } from "@facetwise/milp";
import type { Run } from "../../run.js";
import { type WholeProduct, withDigits } from "./digits.js";
import type { ScaledLp } from "./scaled-lp.js";

export interface MilpRequest {
  /** The absolute gap. */
  readonly gap: number;
  /** About what the optimum will be. */
  readonly near: number;
  readonly timeLimit: number;
  readonly start?: Float64Array;
  /** Products to state exactly. */
  readonly products: readonly WholeProduct[];
  onPoint(point: Float64Array): void;
}

export interface MilpOutcome {
  /** Infinite upwards if the MILP has no solution, and downwards if nothing can be taken from it. */
  readonly bound: number;
  readonly point: Float64Array | null;
  /** False if time ran out. */
  readonly finished: boolean;
}

/** Solves the LP as it stands, with its integers whole. */
export async function solveWhole(run: Run, lp: ScaledLp, request: MilpRequest): Promise<MilpOutcome> {
  const { gap, near, products } = request;
  const { model: scaled, unit, scaling } = await lp.wholeModel();
  // The solver's gap is relative to its objective, which this shift keeps at a known size.
  const size = Math.max(1e3 * gap, Math.abs(near), 1);
  const shift = size - near;
  const model = withDigits(
    { ...scaled, objectiveConstant: scaled.objectiveConstant + shift / unit },
    scaling,
    products,
  );
  const start = products.length > 0 ? undefined : request.start;
  const { signal, timeLimit = Infinity } = run.limits;
  const { status, bound, values } = await run.options.solver
    .solve(model, {
      signal,
      timeLimit: Math.min(timeLimit, request.timeLimit),
      heuristics: products.length > 0,
      gap: gap / Math.max(size, unit),
      start: start?.map((value, j) => (value - scaling.offset[j]) / scaling.scale[j]),
      onProgress: ({ values: better }) => better && request.onPoint(lp.unscale(better)),
    })
    .catch((fault: unknown) => lp.noteFailure(fault));
  const claimed = status === "infeasible" ? Infinity : bound === null ? -Infinity : bound * unit - shift;
  return {
    bound: canBeTrusted(model, gap / unit) ? claimed : -Infinity,
    point: values && lp.unscale(values),
    finished: status !== "feasible" && status !== "unknown",
  };
}

/** A MILP's bound cannot be checked, so it is taken only where the solver's tolerances are far from mattering. */
function canBeTrusted({ rows, columns: { lower, upper, cost } }: LinearModel, gap: number): boolean {
  const isFaint = (factor: number, j: number): boolean =>
    Math.abs(factor) < 1e-6 && Math.abs(factor) * Math.min(upper[j] - lower[j], 1e9) > 1e-4;
  return (
    gap >= 1e-5 &&
    !cost.some((price, j) => isFaint(price / 10, j)) &&
    !rows.coefficient.some((factor, k) => Math.abs(factor) > 1e6 || isFaint(factor, rows.column[k]))
  );
}
