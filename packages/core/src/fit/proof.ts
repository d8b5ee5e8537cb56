import { boundDeviation } from "../error/bound-deviation.js";
import { type Deviation, Witnesses } from "../error/deviation.js";
import { proveBetween } from "../error/prove-between.js";
import { interpolate } from "../geometry/breakpoints.js";
import { boxAround } from "../geometry/polygon.js";
import { InputError } from "../input-error.js";
import { eachFacet, type Facet } from "../surface/facets.js";
import type { Surface } from "../surface/surface.js";
import type { FitTask } from "./task.js";

/** How many facets may defeat the proof without a point to show for it, before the fit is given up. */
const MOST_DOUBTS = 6;
/** About how many samples stand in for a proof over the whole domain of a plain function. */
const SAMPLES = 100_000;

/** The last word on a fit: whether each facet keeps to the band around the true function, on the user's own axes. */
export class Proof {
  private doubts = 0;

  constructor(private readonly task: FitTask) {}

  breachesOfSurface(surface: Surface, pieces: number): number[][] {
    const breaches: number[][] = [];
    let count = 0;
    for (const facet of eachFacet(surface)) {
      if (count++ % 1000 === 0) this.task.report(pieces, "proving");
      breaches.push(...this.breachesOf(facet));
    }
    return breaches;
  }

  /** Nothing if the facet is proven. Otherwise the points [x, y] where it is worst. */
  breachesOf(facet: Facet): number[][] {
    const { f, evaluator, tolerance, lift, options } = this.task;
    const [floor, ceiling] = [-tolerance - lift, tolerance - lift];
    const outside = ({ least, most }: Pick<Deviation, "least" | "most">): number[][] =>
      [least, most].filter(({ value }) => value < floor || value > ceiling).map(({ x, y }) => [x, y]);
    this.task.poll();
    if (!evaluator.provable) return outside(this.sample(facet));

    const result = proveBetween(f, facet, floor, ceiling);
    if (result.isProven) return [];
    if (outside(result).length > 0) {
      // The first point outside may lie on the flank of a spike. Its top is of more use.
      const tops = outside(boundDeviation(f, facet.polygon, facet.plane, { floor, ceiling, budget: 400 }));
      return tops.length > 0 ? tops : outside(result);
    }
    const { x, y } = result.most.value - ceiling > floor - result.least.value ? result.most : result.least;
    if (!result.settled && ++this.doubts > MOST_DOUBTS)
      throw new InputError(
        `The error of a fit of ${f.name} could not be proven within ${options.tolerance} near ${this.task.describe([x, y])}`,
        "Write the formula so that fewer of its terms cancel, or give a larger tolerance or a grid.",
        f.place,
      );
    return [[x, y]];
  }

  /** A lattice on a segment, a triangle or a rectangle, as fine on large facets as on small ones. */
  private sample({ polygon, plane }: Facet): Witnesses {
    const { f, evaluator } = this.task;
    const witnesses = new Witnesses(evaluator, plane);
    const box = boxAround(polygon);
    const shares = f.axes.map(({ lower, upper }, k) => (box[2 * k + 1] - box[2 * k]) / (upper - lower) || 0);
    const isSegment = polygon.length === 4;
    const steps = Math.ceil(isSegment ? 32 + SAMPLES * shares[0] : 8 + Math.sqrt(SAMPLES * shares[0] * shares[1]));
    const at = (axis: number, s: number, t: number): number => {
      const near = interpolate(polygon[axis], polygon[2 + axis], s);
      const far = isSegment ? near : interpolate(polygon[polygon.length - 2 + axis], polygon[4 + axis], s);
      return Math.max(box[2 * axis], Math.min(box[2 * axis + 1], interpolate(near, far, t)));
    };
    for (let i = 0; i <= steps; i++)
      for (let j = 0; j <= (isSegment ? 0 : steps); j++) {
        const x = at(0, i / steps, j / steps);
        const y = at(1, i / steps, j / steps);
        // Asking the task for the value again raises the error that says where it is undefined.
        if (!Number.isFinite(witnesses.sample(x, y))) this.task.value(x, y);
      }
    return witnesses;
  }
}
