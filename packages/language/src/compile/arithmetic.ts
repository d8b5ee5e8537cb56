import { InputError } from "@facetwise/core";
import type { Terms } from "../problem/terms.js";
import type { Chain, ExpressionNode, Iterated, Power, Prefix } from "../syntax/tree.js";
import { formula, number, type Compiled, type Formula } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { isDeclaredCall } from "./declared-call.js";
import { Domain } from "./domain.js";
import { addExtreme, addPower, addProduct, extremeOperand, termsOf } from "./nonlinear.js";
import { operate, raise } from "./operations.js";

/** The memory of an operand that waits for the others, in the values that `Quota` counts. */
const WAITING_OPERAND = 24;

const isFormula = ({ type }: Compiled): boolean => type === "formula";

export function compileSign(compiler: Compiler, { operator, operand }: Prefix): Compiled {
  const compiled = compiler.compile(operand);
  const sign = operator === "-" ? -1 : 1;
  if (compiled.type === "formula") return formula((sum, factor) => compiled.add(sum, sign * factor));
  const value = compiler.number(operand, compiled);
  return number(() => sign * value());
}

/** The first `count` operands of a chain, as a number. */
function fold(
  compiler: Compiler,
  { operands, operators, place }: Chain,
  compiled: Compiled[],
  count: number,
): () => number {
  const values = operands.slice(0, count).map((operand, k) => compiler.number(operand, compiled[k]));
  const [[first, second], [operator]] = [values, operators];
  if (count === 2) return () => operate(operator, first(), second(), place);
  return () => {
    let result = first();
    for (let k = 1; k < count; k++) result = operate(operators[k - 1], result, values[k](), place);
    return result;
  };
}

interface Operand {
  readonly node: ExpressionNode;
  readonly compiled: Compiled;
  /** Whether it is subtracted or divided by. */
  readonly inverse: boolean;
}

/** The operands of a chain that holds variables. Those up to the last `less`, `div` or `mod` must make one number. */
function linkedOperands(compiler: Compiler, node: Chain, compiled: Compiled[]): Operand[] {
  const last = node.operators.findLastIndex((operator) => operator.length > 1);
  if (last >= 0 && compiled.slice(0, last + 2).some(isFormula))
    throw new InputError(
      `${node.operators[last]} cannot be applied to variables`,
      node.operators[last] === "less"
        ? "Write max(a - b, 0)."
        : "Introduce an integer variable q and a remainder r, with a = b * q + r.",
      node.place,
    );
  const operands = node.operands.map((operand, k) => ({
    node: operand,
    compiled: compiled[k],
    inverse: "-/".includes(node.operators[k - 1]),
  }));
  if (last < 0) return operands;
  return [
    { node, compiled: number(fold(compiler, node, compiled, last + 2)), inverse: false },
    ...operands.slice(last + 2),
  ];
}

export function compileSum(compiler: Compiler, node: Chain): Compiled {
  const compiled = node.operands.map((operand) => compiler.compile(operand));
  if (!compiled.some(isFormula)) return number(fold(compiler, node, compiled, compiled.length));
  const operands = linkedOperands(compiler, node, compiled);
  const adds = operands.map((operand) => compiler.formula(operand.node, operand.compiled));
  const signs = operands.map(({ inverse }) => (inverse ? -1 : 1));
  return formula((sum, factor) => {
    for (let k = 0; k < adds.length; k++) adds[k](sum, signs[k] * factor);
  });
}

/** The usual term. A written sum has one for each summand, so it holds on to as little as it can. */
const scaled = (coefficient: () => number, add: Formula): Compiled =>
  formula((sum, factor) => add(sum, factor * coefficient()));

export function compileProduct(compiler: Compiler, node: Chain): Compiled {
  const compiled = node.operands.map((operand) => compiler.compile(operand));
  if (!compiled.some(isFormula))
    return number(switched(compiler, node, compiled, fold(compiler, node, compiled, compiled.length)));
  if (compiled.length === 2 && node.operators[0] === "*" && !isFormula(compiled[0]))
    return scaled(compiler.number(node.operands[0], compiled[0]), compiler.formula(node.operands[1], compiled[1]));
  const operands = linkedOperands(compiler, node, compiled);
  const numbers = operands
    .filter((operand) => !isFormula(operand.compiled))
    .map(
      ({ node, compiled, inverse }) =>
        ({ value: compiler.number(node, compiled), operator: inverse ? "/" : "*", place: node.place }) as const,
    );
  const coefficient = (): number => {
    let product = 1;
    for (const { value, operator, place } of numbers) product = operate(operator, product, value(), place);
    return product;
  };
  const varying = operands
    .filter((operand) => isFormula(operand.compiled))
    .map(({ node, compiled, inverse }) => ({
      add: compiler.formula(node, compiled),
      divides: inverse,
      place: node.place,
    }));
  const [{ add, divides }] = varying;
  if (varying.length === 1 && !divides) return scaled(coefficient, add);
  const { quota } = compiler.run;
  return formula((sum, factor) => {
    const factors = varying.map(({ add, divides, place }) => ({ terms: termsOf(quota, add, place), divides }));
    addProduct(sum, factors, factor * coefficient(), node.place);
  });
}

/** Below `solve`, a switch that is off gives 0 as it does in the model, wherever the call's arguments lie. */
function switched(compiler: Compiler, node: Chain, compiled: Compiled[], product: () => number): () => number {
  if (
    !compiler.afterSolve ||
    !node.operands.some(isDeclaredCall) ||
    node.operators.some((operator) => operator.length > 1)
  )
    return product;
  const switches = node.operands.flatMap((operand, k) =>
    operand.kind === "call" || node.operators[k - 1] === "/" ? [] : [compiler.number(operand, compiled[k])],
  );
  return () => (switches.some((value) => value() === 0) ? 0 : product());
}

export function compilePower(compiler: Compiler, node: Power): Compiled {
  const [base, exponent] = [compiler.compile(node.base), compiler.compile(node.exponent)];
  if (!isFormula(base) && !isFormula(exponent)) {
    const [a, b] = [compiler.number(node.base, base), compiler.number(node.exponent, exponent)];
    return number(() => raise(a(), b(), node.place));
  }
  const [a, b] = [compiler.formula(node.base, base), compiler.formula(node.exponent, exponent)];
  const { quota } = compiler.run;
  return formula((sum, factor) =>
    addPower(sum, termsOf(quota, a, node.base.place), termsOf(quota, b, node.exponent.place), factor, node.place),
  );
}

/** `sum`, `prod`, `min` and `max` over a domain. */
export function compileIteratedNumber(compiler: Compiler, node: Iterated): Compiled {
  const { operator, place } = node;
  const domain = new Domain(compiler, node.indexing);
  const body = compiler.compile(node.body);
  const empty = (): InputError =>
    new InputError(`${operator} over an empty set is undefined`, "Guard it, such as: if card(S) > 0 then …", place);

  if (body.type !== "formula") {
    const value = compiler.number(node.body, body);
    if (operator === "sum" || operator === "prod")
      return number(() => {
        let result = operator === "sum" ? 0 : 1;
        domain.forEach(() => void (result = operate(operator === "sum" ? "+" : "*", result, value(), place)));
        return result;
      });
    const better = operator === "min" ? Math.min : Math.max;
    return number(() => {
      let best: number | undefined;
      domain.forEach(() => void (best = best === undefined ? value() : better(best, value())));
      if (best === undefined) throw empty();
      return best;
    });
  }

  const { add } = body;
  if (operator === "sum") return formula((sum, factor) => void domain.forEach(() => add(sum, factor)));
  const { quota } = compiler.run;
  return formula((sum, factor) => {
    const operands: Terms[] = [];
    domain.forEach(() => {
      operands.push((operator === "prod" ? termsOf : extremeOperand)(quota, add, node.body.place));
      quota.checkRoom(operands.length * WAITING_OPERAND, place);
    });
    if (operator === "prod")
      return addProduct(
        sum,
        operands.map((terms) => ({ terms, divides: false })),
        factor,
        place,
      );
    if (operands.length === 0) throw empty();
    addExtreme(sum, operator as "min" | "max", operands, factor, place);
  });
}
