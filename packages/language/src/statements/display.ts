import { InputError } from "@facetwise/core";
import type { Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { compileSubscripts, objectNamed } from "../compile/references.js";
import type { ModelObject } from "../objects/model-object.js";
import type { TupleSet } from "../sets/tuple-set.js";
import type { DisplayStatement, ExpressionNode, Reference } from "../syntax/tree.js";
import { atomText, memberText, tupleText } from "../text/members.js";
import { compileLoop } from "./actions.js";

// The lines are laid out as glpsol's are.

type Print = (line: string) => void;
type Indexed = Exclude<ModelObject, { kind: "function" }>;

function printSet(print: Print, set: TupleSet, name?: string): void {
  if (set.size === 0) print(`${name ?? "set"} is empty`);
  else if (name) print(`${name}:`);
  for (let member = 0; member < set.size; member++) print(`   ${tupleText(set.tuple(member))}`);
}

function compileWhole(compiler: Compiler, object: Indexed, { place }: Reference, print: Print): () => void {
  const { name } = object;
  if (object.kind === "variable" || object.kind === "rows") {
    if (!compiler.afterSolve)
      throw new InputError(
        `${name} has no value before the model is solved`,
        "Move this statement below: solve;",
        place,
      );
    if (object.kind === "rows") object.valueRead ??= place;
    return () => {
      const members = object.expand();
      if (members.size === 0) print(`${name} has empty content`);
      for (let k = 0; k < members.size; k++)
        print(`${memberText(name, members.tuple(k))}.val = ${atomText(object.suffix(k, "val"))}`);
    };
  }
  object.isDisplayed = true;
  return () => {
    let empty = true;
    for (const [tuple, value] of object.members(place)) {
      empty = false;
      if (typeof value === "object") printSet(print, value, memberText(name, tuple));
      else print(`${memberText(name, tuple)} = ${atomText(value)}`);
    }
    if (empty) print(`${name} has empty content`);
  };
}

function compileItem(compiler: Compiler, node: ExpressionNode, print: Print): () => void {
  let label = (): string | undefined => undefined;
  if (node.kind === "reference") {
    const object = objectNamed(compiler, node);
    if (!object) label = () => node.name.declaration?.text;
    else if (object.kind !== "function") {
      if (node.subscripts.length === 0 && !node.suffix) return compileWhole(compiler, object, node, print);
      const subscripts = compileSubscripts(compiler, node, object.domain.dimension);
      const suffix = object.kind === "variable" || object.kind === "rows" ? `.${node.suffix ?? "val"}` : "";
      label = () => memberText(object.name, subscripts()) + suffix;
    }
  }
  const compiled = compiler.compile(node);
  if (compiled.type === "set") return () => printSet(print, compiled.evaluate(), label());
  if (compiled.type === "logical") return () => print(String(compiled.evaluate()));
  const { evaluate } = compiler.tuple(node, compiled);
  return () => {
    const [name, value] = [label(), tupleText(evaluate())];
    print(name ? `${name} = ${value}` : value);
  };
}

export function compileDisplay(compiler: Compiler, { domain, items, place }: DisplayStatement): () => void {
  const { run } = compiler;
  const print: Print = (line) => {
    run.step();
    run.output.terminal.write(`${line}\n`, place);
  };
  const loop = compileLoop(new Domain(compiler, domain));
  const shows = items.map((item) => compileItem(compiler, item, print));
  return () => {
    print(`Display statement at line ${place.line}`);
    loop(() => shows.forEach((show) => show()));
  };
}
