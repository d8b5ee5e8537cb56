import { DXX, type Definedness, JET_SIZE } from "../function/evaluator.js";

/** Gathers the enclosure of a table over a box from the cells that the box meets. */
export class TableEnclosure {
  private readonly ends = new Float64Array(2 * JET_SIZE);

  /** The value and the slopes start empty, and the second derivatives at 0. */
  reset(): void {
    this.ends.fill(0);
    for (let k = 0; k < 2 * DXX; k++) this.ends[k] = k % 2 === 0 ? Infinity : -Infinity;
  }

  /** Widens a quantity to hold value ± error. */
  include(quantity: number, value: number, error: number): void {
    this.ends[2 * quantity] = Math.min(this.ends[2 * quantity], value - error);
    this.ends[2 * quantity + 1] = Math.max(this.ends[2 * quantity + 1], value + error);
  }

  /** Widens a quantity to hold value ± error, but not past the range of `least` to `most`. */
  includeWithin(quantity: number, value: number, error: number, least: number, most: number): void {
    this.include(quantity, Math.min(most, Math.max(least, value - error)), 0);
    this.include(quantity, Math.min(most, Math.max(least, value + error)), 0);
  }

  /** Notes a kink at which a slope jumps by jump ± error. */
  includeKink(quantity: number, jump: number, error: number): void {
    if (jump - error < 0) this.ends[2 * quantity] = -Infinity;
    if (jump + error > 0) this.ends[2 * quantity + 1] = Infinity;
  }

  /** Copies the result out. If no cell was met, the table is nowhere defined on the box. */
  finish(order: number, isInside: boolean, enclosure: Float64Array): Definedness {
    const isEmpty = this.ends[0] > this.ends[1];
    for (let k = 0; k < (order === 2 ? 2 * JET_SIZE : 2 + 4 * order); k++)
      enclosure[k] = isEmpty ? (k % 2 === 0 ? -Infinity : Infinity) : this.ends[k];
    return isEmpty ? "nowhere" : isInside ? "everywhere" : "doubtful";
  }
}
