import { type Expression, InputError, type SurfaceOptions, type TrueFunction } from "@facetwise/core";
import { checkSurfaceOptions } from "@facetwise/core/internal";
import { Formula, type Operand, type Relation, type Scope, checkScope } from "./formula.js";
import { type Callable, type Domain, callable, formulaFunction } from "./functions.js";
import { type IndexedVariables, type Key, indexFamily, indexedVariables } from "./indexed.js";
import { type SplitSum, splitLinearPart } from "./linear-part.js";
import { nameOf } from "./names.js";
import type { Approximation, Family, Objective, Problem } from "./problem.js";

export interface VariableOptions {
  /** A missing bound is infinite. */
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
  /** An integer between 0 and 1. */
  readonly binary?: boolean;
  /** Where a local search may start. */
  readonly start?: number;
}

type Variable = Required<Omit<VariableOptions, "binary">>;
type Row = SplitSum & Pick<Relation, "lower" | "upper">;

const VARIABLE_OPTIONS = ["lower", "upper", "integer", "binary", "start"];

const scalarFamily = (name: string, first: number): Family => ({ name, first, count: 1, dimension: 0, subscripts: [] });

function checkRange(lower: number, upper: number, name: () => string): void {
  if (typeof lower !== "number" || typeof upper !== "number" || !(lower < Infinity && upper > -Infinity))
    throw new InputError(
      `${name()} cannot have the bounds ${lower} and ${upper}`,
      "Give a number for each bound. Only the lower one may be -Infinity, and only the upper one Infinity.",
    );
}

function variableOf(options: VariableOptions, name: () => string): Variable {
  const unknown = Object.keys(options).find((option) => !VARIABLE_OPTIONS.includes(option));
  if (unknown) throw new InputError(`${name()} has no option ${unknown}`, `Use ${VARIABLE_OPTIONS.join(", ")}.`);
  const { lower = -Infinity, upper = Infinity, integer = false, binary = false, start = NaN } = options;
  checkRange(lower, upper, name);
  if (options.start !== undefined && !Number.isFinite(start))
    throw new InputError(`${name()} cannot start at ${start}`, "Give a finite number, or leave start out.");
  return binary
    ? { lower: Math.max(lower, 0), upper: Math.min(upper, 1), integer: true, start }
    : { lower, upper, integer, start };
}

/** States a nonlinear problem in TypeScript. A call that is refused leaves the builder as it was. */
export class ProblemBuilder {
  private readonly scope: Scope = { description: "the variables of a problem" };
  private readonly names = new Set<string>();
  private readonly columns: Variable[] = [];
  private readonly variableFamilies: Family[] = [];
  private readonly rows: Row[] = [];
  private readonly rowFamilies: Family[] = [];
  private readonly functions: TrueFunction[] = [];
  private readonly approximations: Approximation[] = [];
  private objective: (SplitSum & Pick<Objective, "name" | "sense">) | undefined;

  variable(name: string, options: VariableOptions = {}): Formula {
    const family = scalarFamily(name, this.columns.length);
    this.declare(family, this.variableFamilies, [variableOf(options, () => name)], this.columns);
    return Formula.variable(family.first, this.scope);
  }

  /** One variable for each key, with the same options or with its own. */
  variables<K extends Key>(
    name: string,
    keys: Iterable<K>,
    options: VariableOptions | ((key: K) => VariableOptions) = {},
  ): IndexedVariables<K> {
    const list = [...keys];
    const [family, places] = indexFamily(name, 0, list);
    const members = list.map((key, k) =>
      variableOf(typeof options === "function" ? options(key) : options, () => nameOf([family], k)),
    );
    const placed = { ...family, first: this.columns.length };
    this.declare(placed, this.variableFamilies, members, this.columns);
    return indexedVariables(placed, places, this.scope);
  }

  /** Declares a function by its formula, or one that is already made: a table, a parsed formula or a plain function. */
  function(name: string, domain: Domain, body: (x: Formula, y: Formula) => Operand): Callable;
  function(given: TrueFunction): Callable;
  function(given: string | TrueFunction, domain?: Domain, body?: (x: Formula, y: Formula) => Operand): Callable {
    const declared = typeof given === "string" && domain && body ? formulaFunction(given, domain, body) : given;
    if (typeof declared !== "object" || !declared?.axes)
      throw new InputError(
        "function takes a name, a domain and a body, or a function that has its axes",
        "Wrap a JavaScript function in plainFunction. For a table, pass the function that readTable returns.",
      );
    if (!this.functions.includes(declared)) {
      this.claim(declared.name);
      this.functions.push(declared);
    }
    return callable(declared);
  }

  /** Asks for a fixed surface in place of the function. */
  approximate(target: Callable, options: SurfaceOptions = {}): void {
    const declared = target.function;
    if (!this.functions.includes(declared))
      throw new InputError("approximate was given a function that this problem lacks", "Pass what function returned.");
    if (this.approximations.some((approximation) => approximation.function === declared))
      throw new InputError(`${declared.name} is approximated twice`, "Give all its options in one call.");
    checkSurfaceOptions(options, declared.axes.length);
    this.approximations.push({ function: declared, options });
  }

  constraint(name: string, relation: Relation): void {
    const row = this.rowOf(relation, () => name);
    this.declare(scalarFamily(name, this.rows.length), this.rowFamilies, [row], this.rows);
  }

  /** One constraint for each key. */
  constraints<K extends Key>(name: string, keys: Iterable<K>, relationOf: (key: K) => Relation): void {
    const list = [...keys];
    const [family] = indexFamily(name, 0, list);
    const rows = list.map((key, k) => this.rowOf(relationOf(key), () => nameOf([family], k)));
    this.declare({ ...family, first: this.rows.length }, this.rowFamilies, rows, this.rows);
  }

  minimize(name: string, formula: Operand): void {
    this.setObjective(name, "minimize", formula);
  }

  maximize(name: string, formula: Operand): void {
    this.setObjective(name, "maximize", formula);
  }

  /** The problem as it stands, as plain data. The builder can go on. */
  build(): Problem {
    const { columns, rows } = this;
    const { linear, ...objective } = this.objective ?? {
      name: "objective",
      sense: "minimize" as const,
      constant: 0,
      linear: new Map<number, number>(),
    };
    const start = new Int32Array(rows.length + 1);
    const nonlinear = new Map<number, Expression>();
    rows.forEach((row, i) => {
      start[i + 1] = start[i] + row.linear.size;
      if (row.nonlinear) nonlinear.set(i, row.nonlinear);
    });
    return {
      variables: {
        lower: Float64Array.from(columns, (column) => column.lower),
        upper: Float64Array.from(columns, (column) => column.upper),
        integer: Uint8Array.from(columns, (column) => Number(column.integer)),
        start: Float64Array.from(columns, (column) => column.start),
        families: [...this.variableFamilies],
      },
      constraints: {
        lower: Float64Array.from(rows, (row) => row.lower - row.constant),
        upper: Float64Array.from(rows, (row) => row.upper - row.constant),
        start,
        variable: Int32Array.from(rows.flatMap((row) => [...row.linear.keys()])),
        coefficient: Float64Array.from(rows.flatMap((row) => [...row.linear.values()])),
        nonlinear,
        families: [...this.rowFamilies],
      },
      objective: { ...objective, cost: Float64Array.from(columns, (_, index) => linear.get(index) ?? 0) },
      functions: [...this.functions],
      approximations: [...this.approximations],
    };
  }

  private setObjective(name: string, sense: Objective["sense"], formula: Operand): void {
    if (this.objective)
      throw new InputError(
        `The problem already has the objective ${this.objective.name}`,
        "Keep one objective, or add the two with weights.",
      );
    if (typeof name !== "string")
      throw new InputError("The objective has no name", `Give the name first, as in ${sense}("total", formula).`);
    const parts = this.split(formula);
    this.claim(name);
    this.objective = { name, sense, ...parts };
  }

  private rowOf(relation: Relation, name: () => string): Row {
    if (!(relation?.formula instanceof Formula))
      throw new InputError(`${name()} is not a relation`, "End its formula with atMost, atLeast, equals or between.");
    checkRange(relation.lower, relation.upper, name);
    return { ...this.split(relation.formula), lower: relation.lower, upper: relation.upper };
  }

  private split(operand: Operand): SplitSum {
    const formula = Formula.from(operand);
    checkScope(formula, this.scope);
    return splitLinearPart(formula.expression);
  }

  private declare<Member>(family: Family, families: Family[], members: readonly Member[], all: Member[]): void {
    this.claim(family.name);
    families.push(family);
    for (const member of members) all.push(member);
  }

  private claim(name: string): void {
    if (typeof name !== "string" || !/^[^[\]]+$/.test(name))
      throw new InputError(
        typeof name === "string" ? `"${name}" cannot be a name` : "A declaration has no name",
        "Start with a name that has no square brackets. For subscripts, use variables or constraints with keys.",
      );
    if (this.names.has(name)) throw new InputError(`${name} is declared twice`, "Give one of the two another name.");
    this.names.add(name);
  }
}
