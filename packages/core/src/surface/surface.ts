export type Method = "triangle" | "rectangle" | "one-dimensional";
export type Pattern = "rising" | "falling" | "union-jack" | "best-fit";
export type Correction = "min" | "mean" | "max";
export type Sample = "left" | "midpoint";

/** Which surface to make of a function. At most one of `grid`, `tolerance` and `breakpoints` says where it bends. */
export interface SurfaceOptions {
  readonly method?: Method;
  /** The number of evenly spaced breakpoints on every axis, or on x and on y. */
  readonly grid?: number | readonly [number, number];
  /** The largest absolute error allowed. */
  readonly tolerance?: number;
  /** Ascending breakpoints for each axis. An axis left undefined takes its even grid, so `grid` may go with this. */
  readonly breakpoints?: readonly (readonly number[] | undefined)[];
  /** With `tolerance`: keeps the whole surface on one side of the function. */
  readonly side?: "above" | "below";
  readonly pattern?: Pattern;
  readonly correction?: Correction;
  readonly sample?: Sample;
}

/** Segments of a function of one variable. */
export interface Curve {
  readonly kind: "curve";
  readonly xs: Float64Array;
  readonly heights: Float64Array;
}

/**
 * Breakpoints ascend strictly, but an axis of zero width is [a, a]. With n on x and m on y, cell (i, j) has the
 * number i * (m − 1) + j.
 */
export interface Grid {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** For a grid laid over scattered points: x and y of the corners of their hull, anticlockwise. */
  readonly hull?: Float64Array;
}

/** The triangle method on a grid. */
export interface TriangleGrid extends Grid {
  readonly kind: "triangle";
  /** The height at (xs[i], ys[j]) is heights[i * m + j]. */
  readonly heights: Float64Array;
  /** For each cell, 1 if it is cut from (i, j) to (i + 1, j + 1), and 0 if it is cut the other way. */
  readonly rising: Uint8Array;
}

/** The rectangle method: the curve along each strip's lower edge, plus a rise across each cell. */
export interface RectangleGrid extends Grid {
  readonly kind: "rectangle";
  /** The height at xs[i] on the lower edge of strip j is heights[i * (m − 1) + j]. */
  readonly heights: Float64Array;
  /** For each cell, how far it rises from its lower edge to its upper edge. */
  readonly rises: Float64Array;
}

/** The one-dimensional method: one curve for each strip. */
export interface StripGrid extends Grid {
  readonly kind: "one-dimensional";
  /** The height at xs[i] throughout strip j is heights[i * (m − 1) + j]. */
  readonly heights: Float64Array;
}

/** A continuous triangulation of a convex domain: a fit to a tolerance, or a scattered table's own triangles. */
export interface Mesh {
  readonly kind: "mesh";
  /** x, y and height of each vertex in turn. */
  readonly vertices: Float64Array;
  /** Three vertex numbers for each triangle, anticlockwise. */
  readonly triangles: Int32Array;
}

/** Planar facets over a domain. */
export type Surface = (Curve | TriangleGrid | RectangleGrid | StripGrid | Mesh) & {
  /** Of a fit to a tolerance. `measureError` aims its proof at this, but does not trust it. */
  readonly tolerance?: number;
};

/** How far a surface lies from its function. */
export interface SurfaceError {
  /** Sampled at seeded random points. */
  readonly mean: number;
  /** The largest error found at any point, and that point. */
  readonly max: number;
  readonly at: readonly number[];
  /** No point has a larger error. Null where nothing was proven. */
  readonly bound: number | null;
}
