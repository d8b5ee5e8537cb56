import { InputError } from "@facetwise/core";
import { nameOf, type Objective, type Problem } from "@facetwise/model";
import type { Compiler } from "../compile/compiler.js";
import type { RowFamily } from "../objects/row-family.js";

function objectiveOf({ run }: Compiler, families: readonly RowFamily[]): Objective {
  const { objectives, columns } = run;
  const first = families.find(({ constants }) => constants.length > 0);
  if (first?.statement.kind !== "objective")
    return { name: "objective", sense: "minimize", constant: 0, cost: new Float64Array(columns.count) };
  const { sense, place } = first.statement;
  const name = nameOf(objectives.families, first.first);
  if (objectives.count > 1)
    run.warn(`the model has ${objectives.count} objectives, and only the first, ${name}, is optimized.`, place);
  const nonlinear = objectives.nonlinear.get(first.first);
  return {
    name,
    sense,
    constant: first.constants[0],
    cost: objectives.denseRow(first.first, columns.count),
    ...(nonlinear && { nonlinear }),
    place,
  };
}

/** Warns where glpsol's habits, which are kept, could mislead. */
function warnOfHabits(compiler: Compiler, families: readonly RowFamily[], objective: Objective): void {
  const { run, objects, dualRead } = compiler;
  for (const { name, constants, valueRead } of families) {
    const constant = constants.find((value) => value !== 0);
    if (valueRead && constant)
      run.warn(
        `as in glpsol, the value of ${name} here leaves out its constant term, ${constant}. Add that to get the whole objective.`,
        valueRead,
      );
  }
  if (dualRead && (run.columns.hasIntegers || run.constraints.nonlinear.size > 0 || objective.nonlinear))
    run.warn("only a linear model without integers has duals, so .dual is 0 here.", dualRead);
  for (const object of objects.values()) {
    if (object.kind !== "set" && object.kind !== "parameter") continue;
    if (compiler.belowSolve.has(object.name)) continue;
    try {
      object.checkData();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      run.warn(
        `${error.message}. The problem does not depend on ${object.name}.`,
        error.place ?? object.statement.place,
      );
    }
  }
}

/** The problem that the statements above `solve` have built. */
export function assemble(compiler: Compiler): Problem {
  const { columns, constraints, functions, approximations } = compiler.run;
  const families = [...compiler.objects.values()].filter((object) => object.kind === "rows");
  const objective = objectiveOf(compiler, families);
  warnOfHabits(compiler, families, objective);
  return {
    variables: columns.finish(),
    constraints: constraints.finish(),
    objective,
    functions,
    approximations: [...approximations.values()],
  };
}
