import { SolverError } from "../solver-error.js";
import type { Solver } from "../solver.js";
import { validateModel } from "../validate-model.js";
import { CheckedSolve } from "./checked-solve.js";
import type { Engine } from "./engine.js";
import { solveSparingFarBounds } from "./far-bounds.js";
import { withoutPoint } from "./solution.js";
import { standardForm } from "./standard-form.js";

/** Makes a `Solver` of an engine. It refuses bad models, shields the engine from odd ones, and checks each answer. */
export function createSolver(engine: Engine): Solver {
  return {
    name: engine.name,
    capabilities: engine.capabilities,
    async solve(model, options = {}) {
      validateModel(model);
      const { gap = 0, start } = options;
      if (!(gap >= 0 && gap < Infinity)) throw new SolverError(`The gap is ${gap}, but must be a number from 0 up`);
      if (start && start.length !== model.columns.lower.length)
        throw new SolverError(
          `The start has ${start.length} values, but the model ${model.columns.lower.length} columns`,
        );
      if (model.sets.length > 0 && !engine.capabilities.sos)
        throw new SolverError(
          `${engine.name} has no SOS sets. Use an encoding with binaries, or a solver such as cbc.`,
        );
      return solveSparingFarBounds(model, options, async (given, settings) => {
        const form = standardForm(given);
        return form ? new CheckedSolve(engine, form, settings).run() : withoutPoint("infeasible");
      });
    },
  };
}
