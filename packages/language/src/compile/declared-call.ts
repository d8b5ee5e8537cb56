import { InputError } from "@facetwise/core";
import { BUILT_IN_FUNCTIONS } from "../syntax/built-ins.js";
import type { Call, ExpressionNode } from "../syntax/tree.js";
import { checkArity } from "./built-in-call.js";
import { formula, number, type Compiled } from "./compiled.js";
import { AlreadyReported, type Compiler } from "./compiler.js";
import { addNode, termsOf } from "./nonlinear.js";
import { objectNamed } from "./references.js";

export function isDeclaredCall(node: ExpressionNode): boolean {
  return node.kind === "call" && !BUILT_IN_FUNCTIONS.has(node.name.text);
}

export function compileDeclaredCall(compiler: Compiler, node: Call): Compiled {
  const { name, operands, place } = node;
  // The parser has reported a name without a declaration.
  if (!name.declaration) throw new AlreadyReported();
  const callee = objectNamed(compiler, node);
  if (callee?.kind !== "function")
    throw new InputError(
      `${name.text} is not a function`,
      `Write subscripts as ${name.text}[i], and a product as ${name.text} * (…).`,
      name.place,
    );
  const names = callee.statement.arguments.map((argument) => argument.name.text);
  checkArity(node, `${name.text}(${names.join(", ")})`, names.length, names.length);
  if (compiler.arguments?.[0] === callee.statement.arguments[0].name)
    throw new InputError(
      `${name.text} calls itself`,
      "Write it without recursion, with sum or prod if need be.",
      place,
    );

  const compiled = operands.map((operand) => compiler.compile(operand));
  if (compiled.every(({ type }) => type !== "formula")) {
    const values = operands.map((operand, k) => compiler.number(operand, compiled[k]));
    return number(() =>
      callee.valueAt(
        values.map((value) => value()),
        place,
      ),
    );
  }
  const adds = operands.map((operand, k) => compiler.formula(operand, compiled[k]));
  return formula((sum, factor) => {
    const given = adds.map((add, k) => termsOf(compiler.run.quota, add, operands[k].place));
    if (!given.every((terms) => terms.isConstant)) {
      const expressions = given.map((terms) => terms.toExpression());
      return addNode(sum, { kind: "call", callee: callee.function, operands: expressions, place }, factor);
    }
    const point = given.map((terms) => terms.constant);
    sum.constant += factor * callee.valueAt(point, place);
  });
}
