import type { Compiler } from "../compile/compiler.js";
import { isDeclaredCall } from "../compile/declared-call.js";
import { VOLATILE_FUNCTIONS } from "../syntax/built-ins.js";
import type { ExpressionNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";

/** A formula of this many nodes takes about as long as finding its value in a table that outgrows the cache. */
export const CHEAP = 32;

/**
 * The nodes that evaluating a formula takes, those of the parameters that it computes again included. It is infinite
 * for a formula that loops, draws a random number or uses a parameter that has no cost yet, which is its own.
 */
export function costOf(compiler: Compiler, formula: ExpressionNode): number {
  let cost = 0;
  walk(formula, (node) => {
    if (node.kind === "indexing" || (node.kind === "comparison" && node.operator.endsWith("within"))) cost = Infinity;
    else if (
      node.kind === "call" &&
      (isDeclaredCall(node) || node.name.text === "card" || VOLATILE_FUNCTIONS.has(node.name.text))
    )
      cost = Infinity;
    else if (node.kind === "chain" && node.operands.length > CHEAP) cost = Infinity;
    else if (node.kind !== "name") cost++;
    else {
      const object = compiler.objects.get(node.text);
      if (object?.kind === "parameter") cost += object.costOfUse;
    }
    return cost <= CHEAP;
  });
  return cost;
}
