import type { SosSet } from "@facetwise/milp";

/** Stands for the switch among a block's columns, or for the number 1 where there is no switch. */
export const ON = -1;

/** Σ coefficient · column. */
export type Form = readonly (readonly [column: number, coefficient: number])[];

/** x, y and height. On a curve y is 0. */
export type Point = readonly [x: number, y: number, height: number];

/** The point of the surface that a block's columns describe. Each form is 0 when the switch is. */
export type Position = readonly [x: Form, y: Form, height: Form];

export interface BlockColumn {
  readonly name: string;
  readonly upper: number;
  readonly integer: boolean;
}

export interface BlockRow {
  readonly name: string;
  readonly form: Form;
  readonly relation: "<=" | "=" | ">=";
}

export const SWITCH: Form = [[ON, 1]];

export function sum(columns: readonly number[]): Form {
  return columns.map((column) => [column, 1]);
}

export function weighted(columns: readonly number[], coefficientAt: (k: number) => number): Form {
  return columns.map((column, k) => [column, coefficientAt(k)]);
}

export function times(factor: number, form: Form): Form {
  return form.map(([column, coefficient]) => [column, factor * coefficient]);
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/**
 * The columns and rows of one surface, written once and copied into a model for each call. Every column starts at 0
 * and every row compares a form with 0, so a switch at 0 takes the whole block to 0.
 */
export class Block {
  readonly columns: BlockColumn[] = [];
  readonly rows: BlockRow[] = [];
  readonly sets: SosSet[] = [];

  addColumn(name: string, upper = 1): number {
    return this.columns.push({ name, upper, integer: false }) - 1;
  }

  addInteger(name: string, upper = 1): number {
    return this.columns.push({ name, upper, integer: true }) - 1;
  }

  addRow(name: string, left: Form, relation: BlockRow["relation"], right: Form): void {
    this.rows.push({ name, form: [...left, ...times(-1, right)], relation });
  }

  /** A column that equals the form, so that many rows can share a long sum. */
  define(name: string, form: Form, upper = 1): number {
    if (form.length === 1 && form[0][0] !== ON && form[0][1] === 1) return form[0][0];
    const column = this.addColumn(name, upper);
    this.addRow(`${name}_is`, sum([column]), "=", form);
    return column;
  }

  /** A weight for each point, with Σ α = on. */
  addWeights(count: number): number[] {
    const weights = indices(count).map((k) => this.addColumn(`weight${k}`));
    this.addRow("weights", sum(weights), "=", SWITCH);
    return weights;
  }

  /** A binary for each alternative, with Σ h = on. */
  addChoice(name: string, count: number): number[] {
    const binaries = indices(count).map((k) => this.addInteger(`${name}${k}`));
    this.addRow(`one_${name}`, sum(binaries), "=", SWITCH);
    return binaries;
  }
}

/** (x, y, z) = Σ αₖ pₖ. */
export function combination(weights: readonly number[], points: readonly Point[]): Position {
  const along = (axis: number): Form => weighted(weights, (k) => points[k][axis]);
  return [along(0), along(1), along(2)];
}
