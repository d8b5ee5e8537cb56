import type { LinearModel } from "@facetwise/milp";
import { Deadline, type StopOptions, standardForm, validateModel } from "@facetwise/milp/internal";
import type { Highs } from "highs";
import { createNative, interruptSimplexWhen } from "./runtime.js";

/**
 * The rows of a Farkas proof that the LP relaxation is infeasible, or null if there is none. From a basis it takes one
 * solve and is nearly always irreducible, where HiGHS's own search takes a solve for each row and heeds no signal.
 */
export function findConflict(highs: Highs, model: LinearModel, options?: StopOptions): number[] | null {
  validateModel(model);
  const deadline = new Deadline(options);
  const count = model.columns.cost.length;
  const columns = { ...model.columns, cost: new Float64Array(count), integer: new Uint8Array(count) };
  const form = standardForm({ ...model, columns, sets: [] });
  if (!form || form.inexact || count === 0 || deadline.passed) return null;

  const native = createNative(highs, form.model);
  native.options.set({ presolve: "off", solver: "simplex" });
  interruptSimplexWhen(highs, native, () => deadline.passed);
  native.raw.run();
  const infeasible = native.getModelStatus() === highs.constants.modelStatus.infeasible;
  const ray = infeasible ? native.raw.getDualRay().value?.values : undefined;
  native.dispose();
  if (!ray) return null;
  const largest = ray.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const rows = Array.from(ray.keys()).filter((i) => Math.abs(ray[i]) > 1e-12 * largest);
  return rows.length > 0 ? rows : null;
}
