/** Triangles in a leaf of the tree. */
const LEAF_SIZE = 6;

/** A point counts as in a triangle when no barycentric weight is further below zero than this. */
const SLACK = 1e-9;

/**
 * Finds the triangles of a mesh near a point or a box, by a tree of bounding boxes. Unlike even buckets, it stays fast
 * when the points are clustered. Vertices are x, y and height in turn.
 */
export class TriangleIndex {
  /** The triangles that the last `search` found. */
  readonly found: Int32Array;
  /** The barycentric weights of the point in the triangle that the last `locate` gave. */
  readonly weights = new Float64Array(3);
  private readonly vertices: Float64Array;
  private readonly triangles: Int32Array;
  /** x0, x1, y0 and y1 of each triangle. */
  private readonly extents: Float64Array;
  private readonly order: Int32Array;
  /** For each node, parents first: x0, x1, y0, y1, its stretch of `order`, and the node that follows its subtree. */
  private readonly nodes: Float64Array;

  constructor(vertices: Float64Array, triangles: Int32Array) {
    const count = triangles.length / 3;
    this.vertices = vertices;
    this.triangles = triangles;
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
    this.grow(nodes, 0, count, 0);
    this.nodes = Float64Array.from(nodes);
  }

  /** Lists in `found` the triangles whose bounding boxes meet the box, and gives their number. */
  search(x0: number, x1: number, y0: number, y1: number): number {
    const { nodes, extents, order, found } = this;
    let count = 0;
    for (let at = 0; at < nodes.length;) {
      const next = nodes[at + 6] | 0;
      if (!(nodes[at] <= x1 && nodes[at + 1] >= x0 && nodes[at + 2] <= y1 && nodes[at + 3] >= y0)) {
        at = next;
        continue;
      }
      if (next === at + 7)
        for (let k = nodes[at + 4] | 0; k < nodes[at + 5]; k++) {
          const e = 4 * order[k];
          if (extents[e] <= x1 && extents[e + 1] >= x0 && extents[e + 2] <= y1 && extents[e + 3] >= y0)
            found[count++] = order[k];
        }
      at += 7;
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

  /** The height of the mesh, or NaN outside it. */
  heightAt(x: number, y: number): number {
    const t = this.locate(x, y);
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

  /** Adds the subtree over a stretch of `order`. It splits at the mean of the centres, on x and y in turn. */
  private grow(nodes: number[], start: number, end: number, depth: number): void {
    const { extents, order } = this;
    const at = nodes.length;
    nodes.push(Infinity, -Infinity, Infinity, -Infinity, start, end, 0);
    const cover = (boxes: ArrayLike<number>, from: number): void => {
      for (let side = 0; side < 4; side += 2) {
        nodes[at + side] = Math.min(nodes[at + side], boxes[from + side]);
        nodes[at + side + 1] = Math.max(nodes[at + side + 1], boxes[from + side + 1]);
      }
    };
    if (end - start <= LEAF_SIZE) for (let k = start; k < end; k++) cover(extents, 4 * order[k]);
    else {
      const side = 2 * (depth & 1);
      let mean = 0;
      for (let k = start; k < end; k++) mean += extents[4 * order[k] + side] + extents[4 * order[k] + side + 1];
      mean /= end - start;
      let middle = start;
      for (let k = start; k < end; k++) {
        const t = order[k];
        if (extents[4 * t + side] + extents[4 * t + side + 1] >= mean) continue;
        order[k] = order[middle];
        order[middle++] = t;
      }
      if (middle === start || middle === end) middle = (start + end) >> 1;
      this.grow(nodes, start, middle, depth + 1);
      const second = nodes.length;
      this.grow(nodes, middle, end, depth + 1);
      cover(nodes, at + 7);
      cover(nodes, second);
    }
    nodes[at + 6] = nodes.length;
  }
}
