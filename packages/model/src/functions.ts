import { type Axis, InputError, type TrueFunction } from "@facetwise/core";
import { Formula, type Operand, checkScope } from "./formula.js";

/** The range of each argument by its name, x first: `{ flow: [8, 42], head: [60, 90] }`. */
export type Domain = Readonly<Record<string, readonly [lower: number, upper: number]>>;

/** A function that formulas can call. A call confines its arguments to the domain, unless a switch turns it off. */
export interface Callable {
  (x: Operand, y?: Operand): Formula;
  readonly function: TrueFunction;
}

function axesOf(name: string, domain: Domain): Axis[] {
  const entries = Object.entries(domain);
  if (entries.length < 1 || entries.length > 2)
    throw new InputError(
      `${name} has ${entries.length} arguments, but a function takes one or two`,
      "Split it into functions of one or two arguments.",
    );
  return entries.map(([axis, range]) => {
    if (range?.length !== 2 || !range.every((end) => typeof end === "number") || !(range[0] <= range[1]))
      throw new InputError(
        `The range of ${axis} in ${name} is empty, or is not two numbers`,
        `Give the lower end first, as in { ${axis}: [0, 10] }.`,
      );
    return { name: axis, lower: range[0], upper: range[1] };
  });
}

/** A function given by a formula in its arguments. Unlike a plain JavaScript function, things can be proven of it. */
export function formulaFunction(name: string, domain: Domain, body: (x: Formula, y: Formula) => Operand): TrueFunction {
  const axes = axesOf(name, domain);
  if (body.length > axes.length)
    throw new InputError(
      `The body of ${name} takes ${body.length} arguments, but its domain has ${axes.length}`,
      "Give a range for each argument.",
    );
  const scope = { description: `the arguments of ${name}` };
  const [x, y] = axes.map((_, index) => Formula.variable(index, scope));
  const formula = Formula.from(body(x, y));
  checkScope(formula, scope);
  return { kind: "formula", name, axes, body: formula.expression };
}

export function callable(callee: TrueFunction): Callable {
  const { name, axes } = callee;
  const call = (...given: (Operand | undefined)[]): Formula => {
    if (given.length !== axes.length)
      throw new InputError(
        `${name} takes ${axes.length === 1 ? "one argument" : "two arguments"}, but was given ${given.length}`,
        `Call it as ${name}(${axes.map((axis) => axis.name).join(", ")}).`,
      );
    return Formula.apply(name, given as Operand[], (operands) => {
      operands.forEach((operand, k) => {
        const { lower, upper } = axes[k];
        const allConstant = operands.every(({ kind }) => kind === "constant");
        if (allConstant && operand.kind === "constant" && (operand.value < lower || operand.value > upper))
          throw new InputError(
            `${name} is called with ${axes[k].name} = ${operand.value}, outside its range [${lower}, ${upper}]`,
            "Change the value, or widen the function's domain.",
          );
      });
      return { kind: "call", callee, operands };
    });
  };
  return Object.assign(call, { function: callee });
}
