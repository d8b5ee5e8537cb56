import type { Run } from "../run.js";
import type { Standing } from "./standing.js";
import type { SurfaceModel } from "./surface-model.js";
import type { ScaledSolver } from "./units/scaled-solver.js";

/** What the steps of a fixed-surface solve share. */
export interface FixedSearch {
  readonly run: Run;
  readonly model: SurfaceModel;
  readonly solver: ScaledSolver;
  readonly standing: Standing;
}
