import { boxAround } from "./polygon.js";

/** Triangles in a leaf of the tree. */
const LEAF_SIZE = 6;

/** A point counts as in a triangle when no barycentric weight is further below zero than this. */
const SLACK = 1e-9;

/** Where each field lies in a node, after the x0, x1, y0 and y1 of its box. */
const enum Field {
  /** Its stretch of `order`. */
  Start = 4,
  End,
  /** The node that follows its subtree. */
  Next,
  /** Its triangles lie in the slab Low ≤ NormalX · x + NormalY · y ≤ High. All four are 0 where it has none. */
  NormalX,
  NormalY,
  Low,
  High,
  Count,
}

/**
 * Finds the triangles of a mesh near a point or a box, by a tree of bounding boxes. Unlike even buckets, it stays fast
 * when the points are clustered. Between contours lie bundles of long slanted triangles, whose boxes all overlap, so
 * a node is also bounded by a slab along them. Vertices are x, y and height in turn.
 */
export class TriangleIndex {
  /** The triangles that the last `search` found. */
  readonly found: Int32Array;
  /** The barycentric weights of the point in the triangle that the last `locate` gave. */
  private readonly weights = new Float64Array(3);
  private readonly vertices: Float64Array;
  private readonly triangles: Int32Array;
  /** x0, x1, y0 and y1 of each triangle. */
  private readonly extents: Float64Array;
  private readonly order: Int32Array;
  /** The extent of the mesh, which is the unit of each axis wherever lengths are compared. */
  private readonly width: number;
  private readonly height: number;
  /** Parents first. */
  private readonly nodes: Float64Array;

  constructor(vertices: Float64Array, triangles: Int32Array) {
    const count = triangles.length / 3;
    this.vertices = vertices;
    this.triangles = triangles;
    const [x0, x1, y0, y1] = boxAround(vertices, 3);
    this.width = x1 - x0;
    this.height = y1 - y0;
    this.found = new Int32Array(count);
    this.order = new Int32Array(count).map((_, t) => t);
    this.extents = new Float64Array(4 * count);
    for (let t = 0; t < count; t++)
      for (let axis = 0; axis < 2; axis++) {
        const a = vertices[3 * triangles[3 * t] + axis];
        const b = vertices[3 * triangles[3 * t + 1] + axis];
        const c = vertices[3 * triangles[3 * t + 2] + axis];
        const slack = SLACK * (Math.max(a, b, c) - Math.min(a, b, c));
        this.extents[4 * t + 2 * axis] = Math.min(a, b, c) - slack;
        this.extents[4 * t + 2 * axis + 1] = Math.max(a, b, c) + slack;
      }
    const nodes: number[] = [];
    this.grow(nodes, 0, count);
    this.nodes = Float64Array.from(nodes);
  }

  /** Lists in `found` the triangles that meet the box, and some that are near it. Gives their number. */
  search(x0: number, x1: number, y0: number, y1: number): number {
    const { nodes, extents, order, found } = this;
    let count = 0;
    for (let at = 0; at < nodes.length;) {
      const next = nodes[at + Field.Next] | 0;
      const nx = nodes[at + Field.NormalX];
      const ny = nodes[at + Field.NormalY];
      if (
        !(nodes[at] <= x1 && nodes[at + 1] >= x0 && nodes[at + 2] <= y1 && nodes[at + 3] >= y0) ||
        nx * (nx > 0 ? x1 : x0) + ny * (ny > 0 ? y1 : y0) < nodes[at + Field.Low] ||
        nx * (nx > 0 ? x0 : x1) + ny * (ny > 0 ? y0 : y1) > nodes[at + Field.High]
      ) {
        at = next;
        continue;
      }
      if (next === at + Field.Count)
        for (let k = nodes[at + Field.Start] | 0; k < nodes[at + Field.End]; k++) {
          const e = 4 * order[k];
          if (extents[e] <= x1 && extents[e + 1] >= x0 && extents[e + 2] <= y1 && extents[e + 3] >= y0)
            found[count++] = order[k];
        }
      at += Field.Count;
    }
    return count;
  }

  /** The triangle that holds the point, or −1. */
  locate(x: number, y: number): number {
    let best = -1;
    let deepest = -SLACK;
    for (let k = this.search(x, x, y, y) - 1; k >= 0; k--) {
      const depth = this.weigh(this.found[k], x, y);
      if (depth >= 0) return this.found[k];
      if (!(depth >= deepest)) continue;
      best = this.found[k];
      deepest = depth;
    }
    if (best >= 0) this.weigh(best, x, y);
    return best;
  }

  /** The height at the point that was last located, given its triangle. NaN if it has none. */
  heightIn(t: number): number {
    if (t < 0) return NaN;
    let height = 0;
    for (let k = 0; k < 3; k++) height += this.weights[k] * this.vertices[3 * this.triangles[3 * t + k] + 2];
    return height;
  }

  /** Sets `weights`, and gives the least of them. */
  private weigh(t: number, x: number, y: number): number {
    const { vertices: v, triangles, weights } = this;
    const a = 3 * triangles[3 * t];
    const b = 3 * triangles[3 * t + 1];
    const c = 3 * triangles[3 * t + 2];
    weights[0] = (v[b] - x) * (v[c + 1] - y) - (v[b + 1] - y) * (v[c] - x);
    weights[1] = (v[c] - x) * (v[a + 1] - y) - (v[c + 1] - y) * (v[a] - x);
    weights[2] = (v[a] - x) * (v[b + 1] - y) - (v[a + 1] - y) * (v[b] - x);
    const total = weights[0] + weights[1] + weights[2];
    if (!(total > 0)) return -Infinity;
    for (let k = 0; k < 3; k++) weights[k] /= total;
    return Math.min(weights[0], weights[1], weights[2]);
  }

  /** Adds the subtree over a stretch of `order`. */
  private grow(nodes: number[], start: number, end: number): void {
    const at = nodes.length;
    nodes.push(Infinity, -Infinity, Infinity, -Infinity, start, end, 0, 0, 0, 0, 0);
    const cover = (boxes: ArrayLike<number>, from: number): void => {
      for (let side = 0; side < 4; side += 2) {
        nodes[at + side] = Math.min(nodes[at + side], boxes[from + side]);
        nodes[at + side + 1] = Math.max(nodes[at + side + 1], boxes[from + side + 1]);
      }
    };
    if (end - start <= LEAF_SIZE) for (let k = start; k < end; k++) cover(this.extents, 4 * this.order[k]);
    else {
      const middle = this.partition(start, end);
      this.grow(nodes, start, middle);
      const second = nodes.length;
      this.grow(nodes, middle, end);
      cover(nodes, at + Field.Count);
      cover(nodes, second);
      this.fitSlab(nodes, at, start, end);
    }
    nodes[at + Field.Next] = nodes.length;
  }

  /** Parts a stretch at the mean of its boxes' centres, on the axis along which they spread most. Gives the divide. */
  private partition(start: number, end: number): number {
    const { extents, order } = this;
    const centre = (k: number, side: number): number => extents[4 * order[k] + side] + extents[4 * order[k] + side + 1];
    const [firstX, firstY] = [centre(start, 0), centre(start, 2)];
    let [sumX, sumY, squaresX, squaresY] = [0, 0, 0, 0];
    for (let k = start; k < end; k++) {
      const x = (centre(k, 0) - firstX) / this.width;
      const y = (centre(k, 2) - firstY) / this.height;
      sumX += x;
      sumY += y;
      squaresX += x * x;
      squaresY += y * y;
    }
    const count = end - start;
    const side = count * squaresX - sumX * sumX >= count * squaresY - sumY * sumY ? 0 : 2;
    const mean = side === 0 ? firstX + (this.width * sumX) / count : firstY + (this.height * sumY) / count;
    let middle = start;
    for (let k = start; k < end; k++) {
      if (centre(k, side) >= mean) continue;
      const t = order[k];
      order[k] = order[middle];
      order[middle++] = t;
    }
    return middle === start || middle === end ? (start + end) >> 1 : middle;
  }

  /** Lays a node's slab along the longest side of its middle triangle, if that reaches across much of its box. */
  private fitSlab(nodes: number[], at: number, start: number, end: number): void {
    const { vertices: v, triangles, order } = this;
    const length = (dx: number, dy: number): number => Math.abs(dx) / this.width + Math.abs(dy) / this.height;
    const sample = 3 * order[(start + end) >> 1];
    let [nx, ny] = [0, 0];
    for (let k = 0; k < 3; k++) {
      const from = 3 * triangles[sample + k];
      const to = 3 * triangles[sample + ((k + 1) % 3)];
      if (length(v[to] - v[from], v[to + 1] - v[from + 1]) > length(ny, nx))
        [nx, ny] = [v[from + 1] - v[to + 1], v[to] - v[from]];
    }
    const [x0, x1, y0, y1] = nodes.slice(at, at + 4);
    if (!(2 * length(ny, nx) > length(x1 - x0, y1 - y0))) return;
    let [low, high] = [Infinity, -Infinity];
    for (let k = start; k < end; k++)
      for (let corner = 3 * order[k]; corner < 3 * order[k] + 3; corner++) {
        const level = nx * v[3 * triangles[corner]] + ny * v[3 * triangles[corner] + 1];
        low = Math.min(low, level);
        high = Math.max(high, level);
      }
    const reach = (from: number, to: number): number =>
      4 * (SLACK * (to - from) + Number.EPSILON * Math.max(-from, to));
    const slack = Math.abs(nx) * reach(x0, x1) + Math.abs(ny) * reach(y0, y1);
    nodes[at + Field.NormalX] = nx;
    nodes[at + Field.NormalY] = ny;
    nodes[at + Field.Low] = low - slack;
    nodes[at + Field.High] = high + slack;
  }
}
