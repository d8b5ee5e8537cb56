import { CurveEvaluator } from "../table/curve-evaluator.js";
import { GridEvaluator } from "../table/grid-evaluator.js";
import { ScatteredEvaluator } from "../table/scattered-evaluator.js";
import { FormulaEvaluator } from "../tape/formula-evaluator.js";
import { lower } from "../tape/lower.js";
import type { Evaluator } from "./evaluator.js";
import { PlainEvaluator } from "./plain-function.js";
import type { TrueFunction } from "./true-function.js";

const compiled = new WeakMap<object, Evaluator>();

/** The evaluator of a function. Copies of a formula or a table that differ only in their axes share one. */
export function compile(f: TrueFunction): Evaluator {
  const key = f.kind === "formula" ? f.body : f.kind === "table" ? f.table : f;
  let evaluator = compiled.get(key);
  if (!evaluator) compiled.set(key, (evaluator = newEvaluator(f)));
  return evaluator;
}

function newEvaluator(f: TrueFunction): Evaluator {
  if (f.kind === "formula") return new FormulaEvaluator(lower(f.body, compile));
  if (f.kind === "plain") return new PlainEvaluator(f.evaluate, f.axes);
  const { table } = f;
  if (table.kind === "curve") return new CurveEvaluator(table.xs, table.values);
  if (table.kind === "grid") return new GridEvaluator(table.xs, table.ys, table.values);
  return new ScatteredEvaluator(table);
}

/** The true value at a point: NaN or infinite where the function is undefined, as it is outside a table. */
export function valueAt(f: TrueFunction, x: number, y?: number): number {
  return compile(f).value(x, y ?? (f.axes.length === 1 ? 0 : NaN));
}
