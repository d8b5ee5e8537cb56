import type { Evaluator } from "../function/evaluator.js";
import { type Plane, heightOn } from "../geometry/plane.js";

/** The value of f − plane at a point. */
export interface Witness {
  value: number;
  x: number;
  y: number;
}

/** What is known of f − plane over a polygon. It speaks of the points where f is defined. */
export interface Deviation {
  /** Proven bounds. They are infinite at a pole and for a plain function, and crossed if f is nowhere defined. */
  readonly lower: number;
  readonly upper: number;
  /** The extreme points that were found. */
  readonly least: Readonly<Witness>;
  readonly most: Readonly<Witness>;
  /** How many cells were enclosed. */
  readonly evaluations: number;
  /** False if the budget ended before the bounds were as tight as asked. */
  readonly settled: boolean;
}

/** Samples f − plane and keeps the extremes. */
export class Witnesses {
  readonly least: Witness = { value: Infinity, x: NaN, y: NaN };
  readonly most: Witness = { value: -Infinity, x: NaN, y: NaN };
  readonly evaluator: Evaluator;
  readonly plane: Plane;

  constructor(evaluator: Evaluator, plane: Plane) {
    this.evaluator = evaluator;
    this.plane = plane;
  }

  sample(x: number, y: number): number {
    const value = this.evaluator.value(x, y) - heightOn(this.plane, x, y);
    if (value < this.least.value && value > -Infinity) move(this.least, value, x, y);
    if (value > this.most.value && value < Infinity) move(this.most, value, x, y);
    return value;
  }
}

function move(witness: Witness, value: number, x: number, y: number): void {
  witness.value = value;
  witness.x = x;
  witness.y = y;
}
