import { InputError } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import type { Chain, Conditional, ExpressionNode } from "../syntax/tree.js";
import { counted } from "../text/members.js";
import { compileIteratedNumber, compilePower, compileProduct, compileSign, compileSum } from "./arithmetic.js";
import { compileBuiltInCall } from "./built-in-call.js";
import { formula, logical, number, setOf, symbol, tupleOf, type Compiled } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { compileDeclaredCall, isDeclaredCall } from "./declared-call.js";
import { compileComparison, compileConnective, compileQuantifier } from "./logic.js";
import { compileReference } from "./references.js";
import { compileBraces, compileCross, compileRange, compileSetOperations, compileSetof } from "./set-expressions.js";

/** Hands each kind of node to its compiler. */
export function compileNode(compiler: Compiler, node: ExpressionNode): Compiled {
  switch (node.kind) {
    case "number": {
      const { value } = node;
      return number(() => value);
    }
    case "string":
      return symbol(() => node.value);
    case "reference":
      return compileReference(compiler, node);
    case "call":
      return isDeclaredCall(node) ? compileDeclaredCall(compiler, node) : compileBuiltInCall(compiler, node);
    case "power":
      return compilePower(compiler, node);
    case "comparison":
      return compileComparison(compiler, node);
    case "range":
      return compileRange(compiler, node);
    case "indexing":
      return compileBraces(compiler, node);
    case "conditional":
      return compileConditional(compiler, node);
    case "tuple": {
      const components = node.components.map((component) => compiler.atom(component));
      return { type: "tuple", dimension: components.length, evaluate: tupleOf(components) };
    }
    case "prefix": {
      if (node.operator !== "not") return compileSign(compiler, node);
      const holds = compiler.logical(node.operand);
      return logical(() => !holds());
    }
    case "iterated":
      if (node.operator === "setof") return compileSetof(compiler, node);
      if (node.operator === "forall" || node.operator === "exists") return compileQuantifier(compiler, node);
      return compileIteratedNumber(compiler, node);
    case "chain": {
      const [operator] = node.operators;
      if (operator === "+" || operator === "-" || operator === "less") return compileSum(compiler, node);
      if (operator === "*" || operator === "/" || operator === "div" || operator === "mod")
        return compileProduct(compiler, node);
      if (operator === "and" || operator === "or") return compileConnective(compiler, node);
      if (operator === "cross") return compileCross(compiler, node);
      if (operator !== "&") return compileSetOperations(compiler, node);
      return compileConcatenation(compiler, node);
    }
  }
}

function compileConcatenation(compiler: Compiler, { operands, place }: Chain): Compiled {
  const texts = operands.map((operand) => compiler.text(operand));
  const { limits } = compiler.run;
  const refuse = (length: number): void =>
    checkLimit(limits, "fileBytes", length, () => `this text grows to ${counted(length, "character")}`, place);
  return symbol(() => {
    let joined = "";
    for (const text of texts) joined += text();
    if (joined.length > limits.fileBytes) refuse(joined.length);
    return joined;
  });
}

function compileConditional(compiler: Compiler, node: Conditional): Compiled {
  const holds = compiler.logical(node.condition);
  const { whenTrue, whenFalse = { kind: "number", value: 0, place: node.place } } = node;
  const [first, second] = [compiler.compile(whenTrue), compiler.compile(whenFalse)];
  if (first.type === "set") {
    if (!node.whenFalse) throw new InputError("a conditional set needs an else", "Add: else {}", node.place);
    const empty = whenTrue.kind === "indexing" && whenTrue.entries.length === 0;
    const no = compiler.set(whenFalse, empty ? undefined : first.dimension, second);
    return setOf(
      no.dimension,
      () => (holds() ? first : no).evaluate(),
      (tuple) => (holds() ? first : no).contains(tuple),
    );
  }
  if (first.type === "formula" || second.type === "formula") {
    const [yes, no] = [compiler.formula(whenTrue, first), compiler.formula(whenFalse, second)];
    return formula((sum, factor) => (holds() ? yes(sum, factor) : no(sum, factor)));
  }
  if (first.type === "number" && second.type === "number")
    return number(() => (holds() ? first.evaluate() : second.evaluate()));
  const [yes, no] = [compiler.atom(whenTrue, first), compiler.atom(whenFalse, second)];
  return symbol(() => (holds() ? yes() : no()));
}
