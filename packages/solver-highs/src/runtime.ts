import type { LinearModel, Rows, WasmSource } from "@facetwise/milp";
import { compileWasm } from "@facetwise/milp/internal";
import type { Highs, InitOptions, Model, SparseMatrixInput } from "highs";

export async function loadHighs(wasm: WasmSource | undefined): Promise<Highs> {
  // The package's types describe its CommonJS build, where the loader would be one `default` deeper.
  const load = (await import("highs")).default as unknown as (options?: InitOptions) => Promise<Highs>;
  if (wasm === undefined) return load();
  const module = await compileWasm(wasm);
  // The loader passes over its documented `wasmBinary` and `wasmModule`, but heeds Emscripten's own hook.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(module, imports).then(done).catch(reject);
    load({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}

export const matrixOf = (rows: Rows, numCols: number): SparseMatrixInput => ({
  format: "csr",
  numRows: rows.lower.length,
  numCols,
  starts: rows.start,
  indices: rows.column,
  values: rows.coefficient,
});

/** A silent native copy of a minimization. The caller disposes of it. */
export function createNative(highs: Highs, { columns, rows, objectiveConstant }: LinearModel): Model {
  const native = highs.createModel();
  native.options.set("output_flag", false);
  native.passModel({
    numCols: columns.cost.length,
    numRows: rows.lower.length,
    offset: objectiveConstant,
    colCost: columns.cost,
    colLower: columns.lower,
    colUpper: columns.upper,
    rowLower: rows.lower,
    rowUpper: rows.upper,
    matrix: matrixOf(rows, columns.cost.length),
    integrality: columns.integer.includes(1) ? Int32Array.from(columns.integer) : undefined,
  });
  return native;
}

/** Asks `shouldStop` at each iteration of the simplex method, and interrupts it on a yes. */
export function interruptSimplexWhen(highs: Highs, native: Model, shouldStop: () => boolean | undefined): void {
  native.raw.setCallback((event) => void ("interrupt" in event && shouldStop() && event.interrupt()));
  native.raw.startCallback(highs.constants.callbackType.simplexInterrupt);
}
