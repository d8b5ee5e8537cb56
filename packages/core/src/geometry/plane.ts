/** height + slopeX · (x′ − x) + slopeY · (y′ − y). An anchor (x, y) near where the plane is used saves digits. */
export interface Plane {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly slopeX: number;
  readonly slopeY: number;
}

export function heightOn(plane: Plane, x: number, y: number): number {
  return plane.height + plane.slopeX * (x - plane.x) + plane.slopeY * (y - plane.y);
}

/** The plane through three vertices of a mesh, given as x, y and height in turn. Flat if they have no area. */
export function planeThrough(vertices: ArrayLike<number>, a: number, b: number, c: number): Plane {
  const x = vertices[3 * a];
  const y = vertices[3 * a + 1];
  const height = vertices[3 * a + 2];
  const bx = vertices[3 * b] - x;
  const by = vertices[3 * b + 1] - y;
  const bz = vertices[3 * b + 2] - height;
  const cx = vertices[3 * c] - x;
  const cy = vertices[3 * c + 1] - y;
  const cz = vertices[3 * c + 2] - height;
  const area = bx * cy - by * cx || Infinity;
  return { x, y, height, slopeX: (bz * cy - cz * by) / area, slopeY: (cz * bx - bz * cx) / area };
}
