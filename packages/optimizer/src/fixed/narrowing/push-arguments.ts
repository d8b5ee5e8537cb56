import type { LinearModel } from "@facetwise/milp";
import type { Box } from "../../bounds/box.js";
import type { Propagator } from "../../bounds/propagator.js";
import type { Run } from "../../run.js";
import type { SurfaceModel } from "../surface-model.js";
import type { ScaledLp } from "../units/scaled-solver.js";

/** An LP is worth solving only if it could take this share off a range. */
const LEAST_GAIN = 0.2;
/** After this many LPs in a row that gain less, the same bound of the function's other calls is left alone. */
const PATIENCE = 3;
/** What a new bound gives back, as a share of the range, for the LP's tolerances. */
const SAFETY = 1e-4;

export interface Pushing {
  readonly run: Run;
  readonly model: SurfaceModel;
  readonly propagator: Propagator;
  /** Holds `relaxation`, whose optimum is `relaxed`. It is of no further use afterwards. */
  readonly session: ScaledLp;
  readonly relaxation: LinearModel;
  readonly relaxed: Float64Array;
  /** The objective of a known solution. */
  readonly cutoff: number;
}

/** The columns of each axis of each function. An argument that rests at one value while off follows its switch. */
function argumentGroups({ terms, surfaces }: SurfaceModel): number[][] {
  const groups = new Map([...surfaces.keys()].map((f) => [f, f.axes.map(() => new Set<number>())]));
  for (const { boxed, arguments: operands, whileOff } of terms)
    operands.forEach((column, axis) => {
      if (!whileOff[axis] || whileOff[axis][0] < whileOff[axis][1]) groups.get(boxed)?.[axis].add(column);
    });
  return [...groups.values()].flat().map((columns) => [...columns]);
}

function requireCutoff({ session, relaxation, cutoff }: Pushing): void {
  const { cost } = relaxation.columns;
  const column = Int32Array.from(cost.keys()).filter((j) => cost[j] !== 0);
  const sign = relaxation.sense === "maximize" ? 1 : -1;
  session.addRows({
    lower: Float64Array.of(sign * (cutoff - relaxation.objectiveConstant) - 1e-6 * Math.max(1, Math.abs(cutoff))),
    upper: Float64Array.of(Infinity),
    start: Int32Array.of(0, column.length),
    column,
    coefficient: Float64Array.from(column, (j) => sign * cost[j]),
  });
}

/**
 * Narrows the box to where a solution as good as the cutoff can lie, by pushing arguments to their ends over the
 * relaxation and passing each new bound through the rows. Gives the mean share that the arguments' ranges lost.
 */
export async function pushArguments(box: Box, pushing: Pushing): Promise<number> {
  const { run, model, propagator, session, relaxation, relaxed } = pushing;
  requireCutoff(pushing);
  const widths = box.upper.map((upper, j) => upper - box.lower[j]);
  const groups = argumentGroups(model).map((group) => group.filter((j) => widths[j] > 0 && widths[j] < Infinity));
  const columns = groups.flat();
  // No bound can pass a point that the relaxation is known to hold.
  const reached = { lower: relaxed.slice(), upper: relaxed.slice() };
  const cost = new Float64Array(relaxed.length);
  for (const group of groups)
    for (const side of ["lower", "upper"] as const) {
      const outwards = side === "upper" ? 1 : -1;
      let failures = 0;
      for (const j of group) {
        if (failures === PATIENCE || run.stopped) break;
        const gainTo = (value: number): number => (outwards * (box[side][j] - value)) / widths[j];
        if (gainTo(reached[side][j]) < LEAST_GAIN) continue;
        cost.fill(0)[j] = (relaxation.sense === "maximize" ? outwards : -outwards) / widths[j];
        session.setCosts(cost);
        const { status, values } = await session.solve(run.limits);
        await run.pause();
        if (status !== "optimal" || !values) return 0;
        for (const k of columns) {
          reached.lower[k] = Math.min(reached.lower[k], values[k]);
          reached.upper[k] = Math.max(reached.upper[k], values[k]);
        }
        const gain = gainTo(values[j]);
        failures = gain < LEAST_GAIN ? failures + 1 : 0;
        if (gain <= SAFETY) continue;
        const bound = values[j] + outwards * SAFETY * widths[j];
        box[side][j] = model.split.model.columns.integer[j] ? outwards * Math.floor(outwards * bound + 0.01) : bound;
        propagator.propagate(box, { changed: [j], lenient: true });
      }
    }
  return columns.reduce((lost, j) => lost + (1 - (box.upper[j] - box.lower[j]) / widths[j]) / columns.length, 0);
}
