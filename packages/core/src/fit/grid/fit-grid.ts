import type { Axis } from "../../function/true-function.js";
import { interpolate } from "../../geometry/breakpoints.js";
import { gridOn } from "../../surface/grids.js";
import type { Surface } from "../../surface/surface.js";
import { Proof } from "../proof.js";
import type { FitTask } from "../task.js";
import { CellError, type CellPlane } from "./cell-error.js";
import { leastIntervals } from "./least-intervals.js";
import { type Span, Sweep } from "./sweep.js";

type Breakpoints = readonly [xs: number[], ys: number[]];

/** The sampled error that a cell may have. The rest is for what lies between the samples. */
const TARGET = 0.9953;
/** While proportions are compared, a sweep looks at no more spans of the other axis than this. */
const FEW_SPANS = 24;
/** Up to this many cells, the slack is spread over all of them. */
const WORTH_BALANCING = 2000;
const MOST_SETBACKS = 40;
const MOST_LINES = 4000;

/**
 * Uneven breakpoints for the rectangle or the one-dimensional method, whose heights stay as the method defines them.
 * Given the breakpoints on one axis, a greedy sweep finds the fewest on the other. What is left to search for is the
 * proportion between the two.
 */
export function fitGrid(task: FitTask): Surface {
  const error = new CellError(task, planeOf(task));
  const proof = new Proof(task);
  const { f } = task;
  const [onX, onY] = [0, 1].map((axis) => leastIntervals(task, error, axis));
  if (onX * onY > task.mostPieces + 100) throw task.tooMany(Number((onX * onY).toPrecision(1)), "more than");
  const forKinks = Math.ceil(Math.min(3 * Math.max(onX, onY), 6 * onX, MOST_LINES));
  const lines = linesOn(f.axes[1], FEW_SPANS);
  for (let round = 0; ; round++) {
    const grid = new GridSearch(task, error, lines, forKinks, TARGET * 0.995 ** ((round * (round + 1)) / 2)).run();
    const surface = gridOn(f, Float64Array.from(grid[0]), Float64Array.from(grid[1]), task.options);
    for (let k = 0; k < surface.heights.length; k++) surface.heights[k] += task.lift;
    const breaches = proof.breachesOfSurface(surface, cellsOf(grid));
    if (breaches.length === 0) return surface;
    error.addWitnesses(breaches);
    error.lookCloser();
    lines.push(...breaches.slice(0, 4).map(([, y]) => y));
  }
}

function linesOn({ lower, upper }: Axis, spans: number): number[] {
  return Array.from({ length: spans + 1 }, (_, k) => interpolate(lower, upper, k / spans));
}

function planeOf(task: FitTask): CellPlane {
  const { method, correction = "min", sample = "left" } = task.options;
  return (x0, x1, y0, y1) => {
    const y = sample === "left" ? y0 : (y0 + y1) / 2;
    const left = task.value(x0, y);
    const right = task.value(x1, y);
    if (method !== "rectangle") return [left, right, 0];
    const first = task.value(x0, y1) - left;
    const second = task.value(x1, y1) - right;
    return [left, right, correction === "mean" ? (first + second) / 2 : Math[correction](first, second)];
  };
}

function cellsOf([xs, ys]: Breakpoints): number {
  return (xs.length - 1) * (ys.length - 1);
}

/** Of two grids with about as many cells, the one with fewer breakpoints makes the smaller MILP. */
function sizeOf(grid: Breakpoints): number {
  return cellsOf(grid) + (grid[0].length + grid[1].length) / 4;
}

/** The intervals between breakpoints, or `most` of them that are evenly spread. */
function spansOf(points: readonly number[], most: number): Span[] {
  const count = Math.min(most, points.length - 1);
  return Array.from({ length: count }, (_, k) => {
    const i = count === 1 ? 0 : Math.round((k * (points.length - 2)) / (count - 1));
    return [points[i], points[i + 1]];
  });
}

/** `count` intervals that are spaced as the given ones are. */
function respaced(points: readonly number[], count: number): number[] {
  return Array.from({ length: count + 1 }, (_, k) => {
    const at = (k * (points.length - 1)) / count;
    const i = Math.min(Math.floor(at), points.length - 2);
    return interpolate(points[i], points[i + 1], at - i);
  });
}

class GridSearch {
  /** Whole grids that were given up for their size, and not because a cell could not be made to fit. */
  private overflows = 0;

  constructor(
    private readonly task: FitTask,
    private readonly error: CellError,
    /** The values of y along which the function's sections decide how x is spaced. */
    private readonly lines: number[],
    /** How many lines it takes if a slanted kink is what the first ones miss. */
    private readonly forKinks: number,
    private readonly target: number,
  ) {}

  run(): Breakpoints {
    const most = 2 * this.task.mostPieces + 10;
    for (let setbacks = 0; ; setbacks++) {
      const alongLines = this.sweep(
        0,
        this.lines.map((y) => [y, y]),
        0.95 * this.target,
      );
      const fewest = alongLines.estimate();
      if (fewest > most && fewest < Infinity) throw this.task.tooMany(fewest, "more than");
      const spacing = alongLines.breakpoints(most) ?? alongLines.refuse();
      let best: Breakpoints | null = null;
      this.overflows = 0;
      for (const count of [...this.countsByMerit(spacing).slice(0, 4), spacing.length - 1]) {
        const grid = this.alternate(respaced(spacing, count), Infinity, most);
        if (grid && (!best || sizeOf(grid) < sizeOf(best))) best = grid;
        if (best && cellsOf(best) > WORTH_BALANCING) return best;
        if (!best && this.overflows > 1) throw this.task.tooMany(this.task.mostPieces, "more than");
      }
      if (best) return this.balanced(best);

      // Between the lines there is a section that needs more breakpoints on x.
      const upwards = this.sweep(1, spansOf(spacing, Infinity), this.target);
      upwards.breakpoints(most / (spacing.length - 1));
      if (!upwards.stuckAt || setbacks === MOST_SETBACKS) upwards.refuse();
      else this.lines.push(upwards.stuckAt[1]);
      // Each line shows just one point of a slanted kink, so there must be about as many lines as intervals.
      if (this.lines.length < this.forKinks) this.lines.push(...linesOn(this.task.f.axes[1], this.forKinks));
    }
  }

  /** Numbers of intervals on x to start from, the most promising first. */
  private countsByMerit(spacing: readonly number[]): number[] {
    const { task } = this;
    const rated: { count: number; size: number }[] = [];
    let least = Infinity;
    for (let count = spacing.length - 1; count < least; count = Math.ceil((count < 200 ? 1.15 : 1.4) * count)) {
      const xs = respaced(spacing, count);
      let size = count * this.sweep(1, spansOf(xs, FEW_SPANS), this.target).estimate();
      if (size <= Math.min(2 * least, WORTH_BALANCING)) {
        const grid = this.alternate(xs, FEW_SPANS, 100 * WORTH_BALANCING);
        size = grid ? sizeOf(grid) : Infinity;
      }
      if (size < Infinity) rated.push({ count, size });
      least = Math.min(least, size);
      if (least <= task.mostPieces) task.report(Math.round(least), "refining");
      const isPastBest = size === Infinity ? least === Infinity && count > 20 : size > 1.6 * least;
      if ((isPastBest && count > 3 * spacing.length) || count > task.mostPieces) break;
    }
    if (least > 1.1 * task.mostPieces + 100 && least < Infinity) throw task.tooMany(least, "about");
    return rated.sort((p, q) => p.size - q.size).map(({ count }) => count);
  }

  /** Sweeps y, then x and y again for as long as that saves cells. */
  private alternate(xs: number[], spans: number, most: number): Breakpoints | null {
    const upwards = this.sweep(1, spansOf(xs, spans), this.target);
    const ys = upwards.breakpoints(most / (xs.length - 1));
    if (!ys && !upwards.stuckAt && spans === Infinity) this.overflows++;
    if (!ys) return null;
    let grid: Breakpoints = [xs, ys];
    for (let turn = 0; turn < 4; turn++) {
      const axis = turn % 2;
      const points = this.sweep(axis, spansOf(grid[1 - axis], spans), this.target).breakpoints(grid[axis].length - 2);
      if (!points) break;
      grid = axis === 0 ? [points, grid[1]] : [grid[0], points];
    }
    return grid;
  }

  /** Lowers the target on each axis in turn, for as long as no interval is added. */
  private balanced(start: Breakpoints): Breakpoints {
    const grid: [number[], number[]] = [...start];
    for (const axis of [1, 0])
      for (let step = 0, [low, high] = [0, this.target]; step < 7; step++) {
        const middle = (low + high) / 2;
        const points = this.sweep(axis, spansOf(grid[1 - axis], Infinity), middle).breakpoints(grid[axis].length - 1);
        if (points) [grid[axis], high] = [points, middle];
        else low = middle;
      }
    return grid;
  }

  private sweep(axis: number, spans: readonly Span[], target: number): Sweep {
    return new Sweep(this.task, this.error, axis, spans, target);
  }
}
