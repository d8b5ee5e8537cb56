import type { LinearModel } from "@facetwise/milp";
import type { Glpk } from "./runtime.js";

const BOUNDS = { free: 1, lower: 2, upper: 3, both: 4, fixed: 5 };
const INTEGER = 2;

/** Copies a minimization into GLPK, which counts rows and columns from 1. The caller deletes the problem. */
export function loadProblem(glpk: Glpk, { columns, rows, objectiveConstant }: LinearModel): number {
  const problem = glpk.createProblem();
  glpk.setCost(problem, 0, objectiveConstant);
  glpk.addColumns(problem, columns.cost.length);
  for (let j = 0; j < columns.cost.length; j++) {
    glpk.setColumnBounds(
      problem,
      j + 1,
      kindOf(columns.lower[j], columns.upper[j]),
      columns.lower[j],
      columns.upper[j],
    );
    glpk.setCost(problem, j + 1, columns.cost[j]);
    if (columns.integer[j]) glpk.setColumnKind(problem, j + 1, INTEGER);
  }
  if (rows.lower.length === 0) return problem;

  glpk.addRows(problem, rows.lower.length);
  const size = rows.column.length + 1;
  const address = glpk.malloc(16 * size);
  if (address === 0) throw new Error("no memory for the matrix");
  const entryRow = new Int32Array(glpk.memory.buffer, address + 8 * size, size);
  const entryColumn = new Int32Array(glpk.memory.buffer, address + 12 * size, size);
  new Float64Array(glpk.memory.buffer, address, size).set(rows.coefficient, 1);
  for (let i = 0; i < rows.lower.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      entryRow[k + 1] = i + 1;
      entryColumn[k + 1] = rows.column[k] + 1;
    }
  glpk.loadMatrix(problem, size - 1, address + 8 * size, address + 12 * size, address);
  glpk.free(address);
  glpk.sortMatrix(problem);
  for (let i = 0; i < rows.lower.length; i++)
    glpk.setRowBounds(problem, i + 1, kindOf(rows.lower[i], rows.upper[i]), rows.lower[i], rows.upper[i]);
  return problem;
}

function kindOf(lower: number, upper: number): number {
  if (lower === -Infinity) return upper === Infinity ? BOUNDS.free : BOUNDS.upper;
  if (upper === Infinity) return BOUNDS.lower;
  // The simplex method asserts that two bounds still differ once it has scaled and shifted them.
  return upper - lower <= 1e-14 * Math.max(1, Math.abs(lower)) ? BOUNDS.fixed : BOUNDS.both;
}
