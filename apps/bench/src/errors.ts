// What a proven error costs beside a sampled one, how tight it is, and how it grows with the grid.
import { approximate, measureError } from "@facetwise/core";
import { parseFormula } from "@facetwise/language";
import { blocks, table, times } from "./markdown.js";
import { median, millisecondsOf, repeated } from "./timing.js";

const ROUNDS = 5;
const AXES = ["x", "y"].map((name) => ({ name, lower: 0, upper: 6 }));
const GRIDS = [17, 54, 170];
const FORMULAS = [
  "x*y",
  "(10-y)^3*sin((x-1)*pi/4)",
  "sqrt(x+y)",
  "abs(x-y)*exp(-x/3)",
  "x+exp(-1e8*((x-2.41)^2+(y-4.63)^2))",
];

export function run(): string {
  const rows = FORMULAS.flatMap((formula) =>
    GRIDS.map((grid) => {
      const f = parseFormula(formula, AXES);
      const surface = approximate(f, { grid });
      const { bound, max } = measureError(f, surface);
      const [sampled, proven] = [false, true].map((prove) =>
        median(repeated(ROUNDS, () => millisecondsOf(() => measureError(f, surface, { prove })))),
      );
      const excess = bound === null ? "not proven" : `${(100 * (bound / max - 1)).toFixed(2)}%`;
      const figures = [sampled.toFixed(1), proven.toFixed(1), times(proven / sampled)];
      return [`\`${formula}\``, `${grid}×${grid}`, ...figures, excess];
    }),
  );
  return blocks(
    `The error of the triangle method on [0, 6]², the median of ${ROUNDS} runs. Each grid has about ten times the cells of the last.`,
    table(["Function", "Grid", "Sampled (ms)", "Proven (ms)", "Ratio", "Bound above the largest error found"], rows),
  );
}
