import { type Definedness, type Evaluator, JET_SIZE } from "../function/evaluator.js";
import type { Polygon } from "../geometry/polygon.js";
import { Enclosures } from "./enclosures.js";
import type { Node } from "./graph.js";
import { runJets } from "./jets.js";
import { type Tape, nodesUnder, record } from "./tape.js";
import { runValues } from "./values.js";

/** Evaluates a formula from its tape. Space for derivatives and for intervals is set aside at their first use. */
export class FormulaEvaluator implements Evaluator {
  readonly provable: boolean;
  private readonly tape: Tape;
  private readonly point = new Float64Array(2);
  private readonly values: Float64Array;
  private jets: Float64Array | undefined;
  private enclosures: Enclosures | undefined;

  constructor(root: Node) {
    this.tape = record(nodesUnder(root));
    this.values = new Float64Array(this.tape.length);
    this.provable = this.tape.callees.every((callee) => callee?.provable ?? true);
  }

  value(x: number, y: number): number {
    this.point[0] = x;
    this.point[1] = y;
    runValues(this.tape, this.point, this.values);
    return this.values[this.tape.length - 1];
  }

  differentiate(x: number, y: number, jet: Float64Array): void {
    this.jets ??= new Float64Array(this.tape.length * JET_SIZE);
    this.value(x, y);
    runJets(this.tape, this.values, this.jets);
    for (let k = 0; k < JET_SIZE; k++) jet[k] = this.jets[this.jets.length - JET_SIZE + k];
  }

  /** With a polygon, the enclosure holds on the part of the box inside it, and may be tighter. */
  enclose(
    x0: number,
    x1: number,
    y0: number,
    y1: number,
    order: 0 | 1 | 2,
    enclosure: Float64Array,
    polygon?: Polygon,
  ): Definedness {
    this.enclosures ??= new Enclosures(this.tape);
    const { box } = this.enclosures;
    box[0] = x0;
    box[1] = x1;
    box[2] = y0;
    box[3] = y1;
    return this.enclosures.run(order, enclosure, polygon);
  }
}
