import { valueAt } from "@facetwise/core";
import type { ModelBuilder } from "@facetwise/milp";
import type { BoxedTerm } from "../bounds/derive.js";

/**
 * States z = b · (x − shift) exactly, for a binary b. With x in [l₁, u₁] while b is 1, and in [l₀, u₀] while it is 0:
 *
 *   l₁ b ≤ z + shift · b ≤ u₁ b        l₀ (1 − b) ≤ x − z − shift · b ≤ u₀ (1 − b)
 *
 * Adds four rows.
 */
export function addExactProduct(builder: ModelBuilder, term: BoxedTerm, name: string | undefined): void {
  const { value, arguments: operands, boxed, whileOff } = term;
  const on = term.switch!;
  const shift = -valueAt(term.function, 0);
  const { lower, upper } = boxed.axes[0];
  const [offLower, offUpper] = whileOff[0];
  const named = (part: string): string | undefined => name && `${name}.${part}`;
  builder.addRow([value, on], [1, shift - lower], 0, Infinity, named("on_least"));
  builder.addRow([value, on], [1, shift - upper], -Infinity, 0, named("on_most"));
  builder.addRow([operands[0], value, on], [1, -1, offLower - shift], offLower, Infinity, named("off_least"));
  builder.addRow([operands[0], value, on], [1, -1, offUpper - shift], -Infinity, offUpper, named("off_most"));
}
