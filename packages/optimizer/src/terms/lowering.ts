import type { Place, TrueFunction } from "@facetwise/core";
import { type Variables, familyOf } from "@facetwise/model";
import { Atoms, isSwitch } from "./atoms.js";
import { withClosedForms } from "./closed-forms.js";
import { type AddedColumns, addEntry, emptyForm } from "./columns.js";
import { Cutter } from "./cutter.js";
import { confiningCalls } from "./inner-calls.js";
import { NodeRanges } from "./node-range.js";
import { type Node, type NodeTable, type Weighted, partsOf } from "./node.js";
import { TermFunctions, shapeOf } from "./term-functions.js";
import type { LinearForm } from "./term.js";

/**
 * A fixed surface keeps every expression in two variables whole. Envelopes do too, except where smaller parts are as
 * tight and have closed forms: quadratics, minima and maxima, and functions of one sum.
 */
export type Purpose = "surfaces" | "envelopes";

/** The binary column under which a node is lowered, or null. While it is 0, the node's value does not matter. */
type Guard = number | null;

/** Turns nodes into linear forms over variables and the values of terms. */
export class Lowering {
  private readonly atoms: Atoms;
  private readonly ranges: NodeRanges;
  private readonly cutter: Cutter;
  private readonly functions: TermFunctions;
  private readonly columnOfNode = new Map<string, number>();

  constructor(
    private readonly table: NodeTable,
    private readonly variables: Variables,
    private readonly columns: AddedColumns,
    private readonly purpose: Purpose,
  ) {
    this.atoms = new Atoms(variables, purpose === "envelopes");
    this.ranges = new NodeRanges(variables);
    this.cutter = new Cutter(table, this.atoms, purpose === "envelopes");
    this.functions = new TermFunctions(purpose === "envelopes");
  }

  /** Adds weight · node to the form. */
  add(form: LinearForm, node: Node, weight: number, guard: Guard): void {
    if (node.kind === "constant") form.constant += weight * node.value;
    else if (node.kind === "variable") addEntry(form, node.value, weight);
    else if (node.kind === "sum") this.addSum(form, node, weight, guard);
    else if (node.kind === "call") {
      const operands = node.children.map((child) => this.column(child, guard));
      addEntry(form, this.call(node.callee!, operands, guard, node.place), weight);
    } else if (this.atoms.binaryFactor(node)) this.addSwitched(form, node, weight, guard);
    else {
      const simpler = this.purpose === "envelopes" ? withClosedForms(this.table, this.atoms, this.ranges, node) : null;
      if (simpler) this.add(form, simpler, weight, guard);
      else addEntry(form, this.term(node, guard), weight);
    }
  }

  private column(node: Node, guard: Guard): number {
    const key = `${node.id} ${guard}`;
    if (!this.columnOfNode.has(key)) {
      const form = emptyForm();
      this.add(form, node, 1, guard);
      this.columnOfNode.set(key, this.columns.ofForm(form));
    }
    return this.columnOfNode.get(key)!;
  }

  /** The calls within a function get terms too, whose only use is to confine their arguments. */
  private call(callee: TrueFunction, operands: number[], guard: Guard, place?: Place): number {
    const { columns } = this;
    for (const inner of confiningCalls(callee)) {
      const passed = inner.operands.map((f) =>
        f.kind === "formula" && f.body.kind === "variable"
          ? operands[f.body.index]
          : columns.ofTerm("formula", f, operands, guard, place),
      );
      this.call(inner.callee, passed, guard, place);
    }
    return columns.ofTerm("call", callee, operands, guard, place);
  }

  private addSum(form: LinearForm, node: Node, weight: number, guard: Guard): void {
    form.constant += weight * node.value;
    const narrow: Weighted[] = [];
    for (const part of partsOf(node))
      if (this.atoms.within(part[0]) && part[1] !== 0) narrow.push(part);
      else this.add(form, part[0], weight * part[1], guard);
    for (const group of this.atoms.group(narrow)) {
      if (group.length === 1 || (this.purpose === "envelopes" && this.isBetterApart(group))) {
        for (const [part, factor] of group) this.add(form, part, weight * factor, guard);
        continue;
      }
      // With a common factor taken out, such as each hour's price, more groups share one function.
      const sizes = group.map(([, factor]) => Math.abs(factor));
      const size = sizes.reduce((best, next) => (Math.abs(Math.log(next)) < Math.abs(Math.log(best)) ? next : best));
      const common = size * Math.sign(group[0][1]);
      const parts = group.map(([part, factor]): Weighted => [part, factor / common]);
      addEntry(form, this.term(this.table.sum(0, parts, group[0][0].place), guard), weight * common);
    }
  }

  /** On an infinite box only tangents give a bound, and intervals show convexity for each part sooner than for a sum. */
  private isBetterApart(group: readonly Weighted[]): boolean {
    if (group.every(([part]) => this.standsAlone(part))) return true;
    const { lower, upper } = this.variables;
    const isOpen = ({ kind, value }: Node): boolean => kind === "variable" && upper[value] - lower[value] === Infinity;
    return (
      group.every(([part, weight]) => weight * group[0][1] > 0 && this.isPlainlyConvex(part)) &&
      group.some(([part]) => this.atoms.of(part).length === 2 && this.atoms.of(part).some(isOpen))
    );
  }

  private isPlainlyConvex({ kind, children, weights }: Node): boolean {
    const isEvenPower = kind === "product" && weights.length === 1 && weights[0] > 0 && weights[0] % 2 === 0;
    return (
      (isEvenPower || ["exp", "abs", "max"].includes(kind)) && children.every((child) => this.atoms.isLinear(child))
    );
  }

  /** Whether a part of a sum has a closed form that it would lose in a group. */
  private standsAlone(node: Node): boolean {
    const quadratic = node.kind === "product" && ["1,1", "2"].includes(node.weights.join());
    const linear = (child: Node): boolean => this.atoms.isLinear(child);
    return (quadratic || ["abs", "min", "max"].includes(node.kind)) && node.children.every(linear);
  }

  private addSwitched(form: LinearForm, node: Node, weight: number, guard: Guard): void {
    const { table, atoms } = this;
    const factor = atoms.binaryFactor(node)!;
    const own = partsOf(node).findIndex(([part, exponent]) => part === factor && exponent > 0);
    const rest = table.product(
      partsOf(node).filter((_, k) => k !== own),
      node.place,
    );
    if (!isSwitch(this.variables, factor)) {
      const spread = partsOf(factor).map(([binary, share]): Weighted => [
        table.product(
          [
            [binary, 1],
            [rest, 1],
          ],
          node.place,
        ),
        share,
      ]);
      // At no weight, the rest would still keep a logarithm from 0, where its product with 0 is defined.
      if (factor.value !== 0) spread.unshift([rest, factor.value]);
      return this.add(form, table.sum(0, spread), weight, guard);
    }
    // The factor is b, or scale · (1 − b).
    const scale = factor.kind === "sum" ? factor.value || factor.weights[0] : 1;
    const unit =
      factor.kind === "sum"
        ? table.sum(factor.value / scale, [[factor.children[0], factor.weights[0] / scale]])
        : factor;
    const binary = this.column(unit, null);
    const on = guard === null ? binary : this.columns.switched(guard, binary, node.place);
    const inner = emptyForm();
    this.add(inner, rest, weight * scale ** node.weights[own], on);
    addEntry(form, on, inner.constant);
    for (const [column, coefficient] of inner.coefficients)
      addEntry(form, this.columns.switched(on, column, node.place), coefficient);
  }

  private term(whole: Node, guard: Guard): number {
    const [node, atoms] = this.cutter.cut(whole);
    const columns = atoms.map((atom) => this.column(atom, guard));
    const f = this.functions.get(node, atoms, this.axisNames(atoms));
    return this.columns.ofTerm(shapeOf(node, atoms), f, columns, guard, node.place);
  }

  private axisNames(atoms: readonly Node[]): string[] {
    const { families } = this.variables;
    const names = atoms.map((atom, k) =>
      atom.kind === "variable" ? familyOf(families, atom.value).name : (atom.callee?.name ?? `part${k + 1}`),
    );
    if (names.length === 1 || names[0] !== names[1]) return names;
    return atoms.map((atom, k) => (atom.kind === "variable" ? `${names[k]}${k + 1}` : `part${k + 1}`));
  }
}
