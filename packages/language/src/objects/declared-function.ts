import { InputError, valueAt, type Axis, type Expression, type Place, type TrueFunction } from "@facetwise/core";
import { checkLimit, operandsOf } from "@facetwise/core/internal";
import type { Formula } from "../compile/compiled.js";
import { AlreadyReported, type Compiler } from "../compile/compiler.js";
import { termsOf } from "../compile/nonlinear.js";
import { withContext } from "../context.js";
import type { Run } from "../run.js";
import type { Argument, FunctionStatement } from "../syntax/tree.js";
import { counted } from "../text/members.js";
import { compileFunctionTable } from "./function-table.js";

/** A solution may miss a function's domain by this much, relative to the size of the bound. */
const SOLUTION_TOLERANCE = 1e-6;

/** How large a function is with its calls written out, and how deep those calls nest. */
interface Extent {
  nodes: number;
  calls: number;
}

const extents = new WeakMap<TrueFunction, Extent>();

function measure(expression: Expression, extent: Extent): void {
  const inner = expression.kind === "call" ? extents.get(expression.callee) : undefined;
  extent.nodes += inner?.nodes ?? 1;
  extent.calls = Math.max(extent.calls, inner ? inner.calls + 1 : 0);
  for (const operand of operandsOf(expression)) measure(operand, extent);
}

export class DeclaredFunction {
  readonly kind = "function";
  readonly name: string;
  private readonly run: Run;
  private intervals: ((() => number)[] | undefined)[] = [];
  private body: Formula | undefined;
  private readTable: (() => Promise<TrueFunction>) | undefined;
  private built: TrueFunction | undefined;

  constructor(
    private readonly compiler: Compiler,
    readonly statement: FunctionStatement,
  ) {
    this.name = statement.name.text;
    this.run = compiler.run;
  }

  define(): void {
    const { compiler, statement } = this;
    compiler.arguments = statement.arguments.map(({ name }) => name);
    try {
      this.intervals = statement.arguments.map(
        ({ interval }) => interval && [interval.lower, interval.upper].map((end) => compiler.number(end)),
      );
      this.body = statement.body && compiler.formula(statement.body);
      this.readTable = statement.table && compileFunctionTable(compiler, statement, statement.table);
    } finally {
      compiler.arguments = undefined;
    }
  }

  /** Reads the table, if the function has one. A formula waits for its first use, since its data may come later. */
  async load(): Promise<void> {
    if (!this.readTable) return;
    const table = await this.readTable();
    const axes = this.statement.arguments.map((argument, k) => this.axis(argument, k, table.axes[k]));
    this.built = { ...table, axes, place: this.statement.place };
  }

  /** The one object that every call holds. */
  get function(): TrueFunction {
    if (this.built) return this.built;
    if (!this.body) throw new AlreadyReported();
    const { name, run } = this;
    const { place, body: node } = this.statement;
    const axes = this.statement.arguments.map((argument, k) => this.axis(argument, k));
    let body: Expression;
    try {
      body = termsOf(run.quota, this.body, node!.place).toExpression(node!.place);
    } catch (error) {
      throw withContext(error, `in function ${name}`);
    }
    const extent = { nodes: 0, calls: 0 };
    measure(body, extent);
    checkLimit(run.limits, "nesting", extent.calls, () => `the calls in ${name} nest ${extent.calls} deep`, place);
    checkLimit(
      run.limits,
      "members",
      extent.nodes,
      () => `with its calls written out, ${name} has ${counted(extent.nodes, "term")}`,
      place,
    );
    this.built = { kind: "formula", name, axes, body, place };
    extents.set(this.built, extent);
    return this.built;
  }

  /** `range` is what a table covers. */
  private axis({ name, place }: Argument, k: number, range?: Axis): Axis {
    const [lower, upper] = this.intervals[k]?.map((end) => end()) ?? [
      range?.lower ?? -Infinity,
      range?.upper ?? Infinity,
    ];
    if (lower > upper || lower === Infinity || upper === -Infinity)
      throw new InputError(
        `the interval [${lower}, ${upper}] of ${name.text} is empty`,
        "Give the lower end first.",
        place,
      );
    if (range && (lower < range.lower || upper > range.upper))
      throw new InputError(
        `${name.text} in [${lower}, ${upper}] reaches outside the table, which covers [${range.lower}, ${range.upper}]`,
        "A table is never extrapolated. Narrow the interval, or leave it out to use the whole table.",
        place,
      );
    return { name: name.text, lower, upper };
  }

  /** A call whose arguments are all known. */
  valueAt(point: readonly number[], place: Place): number {
    const callee = this.function;
    const call = (): string => `${this.name}(${point.join(", ")})`;
    const [x, y] = callee.axes.map(({ name, lower, upper }, k) => {
      const inside = Math.min(Math.max(point[k], lower), upper);
      const slack = this.run.solution ? SOLUTION_TOLERANCE * Math.max(1, Math.abs(inside)) : 0;
      if (Math.abs(point[k] - inside) <= slack) return inside;
      throw new InputError(
        `${call()} is outside the function's domain, which has ${name} in [${lower}, ${upper}]`,
        "Widen the domain, or leave this case out with a condition.",
        place,
      );
    });
    const value = valueAt(callee, x, y);
    if (Number.isFinite(value)) return value;
    const remedy =
      callee.kind === "table"
        ? "A table is defined only within the hull of its points."
        : "Leave this case out with a condition.";
    throw new InputError(`${call()} is undefined`, remedy, place);
  }
}
