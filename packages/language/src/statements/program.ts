import { InputError, type Place } from "@facetwise/core";
import { AlreadyReported, type Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { DeclaredFunction } from "../objects/declared-function.js";
import type { Expanded } from "../objects/expanded.js";
import type { ModelObject } from "../objects/model-object.js";
import { ModelSet } from "../objects/model-set.js";
import { Parameter } from "../objects/parameter.js";
import { RowFamily } from "../objects/row-family.js";
import { Variable } from "../objects/variable.js";
import { MANY } from "../quota.js";
import type { Statement } from "../syntax/tree.js";
import { compileCheck, compileLoop, compilePrintf } from "./actions.js";
import { compileApproximate } from "./approximate.js";
import { compileDisplay } from "./display.js";
import { compileInputTable, compileOutputTable } from "./table.js";

export interface Step {
  readonly place: Place;
  readonly execute: () => unknown;
}

/** A model's statements as steps to run: those that build the problem, and those that need its solution. */
export class Program {
  readonly afterSolve: Step[] = [];
  private readonly steps: Step[] = [];
  /** Steps that wait for the last input table, since that may bring their data. A use runs them sooner. */
  private waiting: Step[] = [];
  private tablesAhead: number;
  /** The variables and rows over whole sets, whose number is known without listing them. Emptied once they are counted. */
  private readonly uncounted: Expanded[] = [];

  /** A `silent` program checks its output statements, but does not run them. */
  constructor(
    private readonly compiler: Compiler,
    statements: readonly Statement[],
    private readonly silent: boolean,
  ) {
    const solve = statements.findIndex(({ kind }) => kind === "solve");
    const before = solve < 0 ? statements : statements.slice(0, solve);
    this.tablesAhead = before.filter((statement) => statement.kind === "table" && statement.direction === "IN").length;
  }

  get beforeSolve(): Step[] {
    return [...this.steps, ...this.waiting];
  }

  add(statement: Statement): void {
    const { compiler } = this;
    const { kind, place } = statement;
    const steps = compiler.afterSolve ? this.afterSolve : this.steps;
    const now = (execute: () => unknown): void => void steps.push({ place, execute });
    const afterTables = (execute: () => unknown): void =>
      void (this.tablesAhead > 0 ? this.waiting : steps).push({ place, execute });
    if (compiler.afterSolve && ["var", "constraint", "objective", "approximate", "solve"].includes(kind))
      throw new InputError(
        kind === "solve"
          ? "a model is solved only once"
          : `this ${kind === "var" ? "variable" : kind} comes after solve`,
        kind === "solve" ? "Keep one solve statement." : "Move it above the solve statement.",
        place,
      );

    if (statement.kind === "solve") compiler.afterSolve = true;
    else if (statement.kind === "set") this.declare(new ModelSet(compiler, statement));
    else if (statement.kind === "param") this.declare(new Parameter(compiler, statement));
    else if (statement.kind === "var") {
      afterTables(this.expansion(this.declare(new Variable(compiler, statement))));
    } else if (statement.kind === "constraint" || statement.kind === "objective") {
      const rows = this.declare(new RowFamily(compiler, statement));
      now(this.tablesAhead > 0 ? () => rows.expand() : this.expansion(rows));
    } else if (statement.kind === "function") {
      const declared = this.declare(new DeclaredFunction(compiler, statement));
      now(() => declared.load());
      if (!compiler.afterSolve) afterTables(() => compiler.run.functions.push(declared.function));
    } else if (statement.kind === "approximate") afterTables(compileApproximate(compiler, statement));
    else if (statement.kind === "table" && statement.direction === "IN") {
      now(compileInputTable(compiler, statement));
      if (!compiler.afterSolve && --this.tablesAhead === 0) {
        for (const step of this.waiting) steps.push(step);
        this.waiting = [];
      }
    } else {
      const action = this.compileAction(statement);
      if (action) now(action);
    }
  }

  private declare<T extends ModelObject>(object: T): T {
    const { objects, afterSolve, belowSolve } = this.compiler;
    if (afterSolve) belowSolve.add(object.name);
    objects.set(object.name, object);
    try {
      object.define();
    } catch (error) {
      objects.delete(object.name);
      throw error;
    }
    return object;
  }

  /** Before a model grows large, its declarations are added up, so that one past the limit is refused at once. */
  private expansion(family: Expanded): () => void {
    if (family.domain.isProduct) this.uncounted.push(family);
    return () => {
      const size = family.domain.isProduct ? family.domain.toSet().size : 0;
      if (this.compiler.run.size + size > MANY) this.countAhead();
      family.expand();
    };
  }

  private countAhead(): void {
    const { run } = this.compiler;
    let total = run.size;
    for (const { domain, statement, isExpanded } of this.uncounted.splice(0)) {
      try {
        if (!isExpanded) total += domain.toSet().size;
      } catch (error) {
        // The domain needs a function whose table is still to be read.
        if (!(error instanceof AlreadyReported)) throw error;
      }
      run.quota.checkModel(total, statement.name.place);
    }
  }

  /** Undefined if there is nothing to run. */
  private compileAction(statement: Statement): (() => void) | undefined {
    const { compiler } = this;
    const output = (action: () => void): (() => void) | undefined => (this.silent ? undefined : action);
    if (statement.kind === "check") return compileCheck(compiler, statement);
    if (statement.kind === "display") return output(compileDisplay(compiler, statement));
    if (statement.kind === "printf") return output(compilePrintf(compiler, statement));
    if (statement.kind === "table") return output(compileOutputTable(compiler, statement));
    if (statement.kind !== "for") throw new AlreadyReported();
    const loop = compileLoop(new Domain(compiler, statement.domain));
    const actions = statement.body.flatMap((inner) => this.compileAction(inner) ?? []);
    const body = (): void => actions.forEach((action) => action());
    return actions.length > 0 ? () => loop(body) : undefined;
  }
}
