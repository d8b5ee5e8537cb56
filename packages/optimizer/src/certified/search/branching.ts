import { compile } from "@facetwise/core/internal";
import { type Box, clamp, copyBox } from "../../bounds/box.js";
import type { Region, Relaxation, Relaxed } from "./relaxation.js";

/** Splits a column's range into the parts up to `below` and from `above`. */
export interface Branch {
  readonly column: number;
  readonly below: number;
  readonly above: number;
  /** Which part to look at first. */
  readonly upFirst: boolean;
  /** What the split was expected to gain on each side, before the column's record is taken into account. */
  readonly promise: readonly [down: number, up: number];
  readonly kind: "integer" | "spatial";
}

/** A range this narrow, for its size, cannot be split to any purpose. */
const LEAST_WIDTH = 1e-10;

/** The mean of what splitting each column has gained, for each unit promised. */
class Record {
  private readonly totals = new Map<number, [sum: number, count: number]>();
  private all = [0, 0];

  add(key: number, gain: number): void {
    const [sum, count] = this.totals.get(key) ?? [0, 0];
    this.totals.set(key, [sum + gain, count + 1]);
    this.all = [this.all[0] + gain, this.all[1] + 1];
  }

  /** One imagined split with the mean gain of all columns keeps an unlucky column from being written off. */
  mean(key: number): number {
    const [sum, count] = this.totals.get(key) ?? [0, 0];
    return (sum + (this.all[0] / this.all[1] || 1)) / (count + 1);
  }
}

/** Chooses where to split a region: at a fractional integer, or else in the term whose error costs most. */
export class Brancher {
  private readonly records = { integer: new Record(), spatial: new Record() };
  private readonly ranges = new Float64Array(4);
  private readonly root: Box;

  constructor(
    private readonly relaxation: Relaxation,
    root: Box,
  ) {
    this.root = copyBox(root);
  }

  choose(region: Region, relaxed: Relaxed): Branch | null {
    const { box } = region;
    const { point, fractional } = relaxed;
    if (fractional.length > 0) {
      const { integer } = this.records;
      const branches = fractional.map((j) => this.between(box, j, point[j]));
      const score = ({ column, promise }: Branch): number =>
        Math.max(promise[0] * integer.mean(2 * column), 1e-9) *
        Math.max(promise[1] * integer.mean(2 * column + 1), 1e-9);
      return branches.reduce((best, next) => (score(next) > score(best) ? next : best));
    }

    const blame = this.blame(region, relaxed);
    let [best, highest] = [-1, 0];
    for (const [column, cost] of blame) {
      const score = cost * this.records.spatial.mean(column);
      if (score > highest) [best, highest] = [column, score];
    }
    return best < 0 ? null : this.near(box, best, point[best], blame.get(best)!);
  }

  /** For each column, about how much of the gap its range causes. */
  blame({ box, bound }: Region, { point, errors, removed, weights, fractional }: Relaxed): Map<number, number> {
    const { lifted, incumbent } = this.relaxation;
    const gap = Math.min(incumbent.value - bound, Math.max(1, Math.abs(bound)));
    const blame = new Map<number, number>();
    lifted.terms.forEach((term, k) => {
      if (errors[k] === 0 || (term.shape === "switched" && fractional.length > 0)) return;
      const range = Math.min(
        box.upper[term.value] - box.lower[term.value],
        Math.max(1, Math.abs(point[term.value])) * 1e3,
      );
      const error = Math.min(errors[k] - 0.9 * removed[k], range);
      const cost = Math.min(error * weights[k], 10 * gap) + (0.02 * gap * error) / (range || 1);
      for (const [column, share] of this.shares(box, k, point))
        blame.set(column, (blame.get(column) ?? 0) + cost * share);
    });
    return blame;
  }

  /** A split for a region whose LP gives no lead: its widest argument or, failing that, any integer. */
  widest({ box }: Region): Branch | null {
    const { lifted, integers } = this.relaxation;
    const unbounded = lifted.terms.filter(({ value, sides }) =>
      sides.some((side) => !Number.isFinite(side === 1 ? box.lower[value] : box.upper[value])),
    );
    for (const terms of [unbounded, lifted.terms]) {
      const columns = terms
        .flatMap((term) => [...term.arguments, ...(term.switch === null ? [] : [term.switch])])
        .filter((j) => this.canSplit(box, j));
      if (columns.length === 0) continue;
      const column = columns.reduce((best, j) =>
        this.relativeWidth(box, j) > this.relativeWidth(box, best) ? j : best,
      );
      return this.near(box, column, NaN, 0);
    }
    const open = integers.find((j) => box.lower[j] < box.upper[j]);
    return open === undefined ? null : this.near(box, open, NaN, 0);
  }

  /** Splits at the integer that is furthest from whole, if any is off at all. A large coefficient can make that count. */
  leastWhole({ box }: Region, point: Float64Array): Branch | null {
    const off = (j: number): number => Math.abs(point[j] - Math.round(point[j]));
    const column = this.relaxation.integers.reduce((best, j) => (off(j) > (best < 0 ? 0 : off(best)) ? j : best), -1);
    return column < 0 ? null : this.between(box, column, point[column]);
  }

  /** `gain` is how far the bound of one side rose, up to the cutoff. */
  learn({ column, promise, kind }: Branch, up: boolean, gain: number): void {
    const promised = promise[Number(up)];
    if (!(promised > 0 && Number.isFinite(gain))) return;
    if (kind === "integer") this.records.integer.add(2 * column + Number(up), gain / promised);
    else this.records.spatial.add(column, Math.min(gain / promised, 2));
  }

  /** How much of a term's error each column is to blame for, judged by how the function bends across the box. */
  private shares(box: Box, k: number, point: Float64Array): [column: number, share: number][] {
    const { ranges } = this;
    const term = this.relaxation.lifted.terms[k];
    this.relaxation.propagator.rangesOf(k, "on", box, ranges);
    const open = term.arguments.filter((j, axis) => this.canSplit(box, j) && ranges[2 * axis] < ranges[2 * axis + 1]);
    if (term.shape === "switched" || open.length === 0)
      return term.switch !== null && this.canSplit(box, term.switch) ? [[term.switch, 1]] : [];
    if (open.length === 1) return [[open[0], 1]];
    const f = compile(term.function);
    const [x0, x1, y0, y1] = ranges;
    const [x, y] = [clamp(point[open[0]], x0, x1), clamp(point[open[1]], y0, y1)];
    const bends = [
      Math.abs(f.value(x0, y) + f.value(x1, y) - 2 * f.value((x0 + x1) / 2, y)) / 2,
      Math.abs(f.value(x, y0) + f.value(x, y1) - 2 * f.value(x, (y0 + y1) / 2)) / 2,
    ];
    const twist = Math.abs(f.value(x0, y0) + f.value(x1, y1) - f.value(x0, y1) - f.value(x1, y0)) / 4;
    const widths = open.map((j) => this.relativeWidth(box, j));
    const total = bends[0] + bends[1] + twist;
    return open.map((j, axis) => {
      const byWidth = widths[axis] / (widths[0] + widths[1]);
      const byShape = (bends[axis] + twist * byWidth) / total;
      return [j, Number.isFinite(byShape) ? 0.8 * byShape + 0.2 * byWidth : byWidth];
    });
  }

  private canSplit({ lower, upper }: Box, j: number): boolean {
    return upper[j] - lower[j] > LEAST_WIDTH * Math.max(Math.min(Math.abs(lower[j]), Math.abs(upper[j])), 1e-4);
  }

  private relativeWidth({ lower, upper }: Box, j: number): number {
    return Math.min((upper[j] - lower[j]) / Math.min(this.root.upper[j] - this.root.lower[j], 1e30), 1);
  }

  private between({ lower, upper }: Box, column: number, value: number): Branch {
    const below = clamp(Math.floor(value), lower[column], upper[column] - 1);
    const promise = [value - below, below + 1 - value] as const;
    return { column, below, above: below + 1, upFirst: promise[1] < 0.7, promise, kind: "integer" };
  }

  /** Between the LP's value and the middle, so that the point is cut off and both parts are real shares of the range. */
  private near(box: Box, column: number, value: number, cost: number): Branch {
    const [lower, upper] = [box.lower[column], box.upper[column]];
    const inner = clamp(Number.isNaN(value) ? 0 : value, lower, upper);
    const far = 1 + Math.abs(inner);
    const [from, to] = [Number.isFinite(lower) ? lower : inner - far, Number.isFinite(upper) ? upper : inner + far];
    const middle = (from + to) / 2;
    const at = Number.isNaN(value) ? middle : clamp(0.6 * value + 0.4 * middle, from, to);
    const spatial = { upFirst: value > at, promise: [cost, cost], kind: "spatial" } as const;
    if (!this.relaxation.lifted.model.columns.integer[column]) return { column, below: at, above: at, ...spatial };
    return { ...this.between(box, column, at), ...spatial };
  }
}
