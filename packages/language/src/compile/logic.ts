import type { Atom } from "../sets/tuple-set.js";
import type { Chain, Comparison, Iterated, Relation } from "../syntax/tree.js";
import { logical, type Compiled } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { Domain } from "./domain.js";

/** Every number comes before every symbol. */
const precedes = (a: Atom, b: Atom): boolean => (typeof a === typeof b ? a < b : typeof a === "number");

export const RELATIONS: Readonly<Record<Relation, (a: Atom, b: Atom) => boolean>> = {
  "<": precedes,
  "<=": (a, b) => !precedes(b, a),
  "=": (a, b) => a === b,
  ">=": (a, b) => !precedes(a, b),
  ">": (a, b) => precedes(b, a),
  "<>": (a, b) => a !== b,
};

export function compileComparison(compiler: Compiler, { operator, left, right }: Comparison): Compiled {
  if (operator === "in" || operator === "not in") {
    const { dimension, evaluate } = compiler.tuple(left);
    const { contains } = compiler.set(right, dimension);
    const wanted = operator === "in";
    return logical(() => contains(evaluate()) === wanted);
  }
  if (operator === "within" || operator === "not within") {
    const inner = compiler.set(left);
    const { contains } = compiler.set(right, inner.dimension);
    return logical(() => {
      const set = inner.evaluate();
      let member = 0;
      for (; member < set.size && contains(set.tuple(member)); member++) compiler.run.step();
      return (member === set.size) === (operator === "within");
    });
  }
  const [a, b, holds] = [compiler.atom(left), compiler.atom(right), RELATIONS[operator]];
  return logical(() => holds(a(), b()));
}

export function compileConnective(compiler: Compiler, { operands, operators }: Chain): Compiled {
  const conditions = operands.map((operand) => compiler.logical(operand));
  const decisive = operators[0] === "or";
  return logical(() => {
    for (const holds of conditions) if (holds() === decisive) return decisive;
    return !decisive;
  });
}

export function compileQuantifier(compiler: Compiler, { operator, indexing, body }: Iterated): Compiled {
  const domain = new Domain(compiler, indexing);
  const holds = compiler.logical(body);
  const fails = (): boolean => !holds();
  return logical(operator === "exists" ? () => domain.forEach(holds) : () => !domain.forEach(fails));
}
