import type { ModelBuilder } from "@facetwise/milp";
import type { PackedForm, Template } from "./template.js";

const COORDINATES = ["x", "y", "z"];

/**
 * What a row between a user's column and local ones is divided by. A large unit is shared between the two sides, so
 * that no coefficient comes near what a solver drops as 0. A small one is taken out, so that the solver's
 * tolerance counts against the width of the domain.
 */
function divisorFor(unit: number): number {
  if (unit < 1) return Math.max(unit, 2 ** -20);
  return unit <= 1024 ? 1 : 2 ** Math.round(Math.log2(unit) / 2);
}

/**
 * HiGHS calls a feasible MILP infeasible once a row's coefficients lie more than about 1e9 apart. So a link wider than
 * this is made in two steps, through a relay column.
 */
const WIDEST_RATIO = 2 ** 26;

/** One copy of a template in a model. */
export class Copy {
  private readonly first: number;

  constructor(
    private readonly builder: ModelBuilder,
    private readonly template: Template,
    private readonly on: number | undefined,
    private readonly name: string | undefined,
  ) {
    this.first = builder.columnCount;
    for (const { name, upper, integer } of template.columns)
      builder.addColumn({ lower: 0, upper, integer, name: this.named(name) });
    for (const row of template.rows)
      this.addRow(row.name, this.columnsOf(row), [...row.coefficients], row.on, row.relation, 0);
    for (const set of template.sets) builder.addSet(set.type, this.columnsOf(set));
  }

  /**
   * With a switch, the argument is its place on the surface plus an off-part in (1 − on) · [lower, upper]:
   *
   *   x = origin · on + unit · position + lower (1 − on) + (upper − lower) r        0 ≤ r ≤ 1 − on
   */
  linkArgument(axis: number, column: number, [lower, upper]: readonly [number, number]): void {
    const name = `${COORDINATES[axis]}_off`;
    if (this.on === undefined || lower > upper) {
      if (this.on !== undefined) this.addRow(`${name}_never`, [], [], 1, ">=", 1);
      this.link(axis, column, 0);
    } else if (lower === upper) this.link(axis, column, lower);
    else {
      const rest = this.builder.addColumn({ lower: 0, upper: 1, name: this.named(name) });
      this.addRow(`${name}_most`, [rest], [1], 1, "<=", 1);
      this.link(axis, column, lower, [rest, upper - lower]);
    }
  }

  /** z = origin · on + unit · height. */
  linkValue(given: number | undefined): number {
    const { origin, end } = this.template.scales[2];
    const [lower, upper] = this.on === undefined ? [origin, end] : [Math.min(origin, 0), Math.max(end, 0)];
    const value = given ?? this.builder.addColumn({ name: this.name });
    const bounds = this.builder.boundsOf(value);
    this.builder.setBounds(value, Math.max(lower, bounds[0]), Math.min(upper, bounds[1]));
    this.link(2, value, 0);
    return value;
  }

  private link(axis: number, column: number, whenOff: number, rest?: [column: number, width: number]): void {
    const form = this.template.position[axis];
    const { origin, unit } = this.template.scales[axis];
    const columns = this.columnsOf(form);
    const coefficients = form.coefficients.map((coefficient) => -coefficient * unit);
    const on = whenOff - origin - form.on * unit;
    if (rest) {
      columns.push(rest[0]);
      coefficients.push(-rest[1]);
    }
    const name = `${COORDINATES[axis]}_link`;
    const size = Math.max(unit, rest?.[1] ?? 0, this.on === undefined ? 0 : Math.abs(on));
    const divisor = divisorFor(unit);
    const divided = (by: number): number[] => coefficients.map((coefficient) => coefficient / by);
    if (size > WIDEST_RATIO) {
      const step = 2 ** Math.round(Math.log2(size) / 2);
      const relay = this.builder.addColumn({ name: this.named(`${COORDINATES[axis]}_relay`) });
      this.addRow(`${name}_relay`, [relay, ...columns], [step / divisor, ...divided(divisor)], on / divisor, "=", 0);
      this.addRow(name, [column, relay], [1 / divisor, -step / divisor], 0, "=", whenOff / divisor);
    } else
      this.addRow(name, [column, ...columns], [1 / divisor, ...divided(divisor)], on / divisor, "=", whenOff / divisor);
  }

  private addRow(
    name: string,
    columns: number[],
    coefficients: number[],
    on: number,
    relation: Template["rows"][number]["relation"],
    constant: number,
  ): void {
    if (this.on !== undefined) {
      columns.push(this.on);
      coefficients.push(on);
    }
    const side = this.on === undefined ? constant - on : constant;
    const [lower, upper] = [relation === "<=" ? -Infinity : side, relation === ">=" ? Infinity : side];
    this.builder.addRow(columns, coefficients, lower, upper, this.named(name));
  }

  private columnsOf({ columns }: Pick<PackedForm, "columns">): number[] {
    return columns.map((column) => this.first + column);
  }

  private named(part: string): string | undefined {
    return this.name === undefined ? undefined : `${this.name}.${part}`;
  }
}
