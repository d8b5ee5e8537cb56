import type { Point } from "./block.js";
import type { Shape, Strips, Triangulation } from "./shape.js";

/** Which ways a surface bends. One that jumps bends both ways, and a plane neither. */
export interface Bends {
  up: boolean;
  down: boolean;
}

/** Given how far a point lies below the chord across a crease. */
type OnCrease = (sag: number) => void;

/** Twice the area, in local coordinates, under which a triangle could hide a crease within rounding. */
const SLIVER = 1e-9;

const area = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function creasesOfCurve(xs: readonly number[], heights: readonly number[], onCrease: OnCrease): void {
  for (let i = 1; i < xs.length - 1; i++) {
    const share = (xs[i] - xs[i - 1]) / (xs[i + 1] - xs[i - 1]);
    onCrease((1 - share) * heights[i - 1] + share * heights[i + 1] - heights[i]);
  }
}

/** Over a convex domain, a continuous surface is convex when it is so across each inner edge. */
function creasesOfTriangles({ points, triangles }: Triangulation, onCrease: OnCrease): void {
  /** The third corner of each edge that has been met from one side only. */
  const facing = new Map<number, Point>();
  for (const triangle of triangles)
    for (let k = 0; k < 3; k++) {
      const [from, to] = [triangle[k], triangle[(k + 1) % 3]];
      const [a, b, c] = [points[from], points[to], points[triangle[(k + 2) % 3]]];
      const d = facing.get(to * points.length + from);
      if (!d) {
        facing.set(from * points.length + to, c);
        continue;
      }
      facing.delete(to * points.length + from);
      const [near, far] = [area(a, b, c), area(b, a, d)];
      const onChord = far * c[2] + near * d[2];
      const onEdge = area(b, c, d) * a[2] + area(a, d, c) * b[2];
      onCrease(Math.min(near, far) < SLIVER ? NaN : (onChord - onEdge) / (near + far));
    }
  const border = [...facing.keys()].map((edge) => [Math.floor(edge / points.length), edge % points.length] as const);
  if (!isConvexLoop(points, border)) onCrease(NaN);
}

/** Whether the edges form one loop that never turns right. Otherwise a mix of vertices could leave the domain. */
function isConvexLoop(points: readonly Point[], edges: readonly (readonly [number, number])[]): boolean {
  const next = new Map(edges);
  const [first] = edges[0];
  let [at, length] = [first, 0];
  do {
    const ahead = next.get(at)!;
    if (area(points[at], points[ahead], points[next.get(ahead)!]) < -1e-12) return false;
    [at, length] = [ahead, length + 1];
  } while (at !== first && length < edges.length);
  return at === first && length === edges.length && next.size === length;
}

/** Cells meet without a jump only when the surface is a curve in x plus a curve in y. */
function creasesOfStrips({ xs, bottoms, tops, heights, rises }: Strips, onCrease: OnCrease): void {
  const alongX = heights.map((line) => line[0]);
  const alongY = [0];
  for (const rise of rises[0]) alongY.push(alongY[alongY.length - 1] + rise);
  creasesOfCurve(xs, alongX, onCrease);
  creasesOfCurve([...bottoms, tops[tops.length - 1]], alongY, onCrease);
  const onJump = (jump: number): void => [jump, -jump].forEach(onCrease);
  heights.forEach((line, i) => line.forEach((height, j) => onJump(height - alongX[i] - alongY[j])));
  rises.forEach((column) => column.forEach((rise, j) => onJump(rise - rises[0][j])));
}

export function bendsOf(shape: Shape): Bends {
  const { origin, end, unit } = shape.scales[2];
  const rounding = (32 * Number.EPSILON * Math.max(Math.abs(origin), Math.abs(end))) / unit;
  const bends = { up: false, down: false };
  const onCrease: OnCrease = (sag) => {
    // A NaN counts both ways.
    if (!(sag <= rounding)) bends.up = true;
    if (!(sag >= -rounding)) bends.down = true;
  };
  if (shape.kind === "curve") {
    const [xs, heights] = [0, 2].map((axis) => shape.points.map((point) => point[axis]));
    creasesOfCurve(xs, heights, onCrease);
  } else if (shape.kind === "triangle") creasesOfTriangles(shape, onCrease);
  else creasesOfStrips(shape, onCrease);
  return bends;
}
