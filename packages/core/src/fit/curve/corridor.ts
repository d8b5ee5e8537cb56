/** A piecewise-linear function, by its points in ascending x. */
export interface Polyline {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** Through (x, y). */
interface Line {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
}

function heightOn(line: Line, x: number): number {
  return line.y + line.slope * (x - line.x);
}

/** The floor (sign −1) or the ceiling (sign 1) of the corridor, as far as one segment has come. */
class Wall {
  /** Of the lines that still fit, the one that heads most towards this wall, and the sample where it touches it. */
  extreme: Line | null = null;
  touch = 0;
  /** The convex hull that the wall turns to the corridor. Points before `head` can touch no line any more. */
  private readonly xs: number[] = [];
  private readonly ys: number[] = [];
  private head = 0;

  constructor(readonly sign: number) {}

  clear(): void {
    this.xs.length = this.ys.length = this.head = 0;
    this.extreme = null;
  }

  /** If the extreme line passes beyond this wall's new point, turns it on the other wall until it touches the point. */
  narrow(sample: number, x: number, y: number, other: Wall): void {
    if (this.extreme && this.sign * (heightOn(this.extreme, x) - y) < 0) return;
    const { xs, ys } = other;
    if (!(xs[other.head] < x)) return;
    let slope = (y - ys[other.head]) / (x - xs[other.head]);
    for (; xs[other.head + 1] < x; other.head++) {
      const next = (y - ys[other.head + 1]) / (x - xs[other.head + 1]);
      if (this.sign * (next - slope) > 0) break;
      slope = next;
    }
    this.extreme = { x, y, slope };
    this.touch = sample;
  }

  extend(x: number, y: number): void {
    const { xs, ys } = this;
    for (let k = xs.length - 1; k > this.head; k--) {
      if (this.sign * ((xs[k] - xs[k - 1]) * (y - ys[k]) - (ys[k] - ys[k - 1]) * (x - xs[k])) > 0) break;
      xs.pop();
      ys.pop();
    }
    xs.push(x);
    ys.push(y);
  }
}

/**
 * The continuous polyline with the fewest segments that stays within `radius` of another, by Imai and Iri's method.
 *
 * The lines that fit the corridor so far lie between two extreme ones, each tangent to both walls. When the corridor
 * turns away from all of them, the extreme line that gets furthest becomes a segment. Its last stretch, from the wall
 * that it touches to the wall that it hits, is a window: any path must cross it, and the next segment may start
 * anywhere on it. The time is about linear.
 */
export function fewestSegments({ xs, ys }: Polyline, radius: number): Polyline {
  const floor = new Wall(-1);
  const ceiling = new Wall(1);
  const end = xs[xs.length - 1];
  const wallAt = (wall: Wall, k: number): number => ys[k] + wall.sign * radius;
  const path = { xs: [] as number[], ys: [] as number[] };
  let previous: Line | null = null;
  let window = [xs[0], xs[0]];

  const append = (line: Line): void => {
    const [from, to] = window;
    const before = previous ?? line;
    const crossing = from + (heightOn(before, from) - heightOn(line, from)) / (line.slope - before.slope);
    const x = crossing > from ? Math.min(crossing, to) : from;
    if (!(x <= path.xs[path.xs.length - 1]) && x < end) {
      path.xs.push(x);
      path.ys.push(heightOn(before, x));
    }
    previous = line;
  };

  /** Starts a new segment if the wall `hit` has passed every line by sample k. */
  const turn = (k: number, touched: Wall, hit: Wall): boolean => {
    const line = touched.extreme;
    if (!line || hit.sign * (heightOn(line, xs[k]) - wallAt(hit, k)) <= 0) return false;
    const before = Math.max(0, hit.sign * (wallAt(hit, k - 1) - heightOn(line, xs[k - 1])));
    const after = hit.sign * (heightOn(line, xs[k]) - wallAt(hit, k));
    const x = xs[k - 1] + ((xs[k] - xs[k - 1]) * before) / (before + after);
    append(line);
    window = [line.x, x];
    touched.clear();
    hit.clear();
    for (let j = touched.touch; j < k; j++) touched.extend(xs[j], wallAt(touched, j));
    hit.extend(x, heightOn(line, x));
    return true;
  };

  for (let k = 0; k < xs.length; k++) {
    if (!turn(k, ceiling, floor)) turn(k, floor, ceiling);
    floor.narrow(k, xs[k], wallAt(floor, k), ceiling);
    ceiling.narrow(k, xs[k], wallAt(ceiling, k), floor);
    floor.extend(xs[k], wallAt(floor, k));
    ceiling.extend(xs[k], wallAt(ceiling, k));
  }

  const extremes = [floor.extreme, ceiling.extreme].filter((line) => line !== null);
  const mean = (of: (line: Line) => number): number =>
    extremes.reduce((sum, line) => sum + of(line), 0) / extremes.length;
  const last = { x: end, y: mean((line) => heightOn(line, end)), slope: mean((line) => line.slope) };
  append(last);
  return { xs: [...path.xs, end], ys: [...path.ys, last.y] };
}
