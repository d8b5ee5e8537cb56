import { OrthographicCamera, Vector3 } from "three";
import { type Range, rangeOf, shareOf } from "../charts/ticks.js";
import type { DrawnSurface, SampledFunction } from "../data/picture.js";
import type { Orbit } from "./orbit.js";

/** Whatever its units, a function is drawn in a box around the origin with these half sides. */
export const HALF_SIDES = [1, 1, 0.68] as const;

/** The ranges of x, y and height that fill the box. */
export type Box = readonly Range[];

export function boxAround(f: SampledFunction, surfaces: readonly DrawnSurface[]): Box {
  const heights = surfaces.flatMap(({ facets, heights }) => facets?.flat().map(([, , z]) => z) ?? heights!.values);
  return [...f.axes.map(({ lower, upper }) => rangeOf([lower, upper])), rangeOf([...f.samples.values, ...heights])];
}

export function placeOnAxis(box: Box, axis: number, value: number): number {
  return (2 * shareOf(box[axis], value) - 1) * HALF_SIDES[axis];
}

export function placeIn(box: Box, point: readonly number[]): number[] {
  return point.map((value, axis) => placeOnAxis(box, axis, value));
}

/** A camera, and where on the canvas it shows a place in the box. */
export interface Projection {
  readonly camera: OrthographicCamera;
  toPixel(place: readonly number[]): [number, number];
}

/** Pixels kept free for the axes' labels. */
const MARGIN = { left: 46, right: 26, top: 22, bottom: 22 };

export function project({ azimuth, elevation, zoom }: Orbit, width: number, height: number): Projection {
  // The scale ignores the azimuth, so the box keeps its size while it turns.
  const halfHeight = Math.SQRT2 * Math.sin(elevation) + HALF_SIDES[2] * Math.cos(elevation);
  const [across, down] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  const unit = 2 / (zoom * Math.min(across / Math.SQRT2, down / halfHeight));
  const [left, top] = [MARGIN.left + across / 2, MARGIN.top + down / 2];
  const camera = new OrthographicCamera(-left * unit, (width - left) * unit, top * unit, (top - height) * unit, 1, 9);
  camera.up.set(0, 0, 1);
  camera.position
    .set(Math.sin(azimuth) * Math.cos(elevation), -Math.cos(azimuth) * Math.cos(elevation), Math.sin(elevation))
    .multiplyScalar(5);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  return {
    camera,
    toPixel(place) {
      const { x, y } = new Vector3(...place).project(camera);
      return [((x + 1) * width) / 2, ((1 - y) * height) / 2];
    },
  };
}
