import { seededRandom } from "@facetwise/core/internal";
import { solve } from "@facetwise/optimizer";
import { expect, test } from "vitest";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";
import { TABLES, randomModel } from "./random-model.js";

// A backend without warm re-solves takes far longer over each of the many small LPs.
const count = Number(process.env.FACETWISE_FUZZ_RUNS ?? (solver.openLp ? 80 : 20));

test.each(Array.from({ length: count }, (_, k) => k + 1))("random model %i agrees with brute force", async (seed) => {
  const { text, sign, best, violation, objective } = randomModel(seededRandom(seed));
  const result = await solve(await problemOf(text, TABLES), { solver });
  if (result.status === "infeasible") return expect(best, text).toBe(Infinity);

  const size = Math.max(1, Math.abs(result.objective));
  expect(result.status, text).toBe("optimal");
  expect(violation(result.variables), text).toBeLessThanOrEqual(1e-6);
  expect(Math.abs(objective(result.variables) - result.objective), text).toBeLessThanOrEqual(1e-9 * size);
  expect(sign * result.bound, text).toBeLessThanOrEqual(best + 1e-7 * size);
  expect(sign * (result.objective - result.bound), text).toBeLessThanOrEqual(1e-4 * size);
});
