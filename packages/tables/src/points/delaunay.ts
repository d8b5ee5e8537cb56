/*
 * The Delaunay triangulation by Guibas and Stolfi's divide and conquer, with cuts across x and y in turn as Dwyer
 * proposed. It takes O(n log n) steps however the points lie, where a sweep that flips edges, as Delaunator does,
 * takes O(n²) on contours and rows of points. Its two predicates are exact, so points in line or on one circle
 * need no special care.
 */
import quickselect from "quickselect";
import { incircle, orient2d } from "robust-predicates";
import { PlanarGraph } from "./planar-graph.js";

export interface Delaunay {
  /** Three point numbers for each triangle, anticlockwise. Side k runs from triangles[k] to that triangle's next corner. */
  readonly triangles: Int32Array;
  /** For each side, the same one in the neighbouring triangle, or −1 on the hull. */
  readonly opposites: Int32Array;
}

type Order = (a: number, b: number) => number;

/** `points` holds x and y of each in turn. Of points that coincide, one is used. */
export function delaunay(points: Float64Array): Delaunay {
  return new Triangulator(points).run();
}

class Triangulator {
  private readonly graph: PlanarGraph;
  /** From left to right, and the same after a quarter turn, which neither predicate notices. */
  private readonly orders: readonly Order[];
  private readonly members: number[];

  constructor(private readonly points: Float64Array) {
    const p = points;
    const byX: Order = (a, b) => p[2 * a] - p[2 * b] || p[2 * a + 1] - p[2 * b + 1];
    const byY: Order = (a, b) => p[2 * a + 1] - p[2 * b + 1] || p[2 * b] - p[2 * a];
    this.orders = [byX, byY];
    this.members = Array.from({ length: points.length / 2 }, (_, k) => k)
      .sort(byX)
      .filter((point, k, sorted) => k === 0 || byX(sorted[k - 1], point) !== 0);
    this.graph = new PlanarGraph(this.members.length);
  }

  run(): Delaunay {
    const { graph, members } = this;
    if (members.length < 3) return { triangles: new Int32Array(0), opposites: new Int32Array(0) };
    const [unseen, outside] = [-2, -1];
    const sideOf = new Int32Array(graph.origin.length).fill(unseen);
    for (let edge = this.build(0, members.length, 0); sideOf[edge] === unseen; edge = graph.next(edge))
      sideOf[edge] = outside;
    const edges: number[] = [];
    for (let first = 0; first < sideOf.length; first++)
      for (let edge = first; graph.origin[edge] >= 0 && sideOf[edge] === unseen; edge = graph.next(edge))
        sideOf[edge] = edges.push(edge) - 1;
    const sides = new Int32Array(edges);
    return { triangles: sides.map((edge) => graph.origin[edge]), opposites: sides.map((edge) => sideOf[edge ^ 1]) };
  }

  /** Triangulates a stretch of two or more members. Gives an edge that has the outside on its left. */
  private build(start: number, end: number, axis: number): number {
    const { graph, members } = this;
    const order = this.orders[axis];
    if (end - start === 2) return graph.add(members[start], members[start + 1]);
    const middle = (start + end) >> 1;
    quickselect(members, middle, start, end - 1, order);
    if (end - start === 3) return this.joinThree(members[start], members[middle], members[end - 1]);
    const left = this.extremeOf(this.build(start, middle, 1 - axis), order, 1);
    const right = this.extremeOf(this.build(middle, end, 1 - axis), order, -1);
    const base = this.bridge(left, graph.anticlockwise[right]);
    this.stitch(base);
    return base;
  }

  /** If the points are in line, b is the one in the middle. */
  private joinThree(a: number, b: number, c: number): number {
    const { graph } = this;
    const first = graph.add(a, b);
    const second = graph.add(b, c);
    graph.splice(first ^ 1, second);
    const turn = this.turn(a, b, c);
    if (turn !== 0) graph.connect(second, first);
    return turn > 0 ? first ^ 1 : first;
  }

  /** Of the edges around the outside, the one that starts at the last point in the order, or with −1 at the first. */
  private extremeOf(outer: number, order: Order, sign: number): number {
    const { graph } = this;
    let extreme = outer;
    for (let edge = graph.next(outer); edge !== outer; edge = graph.next(edge))
      if (sign * order(graph.origin[edge], graph.origin[extreme]) > 0) extreme = edge;
    return extreme;
  }

  /**
   * Adds the lower common tangent of two hulls, from right to left. `left` and `right` lead down the hulls from the
   * points that face each other.
   */
  private bridge(left: number, right: number): number {
    const { graph } = this;
    const { origin } = graph;
    for (;;) {
      if (this.turn(origin[left], graph.end(left), origin[right]) > 0) left = graph.next(left);
      else if (this.turn(origin[right], graph.end(right), origin[left]) < 0) right = graph.anticlockwise[right ^ 1];
      else return graph.connect(right ^ 1, left);
    }
  }

  /** Fills the gap above the base. A circle through its ends rises until it meets the next corner, on either side. */
  private stitch(base: number): void {
    const { graph } = this;
    for (;;) {
      const left = this.candidate(base, base ^ 1, graph.anticlockwise);
      const right = this.candidate(base, base, graph.clockwise);
      if (left < 0 && right < 0) return;
      const takesRight =
        left < 0 ||
        (right >= 0 && this.isInCircle(graph.end(base), graph.origin[base], graph.end(left), graph.end(right)));
      base = takesRight ? graph.connect(right, base ^ 1) : graph.connect(base ^ 1, left ^ 1);
    }
  }

  /**
   * The edge from one end of the base whose far end the rising circle meets first, or −1 if none leads above the base.
   * The edges that come before it in the ring are no longer Delaunay, and are removed.
   */
  private candidate(base: number, from: number, ring: Int32Array): number {
    const { graph } = this;
    const a = graph.end(base);
    const b = graph.origin[base];
    if (!(this.turn(a, b, graph.end(ring[from])) > 0)) return -1;
    while (ring[ring[from]] !== from && this.isInCircle(a, b, graph.end(ring[from]), graph.end(ring[ring[from]])))
      graph.remove(ring[from]);
    return ring[from];
  }

  /** Positive if a, b and c run anticlockwise. The library's y points down. */
  private turn(a: number, b: number, c: number): number {
    const p = this.points;
    return -orient2d(p[2 * a], p[2 * a + 1], p[2 * b], p[2 * b + 1], p[2 * c], p[2 * c + 1]);
  }

  /** Whether d lies inside the circle through a, b and c, which run anticlockwise. */
  private isInCircle(a: number, b: number, c: number, d: number): boolean {
    const p = this.points;
    return incircle(p[2 * a], p[2 * a + 1], p[2 * b], p[2 * b + 1], p[2 * c], p[2 * c + 1], p[2 * d], p[2 * d + 1]) > 0;
  }
}
