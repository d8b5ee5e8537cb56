import type { Place, TrueFunction } from "@facetwise/core";
import type { ModelBuilder } from "@facetwise/milp";
import { shiftedIdentity } from "./term-functions.js";
import type { Definition, LinearForm, Shape, Term } from "./term.js";

export const emptyForm = (): LinearForm => ({ constant: 0, coefficients: new Map() });

export function addEntry({ coefficients }: LinearForm, column: number, coefficient: number): void {
  coefficients.set(column, (coefficients.get(column) ?? 0) + coefficient);
}

/** Adds the columns that stand for terms and for linear forms, each distinct one once. */
export class AddedColumns {
  readonly terms: Term[] = [];
  readonly definitions: Definition[] = [];
  private readonly known = new Map<string, number>();
  private readonly functionNumbers = new Map<TrueFunction, number>();
  private readonly termOf = new Map<number, Term>();
  private readonly identity = shiftedIdentity(0);

  constructor(private readonly builder: ModelBuilder) {}

  ofTerm(shape: Shape, f: TrueFunction, operands: number[], on: number | null, place?: Place): number {
    if (!this.functionNumbers.has(f)) this.functionNumbers.set(f, this.functionNumbers.size);
    return this.once(`${this.functionNumbers.get(f)}(${operands.join()}) ${on}`, (value) => {
      const term: Term = { shape, function: f, arguments: operands, switch: on, value, place };
      this.terms.push(term);
      this.termOf.set(value, term);
      return { term };
    });
  }

  ofForm(form: LinearForm): number {
    const entries = [...form.coefficients].filter(([, coefficient]) => coefficient !== 0).sort((a, b) => a[0] - b[0]);
    if (entries.length === 1 && entries[0][1] === 1 && form.constant === 0) return entries[0][0];
    return this.once(`${form.constant} ${entries.join()}`, (column) => ({ column, form }));
  }

  /** The column of on · column. */
  switched(on: number, column: number, place?: Place): number {
    for (let needs: number | null = column; needs !== null; needs = this.termOf.get(needs)?.switch ?? null)
      if (needs === on) return column;
    return this.ofTerm("switched", this.identity, [column], on, place);
  }

  /** Writes the rows that tie each linear form to its column. They follow the user's rows. */
  addDefiningRows(): void {
    for (const definition of this.definitions) {
      if ("term" in definition) continue;
      const { constant, coefficients } = definition.form;
      this.builder.addRow(
        [...coefficients.keys(), definition.column],
        [...coefficients.values(), -1],
        -constant,
        -constant,
      );
    }
  }

  private once(key: string, define: (column: number) => Definition): number {
    let column = this.known.get(key);
    if (column === undefined) {
      column = this.builder.addColumn();
      this.known.set(key, column);
      this.definitions.push(define(column));
    }
    return column;
  }
}
