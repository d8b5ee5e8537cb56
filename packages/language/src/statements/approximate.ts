import { InputError, type SurfaceOptions } from "@facetwise/core";
import { checkSurfaceOptions } from "@facetwise/core/internal";
import type { Compiler } from "../compile/compiler.js";
import type { DeclaredFunction } from "../objects/declared-function.js";
import type { ApproximateStatement, SurfaceOption } from "../syntax/tree.js";

/** The number of the argument that a `breakpoints` option lies on. */
function axisOf({ name, statement }: DeclaredFunction, { axis, place }: SurfaceOption): number {
  const names = statement.arguments.map((argument) => argument.name.text);
  const found = axis ? names.indexOf(axis.text) : names.length === 1 ? 0 : -1;
  if (found >= 0) return found;
  throw new InputError(
    axis ? `${name} has no argument ${axis.text}` : "these breakpoints do not say which argument they lie on",
    `Write ${names.map((argument) => `breakpoints ${argument} (…)`).join(" or ")}.`,
    axis?.place ?? place,
  );
}

export function compileApproximate(compiler: Compiler, { target, options, place }: ApproximateStatement): () => void {
  const { run } = compiler;
  const declared = compiler.objectOf(target);
  if (declared.kind !== "function")
    throw new InputError(
      `${target.text} is not a function`,
      "Only a declared function can be named here. The command line's --method, --grid and --tolerance apply to every term.",
      target.place,
    );
  const seen = new Set<string>();
  const settings = options.map((node) => {
    const axis = node.option === "breakpoints" ? axisOf(declared, node) : 0;
    if (seen.has(node.option + axis))
      throw new InputError(`${node.option} is given twice`, "Keep one of the two.", node.place);
    seen.add(node.option + axis);
    return { ...node, axis, values: node.values.map((value) => compiler.number(value)) };
  });

  return () => {
    const callee = declared.function;
    const earlier = run.approximations.get(callee);
    if (earlier)
      throw new InputError(
        `${target.text} is already approximated, on line ${earlier.place!.line}`,
        "Give all its options in one statement.",
        place,
      );
    const chosen: Record<string, unknown> = {};
    const breakpoints: (number[] | undefined)[] = callee.axes.map(() => undefined);
    for (const { option, word, axis, values } of settings) {
      const numbers = values.map((value) => value());
      if (option === "breakpoints") breakpoints[axis] = numbers;
      chosen[option] = option === "breakpoints" ? breakpoints : (word ?? (numbers.length === 1 ? numbers[0] : numbers));
    }
    try {
      checkSurfaceOptions(chosen as SurfaceOptions, callee.axes.length);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, error.remedy, place) : error;
    }
    run.approximations.set(callee, { function: callee, options: chosen as SurfaceOptions, place });
  };
}
