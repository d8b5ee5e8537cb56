import { checkDomain } from "../function/check-domain.js";
import type { TrueFunction } from "../function/true-function.js";
import { pieceCount } from "../surface/facets.js";
import type { Surface, TriangleGrid } from "../surface/surface.js";
import { fitCurve } from "./curve/fit-curve.js";
import { fitGrid } from "./grid/fit-grid.js";
import { fitMesh } from "./mesh/fit-mesh.js";
import { type FitOptions, FitTask } from "./task.js";

/**
 * A surface with few pieces that is proven to lie within the tolerance of a function, or for a plain function is
 * sampled to. The options must have passed `checkSurfaceOptions`.
 */
export function fitToTolerance(f: TrueFunction, options: FitOptions): Surface {
  checkDomain(f);
  const task = new FitTask(f, options);
  task.poll();
  const surface = fit(task);
  task.checkPieces(pieceCount(surface));
  return { ...surface, tolerance: options.tolerance };
}

function fit(task: FitTask): Surface {
  const { f, options } = task;
  if (f.axes.length === 1) return fitCurve(task, 0);
  if ((options.method ?? "triangle") !== "triangle") return fitGrid(task);
  const flat = f.axes.findIndex(({ lower, upper }) => lower === upper);
  return flat < 0 ? fitMesh(task) : fitRibbon(task, flat);
}

/** Where one axis has no width, the triangle method is a curve along the other. */
function fitRibbon(task: FitTask, flat: number): TriangleGrid {
  const curve = fitCurve(task, 1 - flat);
  const count = curve.xs.length;
  const point = new Float64Array(2).fill(task.f.axes[flat].lower);
  return {
    kind: "triangle",
    xs: flat === 0 ? point : curve.xs,
    ys: flat === 0 ? curve.xs : point,
    heights: new Float64Array(2 * count).map((_, k) => curve.heights[flat === 0 ? k % count : k >> 1]),
    rising: new Uint8Array(count - 1).fill(1),
    ...(task.hull && { hull: task.hull.corners }),
  };
}
