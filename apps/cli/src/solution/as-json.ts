import type { SolveOutcome } from "@facetwise/host/job";
import { type Family, namesOf } from "@facetwise/model";

function byName(families: readonly Family[], values: Float64Array | null): Record<string, number> | null {
  return values && Object.fromEntries(namesOf(families).map((name, k) => [name, values[k]]));
}

export function solutionJson({ result, rowFamilies, tables, output }: SolveOutcome): object {
  const { status, objective, bound, gap, trueObjective, violation, milp, sense, objectiveName, families } = result;
  return {
    ...{ status, objective, bound, gap, trueObjective, violation, milp },
    // There is no name only if the solve was stopped before the model was read.
    sense: objectiveName ? sense : null,
    objectiveName,
    variables: result.variables,
    duals: rowFamilies.length > 0 || result.duals?.length === 0 ? byName(rowFamilies, result.duals) : null,
    reducedCosts: byName(families, result.reducedCosts),
    conflict: result.conflict.map(({ name, place }) => ({
      name,
      file: place?.file ?? null,
      line: place?.line ?? null,
      column: place?.column ?? null,
    })),
    tables,
    output,
  };
}
