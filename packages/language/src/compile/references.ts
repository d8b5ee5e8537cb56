import { InputError } from "@facetwise/core";
import type { ModelObject } from "../objects/model-object.js";
import type { Tuple } from "../sets/tuple-set.js";
import { BUILT_IN_CONSTANTS } from "../syntax/built-ins.js";
import type { Call, Reference } from "../syntax/tree.js";
import { counted } from "../text/members.js";
import { formula, number, setOf, symbol, tupleOf, type Compiled } from "./compiled.js";
import { AlreadyReported, type Compiler } from "./compiler.js";
import { checkCoefficient } from "./operations.js";

/** What a reference names, unless that is an index, an argument or a built-in constant. */
export function objectNamed(compiler: Compiler, { name }: Reference | Call): ModelObject | undefined {
  const { declaration } = name;
  const local = !declaration || compiler.dummies.has(declaration) || compiler.arguments?.includes(declaration);
  return local ? undefined : compiler.objectOf(name);
}

export function compileSubscripts(compiler: Compiler, node: Reference, dimension: number): () => Tuple {
  const { name, subscripts, place } = node;
  if (subscripts.length === dimension) return tupleOf(subscripts.map((subscript) => compiler.atom(subscript)));
  const usage = `${name.text}[${Array.from({ length: dimension }, (_, k) => "ijkl"[k] ?? `i${k + 1}`).join(", ")}]`;
  throw new InputError(
    `${name.text} takes ${dimension ? counted(dimension, "subscript") : "no subscript"}, but has ${subscripts.length || "none"} here`,
    dimension ? `Write ${usage}.` : `Write ${name.text} alone.`,
    place,
  );
}

export function compileReference(compiler: Compiler, node: Reference): Compiled {
  const { name, suffix, place } = node;
  const object = objectNamed(compiler, node);
  if (object?.kind === "function")
    throw new InputError(`${name.text} is a function`, `Give it its arguments: ${name.text}(…)`, place);
  const subscripts = compileSubscripts(compiler, node, object?.domain.dimension ?? 0);
  if (suffix && object?.kind !== "variable" && object?.kind !== "rows")
    throw new InputError(
      `${name.text} has no .${suffix}`,
      "Only variables, constraints and objectives have suffixes.",
      place,
    );
  if (!object) return compileLocal(compiler, node);

  if (object.kind === "set") return setOf(object.memberDimension, () => object.get(subscripts(), place, subscripts));
  if (object.kind === "parameter") {
    const evaluate = (): string | number => object.get(subscripts(), place, subscripts);
    return object.symbolic ? symbol(evaluate) : number(evaluate as () => number);
  }

  if (!compiler.afterSolve && suffix !== "lb" && suffix !== "ub") {
    if (suffix || object.kind === "rows")
      throw new InputError(
        `${compiler.quote(node)} has no value before the model is solved`,
        "Move this statement below: solve;",
        place,
      );
    if (compiler.arguments)
      throw new InputError(`a function cannot use the variable ${name.text}`, "Pass it as an argument.", place);
    return formula((sum, factor) => {
      checkCoefficient(factor, place);
      sum.addVariable(object.column(object.find(subscripts, place)), factor);
    });
  }
  if (suffix === "dual") compiler.dualRead ??= place;
  if (object.kind === "rows" && (suffix ?? "val") === "val") object.valueRead ??= place;
  return number(() => object.suffix(object.find(subscripts, place), suffix ?? "val"));
}

function compileLocal(compiler: Compiler, { name, place }: Reference): Compiled {
  if (!name.declaration) {
    const value = BUILT_IN_CONSTANTS.get(name.text);
    if (value === undefined) throw new AlreadyReported();
    return number(() => value);
  }
  const cell = compiler.dummies.get(name.declaration);
  if (cell) {
    compiler.noteRead(cell);
    return symbol(() => cell.value);
  }
  const index = compiler.arguments!.indexOf(name.declaration);
  return formula((sum, factor) => {
    checkCoefficient(factor, place);
    sum.addVariable(index, factor);
  });
}
