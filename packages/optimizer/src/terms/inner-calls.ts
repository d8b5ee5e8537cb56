import type { Expression, TrueFunction } from "@facetwise/core";
import { compile, operandsOf } from "@facetwise/core/internal";
import { encloseRange } from "../bounds/term-range.js";

/** A call in the body of a function, with each operand as a function of the outer arguments. */
export interface InnerCall {
  readonly callee: TrueFunction;
  readonly operands: readonly TrueFunction[];
}

const known = new WeakMap<TrueFunction, InnerCall[]>();

/** The calls in a function's body whose own domains may confine it further than its axes do. */
export function confiningCalls(f: TrueFunction): readonly InnerCall[] {
  if (f.kind !== "formula") return [];
  if (known.has(f)) return known.get(f)!;
  const ranges = new Float64Array(4);
  ranges.set(f.axes.flatMap(({ lower, upper }) => [lower, upper]));
  const reach = new Float64Array(2);
  const calls: InnerCall[] = [];
  const parts = new Set<Expression>([f.body]);
  for (const part of parts) {
    for (const operand of operandsOf(part)) parts.add(operand);
    if (part.kind !== "call") continue;
    const { callee } = part;
    const operands = part.operands.map((body, k): TrueFunction => ({
      ...f,
      name: `${callee.axes[k].name} of ${callee.name}`,
      body,
    }));
    const leaves = operands.some((operand, k) => {
      encloseRange(compile(operand), ranges, reach);
      const { lower, upper } = callee.axes[k];
      return reach[0] < lower - 1e-12 * Math.abs(lower) || reach[1] > upper + 1e-12 * Math.abs(upper);
    });
    const hasHull = callee.kind === "table" && callee.table.kind === "scattered";
    if (leaves || hasHull || confiningCalls(callee).length > 0) calls.push({ callee, operands });
  }
  known.set(f, calls);
  return calls;
}
