import { heightAt } from "@facetwise/core";
import type { LinearSolution, ModelSize } from "@facetwise/milp";
import { checkPoint } from "../check/true-point.js";
import { functionUses } from "../function-uses.js";
import type { Result } from "../result.js";
import { type Run, gapOf } from "../run.js";
import { argumentsAt, isOn } from "../terms/extend.js";
import type { SurfaceModel } from "./surface-model.js";

/** A value that is pushed one way may fall short of its surface where the model gains nothing from more. */
function onSurfaces({ terms, surfaces }: SurfaceModel, values: Float64Array): Float64Array {
  const columns = values.slice();
  for (const term of terms) {
    const surface = surfaces.get(term.boxed);
    if (!surface || term.pushed === "both" || !isOn(term, values)) continue;
    const [x, y] = argumentsAt({ ...term, function: term.boxed }, values);
    const height = heightAt(surface, x, y);
    if (term.pushed === "up" ? height > values[term.value] : height < values[term.value]) columns[term.value] = height;
  }
  return columns;
}

/** What a solution of the MILP means for the problem. Nothing about the true model follows from the MILP's status. */
export function fixedResult(run: Run, model: SurfaceModel, size: ModelSize, solution: LinearSolution): Result {
  const { status, values, objective, bound } = solution;
  const { split, terms, surfaces } = model;
  const milp = { status, gap: gapOf(objective, bound), size };
  const functions = functionUses(split, terms, values && onSurfaces(model, values), (f) => surfaces.get(f) ?? null);
  if (!values) return run.result({ status: "unknown", milp, functions });
  const point = checkPoint(run.problem, values);
  const warnings = Number.isFinite(point.violation)
    ? []
    : ["The true functions are undefined at this solution, so it has no true objective. Narrow the variables' bounds."];
  return run.result({ status: "approximate", point, objective, milp, functions, warnings });
}

/** What a user should know of a MILP that did not end at its optimum. */
export function adviceOn(run: Run, { status, values }: LinearSolution): string | null {
  if (status === "optimal") return null;
  if (status === "infeasible")
    return (
      "The MILP of this fixed surface is infeasible, but the true model may not be. Try a finer grid or a smaller " +
      "tolerance, or ask for no surface to get a solution or a proof on the true functions."
    );
  if (status === "unbounded")
    return (
      "The MILP of this fixed surface is unbounded, and so is the true model if it is feasible. Look for a missing " +
      "bound, or ask for no surface to get a proof."
    );
  const reason = run.stopped ? run.stopReason : `${run.options.solver.name} gave up`;
  if (values) return `${reason} before the MILP's gap was closed.`;
  const slow = run.options.encoding === "textbook" ? ", or an encoding other than textbook" : "";
  return `${reason} before a solution was found. Try more time or a coarser grid${slow}.`;
}
