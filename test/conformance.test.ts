import { conformanceChecks } from "@facetwise/milp/conformance";
import { describe, test } from "vitest";
import { solver } from "./backend.js";

describe(`${solver.name} conforms`, () => {
  const memoryInUse = () => process.memoryUsage().external;
  for (const { name, run } of conformanceChecks) test(name, () => run(solver, { memoryInUse }), 300_000);
});
