import type { StopSignal } from "@facetwise/core";
import type { Capabilities, LinearModel } from "@facetwise/milp";
import { type Problem, namesOf } from "@facetwise/model";
import { checkFixedOptions } from "../check-options.js";
import type { FixedOptions } from "../options.js";
import type { FunctionUse } from "../result.js";
import { isLinear, linearPart } from "../terms/split.js";
import { idleStatementWarnings } from "./choose-surfaces.js";
import { surfaceModelOf } from "./surface-model.js";
import { writeMilp } from "./write-milp.js";

export interface FormulateOptions extends FixedOptions {
  /** What the solver can take. Without this, SOS sets may be written. */
  readonly capabilities?: Pick<Capabilities, "sos">;
  /** Handed to a fit to a tolerance. */
  readonly signal?: StopSignal;
}

export interface Formulation {
  /** The user's variables and rows come first, in their order and under their names. */
  readonly model: LinearModel;
  /** Each function, on finite axes, with its surface. */
  readonly functions: readonly Pick<FunctionUse, "function" | "surface">[];
  readonly warnings: readonly string[];
}

/** The MILP that stands for a problem on fixed surfaces. That of a linear problem shares the problem's arrays. */
export function formulate(problem: Problem, options: FormulateOptions = {}): Formulation {
  if (isLinear(problem)) {
    checkFixedOptions(problem, options);
    const model = linearPart(problem);
    const columns = { ...model.columns, names: namesOf(problem.variables.families) };
    const rows = { ...model.rows, names: namesOf(problem.constraints.families) };
    return { model: { ...model, columns, rows }, functions: [], warnings: idleStatementWarnings(problem, []) };
  }
  const surfaceModel = surfaceModelOf(problem, options);
  return {
    model: writeMilp(surfaceModel, { ...options, named: true }),
    functions: Array.from(surfaceModel.surfaces, ([f, surface]) => ({ function: f, surface })),
    warnings: surfaceModel.warnings,
  };
}
