import { type Evaluator, compile } from "@facetwise/core/internal";
import type { LinearModel } from "@facetwise/milp";
import type { Term } from "../terms/term.js";
import type { Box, Ranges } from "./box.js";
import { encloseRange, narrowArguments } from "./term-range.js";

export interface PropagationOptions {
  /** The columns that have changed since the box last settled. Without this, everything is looked at. */
  readonly changed?: Iterable<number>;
  /** How many coefficients may be visited. */
  readonly work?: number;
  /** How closely a term narrows its arguments, in halvings of their ranges. With 0 it leaves them alone. */
  readonly steps?: number;
  /** Passes over a contradiction, where otherwise it would end the propagation. */
  readonly lenient?: boolean;
}

/** Widens the range of term k's value over these ranges of its arguments, in place, to hold a stand-in's values too. */
export type Widening = (k: number, ranges: Ranges, valueRange: Float64Array) => void;

/** A bound that moves by less than this share of the range is not worth passing on. */
const LEAST_GAIN = 1e-3;
/** Bounds must cross by this much, relative to their size, to prove a contradiction. */
const LEAST_CROSSING = 1e-9;
const LARGEST_BOUND = 1e30;
const TERM_WORK = 10;
const PROBE_WORK = 300;

/** Passes intervals through rows and terms, both ways, until they settle. No point of the true model is cut off. */
export class Propagator {
  /** For each term, what its arguments' ranges are known to be while its switch is on, and while it is off. */
  private readonly whileOn: Float64Array;
  private readonly whileOff: Float64Array;
  private readonly evaluators: readonly Evaluator[];
  /** The rows and terms that each column stands in. Term k has the number `rowCount + k`. */
  private readonly uses: number[][];
  private readonly rowCount: number;
  private readonly queued: Uint8Array;
  private readonly fullWork: number;
  private readonly ranges = new Float64Array(4);
  private readonly offRanges = new Float64Array(4);
  private readonly valueRange = new Float64Array(2);
  private queue: number[] = [];
  private trail: number[] | null = null;
  private box!: Box;
  private lenient = false;
  private contradiction = false;

  /** The model's row bounds are read afresh each time, so a cutoff may move. */
  constructor(
    private readonly model: LinearModel,
    private readonly terms: readonly Term[],
    private readonly widen?: Widening,
  ) {
    const { rows, columns } = model;
    this.rowCount = rows.lower.length;
    this.uses = Array.from(columns.lower, () => []);
    for (let i = 0; i < this.rowCount; i++)
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) this.uses[rows.column[k]].push(i);
    this.whileOn = new Float64Array(4 * terms.length);
    this.whileOff = new Float64Array(4 * terms.length);
    terms.forEach((term, k) => {
      for (const column of [...term.arguments, term.value, ...(term.switch === null ? [] : [term.switch])])
        this.uses[column].push(this.rowCount + k);
      term.function.axes.forEach(({ lower, upper }, axis) => {
        this.whileOn.set([lower, upper], 4 * k + 2 * axis);
        this.whileOff.set([-Infinity, Infinity], 4 * k + 2 * axis);
      });
    });
    this.evaluators = terms.map((term) => compile(term.function));
    this.queued = new Uint8Array(this.rowCount + terms.length);
    this.fullWork = 2000 + 20 * (rows.start[this.rowCount] + TERM_WORK * terms.length);
  }

  /** Writes the ranges of term k's arguments in the box, given its switch. False if they are empty. */
  rangesOf(k: number, state: "on" | "off", { lower, upper }: Box, out: Ranges): boolean {
    const known = state === "on" ? this.whileOn : this.whileOff;
    const operands = this.terms[k].arguments;
    out[2] = out[3] = 0;
    for (let axis = 0; axis < operands.length; axis++) {
      const at = 2 * axis;
      out[at] = Math.max(lower[operands[axis]], known[4 * k + at]);
      out[at + 1] = Math.min(upper[operands[axis]], known[4 * k + at + 1]);
      if (out[at] <= out[at + 1]) continue;
      if (crosses(out[at], out[at + 1])) return false;
      out[at] = out[at + 1] = out[at] === known[4 * k + at] ? out[at] : out[at + 1];
    }
    return true;
  }

  /** Narrows the box in place. False if it holds no solution. */
  propagate(
    box: Box,
    { changed, work = this.fullWork, steps = 12, lenient = false }: PropagationOptions = {},
  ): boolean {
    [this.box, this.lenient, this.contradiction] = [box, lenient, false];
    if (changed) for (const column of changed) this.enqueueUses(column);
    else this.queued.forEach((_, item) => this.enqueue(item));
    const { start } = this.model.rows;
    for (let head = 0; head < this.queue.length; head++) {
      const item = this.queue[head];
      this.queued[item] = 0;
      const cost = item < this.rowCount ? start[item + 1] - start[item] : TERM_WORK;
      if (this.contradiction || cost > work) continue;
      work -= cost;
      if (item < this.rowCount) this.propagateRow(item);
      else this.propagateTerm(item - this.rowCount, steps);
    }
    this.queue = [];
    return !this.contradiction;
  }

  /**
   * Tries each switch both ways to learn its terms' ranges: a turbine's flow is 0 while it is off. What is learnt
   * holds from then on, so the box must be one that all later boxes lie in.
   */
  probe(box: Box, options: PropagationOptions = {}): boolean {
    const switched = new Map<number, number[]>();
    this.terms.forEach(({ switch: on }, k) => {
      if (on !== null) (switched.get(on) ?? switched.set(on, []).get(on)!).push(k);
    });
    for (const [on, members] of switched)
      for (const state of [0, 1]) {
        if (box.lower[on] === box.upper[on]) break;
        const trail = (this.trail = [on, box.lower[on], box.upper[on]]);
        box.lower[on] = box.upper[on] = state;
        const possible = this.propagate(box, {
          ...options,
          changed: [on],
          work: PROBE_WORK + 4 * TERM_WORK * members.length,
        });
        if (possible) for (const k of members) this.remember(k, state === 1 ? this.whileOn : this.whileOff);
        for (let at = trail.length - 3; at >= 0; at -= 3)
          [box.lower[trail[at]], box.upper[trail[at]]] = [trail[at + 1], trail[at + 2]];
        if (!possible) box.lower[on] = box.upper[on] = 1 - state;
      }
    this.trail = null;
    return this.propagate(box, options);
  }

  private remember(k: number, known: Float64Array): void {
    this.terms[k].arguments.forEach((column, axis) => {
      const at = 4 * k + 2 * axis;
      const [lower, upper] = [
        Math.max(known[at], this.box.lower[column]),
        Math.min(known[at + 1], this.box.upper[column]),
      ];
      if (lower <= upper) [known[at], known[at + 1]] = [lower, upper];
    });
  }

  private propagateRow(i: number): void {
    const { start, column, coefficient, lower: rowLower, upper: rowUpper } = this.model.rows;
    const { lower, upper } = this.box;
    const [from, to] = [start[i], start[i + 1]];
    // Each side is taken as sign · row ≤ limit.
    for (let sign = 1; sign >= -1; sign -= 2) {
      const limit = sign > 0 ? rowUpper[i] : -rowLower[i];
      if (limit === Infinity) continue;
      let [least, size, unbounded, unboundedAt] = [0, Math.abs(limit), 0, -1];
      for (let k = from; k < to && unbounded < 2; k++) {
        const a = sign * coefficient[k];
        const share = a === 0 ? 0 : a * (a > 0 ? lower[column[k]] : upper[column[k]]);
        if (share === -Infinity) [unbounded, unboundedAt] = [unbounded + 1, k];
        else [least, size] = [least + share, size + Math.abs(share)];
      }
      if (unbounded > 1) continue;
      if (unbounded === 0 && least - limit > LEAST_CROSSING * Math.max(size, 1)) {
        this.contradiction ||= !this.lenient;
        continue;
      }
      const slack = limit - least + size * Number.EPSILON * (to - from + 2);
      for (let k = unbounded ? unboundedAt : from; k < (unbounded ? unboundedAt + 1 : to); k++) {
        const [a, j] = [sign * coefficient[k], column[k]];
        const room = (unbounded ? slack : Math.max(slack, 0)) / a;
        if (a > 0) this.narrow(j, -Infinity, (unbounded ? 0 : lower[j]) + room);
        else if (a < 0) this.narrow(j, (unbounded ? 0 : upper[j]) + room, Infinity);
      }
    }
  }

  private propagateTerm(k: number, steps: number): void {
    const { box, ranges, offRanges, valueRange } = this;
    const { shape, value, switch: on, arguments: operands } = this.terms[k];
    const [low, high] = [box.lower[value], box.upper[value]];
    const canBeOff =
      on !== null &&
      box.lower[on] < 0.5 &&
      !crosses(low, 0) &&
      !crosses(0, high) &&
      this.rangesOf(k, "off", box, offRanges);
    let canBeOn = (on === null || box.upper[on] > 0.5) && this.rangesOf(k, "on", box, ranges);
    if (canBeOn) {
      const defined = encloseRange(this.evaluators[k], ranges, valueRange);
      this.widen?.(k, ranges, valueRange);
      canBeOn = defined !== "nowhere" && !crosses(valueRange[0], high) && !crosses(low, valueRange[1]);
      if (canBeOn && steps > 0 && (defined === "doubtful" || low > valueRange[0] || high < valueRange[1]))
        narrowArguments(shape, this.evaluators[k], ranges, low, high, steps);
    }
    if (!canBeOn && !canBeOff) {
      this.contradiction ||= !this.lenient;
      return;
    }
    if (on !== null) this.narrow(on, canBeOff ? 0 : 1, canBeOn ? 1 : 0);
    const hull = (column: number, onAt: Float64Array, at: number, offLower: number, offUpper: number): void =>
      this.narrow(
        column,
        Math.min(canBeOn ? onAt[at] : Infinity, canBeOff ? offLower : Infinity),
        Math.max(canBeOn ? onAt[at + 1] : -Infinity, canBeOff ? offUpper : -Infinity),
        !canBeOn || !canBeOff,
      );
    hull(value, valueRange, 0, 0, 0);
    for (let axis = 0; axis < operands.length; axis++)
      hull(operands[axis], ranges, 2 * axis, offRanges[2 * axis], offRanges[2 * axis + 1]);
  }

  /** With `keepSmall`, even a gain too small to pass on is kept, so that a column ends where a domain does. */
  private narrow(j: number, newLower: number, newUpper: number, keepSmall = false): void {
    const { lower, upper } = this.box;
    const [oldLower, oldUpper] = [lower[j], upper[j]];
    if (!(newLower > oldLower || newUpper < oldUpper)) return;
    if (this.model.columns.integer[j]) [newLower, newUpper] = [Math.ceil(newLower - 1e-6), Math.floor(newUpper + 1e-6)];
    newLower = newLower > -LARGEST_BOUND ? Math.max(oldLower, Math.min(newLower, LARGEST_BOUND)) : oldLower;
    newUpper = newUpper < LARGEST_BOUND ? Math.min(oldUpper, Math.max(newUpper, -LARGEST_BOUND)) : oldUpper;
    if (newLower > newUpper) {
      if (this.model.columns.integer[j] || crosses(newLower, newUpper)) {
        this.contradiction ||= !this.lenient;
        return;
      }
      [newLower, newUpper] = [Math.max(oldLower, newUpper), Math.min(oldUpper, newLower)];
    }
    const width = oldUpper - oldLower;
    const worthwhile = gains(newLower - oldLower, newLower, width) || gains(oldUpper - newUpper, newUpper, width);
    if (!worthwhile && !keepSmall) return;
    this.trail?.push(j, oldLower, oldUpper);
    lower[j] = newLower;
    upper[j] = newUpper;
    if (worthwhile) this.enqueueUses(j);
  }

  private enqueueUses(column: number): void {
    for (const item of this.uses[column]) this.enqueue(item);
  }

  private enqueue(item: number): void {
    if (this.queued[item]) return;
    this.queued[item] = 1;
    this.queue.push(item);
  }
}

function crosses(lower: number, upper: number): boolean {
  return lower - upper > LEAST_CROSSING * Math.max(1, Math.min(Math.abs(lower), Math.abs(upper)));
}

function gains(gain: number, bound: number, width: number): boolean {
  const size = Math.abs(bound);
  return gain > LEAST_GAIN * (width < Infinity ? width : Math.max(1, size)) && gain > 1e-10 * size && gain > 1e-14;
}
