import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import type { Box } from "../../bounds/box.js";
import type { LiftedProblem } from "../lifted-problem.js";
import { rowOf } from "./scaled-rows.js";
import type { Scaling } from "./scaling.js";

/** value = whole · other, where `whole` is an integer of small range and `other` has a finite one. */
export interface WholeProduct {
  readonly value: number;
  readonly whole: number;
  readonly other: number;
}

const WIDEST = 255;

export function wholeProducts({ model, terms }: LiftedProblem, { lower, upper }: Box): WholeProduct[] {
  const width = (j: number): number => upper[j] - lower[j];
  const isSmall = (j: number): boolean => model.columns.integer[j] === 1 && width(j) <= WIDEST;
  return terms.flatMap(({ shape, switch: on, value, arguments: [x, y = x] }) => {
    if (on !== null || (shape !== "product" && shape !== "square")) return [];
    const [whole, other] = isSmall(x) && !(isSmall(y) && width(y) < width(x)) ? [x, y] : [y, x];
    return isSmall(whole) && width(whole) > 0 && width(other) < Infinity ? [{ value, whole, other }] : [];
  });
}

/**
 * States these products exactly in a scaled MILP. With binary digits bₖ, and y in [L, U]:
 *
 *   n = least + Σ 2ᵏ bₖ      n·y = least · y + Σ 2ᵏ wₖ      L bₖ ≤ wₖ ≤ U bₖ      L (1 − bₖ) ≤ y − wₖ ≤ U (1 − bₖ)
 */
export function withDigits(
  model: LinearModel,
  { offset, scale }: Scaling,
  products: readonly WholeProduct[],
): LinearModel {
  if (products.length === 0) return model;
  const { lower, upper, cost, integer } = model.columns;
  const builder = new ModelBuilder(model.sense);
  builder.objectiveConstant = model.objectiveConstant;
  cost.forEach((price, j) =>
    builder.addColumn({ lower: lower[j], upper: upper[j], cost: price, integer: integer[j] === 1 }),
  );
  for (let i = 0; i < model.rows.lower.length; i++) {
    const row = rowOf(model.rows, i);
    builder.addRow(row.columns, row.coefficients, row.lower, row.upper);
  }

  const digitsOf = new Map<number, number[]>();
  for (const { value, whole, other } of products) {
    const count = Math.ceil(Math.log2(upper[whole] - lower[whole] + 1));
    const powers = Array.from({ length: count }, (_, k) => 2 ** k);
    if (!digitsOf.has(whole)) {
      digitsOf.set(
        whole,
        powers.map(() => builder.addColumn({ lower: 0, upper: 1, integer: true })),
      );
      builder.addRow(
        [whole, ...digitsOf.get(whole)!],
        [1, ...powers.map((power) => -power)],
        lower[whole],
        lower[whole],
      );
    }
    const digits = digitsOf.get(whole)!;
    const [low, high] = [lower[other], upper[other]];
    const parts = digits.map((digit) => {
      const part = builder.addColumn({ lower: Math.min(low, 0), upper: Math.max(high, 0) });
      builder.addRow([part, digit], [1, -low], 0, Infinity);
      builder.addRow([part, digit], [1, -high], -Infinity, 0);
      builder.addRow([other, part, digit], [1, -1, low], low, Infinity);
      builder.addRow([other, part, digit], [1, -1, high], -Infinity, high);
      return part;
    });
    // The same equation in scaled columns, divided by the value's scale.
    const [least, perOther, atOffset] = [
      offset[whole] + lower[whole],
      scale[other] / scale[value],
      offset[other] / scale[value],
    ];
    const side = offset[value] / scale[value] - least * atOffset;
    builder.addRow(
      [value, other, ...parts, ...digits],
      [-1, least * perOther, ...powers.map((power) => power * perOther), ...powers.map((power) => power * atOffset)],
      side,
      side,
    );
  }
  return builder.build();
}
