import { shortened, ticksOf } from "../charts/ticks.js";
import type { Palette } from "../dom/palette.js";
import { type Box, HALF_SIDES, type Projection, placeOnAxis } from "./box.js";

type Place = readonly number[];

const moved = (place: Place, axis: number, to: number): Place => place.with(axis, to);

/** Draws the box's floor and far walls, ruled at the ticks, and labels the edges that the surface cannot hide. */
export function drawAxes(
  pen: CanvasRenderingContext2D,
  { camera, toPixel }: Projection,
  box: Box,
  names: readonly string[],
  palette: Palette,
): void {
  const width = pen.canvas.width / pen.getTransform().a;
  const height = pen.canvas.height / pen.getTransform().d;
  const near = [Math.sign(camera.position.x) || 1, Math.sign(camera.position.y) || 1, -HALF_SIDES[2]];
  const far = [-near[0], -near[1], near[2]];
  const sides = [moved(near, 0, far[0]), moved(near, 1, far[1])];
  const leftmost = toPixel(sides[0])[0] < toPixel(sides[1])[0] ? sides[0] : sides[1];

  function line(from: Place, axis: number, colour: string): void {
    pen.beginPath();
    pen.moveTo(...toPixel(moved(from, axis, -HALF_SIDES[axis])));
    pen.lineTo(...toPixel(moved(from, axis, HALF_SIDES[axis])));
    pen.strokeStyle = colour;
    pen.stroke();
  }

  const written: number[][] = [];

  /** Centred on a point, but moved so as to stay on the canvas. Where two axes meet, the second tick's label gives way. */
  function write(text: string, x: number, y: number, givesWay = false): void {
    const half = pen.measureText(text).width / 2;
    const [centre, middle] = [Math.min(width - half, Math.max(half, x)), Math.min(height - 7, Math.max(7, y))];
    if (
      givesWay &&
      written.some(([u, v, reach]) => Math.abs(u - centre) < half + reach + 8 && Math.abs(v - middle) < 10)
    )
      return;
    written.push([centre, middle, half]);
    pen.fillText(text, centre, middle);
  }

  const onCanvas = ([x, y]: number[]): boolean => x >= 0 && x <= width && y >= 0 && y <= height;

  function drawAxis(axis: number): void {
    const edge = axis === 2 ? leftmost : near;
    const [start, end] = [-1, 1].map((side) => toPixel(moved(edge, axis, side * HALF_SIDES[axis])));
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const { values, format } = ticksOf(
      box[axis],
      Math.min(6, Math.max(2, Math.floor(length / (axis === 2 ? 36 : 52)))),
    );
    const places = values.map((value) => placeOnAxis(box, axis, value));
    for (const place of [...places, -HALF_SIDES[axis], HALF_SIDES[axis]]) {
      for (const across of [0, 1, 2]) if (across !== axis) line(moved(far, axis, place), across, palette.line);
    }
    line(edge, axis, palette.muted);
    // An axis that points at the viewer has no room for labels.
    if (length < 36) return;

    // Labels stand off square to the edge: below the floor's edges, and left of the upright one.
    const flip = axis === 2 ? 1 : Math.sign(end[0] - start[0]) || 1;
    const out = axis === 2 ? [-1, 0] : [(flip * (start[1] - end[1])) / length, (flip * (end[0] - start[0])) / length];
    const reach = (text: string): number => Math.abs(out[0]) * (pen.measureText(text).width / 2) + Math.abs(out[1]) * 6;
    Object.assign(pen, { font: palette.font, fillStyle: palette.muted });
    values.forEach((value, k) => {
      const [x, y] = toPixel(moved(edge, axis, places[k]));
      const distance = 6 + reach(format(value));
      if (onCanvas([x, y])) write(format(value), x + out[0] * distance, y + out[1] * distance, true);
    });

    const clearance = 12 + 2 * Math.max(0, ...values.map((value) => reach(format(value))));
    Object.assign(pen, { font: `600 ${palette.font}`, fillStyle: palette.text });
    const name = shortened(names[axis], width / (axis === 2 ? 14 : 22));
    const [x, y] = axis === 2 ? end : toPixel(moved(edge, axis, 0));
    if (!onCanvas([x, y])) return;
    if (axis === 2) write(name, x - pen.measureText(name).width / 2 + 4, y - 17);
    else write(name, x + out[0] * (clearance + reach(name)), y + out[1] * (clearance + reach(name)));
  }

  Object.assign(pen, { lineWidth: 1, textAlign: "center", textBaseline: "middle" });
  [0, 1, 2].forEach(drawAxis);
}
