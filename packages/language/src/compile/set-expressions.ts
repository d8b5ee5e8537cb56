import { InputError, type Place } from "@facetwise/core";
import type { Run } from "../run.js";
import { ProductSet, RangeSet } from "../sets/implicit-sets.js";
import { ListedSet, type Tuple, type TupleSet } from "../sets/tuple-set.js";
import type { Chain, ChainOperator, Indexing, Iterated, Range } from "../syntax/tree.js";

import { setOf, type CompiledSet } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { Domain } from "./domain.js";
import { compileLiteralSet } from "./literal-set.js";

export function compileRange(compiler: Compiler, node: Range): CompiledSet {
  const [from, to] = [compiler.number(node.from), compiler.number(node.to)];
  const step = node.step ? compiler.number(node.step) : () => 1;
  const range = (): RangeSet => {
    const [first, last, stride] = [from(), to(), step()];
    if (stride === 0 || !Number.isFinite(stride) || !Number.isFinite(first))
      throw new InputError(
        `${first}..${last} by ${stride} is no range`,
        "Give it a finite start, and a finite step other than 0.",
        node.place,
      );
    return new RangeSet(first, last, stride);
  };
  const evaluate = (): RangeSet => {
    const set = range();
    compiler.run.checkSize(set.size, node.place);
    return set;
  };
  return setOf(1, evaluate, (tuple) => range().indexOf(tuple) >= 0);
}

/** An indexing expression as a set, or a literal set. */
export function compileBraces(compiler: Compiler, node: Indexing): CompiledSet {
  const [head] = node.entries;
  if (!head) return setOf(1, () => new ListedSet(1));
  const first = compiler.tracking(() => compiler.compile(head.set));
  if (first[0].type === "set" || node.condition || node.entries.some(({ indices }) => indices.length > 0)) {
    const domain = new Domain(compiler, node, first);
    return setOf(
      domain.dimension,
      () => domain.toSet(),
      (tuple) => domain.bind(tuple),
    );
  }

  return compileLiteralSet(compiler, node.entries, first[0]);
}

export function compileSetof(compiler: Compiler, { indexing, body, place }: Iterated): CompiledSet {
  const domain = new Domain(compiler, indexing);
  const { dimension, evaluate } = compiler.tuple(body);
  // A tuple that holds every index cannot repeat, so the set is as large as the domain.
  const components = body.kind === "tuple" ? body.components : [body];
  const held = components.map((node) => node.kind === "reference" && compiler.dummies.get(node.name.declaration!));
  if (domain.cells.every((cell) => held.includes(cell)))
    return setOf(dimension, () => domain.list(dimension, evaluate));
  return setOf(dimension, () => {
    const set = new ListedSet(dimension);
    domain.forEach(() => {
      const tuple = evaluate();
      if (set.indexOf(tuple) >= 0) return;
      compiler.run.checkSize(set.size + 1, place);
      set.append(tuple);
    });
    return set;
  });
}

export function compileCross(compiler: Compiler, node: Chain): CompiledSet {
  const factors = node.operands.map((operand) => compiler.set(operand));
  const evaluate = (): TupleSet => {
    const product = new ProductSet(factors.map((factor) => factor.evaluate()));
    compiler.run.checkSize(product.size, node.place);
    return product;
  };
  const contains = (tuple: Tuple): boolean => {
    let offset = 0;
    return factors.every((factor) => factor.contains(tuple.slice(offset, (offset += factor.dimension))));
  };
  return setOf(
    factors.reduce((total, { dimension }) => total + dimension, 0),
    evaluate,
    contains,
  );
}

/** Appends the members of `from` that are in `other`, or that are not. */
function appendWhere(
  run: Run,
  result: ListedSet,
  from: TupleSet,
  other: TupleSet | undefined,
  inside: boolean,
  place: Place,
): void {
  for (let member = 0; member < from.size; member++) {
    run.step();
    const tuple = from.tuple(member);
    if (other && other.indexOf(tuple) >= 0 !== inside) continue;
    run.checkSize(result.size + 1, place);
    result.append(tuple);
  }
}

/** Refuses a union that is too large, before it takes any memory. */
function checkUnion(run: Run, left: TupleSet, right: TupleSet, place: Place): void {
  for (let member = 0, size = left.size; member < right.size; member++) {
    run.step();
    if (left.indexOf(right.tuple(member)) < 0) run.checkSize(++size, place);
  }
}

/** `union`, `diff`, `symdiff` and `inter`. Members keep the order in which the operands give them. */
export function compileSetOperations(compiler: Compiler, { operands, operators, place }: Chain): CompiledSet {
  const { run } = compiler;
  const first = compiler.set(operands[0]);
  const { dimension } = first;
  const others = operands.slice(1).map((operand) => compiler.set(operand, dimension));
  const apply = (left: TupleSet, operator: ChainOperator, right: TupleSet, owned: boolean): TupleSet => {
    if (operator === "union" && left.size + right.size > run.limits.members) checkUnion(run, left, right, place);
    // A long chain of unions grows one set, and does not copy it at each step.
    const grows = owned && operator === "union";
    const result = grows ? (left as ListedSet) : new ListedSet(dimension);
    if (!grows) appendWhere(run, result, left, operator === "union" ? undefined : right, operator === "inter", place);
    if (operator === "union" || operator === "symdiff") appendWhere(run, result, right, left, false, place);
    return result;
  };
  const evaluate = (): TupleSet =>
    others.reduce((left, other, k) => apply(left, operators[k], other.evaluate(), k > 0), first.evaluate());
  const contains = (tuple: Tuple): boolean =>
    others.reduce((inside, other, k) => {
      if (operators[k] === "union") return inside || other.contains(tuple);
      if (operators[k] === "symdiff") return inside !== other.contains(tuple);
      return inside && other.contains(tuple) === (operators[k] === "inter");
    }, first.contains(tuple));
  return setOf(dimension, evaluate, contains);
}
