import type { Pushed, SplitProblem } from "./term.js";

const [UP, DOWN] = [1, 2];

/** For each term, the way in which its value could err to the model's gain. Null if nothing uses the value. */
export function pushedSides({ model, terms }: Pick<SplitProblem, "model" | "terms">): (Pushed | null)[] {
  const { rows, columns } = model;
  const wish = Uint8Array.from(columns.cost, (cost) =>
    cost === 0 ? 0 : cost > 0 === (model.sense === "maximize") ? UP : DOWN,
  );
  for (let i = 0; i < rows.lower.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const coefficient = rows.coefficient[k];
      if (coefficient !== 0 && rows.lower[i] > -Infinity) wish[rows.column[k]] |= coefficient > 0 ? UP : DOWN;
      if (coefficient !== 0 && rows.upper[i] < Infinity) wish[rows.column[k]] |= coefficient > 0 ? DOWN : UP;
    }
  for (const term of terms) {
    for (const column of term.arguments) wish[column] = UP | DOWN;
    if (term.switch !== null) wish[term.switch] = UP | DOWN;
  }
  return terms.map(({ value }) => ([null, "up", "down", "both"] as const)[wish[value]]);
}
