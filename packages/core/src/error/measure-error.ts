import { checkDomain } from "../function/check-domain.js";
import { compile } from "../function/compile.js";
import type { TrueFunction } from "../function/true-function.js";
import { undefinedPointError } from "../function/undefined-point.js";
import { boxAround } from "../geometry/polygon.js";
import type { StopSignal } from "../stop-signal.js";
import { type Facet, eachFacet, planeRounding } from "../surface/facets.js";
import { heightAt } from "../surface/height.js";
import type { Surface, SurfaceError } from "../surface/surface.js";
import { boundDeviation } from "./bound-deviation.js";
import type { Witness } from "./deviation.js";
import { proveBetween } from "./prove-between.js";
import { samplePoints } from "./sample-points.js";

const SAMPLES = 10_000;

/** Each round takes up the facets that the last left open, with more cells for each and a looser aim. */
const ROUNDS = [
  { budget: 60, relative: 1e-3 },
  { budget: 1_000, relative: 5e-3 },
  { budget: 15_000, relative: 0.02 },
  { budget: 200_000, relative: 0.04 },
];

/** Cells for all the later rounds together. It ends the work on an error that is 0 in a way that intervals cannot see. */
const MOST_CELLS = 600_000;

export interface MeasureOptions {
  /** False gives the sampled figures alone, which is quicker. */
  readonly prove?: boolean;
  /** Ends the proof early. The bound is then looser, or null. */
  readonly signal?: StopSignal;
  /** Picks the random points. */
  readonly seed?: number;
}

/** The distance from a surface to its function. A pole or an undefined point under the surface is an `InputError`. */
export function measureError(f: TrueFunction, surface: Surface, options: MeasureOptions = {}): SurfaceError {
  const { prove = true, signal, seed = 1 } = options;
  checkDomain(confinedTo(surface, f));
  const evaluator = compile(f);
  const points = samplePoints(surface, SAMPLES, seed);
  const worst: Witness = { value: 0, x: points[0], y: points[1] };
  const isOwnMesh =
    surface.kind === "mesh" &&
    f.kind === "table" &&
    "triangles" in f.table &&
    f.table.vertices === surface.vertices &&
    f.table.triangles === surface.triangles;
  if (isOwnMesh) return { mean: 0, max: 0, at: [worst.x, worst.y], bound: prove ? 0 : null };

  let total = 0;
  for (let k = 0; k < points.length; k += 2) {
    const x = points[k];
    const y = points[k + 1];
    const value = evaluator.value(x, y);
    if (!Number.isFinite(value)) throw undefinedPointError(f, x, y);
    const error = Math.abs(value - heightAt(surface, x, y)) || 0;
    total += error;
    if (error > worst.value) Object.assign(worst, { value: error, x, y });
  }
  const bound = prove && evaluator.provable ? proveBound(f, surface, worst, signal) : Infinity;
  const at = surface.kind === "curve" ? [worst.x] : [worst.x, worst.y];
  return { mean: total / SAMPLES, max: worst.value, at, bound: bound < Infinity ? Math.max(bound, worst.value) : null };
}

function confinedTo(surface: Surface, f: TrueFunction): TrueFunction {
  const spans = surface.kind === "mesh" ? [] : surface.kind === "curve" ? [surface.xs] : [surface.xs, surface.ys];
  const box =
    surface.kind === "mesh" ? boxAround(surface.vertices, 3) : spans.flatMap((span) => [span[0], span.at(-1)!]);
  return { ...f, axes: f.axes.map(({ name }, k) => ({ name, lower: box[2 * k], upper: box[2 * k + 1] })) };
}

/** A bound of |f − surface|. A facet is done once it is proven no worse than `worst`, which grows as points are found. */
function proveBound(f: TrueFunction, surface: Surface, worst: Witness, signal: StopSignal | undefined): number {
  let proven = 0;
  let cellsLeft = MOST_CELLS;
  let open: { facet: Facet; bound: number }[] = [];
  // A fit lies so near its tolerance that a bound a little above the largest error may pass it.
  const tolerance = surface.tolerance ?? Infinity;
  const capped = (facet: Facet, bound: number): number =>
    bound > tolerance &&
    worst.value <= tolerance &&
    !signal?.aborted &&
    proveBetween(f, facet, -tolerance, tolerance).isProven
      ? tolerance
      : bound;
  const attempt = (facet: Facet, known: number, budget: number, relative: number): number => {
    const ceiling = worst.value * (1 + relative);
    const result = boundDeviation(f, facet.polygon, facet.plane, { ceiling, floor: -ceiling, relative, budget });
    for (const { value, x, y } of [result.least, result.most])
      if (Math.abs(value) > worst.value && Number.isFinite(value))
        Object.assign(worst, { value: Math.abs(value), x, y });
    const bound = Math.min(known, Math.max(result.upper, -result.lower) + planeRounding(facet));
    if (result.settled) proven = Math.max(proven, capped(facet, bound));
    else open.push({ facet, bound });
    return result.evaluations;
  };

  for (const facet of eachFacet(surface)) {
    if (signal?.aborted) return Infinity;
    attempt(facet, Infinity, ROUNDS[0].budget, ROUNDS[0].relative);
  }
  for (const { budget, relative } of ROUNDS.slice(1)) {
    const waiting = open.sort((a, b) => b.bound - a.bound);
    open = [];
    for (const { facet, bound } of waiting) {
      const isDone = bound <= Math.max(proven, worst.value * (1 + relative));
      if (isDone || cellsLeft <= 0 || signal?.aborted) proven = Math.max(proven, capped(facet, bound));
      else cellsLeft -= attempt(facet, bound, budget, relative);
    }
  }
  return open.reduce((largest, { facet, bound }) => Math.max(largest, capped(facet, bound)), proven);
}
