import { InputError, type TrueFunction } from "@facetwise/core";
import { mergePoints } from "./points/merge-points.js";
import { toFunction } from "./points/to-table.js";

/** Point k is (x[k], y[k]) with the value values[k]. With no `y` they are a curve. Their order does not matter. */
export interface Points {
  readonly x: ArrayLike<number>;
  readonly y?: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  readonly name?: string;
  readonly axisNames?: readonly string[];
}

/**
 * The function through the points: linear along a curve, bilinear where they fill a grid, and else linear on their
 * Delaunay triangles. Different values at one point are averaged.
 */
export function tableFunction({ x, y, values, name = "table", axisNames = [] }: Points): TrueFunction {
  const arrays = Object.entries(y ? { x, y, values } : { x, values }).map(([label, array]) => {
    if (array.length !== values.length)
      throw new InputError(
        `${label} has ${array.length} numbers, but values has ${values.length}`,
        "Give one of each for every point.",
      );
    for (let k = 0; k < array.length; k++)
      if (!Number.isFinite(array[k]))
        throw new InputError(`${label}[${k}] is ${array[k]}, which is not a finite number`, "Leave that point out.");
    return Float64Array.from(array);
  });
  if (values.length === 0)
    throw new InputError(`${name} has no points`, "Give at least two points for a curve, or three for a surface.");
  const points = mergePoints(arrays.slice(0, -1), arrays[arrays.length - 1]);
  const remedy = "A curve needs two values of x and no y. A surface needs three points that are not in line.";
  return toFunction(
    points,
    name,
    axisNames,
    (cause) => new InputError(`${name}: ${cause.replace(/ unless --columns.*/, "")}`, remedy),
  );
}
