import type { LinearModel } from "../linear-model.js";
import { scaleRows } from "../rows.js";
import { HUGE_BOUND, LARGEST, SMALLEST } from "./condition-rows.js";
import type { EngineAnswer, EngineOptions } from "./engine.js";

const PASSES = 12;
/** The size that the largest cost of an LP is given, which makes the dual tolerance a tiny share of it. */
const LP_COST = 2 ** 20;

const isSized = (bound: number): boolean => bound !== 0 && Number.isFinite(bound);

/**
 * Powers of two r and c that bring rᵢ aᵢⱼ cⱼ, the sides rᵢ bᵢ and the bounds uⱼ / cⱼ near 1: least squares on their
 * logarithms, by turns over rows and columns. Integer columns and those of sets keep their units.
 */
function balancingScales({ columns, rows, sets }: LinearModel): { row: Float64Array; column: Float64Array } {
  const size = (value: number): number => Math.log2(Math.abs(value));
  const entries = rows.coefficient.map(size);
  const [row, column] = [new Float64Array(rows.lower.length), new Float64Array(columns.lower.length)];
  const kept = columns.integer.slice();
  for (const set of sets) for (const j of set.columns) kept[j] = 1;
  for (let pass = 0; pass < PASSES; pass++) {
    const [sums, counts] = [new Float64Array(column.length), new Float64Array(column.length)];
    for (let i = 0; i < row.length; i++) {
      const sides = [rows.lower[i], rows.upper[i]].filter(isSized).map(size);
      let sum = sides.reduce((total, side) => total + side, 0);
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) sum += entries[k] + column[rows.column[k]];
      row[i] = -sum / Math.max(1, sides.length + rows.start[i + 1] - rows.start[i]);
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        sums[rows.column[k]] -= entries[k] + row[i];
        counts[rows.column[k]]++;
      }
    }
    for (let j = 0; j < column.length; j++) {
      const bounds = [columns.lower[j], columns.upper[j]].filter(isSized).map(size);
      const sum = bounds.reduce((total, bound) => total + bound, sums[j]);
      if (!kept[j]) column[j] = sum / Math.max(1, counts[j] + bounds.length);
    }
  }
  const power = (exponent: number): number => 2 ** Math.round(exponent);
  return { row: row.map(power), column: column.map(power) };
}

/** A model in balanced units, with the way there and back. */
export interface Balanced {
  readonly model: LinearModel;
  there(options: EngineOptions): EngineOptions;
  back(answer: EngineAnswer): EngineAnswer;
}

/**
 * The scales are powers of two, so the model stays exactly the same, but an engine's tolerances fall on it differently.
 * Null if a number would leave the range that engines take.
 */
export function balance(model: LinearModel): Balanced | null {
  const { columns, rows } = model;
  const { row, column } = balancingScales(model);
  const coefficient = rows.coefficient.map((factor, k) => factor * column[rows.column[k]]);
  const costs = columns.cost.map((cost, j) => cost * column[j]);
  const dearest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const wanted = columns.integer.includes(1) ? Math.min(1e9, Math.max(1, dearest)) : LP_COST;
  const worth = dearest > 0 ? 2 ** Math.round(Math.log2(wanted / dearest)) : 1;
  const inColumnUnits = (values: Float64Array): Float64Array => values.map((value, j) => value / column[j]);
  const balanced: LinearModel = {
    ...model,
    objectiveConstant: model.objectiveConstant * worth,
    columns: {
      ...columns,
      lower: inColumnUnits(columns.lower),
      upper: inColumnUnits(columns.upper),
      cost: costs.map((cost) => cost * worth),
    },
    rows: scaleRows({ ...rows, coefficient }, row),
  };
  if (!isWithinRange(balanced)) return null;

  const inOwnUnits = (values?: Float64Array): Float64Array | undefined => values?.map((value, j) => value * column[j]);
  return {
    model: balanced,
    there: ({ absoluteGap, start, onProgress, ...others }) => ({
      ...others,
      absoluteGap: absoluteGap * worth,
      start: start && inColumnUnits(start),
      onProgress:
        onProgress &&
        (({ objective, bound, values }) =>
          onProgress({
            objective: objective && objective / worth,
            bound: bound && bound / worth,
            values: inOwnUnits(values),
          })),
    }),
    back: ({ outcome, values, bound, duals }) => ({
      outcome,
      values: inOwnUnits(values),
      bound: bound && bound / worth,
      duals: duals?.map((dual, i) => (dual * row[i]) / worth),
    }),
  };
}

function isWithinRange({ columns, rows, objectiveConstant }: LinearModel): boolean {
  const isModest = (bound: number): boolean => !isSized(bound) || Math.abs(bound) < HUGE_BOUND;
  return (
    rows.coefficient.every((a) => Math.abs(a) >= SMALLEST && Math.abs(a) <= LARGEST) &&
    [columns.lower, columns.upper, rows.lower, rows.upper, [objectiveConstant]].every((list) => list.every(isModest))
  );
}
