import { seededRandom } from "@facetwise/core/internal";
import { type LinearModel, ModelBuilder, checkSolution } from "@facetwise/milp";

export interface RandomMilpOptions {
  /** Every column is an integer with a short range, so that all points can be tried. */
  readonly enumerable?: boolean;
  readonly sets?: boolean;
  readonly size?: number;
}

/** Draws whole numbers, with both ends included. */
export const wholeNumbers = (random: () => number) => (from: number, to: number) =>
  from + Math.floor(random() * (to - from + 1));

/** Most rows are laid around one point, so that feasible, infeasible and unbounded models all occur. */
export function randomMilp(seed: number, { enumerable, sets, size = 6 }: RandomMilpOptions = {}): LinearModel {
  const random = seededRandom(seed);
  const whole = wholeNumbers(random);
  const builder = new ModelBuilder(random() < 0.5 ? "minimize" : "maximize");
  builder.objectiveConstant = random() < 0.5 ? 0 : whole(-20, 20) / 4;
  const integerShare = enumerable ? 1 : [0, 0.4, 0.7][whole(0, 2)];
  const point = Array.from({ length: whole(sets ? 4 : 1, size) }, (_, j) => {
    const integer = random() < integerShare;
    const inSet = sets && j < 4;
    const value = inSet ? +(j === 1) : whole(-3, 3);
    const room = () => (integer || inSet || random() < 0.7 ? whole(0, 2) : Infinity);
    builder.addColumn({ lower: inSet ? 0 : value - room(), upper: value + room(), cost: whole(-9, 9) / 2, integer });
    return value;
  });
  if (sets) builder.addSet(random() < 0.5 ? 1 : 2, [2, 1, 0, 3]);
  for (let rows = whole(0, size); rows > 0; rows--) {
    const coefficients = point.map(() => (random() < 0.6 ? whole(-40, 40) / 10 : 0));
    const at = coefficients.reduce((sum, a, j) => sum + a * point[j], random() < 0.1 ? whole(-9, 9) : 0);
    const room = () => [0, whole(0, 30) / 10, Infinity][whole(0, 2)];
    builder.addRow(
      [...point.keys()],
      coefficients,
      Math.round(10 * (at - room())) / 10,
      Math.round(10 * (at + room())) / 10,
    );
  }
  return builder.build();
}

/** The same model with its rows and continuous columns in random units. They are powers of two, so nothing is rounded. */
export function inRandomUnits(model: LinearModel, seed: number, decades: number): LinearModel {
  const random = seededRandom(seed + 1e6);
  const draw = () => 2 ** Math.round((random() - 0.5) * decades * 3.32);
  const { columns, rows } = structuredClone(model);
  const units = columns.cost.map((_, j) => (columns.integer[j] ? 1 : draw()));
  units.forEach((unit, j) => {
    columns.lower[j] /= unit;
    columns.upper[j] /= unit;
    columns.cost[j] *= unit;
  });
  rows.lower.map(draw).forEach((scale, i) => {
    rows.lower[i] *= scale;
    rows.upper[i] *= scale;
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) rows.coefficient[k] *= scale * units[rows.column[k]];
  });
  return { ...model, columns, rows };
}

/** The optimum of an enumerable model, or null if it is infeasible. */
export function bruteForce(model: LinearModel): number | null {
  const { lower, upper } = model.columns;
  const better = model.sense === "minimize" ? Math.min : Math.max;
  const values = lower.slice();
  let best: number | null = null;
  for (;;) {
    const { feasible, objective } = checkSolution(model, values, 1e-9);
    if (feasible) best = better(best ?? objective, objective);
    let j = 0;
    for (; j < values.length && values[j] === upper[j]; j++) values[j] = lower[j];
    if (j === values.length) return best;
    values[j]++;
  }
}
