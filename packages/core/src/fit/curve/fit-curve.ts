import { InputError } from "../../input-error.js";
import type { Curve } from "../../surface/surface.js";
import { estimatePieces } from "../estimate.js";
import { Proof } from "../proof.js";
import type { FitTask } from "../task.js";
import { onUnitSquare } from "../unit-function.js";
import { fewestSegments, type Polyline } from "./corridor.js";
import { Section } from "./section.js";

/** Points of a trace. The precision gives way before their number passes this. */
const MOST_POINTS = 8e6;
const [FINEST, COARSEST] = [1e-7, 0.1];

/**
 * The continuous curve with the fewest segments along one axis. The function is traced by a fine polyline, and the
 * corridor around that is solved exactly. So the count is the least possible for a tolerance that is smaller by twice
 * the trace's precision.
 */
export function fitCurve(task: FitTask, axis: number): Curve {
  const section = new Section(task, axis);
  const { lower, upper } = section;
  if (lower === upper) {
    const height = task.value(...section.pointAt(lower));
    return { kind: "curve", xs: Float64Array.of(lower, upper), heights: Float64Array.of(height, height) };
  }
  const estimate = estimatePieces(onUnitSquare(task)).segments;
  task.checkEstimate(estimate);

  // A segment spans about 2 √(2 / precision) points.
  const points = Math.min(MOST_POINTS, 30_000 + 200 * estimate);
  let precision = Math.min(COARSEST, Math.max(FINEST, 200 * task.noise, 8 * ((estimate + 1) / points) ** 2));
  const proof = new Proof(task);
  const knots: number[] = [];
  for (let round = 0; ;) {
    const trace = section.trace(precision, knots, precision < COARSEST ? 4 * points : 2 * MOST_POINTS);
    if (!trace) {
      if (precision === COARSEST) throw tooRough(task);
      precision = Math.min(COARSEST, 30 * precision);
      continue;
    }
    const path = balanced(trace, 1 - Math.min(0.5, 2 * precision * 1.5 ** round++));
    const count = path.xs.length - 1;
    task.checkPieces(count);
    const xs = Float64Array.from(path.xs);
    const heights = Float64Array.from(path.ys, (y) => y * task.tolerance + task.lift);
    const known = knots.length;
    for (let k = 0; k < count; k++) {
      if (k % 1000 === 0) task.report(count, "proving");
      const facet = section.facetOf(xs[k], xs[k + 1], [heights[k], heights[k + 1]]);
      for (const breach of proof.breachesOf(facet)) knots.push(breach[axis]);
    }
    if (knots.length === known) return { kind: "curve", xs, heights };
    if (round > 200) throw task.tooSteep(section.pointAt(knots[known]));
  }
}

/** Of the paths with the fewest segments, about the closest. The first found leaves all its slack to the last one. */
function balanced(trace: Polyline, radius: number): Polyline {
  let best = fewestSegments(trace, radius);
  const steps = best.xs.length > 2000 ? 0 : 20;
  for (let step = 0, [narrow, wide] = [0, radius]; step < steps; step++) {
    const middle = (narrow + wide) / 2;
    const path = fewestSegments(trace, middle);
    if (path.xs.length > best.xs.length) narrow = middle;
    else [best, wide] = [path, middle];
  }
  return best;
}

function tooRough({ f, options }: FitTask): InputError {
  return new InputError(
    `${f.name} swings too often to be fitted within ${options.tolerance}`,
    "Give a larger tolerance, or narrow the range.",
    f.place,
  );
}
