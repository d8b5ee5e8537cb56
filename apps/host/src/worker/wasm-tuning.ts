import { setFlagsFromString } from "node:v8";
import type { Problem } from "@facetwise/model";
import { ownsProcess } from "./channel.js";

/** Variables plus rows of a problem that is likely to be solved before optimized code could pay for itself. */
const SMALL = 200;
/** Roughly the bytes of code that a function runs before V8 optimizes it. V8's own figure is 1.8 million. */
const PATIENT_BUDGET = 100_000_000;

/**
 * V8 would validate all of a solver's WebAssembly first, and then optimize whatever has run for a millisecond. For a
 * small problem that costs more than the solve, and the process cannot exit while a function is being optimized.
 *
 * Call this before the solver's first solve. It is done here and not at the start, because a changed flag spoils the
 * code cache with which Node starts a worker.
 */
export function tuneWasm({ variables, constraints }: Problem): void {
  if (!ownsProcess()) return;
  setFlagsFromString("--wasm-lazy-validation");
  if (variables.lower.length + constraints.lower.length <= SMALL)
    setFlagsFromString(`--wasm-tiering-budget=${PATIENT_BUDGET}`);
}
