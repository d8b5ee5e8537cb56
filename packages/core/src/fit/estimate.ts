/*
 * About the fewest pieces that can follow a function within ±1, found in a moment and erring low.
 *
 * Where the second derivative along a line is λ, the longest segment has the length 4 / √|λ|. Where the Hessian has the
 * eigenvalues λ and μ, the largest triangle has the area 3√3 / √|λμ|, or a little less on a saddle. Kinks count for
 * nothing, since a few pieces may follow them exactly.
 */
import TinyQueue from "tinyqueue";
import { DXX, DXY, DYY, JET_SIZE } from "../function/evaluator.js";
import { seededRandom } from "../seeded-random.js";
import { type Point, distanceSquared, twiceArea } from "./mesh/triangulation.js";
import type { UnitFunction } from "./unit-function.js";

export interface Estimate {
  /** Segments across the direction in which the function bends most. No fit has fewer pieces. */
  readonly segments: number;
  /** Triangles for its curvature in both directions. A cylinder or a cone has none. */
  readonly triangles: number;
}

type Corners = { readonly a: Point; readonly b: Point; readonly c: Point };
/** A triangle, and the pieces in it if it is throughout as it is at one random point. */
type Part = Corners & Estimate;

const SQUARE: readonly Corners[] = [
  { a: { u: 0, v: 0 }, b: { u: 1, v: 0 }, c: { u: 1, v: 1 } },
  { a: { u: 0, v: 0 }, b: { u: 1, v: 1 }, c: { u: 0, v: 1 } },
];
/** No part is larger than this. */
const LARGEST_AREA = 1 / 1000;
/** A point may hit a narrow spike, so no part may speak for more than this share of the pieces. */
const LARGEST_SHARE = 1 / 200;
const MOST_SPLITS = 2000;

const weightOf = ({ segments, triangles }: Estimate): number => segments + triangles;

/** A `mesh` that is fine where the function bends leads the samples to features that they would miss. */
export function estimatePieces(f: UnitFunction, mesh: Iterable<Corners> = SQUARE): Estimate {
  const random = seededRandom(1);
  const parts = new TinyQueue<Part>([], (p, q) => weightOf(q) - weightOf(p));
  let total = 0;
  const add = ({ a, b, c }: Corners): void => {
    const area = twiceArea(a, b, c) / 2;
    if (area > LARGEST_AREA) return halvesOf({ a, b, c }).forEach(add);
    const { segments, triangles } = densityAt(f, between(a, between(b, c, random()), Math.sqrt(random())));
    const part = { a, b, c, segments: area * segments, triangles: area * triangles };
    parts.push(part);
    total += weightOf(part);
  };
  for (const triangle of mesh) add(triangle);
  for (let splits = 0; parts.length > 0 && weightOf(parts.data[0]) > 1 + LARGEST_SHARE * total; splits++) {
    const part = parts.pop()!;
    total -= weightOf(part);
    if (splits < MOST_SPLITS) halvesOf(part).forEach(add);
  }
  return {
    segments: parts.data.reduce((sum, part) => sum + part.segments, 0),
    triangles: parts.data.reduce((sum, part) => sum + part.triangles, 0),
  };
}

function between(p: Point, q: Point, share: number): Point {
  return { u: p.u + share * (q.u - p.u), v: p.v + share * (q.v - p.v) };
}

/** Cuts the longest side. */
function halvesOf({ a, b, c }: Corners): Corners[] {
  if (distanceSquared(a, b) < Math.max(distanceSquared(b, c), distanceSquared(c, a)))
    return halvesOf({ a: b, b: c, c: a });
  const middle = between(a, b, 0.5);
  return [
    { a, b: middle, c },
    { a: middle, b, c },
  ];
}

const jet = new Float64Array(JET_SIZE);

/** The pieces in a unit of area. */
function densityAt(f: UnitFunction, point: Point): Estimate {
  f.differentiate(point.u, point.v, jet);
  const mean = (jet[DXX] + jet[DYY]) / 2;
  const spread = Math.hypot(jet[DXX] - mean, jet[DXY]);
  if (!Number.isFinite(mean + spread)) return { segments: 0, triangles: 0 };
  const angle = Math.atan2(jet[DXY], jet[DXX] - mean) / 2;
  const first = segmentsPerLength(f, point, angle, mean + spread);
  const second = segmentsPerLength(f, point, angle + Math.PI / 2, mean - spread);
  return { segments: Math.max(first, second), triangles: (16 * first * second) / (3 * Math.sqrt(3)) };
}

/**
 * A ripple or a rounded kink has a large second derivative, too, but does not keep it up. So three values a segment's
 * length apart must bear it out. Their second difference is 16 on a parabola, and at most 4 if one line fits them.
 */
function segmentsPerLength(f: UnitFunction, point: Point, angle: number, bend: number): number {
  const step = 4 / Math.sqrt(Math.abs(bend));
  const [du, dv] = [step * Math.cos(angle), step * Math.sin(angle)];
  if (!(Math.abs(du) <= 0.5 && Math.abs(dv) <= 0.5)) return 0;
  const inside = (at: number, reach: number): number => Math.max(Math.abs(reach), Math.min(1 - Math.abs(reach), at));
  const [u, v] = [inside(point.u, du), inside(point.v, dv)];
  const difference = Math.abs(f.value(u - du, v - dv) - 2 * f.value(u, v) + f.value(u + du, v + dv));
  return difference > 4 ? Math.sqrt(Math.min(difference, 16)) / (4 * step) : 0;
}
