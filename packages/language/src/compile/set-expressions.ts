import { InputError, type Place } from "@facetwise/core";
import type { Run } from "../run.js";
import { ProductSet, RangeSet } from "../sets/implicit-sets.js";
import { ListedSet } from "../sets/listed-set.js";
import type { Atom, Tuple, TupleSet } from "../sets/tuple-set.js";
import type { Chain, Indexing, Iterated, Range } from "../syntax/tree.js";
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
    compiler.run.quota.checkSize(set.size, node.place);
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

export function compileSetof(compiler: Compiler, { indexing, body }: Iterated): CompiledSet {
  const domain = new Domain(compiler, indexing);
  const { dimension, evaluate } = compiler.tuple(body);
  // A tuple that holds every index cannot repeat, so the set is as large as the domain.
  const components = body.kind === "tuple" ? body.components : [body];
  const held = components.map((node) => node.kind === "reference" && compiler.dummies.get(node.name.declaration!));
  const distinct = domain.cells.every((cell) => held.includes(cell));
  return setOf(dimension, () => domain.list(dimension, evaluate, distinct));
}

export function compileCross(compiler: Compiler, node: Chain): CompiledSet {
  const factors = node.operands.map((operand) => compiler.set(operand));
  const evaluate = (): TupleSet => {
    const product = new ProductSet(factors.map((factor) => factor.evaluate()));
    compiler.run.quota.checkSize(product.size, node.place);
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

/** Counting a union asks every earlier operand about each member, so it looks only this many operands ahead. */
const LOOK_AHEAD = 4;

/** Calls `body` with each member of `set` that passes `test`. The tuple is valid during the call only. */
function forEachWhere(run: Run, set: TupleSet, test: (tuple: Tuple) => boolean, body: (tuple: Tuple) => void): void {
  const tuple = new Array<Atom>(set.dimension);
  for (let member = 0; member < set.size; member++) {
    run.step();
    for (let position = 0; position < tuple.length; position++) tuple[position] = set.at(member, position);
    if (test(tuple)) body(tuple);
  }
}

const outside = (sets: readonly TupleSet[]) => (tuple: Tuple) => {
  for (const set of sets) if (set.indexOf(tuple) >= 0) return false;
  return true;
};

/** Refuses a union or a symmetric difference that is too large, before it takes any memory. */
function checkCombined(run: Run, operator: "union" | "symdiff", sets: readonly TupleSet[], place: Place): void {
  if (sets.reduce((total, { size }) => total + size, 0) <= run.limits.members) return;
  let size = 0;
  sets.forEach((set, k) => {
    const others = operator === "union" ? sets.slice(0, k) : sets.toSpliced(k, 1);
    if (others.length === 0) size += set.size;
    else forEachWhere(run, set, outside(others), () => run.quota.checkSize(++size, place));
  });
}

/** `union`, `diff`, `symdiff` and `inter`. Members keep the order in which the operands give them. */
export function compileSetOperations(compiler: Compiler, { operands, operators, place }: Chain): CompiledSet {
  const { run } = compiler;
  const first = compiler.set(operands[0]);
  const { dimension } = first;
  const others = operands.slice(1).map((operand) => compiler.set(operand, dimension));
  const apply = (left: TupleSet, right: TupleSet, k: number, rights: readonly TupleSet[]): TupleSet => {
    const operator = operators[k];
    if (operator === "union" || operator === "symdiff") {
      let end = k + 1;
      while (operator === "union" && operators[end] === "union" && end < k + LOOK_AHEAD) end++;
      checkCombined(run, operator, [left, ...rights.slice(k, end)], place);
    }
    // A long chain of unions grows one set, and does not copy it at each step.
    const result = k > 0 && operator === "union" ? (left as ListedSet) : new ListedSet(dimension);
    const append = (tuple: Tuple): void => {
      result.append(tuple);
      run.quota.checkRoom(result.size * dimension, place);
    };
    const stays = (tuple: Tuple): boolean =>
      operator === "union" || right.indexOf(tuple) >= 0 === (operator === "inter");
    if (result !== left) forEachWhere(run, left, stays, append);
    if (operator === "union" || operator === "symdiff") forEachWhere(run, right, outside([left]), append);
    return result;
  };
  const evaluate = (): TupleSet => {
    const left = first.evaluate();
    return others.map((other) => other.evaluate()).reduce(apply, left);
  };
  const contains = (tuple: Tuple): boolean =>
    others.reduce((inside, other, k) => {
      if (operators[k] === "union") return inside || other.contains(tuple);
      if (operators[k] === "symdiff") return inside !== other.contains(tuple);
      return inside && other.contains(tuple) === (operators[k] === "inter");
    }, first.contains(tuple));
  return setOf(dimension, evaluate, contains);
}
