import type { Limits, TrueFunction } from "@facetwise/core";
import { parseFormula } from "@facetwise/language";
import type { Formula } from "../job.js";

export function readFormula({ formula, axes }: Formula, limits: Partial<Limits> | undefined): TrueFunction {
  return parseFormula(formula, [...axes], formula);
}
