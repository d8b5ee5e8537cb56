import type { Plane } from "@facetwise/core/internal";
import type { Ranges } from "../../bounds/box.js";

export function scaledPlane({ x, y, height, slopeX, slopeY }: Plane, factor: number): Plane {
  return { x, y, height: factor * height, slopeX: factor * slopeX, slopeY: factor * slopeY };
}

/**
 * McCormick's plane for x·y at one corner (a, b) of the box, from (x − a)(y − b) ≥ 0 or ≤ 0. Corners 0 and 3 give
 * planes below the product, and corners 1 and 2 planes above it. It needs only that corner to be finite.
 */
export function cornerPlane(ranges: Ranges, corner: number): Plane {
  const [x, y] = [ranges[corner & 1], ranges[2 + (corner >> 1)]];
  return { x, y, height: x * y, slopeX: y, slopeY: x };
}

export const cornersOn = (side: 1 | -1): readonly number[] => (side === 1 ? [0, 3] : [1, 2]);
