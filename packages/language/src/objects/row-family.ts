import { InputError, type Place } from "@facetwise/core";
import type { Family } from "@facetwise/model";
import type { Rows } from "../problem/rows.js";
import { withContext } from "../context.js";
import type { TupleSet } from "../sets/tuple-set.js";
import type { ConstraintStatement, ObjectiveStatement } from "../syntax/tree.js";
import { memberText } from "../text/members.js";
import { Expanded } from "./expanded.js";

/** The rows of a constraint or of an objective. As in glpsol, the terms go to the left and the constants to the right. */
export class RowFamily extends Expanded {
  readonly kind = "rows";
  declare readonly statement: ConstraintStatement | ObjectiveStatement;
  /** Where the model first asks for the value of one of these rows. */
  valueRead: Place | undefined;
  /** For an objective, each member's constant term. */
  readonly constants: number[] = [];
  /** The number of the first row. */
  first = 0;
  private writeRow!: () => void;

  private get rows(): Rows {
    return this.statement.kind === "objective" ? this.run.objectives : this.run.constraints;
  }

  define(): void {
    const { compiler, statement, rows } = this;
    if (statement.kind === "objective") {
      const add = compiler.formula(statement.body);
      this.writeRow = () => {
        add(rows, 1);
        if (!Number.isFinite(rows.constant)) throw this.notFinite();
        this.constants.push(rows.constant + 0);
        rows.close(-Infinity, Infinity, statement.body.place);
      };
    } else if (statement.sides.length === 2) {
      const [[left, right], [relation]] = [statement.sides.map((side) => compiler.formula(side)), statement.relations];
      this.writeRow = () => {
        left(rows, 1);
        right(rows, -1);
        this.close(relation === "<=" ? -Infinity : -rows.constant, relation === ">=" ? Infinity : -rows.constant);
      };
    } else this.writeRow = this.compileRange(statement);
  }

  /** `a <= f <= b`, `b >= f >= a`, or the manual's `f, >= a, <= b`. */
  private compileRange({ sides, relations, place }: ConstraintStatement): () => void {
    const { compiler, rows } = this;
    const compiled = sides.map((side) => compiler.compile(side));
    const ascending = relations[1] === "<=";
    const [body, other] = relations[0] === relations[1] ? [1, 0] : [0, 1];
    if (relations.includes("=") || compiled[other].type === "formula" || compiled[2].type === "formula")
      throw new InputError(
        "a double inequality must have the form a <= expression <= b, with no variables in a and b",
        "Write it as two constraints.",
        place,
      );
    const add = compiler.formula(sides[body], compiled[body]);
    const [lower, upper] = (ascending ? [other, 2] : [2, other]).map((k) => compiler.number(sides[k], compiled[k]));
    return () => {
      add(rows, 1);
      this.close(lower() - rows.constant, upper() - rows.constant);
    };
  }

  private close(lower: number, upper: number): void {
    if (!(lower < Infinity && upper > -Infinity)) throw this.notFinite();
    this.rows.close(lower, upper, this.statement.place);
  }

  private notFinite(): InputError {
    return new InputError(
      "the constant term is infinite",
      "Infinity can only lift a bound, as in x <= Infinity. Use a finite number, or leave this case out with a condition.",
      this.statement.place,
    );
  }

  protected generate(members: TupleSet, family: Omit<Family, "first">): void {
    const { rows, domain, writeRow } = this;
    this.first = rows.count;
    rows.open({ ...family, first: this.first });
    let member = 0;
    try {
      for (; member < members.size; member++) {
        domain.enter(members, member);
        writeRow();
      }
    } catch (error) {
      throw withContext(error, `in ${this.statement.kind} ${memberText(this.name, members.tuple(member))}`);
    }
  }

  suffix(member: number, suffix: string): number {
    const { rows } = this;
    const row = this.first + member;
    if (suffix === "lb" || suffix === "ub") return (suffix === "lb" ? rows.lower : rows.upper)[row];
    const { values, duals } = this.run.solution!;
    if (suffix === "dual") return this.statement.kind === "objective" ? 0 : (duals?.[row] ?? 0) + 0;
    const value = rows.valueAt(row, values);
    if (Number.isNaN(value))
      throw new InputError(
        `${this.name} is undefined at the solution`,
        "Bound its variables to where it is defined.",
        this.statement.place,
      );
    return suffix === "val" ? value : this.status(value, rows.lower[row], rows.upper[row]);
  }
}
