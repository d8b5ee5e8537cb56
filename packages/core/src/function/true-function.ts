import type { Expression } from "../expression/expression.js";
import type { Place } from "../input-error.js";

/** An argument of a function, and the range that it is confined to. */
export interface Axis {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
}

/** The points of a table. Axes ascend strictly. */
export type Table =
  /** Linear between the points. */
  | { readonly kind: "curve"; readonly xs: Float64Array; readonly values: Float64Array }
  /** Bilinear in each cell. The value at (xs[i], ys[j]) is values[i * ys.length + j]. */
  | { readonly kind: "grid"; readonly xs: Float64Array; readonly ys: Float64Array; readonly values: Float64Array }
  /** Linear on each triangle, and defined on the hull alone. */
  | {
      readonly kind: "scattered";
      /** x, y and value of each point in turn. */
      readonly vertices: Float64Array;
      /** Three vertex numbers for each triangle, anticlockwise. */
      readonly triangles: Int32Array;
      /** x and y of each corner of the convex hull, anticlockwise. */
      readonly hull: Float64Array;
    };

/** The function that a surface stands in for. It has one or two axes. */
export type TrueFunction = {
  readonly name: string;
  readonly axes: readonly Axis[];
  readonly place?: Place;
} & (
  | { readonly kind: "formula"; readonly body: Expression }
  | { readonly kind: "table"; readonly table: Table }
  /** Can only be sampled, so nothing is proven of it. It cannot cross to a worker. */
  | { readonly kind: "plain"; readonly evaluate: (x: number, y: number) => number }
);
